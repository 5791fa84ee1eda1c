use crate::random::Random;

pub(super) const DDRAM_SIZE: u8 = 80;
const LINE_LENGTH: u8 = 40;
const SECOND_LINE: u8 = 0x40;

/// Where an ST7066 is in receiving a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InterfaceState {
    /// Each strobe is a byte.
    EightBit,
    /// The next strobe is a high nibble.
    FourBit,
    /// This high nibble, 0 to 15, has arrived. The next strobe completes the byte.
    Pending(u8),
}

impl InterfaceState {
    /// All 18 states.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::EightBit, Self::FourBit].into_iter().chain((0..16).map(Self::Pending))
    }
}

/// The registers of an ST7066.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct St7066Registers {
    /// The width of the interface (DL), and its nibble phase.
    pub interface: InterfaceState,
    /// Two-line mode (N).
    pub two_lines: bool,
    /// The 5x10 font (F). The glass does not model it.
    pub tall_font: bool,
    /// The display is on (D).
    pub on: bool,
    /// The underline cursor is on (C).
    pub cursor: bool,
    /// The cursor's cell blinks (B).
    pub blink: bool,
    /// The address goes up after an access (I/D).
    pub increment: bool,
    /// The display shifts with each write (S).
    pub shift_on_write: bool,
    /// By how many cells the display is shifted left, 0 to 79.
    pub shift: u8,
    /// The address counter.
    pub address: u8,
    /// The counter points into CGRAM.
    pub in_cgram: bool,
}

impl St7066Registers {
    pub(super) const AFTER_RESET: Self = Self {
        interface: InterfaceState::EightBit,
        two_lines: false,
        tall_font: false,
        on: false,
        cursor: false,
        blink: false,
        increment: true,
        shift_on_write: false,
        shift: 0,
        address: 0,
        in_cgram: false,
    };

    pub(super) fn scramble(&mut self, random: &mut Random) {
        *self = Self {
            interface: self.interface,
            two_lines: random.flag(),
            tall_font: random.flag(),
            on: random.flag(),
            cursor: random.flag(),
            blink: random.flag(),
            increment: random.flag(),
            shift_on_write: random.flag(),
            shift: random.byte() % DDRAM_SIZE,
            address: random.byte() % LINE_LENGTH,
            in_cgram: random.flag(),
        };
    }

    /// The byte of DDRAM that the counter points to, if any.
    pub(crate) fn ddram_index(&self) -> Option<usize> {
        let index = match (self.in_cgram, self.two_lines, self.address) {
            (false, false, ..DDRAM_SIZE) | (false, true, ..LINE_LENGTH) => self.address,
            (false, true, SECOND_LINE..0x68) => self.address - SECOND_LINE + LINE_LENGTH,
            _ => return None,
        };
        Some(index.into())
    }

    /// The byte of DDRAM that is shown at a position of a line, if that line is driven.
    pub(crate) fn shown_index(&self, line: usize, position: usize) -> Option<usize> {
        let length = usize::from(if self.two_lines { LINE_LENGTH } else { DDRAM_SIZE });
        (self.two_lines || line == 0)
            .then(|| line * length + (position + usize::from(self.shift)) % length)
    }

    pub(super) fn step_address(&mut self, up: bool) {
        let stepped = self.address.wrapping_add_signed(if up { 1 } else { -1 });
        self.address = match (self.two_lines, up, self.address) {
            _ if self.in_cgram => stepped & 0x3F,
            (true, true, 0x27) => 0x40,
            (true, false, 0x40) => 0x27,
            (true, true, 0x67) | (false, true, 0x4F) => 0x00,
            (true, false, 0x00) => 0x67,
            (false, false, 0x00) => 0x4F,
            _ => stepped & 0x7F,
        };
    }

    pub(super) fn shift_display(&mut self, left: bool) {
        self.shift = (self.shift + if left { 1 } else { DDRAM_SIZE - 1 }) % DDRAM_SIZE;
    }
}
