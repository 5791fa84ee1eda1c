//! Checking every screen that can be reached.

mod checks;
mod jobs;
mod progress;
mod report;

use jobs::Job;
pub use report::{Finding, FindingKind, Report, Unreached};

use crate::scope::Scope;
use crate::{App, Error, Setup};

/// A check of every screen, editor and dialog that keys lead to, on copies of the state.
///
/// ```
/// use monoui::Ui;
/// use monoui_headless::{App, Audit, FindingKind};
///
/// fn screen(ui: &mut Ui, _: &mut ()) {
///     ui.label("Preheating the oven");
/// }
///
/// let app = App::new("oven", (), screen).modules(&["char20x4", "char16x2"]);
/// let report = Audit::new(&app).run()?;
/// let [finding] = report.findings() else { panic!("{report}") };
/// assert_eq!((finding.kind, finding.setup.module().name), (FindingKind::Cut, "char16x2"));
/// # Ok::<(), monoui_headless::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "an audit does nothing until it is run"]
pub struct Audit<'a, S>(Scope<'a, S>);

impl<'a, S: Clone + 'static> Audit<'a, S> {
    /// An audit on each of the application's modules, in each of its languages.
    pub fn new(app: &'a App<S>) -> Self {
        Self(Scope::new(app))
    }

    /// Checks these modules instead.
    pub fn setups(self, setups: impl IntoIterator<Item = Setup>) -> Self {
        Self(Scope { setups: setups.into_iter().collect(), ..self.0 })
    }

    /// Checks only this language.
    pub fn language(self, code: &str) -> Self {
        Self(Scope { language: Some(code.into()), ..self.0 })
    }

    /// Runs it. It fails only for a module, a bus or a language that does not exist.
    ///
    /// After a second it shows its progress, if standard error is a terminal. It uses all cores for
    /// an application that is [`made_by`](App::made_by) a function.
    pub fn run(&self) -> Result<Report, Error> {
        let (app, setups, languages) =
            (self.0.app, self.0.setups(usize::MAX)?, self.0.languages()?);
        let mut jobs = Vec::new();
        for &language in &languages {
            let mut left: Vec<_> = setups.iter().map(|it| self.0.fitted(*it, language)).collect();
            while let Some(&first) = left.first() {
                // Graphic modules of one size get the same frames.
                let is_alike = |it: &mut Setup| {
                    *it == first || !first.is_character() && it.glass() == first.glass()
                };
                jobs.push(Job { setups: left.extract_if(.., is_alike).collect(), language });
            }
        }
        let mut report = Report::new(app.name(), &setups, &languages);
        for (job, walked) in jobs.iter().zip(jobs::run(app, &jobs)?) {
            report.add(&job.setups, job.language, walked);
        }
        Ok(report)
    }

    /// Runs it as a test that accepts parts which it could not reach.
    ///
    /// # Panics
    ///
    /// With the report, if there is a finding.
    #[track_caller]
    pub fn assert_no_findings(&self) {
        self.assert(|report| report.findings().is_empty());
    }

    /// Runs it as a test that also wants every part reached.
    ///
    /// # Panics
    ///
    /// With the report, if there is a finding or something was [not reached](Report::unreached).
    #[track_caller]
    pub fn assert_clean(&self) {
        self.assert(|report| report.findings().is_empty() && report.unreached().is_empty());
    }

    #[track_caller]
    fn assert(&self, passes: fn(&Report) -> bool) {
        match self.run() {
            Ok(report) => assert!(passes(&report), "{report}"),
            Err(error) => panic!("{error}"),
        }
    }
}
