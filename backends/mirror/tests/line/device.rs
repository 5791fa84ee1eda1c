//! Firmware that shows the reference menu, behind a buffered port.

use std::collections::VecDeque;
use std::convert::Infallible;

use embedded_io::{ErrorType, Read, ReadReady, Write, WriteReady};
use monoui::input::{Input, Press};
use monoui::{Event, Panel, Ui};
use monoui_demo::reference::{self, Settings};
use monoui_mirror::{Access, CellMirror, DotMirror};

/// The bytes that the port's sender holds.
const ROOM: usize = 64;

/// It panics where a real port would block.
#[derive(Default)]
pub(crate) struct Port {
    pub(crate) received: VecDeque<u8>,
    pub(crate) unsent: VecDeque<u8>,
}

impl ErrorType for Port {
    type Error = Infallible;
}

impl ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(!self.received.is_empty())
    }
}

impl Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        assert!(bytes.len() <= self.received.len(), "the loop would wait for a byte");
        bytes.fill_with(|| self.received.pop_front().unwrap());
        Ok(bytes.len())
    }
}

impl WriteReady for Port {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(self.unsent.len() < ROOM)
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        assert!(self.unsent.len() + bytes.len() <= ROOM, "the loop would wait for room");
        self.unsent.extend(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        panic!("the loop would wait for the line")
    }
}

/// The glasses of a `cg12864b` and a `char20x4`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Dots,
    Cells,
}

enum AnyMirror {
    Dots(DotMirror<128, 8>),
    Cells(CellMirror<20, 4>),
}

pub(crate) struct Device {
    mirror: AnyMirror,
    panel: Panel,
    now_ms: u32,
    pub(crate) port: Port,
    pub(crate) settings: Settings,
    pub(crate) has_alarm: bool,
    /// Every key that the mirror has given to the panel.
    pub(crate) heard: Vec<Event>,
}

impl Device {
    pub(crate) fn new(kind: Kind) -> Self {
        Self {
            mirror: match kind {
                Kind::Dots => AnyMirror::Dots(DotMirror::new(Access::Control)),
                Kind::Cells => AnyMirror::Cells(CellMirror::new(Access::Control)),
            },
            panel: Panel::new(),
            // It wraps during most tests.
            now_ms: u32::MAX - 700,
            port: Port::default(),
            settings: Settings::DEFAULT,
            has_alarm: false,
            heard: Vec::new(),
        }
    }

    pub(crate) fn set_access(&mut self, access: Access) {
        match &mut self.mirror {
            AnyMirror::Dots(mirror) => mirror.set_access(access),
            AnyMirror::Cells(mirror) => mirror.set_access(access),
        }
    }

    /// One turn of the main loop, which takes a millisecond.
    pub(crate) fn turn(&mut self) {
        self.now_ms = self.now_ms.wrapping_add(1);
        let Self { mirror, panel, now_ms, port, settings, has_alarm, heard } = self;
        let mut screen = |ui: &mut Ui| {
            ui.alarm(has_alarm, 1, "Too hot", "Open the door.");
            reference::screen(ui, settings);
        };
        let input: &mut dyn Input = match mirror {
            AnyMirror::Dots(mirror) => mirror,
            AnyMirror::Cells(mirror) => mirror,
        };
        panel.poll(&mut Overheard(input, heard), *now_ms, &mut screen);
        match mirror {
            AnyMirror::Dots(mirror) => {
                mirror.follow(panel);
                mirror.show(panel.view(*now_ms, screen), port, *now_ms);
            }
            AnyMirror::Cells(mirror) => mirror.show(panel.view(*now_ms, screen), port, *now_ms),
        }
    }
}

struct Overheard<'a>(&'a mut dyn Input, &'a mut Vec<Event>);

impl Input for Overheard<'_> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        self.poll_press(now_ms).map(Press::event)
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        self.0.poll_press(now_ms).inspect(|press| self.1.push(press.event()))
    }

    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        self.0.wake_in(now_ms)
    }
}
