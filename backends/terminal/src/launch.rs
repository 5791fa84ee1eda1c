//! From the flags to the job that they ask for.

use monoui_headless::unstable::Word;
use monoui_headless::{App, Error, Harness};
use monoui_settings::Schema;

use crate::flags::{self, Flags};
use crate::live::{self, Terminal};
use crate::recording::Recording;
use crate::run::{Run, Verdict};
use crate::settings_file::SettingsFile;
use crate::streams::{has_terminal, print};
use crate::watch::resume::resume;
use crate::watch::{Handover, Project, Watch};
use crate::{batch, serve, survey};

pub(crate) fn launch<S: Clone + 'static>(
    mut app: App<S>,
    schema: Option<Schema<S>>,
    flags: &Flags,
) -> Result<Verdict, Error> {
    if flags.list {
        return print(flags::module_list()).map(|()| Verdict::Clean);
    }
    // Whatever can be refused is refused before anything is touched.
    flags.check_files()?;
    let language = flags.language.as_ref().map(|code| app.language_named(code)).transpose()?;
    if flags.audit || flags.manual.is_some() {
        SettingsFile::open(flags, schema, &mut app)?;
        return survey::run(&app, flags);
    }
    if flags.watch
        && let Some(handover) = Handover::receive()?
    {
        return resume(app, schema, flags, language, handover);
    }
    let setups = flags.setups(&app.module_names()[..1])?;
    let (script, recording) = Recording::begin(flags, language, &app)?;
    let outputs = batch::Outputs::create(flags, setups.len())?;
    let project = flags.watch.then(|| Project::find(&flags.cargo_flags)).transpose()?;
    if flags.serve.is_some() && setups.len() > 1 {
        return Err(Error::new("--serve plays one device: give one --module"));
    }
    let port = flags.serve.as_ref().map(|path| serve::open(path, flags.baud)).transpose()?;
    if !flags.is_batch() && port.is_none() && !has_terminal() {
        return Err(Error::new(
            "the preview needs a terminal; \
             without one, use --print, --png, --gif, --vcd or --audit",
        ));
    }

    let watched = project.map(|project| (project, app.clone()));
    let settings = SettingsFile::open(flags, schema, &mut app)?;
    language.map(|code| app.start_in_language(code)).transpose()?;
    let harnesses = setups.into_iter().map(|setup| Harness::with_setup(&app, setup));
    let mut run = Run::new(harnesses.collect::<Result<_, _>>()?, recording, settings);
    if flags.is_batch() {
        batch::run(&mut run, &script, outputs)?;
    } else if let Some(port) = port {
        run.play(&script, |_, _, _| Ok(()))?;
        serve::run(&mut run, port)?;
    } else {
        let watch = watched.map(|(project, app)| Watch::begin(project, app, language, &mut run));
        run.play(&script, |_, _, _| Ok(()))?;
        let chosen = script.words().filter_map(|word| match word {
            Word::Language(code) => Some(*code),
            _ => None,
        });
        let language = chosen.last().or(language);
        let start = live::Start { language, view: Default::default(), message: None, watch };
        live::run(Terminal::open()?, &mut run, &app, flags.fitting, start)?;
    }
    Ok(run.verdict())
}
