/// A pin of a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pin {
    /// Register select: low for commands, high for data. Also called A0, D/I and D/C.
    Rs,
    /// High to read, low to write.
    Rw,
    /// The enable strobe; E1 where there are two.
    E,
    /// The enable strobe of the second ST7066.
    E2,
    /// The 8080 write strobe, active low.
    Wr,
    /// The 8080 read strobe, active low.
    Rd,
    /// The first chip select.
    Cs1,
    /// The second chip select.
    Cs2,
    /// The third chip select.
    Cs3,
    /// Reset, active low.
    Rst,
    /// The SPI clock.
    Sck,
    /// SPI data.
    Si,
    /// The backlight of a character module, lit when high.
    Backlight,
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7.
    D7,
    /// The I2C clock of an OLED.
    Scl,
    /// Its I2C data.
    Sda,
}

/// A set of pins, or their levels: one bit for each [`Pin`].
pub(crate) type Pins = u32;

pub(crate) const PIN_COUNT: usize = Pin::Sda as usize + 1;
pub(crate) const DATA_PINS: Pins = data_pins(0xFF);

pub(crate) const fn data_pins(byte: u8) -> Pins {
    (byte as Pins) << Pin::D0 as u32
}

/// The members of a set, in the order of [`Pin`].
pub(crate) fn each(mut pins: Pins) -> impl Iterator<Item = Pin> {
    std::iter::from_fn(move || {
        let pin = *Pin::ALL.get(pins.trailing_zeros() as usize)?;
        pins &= pins - 1;
        Some(pin)
    })
}

impl Pin {
    /// The ST7565P's and SH1106's name for [`Pin::Rs`], and the SSD1306's D/C.
    pub const A0: Self = Self::Rs;
    /// The name for [`Pin::E`] on a module with two ST7066.
    pub const E1: Self = Self::E;
    /// D0 to D7.
    pub const DATA: [Self; 8] =
        [Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];

    const ALL: [Self; PIN_COUNT] = {
        use Pin::*;
        [
            Rs, Rw, E, E2, Wr, Rd, Cs1, Cs2, Cs3, Rst, Sck, Si, Backlight, D0, D1, D2, D3, D4, D5,
            D6, D7, Scl, Sda,
        ]
    };

    /// The pin with this wire name, such as `a0`, `e1` or `d7`, in any letter case.
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "a0" => Some(Self::A0),
            "e1" => Some(Self::E1),
            name => Self::ALL.into_iter().find(|pin| pin.name() == name),
        }
    }

    pub(crate) fn name(self) -> &'static str {
        const NAMES: [&str; PIN_COUNT] = [
            "rs",
            "rw",
            "e",
            "e2",
            "wr",
            "rd",
            "cs1",
            "cs2",
            "cs3",
            "rst",
            "sck",
            "si",
            "backlight",
            "d0",
            "d1",
            "d2",
            "d3",
            "d4",
            "d5",
            "d6",
            "d7",
            "scl",
            "sda",
        ];
        NAMES[self as usize]
    }

    pub(crate) const fn bit(self) -> Pins {
        1 << self as u32
    }
}
