//! What one line of [`settings!`](crate::settings) becomes.

use core::marker::PhantomData;
use core::ops::{Index, IndexMut};

use crate::record::{Kind, LABEL_ID, MAX_TEXT, Record, Value};
use crate::setting::Toggle;
use crate::setting::rule::{Field, Rule};

/// One setting and its field.
pub struct Entry<S> {
    pub(crate) id: u16,
    /// Which element of its array it is, or 0.
    index: u16,
    pub(crate) kind: Kind,
    pub(crate) max_len: u8,
    rule: &'static dyn Rule,
    get: fn(&S, usize) -> Option<Value<'_>>,
    set: fn(&mut S, usize, Value),
}

impl<S> Entry<S> {
    /// Fills an array until each place has its entry.
    const NONE: Self = Self {
        id: LABEL_ID,
        index: 0,
        kind: Kind::Toggle,
        max_len: 0,
        rule: &Toggle::new(LABEL_ID, false),
        get: |_, _| None,
        set: |_, _, _| {},
    };

    /// Checks the id and the field's size.
    pub const fn new<D: Field<T> + Copy, T>(
        id: u16,
        _field: PhantomData<T>,
        _setting: D,
        rule: &'static dyn Rule,
        get: fn(&S, usize) -> Option<Value<'_>>,
        set: fn(&mut S, usize, Value),
    ) -> Self {
        assert!(id != LABEL_ID, "the id 0 is reserved: count settings from 1");
        assert!(D::MAX_LEN <= MAX_TEXT, "a stored text has at most 255 bytes");
        Self { id, index: 0, kind: D::KIND, max_len: D::MAX_LEN as u8, rule, get, set }
    }

    /// Stands for `count` elements with consecutive ids.
    pub const fn repeated(self, count: usize) -> Line<S> {
        assert!(count > 0, "an array of settings has at least one element");
        assert!(count - 1 <= (u16::MAX - self.id) as usize, "the ids of an array end at 65535");
        Line(self, count)
    }

    /// The field as it is stored, whether or not it is valid.
    pub(crate) fn get<'s>(&self, state: &'s S) -> Option<Value<'s>> {
        (self.get)(state, self.index.into())
    }

    pub(crate) fn set(&self, state: &mut S, value: Value) {
        (self.set)(state, self.index.into(), value);
    }

    /// The field's value, if it is valid.
    pub(crate) fn current<'s>(&self, state: &'s S) -> Option<Value<'s>> {
        self.valid(self.get(state))
    }

    /// The record's value, if it is valid.
    pub(crate) fn stored<'r>(&self, record: &Record<'r>) -> Option<Value<'r>> {
        self.valid(record.value(self.kind))
    }

    /// The default, if it is valid.
    pub(crate) fn default(&self) -> Option<Value<'static>> {
        self.valid(self.rule.default())
    }

    pub(crate) fn restore_default(&self, state: &mut S) {
        if let Some(default) = self.default() {
            self.set(state, default);
        }
    }

    fn valid<'v>(&self, value: Option<Value<'v>>) -> Option<Value<'v>> {
        value.filter(|&value| match value {
            Value::Text(text) if text.len() > self.max_len.into() => false,
            _ => self.rule.accepts(value),
        })
    }
}

// In these and in `Entry::new` the field comes before the setting. That makes the compiler blame a
// wrong type on the setting's line, in the words of `Field`.

/// The type of a field.
pub const fn type_of<S, T>(_field: fn(&S, usize) -> &T) -> PhantomData<T> {
    PhantomData
}

/// The field as it is stored.
pub fn get<'f, T>(field: &'f T, setting: &impl Field<T>) -> Option<Value<'f>> {
    setting.get(field)
}

/// Gives the field a value that the setting accepts.
pub fn set<T>(field: &mut T, setting: &impl Field<T>, value: Value) {
    setting.set(field, value);
}

/// What `[_]` stands for. It indexes only arrays of exactly `N` elements.
pub struct EachOf<const N: usize>(pub usize);

#[expect(
    clippy::indexing_slicing,
    reason = "the index is clamped, and `Entry::repeated` refuses 0"
)]
impl<T, const N: usize> Index<EachOf<N>> for [T; N] {
    type Output = T;

    fn index(&self, each: EachOf<N>) -> &T {
        &self[each.0.min(N - 1)]
    }
}

#[expect(clippy::indexing_slicing, reason = "as above")]
impl<T, const N: usize> IndexMut<EachOf<N>> for [T; N] {
    fn index_mut(&mut self, each: EachOf<N>) -> &mut T {
        &mut self[each.0.min(N - 1)]
    }
}

/// The entry of one line, and how many ids it takes from its own on.
pub struct Line<S>(Entry<S>, usize);

/// How many of the lines share an id with a line of `count` ids from `id` on.
pub const fn overlaps<S>(id: u16, count: usize, mut lines: &[Line<S>]) -> usize {
    let (start, mut overlaps) = (id as usize, 0);
    while let [Line(other, others), rest @ ..] = lines {
        let overlaps_it =
            (other.id as usize) < start + count && start < other.id as usize + *others;
        (overlaps, lines) = (overlaps + overlaps_it as usize, rest);
    }
    overlaps
}

/// How many ids the lines take.
pub const fn total<S>(mut lines: &[Line<S>]) -> usize {
    let mut total = 0;
    while let [Line(_, count), rest @ ..] = lines {
        (total, lines) = (total + *count, rest);
    }
    total
}

/// An entry for each id of the lines, which take `N`.
pub const fn entries<S, const N: usize>(mut lines: &[Line<S>]) -> [Entry<S>; N] {
    let mut entries = [Entry::NONE; N];
    let (mut free, mut index): (&mut [Entry<S>], _) = (&mut entries, 0);
    while let ([Line(first, count), rest @ ..], [entry, later @ ..]) = (lines, free) {
        *entry = Entry { id: first.id + index, index, ..*first };
        (index, lines) = if index as usize + 1 == *count { (0, rest) } else { (index + 1, lines) };
        free = later;
    }
    entries
}
