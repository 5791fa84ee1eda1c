//! The open submenus and screens, and where a pass stands among them.

mod transition;

use core::hash::Hash;

pub(crate) use self::transition::{Change, Resume};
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
    interruption: Option<Interruption>,
    slots: Slots,
}

/// What is kept of a level while another is open from it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    opening_control: Anchor,
    kind: LevelKind,
    page: u8,
    column: u8,
    scroll: ScrollMark,
    bookmark: Bookmark,
}

/// What sort of control opened a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LevelKind {
    /// The level has the area of its menu.
    Submenu,
    /// The same, after the right PIN.
    Pin,
    /// The level has the whole glass.
    Screen,
    /// The same, after the right PIN.
    PinScreen,
}

impl LevelKind {
    fn has_glass(self) -> bool {
        matches!(self, Self::Screen | Self::PinScreen)
    }
}

/// Where a pass is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Standing {
    Innermost,
    /// In a level from which another is open, before the control that leads there.
    BeforeOpeningControl,
    AfterOpeningControl,
    /// In the body of a dialog, which is in no level and can open none.
    InDialog,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Transition {
    Staying,
    /// The slot after the open levels has the opening control.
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
enum Interruption {
    /// An opening control had to be checked first.
    Delayed,
    /// The opening control of the level at this depth is gone.
    CutAt(u8),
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
        interruption: None,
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

    pub(crate) fn is_before_opening_control(&self) -> bool {
        self.standing == Standing::BeforeOpeningControl && NESTING.is_set()
    }

    pub(crate) fn is_in_dialog(&self) -> bool {
        self.standing == Standing::InDialog && NESTING.is_set()
    }

    /// Whether this level has had the control that leads further, or is a dialog.
    pub(crate) fn is_past_opening_control(&self) -> bool {
        matches!(self.standing, Standing::AfterOpeningControl | Standing::InDialog)
            && NESTING.is_set()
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
    pub(crate) fn opening_control(&self) -> Option<&Identity> {
        Some(self.level(self.entered)?.opening_control.identity())
    }

    /// The page that this level was on when it led further, unless it is the innermost.
    pub(crate) fn page(&self) -> Option<u8> {
        Some(self.level(self.entered).filter(|_| !self.is_in_dialog())?.page)
    }

    pub(crate) fn hash_opening_controls(&self, digest: &mut Digest) {
        (0..self.depth()).for_each(|depth| {
            self.level(depth).map(|it| it.opening_control.identity()).hash(digest)
        });
    }

    /// For each open level, a fingerprint of the controls that lead to it.
    pub(crate) fn fingerprints(&self) -> impl Iterator<Item = u32> {
        (0..self.depth()).scan(Digest::SEED, |digest, depth| {
            self.level(depth)?.opening_control.identity().hash(digest);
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
            if depth == self.open { Standing::Innermost } else { Standing::BeforeOpeningControl };
    }

    /// Whether the path leads through this control, for a pass that draws.
    pub(crate) fn leads_through(&self, control: &Control, kind: LevelKind) -> bool {
        let level = self.level(self.entered).filter(|_| self.is_before_opening_control());
        level.is_some_and(|level| level.kind == kind && level.opening_control.is(control))
    }

    /// The same for an input pass, which also checks that it is still the control that opened it.
    pub(crate) fn meet(
        &mut self,
        control: &Control,
        kind: LevelKind,
        label: Label,
        facts: ControlFacts,
    ) -> bool {
        let Some(level) = self.level_mut(self.entered).filter(|level| level.kind == kind) else {
            return false;
        };
        if facts.is_enabled {
            level.opening_control.offer(control);
        }
        let (is_strict, can_wait) =
            (matches!(kind, LevelKind::Pin | LevelKind::PinScreen), facts.can_wait);
        let evidence = Evidence { label, has_same_value: true, is_strict, can_wait };
        let is_open = level.opening_control.meet(control, &evidence) == Meeting::Own
            && self.is_before_opening_control();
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
        (self.entered, self.standing) =
            (self.entered.saturating_sub(1), Standing::AfterOpeningControl);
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
    pub(crate) fn check_opening_control(&mut self, siblings: u16) {
        let (depth, was_entered) = (self.entered, self.is_past_opening_control());
        let Some(level) = self.level_mut(depth) else { return };
        let mut verdict = level.opening_control.conclude(siblings);
        if verdict == Verdict::Lost && level.opening_control.find_lookalike() {
            verdict = Verdict::Ended;
        }
        level.opening_control.begin_pass();
        let goal = Goal::Depth(depth);
        self.transition = match (verdict, self.transition) {
            (Verdict::Same, _) if was_entered => return,
            (Verdict::Confirmed, transition) => transition,
            (Verdict::Same | Verdict::Lost, _) | (_, Transition::Leaving(_)) => {
                return self.interruption = Some(Interruption::CutAt(depth));
            }
            (_, Transition::Asked(asked) | Transition::Checking(asked)) => {
                Transition::Asked(asked.min(goal))
            }
            _ => Transition::Asked(goal),
        };
        self.interruption = self.interruption.or(Some(Interruption::Delayed));
    }
}

/// What the caller knows of a control that may lead further.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ControlFacts {
    pub(crate) is_enabled: bool,
    /// See [`Evidence::can_wait`].
    pub(crate) can_wait: bool,
}

/// Where a pass stood before a dialog.
pub(crate) struct Outside(Standing);

#[cfg(test)]
mod tests {
    use super::super::identity::tests::siblings;
    use super::*;
    use crate::engine::focus::Focus;
    use crate::layout::Scroll;

    fn opened(kinds: &[LevelKind]) -> Path<[Slot<Level>; 3]> {
        let mut path = Path::HOME;
        path.allow_levels();
        let (shared, here): (&mut Path, _) =
            (&mut path, Resume::new(Focus::NEW.bookmark(), 0, Scroll::NEW.mark(), 0));
        for &kind in kinds {
            shared.open(&siblings::<1>()[0], kind, Label::of(""), here);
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
        let mut path = opened(&[LevelKind::Screen, LevelKind::Submenu]);
        assert_eq!(in_each(&mut path, Path::is_visible), [false, true, true]);
    }

    #[test]
    fn the_levels_that_are_left_close_in_exactly_one_pass() {
        let path: &mut Path = &mut opened(&[LevelKind::Submenu, LevelKind::Submenu]);
        path.go_back();
        let passes = [(); 4].map(|()| (in_each(path, Path::is_closing), path.conclude(false, 1)).0);
        assert_eq!(passes.iter().filter(|closing| **closing == [false, false, true]).count(), 1);
        assert_eq!((passes.as_flattened().iter().filter(|it| **it).count(), path.depth()), (1, 1));
    }

    #[test]
    fn a_level_whose_opening_control_is_not_met_is_cut_off() {
        let path: &mut Path = &mut opened(&[LevelKind::Pin, LevelKind::Submenu]);
        path.begin_pass();
        path.check_opening_control(0);
        assert!(matches!(path.recover(), Some(Change::Return(_))));
        assert_eq!(path.depth(), 0);
    }
}
