//! A device and a PC on a line of 115,200 baud, with a virtual clock.

use std::collections::VecDeque;
use std::time::Duration;

use monoui::Event;
use monoui_demo::reference::{self, Settings};
use monoui_headless::unstable::Link;
use monoui_headless::{App, Harness};

use crate::device::{Device, Kind};

pub(crate) const BAUD: u32 = 115_200;
/// A byte takes ten bits.
const BYTES_A_MS: usize = BAUD as usize / 10 / 1000;

/// Takes a byte that is sent, and adds to what arrives.
pub(crate) type Fault = Box<dyn FnMut(u8, &mut VecDeque<u8>)>;

/// One direction of the line.
pub(crate) struct Wire {
    pub(crate) fault: Fault,
    pub(crate) sent: Vec<u8>,
    on_the_way: VecDeque<u8>,
}

impl Wire {
    fn new() -> Self {
        Self { fault: flawless(), sent: Vec::new(), on_the_way: VecDeque::new() }
    }

    /// Sends these bytes, and returns what arrives in this millisecond.
    fn carry(&mut self, bytes: impl IntoIterator<Item = u8>) -> Vec<u8> {
        for byte in bytes {
            self.sent.push(byte);
            (self.fault)(byte, &mut self.on_the_way);
        }
        self.on_the_way.drain(..BYTES_A_MS.min(self.on_the_way.len())).collect()
    }
}

pub(crate) fn flawless() -> Fault {
    Box::new(|byte, line| line.push_back(byte))
}

pub(crate) fn cut() -> Fault {
    Box::new(|_, _| {})
}

pub(crate) struct Bench {
    kind: Kind,
    pub(crate) device: Device,
    pub(crate) pc: Link,
    pub(crate) to_device: Wire,
    pub(crate) to_pc: Wire,
    now: Duration,
}

impl Bench {
    /// The PC has its first picture.
    pub(crate) fn new(kind: Kind) -> Self {
        let (device, pc) = (Device::new(kind), Link::new(1, BAUD));
        let (to_device, to_pc) = (Wire::new(), Wire::new());
        let mut bench = Self { kind, device, pc, to_device, to_pc, now: Duration::ZERO };
        bench.picture();
        bench
    }

    pub(crate) fn restart_device(&mut self) {
        self.device = Device::new(self.kind);
    }

    pub(crate) fn pass(&mut self, ms: u32) {
        for _ in 0..ms {
            self.now += Duration::from_millis(1);
            self.device.port.received.extend(self.to_device.carry(self.pc.request(self.now)));
            self.device.turn();
            let unsent = &mut self.device.port.unsent;
            self.pc.receive(&self.to_pc.carry(unsent.drain(..BYTES_A_MS.min(unsent.len()))));
        }
    }

    /// Returns the milliseconds that it took.
    #[track_caller]
    pub(crate) fn until(&mut self, holds: impl Fn(&Self) -> bool) -> u32 {
        for ms in 0..30_000 {
            if holds(self) {
                return ms;
            }
            self.pass(1);
        }
        panic!("it never came to that, with {:?}", self.pc.fault())
    }

    #[track_caller]
    pub(crate) fn press(&mut self, events: &[Event]) {
        events.iter().for_each(|&event| self.pc.press(event));
        self.until(|bench| !bench.pc.has_keys());
    }

    /// What the PC shows once it has caught up.
    #[track_caller]
    pub(crate) fn picture(&mut self) -> String {
        self.pc.refresh();
        self.until(|bench| bench.pc.is_fresh());
        self.shown()
    }

    pub(crate) fn shown(&self) -> String {
        self.pc.picture().map(ToString::to_string).unwrap_or_default()
    }

    /// What the module's glass shows after these keys, through the real driver.
    pub(crate) fn glass_after(&self, events: &[Event]) -> String {
        let module = match self.kind {
            Kind::Dots => "cg12864b",
            Kind::Cells => "char20x4",
        };
        let mut harness =
            Harness::new(&App::new("reference", Settings::DEFAULT, reference::screen), module);
        events.iter().for_each(|&event| _ = harness.press(event));
        harness.picture().to_string()
    }
}

/// Numbers that follow from a seed.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB) >> 33) as usize % limit
    }

    pub(crate) fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.below(256) as u8).collect()
    }
}
