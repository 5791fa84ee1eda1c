//! `--watch`: builds the program again when a source is saved, and carries on in the new one.
//!
//! The application's state is of a type that the edit may have changed, so it cannot be passed on.
//! The new program starts as the old one did, and plays again all that was played.

mod features;
mod handover;
mod job;
mod project;
mod rebuild;
pub(crate) mod resume;
mod sources;
mod succession;

use std::time::SystemTime;

use monoui_headless::unstable::Word;
use monoui_headless::{App, Error, Harness, Setup};

pub(crate) use self::handover::Handover;
pub(crate) use self::project::Project;
pub(crate) use self::rebuild::{Problem, Rebuild, Stage};
use crate::journal::Journal;
use crate::live::view::View;
use crate::panics;
use crate::run::Run;
use crate::settings_file::SettingsFile;

pub(crate) struct Watch<S> {
    rebuild: Rebuild,
    /// The application before any setting was loaded or any language chosen.
    app: App<S>,
    language: Option<&'static str>,
    /// The settings image as it was before the journal's first word.
    first_image: Option<Vec<u8>>,
}

impl<S: Clone + 'static> Watch<S> {
    /// Starts to watch. Nothing must have been played yet.
    pub(crate) fn begin(
        project: Project,
        app: App<S>,
        language: Option<&'static str>,
        run: &mut Run<S>,
    ) -> Self {
        run.keep_journal(Journal::starting_at(&run.harnesses[0]));
        let first_image = run.settings().map(SettingsFile::image);
        let mut rebuild = Rebuild::new(project, SystemTime::now());
        // Only cargo knows whether something was saved since this program's own build began.
        rebuild.build();
        Self { rebuild, app, language, first_image }
    }

    pub(crate) fn rebuild(&self) -> &Rebuild {
        &self.rebuild
    }

    /// Looks at the sources and at the build. Returns whether a new program is ready to take over.
    pub(crate) fn poll(&mut self, run: &Run<S>, view: &View) -> bool {
        if self.rebuild.poll() {
            self.rebuild.try_out(self.handover(run, view));
        }
        self.rebuild.stage() == Stage::Ready
    }

    /// Gives the process to the new program. It returns only if that fails.
    pub(crate) fn hand_over(&self, run: &Run<S>, view: &View) -> Error {
        succession::run_successor(&self.handover(run, view))
    }

    fn handover(&self, run: &Run<S>, view: &View) -> Handover {
        Handover {
            project: self.rebuild.project().clone(),
            build_began: self.rebuild.began(),
            is_trial: false,
            modules: run.setups().iter().map(|setup| setup.module().name.into()).collect(),
            journal: run.journal().cloned().unwrap_or_default(),
            recording: run.recording.draft().clone(),
            first_image: self.first_image.clone(),
            view: view.clone(),
        }
    }

    /// Goes back to before the word that panicked, which is not in the journal.
    pub(crate) fn recover(&mut self, run: &mut Run<S>, panic: &str) -> Result<(), Error> {
        self.rebuild
            .report(Problem::new("That made the application panic, so it is undone", panic));
        run.settings().map(SettingsFile::save_confirmed).transpose()?;
        self.come_back(run, &run.setups())?;
        self.rewrite_recording(run);
        Ok(())
    }

    /// Powers the application off and on, in this language.
    pub(crate) fn start_over(
        &mut self,
        run: &mut Run<S>,
        language: Option<&'static str>,
    ) -> Result<(), Error> {
        self.forget(run, &run.setups(), language)?;
        self.rebuild.retry();
        Ok(())
    }

    fn forget(
        &mut self,
        run: &mut Run<S>,
        setups: &[Setup],
        language: Option<&'static str>,
    ) -> Result<(), Error> {
        run.settings().map(SettingsFile::save_confirmed).transpose()?;
        self.first_image = run.settings().map(SettingsFile::image);
        run.keep_journal(Journal::default());
        self.replay(run, setups)?;
        language.map(|code| run.play_word(Word::Language(code))).transpose()?;
        self.rewrite_recording(run);
        Ok(())
    }

    /// Replays the journal, or starts over if that panics. Returns what the user should know.
    fn come_back(&mut self, run: &mut Run<S>, setups: &[Setup]) -> Result<Vec<String>, Error> {
        panics::caught(|| self.replay(run, setups)).unwrap_or_else(|panic| {
            self.rebuild.report(Problem::new("The application panicked, and started over", &panic));
            self.forget(run, setups, None).map(|()| Vec::new())
        })
    }

    /// Powers the modules on, and plays the journal on them. It writes no file.
    fn replay(&self, run: &mut Run<S>, setups: &[Setup]) -> Result<Vec<String>, Error> {
        let mut app = self.app.clone();
        if let Some((settings, image)) = run.settings().zip(self.first_image.as_deref()) {
            settings.load_earlier(image, app.state_mut())?;
        }
        self.language.map(|code| app.start_in_language(code)).transpose()?;
        // The repair would take most of the time, so the modules that are shown come afterwards.
        let harnesses = setups.iter().map(|it| Harness::with_setup(&app, it.with_repair(false)));
        let mut harnesses = harnesses.collect::<Result<Vec<_>, _>>()?;

        let old = run.journal().cloned().unwrap_or_default();
        let replay = old.replay(&app, &mut harnesses);
        let mut notes = Vec::new();
        if !replay.unknown.is_empty() {
            let words: Vec<_> = replay.unknown.into_iter().collect();
            notes.push(format!("Left out, as unknown: {}.", words.join(" ")));
        }
        if let Some(settings) = run.settings()
            && settings.overrule_replay(replay.confirmed, &mut harnesses)?
        {
            notes.push("The stored settings overruled the keys.".into());
        }
        let has_other_words = !replay.journal.words().eq(old.words());
        let shown = harnesses.iter().zip(setups).map(|(harness, &setup)| harness.moved_to(setup));
        run.harnesses = shown.collect::<Result<_, _>>()?;
        run.keep_journal(replay.journal);
        if has_other_words {
            self.rewrite_recording(run);
        }
        Ok(notes)
    }

    /// Makes the recording lead to where the journal does.
    fn rewrite_recording(&self, run: &mut Run<S>) {
        let language = self.language.map(|code| Word::Language(code).to_string());
        let words = language.into_iter().chain(run.journal().into_iter().flat_map(Journal::words));
        let words: Vec<_> = words.collect();
        run.recording.rewrite(words.into_iter(), &self.app);
    }
}
