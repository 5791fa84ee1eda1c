use core::marker::PhantomData;

use embedded_hal::digital::OutputPin;

use super::{Link, NoPin, Step, blocking_and_async, set_pin};
use crate::{Error, ModuleError, Signal};

/// An `SpiDevice`, and the pin that tells data from commands, called A0 or D/C.
///
/// `I` says which controller it is for. Name it as [`st7565::Spi`](crate::st7565::Spi) or
/// [`ssd1306::Spi`](crate::ssd1306::Spi).
#[derive(Debug)]
#[must_use]
pub struct Spi<I, S, A0, D, RST = NoPin> {
    device: S,
    a0: A0,
    delay: D,
    reset: RST,
    byte_ns: u32,
    controller: PhantomData<I>,
}

impl<I, S, A0: OutputPin, D> Spi<I, S, A0, D> {
    /// A bus whose module is reset by other means, taken to run at 1 MHz.
    pub fn new(device: S, a0: A0, delay: D) -> Self {
        Self { device, a0, delay, reset: NoPin, byte_ns: 8000, controller: PhantomData }
    }

    /// Adds the /RES pin.
    pub fn with_reset<RST: OutputPin>(self, reset: RST) -> Spi<I, S, A0, D, RST> {
        let Self { device, a0, delay, byte_ns, controller, .. } = self;
        Spi { device, a0, delay, reset, byte_ns, controller }
    }
}

impl<I, S, A0, D, RST> Spi<I, S, A0, D, RST> {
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

impl<I, S, A0, D, RST> Link<I> for Spi<I, S, A0, D, RST> {
    fn attach(&mut self, _interface: I) -> Result<(), ModuleError> {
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

fn failed(error: impl embedded_hal::spi::Error) -> Error {
    Error::Spi(error.kind())
}

blocking_and_async!(
    impl<I, S, A0, D, RST> Bus<I> for Spi<I, S, A0, D, RST>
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
                Step::Wait(microseconds) => waits::wait_us(&mut self.delay, microseconds).await,
                // A dropped transfer can leave CS low in the middle of a byte. Any transaction ends
                // by raising it, which resets the controller's count of bits.
                Step::Rest => self.device.transaction(&mut []).await.map_err(failed)?,
                Step::Strobe(_) | Step::Backlight(_) => {}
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
        device.write(bytes).await.map_err(failed)
    }
);
