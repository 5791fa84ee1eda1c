//! Which control is this? Nothing of a screen is stored, so a control is known by how it was
//! called.
//!
//! Calls with the same call site, key and groups are a *family*, and each other's *siblings*, as in
//! a loop. A control's *turn* is its number among them. *Twins* differ in nothing but their turn.
//! Counting every family would take memory, so each level counts just one: the *followed* family.

use core::panic::Location;

use crate::engine::columns::Columns;
use crate::in_use::Flag;
use crate::paint::Digest;

/// Groups, lists and pages, which are all that changes a [`Context`].
static CONTEXTS: Flag = Flag::new();
static LISTS: Flag = Flag::new();

/// The one value that tells a control from every other in its level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Identity {
    /// A hash of its call site, key and groups, or of those of its list.
    family: u32,
    /// Its kind and page, and in a list its own call site and keys.
    item: u32,
    occurrence: Occurrence,
}

/// A control's turn among its siblings, from 0. Each list takes 65,536 turns whatever its length,
/// so that the rows of the next list from the same call keep theirs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Occurrence(u32);

impl Occurrence {
    pub(crate) const FIRST: Self = Self(0);
    const A_LIST: u32 = 1 << 16;

    fn after(self, turns: u32) -> Self {
        Self(self.0.wrapping_add(turns))
    }
}

impl Identity {
    pub(crate) const FIRST: Self = Self::first_of(0);

    pub(crate) const fn first_of(family: u32) -> Self {
        Self { family, item: 0, occurrence: Occurrence::FIRST }
    }

    pub(crate) fn family(&self) -> u32 {
        self.family
    }

    pub(crate) fn occurrence(&self) -> Occurrence {
        self.occurrence
    }

    /// Whether the two differ in nothing but their turn.
    pub(crate) fn is_twin_of(&self, other: &Self) -> bool {
        (self.family, self.item) == (other.family, other.item)
    }

    /// Whether the two are the same call at the same turn, whichever item that shows.
    pub(crate) fn has_place_of(&self, other: &Self) -> bool {
        (self.family, self.occurrence) == (other.family, other.occurrence)
    }

    pub(crate) fn turns_after(&self, other: &Self) -> i32 {
        self.occurrence.0.wrapping_sub(other.occurrence.0) as i32
    }

    /// The twin that is so many turns later.
    pub(crate) fn moved(self, turns: i32) -> Self {
        self.at(self.occurrence.after(turns as u32))
    }

    pub(crate) fn at(self, occurrence: Occurrence) -> Self {
        Self { occurrence, ..self }
    }
}

/// How many pages, and how many rows of a list without keys, there are around a control. Both are
/// known only by their index, so when a count changes, another control may be in its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Places {
    pages: u16,
    rows: u16,
}

impl Places {
    pub(crate) const NONE: Self = Self { pages: 0, rows: 0 };

    pub(crate) fn has_lost_any_of(self, before: Self) -> bool {
        self.pages < before.pages || self.rows < before.rows
    }
}

/// A control as one pass met it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Control {
    identity: Identity,
    places: Places,
    /// Turns are counted for one family at a time, the one that the level follows.
    is_counted: bool,
    is_in_list: bool,
}

impl Control {
    /// `None` unless its family is the one being followed.
    pub(crate) fn identity(&self) -> Option<&Identity> {
        self.is_counted.then_some(&self.identity)
    }

    /// Its identity, with a guess at its turn if that was not counted.
    pub(crate) fn likely_identity(&self) -> Identity {
        self.identity
    }

    pub(crate) fn places(&self) -> Places {
        self.places
    }

    pub(crate) fn has_other_places(&self, places: Places) -> bool {
        CONTEXTS.is_set() && self.places != places
    }

    pub(crate) fn is_in_list(&self) -> bool {
        self.is_in_list && LISTS.is_set()
    }
}

/// What the calls around a control add to its identity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Context {
    groups: u32,
    item: u32,
    pages: u16,
    row: Option<ListRow>,
}

#[derive(Clone, Copy, Debug)]
struct ListRow {
    list: List,
    index: u16,
    /// The length of the list, unless the row has a key.
    length: u16,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct List {
    family: u32,
    /// The turn of its first row, if its family is being followed.
    first: Option<Occurrence>,
}

impl List {
    pub(crate) fn family(&self) -> u32 {
        self.family
    }

