use core::fmt;

use crate::Schema;

/// A [`Report`] has two bits for each of this many, however short the list is.
pub(crate) const MAX_SETTINGS: usize = 1024;

/// The state that a load found the flash in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Condition {
    /// Nothing has been saved yet.
    Blank,
    /// All of it could be read.
    Sound,
    /// A part could not be read, after a power cut in a save or from decay, so a setting may have
    /// an earlier value. The next save that writes a setting repairs it.
    Damaged,
    /// It is not blank, and none of it could be read. The next save that writes a setting erases
    /// it.
    Unreadable,
}

/// What reading the flash found.
#[derive(Clone, Copy)]
pub(crate) struct Findings {
    pub(crate) condition: Condition,
    pub(crate) is_tight: bool,
    /// Two bits for each setting, by its place in the list.
    outcomes: [u8; MAX_SETTINGS / 4],
}

impl Findings {
    const STORED: u8 = 1;
    const PASSED: u8 = 2;

    pub(crate) fn new() -> Self {
        Self { condition: Condition::Blank, is_tight: false, outcomes: [0; MAX_SETTINGS / 4] }
    }

    pub(crate) fn note(&mut self, place: usize, has_passed: Option<bool>) {
        let bits = has_passed.map_or(0, |it| Self::STORED | if it { Self::PASSED } else { 0 });
        if let Some(byte) = self.outcomes.get_mut(place / 4) {
            let shift = place % 4 * 2;
            *byte = *byte & !((Self::STORED | Self::PASSED) << shift) | bits << shift;
        }
    }

    /// Whether the setting's newest record passed the reader's test. `None` if it has no record.
    pub(crate) fn has_passed(&self, place: usize) -> Option<bool> {
        let bits = self.outcomes.get(place / 4)? >> (place % 4 * 2);
        (bits & Self::STORED != 0).then_some(bits & Self::PASSED != 0)
    }
}

/// What a load found. A setting that is neither missing nor rejected has its stored value.
pub struct Report<S: 'static> {
    pub(crate) schema: Schema<S>,
    pub(crate) findings: Findings,
}

impl<S> Report<S> {
    /// The state of the flash.
    pub fn condition(&self) -> Condition {
        self.findings.condition
    }

    /// Whether the settings leave so little of the range free that it wears fast: a page is erased
    /// for ten edits or fewer. The store works all the same. [`Schema::fits`] tells the compiler.
    pub fn is_tight(&self) -> bool {
        self.findings.is_tight
    }

    /// The ids of the settings that took their default because none is stored: they are new, were
    /// never changed, or were lost to damage.
    pub fn missing(&self) -> impl Iterator<Item = u16> + use<S> {
        self.ids(None)
    }

    /// The ids of the settings that took their default because the stored value is of another type
    /// or no longer valid. That value stays in flash until the setting is changed.
    pub fn rejected(&self) -> impl Iterator<Item = u16> + use<S> {
        self.ids(Some(false))
    }

    fn ids(&self, outcome: Option<bool>) -> impl Iterator<Item = u16> + use<S> {
        let (entries, findings) = (self.schema.entries.iter().enumerate(), self.findings);
        entries
            .filter(move |(place, _)| findings.has_passed(*place) == outcome)
            .map(|(_, it)| it.id)
    }
}

impl<S> Clone for Report<S> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<S> fmt::Debug for Report<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{:?}, {}missing ",
            self.condition(),
            if self.is_tight() { "tight, " } else { "" }
        )?;
        f.debug_list().entries(self.missing()).finish()?;
        f.write_str(", rejected ")?;
        f.debug_list().entries(self.rejected()).finish()
    }
}
