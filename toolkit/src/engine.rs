//! What a panel remembers, as small state machines. Each takes facts and returns decisions.
//!
//! None of them knows [`Ui`](crate::Ui) or draws. This file only says in which order they conclude
//! a pass, and what the decision of one means to the others.

pub(crate) mod anchor;
pub(crate) mod clock;
pub(crate) mod columns;
pub(crate) mod edit;
pub(crate) mod editor;
pub(crate) mod focus;
pub(crate) mod held_key;
pub(crate) mod hotkey;
pub(crate) mod identity;
pub(crate) mod numbering;
pub(crate) mod overlay;
pub(crate) mod pages;
pub(crate) mod path;
pub(crate) mod presses;
mod response;
pub(crate) mod route;
pub(crate) mod toast;
pub(crate) mod way_back;

pub use presses::Feedback;
pub use response::Response;

use core::hash::Hash;

use self::path::Level;
use self::toast::Toast;
use crate::engine::anchor::Label;
use crate::engine::clock::Clock;
use crate::engine::edit::Edit;
use crate::engine::focus::Focus;
use crate::engine::held_key::HeldKey;
use crate::engine::hotkey::Hotkey;
use crate::engine::identity::{Control, Identity};
use crate::engine::numbering::Numbering;
use crate::engine::overlay::Overlay;
use crate::engine::pages::Pages;
use crate::engine::path::{Change, LevelKind, Path, Resume};
use crate::engine::presses::Presses;
use crate::engine::route::Route;
use crate::engine::way_back::WayBack;
use crate::input::event::Event;
use crate::layout::{Contents, End, Plan, Scroll, Slot};
use crate::paint::Digest;

/// What an owner says at the end of a pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub(crate) enum Progress {
    Settled,
    /// The screen function has to run once more.
    Again,
}

impl Progress {
    pub(crate) fn again_if(is_needed: bool) -> Self {
        if is_needed { Self::Again } else { Self::Settled }
    }
}

impl core::ops::BitOrAssign for Progress {
    fn bitor_assign(&mut self, other: Self) {
        *self = Self::again_if(*self == Self::Again || other == Self::Again);
    }
}

/// The owners of all the state. `Slots` is an array in a panel. Everything else sees a slice, so
/// that one copy of the code serves every `DEPTH`.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Engine<Slots: ?Sized = [Slot<Level>]> {
    pub(crate) contents: Contents,
    pub(crate) numbering: Numbering,
    pub(crate) edit: Edit,
    pub(crate) focus: Focus,
    pub(crate) scroll: Scroll,
    pub(crate) clock: Clock,
    pub(crate) plan: Plan,
    pub(crate) pages: Pages,
    pub(crate) overlay: Overlay,
    pub(crate) toast: Toast,
    pub(crate) presses: Presses,
    pub(crate) way_back: WayBack,
    pub(crate) held_key: HeldKey,
    pub(crate) hotkey: Hotkey,
    pub(crate) route: Route,
    pub(crate) path: Path<Slots>,
}

impl<const DEPTH: usize> Engine<[Slot<Level>; DEPTH]> {
    // A function would build it on the stack, and then copy it into the panel.
    pub(crate) const NEW: Self = Self {
        focus: Focus::NEW,
        numbering: Numbering::NEW,
        edit: Edit::CLOSED,
        clock: Clock::NEW,
        scroll: Scroll::NEW,
        contents: Contents::EMPTY,
        plan: Plan::None,
        pages: Pages::NEW,
        route: Route::NONE,
        overlay: Overlay::NONE,
        toast: Toast::NONE,
        presses: Presses::NEW,
        way_back: WayBack::OPEN,
        held_key: HeldKey::NONE,
        hotkey: Hotkey::None,
        path: Path::HOME,
    };
}

impl Engine {
    pub(crate) fn begin_pass(&mut self) {
        self.path.begin_pass();
        self.begin_level();
        self.pages.begin_pass();
        self.overlay.begin_pass();
    }

    pub(crate) fn begin_level(&mut self) {
        self.focus.enter_level();
        self.numbering.rewind(0);
    }

    /// The focus index of the loose control at this place among the loose ones. The place after the
    /// last gives the number of all controls.
    pub(crate) fn loose_index(&self, place: u8) -> u32 {
        self.numbering.of_loose(place, self.scroll.line_count())
    }

    /// Comes before [`begin_pass`](Self::begin_pass) for a pass that may change the state.
    pub(crate) fn begin_input_pass(&mut self) {
        self.focus.begin_pass(self.edit.is_ending());
        self.contents.start_count();
        self.numbering = Numbering::NEW;
    }

    /// Whether the pass has reached a place that is on the glass, not under a screen or a dialog.
    pub(crate) fn is_visible(&self) -> bool {
        if self.overlay.has_glass() { self.path.is_in_dialog() } else { self.path.is_visible() }
    }

    /// The family whose turns are counted in the level that the pass is in: that of the control
    /// which leads to the next level, or else of the edited or the focused one.
    pub(crate) fn followed_family(&self) -> u32 {
        let remembered = self.path.opening_control().or(self.edit.identity());
        remembered.map_or(self.focus.family(), Identity::family)
    }

