/// The schedule of background repair, for [`Display::repair`](crate::Display::repair).
///
/// A diff cannot see corruption. Repair resends the settings, CGRAM and contents in rotation, one
/// piece at each interval, without blanking the glass.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Repair {
    interval_ms: u32,
    last_ms: Option<u32>,
    piece: u8,
}

impl Repair {
    /// The interval of [`Repair::default`].
    pub const DEFAULT_INTERVAL_MS: u32 = 250;

    /// One piece every `interval_ms`. The first is due one interval after the first call.
    pub const fn every(interval_ms: u32) -> Self {
        Self { interval_ms, last_ms: None, piece: 0 }
    }

    pub(crate) fn run(&mut self, now_ms: u32, plan: impl FnOnce(u8) -> u8) -> u32 {
        let passed_ms = now_ms.wrapping_sub(*self.last_ms.get_or_insert(now_ms));
        if passed_ms < self.interval_ms {
            return self.interval_ms - passed_ms;
        }
        self.last_ms = Some(now_ms);
        self.piece = plan(self.piece);
        self.interval_ms
    }
}

impl Default for Repair {
    fn default() -> Self {
        Self::every(Self::DEFAULT_INTERVAL_MS)
    }
}
