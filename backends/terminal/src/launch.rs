//! From the flags to the job that they ask for.

use std::io::{self, IsTerminal};

use monoui_headless::unstable::{Progress, Script, Word};
use monoui_headless::{App, Error, Harness};
use monoui_settings::Schema;

use crate::flags::{self, Flags};
use crate::recording::Recording;
use crate::settings_file::SettingsFile;
use crate::streams::{complain, print};
use crate::{batch, live, survey};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Clean,
    Faulty,
}

/// An application on its modules, each with its own copy of the state.
pub(crate) struct Run<S: 'static> {
    pub(crate) harnesses: Vec<Harness<S>>,
    pub(crate) recording: Recording,
    /// It follows the state of the first module.
    settings: Option<SettingsFile<S>>,
}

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
    let setups = flags.setups(&app.module_names()[..1])?;
    let (script, recording) = Recording::begin(flags, language, &app)?;
    let outputs = batch::Outputs::create(flags, setups.len())?;
    let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
    if !flags.is_batch() && !has_terminal {
        return Err(Error::new(
            "the preview needs a terminal; without one, use --print, --png, --gif, --vcd or --audit",
        ));
    }

    let settings = SettingsFile::open(flags, schema, &mut app)?;
    language.map(|code| app.start_in_language(code)).transpose()?;
    let harnesses = setups.into_iter().map(|setup| Harness::with_setup(&app, setup));
    let mut run = Run { harnesses: harnesses.collect::<Result<_, _>>()?, recording, settings };
    if flags.is_batch() {
        batch::run(&mut run, &script, outputs)?;
    } else {
        run.play(&script, |_, _, _| Ok(()))?;
        let chosen = script.words().filter_map(|word| match word {
            Word::Language(code) => Some(*code),
            _ => None,
        });
        live::run(&mut run, &app, flags.fitting, chosen.last().or(language))?;
    }
    Ok(run.verdict())
}

impl<S: Clone + 'static> Run<S> {
    /// Plays a script on each module. `look` gets the module's number after every flush.
    pub(crate) fn play(
        &mut self,
        script: &Script,
        mut look: impl FnMut(usize, &Harness<S>, Progress) -> Result<(), Error>,
    ) -> Result<(), Error> {
        for (number, harness) in self.harnesses.iter_mut().enumerate() {
            harness.play(script, |harness, progress| {
                if let Some(settings) = self.settings.as_mut().filter(|_| number == 0) {
                    settings.follow(harness)?;
                }
                look(number, harness, progress)
            })?;
        }
        Ok(())
    }

    pub(crate) fn save_recording(&self) -> Result<(), Error> {
        self.recording.save(&self.harnesses.iter().map(Harness::setup).collect::<Vec<_>>())
    }

    /// Saves the recording and the settings, even if one of them fails.
    pub(crate) fn finish(&mut self) -> Result<(), Error> {
        let recorded = self.save_recording();
        let saved = self.settings.as_mut().map_or(Ok(()), |it| it.finish(&self.harnesses[0]));
        recorded.and(saved)
    }

    fn verdict(&self) -> Verdict {
        let mut verdict = Verdict::Clean;
        for harness in &self.harnesses {
            if let [first, ..] = harness.faults() {
                let (name, count) = (harness.setup().module().name, harness.faults().len());
                complain(format_args!("{name}: the model found {count} faults, first {first}"));
                verdict = Verdict::Faulty;
            }
        }
        verdict
    }
}
