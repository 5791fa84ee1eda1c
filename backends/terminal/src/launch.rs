//! From the flags to the job that they ask for.

use std::io::{self, IsTerminal};

use clap::ArgMatches;
use monoui_headless::{App, Error, Harness, Progress, Script, Word};

use crate::flags::{self, Flags};
use crate::recording::Recording;
use crate::streams::{complain, print};
use crate::{Extension, batch, live, survey};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Clean,
    Faulty,
}

/// An application on its modules, each with its own copy of the state.
pub(crate) struct Run<'a, S> {
    pub(crate) harnesses: Vec<Harness<S>>,
    pub(crate) recording: Recording,
    extension: &'a mut dyn Extension<S>,
}

pub(crate) fn launch<S: Clone + 'static>(
    mut app: App<S>,
    extension: &mut dyn Extension<S>,
    matches: &ArgMatches,
) -> Result<Verdict, Error> {
    let flags = Flags::new(matches)?;
    if flags.list {
        return print(flags::module_list()).map(|()| Verdict::Clean);
    }
    // Whatever can be refused is refused before anything is touched.
    let language = flags.language.as_ref().map(|code| app.clone().start_in_language(code));
    let language = language.transpose()?;
    if flags.audit || flags.manual.is_some() {
        extension.start(matches, app.state_mut())?;
        let chosen = matches.try_get_one::<String>("app").ok().flatten();
        return survey::run(&app, &flags, chosen.map(String::as_str));
    }
    let setups = flags.setups(&app.module_names()[..1])?;
    let (script, recording) = Recording::begin(&flags, language, &app)?;
    let outputs = batch::Outputs::create(&flags, setups.len())?;
    let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
    if !flags.is_batch() && !has_terminal {
        return Err(Error::new(
            "the preview needs a terminal; without one, use --print, --png, --gif, --vcd or --audit",
        ));
    }

    extension.start(matches, app.state_mut())?;
    language.map(|code| app.start_in_language(code)).transpose()?;
    let harnesses = setups.into_iter().map(|setup| Harness::with_setup(&app, setup));
    let mut run = Run { harnesses: harnesses.collect::<Result<_, _>>()?, recording, extension };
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

impl<S: Clone + 'static> Run<'_, S> {
    /// Plays a script on each module. `look` gets the module's number after every flush.
    pub(crate) fn play(
        &mut self,
        script: &Script,
        mut look: impl FnMut(usize, &Harness<S>, Progress) -> Result<(), Error>,
    ) -> Result<(), Error> {
        for (number, harness) in self.harnesses.iter_mut().enumerate() {
            harness.play(script, |harness, progress| {
                if number == 0 {
                    let (state, panel) = (harness.state(), harness.panel());
                    self.extension.after_step(state, panel, harness.now_ms())?;
                }
                look(number, harness, progress)
            })?;
        }
        Ok(())
    }

    pub(crate) fn save_recording(&self) -> Result<(), Error> {
        self.recording.save(&self.harnesses.iter().map(Harness::setup).collect::<Vec<_>>())
    }

    /// Saves the recording and tells the extension, even if one of them fails.
    pub(crate) fn finish(&mut self) -> Result<(), Error> {
        let first = &self.harnesses[0];
        let told = self.extension.exit(first.state(), first.panel(), first.now_ms());
        self.save_recording().and(told)
    }

    fn verdict(&self) -> Verdict {
        let mut verdict = Verdict::Clean;
        for harness in &self.harnesses {
            if let [first, ..] = harness.faults() {
                let (name, count) = (harness.setup().module.name, harness.faults().len());
                complain(format_args!("{name}: the model found {count} faults, first {first}"));
                verdict = Verdict::Faulty;
            }
        }
        verdict
    }
}
