//! The state that outlives a call of the screen function, and the passes over that function.

mod passes;
mod state;
mod view;

use heapless::{String, Vec};

pub(crate) use passes::Request;
pub(crate) use state::{Activity, Door, Edit, Level, Opener, Seek, State};
pub use view::View;

use crate::frame::area::Area;
use crate::in_use;
use crate::input::event::Event;
use crate::paint::{ChosenTheme, Metrics, Painter, Target, Theme};
use crate::ui::Ui;

/// All that the toolkit remembers: the path, the focus, the scroll and the edit in progress.
///
/// Give it events and the time with [`handle`](Self::handle), and give a display its
/// [`view`](Self::view). The time is any millisecond count, and may wrap.
///
/// ```
/// use monoui::{Event, Panel, Ui};
///
/// fn screen(ui: &mut Ui, fan: &mut bool) {
///     ui.menu("Settings", |ui| {
///         ui.toggle("Fan", fan);
///     });
/// }
///
/// let (mut panel, mut fan) = (Panel::new(), false);
/// panel.handle(Event::Enter, 0, |ui| screen(ui, &mut fan));
/// assert!(fan);
/// ```
///
/// Submenus and screens nest `DEPTH` deep, at 20 bytes a level, and the text editor holds `TEXT`
/// bytes. A row that needs more says so in place of its value.
#[derive(Clone, Debug)]
// In this order the small fields are within reach of a Cortex-M0's short offsets.
#[repr(C)]
pub struct Panel<const DEPTH: usize = 8, const TEXT: usize = 32> {
    state: State,
    theme: ChosenTheme,
    parents: Vec<Level, DEPTH>,
    text: String<TEXT>,
}

impl Panel {
    /// A panel with the default limits.
    pub const fn new() -> Self {
        Self::with_limits()
    }
}

impl<const DEPTH: usize, const TEXT: usize> Panel<DEPTH, TEXT> {
    /// A panel with other limits, such as `Panel::<2, 0>::with_limits()` to save RAM.
    pub const fn with_limits() -> Self {
        const { assert!(DEPTH < 255 && TEXT < 256, "DEPTH is at most 254, and TEXT at most 255") };
        Self {
            state: State::NEW,
            theme: ChosenTheme::DEFAULT,
            parents: Vec::new(),
            text: String::new(),
        }
    }

    /// Sets the fonts and the focus style of graphic modules.
    #[must_use]
    pub const fn with_theme(mut self, theme: &'static Theme) -> Self {
        self.theme = ChosenTheme::Named(theme);
        self
    }

    /// Makes the focus go round from the last row of a menu to the first, where it would stop.
    #[must_use]
    pub const fn with_wrapping(mut self) -> Self {
        self.state.wraps = true;
        self
    }

    /// Leaves out the Back row that ends every submenu, for a panel that has a Back key.
    #[must_use]
    pub const fn without_back_rows(mut self) -> Self {
        self.state.has_back_rows = false;
        self
    }

    /// Lets the screen react to one event. The same events give the same state on every module.
    pub fn handle(&mut self, event: Event, now_ms: u32, mut screen: impl FnMut(&mut Ui)) {
        self.update(Some(event), now_ms, &mut screen);
    }

    /// The screen as it is now, for a display to show.
    #[must_use = "a view does nothing until a display shows it"]
    pub fn view<F>(&mut self, now_ms: u32, mut screen: F) -> View<'_, F, DEPTH, TEXT>
    where
        F: FnMut(&mut Ui),
    {
        self.update(None, now_ms, &mut screen);
        self.state.dialog.note_shown();
        View::new(self, screen)
    }

    /// The milliseconds from the last shown view until the picture or the backlight changes by
    /// itself. With `None`, nothing changes until an event comes or the application's state does.
    pub const fn wake_in(&self) -> Option<u32> {
        if self.state.wake_in == u32::MAX { None } else { Some(self.state.wake_in) }
    }

    /// Whether [`Ui::dim_after`] asks for the backlight to be off.
    pub const fn is_dimmed(&self) -> bool {
        self.state.is_dimmed
    }

    /// Whether a row is being edited.
    pub const fn is_editing(&self) -> bool {
        self.state.is_editing
    }

    /// How many submenus and screens are open.
    pub fn depth(&self) -> usize {
        self.parents.len()
    }

    // Out of line, so that the `Ui` is no part of the caller's stack frame.
    #[inline(never)]
    fn update(&mut self, event: Option<Event>, now_ms: u32, screen: &mut dyn FnMut(&mut Ui)) {
        let was_dimmed = self.state.is_dimmed;
        self.state.set_time(now_ms);
        let painter = Painter::new(Target::Blind, Metrics::new(self.theme.get()), Area::default());
        let mut ui = self.ui(painter, Area::default());
        ui.settle(screen);
        if let Some(event) = event {
            ui.state.is_dimmed |= in_use::IDLE.is_set() && was_dimmed;
            ui.handle(event, screen);
        }
    }

    #[inline(always)]
    fn ui<'a>(&'a mut self, painter: Painter<'a>, glass: Area) -> Ui<'a> {
        if DEPTH > 0 {
            in_use::NESTING.set();
        }
        Ui::new(&mut self.state, &mut self.parents, &mut self.text, painter, glass)
    }
}

impl<const DEPTH: usize, const TEXT: usize> Default for Panel<DEPTH, TEXT> {
    fn default() -> Self {
        Self::with_limits()
    }
}
