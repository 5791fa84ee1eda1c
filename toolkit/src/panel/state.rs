use crate::dialog::Dialog;
use crate::editors::Draft;
use crate::menu::Thumb;

/// A panel's memory, apart from the parts whose size the application chooses.
#[derive(Clone, Debug)]
// In this order the small fields are within reach of a Cortex-M0's short offsets.
#[repr(C)]
pub(crate) struct State {
    /// The innermost open menu or screen.
    pub(crate) level: Level,
    pub(crate) seek: Seek,
    /// Which way the focus is looking: 1 is down and -1 is up.
    pub(crate) direction: i8,
    /// A move that no menu could make, for the pages around it: ±1 down or up, and ±2 sideways.
    pub(crate) bump: i8,
    pub(crate) is_editing: bool,
    pub(crate) is_dimmed: bool,
    pub(crate) wraps: bool,
    pub(crate) has_back_rows: bool,
    pub(crate) activity: Activity,
    pub(crate) dialog: Dialog,
    pub(crate) edit: Edit,
    /// The rows of the open menu, or the greatest first line of a reader.
    pub(crate) count: u32,
    pub(crate) thumb: Thumb,
    pub(crate) now: u32,
    /// When the user last did something, or something last asked for their attention.
    active_at: u32,
    pub(crate) wake_in: u32,
    pub(crate) toast: &'static str,
    pub(crate) toast_at: u32,
    /// The keys of the rows that are still to be opened.
    pub(crate) route: &'static [u32],
}

/// One open menu or screen.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Level {
    /// Which line of the menu's window shows the focused row. Drawing brings it into range.
    pub(crate) line: u8,
    pub(crate) page: u8,
    /// What is open from here. In the innermost level, the list row that has the focus.
    pub(crate) opened: Opener,
    /// How many rows came from the focused row's call site, apart from lists.
    pub(crate) siblings: u16,
    /// The focused row is the `occurrence`th that comes from this call site.
    pub(crate) site: u32,
    pub(crate) occurrence: u32,
    /// Where that row was last seen, or the first line of a reader.
    pub(crate) index: u32,
}

/// Who opened the next level: a [`Door`] in the low two bits, and its own site above them.
///
/// A list's rows share a site, so this is what keeps a level from passing to another of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Opener(u16);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Door {
    /// The focused row, within the area of its menu.
    Submenu,
    /// The same, after the right PIN.
    Pin,
    /// The focused row, over the whole glass.
    ScreenRow,
    /// A call that is not a row, over the whole glass.
    Screen,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    /// The panel has not been told the time yet.
    Unborn,
    /// Nothing has happened since the start, or since it went home by itself.
    AtRest,
    InUse,
}

/// How to tell which row has the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Seek {
    /// By its call site.
    Known,
    /// By its index, after a move. The end of the menu wraps or bumps.
    Moved,
    /// By its index, or else the next in the same direction.
    Nearest,
    /// The same on the way back from the end of the menu.
    Returning,
    /// No row can take the focus.
    Nowhere,
}

/// The edit in progress, which is always that of the focused row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edit {
    pub(crate) draft: Draft,
    pub(crate) original: u32,
}

impl State {
    pub(super) const NEW: Self = Self {
        level: Level::NEW,
        seek: Seek::Nearest,
        direction: 1,
        bump: 0,
        is_editing: false,
        is_dimmed: false,
        wraps: false,
        has_back_rows: true,
        activity: Activity::Unborn,
        dialog: Dialog::NONE,
        edit: Edit { draft: Draft::new(0), original: 0 },
        count: 0,
        thumb: Thumb::UNKNOWN,
        now: 0,
        active_at: 0,
        wake_in: u32::MAX,
        toast: "",
        toast_at: 0,
        route: &[],
    };

    pub(super) fn set_time(&mut self, now: u32) {
        (self.now, self.wake_in) = (now, u32::MAX);
        if self.activity == Activity::Unborn {
            (self.activity, self.active_at) = (Activity::AtRest, now);
        }
    }

    pub(crate) fn idle_ms(&self) -> u32 {
        self.now.wrapping_sub(self.active_at)
    }

    /// Restarts the idle time and every animation that follows a key.
    pub(crate) fn touch(&mut self) {
        (self.active_at, self.activity, self.is_dimmed) = (self.now, Activity::InUse, false);
    }

    pub(crate) fn wake_within(&mut self, ms: u32) {
        self.wake_in = self.wake_in.min(ms);
    }

    /// Puts the focus on the first row.
    pub(crate) fn start_level(&mut self) {
        (self.level, self.seek, self.direction, self.count) = (Level::NEW, Seek::Nearest, 1, 0);
    }
}

impl Level {
    const NEW: Self =
        Self { line: 0, page: 0, opened: Opener(0), siblings: 0, site: 0, occurrence: 0, index: 0 };
}

impl Seek {
    /// Whether the focus is still on its way to a row.
    pub(crate) fn is_under_way(self) -> bool {
        !matches!(self, Self::Known | Self::Nowhere)
    }
}

impl Opener {
    pub(crate) fn new(door: Door, site: u32) -> Self {
        Self((site >> 16) as u16 & !3 | door as u16)
    }

    pub(crate) fn is_row(self) -> bool {
        self.0 & 3 != Door::Screen as u16
    }

    pub(crate) fn covers_glass(self) -> bool {
        self.0 & 3 >= Door::ScreenRow as u16
    }
}
