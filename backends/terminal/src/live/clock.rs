use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

const SPEEDS: [u32; 4] = [1, 4, 15, 60];
/// After the process was suspended, the application carries on where it was.
const LONGEST_GAP: Duration = Duration::from_secs(1);

/// How fast the application's time runs.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Pace {
    pub(super) speed: u32,
    pub(super) is_paused: bool,
}

impl Default for Pace {
    fn default() -> Self {
        Self { speed: SPEEDS[0], is_paused: false }
    }
}

impl Pace {
    pub(super) fn toggle_pause(&mut self) {
        self.is_paused ^= true;
    }

    pub(super) fn next_speed(&mut self) {
        self.speed = SPEEDS.into_iter().find(|&speed| speed > self.speed).unwrap_or(SPEEDS[0]);
        self.is_paused = false;
    }

    /// How long these milliseconds take, unless time stands still.
    pub(super) fn real_time(self, ms: u32) -> Option<Duration> {
        (!self.is_paused).then(|| Duration::from_millis(ms.into()) / self.speed)
    }
}

/// Turns real time into the application's time.
pub(crate) struct Clock {
    last: Instant,
    /// Less than a millisecond of the application's time, not yet handed out.
    rest: Duration,
}

impl Clock {
    pub(crate) fn new() -> Self {
        Self { last: Instant::now(), rest: Duration::ZERO }
    }

    /// The milliseconds since the last call.
    pub(crate) fn take_ms(&mut self, pace: Pace) -> u32 {
        let now = Instant::now();
        let real = now - std::mem::replace(&mut self.last, now);
        if !pace.is_paused {
            self.rest += real.min(LONGEST_GAP) * pace.speed;
        }
        let ms = self.rest.as_millis() as u32;
        self.rest -= Duration::from_millis(ms.into());
        ms
    }
}
