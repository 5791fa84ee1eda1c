mod clocked;

use embedded_hal::i2c::{ErrorType, Operation};

use super::executor::{block_on, pause};
use crate::board::Board;
use crate::{BusError, Pin, Sim};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u64 = 9;

/// A blocking and async `I2c` bus with the module's PCF8574 or OLED controller on it.
///
/// A byte takes nine clocks, and a start or a stop takes one. A PCF8574's outputs change at the end
/// of a byte. An OLED's SCL and SDA are driven edge by edge, and a stop follows an error or a
/// dropped future.
#[derive(Clone, Debug)]
pub struct I2c(pub(crate) Sim);

impl I2c {
    /// One byte on the wire, and what the expander does at its end.
    async fn byte<T>(
        &self,
        address: u8,
        then: impl FnOnce(&mut Board) -> T,
    ) -> Result<T, BusError> {
        pause(&self.0).await;
        self.0.board().operate(|board| {
            wait_clocks(board, CLOCKS_PER_BYTE);
            board.monitor.counts.wire_bytes += 1;
            board.expander_answers(address).then(|| then(board)).ok_or(BusError::NoAcknowledge)
        })?
    }
}

fn wait_clocks(board: &mut Board, clocks: u64) {
    board.monitor.advance((clocks * 1_000_000_000).div_ceil(board.config.i2c_hz.into()));
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        if self.0.has_pin(Pin::Sda) {
            return clocked::transaction(&self.0, address, operations).await;
        }
        let mut was_reading = None;
        for operation in operations {
            let reads = matches!(operation, Operation::Read(_));
            if was_reading.replace(reads) != Some(reads) {
                wait_clocks(&mut self.0.board(), 1);
                self.byte(address, |_| ()).await?;
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in bytes.iter() {
                        self.byte(address, |board| board.write_expander(byte)).await?;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        // The expander samples its pins before it shifts them out.
                        let sampled = self.0.board().read_expander();
                        *byte = self.byte(address, |_| sampled).await?;
                    }
                }
            }
        }
        wait_clocks(&mut self.0.board(), 1);
        pause(&self.0).await;
        Ok(())
    }
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        block_on(embedded_hal_async::i2c::I2c::transaction(self, address, operations))
    }
}
