use monoui_headless::{App, Error};
use monoui_settings::Schema;

use super::{Handover, Rebuild, Watch};
use crate::flags::{self, Flags};
use crate::live::{self, Terminal};
use crate::recording::Recording;
use crate::run::{Run, Verdict};
use crate::settings_file::SettingsFile;

/// What a newly built program does in place of starting afresh.
pub(crate) fn resume<S: Clone + 'static>(
    app: App<S>,
    schema: Option<Schema<S>>,
    flags: &Flags,
    language: Option<&'static str>,
    handover: Handover,
) -> Result<Verdict, Error> {
    let Handover { project, build_began, modules, journal, first_image, view, .. } = handover;
    // First of all, so that whatever fails gives the terminal back.
    let terminal = (!handover.is_trial).then(Terminal::take_over).transpose()?;
    let setups = modules.iter().map(|name| Ok(flags.fitting.setup(flags::module(name)?)));
    let setups = setups.collect::<Result<Vec<_>, Error>>()?;
    let settings = SettingsFile::open(flags, schema, &mut app.clone())?;
    let mut run =
        Run::new(Vec::new(), Recording::resume(flags, handover.recording, &app), settings);
    run.keep_journal(journal);
    let rebuild = Rebuild::new(project, build_began);
    let mut watch = Watch { rebuild, app: app.clone(), language, first_image };
    let Some(terminal) = terminal else {
        return watch.replay(&mut run, &setups).map(|_| Verdict::Clean);
    };

    let mut notes = watch.come_back(&mut run, &setups)?;
    let seconds = build_began.elapsed().unwrap_or_default().as_secs_f32();
    notes.insert(0, format!("Rebuilt in {seconds:.1} s."));
    let language = run.journal().and_then(|journal| journal.language(&app)).or(language);
    let start = live::Start { language, view, message: Some(notes.join(" ")), watch: Some(watch) };
    live::run(terminal, &mut run, &app, flags.fitting, start)?;
    Ok(run.verdict())
}
