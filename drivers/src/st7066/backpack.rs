use crate::ModuleError;
use crate::from_preset::FromPreset;

/// Which bit of a PCF8574 carries each signal. Start from the nearest constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Backpack {
    /// RS.
    pub rs: u8,
    /// R/W, unless it is grounded.
    pub rw: Option<u8>,
    /// E, or E1 on a 40x4.
    pub e: u8,
    /// E2 on a 40x4.
    pub e2: Option<u8>,
    /// D4 to D7.
    pub data: [u8; 4],
    /// The backlight's switch.
    pub backlight: Option<u8>,
    /// The backlight is on while its bit is low.
    pub backlight_active_low: bool,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

/// The mask of an expander bit that may be missing or out of range.
pub(super) const fn mask(bit: Option<u8>) -> u8 {
    match bit {
        Some(bit @ ..8) => 1 << bit,
        _ => 0,
    }
}

impl Backpack {
    /// Nearly every board: YwRobot, DFRobot, SainSmart and their copies.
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
    /// The common board on a 40x4, with R/W grounded and its bit used for E2.
    pub const COMMON_40X4: Self = Self { rw: None, e2: Some(1), ..Self::COMMON };
    /// The board marked "Robot Arduino LCM1602".
    pub const LCM1602: Self = Self { backlight_active_low: true, ..Self::COMMON };
    /// The mjkdz and GY-I2CLCD boards.
    pub const MJKDZ: Self = Self {
        rs: 6,
        rw: Some(5),
        e: 4,
        e2: None,
        data: [0, 1, 2, 3],
        backlight: Some(7),
        backlight_active_low: true,
        ..Self::COMMON
    };
    /// The LCDXIO board, and LCDproc's default wiring.
    pub const LCDXIO: Self = Self { rs: 4, e: 6, ..Self::MJKDZ };
    /// The Joy-IT RB-LCD20x4.
    pub const JOY_IT: Self = Self { rs: 4, e: 7, backlight: None, ..Self::MJKDZ };

    /// Says why this map cannot be right. It works in a `const` too.
    // Inlined so that the check of a constant map leaves no code.
    #[inline(always)]
    pub const fn check(&self) -> Result<(), ModuleError> {
        let [d4, d5, d6, d7] = self.data;
        let Self { rs, rw, e, e2, backlight, .. } = *self;
        let data = mask(Some(d4)) | mask(Some(d5)) | mask(Some(d6)) | mask(Some(d7));
        let used = data | mask(Some(rs)) | mask(Some(e)) | mask(rw) | mask(e2) | mask(backlight);
        let signals = 6 + rw.is_some() as u32 + e2.is_some() as u32 + backlight.is_some() as u32;
        if used.count_ones() == signals { Ok(()) } else { Err(ModuleError::ExpanderBit) }
    }
}
