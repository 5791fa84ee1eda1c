//! The wiring and the main loop that monoui's images share.

#![no_std]

pub mod heat_pump;
pub mod list;
pub mod nest;
pub mod readme;

use core::hint::black_box;

use embedded_hal::digital::ErrorKind;
use monoui::input::Input;
use monoui::{Event, Panel, Theme, Ui};
use monoui_drivers::bus::Port;
use monoui_drivers::st7565;
use probe::register::{DATA, RESET, RS};
use probe::{Cue, Delay, Pin, Spi};

/// For a menu with no submenu and no text editor, on a character module.
pub const CELL_PANEL: Panel<0, 0> = Panel::with_limits();
/// The same on a graphic module, for labels in ASCII.
pub const DOT_PANEL: Panel<0, 0> = Panel::with_limits().with_theme(&Theme::ASCII);

/// The data lines of a parallel bus, on one GPIO register.
pub struct Data<const LINES: u8>;

impl<const LINES: u8> Port for Data<LINES> {
    const LINES: u8 = LINES;

    fn write(&mut self, bits: u8) -> Result<(), ErrorKind> {
        probe::write::<DATA, u8>(bits << (8 - LINES));
        Ok(())
    }
}

/// The bus of an ST7565P.
#[inline(always)]
pub fn spi() -> st7565::Spi<Spi, Pin<RS>, Delay, Pin<RESET>> {
    st7565::Spi::new(Spi, Pin, Delay).with_reset(Pin)
}

/// The key of a cue. The compiler cannot tell which events occur, so it keeps the code for all.
#[inline(always)]
pub fn event(cue: Cue) -> Option<Event> {
    let event = match cue {
        Cue::Up => Event::Up,
        Cue::Down => Event::Down,
        Cue::Enter => Event::Enter,
        Cue::Back => Event::Back,
        Cue::End | Cue::Nothing | Cue::Change => return None,
    };
    Some(black_box(event))
}

/// The key of a cue as an input. It has no pins, so that only the panel's share is measured.
pub struct Key(pub Option<Event>);

impl Input for Key {
    fn poll(&mut self, _now_ms: u32) -> Option<Event> {
        self.0.take()
    }

    fn wake_in(&self, _now_ms: u32) -> Option<u32> {
        None
    }
}

/// Gives a panel the key of a cue, if there is one.
#[inline(always)]
pub fn handle<const DEPTH: usize, const TEXT: usize>(
    panel: &mut Panel<DEPTH, TEXT>,
    key: Option<Event>,
    now_ms: u32,
    screen: impl FnMut(&mut Ui),
) {
    if let Some(event) = key {
        panel.handle(event, now_ms, screen);
    }
}

/// An image whose main loop shows `$screen` on `$lcd`. `$change` is the application's own change.
#[macro_export]
macro_rules! image {
    ($lcd:expr, $panel:expr, $state:expr, $screen:path, $change:expr) => {
        $crate::image!($lcd, $panel, $state, $screen, $change, $crate::handle);
    };
    ($lcd:expr, $panel:expr, $state:expr, $screen:path, $change:expr, $give_key:path) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            let mut lcd = $lcd;
            let mut panel = $panel;
            let mut state = $state;
            let owned = size_of_val(&lcd) + size_of_val(&panel) + size_of_val(&state);
            let mut script = probe::Script::start(owned);
            loop {
                let (cue, now) = (script.next_cue(), probe::now_ms());
                if cue == probe::Cue::Change {
                    ($change)(&mut state);
                }
                let mut screen = |ui: &mut monoui::Ui| $screen(ui, &mut state);
                $give_key(&mut panel, $crate::event(cue), now, &mut screen);
                // After an error, the next call sends again.
                lcd.show(panel.view(now, &mut screen)).ok();
            }
        }
    };
}

/// An image of the reference menu.
#[macro_export]
macro_rules! reference_image {
    ($lcd:expr, $panel:expr) => {
        use monoui_demo::reference::{Settings, screen};

        $crate::image!($lcd, $panel, Settings::DEFAULT, screen, |settings: &mut Settings| {
            settings.temperature = 185
        });
    };
}

/// An image of the heat pump, on a panel with every default.
#[macro_export]
macro_rules! heat_pump_image {
    ($lcd:expr) => {
        use $crate::heat_pump::{Pump, screen};

        $crate::image!($lcd, monoui::Panel::new(), Pump::DEFAULT, screen, Pump::change);
    };
}
