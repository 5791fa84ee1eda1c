//! What every job that plays keys works on, and how a job ends.

use std::process::ExitCode;

use monoui_headless::unstable::{Progress, Script, Word};
use monoui_headless::{Error, Harness, Setup};

use crate::journal::{Journal, focus_of};
use crate::recording::Recording;
use crate::settings_file::SettingsFile;
use crate::streams::complain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Clean,
    Faulty,
}

/// The exit status for how a job ended. An error is also printed, as one line.
pub(crate) fn exit_status(ended: Result<Verdict, Error>) -> ExitCode {
    match ended {
        Ok(Verdict::Clean) => ExitCode::SUCCESS,
        Ok(Verdict::Faulty) => ExitCode::from(1),
        Err(error) => {
            complain(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

/// An application on its modules, each with its own copy of the state.
pub(crate) struct Run<S: 'static> {
    pub(crate) harnesses: Vec<Harness<S>>,
    pub(crate) recording: Recording,
    /// It follows the state of the first module.
    settings: Option<SettingsFile<S>>,
    /// What has been played to its end, if `--watch` may have to play it again.
    journal: Option<Journal>,
}

impl<S: Clone + 'static> Run<S> {
    pub(crate) fn new(
        harnesses: Vec<Harness<S>>,
        recording: Recording,
        settings: Option<SettingsFile<S>>,
    ) -> Self {
        Self { harnesses, recording, settings, journal: None }
    }

    pub(crate) fn setups(&self) -> Vec<Setup> {
        self.harnesses.iter().map(Harness::setup).collect()
    }

    fn module_flags(&self) -> String {
        self.setups().iter().map(Setup::to_string).collect::<Vec<_>>().join(" ")
    }

    pub(crate) fn settings(&mut self) -> Option<&mut SettingsFile<S>> {
        self.settings.as_mut()
    }

    pub(crate) fn journal(&self) -> Option<&Journal> {
        self.journal.as_ref()
    }

    pub(crate) fn keep_journal(&mut self, journal: Journal) {
        self.journal = Some(journal);
    }

    pub(crate) fn play_word(&mut self, word: Word) -> Result<(), Error> {
        let mut script = Script::default();
        script.push(word)?;
        self.play(&script, |_, _, _| Ok(()))
    }

    /// Plays a script on each module. `look` gets the module's number after every flush.
    pub(crate) fn play(
        &mut self,
        script: &Script,
        mut look: impl FnMut(usize, &Harness<S>, Progress) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut focuses = Vec::new();
        for (number, harness) in self.harnesses.iter_mut().enumerate() {
            harness.play(script, |harness, progress| {
                if let Some(settings) = self.settings.as_mut().filter(|_| number == 0) {
                    settings.follow(harness)?;
                }
                if self.journal.is_some() && progress.keys > focuses.len() as u64 {
                    focuses.push(focus_of(harness));
                }
                look(number, harness, progress)
            })?;
        }
        if let Some(journal) = &mut self.journal {
            journal.extend(script, focuses);
        }
        Ok(())
    }

    pub(crate) fn save_recording(&self) -> Result<(), Error> {
        self.recording.save(&self.module_flags())
    }

    fn save_settings(&mut self) -> Result<(), Error> {
        self.settings.as_mut().map_or(Ok(()), |it| it.finish(&self.harnesses[0]))
    }

    /// Saves what the next program reads, and what its failure would lose.
    pub(crate) fn checkpoint(&mut self) -> Result<(), Error> {
        self.recording.save_quietly(&self.module_flags());
        self.save_settings()
    }

    /// Saves the recording and the settings, even if one of them fails.
    pub(crate) fn finish(&mut self) -> Result<(), Error> {
        let recorded = self.save_recording();
        let saved = self.save_settings();
        recorded.and(saved)
    }

    pub(crate) fn verdict(&self) -> Verdict {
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
