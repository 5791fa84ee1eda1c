/// What a cell of a grid holds: 21 bits of character, and its attributes above them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct PackedCell(u8, u8, u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Attributes(u8);

impl Attributes {
    pub(super) const NONE: Self = Self(0);
    pub(super) const INVERSE: Self = Self(0x40);
    pub(super) const BLINK: Self = Self(0x80);
    const ALL: u8 = Self::INVERSE.0 | Self::BLINK.0;

    pub(super) const fn with(self, attribute: Self, is_on: bool) -> Self {
        Self(if is_on { self.0 | attribute.0 } else { self.0 & !attribute.0 })
    }
}

impl PackedCell {
    pub(super) const BLANK: Self = Self::new(' ', Attributes::NONE);

    pub(super) const fn new(character: char, attributes: Attributes) -> Self {
        let [low, middle, high, _] = (character as u32).to_le_bytes();
        Self(low, middle, high | attributes.0)
    }

    pub(super) fn character(self) -> char {
        let code = u32::from_le_bytes([self.0, self.1, self.2 & !Attributes::ALL, 0]);
        char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub(super) const fn attributes(self) -> Attributes {
        Attributes(self.2 & Attributes::ALL)
    }

    pub(super) const fn has(self, attribute: Attributes) -> bool {
        self.2 & attribute.0 != 0
    }
}
