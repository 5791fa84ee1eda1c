//! The open submenus and screens, where a pass stands among them, and how they open and close.
//!
//! A change waits for the end of the pass, so that a pass sees one path throughout.

use core::hash::Hash;

use super::anchor::Evidence;
use crate::engine::anchor::{Anchor, Label, Meeting, Verdict};
use crate::engine::focus::Bookmark;
use crate::engine::identity::{Control, Identity};
use crate::in_use::Flag;
use crate::layout::{ScrollMark, Slot, Table};
use crate::paint::Digest;

static NESTING: Flag = Flag::new();
static SCREENS: Flag = Flag::new();

#[derive(Clone, Debug)]
pub(crate) struct Path<Slots: ?Sized = [Slot<Level>]> {
    /// How many levels are open above the first screen.
    open: u8,
    /// How many of them this pass has entered to get where it is.
    entered: u8,
    standing: Standing,
    /// The levels before this are under a screen.
    first_visible: u8,
    transition: Transition,
    /// A level that was being left asked to go home.
    goes_home_next: bool,
    /// This is the first pass into the innermost level.
    is_new: bool,
    upset: Option<Upset>,
    slots: Slots,
}

/// A level from which another is open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    opener: Anchor,
    door: Door,
    page: u8,
    column: u8,
    scroll: ScrollMark,
    bookmark: Bookmark,
}

/// What a level goes on with when it is the innermost again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Resume {
    bookmark: Bookmark,
    column: u8,
    scroll: ScrollMark,
    page: u8,
}

/// What sort of control opened a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Door {
    /// The level has the area of its menu.
    Submenu,
    /// The same, after the right PIN.
    Pin,
    /// The level has the whole glass.
    Screen,
    /// The same, after the right PIN.
    PinScreen,
}

impl Door {
    fn has_glass(self) -> bool {
        matches!(self, Self::Screen | Self::PinScreen)
    }
}

/// Where a pass is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Standing {
    Innermost,
    /// In a level from which another is open, before the control that leads there.
    BeforeOpener,
    AfterOpener,
    /// In the body of a dialog, which is in no level and can open none.
    InDialog,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Transition {
    Staying,
    /// The slot after the open levels has the opener.
    Opening,
    Asked(Goal),
    /// One pass checks every identity, since what asked to leave may have removed a row as well.
    Checking(Goal),
    /// One pass lets an edit be cancelled, and the levels hear that they close.
    Leaving(Goal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Goal {
    Home,
    /// So many levels stay open.
    Depth(u8),
}

/// Why a pass tells nothing about the innermost level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Upset {
    /// An opener had to be checked first.
    Delayed,
    /// The opener of the level at this depth is gone.
    CutAt(u8),
}

/// What the end of a pass did to the innermost level.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Change {
    /// Nothing yet.
    None,
    /// It is a new one, or the first screen as it was at the start.
    Start,
    Return(Resume),
}

impl Resume {
    pub(crate) fn new(bookmark: Bookmark, column: u8, scroll: ScrollMark, page: u8) -> Self {
        Self { bookmark, column, scroll, page }
    }

    pub(crate) fn column(&self) -> u8 {
        self.column
    }

    pub(crate) fn bookmark(&self) -> Bookmark {
        self.bookmark
    }

    pub(crate) fn scroll(&self) -> ScrollMark {
        self.scroll
    }

    pub(crate) fn page(&self) -> u8 {
        self.page
    }
}

impl<const DEPTH: usize> Path<[Slot<Level>; DEPTH]> {
    pub(crate) const HOME: Self = Self {
        open: 0,
        entered: 0,
        standing: Standing::Innermost,
        first_visible: 0,
        transition: Transition::Staying,
        goes_home_next: false,
        is_new: false,
        upset: None,
        slots: [Slot::Free; DEPTH],
    };

    /// Links the code for levels, unless this path has no room for any.
    pub(crate) fn allow_levels(&self) {
        if DEPTH > 0 {
            NESTING.set();
        }
    }
}

/// Where the pass stands.
impl Path {
    pub(crate) fn depth(&self) -> u8 {
        if NESTING.is_set() { self.open } else { 0 }
    }

    pub(crate) fn is_innermost(&self) -> bool {
        self.standing == Standing::Innermost || !NESTING.is_set()
    }

    pub(crate) fn is_before_opener(&self) -> bool {
        self.standing == Standing::BeforeOpener && NESTING.is_set()
    }

