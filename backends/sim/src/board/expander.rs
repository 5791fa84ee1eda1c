//! The PCF8574 of an I2C backpack.

use super::Board;
use crate::Pin;
use crate::wires::Drive;

impl Board {
    /// Every output of a PCF8574 starts high.
    pub(super) fn power_expander_on(&mut self) {
        let backpack = self.config.backpack;
        for (pin, bit) in backpack.connections() {
            self.wire(pin);
            self.preset(pin, Drive::open_drain(backpack.inverted_bits() >> bit & 1 == 0));
        }
    }

    pub(crate) fn expander_answers(&self, address: u8) -> bool {
        self.powered && self.config.has_expander() && address == self.config.i2c_address
    }

    /// All outputs change at once. Taking a falling E first and a rising E last makes a change
    /// beside it show as the hold or setup time of 0 that it is.
    pub(crate) fn write_expander(&mut self, byte: u8) {
        let backpack = self.config.backpack;
        let levels = byte ^ backpack.inverted_bits();
        for turn in [Some(false), None, Some(true)] {
            for (pin, bit) in backpack.connections() {
                let high = levels >> bit & 1 == 1;
                if matches!(pin, Pin::E | Pin::E2).then_some(high) == turn {
                    self.drive(pin, Drive::open_drain(high));
                }
            }
        }
    }

    pub(crate) fn read_expander(&mut self) -> u8 {
        let backpack = self.config.backpack;
        let levels = self.sample(!0) & !self.wires.forced;
        let low_bits = backpack.connections().filter(|(pin, _)| levels & pin.bit() == 0);
        low_bits.fold(0xFF, |byte, (_, bit)| byte & !(1 << bit)) ^ backpack.inverted_bits()
    }
}
