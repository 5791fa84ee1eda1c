use super::Step;

/// A [`Step::Write`] of one byte, in one word, so that a Cortex-M0 keeps it in a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Byte(u32);

const DATA: u32 = 1 << 8;
const CHIPS_SHIFT: u32 = 16;

impl Byte {
    /// Stands for no byte: it is for no chip.
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn new(chips: u8, bits: u8, is_data: bool) -> Self {
        Self(u32::from(chips) << CHIPS_SHIFT | if is_data { DATA } else { 0 } | u32::from(bits))
    }

    pub(crate) fn chips(self) -> u8 {
        (self.0 >> CHIPS_SHIFT) as u8
    }

    pub(crate) fn bits(self) -> u8 {
        self.0 as u8
    }

    pub(crate) fn is_data(self) -> bool {
        self.0 & DATA != 0
    }

    /// One byte for the chips of both, if they differ in nothing else.
    pub(crate) fn joined(self, other: Self) -> Option<Self> {
        (self.0 as u16 == other.0 as u16).then_some(Self(self.0 | other.0))
    }

    /// `buffer` holds the bits for as long as the step lives.
    pub(crate) fn to_step(self, buffer: &mut u8) -> Step<'_> {
        *buffer = self.bits();
        let (bits, none) = (core::slice::from_ref(buffer), [].as_slice());
        let (commands, data) = if self.is_data() { (none, bits) } else { (bits, none) };
        Step::Write { chips: self.chips(), commands, data }
    }
}