    pub(crate) fn is_in_dialog(&self) -> bool {
        self.standing == Standing::InDialog && NESTING.is_set()
    }

    /// Whether this level has had the control that leads further, or is a dialog.
    pub(crate) fn is_past_opener(&self) -> bool {
        matches!(self.standing, Standing::AfterOpener | Standing::InDialog) && NESTING.is_set()
    }

    pub(crate) fn is_visible(&self) -> bool {
        self.entered >= self.first_visible || !SCREENS.is_set()
    }

    pub(crate) fn is_full(&self) -> bool {
        !NESTING.is_set() || usize::from(self.open) >= self.slots.len()
    }

    /// Whether this level has just been opened.
    pub(crate) fn is_opening(&self) -> bool {
        NESTING.is_set() && self.is_new && self.is_innermost()
    }

    pub(crate) fn is_closing(&self) -> bool {
        let Transition::Leaving(goal) = self.transition else { return false };
        NESTING.is_set()
            && !self.is_in_dialog()
            && goal.max(Goal::Depth(0)) < Goal::Depth(self.entered)
    }

    pub(crate) fn is_leaving(&self) -> bool {
        matches!(self.transition, Transition::Leaving(_))
    }

    pub(crate) fn is_staying(&self) -> bool {
        self.transition == Transition::Staying
    }

    fn level(&self, depth: u8) -> Option<&Level> {
        match self.slots.get(usize::from(depth)) {
            Some(Slot::Level(level)) if depth < self.depth() => Some(level),
            _ => None,
        }
    }

    fn level_mut(&mut self, depth: u8) -> Option<&mut Level> {
        match self.slots.get_mut(usize::from(depth)) {
            Some(Slot::Level(level)) if NESTING.is_set() => Some(level),
            _ => None,
        }
    }

    /// The control that leads on from this level, unless it is the innermost.
    pub(crate) fn opener(&self) -> Option<&Identity> {
        Some(self.level(self.entered)?.opener.identity())
    }

    /// The page that this level was on when it led further, unless it is the innermost.
    pub(crate) fn page(&self) -> Option<u8> {
        Some(self.level(self.entered).filter(|_| !self.is_in_dialog())?.page)
    }

    pub(crate) fn hash_openers(&self, digest: &mut Digest) {
        (0..self.depth())
            .for_each(|depth| self.level(depth).map(|it| it.opener.identity()).hash(digest));
    }

    /// For each open level, a fingerprint of the controls that lead to it.
    pub(crate) fn fingerprints(&self) -> impl Iterator<Item = u32> {
        (0..self.depth()).scan(Digest::SEED, |digest, depth| {
            self.level(depth)?.opener.identity().hash(digest);
            Some(digest.0)
        })
    }

    /// The slots of the levels that are not open.
    pub(crate) fn spare(&mut self) -> Table<'_, Level> {
        Table(self.slots.get_mut(usize::from(self.open)..).unwrap_or_default())
    }
}

/// Going through the levels.
impl Path {
    pub(crate) fn begin_pass(&mut self) {
        if NESTING.is_set() {
            self.stand_at(0);
        }
    }

    fn stand_at(&mut self, depth: u8) {
        self.entered = depth;
        self.standing =
            if depth == self.open { Standing::Innermost } else { Standing::BeforeOpener };
    }

    /// Whether the path leads through this control, for a pass that draws.
    pub(crate) fn leads_through(&self, control: &Control, door: Door) -> bool {
        let level = self.level(self.entered).filter(|_| self.is_before_opener());
        level.is_some_and(|level| level.door == door && level.opener.is(control))
    }

    /// The same for an input pass, which also checks that it is still the control that opened it.
    pub(crate) fn meet(
        &mut self,
        control: &Control,
        door: Door,
        label: Label,
        facts: Opener,
    ) -> bool {
        let Some(level) = self.level_mut(self.entered).filter(|level| level.door == door) else {
            return false;
        };
        if facts.is_enabled {
            level.opener.offer(control);
        }
        let (is_strict, can_wait) = (matches!(door, Door::Pin | Door::PinScreen), facts.can_wait);
        let evidence = Evidence { label, has_same_value: true, is_strict, can_wait };
        let is_open =
            level.opener.meet(control, &evidence) == Meeting::Own && self.is_before_opener();
        // One that has been disabled is left in the usual way, so that an edit in it is cancelled.
        if is_open && !facts.is_enabled && self.is_staying() {
            self.transition = Transition::Asked(Goal::Depth(self.entered));
        }
        is_open
    }

