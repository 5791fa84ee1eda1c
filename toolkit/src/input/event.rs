/// Something that the user did.
///
/// Everything can be reached with `Up`, `Down` and `Enter` alone, or with a knob and its button.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// Moves up, and raises a value.
    Up,
    /// Moves down, and lowers a value.
    Down,
    /// Turns to the previous page or field, lowers a value, or else leaves the screen.
    Left,
    /// Turns to the next page or field, raises a value, or else opens a submenu.
    Right,
    /// Chooses a row, and starts and confirms an edit.
    Enter,
    /// Cancels an edit, or else leaves the screen.
    Back,
    /// Cancels an edit and returns to the first screen.
    Home,
    /// A long press. Acts as `Back` unless the screen takes it.
    Hold,
    /// One detent of a knob. Clockwise moves down, and raises a value.
    Turn(Turn),
    /// A typed character. Backspace is `'\u{8}'`.
    Char(char),
    /// Function key 1. The toolkit gives it no meaning.
    F1,
    /// Function key 2. The toolkit gives it no meaning.
    F2,
    /// Function key 3. The toolkit gives it no meaning.
    F3,
    /// Function key 4. The toolkit gives it no meaning.
    F4,
    /// Function key 5. The toolkit gives it no meaning.
    F5,
    /// Function key 6. The toolkit gives it no meaning.
    F6,
    /// Function key 7. The toolkit gives it no meaning.
    F7,
    /// Function key 8. The toolkit gives it no meaning.
    F8,
}

impl Event {
    /// One slow detent clockwise.
    pub const CLOCKWISE: Self = Self::Turn(Turn::CLOCKWISE);
    /// One slow detent counter-clockwise.
    pub const COUNTER_CLOCKWISE: Self = Self::Turn(Turn::COUNTER_CLOCKWISE);

    /// The function keys, in their order.
    pub const FUNCTION_KEYS: [Self; 8] =
        [Self::F1, Self::F2, Self::F3, Self::F4, Self::F5, Self::F6, Self::F7, Self::F8];

    pub(crate) const fn is_function_key(self) -> bool {
        use Event::{F1, F2, F3, F4, F5, F6, F7, F8};
        matches!(self, F1 | F2 | F3 | F4 | F5 | F6 | F7 | F8)
    }

    /// Whether the two are the same key, or turns the same way at any speed.
    pub(crate) fn is_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Turn(_), Self::Turn(_)) => self.travel() == other.travel(),
            _ => self == other,
        }
    }

    /// 1 if it moves down a menu, -1 if it moves up, and otherwise 0.
    pub(crate) const fn travel(self) -> i8 {
        match self {
            Self::Down => 1,
            Self::Up => -1,
            Self::Turn(turn) => turn.sign(),
            _ => 0,
        }
    }

    /// 1 if it raises a value, -1 if it lowers one, and otherwise 0.
    #[inline(never)]
    pub const fn rise(self) -> i8 {
        match self {
            Self::Up | Self::Right => 1,
            Self::Down | Self::Left => -1,
            Self::Turn(turn) => turn.sign(),
            _ => 0,
        }
    }

    /// The same step the other way, for one that raises or lowers a value.
    pub(crate) const fn reversed(self) -> Self {
        match self {
            Self::Turn(turn) => Self::Turn(Turn { bits: turn.bits ^ 1 }),
            _ if self.rise() > 0 => Self::Down,
            _ => Self::Up,
        }
    }

    /// How many steps this event is worth in a range of `steps`: a power of two.
    #[inline(never)]
    pub(crate) const fn stride(self, steps: u32) -> u32 {
        let Self::Turn(turn) = self else { return 1 };
        let mut doublings = 0;
        while steps >> doublings >= 32 {
            doublings += 1;
        }
        // 37/256 is a seventh, so the highest speed gets every doubling.
        1 << ((doublings * turn.speed() as u32 * 37) >> 8)
    }
}

/// One detent of a knob, and how fast the knob was spinning.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Turn {
    /// Bit 0 is set for clockwise, and the speed is above it. It is as wide as a `char`, so that an
    /// event passes in registers.
    bits: u32,
}

impl Turn {
    /// One slow detent clockwise.
    pub const CLOCKWISE: Self = Self { bits: 1 };
    /// One slow detent counter-clockwise.
    pub const COUNTER_CLOCKWISE: Self = Self { bits: 0 };
    /// The highest speed. A number editor then crosses any range in 16 to 32 detents.
    pub const MAX_SPEED: u8 = 7;

    /// The same detent at a speed from 0, which is always one step, to [`Self::MAX_SPEED`].
    #[must_use]
    pub const fn with_speed(self, speed: u8) -> Self {
        let speed = if speed < Self::MAX_SPEED { speed } else { Self::MAX_SPEED };
        Self { bits: (speed as u32) << 1 | self.bits & 1 }
    }

    /// Whether the knob turned clockwise.
    pub const fn is_clockwise(self) -> bool {
        self.bits & 1 == 1
    }

    /// How fast the knob was spinning, from 0 to [`Self::MAX_SPEED`].
    pub const fn speed(self) -> u8 {
        (self.bits >> 1) as u8
    }

    const fn sign(self) -> i8 {
        2 * (self.bits & 1) as i8 - 1
    }
}

impl core::fmt::Debug for Turn {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Turn")
            .field("clockwise", &self.is_clockwise())
            .field("speed", &self.speed())
            .finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Turn {
    fn format(&self, f: defmt::Formatter) {
        defmt::write!(f, "Turn {{ clockwise: {}, speed: {} }}", self.is_clockwise(), self.speed());
    }
}
