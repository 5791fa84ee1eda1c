mod backpack;
mod oled;
mod presets;

pub use backpack::Backpack;
pub use oled::{OledController, OledLayout};

use crate::error::require;
use crate::from_preset::FromPreset;
use crate::{Bus, Error};

/// A module: which controllers it has, and how its glass is wired to them.
///
/// ```
/// use monoui_sim::{Config, Layout, Module, Sbn0064Layout, Selects};
///
/// let layout = Sbn0064Layout { selects: Selects::ENCODED, ..Sbn0064Layout::STANDARD };
/// let module = Module { name: "mine", layout: Layout::Sbn0064(layout) };
/// assert_eq!(Config::new(module).build()?.glass().size(), (192, 64));
/// # Ok::<(), monoui_sim::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    /// Its name, in lower case.
    pub name: &'static str,
    /// Its controllers and glass.
    pub layout: Layout,
}

/// The controller of a [`Module`], and how it is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// SBN0064G or KS0108.
    Sbn0064(Sbn0064Layout),
    /// ST7565P or a relative.
    St7565(St7565Layout),
    /// ST7066 or HD44780.
    St7066(St7066Layout),
    /// SSD1306 or SH1106.
    Oled(OledLayout),
    /// A size with no controller and no pins, for `monoui-headless`. Its model stays blank.
    #[doc(hidden)]
    Plain { width: usize, height: usize, has_cells: bool },
}

/// Chips of 64x64 dots, side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sbn0064Layout {
    /// What selects each chip.
    pub selects: Selects,
    /// Whether reset is on the connector.
    pub has_reset: bool,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl Sbn0064Layout {
    /// Two chips with a line each, active low, and a reset pin.
    pub const STANDARD: Self =
        Self { selects: Selects::TWO_ACTIVE_LOW, has_reset: true, _rest_from_a_preset: FromPreset };
}

/// For each chip from the left, the levels of CS1, CS2 and CS3 that select it: `L`, `H`, or `-`
/// for either.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selects(pub &'static [&'static str]);

impl Selects {
    /// Two chips, a line each, active low.
    pub const TWO_ACTIVE_LOW: Self = Self(&["L-", "-L"]);
    /// Two chips, a line each, active high.
    pub const TWO_ACTIVE_HIGH: Self = Self(&["H-", "-H"]);
    /// Two chips on one line.
    pub const ONE_LINE: Self = Self(&["L", "H"]);
    /// Three chips, a line each, active low.
    pub const THREE_ACTIVE_LOW: Self = Self(&["L--", "-L-", "--L"]);
    /// Three chips, a line each, active high.
    pub const THREE_ACTIVE_HIGH: Self = Self(&["H--", "-H-", "--H"]);
    /// Three chips on two lines, with CS2 high for the middle.
    pub const ENCODED: Self = Self(&["LL", "LH", "HL"]);
    /// Three chips on two lines, with CS1 high for the middle.
    pub const ENCODED_SWAPPED: Self = Self(&["LL", "HL", "LH"]);

    pub(crate) fn lines(self) -> usize {
        self.0.first().map_or(0, |levels| levels.len())
    }
}

/// Glass on some of the 132 segment and 64 common outputs of an ST7565P.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct St7565Layout {
    /// Dots across.
    pub width: usize,
    /// Dots down, which is also the number of common outputs that are scanned.
    pub height: usize,
    /// The lowest segment output that is connected.
    pub first_segment: usize,
    /// Segments count from the right, so an upright picture needs `A1`.
    pub segments_reversed: bool,
    /// Commons count from the bottom, so an upright picture needs `C8`.
    pub commons_reversed: bool,
    /// The start line that puts row 0 of the RAM on top.
    pub start_line: usize,
    /// The column wraps from 131 to 0, as on an ST7567S, instead of stopping.
    pub column_wraps: bool,
    /// The regulator ratio, 0 to 7, at which the glass looks right.
    pub ratio: u8,
    /// The electronic volume, 0 to 63, at which it does.
    pub contrast: u8,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl St7565Layout {
    /// 128x64 dots from the first segment and the first common on.
    pub const STANDARD: Self = Self {
        width: 128,
        height: 64,
        first_segment: 0,
        segments_reversed: false,
        commons_reversed: false,
        start_line: 0,
        column_wraps: false,
        ratio: 7,
        contrast: 0x20,
        _rest_from_a_preset: FromPreset,
    };
}

