use crate::Error;
use crate::error::require;
use crate::from_preset::FromPreset;

/// The controller of an OLED module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OledController {
    /// SSD1306, with 128 segment outputs.
    Ssd1306,
    /// SH1106, with 132.
    Sh1106,
}

impl OledController {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ssd1306 => "SSD1306",
            Self::Sh1106 => "SH1106",
        }
    }

    pub(crate) fn columns(self) -> usize {
        match self {
            Self::Ssd1306 => 128,
            Self::Sh1106 => 132,
        }
    }
}

/// Glass on some of the segment and 64 common outputs of an SSD1306 or an SH1106.
///
/// As on the common boards, segments count from the right and commons from the bottom. So an
/// upright picture needs `A1`, `C8` and a multiplex ratio equal to the height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OledLayout {
    /// The controller.
    pub controller: OledController,
    /// Dots across.
    pub width: usize,
    /// Dots down.
    pub height: usize,
    /// The lowest segment output that is connected.
    pub first_segment: usize,
    /// Rows go to the two sides of the chip in turn, so the glass needs `DA 12`, not `DA 02`.
    pub alternating_commons: bool,
    /// The board has no resistor on IREF, so an SSD1306 needs `AD 10` or `AD 30`.
    pub needs_internal_reference: bool,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl OledLayout {
    /// 128x64 dots on an SSD1306.
    pub const STANDARD: Self = Self {
        controller: OledController::Ssd1306,
        width: 128,
        height: 64,
        first_segment: 0,
        alternating_commons: true,
        needs_internal_reference: false,
        _rest_from_a_preset: FromPreset,
    };

    pub(super) fn validate(&self) -> Result<(), Error> {
        require(
            self.width > 0
                && self.width.saturating_add(self.first_segment) <= self.controller.columns()
                && (1..=64).contains(&self.height),
            "the glass must lie within the SSD1306's 128x64 dots, or the SH1106's 132x64",
        )?;
        require(
            !self.needs_internal_reference || self.controller == OledController::Ssd1306,
            "only an SSD1306 has an internal current reference",
        )
    }
}