    /// The index of its row that has this turn, in a list that is long enough.
    pub(crate) fn index_of(&self, occurrence: Occurrence) -> Option<u32> {
        occurrence.0.checked_sub(self.first?.0)
    }
}

/// Works out identities as a pass goes.
#[derive(Debug)]
#[repr(C)]
pub(crate) struct Identifier {
    /// The call site of the next control.
    site: u32,
    followed: u32,
    /// The turn of the followed family's next control.
    next: Occurrence,
    /// The control that was met last.
    control: Option<Control>,
    context: Option<Context>,
    /// What [`siblings`](Self::siblings) was at the end of the innermost level.
    innermost_siblings: u16,
}

impl Identifier {
    pub(crate) fn new(followed: u32) -> Self {
        let next = Occurrence::FIRST;
        Self { site: 0, followed, next, control: None, context: None, innermost_siblings: 0 }
    }

    fn context(&self) -> Option<&Context> {
        self.context.as_ref().filter(|_| CONTEXTS.is_set())
    }

    pub(crate) fn set_site(&mut self, site: u32) {
        self.site = site;
    }

    pub(crate) fn site(&self) -> u32 {
        self.site
    }

    /// Whether a control from this site, with no key, has to be met so that its turn is counted.
    pub(crate) fn follows(&self, site: u32) -> bool {
        self.family_at(site, None) == self.followed
    }

    /// The family of the next call, leaving aside any list that it is in.
    pub(crate) fn family(&self, key: Option<u32>) -> u32 {
        self.family_at(self.site, key)
    }

    fn family_at(&self, site: u32, key: Option<u32>) -> u32 {
        let site = self.context().map_or(site, |context| site ^ context.groups);
        key.map_or(site, |key| Digest(site).mixed(key).0)
    }

    fn list_row(&self) -> Option<&ListRow> {
        self.context()?.row.as_ref().filter(|_| LISTS.is_set())
    }

    /// Identifies the next control. Its `kind` keeps an edit from passing to another sort of
    /// editor. The controls of a list's row share their turn, so there the `column` tells them
    /// apart.
    pub(crate) fn meet(&mut self, key: Option<u32>, kind: u32, column: Option<u8>) -> &Control {
        let (mut family, mut item, mut places) = (self.family(key), kind, Places::NONE);
        if let Some(context) = self.context() {
            (item, places.pages) = (item ^ context.item, context.pages);
        }
        let mut occurrence = None;
        if let Some(row) = self.list_row() {
            if let Some(column) = column.filter(|_| Columns::are_in_use()) {
                item = Digest(item).mixed(column.into()).0;
            }
            (family, item) = (row.list.family, Digest(item).mixed(family).0);
            occurrence = row.list.first.map(|first| first.after(row.index.into()));
            places.rows = row.length;
        } else if family == self.followed {
            (occurrence, self.next) = (Some(self.next), self.next.after(1));
        }
        let control = Control {
            identity: Identity { family, item, occurrence: occurrence.unwrap_or(self.next) },
            places,
            is_counted: occurrence.is_some(),
            is_in_list: self.list_row().is_some(),
        };
        self.control.insert(control)
    }

    pub(crate) fn control(&self) -> Option<&Control> {
        self.control.as_ref()
    }

    /// The family of the next dialog. Dialogs are in no level, so they count their own turns.
    pub(crate) fn dialog_family(&self, key: Option<u32>) -> u32 {
        let index = self.list_row().map_or(0, |row| row.index);
        let item = self.context().map_or(0, |context| context.item);
        self.family(key) ^ Digest(item).mixed(index.into()).0
    }

    /// How many calls of the followed family this level has had.
    pub(crate) fn siblings(&self) -> u16 {
        (self.next.0 as u16).wrapping_add((self.next.0 / Occurrence::A_LIST) as u16)
    }

    pub(crate) fn end_innermost_level(&mut self) {
        self.innermost_siblings = self.siblings();
    }

    pub(crate) fn innermost_siblings(&self) -> u16 {
        self.innermost_siblings
    }

    /// Goes into a level, where the controls of the family `followed` are counted from the first.
    pub(crate) fn enter_level(&mut self, followed: u32) {
        (self.followed, self.next) = (followed, Occurrence::FIRST);
        if let Some(context) = self.context.as_mut().filter(|_| LISTS.is_set()) {
            context.row = None;
        }
    }

