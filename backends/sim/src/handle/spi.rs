use embedded_hal::spi::{ErrorType, Operation};

use super::executor::{block_on, pause};
use crate::wires::Drive;
use crate::{BusError, Pin, Sim};

/// The controller has no serial output, so a read sees a pulled-up line.
const IDLE_INPUT: u8 = 0xFF;

/// A blocking and async `SpiDevice` in mode 0 that drives CS1, SCK and SI edge by edge.
#[derive(Clone, Debug)]
pub struct Spi(pub(crate) Sim);

/// CS1 is low while this lives, so an error or a dropped future releases it.
struct Selection<'a> {
    sim: &'a Sim,
    half_period_ns: u64,
}

impl<'a> Selection<'a> {
    fn new(sim: &'a Sim) -> Self {
        let mut board = sim.board();
        board.drive(Pin::Sck, Drive::Low);
        board.drive(Pin::Cs1, Drive::Low);
        Self { sim, half_period_ns: 500_000_000u64.div_ceil(board.config.spi_hz.into()) }
    }

    async fn send(&self, bytes: &[u8]) -> Result<(), BusError> {
        for &byte in bytes {
            pause(self.sim).await;
            self.clock_out(byte)?;
        }
        Ok(())
    }

    fn clock_out(&self, byte: u8) -> Result<(), BusError> {
        self.sim.board().operate(|board| {
            for bit in (0..8).rev() {
                board.drive(Pin::Si, Drive::push_pull(byte >> bit & 1 == 1));
                board.monitor.advance(self.half_period_ns);
                board.drive(Pin::Sck, Drive::High);
                board.monitor.advance(self.half_period_ns);
                board.drive(Pin::Sck, Drive::Low);
            }
        })
    }

    async fn transfer(&self, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        self.send(write).await?;
        self.send(&vec![0; read.len().saturating_sub(write.len())]).await?;
        read.fill(IDLE_INPUT);
        Ok(())
    }
}

impl Drop for Selection<'_> {
    fn drop(&mut self) {
        let mut board = self.sim.board();
        board.monitor.advance(self.half_period_ns);
        board.drive(Pin::Cs1, Drive::High);
        board.monitor.advance(self.half_period_ns);
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let selection = Selection::new(&self.0);
        for operation in operations {
            match operation {
                Operation::Write(bytes) => selection.send(bytes).await?,
                Operation::Read(read) => selection.transfer(read, &[]).await?,
                Operation::Transfer(read, write) => selection.transfer(read, write).await?,
                Operation::TransferInPlace(bytes) => {
                    selection.send(bytes).await?;
                    bytes.fill(IDLE_INPUT);
                }
                Operation::DelayNs(ns) => self.0.advance_ns((*ns).into()),
            }
        }
        pause(&self.0).await;
        Ok(())
    }
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        block_on(embedded_hal_async::spi::SpiDevice::transaction(self, operations))
    }
}
