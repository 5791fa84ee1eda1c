//! What the supply keeps in flash. Its output is always off at the start.

use monoui::charset;
use monoui_settings::setting::{Number, Text};
use monoui_settings::settings;

use super::Supply;
use super::parameters::{GAIN, TABLE};

const VOLTAGE: Number<u16> = Number::new(1000, Supply::DEFAULT_CENTIVOLTS, Supply::VOLTAGE);
const CURRENT: Number<u16> = Number::new(1001, Supply::DEFAULT_MILLIAMPS, Supply::CURRENT);
const NAME: Text = Text::new(1002, Supply::DEFAULT_NAME, charset::CAPITALS);

settings! {
    /// The 200 parameters, the set values and the name.
    pub const SUPPLY for Supply as "supply" {
        TABLE[_] => parameters.values[_],
        GAIN => parameters.gain,
        VOLTAGE => set_centivolts,
        CURRENT => set_milliamps,
        NAME => name,
    }
}

// Sixteen sectors of 1 KiB, as an STM32F0 has them, would hold them with little wear.
const _: () = assert!(SUPPLY.fits(0..16 * 1024, 1024, 2));
