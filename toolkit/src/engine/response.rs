use core::fmt;
use core::ops::{BitOr, BitOrAssign};

/// What happened to a row or a dialog in this call of the screen function.
///
/// Each event is reported in exactly one call, however often the screen is drawn. Combine the
/// responses of several rows with `|`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Response(u8);

impl Response {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const CHANGED: Self = Self(1);
    pub(crate) const COMMITTED: Self = Self(2);
    pub(crate) const CANCELLED: Self = Self(4);
    pub(crate) const FOCUSED: Self = Self(8);
    pub(crate) const EDITING: Self = Self(16);

    pub(crate) const fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }

    pub(crate) const fn without(self, flag: Self) -> Self {
        Self(self.0 & !flag.0)
    }

    const fn has(self, flag: Self) -> bool {
        self.0 & flag.0 != 0
    }

    /// The application's value was just given another value. In a [`live`](crate::Ui::live) edit
    /// that is every step, and a cancel that puts the old value back.
    #[must_use]
    pub const fn changed(self) -> bool {
        self.has(Self::CHANGED)
    }

    /// The user just confirmed, whether or not the value differs. This is when to save.
    #[must_use]
    pub const fn committed(self) -> bool {
        self.has(Self::COMMITTED)
    }

    /// An action was just chosen, or a question answered with yes. The same as
    /// [`committed`](Self::committed).
    #[must_use]
    pub const fn chosen(self) -> bool {
        self.committed()
    }

    /// The edit or dialog just ended without a confirmation.
    #[must_use]
    pub const fn cancelled(self) -> bool {
        self.has(Self::CANCELLED)
    }

    /// The row has the focus.
    ///
    /// For a line of help elsewhere on the screen, note this in the application's state. A local
    /// variable will not do, for a pass that draws one part of a screen skips the others.
    #[must_use]
    pub const fn focused(self) -> bool {
        self.has(Self::FOCUSED)
    }

    /// The row is being edited.
    #[must_use]
    pub const fn editing(self) -> bool {
        self.has(Self::EDITING)
    }
}

impl BitOr for Response {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Response {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl fmt::Debug for Response {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response")
            .field("changed", &self.changed())
            .field("committed", &self.committed())
            .field("cancelled", &self.cancelled())
            .field("focused", &self.focused())
            .field("editing", &self.editing())
            .finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Response {
    fn format(&self, f: defmt::Formatter) {
        defmt::write!(
            f,
            "Response {{ changed: {}, committed: {}, cancelled: {}, focused: {}, editing: {} }}",
            self.changed(),
            self.committed(),
            self.cancelled(),
            self.focused(),
            self.editing()
        );
    }
}