    pub(crate) fn enter(&mut self) {
        self.stand_at(self.entered.saturating_add(1));
    }

    pub(crate) fn leave(&mut self) {
        (self.entered, self.standing) = (self.entered.saturating_sub(1), Standing::AfterOpener);
    }

    /// Runs into the body of a dialog, and returns what [`leave_dialog`](Self::leave_dialog) takes.
    pub(crate) fn enter_dialog(&mut self) -> Outside {
        NESTING.set();
        if self.open == 0 {
            self.stand_at(0);
        }
        Outside(core::mem::replace(&mut self.standing, Standing::InDialog))
    }

    pub(crate) fn leave_dialog(&mut self, outside: Outside) {
        self.standing = outside.0;
    }

    /// At the end of a level in an input pass, decides whether what is open from it stays open.
    pub(crate) fn check_opener(&mut self, siblings: u16) {
        let (depth, was_entered) = (self.entered, self.is_past_opener());
        let Some(level) = self.level_mut(depth) else { return };
        let mut verdict = level.opener.conclude(siblings);
        if verdict == Verdict::Lost && level.opener.find_lookalike() {
            verdict = Verdict::Ended;
        }
        level.opener.begin_pass();
        let goal = Goal::Depth(depth);
        self.transition = match (verdict, self.transition) {
            (Verdict::Same, _) if was_entered => return,
            (Verdict::Confirmed, transition) => transition,
            (Verdict::Same | Verdict::Lost, _) | (_, Transition::Leaving(_)) => {
                return self.upset = Some(Upset::CutAt(depth));
            }
            (_, Transition::Asked(asked) | Transition::Checking(asked)) => {
                Transition::Asked(asked.min(goal))
            }
            _ => Transition::Asked(goal),
        };
        self.upset = self.upset.or(Some(Upset::Delayed));
    }
}

/// What the caller knows of a control that may lead further.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Opener {
    pub(crate) is_enabled: bool,
    /// See [`Evidence::can_wait`].
    pub(crate) can_wait: bool,
}

/// Where a pass stood before a dialog.
pub(crate) struct Outside(Standing);

/// Opening and leaving.
impl Path {
    /// Opens a level from this control, at the end of the pass. It takes the first spare slot.
    pub(crate) fn open(&mut self, control: &Control, door: Door, label: Label, here: Resume) {
        if door.has_glass() {
            SCREENS.set();
        }
        if let Some(slot) = self.slots.get_mut(usize::from(self.open)).filter(|_| NESTING.is_set())
        {
            let Resume { bookmark, column, scroll, page } = here;
            let opener = Anchor::new(control, label);
            *slot = Slot::Level(Level { opener, door, page, column, scroll, bookmark });
            self.transition = Transition::Opening;
        }
    }

    pub(crate) fn go_back(&mut self) {
        let from = match self.transition {
            Transition::Staying | Transition::Opening => self.depth(),
            Transition::Asked(Goal::Depth(depth)) => depth,
            // A condition that asks to go back holds until the level is left.
            _ => return,
        };
        self.transition = Transition::Asked(Goal::Depth(from.saturating_sub(1)));
    }

    pub(crate) fn go_home(&mut self) {
        match &mut self.transition {
            Transition::Checking(Goal::Depth(_)) | Transition::Leaving(Goal::Depth(_))
                if NESTING.is_set() && self.open > 0 =>
            {
                self.goes_home_next = true;
            }
            Transition::Checking(goal) | Transition::Leaving(goal) => *goal = Goal::Home,
            transition => *transition = Transition::Asked(Goal::Home),
        }
    }

    /// Deals with a pass that did not reach the innermost level as it was, if this was one.
    pub(crate) fn recover(&mut self) -> Option<Change> {
        if !NESTING.is_set() {
            return None;
        }
        let mut change = Change::None;
        if let Upset::CutAt(depth) = self.upset.take()? {
            (change, self.is_new) = (self.return_to(depth), false);
            if self.transition == Transition::Opening {
                self.transition = Transition::Staying;
            }
        }
        // What is left has heard that it closes, and must not hear it again.
        if let Transition::Leaving(goal) = self.transition
            && goal < Goal::Depth(self.open)
        {
            change = self.reach(goal);
        }
        Some(change)
    }

