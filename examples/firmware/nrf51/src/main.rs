//! The oven on QEMU's micro:bit, with one of three modules on its GPIO pins.
//!
//! The serial port stands in for the keys and the clock, since QEMU has no buttons and its time is
//! not real. The first character chooses the module:
//!
//! | | Module | P0.0 to 7 | P0.8 | P0.9 | P0.10 to 12 | P0.13 |
//! |---|---|---|---|---|---|---|
//! | `1` | `g1906`, three SBN0064G | D0 to D7 | RS | E | /CS1 to /CS3 | /RST |
//! | `2` | `cg12864b`, ST7565P on the 8080 bus | D0 to D7 | A0 | /WR | /CS1 | /RES |
//! | `3` | `char20x4`, ST7066 on the 4-bit bus | D4 to D7, from P0.4 | RS | E | | |
//!
//! After it, `u d l r e b` are Up, Down, Left, Right, Enter and Back, `+` and `-` turn the knob,
//! `.` is a second, and `q` resets. P0.14 is high from the end of a frame until the next character.

#![no_std]
#![no_main]

use embedded_hal::digital::OutputPin;
use embedded_io::Read;
use monoui::input::EventQueue;
use monoui::{Event, Panel, Ui, View};
use monoui_demo::oven::{self, Oven};
use monoui_drivers::{Error, Sbn0064, St7066, St7565, presets, sbn0064, st7066, st7565};
use nrf51_hal::gpio::{Disconnected, Level, Output, Pin, PushPull, p0};
use nrf51_hal::uart::Uart;
use nrf51_hal::{Timer, pac};
use oven_nrf51::{Screen, serial};

const CHAR20X4: st7066::Module<20, 4> =
    st7066::Module { glyphs: oven::GLYPHS, ..presets::CHAR20X4 };

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = pac::Peripherals::take().unwrap();
    let p = p0::Parts::new(board.GPIO);
    let serial = serial(board.UART0, p.p0_24, p.p0_25);
    let mut console = Console { serial, frame_done: low(p.p0_14) };
    let delay = Timer::new(board.TIMER0);

    let [d0, d1, d2, d3] = [low(p.p0_00), low(p.p0_01), low(p.p0_02), low(p.p0_03)];
    let [d4, d5, d6, d7] = [low(p.p0_04), low(p.p0_05), low(p.p0_06), low(p.p0_07)];
    let rs = low(p.p0_08);
    match console.read() {
        b'1' => {
            let selects = [high(p.p0_10), high(p.p0_11), high(p.p0_12)];
            let data = [d0, d1, d2, d3, d4, d5, d6, d7];
            let bus = sbn0064::Parallel::new(data, rs, low(p.p0_09), selects, delay);
            let mut lcd = Sbn0064::new(presets::G1906, bus.with_reset(high(p.p0_13)));
            console.run(&mut |view| lcd.show(view));
        }
        b'2' => {
            let data = [d0, d1, d2, d3, d4, d5, d6, d7];
            let bus = st7565::Parallel::intel_8080(data, rs, high(p.p0_09), high(p.p0_10), delay);
            let mut lcd = St7565::new(presets::CG12864B, bus.with_reset(high(p.p0_13)));
            console.run(&mut |view| lcd.show(view));
        }
        b'3' => {
            let bus = st7066::Parallel::new([d4, d5, d6, d7], rs, [low(p.p0_09)], delay);
            let mut lcd = St7066::new(CHAR20X4, bus);
            console.run(&mut |view| lcd.show(view));
        }
        _ => {}
    }
    cortex_m::peripheral::SCB::sys_reset()
}

type Line = Pin<Output<PushPull>>;

fn low(pin: impl Into<Pin<Disconnected>>) -> Line {
    pin.into().into_push_pull_output(Level::Low)
}

fn high(pin: impl Into<Pin<Disconnected>>) -> Line {
    pin.into().into_push_pull_output(Level::High)
}

struct Console {
    serial: Uart<pac::UART0>,
    frame_done: Line,
}

impl Console {
    fn read(&mut self) -> u8 {
        let mut byte = [0];
        let Ok(_) = self.serial.read(&mut byte);
        byte[0]
    }

    /// Runs the oven until `q`.
    fn run(&mut self, show: &mut dyn FnMut(View<Screen>) -> Result<(), Error>) {
        let (mut panel, mut oven): (Panel, _) = (oven::PANEL, Oven::default());
        let (mut now, keys) = (0_u32, EventQueue::<1>::new());
        loop {
            oven.tick(now);
            let mut screen = |ui: &mut Ui| oven::screen(ui, &mut oven);
            panel.poll(&mut &keys, now, &mut screen);
            let Ok(()) =
                self.frame_done.set_state(show(panel.view(now, &mut screen)).is_ok().into());
            // This clock stands still, so only a poll can tell that the next key came after the frame.
            panel.poll(&mut &keys, now, &mut screen);
            let character = self.read();
            let Ok(()) = self.frame_done.set_low();
            if let Some(event) = key(character) {
                keys.push(event).ok();
            }
            match character {
                b'.' => now = now.wrapping_add(1000),
                b'q' => return,
                _ => {}
            }
        }
    }
}

fn key(character: u8) -> Option<Event> {
    Some(match character {
        b'u' => Event::Up,
        b'd' => Event::Down,
        b'l' => Event::Left,
        b'r' => Event::Right,
        b'e' => Event::Enter,
        b'b' => Event::Back,
        b'+' => Event::CLOCKWISE,
        b'-' => Event::COUNTER_CLOCKWISE,
        _ => return None,
    })
}