/// Character cells. More than 80 take two controllers, with two rows each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct St7066Layout {
    /// Cells across.
    pub columns: usize,
    /// Cells down: 1, 2 or 4.
    pub rows: usize,
    /// The right half of a single row is the controller's second line.
    pub split: bool,
    /// E2 drives the top rows and E1 the bottom rows.
    pub swap_enables: bool,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl St7066Layout {
    /// 16x2 cells.
    pub const STANDARD: Self = Self {
        columns: 16,
        rows: 2,
        split: false,
        swap_enables: false,
        _rest_from_a_preset: FromPreset,
    };
}

impl Module {
    /// The preset with this name, in any letter case.
    pub fn named(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|module| module.name.eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| Error::UnknownModule(name.into()))
    }

    /// Width and height, in dots or cells.
    pub fn size(&self) -> (usize, usize) {
        match self.layout {
            Layout::Sbn0064(_) => (64 * self.chips(), 64),
            Layout::St7565(layout) => (layout.width, layout.height),
            Layout::St7066(layout) => (layout.columns, layout.rows),
            Layout::Oled(layout) => (layout.width, layout.height),
            Layout::Plain { width, height, .. } => (width, height),
        }
    }

    /// The name of its controller, such as `ST7565P`.
    pub fn controller(&self) -> &'static str {
        match self.layout {
            Layout::Sbn0064(_) => "SBN0064G",
            Layout::St7565(_) => "ST7565P",
            Layout::St7066(_) => "ST7066",
            Layout::Oled(layout) => layout.controller.name(),
            Layout::Plain { .. } => "none",
        }
    }

    /// How many controllers it has.
    pub fn chips(&self) -> usize {
        match self.layout {
            Layout::Sbn0064(layout) => layout.selects.0.len(),
            Layout::St7565(_) | Layout::Oled(_) => 1,
            Layout::Plain { .. } => 0,
            Layout::St7066(layout) => {
                1 + usize::from(layout.columns.saturating_mul(layout.rows) > 80)
            }
        }
    }

    /// The buses of its controller, with the default first.
    pub fn buses(&self) -> &'static [Bus] {
        match self.layout {
            Layout::Sbn0064(_) => &[Bus::EightBit],
            Layout::St7565(_) => &[Bus::Spi, Bus::Intel8080, Bus::Motorola6800],
            Layout::St7066(_) => &[Bus::EightBit, Bus::FourBit, Bus::I2c],
            Layout::Oled(_) => &[Bus::I2c, Bus::Spi],
            Layout::Plain { .. } => &[Bus::None],
        }
    }

    /// Whether its controller has an A0 pin, and one chip select that may be tied low.
    pub(crate) fn has_a0(&self) -> bool {
        matches!(self.layout, Layout::St7565(_) | Layout::Oled(_))
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        match self.layout {
            Layout::Sbn0064(Sbn0064Layout { selects, .. }) => {
                let is_row = |levels: &&str| {
                    levels.len() == selects.lines() && levels.chars().all(|c| "LH-".contains(c))
                };
                require((1..=4).contains(&self.chips()), "a module has one to four SBN0064G")?;
                require(
                    selects.lines() <= 3 && selects.0.iter().all(is_row),
                    "each chip needs one of `L`, `H` and `-` for each of up to three selects",
                )
            }
            Layout::St7565(layout) => require(
                layout.width > 0
                    && layout.width.saturating_add(layout.first_segment) <= 132
                    && (1..=64).contains(&layout.height)
                    && layout.start_line < 64,
                "the glass must lie within the ST7565P's 132x64 dots",
            ),
            Layout::St7066(St7066Layout { columns, rows, split, .. }) => {
                require(
                    matches!((rows, columns), (1, 1..=80) | (2 | 4, 1..=40)),
                    "a character module has one row of up to 80 cells, or two or four of up to 40",
                )?;
                require(!split || rows == 1 && columns % 2 == 0, "only one even row can be split")
            }
            Layout::Oled(layout) => layout.validate(),
            Layout::Plain { width, height, .. } => {
                require(width.min(height) > 0, "a glass is not empty")
            }
        }
    }
}
