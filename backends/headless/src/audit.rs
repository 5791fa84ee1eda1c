//! Checking every screen that can be reached.

mod checks;
mod report;

use checks::Checks;
pub use report::{Finding, FindingKind, Report, Unreached};

use crate::app::ChangeKind;
use crate::walk::walk;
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
/// assert_eq!((finding.kind, finding.setup.module.name), (FindingKind::Cut, "char16x2"));
/// # Ok::<(), monoui_headless::Error>(())
/// ```
#[derive(Debug)]
pub struct Audit<'a, S> {
    app: &'a App<S>,
    setups: Vec<Setup>,
    language: Option<String>,
}

impl<'a, S: Clone + 'static> Audit<'a, S> {
    /// An audit on each of the application's modules, in each of its languages.
    pub fn new(app: &'a App<S>) -> Self {
        Self { app, setups: Vec::new(), language: None }
    }

    /// Checks these modules instead.
    #[must_use]
    pub fn setups(self, setups: impl IntoIterator<Item = Setup>) -> Self {
        Self { setups: setups.into_iter().collect(), ..self }
    }

    /// Checks only this language.
    #[must_use]
    pub fn language(self, code: &str) -> Self {
        Self { language: Some(code.into()), ..self }
    }

    /// Runs it. It fails only for a module, a bus or a language that does not exist.
    pub fn run(&self) -> Result<Report, Error> {
        let app = self.app;
        let setups = match self.setups.as_slice() {
            [] => app.module_names().iter().map(|name| Setup::named(name)).collect(),
            setups => Ok::<Vec<_>, _>(setups.to_vec()),
        }?;
        let mut languages: Vec<_> = match &self.language {
            Some(code) => vec![Some(app.find(ChangeKind::Language, code)?.name)],
            None => app.names(ChangeKind::Language).map(Some).collect(),
        };
        languages.extend(languages.is_empty().then_some(None));

        let mut report = Report::new(app.name(), &setups, &languages);
        for language in languages {
            let mut left: Vec<_> = setups.iter().map(|it| app.setup_for(*it, language)).collect();
            while let Some(&first) = left.first() {
                // Graphic modules of one size get the same frames.
                let is_alike = |it: &mut Setup| {
                    *it == first || !first.is_character() && it.glass() == first.glass()
                };
                let alike: Vec<_> = left.extract_if(.., is_alike).collect();
                let mut checks = Checks::new(app.glyphs, first, language)?;
                let atlas = walk(app, first.glass(), language, &mut checks);
                report.add(&alike, language, checks.into_findings(), &atlas);
            }
        }
        Ok(report)
    }

    /// Runs it as a test.
    ///
    /// # Panics
    ///
    /// With the report, if there is a finding.
    #[track_caller]
    pub fn assert_clean(&self) -> Report {
        match self.run() {
            Ok(report) if report.findings().is_empty() => report,
            Ok(report) => panic!("{report}"),
            Err(error) => panic!("{error}"),
        }
    }
}
