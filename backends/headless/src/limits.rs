/// How far the audit and the manual go, for [`App::limits`](crate::App::limits).
///
/// What lies past a limit is reported as not reached, so such an audit is not clean.
///
/// ```
/// use monoui_headless::{App, Audit, Limits};
///
/// let app = App::new("log", (), |ui, _| ui.menu("", |ui| ui.list(1200, |ui, _| ui.label("Run"))));
/// let app = app.modules(&["char16x2"]).limits(Limits::DEFAULT.with_rows(2000));
/// Audit::new(&app).assert_clean();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Limits {
    pub(crate) rows: usize,
    /// Of one list or loop, the rows that are entered.
    pub(crate) entered_rows: usize,
    pub(crate) repeats: usize,
    pub(crate) frames: usize,
    pub(crate) batches: usize,
}

impl Limits {
    /// 1000 rows, 300 repeats, a million frames and 16 batches.
    pub const DEFAULT: Self =
        Self { rows: 1000, entered_rows: 1000, repeats: 300, frames: 1_000_000, batches: 16 };
    /// Nobody reads a picture of each row of a long list.
    pub(crate) const FOR_MANUAL: Self = Self { entered_rows: 32, ..Self::DEFAULT };

    /// The rows of one menu that are looked at and entered. A text may have five times as many
    /// lines.
    pub const fn with_rows(self, rows: usize) -> Self {
        Self { rows, entered_rows: rows, ..self }
    }

    /// How often in a row an action, an answer, a key or a wait is followed while it shows
    /// something new.
    pub const fn with_repeats(self, repeats: usize) -> Self {
        Self { repeats, ..self }
    }

    /// The frames for each glass and language.
    pub const fn with_frames(self, frames: usize) -> Self {
        Self { frames, ..self }
    }

    /// Every screen is looked at again after each change. A large application's changes are made in
    /// so many batches, each with one such look. With `usize::MAX` each is made alone, and the time
    /// grows with the square of the settings.
    pub const fn with_batches(self, batches: usize) -> Self {
        Self { batches, ..self }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}
