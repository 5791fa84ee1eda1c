use crate::from_preset::FromPreset;

/// The levels on the chip-select lines that select each chip, with CS1 in bit 0.
///
/// Modules differ in this, and their sheets are often wrong about it. Start from the nearest
/// constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Selects {
    /// How many lines there are, up to three.
    pub lines: u8,
    /// The levels for each chip, from the left. Entries beyond the last chip are not used.
    pub chips: [u8; 3],
    /// The levels that select no chip, or any chip's if there are none.
    pub none: u8,
    #[doc(hidden)]
    pub _rest_from_a_preset: FromPreset,
}

impl Selects {
    /// 128 dots, one line for each chip, active low.
    pub const TWO_ACTIVE_LOW: Self = Self::new(2, [0b10, 0b01, 0b11], 0b11);
    /// 128 dots, one line for each chip, active high.
    pub const TWO_ACTIVE_HIGH: Self = Self::new(2, [0b01, 0b10, 0b00], 0b00);
    /// 128 dots, one line: low for the left chip, and high for the right.
    pub const ONE_LINE: Self = Self::new(1, [0b0, 0b1, 0b1], 0b1);
    /// 192 dots, one line for each chip, active low.
    pub const THREE_ACTIVE_LOW: Self = Self::new(3, [0b110, 0b101, 0b011], 0b111);
    /// 192 dots, one line for each chip, active high.
    pub const THREE_ACTIVE_HIGH: Self = Self::new(3, [0b001, 0b010, 0b100], 0);
    /// 192 dots, two encoded lines: CS2 high for the middle chip, and CS1 high for the right.
    pub const ENCODED: Self = Self::new(2, [0b00, 0b10, 0b01], 0b11);
    /// 192 dots, two encoded lines: CS1 high for the middle chip, and CS2 high for the right.
    pub const ENCODED_SWAPPED: Self = Self::new(2, [0b00, 0b01, 0b10], 0b11);

    const fn new(lines: u8, chips: [u8; 3], none: u8) -> Self {
        Self { lines, chips, none, _rest_from_a_preset: FromPreset }
    }

    /// The levels that select the chips whose bits are set in `chips`. Several can be selected at
    /// once only if each has a line of its own.
    pub fn levels(&self, mut chips: u8) -> u8 {
        let mut active = 0;
        for levels in self.chips {
            if chips & 1 != 0 {
                active |= levels ^ self.none;
            }
            chips >>= 1;
        }
        self.none ^ active
    }

    /// Whether each of the first `count` chips has a line of its own.
    pub(super) const fn can_broadcast(&self, count: u8) -> bool {
        let [left, middle, right] = self.chips;
        (left ^ self.none).is_power_of_two()
            && (middle ^ self.none).is_power_of_two()
            && (count < 3 || (right ^ self.none).is_power_of_two())
    }

    /// Whether the lines can tell the first `count` chips apart.
    pub(super) const fn tells_apart(&self, count: u8) -> bool {
        let [left, middle, right] = self.chips;
        self.lines <= 3
            && (left | middle | right | self.none) >> self.lines == 0
            && (count < 2 || left != middle)
            && (count < 3 || (right != left && right != middle && self.has_third_chip()))
    }

    const fn has_third_chip(&self) -> bool {
        let [_, _, right] = self.chips;
        right != self.none
    }
}
