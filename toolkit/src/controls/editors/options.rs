//! A choice is its value, not its place, for the options may change while it is edited.
//!
//! An edit holds 32 bits, and all that a choice asks of its type is `==`. So an option is known by
//! a *mark*: its value if that is an integer, its variant if no other option has that, and else
//! its label.

use core::hash::{Hash, Hasher};

use castaway::cast;

use crate::engine::Response;
use crate::paint::Digest;
use crate::value::Ordinal;

/// The options of a choice and its value, whatever their type.
pub(super) struct Options<'a, 'l> {
    entry: &'a dyn Fn(u32) -> Option<Entry<'l>>,
    count: u32,
    /// That of the application's value.
    fingerprint: u32,
    are_integers: bool,
    /// The place of the option that the application is to get.
    picked: Option<u32>,
}

struct Entry<'l> {
    label: &'l str,
    fingerprint: u32,
    is_chosen: bool,
}

/// Runs a row on the options of a value, and writes back the one that it picks.
#[inline(always)]
pub(super) fn with_options<'l, T: PartialEq + Clone>(
    value: &mut T,
    options: &[(T, &'l str)],
    row: impl FnOnce(&mut Options<'_, 'l>) -> Response,
) -> Response {
    let entry = |place: u32| {
        let (option, label) = options.get(place as usize)?;
        Some(Entry { label, fingerprint: fingerprint(option), is_chosen: option == value })
    };
    let mut erased = Options {
        entry: &entry,
        count: options.len() as u32,
        fingerprint: fingerprint(value),
        are_integers: ordinal_of(value).is_some(),
        picked: None,
    };
    let response = row(&mut erased);
    if let Some((option, _)) = erased.picked.and_then(|place| options.get(place as usize)) {
        *value = option.clone();
    }
    response
}

impl<'l> Options<'_, 'l> {
    pub(super) fn count(&self) -> u32 {
        self.count
    }

    pub(super) fn label(&self, place: u32) -> Option<&'l str> {
        Some((self.entry)(place)?.label)
    }

    /// The first place that passes a test, unless `hint` does.
    #[inline(never)]
    fn search(&self, hint: u32, test: &dyn Fn(u32, &Entry) -> bool) -> Option<u32> {
        let (mut place, mut next) = (hint, 0);
        while next <= self.count {
            if (self.entry)(place).is_some_and(|entry| test(place, &entry)) {
                return Some(place);
            }
            (place, next) = (next, next + 1);
        }
        None
    }

    /// The place of the application's value. Among equal options it is `hint`, or else the first.
    pub(super) fn chosen(&self, hint: u32) -> Option<u32> {
        self.search(hint, &|_, entry| entry.is_chosen)
    }

    /// The place of the option with this mark.
    pub(super) fn find(&self, mark: u32, hint: u32) -> Option<u32> {
        self.search(hint, &|place, _| self.mark(Some(place)) == mark)
    }

    /// The mark of an option, or with `None` that of a value which is none of them.
    pub(super) fn mark(&self, place: Option<u32>) -> u32 {
        let entry = place.and_then(self.entry);
        let own = entry.as_ref().map_or(self.fingerprint, |entry| entry.fingerprint);
        let is_alike = |other, entry: &Entry| Some(other) != place && entry.fingerprint == own;
        let mut digest = Digest(own);
        if !self.are_integers && self.search(0, &is_alike).is_some() {
            digest = digest.mixed(entry.is_some().into());
            digest.write(entry.map_or("", |entry| entry.label).as_bytes());
        }
        digest.0
    }

    /// Gives the application the option with this mark, and returns whether there is one.
    pub(super) fn pick(&mut self, mark: u32, hint: u32) -> bool {
        self.picked = self.find(mark, hint);
        self.picked.is_some()
    }
}

/// An integer's ordinal, or an enum's variant. It is the same for all values of any other type.
fn fingerprint<T>(value: &T) -> u32 {
    ordinal_of(value).unwrap_or_else(|| {
        let mut digest = Digest::SEED;
        core::mem::discriminant(value).hash(&mut digest);
        digest.0
    })
}

/// `None` unless `T` is an [`Integer`](crate::Integer), which the compiler works out.
fn ordinal_of<T>(value: &T) -> Option<u32> {
    macro_rules! first_of {
        ($($integer:ty),*) => {
            None$(.or(cast!(value, &$integer).ok().map(|integer| integer.ordinal())))*
        };
    }
    first_of!(u8, i8, u16, i16, u32, i32, usize)
}