    /// Goes on counting an opening control's siblings, once the level that it leads to is done.
    pub(crate) fn leave_level(&mut self, opening_control: &Identity) {
        (self.followed, self.next) = (opening_control.family, opening_control.occurrence.after(1));
    }
}

/// Groups, pages and lists. Each `enter` returns what [`leave`](Self::leave) takes.
impl Identifier {
    pub(crate) fn enter_group(&mut self, key: u32) -> Context {
        self.enter(|context| context.groups = Digest::SEED.mixed(context.groups).mixed(key).0)
    }

    pub(crate) fn enter_page(&mut self, page: u8, count: u8) -> Context {
        self.enter(|context| {
            context.item = Digest(context.item).mixed(page.into()).0;
            context.pages = context.pages.saturating_add(count.into());
        })
    }

    pub(crate) fn enter_row(&mut self, list: List, index: u16, length: u16) -> Context {
        self.enter(|context| context.row = Some(ListRow { list, index, length }))
    }

    fn enter(&mut self, change: impl FnOnce(&mut Context)) -> Context {
        CONTEXTS.set();
        let context =
            self.context.get_or_insert(Context { groups: 0, item: 0, pages: 0, row: None });
        let outer = *context;
        change(context);
        outer
    }

    pub(crate) fn leave(&mut self, outer: Context) {
        self.context = Some(outer);
    }

    /// Ties the list's present row to an item. The focus still keeps to its index.
    pub(crate) fn key_row(&mut self, key: u32) {
        if let Some(Context { item, row: Some(row), .. }) = &mut self.context {
            (*item, row.length) = (Digest::SEED.mixed(*item).mixed(key).0, 0);
        }
    }

    pub(crate) fn begin_list(&mut self, key: Option<u32>) -> List {
        LISTS.set();
        let family = self.family(key);
        List { family, first: (family == self.followed).then_some(self.next) }
    }

    pub(crate) fn end_list(&mut self, list: List) {
        if let Some(first) = list.first {
            self.next = first.after(Occurrence::A_LIST);
        }
    }

    /// Whether any screen of this program has had a list.
    pub(crate) fn are_lists_in_use() -> bool {
        LISTS.is_set()
    }
}

/// A fingerprint of the caller's place in the source. Inlined, it is a constant, and no file name
/// is linked. A debug build would only copy its code to every call.
#[track_caller]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn call_site() -> u32 {
    let location = Location::caller();
    let file = location.file().as_bytes();
    // The compiler would not turn a loop over the whole name into a constant, so its length and the
    // 16 bytes before `.rs` stand for it.
    (Digest::SEED.mixed(location.line()).mixed(location.column()).mixed(file.len() as u32))
        .mixed(word_from_end(file, 7))
        .mixed(word_from_end(file, 11))
        .mixed(word_from_end(file, 15))
        .mixed(word_from_end(file, 19))
        .0
}

#[inline(always)]
const fn word_from_end(bytes: &[u8], distance: usize) -> u32 {
    match bytes.split_at_checked(bytes.len().saturating_sub(distance)) {
        Some((_, &[a, b, c, d, ..])) => u32::from_le_bytes([a, b, c, d]),
        _ => 0,
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    /// The controls that a loop makes, while their family is followed.
    pub(in crate::engine) fn siblings<const N: usize>() -> [Control; N] {
        let mut identifier = Identifier::new(0);
        [(); N].map(|()| *identifier.meet(None, 0, None))
    }

    #[test]
    fn turns_are_counted_only_for_the_followed_family() {
        let mut identifier = Identifier::new(0);
        let [first, keyed, second] =
            [None, Some(1), None].map(|key| *identifier.meet(key, 0, None));
        assert_eq!((keyed.identity(), identifier.siblings()), (None, 2));
        assert_ne!(first.identity().unwrap(), second.identity().unwrap());
    }

    #[test]
    fn a_page_a_group_and_a_rows_key_each_make_another_control() {
        let met = |enter: fn(&mut Identifier)| {
            let mut identifier = Identifier::new(0);
            enter(&mut identifier);
            identifier.meet(None, 0, None).likely_identity()
        };
        fn row(identifier: &mut Identifier) -> &mut Identifier {
            let list = identifier.begin_list(None);
            identifier.enter_row(list, 0, 1);
            identifier
        }
        assert_ne!(met(|it| _ = it.enter_page(0, 2)), met(|it| _ = it.enter_page(1, 2)));
        assert_ne!(met(|it| _ = it.enter_group(0)), met(|_| {}));
        assert_ne!(met(|it| row(it).key_row(1)), met(|it| row(it).key_row(2)));
    }
}
