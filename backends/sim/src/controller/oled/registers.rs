use super::Addressing;
use crate::random::Random;
use crate::{OledController, OledLayout};

/// The registers of an SSD1306 or an SH1106. One that the chip lacks never changes.
///
/// On SPI most hold random values until the reset pin is pulsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OledRegisters {
    /// The display is on (`AF`).
    pub on: bool,
    /// The charge pump is enabled: `8D 14` on an SSD1306, `AD 8B` on an SH1106.
    pub pump_enabled: bool,
    /// It has been enabled since before an `AF`, and powers the glass.
    pub pump_running: bool,
    /// The SH1106's pump voltage, 0 to 3 (`30` to `33`).
    pub pump_voltage: u8,
    /// The SSD1306 uses its internal current reference (`AD 10` or `AD 30`).
    pub internal_reference: bool,
    /// The contrast (`81`).
    pub contrast: u8,
    /// Dots are inverted (`A7`).
    pub inverted: bool,
    /// Every dot is lit (`A5`).
    pub all_on: bool,
    /// Column 0 belongs to the last segment (`A1`).
    pub segments_remapped: bool,
    /// The commons are scanned backwards (`C8`).
    pub com_reversed: bool,
    /// Rows go to the two sides of the chip in turn (bit 4 after `DA`).
    pub com_alternating: bool,
    /// The SSD1306 swaps those sides (bit 5 after `DA`).
    pub com_swapped: bool,
    /// How many rows are scanned, which is one more than the operand of `A8`.
    pub multiplex: u8,
    /// The display offset, 0 to 63 (`D3`).
    pub offset: u8,
    /// The row of RAM that is scanned first, 0 to 63.
    pub start_line: u8,
    /// The oscillator and its divider (`D5`).
    pub clock: u8,
    /// The two pre-charge periods (`D9`).
    pub precharge: u8,
    /// The level of a common that is not selected (`DB`).
    pub deselect_level: u8,
    /// The SSD1306 scrolls (`2F`).
    pub scrolling: bool,
    /// The SSD1306 fades out or blinks (bit 5 after `23`).
    pub fading: bool,
    /// The SSD1306 shows each row twice (`D6 01`).
    pub zoomed: bool,
    /// The addressing mode.
    pub addressing: Addressing,
    /// The page address.
    pub page: u8,
    /// The column address.
    pub column: u8,
    /// The column that `00` to `1F` set on an SSD1306, to which page addressing wraps.
    pub start_column: u8,
    /// The SSD1306's first and last column (`21`).
    pub column_window: (u8, u8),
    /// The SSD1306's first and last page (`22`).
    pub page_window: (u8, u8),
    /// In the SH1106's read-modify-write mode, the column at which it was entered.
    pub modify_from: Option<u8>,
    /// A command that will take the next command byte as an operand.
    pub pending: Option<u8>,
}

impl OledRegisters {
    const SSD1306: Self = Self {
        on: false,
        pump_enabled: false,
        pump_running: false,
        pump_voltage: 0,
        internal_reference: false,
        contrast: 0x7F,
        inverted: false,
        all_on: false,
        segments_remapped: false,
        com_reversed: false,
        com_alternating: true,
        com_swapped: false,
        multiplex: 64,
        offset: 0,
        start_line: 0,
        clock: 0x80,
        precharge: 0x22,
        deselect_level: 0x20,
        scrolling: false,
        fading: false,
        zoomed: false,
        addressing: Addressing::Page,
        page: 0,
        column: 0,
        start_column: 0,
        column_window: (0, 127),
        page_window: (0, 7),
        modify_from: None,
        pending: None,
    };

    const SH1106: Self = Self {
        pump_enabled: true,
        pump_voltage: 2,
        contrast: 0x80,
        clock: 0x50,
        deselect_level: 0x35,
        ..Self::SSD1306
    };

    pub(super) fn after_reset(controller: OledController) -> Self {
        match controller {
            OledController::Ssd1306 => Self::SSD1306,
            OledController::Sh1106 => Self::SH1106,
        }
    }

    /// Not every SSD1306 is known to have fading, zoom and the internal reference, so a driver
    /// cannot be expected to set them. They stay as after a reset, unless the board needs one.
    pub(super) fn random(layout: &OledLayout, random: &mut Random) -> Self {
        let (on, pump_enabled) = (random.flag(), random.flag());
        let shared = Self {
            on,
            pump_enabled,
            pump_running: on && pump_enabled,
            contrast: random.byte(),
            inverted: random.flag(),
            all_on: random.flag(),
            segments_remapped: random.flag(),
            com_reversed: random.flag(),
            com_alternating: random.flag(),
            multiplex: 16 + random.byte() % 49,
            offset: random.byte() & 63,
            start_line: random.byte() & 63,
            clock: random.byte(),
            precharge: random.byte() | 0x11,
            deselect_level: random.byte() & 0x70,
            page: random.byte() & 7,
            column: random.byte() & 127,
            ..Self::after_reset(layout.controller)
        };
        match layout.controller {
            OledController::Sh1106 => Self { pump_voltage: random.byte() & 3, ..shared },
            OledController::Ssd1306 => Self {
                internal_reference: layout.needs_internal_reference && random.flag(),
                com_swapped: random.flag(),
                scrolling: random.flag(),
                addressing: Addressing::ALL[random.below(Addressing::ALL.len())],
                start_column: random.byte() & 127,
                column_window: (random.byte() & 127, random.byte() & 127),
                page_window: (random.byte() & 7, random.byte() & 7),
                ..shared
            },
        }
    }

    /// The same with the addresses and their windows as after a reset.
    pub(crate) fn without_addresses(self) -> Self {
        let Self { page, column, start_column, column_window, page_window, .. } = Self::SSD1306;
        Self { page, column, start_column, column_window, page_window, ..self }
    }
}
