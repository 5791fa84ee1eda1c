//! The embedded-hal side: what a driver is given in place of a microcontroller's peripherals.

mod delay;
mod executor;
mod i2c;
mod line;
mod spi;

pub use delay::Delay;
pub use executor::{block_on, poll_at_most};
pub use i2c::I2c;
pub use line::{Line, Port};
pub use spi::Spi;
