//! `heat-pump-polled` with a mirror beside its display, and a PC that watches.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_io::{ErrorType, Read, ReadReady, Write, WriteReady};
use monoui::{Panel, Ui};
use monoui_drivers::{St7565, presets};
use monoui_images::heat_pump::{Pump, screen};
use monoui_images::{Key, event, spi};
use monoui_mirror::{Access, DotMirror};

/// All that arrives: a PC's first request. The image's clock stands still, so the PC never leaves.
const REQUEST: [u8; 27] = [
    0x00, 0x04, 0x52, 0x01, 0x01, 0x02, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x05, 0xFF, 0xFF,
    0xFF, 0xFF, 0x01, 0x01, 0x01, 0x05, 0x8C, 0x61, 0x20, 0x1C, 0x00,
];

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = St7565::new(presets::CG12864B, spi());
    let (mut panel, mut pump) = (Panel::new(), Pump::DEFAULT);
    let mut mirror = DotMirror::<128, 8>::new(black_box(Access::Control));
    let mut serial = Serial { received: 0 };
    let owned = size_of_val(&lcd) + size_of_val(&panel) + size_of_val(&pump) + size_of_val(&mirror);
    let mut script = probe::Script::start(owned);
    loop {
        let (cue, now) = (script.next_cue(), probe::now_ms());
        if cue == probe::Cue::Change {
            pump.change();
        }
        let mut screen = |ui: &mut Ui| screen(ui, &mut pump);
        panel.poll(&mut (Key(event(cue)), &mut mirror), now, &mut screen);
        mirror.follow(&panel);
        let mut view = panel.view(now, &mut screen);
        lcd.show(&mut view).ok();
        mirror.show(&mut view, &mut serial, now);
        // The alarm would spoil the picture, which is checked.
        pump.fault |= !mirror.is_watched();
    }
}

/// The compiler cannot tell what it holds or when it is ready, so it keeps all of the mirror.
struct Serial {
    received: usize,
}

impl ErrorType for Serial {
    type Error = Infallible;
}

impl ReadReady for Serial {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(self.received) < REQUEST.len())
    }
}

impl Read for Serial {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        let ([first, ..], Some(&byte)) = (bytes, REQUEST.get(self.received)) else {
            return Ok(0);
        };
        (*first, self.received) = (black_box(byte), self.received + 1);
        Ok(1)
    }
}

impl WriteReady for Serial {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
    }
}

impl Write for Serial {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        let [byte, ..] = *bytes else { return Ok(0) };
        probe::write::<{ probe::register::SERIAL }, u8>(byte);
        Ok(1)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
