use core::convert::Infallible;

use embedded_hal::digital::{Error as _, ErrorKind, ErrorType, InputPin, OutputPin};

use crate::{Error, Signal};

/// A group of output lines. Arrays and tuples of pins are ports, with the lowest line first.
///
/// Implement it to write a whole GPIO register at once.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a group of output pins",
    note = "write an array or a tuple of `OutputPin`s, lowest line first: `[e]`, `(cs1, cs2)`"
)]
pub trait Port {
    /// How many lines there are.
    const LINES: u8;

    /// Sets line `n` to bit `n`.
    fn write(&mut self, bits: u8) -> Result<(), ErrorKind>;
}

/// A port that can also listen, which busy polling and reading need.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read",
    note = "wrap open-drain pins in `OpenDrain`, or use `with_rw` and do without polling"
)]
pub trait ReadPort: Port {
    /// Stops driving the lines, until the next [`write`](Port::write).
    fn listen(&mut self) -> Result<(), ErrorKind>;

    /// The level of line `n` in bit `n`.
    fn read(&mut self) -> Result<u8, ErrorKind>;
}

/// A pin that is not wired.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoPin;

/// Open-drain pins with pull-ups, as a port that can listen.
#[derive(Debug)]
pub struct OpenDrain<P, const N: usize>(pub [P; N]);

fn write_bit(pin: &mut impl OutputPin, bits: u8) -> Result<(), ErrorKind> {
    pin.set_state((bits & 1 != 0).into()).map_err(|error| error.kind())
}

pub(crate) fn set_pin(pin: &mut impl OutputPin, high: bool, signal: Signal) -> Result<(), Error> {
    pin.set_state(high.into()).map_err(|_| Error::Pin(signal))
}

impl<P: OutputPin, const N: usize> Port for [P; N] {
    const LINES: u8 = {
        assert!(N <= 8, "a port has eight lines at most");
        N as u8
    };

    fn write(&mut self, bits: u8) -> Result<(), ErrorKind> {
        // A build for size would not unroll a loop, which costs as much as the writes.
        macro_rules! write_lines {
            ($($line:literal)*) => {$(
                if let Some(pin) = self.get_mut($line) {
                    write_bit(pin, bits >> $line)?;
                }
            )*};
        }
        write_lines!(0 1 2 3 4 5 6 7);
        Ok(())
    }
}

macro_rules! tuple_port {
    ($lines:literal: $($pin:ident $line:tt)*) => {
        impl<$($pin: OutputPin),*> Port for ($($pin,)*) {
            const LINES: u8 = $lines;

            fn write(&mut self, bits: u8) -> Result<(), ErrorKind> {
                $(write_bit(&mut self.$line, bits >> $line)?;)*
                Ok(())
            }
        }
    };
}

tuple_port!(2: A 0 B 1);
tuple_port!(3: A 0 B 1 C 2);
tuple_port!(4: A 0 B 1 C 2 D 3);
tuple_port!(8: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7);

impl<P: OutputPin, const N: usize> Port for OpenDrain<P, N> {
    const LINES: u8 = <[P; N]>::LINES;

    fn write(&mut self, bits: u8) -> Result<(), ErrorKind> {
        self.0.write(bits)
    }
}

impl<P: OutputPin + InputPin, const N: usize> ReadPort for OpenDrain<P, N> {
    fn listen(&mut self) -> Result<(), ErrorKind> {
        self.write(u8::MAX)
    }

    fn read(&mut self) -> Result<u8, ErrorKind> {
        self.0.iter_mut().rev().try_fold(0, |bits, pin| {
            Ok(bits << 1 | u8::from(pin.is_high().map_err(|error| error.kind())?))
        })
    }
}

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl Port for NoPin {
    const LINES: u8 = 0;

    fn write(&mut self, _bits: u8) -> Result<(), ErrorKind> {
        Ok(())
    }
}
