/// What number editors, gauges and [`Number`](crate::Number)s take: an [`Integer`] or an `f32`.
///
/// An `f32` is shown, edited and gauged to the [`decimals`](crate::Range::decimals) of its range or
/// number, which are two unless you say otherwise. It is written only when the user has changed it.
/// NaN shows as `---`. An infinity shows as `OL` or `-OL`, for overload, and so does a value past
/// 2,147,483,646. A large range or number has fewer decimals, so that its digits stay below that. A
/// program without an `f32` links no code for floats.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an `f32` nor an integer of at most 32 bits"
)]
pub trait Numeric: Copy + sealed::Ordinal {}

/// The integer types that editors and gauges take: `u8`, `i8`, `u16`, `i16`, `u32`, `i32` and
/// `usize`. On a PC, a `usize` beyond 32 bits counts as `u32::MAX`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of at most 32 bits",
    note = "keep a fraction as an integer and give its `Range` decimals: 215 with `.decimals(1)` shows as 21.5"
)]
pub trait Integer: Numeric {}

pub(crate) mod sealed {
    /// Maps a type to `u32` in the same order, so that one copy of each editor serves all types.
    ///
    /// An `f32` has an ordinal only for so many decimals. Without them it maps to its bits.
    pub trait Ordinal: Copy {
        /// `u32` or `f32`. Code that is generic over this alone has one copy for all integers.
        type Kind: super::Numeric;
        /// The ordinal of 0.
        const ZERO: u32;
        const BITS: u32;
        const IS_FLOAT: bool = false;

        fn ordinal(self) -> u32;
        fn from_ordinal(ordinal: u32) -> Self;

        #[inline(always)]
        fn ordinal_at(self, _decimals: u8) -> u32 {
            self.ordinal()
        }

        /// Leaves a value alone that is too large to have an ordinal of its own.
        #[inline(always)]
        fn set_ordinal(&mut self, ordinal: u32) {
            if size_of::<Self>() <= 4 || self.ordinal() != ordinal {
                *self = Self::from_ordinal(ordinal);
            }
        }
    }
}

macro_rules! integers {
    ($zero:expr; $($integer:ty),*) => {$(
        impl Numeric for $integer {}
        impl Integer for $integer {}

        impl sealed::Ordinal for $integer {
            type Kind = u32;
            const ZERO: u32 = $zero;
            const BITS: u32 = if <$integer>::BITS > 32 { 32 } else { <$integer>::BITS };

            #[inline(always)]
            fn ordinal(self) -> u32 {
                let value = if <$integer>::BITS > 32 { self.min(u32::MAX as Self) } else { self };
                (value as u32).wrapping_add(Self::ZERO)
            }

            #[inline(always)]
            fn from_ordinal(ordinal: u32) -> Self {
                ordinal.wrapping_sub(Self::ZERO) as Self
            }
        }
    )*};
}

integers!(0; u8, u16, u32, usize);
integers!(1 << 31; i8, i16, i32);