    /// Ends an input pass, given the event that nothing took and how many siblings the focused
    /// control has.
    pub(crate) fn conclude(&mut self, event: Option<Event>, siblings: u16) -> Progress {
        if let Some(change) = self.path.recover() {
            // The pass did not see the screen that is open, so it tells the others nothing.
            self.apply(change);
            self.route.forget_pass();
            return Progress::Again;
        }
        if let Some(event) = event.filter(|_| !self.overlay.has_glass()) {
            self.fall_back(event);
        }
        let mut progress = self.overlay.conclude();
        if progress == Progress::Again {
            self.clock.touch();
        }
        self.clock.conclude();
        progress |= self.focus.conclude(&mut self.scroll, &mut self.pages);
        progress |= self.edit.conclude(siblings);
        progress |= self.pages.conclude();
        progress |= self.conclude_route();
        progress |= self.route.conclude_miss();
        progress |= self.way_back.conclude();
        progress |= self.hotkey.conclude();
        // An edit that is looking for its row finds it only while its level is open.
        if self.edit.is_ending() && !self.path.is_leaving() {
            return Progress::Again;
        }
        if let Some(change) = self.path.conclude(self.edit.is_open(), siblings) {
            self.apply(change);
            progress = Progress::Again;
        }
        progress
    }

    /// What an event does when nothing on the screen took it.
    fn fall_back(&mut self, event: Event) {
        match event {
            Event::Home => self.path.go_home(),
            Event::Back | Event::Hold | Event::Left => self.go_back_for_user(),
            // A knob has no other way out of a screen with nothing to focus.
            Event::Enter if !self.focus.has_somewhere_to_be() => self.go_back_for_user(),
            _ => self.pages.move_past(event.travel()),
        }
    }

    /// Opens a level from this control of the innermost one.
    pub(crate) fn open(&mut self, control: &Control, kind: LevelKind, label: Label) {
        let (bookmark, column) = (self.focus.bookmark(), self.focus.columns().wanted());
        let here = Resume::new(bookmark, column, self.scroll.mark(), self.pages.current());
        self.path.open(control, kind, label, here);
        // The level takes a slot from the plan.
        self.plan.forget();
    }

    pub(crate) fn is_home(&self) -> bool {
        self.path.depth() == 0 && !self.edit.is_open() && self.pages.current() == 0
    }

    pub(crate) fn go_back(&mut self) {
        if self.path.depth() > 0 || self.edit.is_open() {
            self.path.go_back();
        }
    }

    pub(crate) fn go_back_for_user(&mut self) {
        if !self.way_back.take() {
            self.go_back();
        }
    }

    /// A route that found nothing on this page tries the next, and gives up after the last.
    fn conclude_route(&mut self) -> Progress {
        let is_waiting =
            !self.path.is_staying() || self.focus.is_searching() || self.edit.is_open();
        let (progress, is_stuck) = self.route.conclude(is_waiting);
        if !is_stuck {
            return progress;
        }
        let turns_pages = self.pages.are_in_view() && !self.route.is_for_focus();
        if !turns_pages || !self.pages.has_next() {
            self.route.give_up();
        }
        if !turns_pages {
            return progress;
        }
        self.pages.turn_for_route();
        self.start_at(End::Top);
        Progress::Again
    }

    /// Sends the focus to one end of a level or page that has just come up.
    pub(crate) fn start_at(&mut self, end: End) {
        self.focus.start_at(end);
        self.scroll.start_at(end);
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::None => return,
            Change::Start => {
                self.start_at(End::Top);
                self.pages.return_to(0);
            }
            Change::Return(resume) => {
                self.focus.return_to(resume.bookmark(), resume.column());
                self.scroll.return_to(resume.scroll());
                self.pages.return_to(resume.page());
            }
        }
        self.edit.abandon();
        self.plan.forget();
    }

    /// Comes after the passes that take in the time and the application's changes. Returns whether
    /// the backlight is off, or was off before those passes.
    pub(crate) fn note_caught_up(&mut self, was_dark: bool) -> bool {
        if self.presses.is_tracking() {
            self.presses.observe(self.scene());
            if was_dark && !self.clock.is_dark() {
                // A key that is down was pressed in the dark.
                self.presses.void_through(self.clock.now());
            }
        }
        was_dark || self.clock.is_dark()
    }

    /// Notes that a view is about to show what the last pass described.
    pub(crate) fn note_shown(&mut self) {
        self.overlay.note_seen();
        if self.presses.is_tracking() {
            self.presses.observe(self.scene());
            self.presses.note_shown(self.clock.now());
        }
    }

    /// Does what every event does, and returns whether a dialog has the glass.
    pub(crate) fn begin_event(&mut self) -> bool {
        self.clock.touch();
        if !self.overlay.has_glass() {
            self.toast.dismiss();
        }
        self.overlay.has_glass()
    }

    /// A fingerprint of what a key would act on.
    pub(crate) fn scene(&self) -> u32 {
        let mut digest = Digest::SEED;
        match self.overlay.scene() {
            Some(dialog) => dialog.hash(&mut digest),
            None => {
                (self.path.depth(), self.pages.current(), self.focus.scene(), self.edit.is_open())
                    .hash(&mut digest)
            }
        }
        self.path.hash_opening_controls(&mut digest);
        digest.0
    }
}
