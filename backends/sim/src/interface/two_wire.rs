//! The I2C port of an OLED controller.

use super::timing::TwoWireTiming;
use crate::controller::Chips;
use crate::monitor::Monitor;
use crate::wires::Wires;
use crate::{Pin, Place, Rule, TransferKind};

// The bits of a control byte.
const CONTINUATION: u8 = 0x80;
const DATA: u8 = 0x40;

/// What the next byte on the wire is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Expect {
    /// There is none before a start condition.
    Start,
    Address,
    Control,
    /// A command or data, and then another control byte.
    One,
    /// Commands or data until the transaction ends.
    Stream,
    /// The controller sends it.
    Reply,
    /// It is for another device.
    Foreign,
}

#[derive(Debug)]
pub(crate) struct TwoWire {
    timing: &'static TwoWireTiming,
    address: u8,
    expect: Expect,
    /// D/C of the last control byte. It also decides what a read returns.
    is_data: bool,
    shifted: u8,
    /// The clock pulses of this byte so far. The ninth is the acknowledge.
    clocks: u8,
    /// The byte that the controller is sending.
    reply: Option<u8>,
    pulls_sda_low: bool,
    /// The controller moved SDA at the last fall of SCL, which needs no hold time.
    moved_sda: bool,
    rose_at: Option<u64>,
    fell_at: Option<u64>,
    started_at: Option<u64>,
    stopped_at: Option<u64>,
}

impl TwoWire {
    pub(super) fn new(timing: &'static TwoWireTiming, address: u8) -> Self {
        Self {
            timing,
            address,
            expect: Expect::Start,
            is_data: false,
            shifted: 0,
            clocks: 0,
            reply: None,
            pulls_sda_low: false,
            moved_sda: false,
            rose_at: None,
            fell_at: None,
            started_at: None,
            stopped_at: None,
        }
    }

    pub(super) fn pulls_sda_low(&self) -> bool {
        self.pulls_sda_low
    }

    pub(super) fn changed(
        &mut self,
        pin: Pin,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        let (timing, place, now) = (self.timing, Place::Pin(pin), Some(monitor.now()));
        match (pin, wires.is_high(pin)) {
            (Pin::Rst, false) => self.begin(Expect::Start),
            (Pin::Sda, high) if wires.is_high(Pin::Scl) => {
                monitor.check(Rule::StartStop, place, self.rose_at, timing.condition);
                if high {
                    self.stopped_at = now;
                    self.begin(Expect::Start);
                } else {
                    monitor.check(Rule::StartStop, place, self.stopped_at, timing.bus_free);
                    self.started_at = now;
                    self.begin(Expect::Address);
                }
            }
            (Pin::Sda, _) if !self.moved_sda => {
                monitor.check(Rule::DataHold, place, self.fell_at, timing.data_hold);
            }
            (Pin::Scl, true) => {
                monitor.check(Rule::CycleTime, place, self.rose_at, timing.cycle);
                monitor.check(Rule::PulseGap, place, self.fell_at, timing.low);
                let sda_changed_at = wires.changed_at[Pin::Sda as usize];
                let sda = Place::Pin(Pin::Sda);
                monitor.check(Rule::DataSetup, sda, sda_changed_at, timing.data_setup);
                self.rose_at = now;
                self.rise(wires, chips, monitor);
            }
            (Pin::Scl, false) => {
                monitor.check(Rule::PulseWidth, place, self.rose_at, timing.high);
                monitor.check(Rule::StartStop, place, self.started_at, timing.condition);
                self.fell_at = now;
                self.fall(chips, monitor);
            }
            _ => {}
        }
    }

    /// An extra clock pulse. The controller is then one bit ahead, so the host misses its next
    /// acknowledge.
    pub(super) fn spike(&mut self, wires: &Wires, chips: &mut Chips) {
        let monitor = &mut Monitor::untimed();
        self.rise(wires, chips, monitor);
        self.fall(chips, monitor);
    }

    fn begin(&mut self, expect: Expect) {
        (self.expect, self.clocks, self.reply, self.pulls_sda_low) = (expect, 0, None, false);
    }

    fn rise(&mut self, wires: &Wires, chips: &mut Chips, monitor: &mut Monitor) {
        if self.expect == Expect::Start {
            return;
        }
        let high = wires.is_high(Pin::Sda) && !self.pulls_sda_low;
        self.shifted = self.shifted << 1 | u8::from(high);
        self.clocks += 1;
        match self.clocks {
            8 => self.take_byte(chips, monitor),
            // The host ends a read by not acknowledging.
            9 if self.reply.is_some() && high => self.expect = Expect::Foreign,
            _ => {}
        }
    }

    fn fall(&mut self, chips: &mut Chips, monitor: &Monitor) {
        if self.clocks >= 9 {
            let kind = TransferKind::new(true, self.is_data);
            self.reply = (self.expect == Expect::Reply).then(|| chips.get(0).output(monitor, kind));
            self.clocks = 0;
        }
        let pulls = match (self.reply, self.clocks) {
            (Some(byte), 0..8) => byte << self.clocks & 0x80 == 0,
            (None, 8) => self.expect != Expect::Foreign,
            _ => false,
        };
        self.moved_sda = std::mem::replace(&mut self.pulls_sda_low, pulls) != pulls;
    }

    fn take_byte(&mut self, chips: &mut Chips, monitor: &mut Monitor) {
        let byte = self.reply.unwrap_or(self.shifted);
        monitor.counts.wire_bytes += 1;
        if matches!(self.expect, Expect::One | Expect::Stream | Expect::Reply) {
            let kind = TransferKind::new(self.expect == Expect::Reply, self.is_data);
            chips.get(0).latch(monitor, kind, byte);
        }
        self.expect = match self.expect {
            Expect::Address if byte >> 1 != self.address => Expect::Foreign,
            Expect::Address if byte & 1 == 1 => Expect::Reply,
            Expect::Address | Expect::One => Expect::Control,
            Expect::Control => {
                if byte & !(CONTINUATION | DATA) != 0 {
                    monitor.report(Rule::BadControlByte, Place::Chip(0));
                }
                self.is_data = byte & DATA != 0;
                if byte & CONTINUATION != 0 { Expect::One } else { Expect::Stream }
            }
            unchanged => unchanged,
        };
    }
}
