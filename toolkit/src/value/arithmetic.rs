//! Division for a core that has no instruction for it.

/// The quotient and the remainder. Dividing by zero leaves everything as the remainder.
///
/// The compiler's own routine is several times larger, and slower for the small quotients here.
pub(crate) const fn divide(mut dividend: u32, mut divisor: u32) -> (u32, u32) {
    let (mut quotient, mut bit) = (0, (divisor != 0) as u32);
    while bit != 0 && divisor <= dividend >> 1 {
        (divisor, bit) = (divisor << 1, bit << 1);
    }
    while bit != 0 {
        if dividend >= divisor {
            (dividend, quotient) = (dividend - divisor, quotient | bit);
        }
        (divisor, bit) = (divisor >> 1, bit >> 1);
    }
    (quotient, dividend)
}

/// `length * part / whole`, to the nearest and at most `length`, with no 64-bit arithmetic.
pub(crate) fn scale(length: i32, mut part: u32, mut whole: u32) -> i32 {
    let length = length.clamp(0, 0x7FFF);
    if part >= whole {
        return length;
    }
    while whole > 0xFFFF {
        (part, whole) = (part >> 1, whole >> 1);
    }
    divide(length as u32 * part + (whole >> 1), whole).0 as i32
}

/// How many whole `unit`s fit in `length`.
pub(crate) fn fitting(length: i32, unit: i32) -> i32 {
    divide(length.max(0) as u32, unit.max(0) as u32).0 as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    const EDGES: [u32; 10] = [1, 2, 3, 10, 255, 65_536, 1 << 31, (1 << 31) + 1, !1, !0];

    #[test]
    fn division_agrees_with_the_operators() {
        for (dividend, divisor) in EDGES.into_iter().flat_map(|a| EDGES.map(|b| (a, b))) {
            assert_eq!(divide(dividend, divisor), (dividend / divisor, dividend % divisor));
        }
        assert_eq!(divide(0, 7), (0, 0));
        assert_eq!(divide(7, 0), (0, 7));
    }

    #[test]
    fn scaling_rounds_to_the_nearest_at_any_size() {
        assert_eq!(scale(100, 1, 3), 33);
        assert_eq!(scale(100, 2, 3), 67);
        assert_eq!(scale(100, u32::MAX / 4, u32::MAX), 25);
        assert_eq!(scale(100, 9, 3), 100);
    }
}
