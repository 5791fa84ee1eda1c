use embedded_hal::digital::OutputPin;
use heapless::Vec;

use super::Interface;
use crate::bus::{Link, NoPin, Step, blocking_and_async, i2c_byte_ns, i2c_failed, set_pin};
use crate::{Error, ModuleError, Signal};

// The control bytes, which say what follows.
const COMMANDS: u8 = 0x00;
const DATA: u8 = 0x40;
const ONE_COMMAND: u8 = 0x80;

/// The address and a control byte.
const FRAMING_BYTES: u8 = 2;
/// Up to this many commands share a transaction with their data, at a control byte each. For more,
/// a transaction of their own is cheaper.
const MOST_JOINED: usize = FRAMING_BYTES as usize;
/// The widest page.
const LONGEST_RUN: usize = 132;

/// A transaction is put together here and sent in one `write`, since some HALs start again between
/// the operations of a `transaction`, and the DMA of others cannot read flash.
type Transaction = Vec<u8, { 2 * MOST_JOINED + 1 + LONGEST_RUN }>;

/// The I2C bus.
#[derive(Debug)]
#[must_use]
pub struct I2c<I, D, RST = NoPin> {
    i2c: I,
    delay: D,
    reset: RST,
    address: u8,
    wire_byte_ns: u32,
}

impl<I, D> I2c<I, D> {
    /// A module at the 7-bit `address`, `0x3C` or `0x3D`, on a bus that runs at `clock_hz`. The
    /// chips are rated for 400 kHz. Only budgets of time use the clock.
    #[inline(always)]
    pub fn new(i2c: I, address: u8, clock_hz: u32, delay: D) -> Self {
        Self { i2c, delay, reset: NoPin, address, wire_byte_ns: i2c_byte_ns(clock_hz) }
    }

    /// Adds the reset pin, which boards with four pins do not bring out.
    pub fn with_reset<RST: OutputPin>(self, reset: RST) -> I2c<I, D, RST> {
        let Self { i2c, delay, address, wire_byte_ns, .. } = self;
        I2c { i2c, delay, reset, address, wire_byte_ns }
    }
}

impl<I, D, RST> I2c<I, D, RST> {
    /// Gives back the I2C bus, the delay and the reset pin.
    pub fn release(self) -> (I, D, RST) {
        (self.i2c, self.delay, self.reset)
    }
}

impl<I, D, RST> Link<Interface> for I2c<I, D, RST> {
    fn attach(&mut self, _interface: Interface) -> Result<(), ModuleError> {
        Ok(())
    }

    fn data_lines(&self) -> u8 {
        1
    }

    fn duration_ns(&self, _chips: u8, bytes: u8) -> u32 {
        // Two transactions at most, and one more byte's time for their starts and stops.
        (u32::from(bytes) + 2 * u32::from(FRAMING_BYTES) + 1) * self.wire_byte_ns
    }

    fn framing_bytes(&self) -> u8 {
        FRAMING_BYTES
    }
}

blocking_and_async!(
    impl<I: I2c, D: DelayNs, RST: OutputPin> Bus<Interface> for super::I2c<I, D, RST> {
        async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
            let Self { i2c, delay, reset, address, .. } = self;
            match step {
                Step::Write { commands, data, .. } => {
                    let mut transaction = Transaction::new();
                    if commands.len() <= MOST_JOINED && !data.is_empty() {
                        for &command in commands {
                            transaction.extend_from_slice(&[ONE_COMMAND, command]).ok();
                        }
                    } else {
                        write(i2c, *address, &mut transaction, COMMANDS, commands).await?;
                    }
                    write(i2c, *address, &mut transaction, DATA, data).await?;
                }
                Step::Reset(held) => set_pin(reset, !held, Signal::Reset)?,
                Step::Wait(microseconds) => waits::wait_us(delay, microseconds).await,
                Step::Rest | Step::Strobe(_) | Step::Backlight(_) => {}
            }
            Ok(())
        }
    }

    /// Ends `transaction` with `control` and `bytes`, and sends it. Without bytes it sends nothing.
    async fn write(
        i2c: &mut impl I2c,
        address: u8,
        transaction: &mut Transaction,
        control: u8,
        bytes: &[u8],
    ) -> Result<(), Error> {
        for run in bytes.chunks(LONGEST_RUN) {
            transaction.push(control).ok();
            transaction.extend_from_slice(run).ok();
            i2c.write(address, transaction).await.map_err(i2c_failed)?;
            transaction.clear();
        }
        Ok(())
    }
);
