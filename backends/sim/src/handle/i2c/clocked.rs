//! The host's side of I2C, edge by edge, for a controller that is on the bus itself.

use embedded_hal::i2c::Operation;

use crate::board::Board;
use crate::handle::executor::pause;
use crate::wires::Drive;
use crate::{BusError, Pin, Sim};

// When things happen in a clock period, in percent. At 400 kHz SCL is low for 1.3 us, and a start
// or a stop has 0.6 us on each side, which is just what fast mode asks for.
const DATA_AT: u64 = 20;
const RISE_AT: u64 = 52;
const CONDITION_AT: u64 = 76;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Period {
    Start,
    Bit(bool),
    Stop,
}

/// Runs one clock period, and returns the level of SDA while SCL was high.
fn clock(board: &mut Board, period: Period) -> bool {
    let (first, then) = match period {
        Period::Start => (true, false),
        Period::Bit(high) => (high, high),
        Period::Stop => (false, true),
    };
    let period_ns = 1_000_000_000u64.div_ceil(board.config.i2c_hz.into());
    let began = board.monitor.now();
    let drive_at = |board: &mut Board, percent: u64, pin, high| {
        let due = began.saturating_add(period_ns * percent / 100);
        board.monitor.advance(due - board.monitor.now());
        board.drive(pin, Drive::open_drain(high));
    };
    drive_at(board, DATA_AT, Pin::Sda, first);
    drive_at(board, RISE_AT, Pin::Scl, true);
    let seen = board.sample(Pin::Sda.bit()) != 0;
    drive_at(board, CONDITION_AT, Pin::Sda, then);
    drive_at(board, 100, Pin::Scl, period == Period::Stop);
    seen
}

/// A stop condition follows when this is dropped, so an error or a dropped future frees the bus.
struct Claim<'a>(&'a Sim);

impl Claim<'_> {
    /// Nine clocks. Returns the byte that was on the wire, and whether it was acknowledged.
    async fn exchange(&self, byte: u8, acknowledge: bool) -> Result<(u8, bool), BusError> {
        pause(self.0).await;
        self.0.board().operate(|board| {
            let seen = (0..8).rev().fold(0, |seen, bit| {
                seen << 1 | u8::from(clock(board, Period::Bit(byte >> bit & 1 == 1)))
            });
            (seen, !clock(board, Period::Bit(!acknowledge)))
        })
    }

    async fn send(&self, byte: u8) -> Result<(), BusError> {
        let (_, acknowledged) = self.exchange(byte, false).await?;
        if acknowledged { Ok(()) } else { Err(BusError::NoAcknowledge) }
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        clock(&mut self.0.board(), Period::Stop);
    }
}

pub(super) async fn transaction(
    sim: &Sim,
    address: u8,
    operations: &mut [Operation<'_>],
) -> Result<(), BusError> {
    // An address has seven bits. An eighth would be shifted out, and another device would answer.
    if address > 0x7F {
        return Err(BusError::NoAcknowledge);
    }
    let claim = Claim(sim);
    let reads = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
    for run in operations.chunk_by_mut(|one, next| reads(one) == reads(next)) {
        clock(&mut sim.board(), Period::Start);
        claim.send(address << 1 | u8::from(reads(&run[0]))).await?;
        let mut to_read = vec![];
        for operation in run {
            match operation {
                Operation::Write(bytes) => {
                    for &byte in bytes.iter() {
                        claim.send(byte).await?;
                    }
                }
                Operation::Read(bytes) => to_read.extend(bytes.iter_mut()),
            }
        }
        // Every byte of a read is acknowledged but the last.
        for (remaining, byte) in (0..to_read.len()).rev().zip(to_read) {
            (*byte, _) = claim.exchange(0xFF, remaining > 0).await?;
        }
    }
    drop(claim);
    pause(sim).await;
    Ok(())
}
