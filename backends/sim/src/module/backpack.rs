use crate::error::require;
use crate::from_preset::FromPreset;
use crate::{Error, Pin};

/// A PCF8574 board: which of the expander's bits, 0 to 7, drives each pin of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    /// RS.
    pub rs: u8,
    /// R/W, unless it is grounded.
    pub rw: Option<u8>,
    /// E, or E1.
    pub e: u8,
    /// E2, for a module with two controllers.
    pub e2: Option<u8>,
    /// D4 to D7.
    pub data: [u8; 4],
    /// The backlight, unless it is always lit.
    pub backlight: Option<u8>,
    /// The backlight is lit when its bit is low.
    pub backlight_active_low: bool,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl Backpack {
    /// The usual board: YwRobot, DFRobot, SainSmart.
    pub const COMMON: Self = Self {
        rs: 0,
        rw: Some(1),
        e: 2,
        e2: None,
        data: [4, 5, 6, 7],
        backlight: Some(3),
        backlight_active_low: false,
        _rest_from_a_preset: FromPreset,
    };
    /// The usual board on a 40x4 module, with E2 in place of R/W.
    pub const COMMON_40X4: Self = Self { rw: None, e2: Some(1), ..Self::COMMON };
    /// "Robot Arduino LCM1602".
    pub const LCM1602: Self = Self { backlight_active_low: true, ..Self::COMMON };
    /// mjkdz and GY-I2CLCD.
    pub const MJKDZ: Self = Self { rs: 6, e: 4, ..Self::LCDXIO };
    /// LCDXIO with a backlight switch.
    pub const LCDXIO: Self =
        Self { backlight: Some(7), backlight_active_low: true, ..Self::LCDPROC };
    /// LCDproc's default pins, with no backlight switch.
    pub const LCDPROC: Self =
        Self { rs: 4, rw: Some(5), e: 6, data: [0, 1, 2, 3], backlight: None, ..Self::COMMON };
    /// Joy-IT RB-LCD20x4.
    pub const JOY_IT: Self = Self { e: 7, ..Self::LCDPROC };

    /// Each connected pin with its bit.
    pub(crate) fn connections(&self) -> impl Iterator<Item = (Pin, u8)> + use<> {
        let [d4, d5, d6, d7] = self.data.map(Some);
        [
            (Pin::Rs, Some(self.rs)),
            (Pin::Rw, self.rw),
            (Pin::E, Some(self.e)),
            (Pin::E2, self.e2),
            (Pin::Backlight, self.backlight),
            (Pin::D4, d4),
            (Pin::D5, d5),
            (Pin::D6, d6),
            (Pin::D7, d7),
        ]
        .into_iter()
        .filter_map(|(pin, bit)| Some((pin, bit?)))
    }

    /// The bits that pass through an inverting transistor.
    pub(crate) fn inverted_bits(&self) -> u8 {
        self.backlight.map_or(0, |bit| u8::from(self.backlight_active_low) << bit)
    }

    pub(crate) fn validate(&self, chips: usize) -> Result<(), Error> {
        let mut used = 0u8;
        for (_, bit) in self.connections() {
            require(bit < 8, "a PCF8574 has bits 0 to 7")?;
            require(used >> bit & 1 == 0, "two signals are on one expander bit")?;
            used |= 1 << bit;
        }
        require(chips == 1 || self.e2.is_some(), "two controllers need a backpack with E2")
    }
}
