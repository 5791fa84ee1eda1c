use heapless::Vec;

use super::backpack::mask;
use super::{Backpack, Interface};
use crate::bus::{Link, Step, blocking_and_async, each_byte, i2c_byte_ns, i2c_failed};
use crate::{Error, ModuleError};

/// The outputs in one transaction: a row of twenty cells and its address, at 100 kHz.
const TRANSACTION: usize = 88;

type Outputs = Vec<u8, TRANSACTION>;

/// The 4-bit bus through a PCF8574 expander on I2C.
///
/// The time on the wire paces the controller, so a whole row goes in one transaction.
#[derive(Debug)]
#[must_use]
pub struct Pcf8574<I, D> {
    i2c: I,
    delay: D,
    address: u8,
    encoder: Encoder,
}

/// Turns strobes into the expander's outputs. Signals are kept as masks.
#[derive(Debug)]
struct Encoder {
    valid: Result<(), ModuleError>,
    rs: u8,
    enables: [u8; 2],
    data: [u8; 4],
    backlight: u8,
    backlight_off: u8,
    /// The outputs as they stand between strobes.
    outputs: u8,
    every_chip: u8,
    /// Outputs to repeat after each byte, while the controller is busy.
    padding: u8,
    wire_byte_ns: u32,
}

impl<I, D> Pcf8574<I, D> {
    /// A backpack at the 7-bit `address`, usually `0x27` or `0x3F`, on a bus whose clock is at most
    /// `clock_hz`. The expander is rated for 100 kHz, and up to 1 MHz is allowed for here.
    #[inline(always)]
    pub fn new(i2c: I, address: u8, clock_hz: u32, backpack: Backpack, delay: D) -> Self {
        let backlight = mask(backpack.backlight);
        let backlight_off = if backpack.backlight_active_low { backlight } else { 0 };
        let encoder = Encoder {
            valid: backpack.check(),
            rs: mask(Some(backpack.rs)),
            enables: [mask(Some(backpack.e)), mask(backpack.e2)],
            data: backpack.data.map(|bit| mask(Some(bit))),
            backlight,
            backlight_off,
            outputs: backlight ^ backlight_off,
            every_chip: 1,
            padding: 0,
            wire_byte_ns: i2c_byte_ns(clock_hz),
        };
        Self { i2c, delay, address, encoder }
    }

    /// Gives back the I2C bus and the delay.
    pub fn release(self) -> (I, D) {
        (self.i2c, self.delay)
    }
}

impl Encoder {
    fn enable(&self, chips: u8) -> u8 {
        let [e1, e2] = self.enables;
        (if chips & 1 != 0 { e1 } else { 0 }) | (if chips & 2 != 0 { e2 } else { 0 })
    }

    /// The most outputs that one byte takes.
    fn byte_length(&self) -> usize {
        5 + usize::from(self.padding)
    }

    /// Appends one strobe for each of `nibbles`. The caller leaves room for them.
    fn push(&mut self, outputs: &mut Outputs, chips: u8, data: bool, nibbles: &[u8]) {
        let rs = if data { self.rs } else { 0 };
        // RS must be steady before E rises.
        if self.outputs & self.rs != rs {
            self.outputs ^= self.rs;
            outputs.push(self.outputs).ok();
        }
        for nibble in nibbles {
            for (line, mask) in self.data.iter().enumerate() {
                self.outputs =
                    self.outputs & !mask | if nibble >> line & 1 != 0 { *mask } else { 0 };
            }
            outputs.push(self.outputs | self.enable(chips)).ok();
            outputs.push(self.outputs).ok();
        }
        for _ in 0..self.padding {
            outputs.push(self.outputs).ok();
        }
    }

    fn set_backlight(&mut self, on: bool) {
        let level = self.backlight_off ^ if on { self.backlight } else { 0 };
        self.outputs = self.outputs & !self.backlight | level;
    }

    /// From the outputs as `found`, lowers E before anything else changes.
    fn rest(&mut self, found: u8) -> [u8; 2] {
        self.outputs &= self.backlight;
        [found & !self.enable(u8::MAX) & !self.backlight | self.outputs, self.outputs]
    }
}

impl<I, D> Link<Interface> for Pcf8574<I, D> {
    fn attach(&mut self, interface: Interface) -> Result<(), ModuleError> {
        let encoder = &mut self.encoder;
        encoder.valid?;
        // A bit for each controller: one gives `0b01`, and two `0b11`.
        encoder.every_chip = 1 | interface.controllers;
        let busy_ns = u32::from(interface.busy_us) * 1000;
        encoder.padding = 0;
        while u32::from(encoder.padding + 1) * encoder.wire_byte_ns < busy_ns {
            encoder.padding += 1;
        }
        if interface.controllers > 1 && encoder.enable(2) == 0 {
            return Err(ModuleError::Lines);
        }
        Ok(())
    }

    fn data_lines(&self) -> u8 {
        4
    }

    fn duration_ns(&self, _chips: u8, bytes: u8) -> u32 {
        let outputs = u32::from(bytes) * (4 + u32::from(self.encoder.padding)) + 2;
        // Each transaction, at least half full, adds an address, a start and a stop.
        let framing = 2 + outputs / 16;
        (outputs + framing).saturating_mul(self.encoder.wire_byte_ns)
    }
}

blocking_and_async!(
    impl<I: I2c, D: DelayNs> Bus<Interface> for Pcf8574<I, D> {
        async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
            let Self { i2c, delay, address, encoder } = self;
            let mut outputs = Outputs::new();
            match step {
                Step::Write { chips, commands, data } => {
                    for (byte, is_data) in each_byte(commands, data) {
                        if outputs.len() + encoder.byte_length() > TRANSACTION {
                            i2c.write(*address, &outputs).await.map_err(i2c_failed)?;
                            outputs.clear();
                        }
                        encoder.push(&mut outputs, chips, is_data, &[byte >> 4, byte & 0x0F]);
                    }
                }
                Step::Strobe(byte) => {
                    encoder.push(&mut outputs, encoder.every_chip, false, &[byte >> 4]);
                }
                Step::Rest => {
                    // The outputs are all high at power-on, and anything after an interruption.
                    let mut found = [0];
                    i2c.read(*address, &mut found).await.map_err(i2c_failed)?;
                    let [found] = found;
                    return i2c.write(*address, &encoder.rest(found)).await.map_err(i2c_failed);
                }
                Step::Backlight(on) => {
                    encoder.set_backlight(on);
                    outputs.push(encoder.outputs).ok();
                }
                Step::Wait(microseconds) => waits::wait_us(delay, microseconds).await,
                Step::Reset(_) => {}
            }
            if outputs.is_empty() {
                return Ok(());
            }
            i2c.write(*address, &outputs).await.map_err(i2c_failed)
        }
    }
);
