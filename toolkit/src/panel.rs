//! The state that outlives a call of the screen function, and the passes over that function.

mod polling;
mod survey;
mod view;

use core::ops::Range;

use heapless::String;

pub use view::View;

use crate::engine::Engine;
use crate::engine::path::{Level, Path};
use crate::frame::area::Area;
use crate::input::event::Event;
use crate::layout::Slot;
use crate::paint::{ChosenTheme, Metrics, Painter, Target, Theme};
use crate::ui::{MenuOptions, Screen, Ui};

/// All that the toolkit remembers: the path, the focus, the scroll and the edit in progress.
///
/// Let it [`poll`](Self::poll) the keys, or give it events with [`handle`](Self::handle), and give
/// a display its [`view`](Self::view). The time is any millisecond count, and may wrap.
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
/// Submenus and screens nest `DEPTH` deep, at 48 bytes a level, and the text editor holds `TEXT`
/// bytes. A row that needs more says so in place of its value. Each level that is not open keeps
/// the layout of four parts, and a screen with more parts than that takes longer to draw.
#[derive(Clone, Debug)]
pub struct Panel<const DEPTH: usize = 8, const TEXT: usize = 32> {
    menu_options: MenuOptions,
    theme: ChosenTheme,
    /// What the screen was last laid out for.
    glass: Area,
    last_theme: Option<&'static Theme>,
    engine: Engine<[Slot<Level>; DEPTH]>,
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
            menu_options: MenuOptions { wraps: false, has_back_rows: true },
            theme: ChosenTheme::DEFAULT,
            glass: Area::exact(0, 0, 0, 0),
            last_theme: None,
            engine: Engine::NEW,
            text: String::new(),
        }
    }

    /// Sets the fonts and the focus style of graphic modules.
    #[must_use]
    pub const fn with_theme(mut self, theme: &'static Theme) -> Self {
        self.theme = ChosenTheme::Named(theme);
        self
    }

    /// Makes the focus go round from the last row of a menu or a list of options to the first,
    /// where it would stop.
    #[must_use]
    pub const fn with_wrapping(mut self) -> Self {
        self.menu_options.wraps = true;
        self
    }

    /// Leaves out the Back row that ends every submenu, for a panel that has a Back key.
    #[must_use]
    pub const fn without_back_rows(mut self) -> Self {
        self.menu_options.has_back_rows = false;
        self
    }

    /// Lets the screen react to one event. The same events give the same state on every module.
    ///
    /// A bare event does not say when its press began, so prefer [`poll`](Self::poll) for keys.
    pub fn handle(&mut self, event: Event, now_ms: u32, mut screen: impl FnMut(&mut Ui)) {
        self.engine.hotkey.offer(event);
        let was_dark = self.catch_up(now_ms, &mut screen);
        if !self.engine.hotkey.withdraw() {
            self.react(event, was_dark, &mut screen);
        }
    }

    /// The screen as it is now, for a display to show.
    #[must_use = "a view does nothing until a display shows it"]
    pub fn view<F>(&mut self, now_ms: u32, mut screen: F) -> View<'_, F, DEPTH, TEXT>
    where
        F: FnMut(&mut Ui),
    {
        self.catch_up(now_ms, &mut screen);
        self.engine().note_shown();
        View::new(self, screen)
    }

    /// The milliseconds from the last shown view until the picture or the backlight changes by
    /// itself. With `None`, nothing changes until an event comes or the application's state does.
    pub const fn wake_in(&self) -> Option<u32> {
        self.engine.clock.wake_in()
    }

    /// Whether [`Ui::dim_after`] asks for the backlight to be off.
    pub const fn is_dimmed(&self) -> bool {
        self.engine.clock.is_dimmed()
    }

    /// Whether a row is being edited.
    pub const fn is_editing(&self) -> bool {
        self.engine.edit.is_open()
    }

    /// How many submenus and screens are open.
    pub fn depth(&self) -> usize {
        Path::depth(&self.engine.path).into()
    }

    fn engine(&mut self) -> &mut Engine {
        &mut self.engine
    }

    /// Takes in what the time and the application have done. Returns whether the backlight was off.
    fn catch_up(&mut self, now_ms: u32, screen: Screen) -> bool {
        let was_dark = self.engine.clock.is_dark();
        self.engine.clock.set_time(now_ms);
        self.engine.held_key.begin_call();
        self.settle(None, screen);
        self.engine().note_caught_up(was_dark)
    }

    /// Gives a settled screen an event. In the dark, that only turns the light on.
    fn react(&mut self, event: Event, is_dark: bool, screen: Screen) {
        if self.engine.contents.has_reader() && event.travel() != 0 {
            self.measure_reader(screen);
        }
        let had_dialog = self.engine().begin_event();
        self.settle((!is_dark).then_some(event), screen);
        if !had_dialog {
            self.engine.overlay.note_expected();
        }
    }

    fn settle(&mut self, event: Option<Event>, screen: Screen) {
        self.run(Target::Nowhere, 0..0, event, screen);
    }

    fn draw(&mut self, target: Target, rows: Range<i32>, screen: Screen) {
        self.run(target, rows, None, screen);
    }

    /// Runs the screen function for these rows of the glass, or without a target until it settles.
    // Out of line, so that the `Ui` is no part of the caller's stack frame.
    #[inline(never)]
    fn run(&mut self, target: Target, rows: Range<i32>, event: Option<Event>, screen: Screen) {
        let theme = self.last_theme.unwrap_or_else(|| self.theme.get());
        let height = (rows.end.min(self.glass.height()) - rows.start).max(0);
        let clip = Area::exact(0, rows.start, self.glass.width(), height);
        let painter = Painter::new(target.reborrowed(), Metrics::new(theme), clip);
        self.engine.path.allow_levels();
        Ui::new(&mut self.engine, self.menu_options, &mut self.text, painter, self.glass)
            .run(event, screen);
    }
}

impl<const DEPTH: usize, const TEXT: usize> Default for Panel<DEPTH, TEXT> {
    fn default() -> Self {
        Self::with_limits()
    }
}
