use super::timing::SerialTiming;
use crate::controller::Chips;
use crate::monitor::Monitor;
use crate::wires::Wires;
use crate::{Pin, Place, Rule, TransferKind};

/// A controller's shift register. It samples on the rising clock, so SPI modes 0 and 3 both work.
#[derive(Debug)]
pub(crate) struct Serial {
    timing: &'static SerialTiming,
    shifted: u8,
    bits: u8,
    rose_at: Option<u64>,
    fell_at: Option<u64>,
    latched_at: Option<u64>,
}

impl Serial {
    pub(super) fn new(timing: &'static SerialTiming) -> Self {
        Self { timing, shifted: 0, bits: 0, rose_at: None, fell_at: None, latched_at: None }
    }

    pub(super) fn changed(
        &mut self,
        pin: Pin,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        let (timing, place) = (self.timing, Place::Pin(pin));
        match (pin, wires.is_high(pin)) {
            (Pin::Cs1, true) => {
                monitor.check(Rule::SelectHold, place, self.rose_at, timing.select_hold);
                self.bits = 0;
            }
            (Pin::Rst, _) => self.bits = 0,
            (Pin::Rs, _) => {
                _ = monitor.check(Rule::AddressHold, place, self.latched_at, timing.address_hold)
            }
            (Pin::Si, _) => {
                _ = monitor.check(Rule::DataHold, place, self.rose_at, timing.data_hold)
            }
            (Pin::Sck, _) if wires.is_high(Pin::Cs1) => {}
            (Pin::Sck, true) => {
                monitor.check(Rule::CycleTime, place, self.rose_at, timing.cycle);
                monitor.check(Rule::PulseGap, place, self.fell_at, timing.pulse);
                wires.check_setup(monitor, Rule::SelectSetup, Pin::Cs1.bit(), timing.select_setup);
                wires.check_setup(monitor, Rule::DataSetup, Pin::Si.bit(), timing.data_setup);
                self.rose_at = Some(monitor.now());
                if self.bits == 7 {
                    wires.check_setup(
                        monitor,
                        Rule::AddressSetup,
                        Pin::Rs.bit(),
                        timing.address_setup,
                    );
                    self.latched_at = self.rose_at;
                }
                self.shift(wires, chips, monitor);
            }
            (Pin::Sck, false) => {
                monitor.check(Rule::PulseWidth, place, self.rose_at, timing.pulse);
                self.fell_at = Some(monitor.now());
            }
            _ => {}
        }
    }

    pub(super) fn spike(&mut self, wires: &Wires, chips: &mut Chips) {
        if !wires.is_high(Pin::Cs1) {
            self.shift(wires, chips, &mut Monitor::untimed());
        }
    }

    fn shift(&mut self, wires: &Wires, chips: &mut Chips, monitor: &mut Monitor) {
        self.shifted = self.shifted << 1 | u8::from(wires.is_high(Pin::Si));
        self.bits = (self.bits + 1) % 8;
        if self.bits == 0 {
            monitor.counts.wire_bytes += 1;
            chips.get(0).latch(
                monitor,
                TransferKind::new(false, wires.is_high(Pin::Rs)),
                self.shifted,
            );
        }
    }
}