    /// Takes the next step of a transition. `siblings` are those of the focused control.
    pub(crate) fn conclude(&mut self, is_editing: bool, siblings: u16) -> Option<Change> {
        let was_new = NESTING.is_set() && core::mem::take(&mut self.is_new);
        let has_listeners = is_editing || self.depth() > 0;
        self.transition = match self.transition {
            // What a level does when it opens belongs in the same frame.
            Transition::Staying => return was_new.then_some(Change::None),
            Transition::Opening => return Some(self.push(siblings)),
            Transition::Asked(goal) if has_listeners => Transition::Checking(goal),
            Transition::Checking(goal) if has_listeners => Transition::Leaving(goal),
            Transition::Asked(goal) | Transition::Checking(goal) | Transition::Leaving(goal) => {
                return Some(self.reach(goal));
            }
        };
        Some(Change::None)
    }

    fn push(&mut self, siblings: u16) -> Change {
        self.transition = Transition::Staying;
        let Some(level) = self.level_mut(self.open) else { return Change::None };
        level.opener.count_siblings(siblings);
        level.opener.begin_pass();
        self.set_depth(self.open.saturating_add(1));
        self.is_new = true;
        Change::Start
    }

    fn reach(&mut self, goal: Goal) -> Change {
        let goes_home = NESTING.is_set() && core::mem::take(&mut self.goes_home_next);
        self.transition =
            if goes_home { Transition::Checking(Goal::Home) } else { Transition::Staying };
        match goal {
            Goal::Depth(depth) => self.return_to(depth),
            Goal::Home => {
                self.set_depth(0);
                Change::Start
            }
        }
    }

    fn return_to(&mut self, depth: u8) -> Change {
        let Some(&Level { bookmark, column, scroll, page, .. }) = self.level(depth) else {
            return Change::None;
        };
        self.set_depth(depth);
        Change::Return(Resume { bookmark, column, scroll, page })
    }

    fn set_depth(&mut self, depth: u8) {
        if NESTING.is_set() {
            self.open = depth;
            let is_screen = |depth: &u8| self.level(*depth).is_some_and(|it| it.door.has_glass());
            self.first_visible = (0..depth).rfind(is_screen).map_or(0, |depth| depth + 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::identity::tests::siblings;
    use super::*;
    use crate::engine::focus::Focus;
    use crate::layout::Scroll;

    fn opened(doors: &[Door]) -> Path<[Slot<Level>; 3]> {
        let mut path = Path::HOME;
        path.allow_levels();
        let (shared, here): (&mut Path, _) =
            (&mut path, Resume::new(Focus::NEW.bookmark(), 0, Scroll::NEW.mark(), 0));
        for &door in doors {
            shared.open(&siblings::<1>()[0], door, Label::of(""), here);
            assert!(matches!(shared.conclude(false, 1), Some(Change::Start)));
        }
        path
    }

    /// What a question gives in each level of one pass.
    fn in_each(path: &mut Path, ask: fn(&Path) -> bool) -> [bool; 3] {
        path.begin_pass();
        [(); 3].map(|()| (ask(path), path.enter()).0)
    }

    #[test]
    fn a_screen_covers_the_levels_before_it_and_a_submenu_does_not() {
        let mut path = opened(&[Door::Screen, Door::Submenu]);
        assert_eq!(in_each(&mut path, Path::is_visible), [false, true, true]);
    }

    #[test]
    fn the_levels_that_are_left_close_in_exactly_one_pass() {
        let path: &mut Path = &mut opened(&[Door::Submenu, Door::Submenu]);
        path.go_back();
        let passes = [(); 4].map(|()| (in_each(path, Path::is_closing), path.conclude(false, 1)).0);
        assert_eq!(passes.iter().filter(|closing| **closing == [false, false, true]).count(), 1);
        assert_eq!((passes.as_flattened().iter().filter(|it| **it).count(), path.depth()), (1, 1));
    }

    #[test]
    fn a_level_whose_opener_is_not_met_is_cut_off() {
        let path: &mut Path = &mut opened(&[Door::Pin, Door::Submenu]);
        path.begin_pass();
        path.check_opener(0);
        assert!(matches!(path.recover(), Some(Change::Return(_))));
        assert_eq!(path.depth(), 0);
    }
}
