//! How the buses ask a HAL's delay for time.
//!
//! `DelayNs` promises to wait at least as long as asked, and few HALs keep to that. Of those that
//! the examples use, one rounds nanoseconds down to nothing and then waits for its timer to
//! overflow, one takes nanoseconds as microseconds, and one stops at the next tick of a microsecond
//! clock, however soon that comes. All are right when asked for whole microseconds and one more.

use super::blocking_and_async;

/// What every request has on top, which also keeps it from being zero.
pub(crate) const MARGIN_US: u32 = 1;

blocking_and_async!(
    /// Waits at least this long.
    pub(crate) async fn wait_us(delay: &mut impl DelayNs, microseconds: u32) {
        delay.delay_us(microseconds.saturating_add(MARGIN_US)).await;
    }
);
