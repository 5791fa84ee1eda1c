//! Parts that a store cannot take as they are.

mod eeprom;
mod sectors;

pub use eeprom::{Eeprom, EepromError};
pub use sectors::Sectors;
