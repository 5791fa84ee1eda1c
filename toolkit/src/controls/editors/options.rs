//! A choice is its value, not its place, for the options may change while it is edited.
//!
//! An edit holds 32 bits, and all that a choice asks of its type is `==`. So each value gets an id:
//! itself if it is an integer, and else a hash of its variant, and of its label too if another
//! option has the same variant.

use core::hash::{Hash, Hasher};
use core::mem::discriminant;

use castaway::cast;

use crate::engine::Response;
use crate::engine::editor::Draft;
use crate::paint::Digest;
use crate::value::Ordinal;

/// The options of a choice and its value, whatever their type.
pub(super) struct Options<'a> {
    source: &'a dyn Source,
    count: u32,
    /// The place of the application's value.
    chosen: Option<u32>,
    /// The place of the option that the application is to get.
    picked: Option<u32>,
}

trait Source {
    fn label(&self, place: u32) -> Option<&str>;

    /// The id of an option. Any place past the last gives that of the application's value.
    fn id(&self, place: u32) -> u32;
}

/// Runs a row on the options of a value, and writes back the one that it picks.
#[inline(always)]
pub(super) fn with_options<T: PartialEq + Clone>(
    value: &mut T,
    options: &[(T, &str)],
    row: impl FnOnce(&mut Options) -> Response,
) -> Response {
    let typed = Typed { value, options };
    let chosen = typed.place_of(value).map(|place| place as u32);
    let mut erased = Options { source: &typed, count: options.len() as u32, chosen, picked: None };
    let response = row(&mut erased);
    if let Some((option, _)) = erased.picked.and_then(|place| options.get(place as usize)) {
        *value = option.clone();
    }
    response
}

/// In a choice's draft, `value` is the id of an option, and `entry` is where that was last seen.
impl<'a> Options<'a> {
    pub(super) fn count(&self) -> u32 {
        self.count
    }

    pub(super) fn chosen(&self) -> Option<u32> {
        self.chosen
    }

    pub(super) fn label(&self, place: u32) -> Option<&'a str> {
        self.source.label(place)
    }

    /// The id of the application's value.
    pub(super) fn id(&self) -> u32 {
        self.source.id(self.count)
    }

    pub(super) fn begin(&self, id: u32) -> Draft {
        // A cancel could not put back a value that is none of the options.
        let (is_held_back, entry) = (self.chosen.is_none(), self.chosen.unwrap_or(0) as u16);
        Draft { is_held_back, entry, ..Draft::new(id) }
    }

    /// The place of the option with this id. The draft's is tried first, for it seldom moves.
    pub(super) fn find(&self, id: u32, draft: &Draft) -> Option<u32> {
        let mut place = draft.entry.into();
        for next in 0..=self.count {
            if place < self.count && self.source.id(place) == id {
                return Some(place);
            }
            place = next;
        }
        None
    }

    pub(super) fn place(&self, draft: &Draft) -> Option<u32> {
        self.find(draft.value, draft)
    }

    /// A draft whose option has gone goes back to the application's value.
    pub(super) fn follow(&self, draft: &mut Draft) {
        self.move_to(draft, self.place(draft).unwrap_or(self.count));
    }

    pub(super) fn move_to(&self, draft: &mut Draft, place: u32) {
        (draft.value, draft.entry) = (self.source.id(place), place as u16);
    }

    /// Gives the application the option with this id, and returns whether there is one.
    pub(super) fn pick(&mut self, id: u32, draft: &Draft) -> bool {
        self.picked = self.find(id, draft);
        self.picked.is_some()
    }
}

struct Typed<'a, T> {
    value: &'a T,
    options: &'a [(T, &'a str)],
}

impl<T: PartialEq> Typed<'_, T> {
    fn place_of(&self, value: &T) -> Option<usize> {
        self.options.iter().position(|(option, _)| option == value)
    }

    /// Hashes the label of a value's option, and how many options before it have the same label.
    fn hash_label(&self, value: &T, digest: &mut Digest) -> Option<()> {
        let (before, own) = self.options.split_at_checked(self.place_of(value)?)?;
        let (_, label) = own.first()?;
        digest.write(label.as_bytes());
        digest.write_usize(before.iter().filter(|(_, other)| other == label).count());
        Some(())
    }
}

impl<T: PartialEq> Source for Typed<'_, T> {
    fn label(&self, place: u32) -> Option<&str> {
        Some(self.options.get(place as usize)?.1)
    }

    // For an integer or a plain enum, the compiler leaves a few instructions of this.
    fn id(&self, place: u32) -> u32 {
        let value = self.options.get(place as usize).map_or(self.value, |(option, _)| option);
        ordinal_of(value).unwrap_or_else(|| {
            let (variant, mut digest) = (discriminant(value), Digest::SEED);
            variant.hash(&mut digest);
            if self
                .options
                .iter()
                .any(|(other, _)| discriminant(other) == variant && other != value)
            {
                // A value that is no option has no label, and must still differ from all that are.
                self.hash_label(value, &mut digest).is_some().hash(&mut digest);
            }
            digest.0
        })
    }
}

/// `None` unless `T` is an [`Integer`](crate::Integer).
fn ordinal_of<T>(value: &T) -> Option<u32> {
    macro_rules! first_of {
        ($($integer:ty),*) => {
            None$(.or(cast!(value, &$integer).ok().map(|integer| integer.ordinal())))*
        };
    }
    first_of!(u8, i8, u16, i16, u32, i32, usize)
}
