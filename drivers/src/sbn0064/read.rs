use embedded_graphics::geometry::OriginDimensions;

use super::{CHIP_WIDTH, COLUMN_ADDRESS, Interface, PAGE_ADDRESS, Sbn0064};
use crate::Error;
use crate::bus::{AsyncBus, Bus, Step, blocking_and_async};

/// One chip's status register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// It is still carrying out the last byte.
    pub busy: bool,
    /// It shows its RAM.
    pub on: bool,
    /// It is in reset.
    pub resetting: bool,
}

impl Status {
    pub(super) const fn from_bits(bits: u8) -> Self {
        Self { busy: bits & 0x80 != 0, on: bits & 0x20 == 0, resetting: bits & 0x10 != 0 }
    }
}

/// A blocking bus whose R/W line is wired for reading.
pub trait ReadBus: Bus<Interface> {
    /// Reads the status register of chip number `chip`, or with `data`, its output latch.
    fn read(&mut self, chip: u8, data: bool) -> Result<u8, Error>;
}

/// An async bus whose R/W line is wired for reading.
#[expect(async_fn_in_trait, reason = "the HAL's futures that it wraps are not `Send` either")]
pub trait AsyncReadBus: AsyncBus<Interface> {
    /// Reads the status register of chip number `chip`, or with `data`, its output latch.
    async fn read(&mut self, chip: u8, data: bool) -> Result<u8, Error>;
}

impl<B: ReadBus, const WIDTH: usize, const PAGES: usize> Sbn0064<B, WIDTH, PAGES> {
    /// The status of one chip, counted from the left. Sends any pending settings first.
    pub fn status(&mut self, chip: u8) -> Result<Status, Error> {
        self.send_settings()?;
        blocking::status(self, chip)
    }

    /// Fills `bytes` from the RAM of `page`, starting at `column` and crossing chips as needed.
    pub fn read_ram(&mut self, page: u8, column: u8, bytes: &mut [u8]) -> Result<(), Error> {
        self.send_settings()?;
        blocking::read_ram(self, page, column, bytes)
    }
}

impl<B: AsyncReadBus, const WIDTH: usize, const PAGES: usize> Sbn0064<B, WIDTH, PAGES> {
    /// The async form of [`status`](Self::status).
    pub async fn status_async(&mut self, chip: u8) -> Result<Status, Error> {
        self.send_settings_async().await?;
        asynchronous::status(self, chip).await
    }

    /// The async form of [`read_ram`](Self::read_ram).
    pub async fn read_ram_async(
        &mut self,
        page: u8,
        column: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error> {
        self.send_settings_async().await?;
        asynchronous::read_ram(self, page, column, bytes).await
    }
}

blocking_and_async!(
    use AsyncReadBus as ReadBus;

    pub(super) async fn status<const WIDTH: usize, const PAGES: usize>(
        display: &mut Sbn0064<impl ReadBus, WIDTH, PAGES>,
        chip: u8,
    ) -> Result<Status, Error> {
        if !display.controller.has_chip(chip) {
            return Err(Error::OutOfRange);
        }
        display.interrupted = true;
        let bits = display.bus.read(chip, false).await?;
        display.interrupted = false;
        Ok(Status::from_bits(bits))
    }

    pub(super) async fn read_ram<const WIDTH: usize, const PAGES: usize>(
        display: &mut Sbn0064<impl ReadBus, WIDTH, PAGES>,
        page: u8,
        first: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error> {
        if page > 7 || usize::from(first) + bytes.len() > display.size().width as usize {
            return Err(Error::OutOfRange);
        }
        display.controller.forget_addresses();
        display.interrupted = true;
        for (byte, column) in bytes.iter_mut().zip(first..=u8::MAX) {
            let (chip, within) = (column / CHIP_WIDTH, column % CHIP_WIDTH);
            if column == first || within == 0 {
                let commands = &[PAGE_ADDRESS | page, COLUMN_ADDRESS | within];
                display.bus.send(Step::Write { chips: 1 << chip, commands, data: &[] }).await?;
                // A read returns the output latch, and only then loads it from RAM.
                display.bus.read(chip, true).await?;
            }
            *byte = display.bus.read(chip, true).await?;
        }
        display.interrupted = false;
        Ok(())
    }
);
