//! What one line of [`settings!`](crate::settings) becomes.

use core::marker::PhantomData;
use core::ops::{Index, IndexMut};

use crate::format::record::{Kind, LABEL_ID, MAX_TEXT, Record, Value};
use crate::setting::number::Storable;
use crate::setting::rule::{Field, Rule};
use crate::setting::{Table, Toggle};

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

    /// An entry with a field but no id or rule yet: `repeated` or `tabled` gives it those.
    pub const fn new<D: Field<T> + Copy, T>(
        _field: PhantomData<T>,
        _setting: D,
        get: fn(&S, usize) -> Option<Value<'_>>,
        set: fn(&mut S, usize, Value),
    ) -> Self {
        assert!(D::MAX_LEN <= MAX_TEXT, "a stored text has at most 255 bytes");
        Self { kind: D::KIND, max_len: D::MAX_LEN as u8, get, set, ..Self::NONE }
    }

    /// `N` elements with consecutive ids.
    pub const fn repeated<const N: usize>(self, id: u16, rule: &'static dyn Rule) -> [Self; N] {
        let mut entries = [Self::NONE; N];
        self.fill(&mut entries, 0, N, id, rule);
        entries
    }

    /// An element for each of the table's `N` values.
    pub const fn tabled<T: Storable, const N: usize>(self, table: Table<T>) -> [Self; N] {
        let (mut entries, mut first, mut rest) = ([Self::NONE; N], 0, table.0);
        while let [parameter, later @ ..] = rest {
            let count = parameter.count as usize;
            self.fill(&mut entries, first, count, parameter.number.id(), &parameter.number);
            (first, rest) = (first + count, later);
        }
        entries
    }

    #[expect(clippy::indexing_slicing, reason = "only the compiler runs it")]
    const fn fill(
        &self,
        all: &mut [Self],
        first: usize,
        count: usize,
        id: u16,
        rule: &'static dyn Rule,
    ) {
        assert!(id != LABEL_ID, "the id 0 is reserved: count settings from 1");
        assert!(count > 0, "an array of settings has at least one element");
        assert!(count - 1 <= (u16::MAX - id) as usize, "the ids of an array end at 65535");
        let mut done = 0;
        while done < count {
            let index = first + done;
            all[index] = Self { id: id + done as u16, index: index as u16, rule, ..*self };
            done += 1;
        }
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
        self.valid(self.rule.stored_default())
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

// In the next three functions and in `Entry::new`, the field comes before the setting. That makes
// the compiler blame a wrong type on the setting's line, with the message of `Field`.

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
    reason = "the index is clamped, and an array of settings is never empty"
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

/// The entries of one line, and what to say if an id of theirs is taken.
pub struct Line<S: 'static>(pub &'static [Entry<S>], pub &'static str);

/// How many entries the lines have.
pub const fn total<S>(mut lines: &[Line<S>]) -> usize {
    let mut total = 0;
    while let [Line(entries, _), rest @ ..] = lines {
        (total, lines) = (total + entries.len(), rest);
    }
    total
}

/// Joins the lines, which have `N` entries, and checks that their ids differ.
#[expect(clippy::indexing_slicing, reason = "only the compiler runs it")]
pub const fn entries<S, const N: usize>(mut lines: &[Line<S>]) -> [Entry<S>; N] {
    let (mut all, mut place, mut is_taken) = ([Entry::NONE; N], 0, [false; 1 << u16::BITS]);
    while let [Line(entries, complaint), later_lines @ ..] = lines {
        let mut rest = *entries;
        while let [entry, later @ ..] = rest {
            assert!(!is_taken[entry.id as usize], "{}", *complaint);
            (is_taken[entry.id as usize], all[place]) = (true, Entry { ..*entry });
            (place, rest) = (place + 1, later);
        }
        lines = later_lines;
    }
    all
}
