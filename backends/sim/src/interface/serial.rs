use crate::controller::Chips;
use crate::monitor::Monitor;
use crate::wires::Wires;
use crate::{Pin, Place, Rule, TransferKind};

// The ST7565P's limits at 3.3 V, in nanoseconds.
const T_SCYC: u64 = 50;
const T_SHW: u64 = 25;
const T_SLW: u64 = 25;
const T_SAS: u64 = 20;
const T_SAH: u64 = 10;
const T_SDS: u64 = 20;
const T_SDH: u64 = 10;
const T_CSS: u64 = 20;
const T_CSH: u64 = 40;

/// The ST7565P's shift register. It samples on the rising clock, so SPI modes 0 and 3 both work.
#[derive(Debug, Default)]
pub(crate) struct Serial {
    shifted: u8,
    bits: u8,
    rose_at: Option<u64>,
    fell_at: Option<u64>,
    latched_at: Option<u64>,
}

impl Serial {
    pub(super) fn changed(
        &mut self,
        pin: Pin,
        wires: &Wires,
        chips: &mut Chips,
        monitor: &mut Monitor,
    ) {
        let place = Place::Pin(pin);
        match (pin, wires.is_high(pin)) {
            (Pin::Cs1, true) => {
                monitor.check(Rule::SelectHold, place, self.rose_at, T_CSH);
                self.bits = 0;
            }
            (Pin::Rst, _) => self.bits = 0,
            (Pin::Rs, _) => _ = monitor.check(Rule::AddressHold, place, self.latched_at, T_SAH),
            (Pin::Si, _) => _ = monitor.check(Rule::DataHold, place, self.rose_at, T_SDH),
            (Pin::Sck, _) if wires.is_high(Pin::Cs1) => {}
            (Pin::Sck, true) => {
                monitor.check(Rule::CycleTime, place, self.rose_at, T_SCYC);
                monitor.check(Rule::PulseGap, place, self.fell_at, T_SLW);
                wires.check_setup(monitor, Rule::SelectSetup, Pin::Cs1.bit(), T_CSS);
                wires.check_setup(monitor, Rule::DataSetup, Pin::Si.bit(), T_SDS);
                self.rose_at = Some(monitor.now());
                if self.bits == 7 {
                    wires.check_setup(monitor, Rule::AddressSetup, Pin::Rs.bit(), T_SAS);
                    self.latched_at = self.rose_at;
                }
                self.shift(wires, chips, monitor);
            }
            (Pin::Sck, false) => {
                monitor.check(Rule::PulseWidth, place, self.rose_at, T_SHW);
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
