//! All settings of an application.

use core::fmt;
use core::ops::Range;

use crate::digest::Digest;
use crate::entry::Entry;
use crate::format::index::Slot;
use crate::format::layout::Layout;
use crate::format::record::{MAX_TEXT, Value};
use crate::report::MAX_SETTINGS;

/// The slots of the index beyond one for each setting: for the label, and for ids that other
/// firmware left.
pub const SPARE_SLOTS: usize = 16;
/// With fewer edits of a number for each erase of a page, a range is tight.
const EDITS_PER_ERASE: u32 = 10;

/// How the settings fit in a range.
pub(crate) enum Fit {
    Roomy,
    Tight,
    Full,
}

type SlotUser<'u> = &'u mut dyn FnMut(&mut [Slot]);

/// The settings of an application whose state is `S`. [`settings!`](crate::settings) declares one.
pub struct Schema<S: 'static> {
    pub(crate) name: &'static str,
    pub(crate) entries: &'static [Entry<S>],
    /// Calls its argument with the index's slots, on the stack. So their number follows the length
    /// of the list, without that length being in the type.
    pub(crate) lend_slots: fn(SlotUser),
}

impl<S> Schema<S> {
    /// Gives every setting its default, and leaves the rest of the state alone.
    ///
    /// A menu row can call this, and the store saves the change like any other.
    pub fn restore_defaults(&self, state: &mut S) {
        self.entries.iter().for_each(|entry| entry.restore_default(state));
    }

    /// Whether a store can use this range, at no more than one erase of a page for ten edits of a
    /// number. `sector` is the flash's `ERASE_SIZE`, and `word` the greater of its `WRITE_SIZE` and
    /// `READ_SIZE`.
    ///
    /// ```
    /// use monoui_settings::{setting::Toggle, settings};
    ///
    /// const IS_ON: Toggle = Toggle::new(1, false);
    /// settings! { const SETTINGS for ([bool; 200],) as "lamps" { IS_ON[200] => 0[_] } }
    ///
    /// const _: () = assert!(SETTINGS.fits(0x8000..0xC000, 1024, 4));
    /// const _: () = assert!(!SETTINGS.fits(0x8000..0xA000, 4096, 4));
    /// ```
    pub const fn fits(&self, range: Range<u32>, sector: usize, word: usize) -> bool {
        let Some(layout) = Layout::new(sector, word) else { return false };
        let Some(pages) = layout.pages(&range) else { return false };
        matches!(self.fit(layout, pages), Fit::Roomy)
    }

    pub(crate) const fn fit(&self, layout: Layout, pages: u32) -> Fit {
        let (mut total, mut longest, mut rest) =
            (layout.footprint(self.name.len()), 0, self.entries);
        while let [entry, later @ ..] = rest {
            let len = layout.footprint(entry.max_len as usize);
            (total, longest, rest) =
                (total + len, if len > longest { len } else { longest }, later);
        }
        // A new value is written before the old one goes, and the end of each page may stay unused.
        if total > layout.capacity(pages, longest) {
            Fit::Full
        } else if total > layout.capacity(pages, (EDITS_PER_ERASE + 1) * layout.footprint(4)) {
            Fit::Tight
        } else {
            Fit::Roomy
        }
    }

    pub(crate) fn digest(&self, state: &S) -> Digest {
        self.entries.iter().fold(Digest::EMPTY, |digest, entry| match entry.get(state) {
            Some(Value::Word(word)) => digest.add(word),
            Some(Value::Text(text)) => {
                let bytes = text.iter().map(|&byte| byte.into());
                bytes.fold(digest.add(text.len() as u32), Digest::add)
            }
            None => digest.add(u32::MAX),
        })
    }
}

impl<S> Clone for Schema<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Schema<S> {}

impl<S> fmt::Debug for Schema<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Schema").field("name", &self.name).finish_non_exhaustive()
    }
}

/// Joins a name and entries with distinct ids.
pub const fn schema<S, const SLOTS: usize>(
    name: &'static str,
    entries: &'static [Entry<S>],
) -> Schema<S> {
    assert!(entries.len() <= MAX_SETTINGS, "a list has at most 1024 settings");
    assert!(name.len() <= MAX_TEXT, "the name has at most 255 bytes");
    Schema { name, entries, lend_slots: lend_slots::<SLOTS> }
}

/// Inlined into the main loop, a save would keep its stack for good.
#[inline(never)]
fn lend_slots<const SLOTS: usize>(user: SlotUser) {
    user(&mut [Slot::EMPTY; SLOTS]);
}
