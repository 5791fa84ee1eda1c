use core::fmt;

use crate::Schema;
use crate::places::Places;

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
    /// an earlier value. The next save repairs it.
    Damaged,
    /// It is not blank, and none of it could be read. The next save erases it.
    Unreadable,
}

/// What a load found. A setting that is neither missing nor rejected has its stored value.
pub struct Report<S: 'static> {
    pub(crate) schema: Schema<S>,
    pub(crate) condition: Condition,
    pub(crate) stored: Places,
    /// Those that are stored and valid.
    pub(crate) taken: Places,
}

impl<S> Report<S> {
    /// The state of the flash.
    pub fn condition(&self) -> Condition {
        self.condition
    }

    /// The ids of the settings that took their default because none is stored: they are new, were
    /// never changed, or were lost to damage.
    pub fn missing(&self) -> impl Iterator<Item = u16> + use<S> {
        let stored = self.stored;
        self.ids(move |place| !stored.contains(place))
    }

    /// The ids of the settings that took their default because the stored value is of another type
    /// or no longer valid. That value stays in flash until the setting is changed.
    pub fn rejected(&self) -> impl Iterator<Item = u16> + use<S> {
        let Self { stored, taken, .. } = *self;
        self.ids(move |place| stored.contains(place) && !taken.contains(place))
    }

    fn ids<P: Fn(usize) -> bool>(&self, is_wanted: P) -> impl Iterator<Item = u16> + use<S, P> {
        let entries = self.schema.entries.iter().enumerate();
        entries.filter(move |(place, _)| is_wanted(*place)).map(|(_, entry)| entry.id)
    }
}

impl<S> Clone for Report<S> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<S> fmt::Debug for Report<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}, missing ", self.condition)?;
        f.debug_list().entries(self.missing()).finish()?;
        f.write_str(", rejected ")?;
        f.debug_list().entries(self.rejected()).finish()
    }
}
