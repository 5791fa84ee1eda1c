use core::hash::Hasher;

/// A quick 32-bit fingerprint, at three Cortex-M0 instructions a word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Digest(pub(crate) u32);

impl Digest {
    /// Not zero, which mixing in zeros would leave as it is.
    pub(crate) const SEED: Self = Self(0x243F_6A88);
    const FACTOR: u32 = 0x9E37_79B1;

    /// Mixes in a word. Each step is reversible, so a change in one word always shows.
    #[inline(always)]
    pub(crate) const fn mixed(self, word: u32) -> Self {
        Self((self.0.rotate_right(19) ^ word).wrapping_mul(Self::FACTOR))
    }

    /// A byte needs no rotation before it, for the multiplication spreads it upwards.
    #[inline(never)]
    fn with_bytes(self, bytes: &[u8]) -> Self {
        let spread = |sum: u32, &byte: &u8| (sum ^ u32::from(byte)).wrapping_mul(Self::FACTOR);
        Self(bytes.iter().fold(self.0, spread))
    }
}

impl Hasher for Digest {
    fn finish(&self) -> u64 {
        self.0.into()
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        *self = self.with_bytes(bytes);
    }

    #[inline]
    fn write_u8(&mut self, number: u8) {
        self.write_u32(number.into());
    }

    #[inline]
    fn write_u16(&mut self, number: u16) {
        self.write_u32(number.into());
    }

    #[inline]
    fn write_u32(&mut self, number: u32) {
        *self = self.mixed(number);
    }

    #[inline]
    fn write_usize(&mut self, number: usize) {
        self.write_u32(number as u32);
    }
}
