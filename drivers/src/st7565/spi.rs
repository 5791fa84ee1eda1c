use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Error as _;

use super::Interface;
use crate::bus::{Link, NoPin, Step, blocking_and_async, set_pin};
use crate::{Error, ModuleError, Signal};

/// The serial bus: an `SpiDevice` in mode 0 or 3, at up to 20 MHz on 3.3 V, and the A0 pin.
#[derive(Debug)]
#[must_use]
pub struct Spi<S, A0, D, RST = NoPin> {
    device: S,
    a0: A0,
    delay: D,
    reset: RST,
    byte_ns: u32,
}

impl<S, A0: OutputPin, D> Spi<S, A0, D> {
    /// A bus whose module is reset by other means, taken to run at 1 MHz.
    pub fn new(device: S, a0: A0, delay: D) -> Self {
        Self { device, a0, delay, reset: NoPin, byte_ns: 8000 }
    }

    /// Adds the /RES pin.
    pub fn with_reset<RST: OutputPin>(self, reset: RST) -> Spi<S, A0, D, RST> {
        Spi { device: self.device, a0: self.a0, delay: self.delay, reset, byte_ns: self.byte_ns }
    }
}

impl<S, A0, D, RST> Spi<S, A0, D, RST> {
    /// States the clock that the device runs at. Only budgets of time use it.
    #[inline]
    pub fn with_clock_hz(self, hertz: u32) -> Self {
        Self { byte_ns: 8 * 1_000_000_000_u32.div_ceil(hertz.max(1000)), ..self }
    }

    /// Gives back the device, A0, the delay and /RES.
    pub fn release(self) -> (S, A0, D, RST) {
        (self.device, self.a0, self.delay, self.reset)
    }
}

impl<S, A0, D, RST> Link<Interface> for Spi<S, A0, D, RST> {
    fn attach(&mut self, _interface: Interface) -> Result<(), ModuleError> {
        Ok(())
    }

    fn data_lines(&self) -> u8 {
        1
    }

    fn duration_ns(&self, _chips: u8, bytes: u8) -> u32 {
        // One more byte's time covers the chip select around the two transfers.
        (u32::from(bytes) + 1) * self.byte_ns
    }
}

blocking_and_async!(
    impl<S, A0, D, RST> Bus<Interface> for Spi<S, A0, D, RST>
    where
        S: SpiDevice,
        A0: OutputPin,
        D: DelayNs,
        RST: OutputPin,
    {
        async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
            match step {
                Step::Write { commands, data, .. } => {
                    if !commands.is_empty() {
                        write(&mut self.device, &mut self.a0, false, commands).await?;
                    }
                    if !data.is_empty() {
                        write(&mut self.device, &mut self.a0, true, data).await?;
                    }
                }
                Step::Reset(held) => set_pin(&mut self.reset, !held, Signal::Reset)?,
                Step::Wait(microseconds) => self.delay.delay_us(microseconds).await,
                Step::Rest | Step::Strobe(_) | Step::Backlight(_) => {}
            }
            Ok(())
        }
    }

    // Out of line, so that the HAL's transfer is linked once.
    #[inline(never)]
    async fn write(
        device: &mut impl SpiDevice,
        a0: &mut impl OutputPin,
        data: bool,
        bytes: &[u8],
    ) -> Result<(), Error> {
        set_pin(a0, data, Signal::RegisterSelect)?;
        device.write(bytes).await.map_err(|error| Error::Spi(error.kind()))
    }
);
