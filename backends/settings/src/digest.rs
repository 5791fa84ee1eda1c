//! Tells whether any value has changed, without a copy of them.

/// A hash of all values. A change of one or two words always changes it, and any other change is
/// missed about once in 2³² times at worst.
///
/// These are the two sums by which RAID 6 survives the loss of two disks: a plain one, and one that
/// weighs each word by its place, in a field of 2³² elements.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Digest {
    plain: u32,
    weighted: u32,
}

impl Digest {
    pub(crate) const EMPTY: Self = Self { plain: 0, weighted: 0 };
    /// The polynomial of CRC-32. It is primitive, so no two places have the same weight.
    const POLYNOMIAL: u32 = 0xEDB8_8320;

    pub(crate) fn add(self, word: u32) -> Self {
        // This mixing is reversible, so it hides no change. Without it, small changes of three
        // words could cancel.
        let word = (word ^ word >> 16).wrapping_add(1).wrapping_mul(0x9E37_79B1);
        let word = (word ^ word >> 15).wrapping_mul(0x85EB_CA6B);
        let carry = if self.weighted & 1 == 1 { Self::POLYNOMIAL } else { 0 };
        Self { plain: self.plain ^ word, weighted: self.weighted >> 1 ^ carry ^ word }
    }
}
