use embedded_hal::digital::{ErrorType, InputPin, OutputPin, StatefulOutputPin};

use crate::board::Board;
use crate::pin::{self, DATA_PINS, Pins, data_pins};
use crate::wires::Drive;
use crate::{BusError, Pin, Sim};

/// The host's pin on one wire: an `OutputPin` and `InputPin` that can change direction.
///
/// It starts as an output that floats until it is first set.
#[derive(Clone, Debug)]
pub struct Line {
    pub(crate) sim: Sim,
    pub(crate) pin: Pin,
    pub(crate) drive: fn(bool) -> Drive,
}

impl Line {
    /// Makes it an open-drain output with a pull-up, which can be read while it is set high.
    #[must_use]
    pub fn open_drain(self) -> Self {
        Self { drive: Drive::open_drain, ..self }
    }

    /// Stops driving the wire. Setting a level now only chooses what it will drive later.
    pub fn set_as_input(&mut self) -> Result<(), BusError> {
        self.operate(|board, pin| board.inputs |= pin)
    }

    /// Drives the wire again, with the level that was set last.
    pub fn set_as_output(&mut self) -> Result<(), BusError> {
        self.operate(|board, pin| board.inputs &= !pin)
    }

    fn operate(&self, change: impl FnOnce(&mut Board, Pins)) -> Result<(), BusError> {
        self.sim.board().operate(|board| {
            change(board, self.pin.bit());
            update(board, self.pin, self.drive);
        })
    }
}

/// Makes a wire follow the direction and the output latch of the host's pin.
fn update(board: &mut Board, pin: Pin, drive: fn(bool) -> Drive) {
    let is_input = board.inputs & pin.bit() != 0;
    board
        .drive(pin, if is_input { Drive::Floating } else { drive(board.latches & pin.bit() != 0) });
}

impl ErrorType for Line {
    type Error = BusError;
}

impl OutputPin for Line {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.operate(|board, pin| board.latches &= !pin)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.operate(|board, pin| board.latches |= pin)
    }
}

impl StatefulOutputPin for Line {
    fn is_set_high(&mut self) -> Result<bool, BusError> {
        Ok(self.sim.board().latches & self.pin.bit() != 0)
    }

    fn is_set_low(&mut self) -> Result<bool, BusError> {
        self.is_set_high().map(|high| !high)
    }
}

impl InputPin for Line {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.sim.board().operate(|board| board.sample(self.pin.bit()) != 0)
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

/// All data pins as one GPIO port. Bit n is Dn, so a 4-bit bus uses the high nibble.
#[derive(Clone, Debug)]
pub struct Port(pub(crate) Sim);

impl Port {
    /// Makes the pins outputs and drives this byte.
    pub fn write(&mut self, byte: u8) -> Result<(), BusError> {
        self.operate(|board| {
            board.inputs &= !DATA_PINS;
            board.latches = board.latches & !DATA_PINS | data_pins(byte);
        })
    }

    /// Makes the pins inputs.
    pub fn release(&mut self) -> Result<(), BusError> {
        self.operate(|board| board.inputs |= DATA_PINS)
    }

    /// The levels on the pins.
    pub fn read(&mut self) -> Result<u8, BusError> {
        self.0.board().operate(|board| (board.sample(DATA_PINS) >> Pin::D0 as u32) as u8)
    }

    fn operate(&self, change: impl FnOnce(&mut Board)) -> Result<(), BusError> {
        self.0.board().operate(|board| {
            change(board);
            pin::each(DATA_PINS).for_each(|pin| update(board, pin, Drive::push_pull));
        })
    }
}
