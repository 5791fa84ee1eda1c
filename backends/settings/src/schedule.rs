//! When to save.

use crate::digest::Digest;

/// A value that never rests, such as a counter, does not hold the others back for longer.
const LONGEST_WAIT_MS: u32 = 60_000;
const FIRST_RETRY_MS: u32 = 5_000;
const LAST_RETRY_MS: u32 = 3_600_000;

/// Decides when to save, from the digest of the values. All times count down, so the clock may
/// wrap.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    pub(crate) quiet_ms: u32,
    saved: Digest,
    seen: Digest,
    seen_at: u32,
    wait: Option<Wait>,
    /// The pause after the last save if that failed, and otherwise 0.
    retry_ms: u32,
}

/// What is left of the quiet time and of the longest wait. A save is due when either runs out.
#[derive(Clone, Copy, Debug)]
struct Wait {
    quiet_ms: u32,
    longest_ms: u32,
}

impl Schedule {
    pub(crate) const NEW: Self = Self {
        quiet_ms: 2000,
        saved: Digest::EMPTY,
        seen: Digest::EMPTY,
        seen_at: 0,
        wait: None,
        retry_ms: 0,
    };

    /// Takes note of the values, and returns whether to save them now.
    pub(crate) fn is_due(&mut self, digest: Digest, is_editing: bool, now_ms: u32) -> bool {
        let (passed_ms, has_changed) = (now_ms.wrapping_sub(self.seen_at), digest != self.seen);
        (self.seen, self.seen_at) = (digest, now_ms);
        // A save that failed may have written some values, so flash no longer matches `saved`.
        let is_saved = digest == self.saved && self.retry_ms == 0;
        self.wait = match self.wait {
            _ if is_editing || is_saved => None,
            None => Some(Wait { quiet_ms: self.quiet_ms, longest_ms: self.longest_ms() }),
            Some(Wait { quiet_ms, longest_ms }) => Some(Wait {
                quiet_ms: if has_changed {
                    self.quiet_ms
                } else {
                    quiet_ms.saturating_sub(passed_ms)
                },
                longest_ms: longest_ms.saturating_sub(passed_ms),
            }),
        };
        self.wake_in() == Some(0)
    }

    pub(crate) fn wake_in(&self) -> Option<u32> {
        self.wait.map(|wait| wait.quiet_ms.min(wait.longest_ms))
    }

    /// Plans another try, which stands if the save fails or its future is dropped.
    pub(crate) fn begin_save(&mut self, digest: Digest) {
        self.retry_ms = (2 * self.retry_ms).clamp(FIRST_RETRY_MS, LAST_RETRY_MS);
        self.wait = Some(Wait { quiet_ms: self.retry_ms, longest_ms: self.longest_ms() });
        self.seen = digest;
    }

    /// Notes that nothing is left to save while the values have this digest.
    pub(crate) fn settle(&mut self, digest: Digest) {
        (self.saved, self.seen, self.wait, self.retry_ms) = (digest, digest, None, 0);
    }

    fn longest_ms(&self) -> u32 {
        LONGEST_WAIT_MS.max(self.quiet_ms).max(self.retry_ms)
    }
}
