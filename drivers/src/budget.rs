use crate::bus::waits::MARGIN_US;
use crate::bus::{Link, Step};

/// How much one call of [`show_within`](crate::Display::show_within) may send.
///
/// A call sends its first step even if that does not fit, so that every budget makes progress. That
/// step is one byte, or up to three on an ST7565P or an OLED.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Budget {
    left: u32,
    unit: Unit,
    now_ms: Option<u16>,
    begun: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Unit {
    Bytes,
    Nanoseconds,
}

/// How far a wait that did not fit its budget has come.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Waiting {
    NotBegun,
    /// This many ticks were spent in delays.
    Spent(u16),
    /// The caller's clock showed this when the wait had begun.
    Since(u16),
}

/// A power of two, so that counting in ticks needs no division.
const TICK_US: u32 = 4;
const EVERY_CHIP: u8 = u8::MAX;

pub(crate) struct Admitted<'a> {
    pub(crate) step: Step<'a>,
    /// False for a slice of a longer wait.
    pub(crate) finished: bool,
}

pub(crate) trait Limit {
    /// As much of `step` as may be sent now.
    fn admit<'a, I>(
        &mut self,
        step: Step<'a>,
        link: &impl Link<I>,
        waiting: &mut Waiting,
    ) -> Option<Admitted<'a>>;
}

pub(crate) struct Unlimited;

impl Limit for Unlimited {
    fn admit<'a, I>(
        &mut self,
        step: Step<'a>,
        _link: &impl Link<I>,
        _waiting: &mut Waiting,
    ) -> Option<Admitted<'a>> {
        Some(Admitted { step, finished: true })
    }
}

impl Budget {
    /// At most this much bus time, up to four seconds. The time that the CPU takes is not counted.
    pub const fn micros(microseconds: u32) -> Self {
        const LONGEST_US: u32 = 4_000_000;
        let microseconds = if microseconds < LONGEST_US { microseconds } else { LONGEST_US };
        Self { left: microseconds * 1000, unit: Unit::Nanoseconds, now_ms: None, begun: false }
    }

    /// At most this many command and data bytes. A wait counts as the bytes that would fill it.
    pub const fn bytes(bytes: u32) -> Self {
        Self { left: bytes, unit: Unit::Bytes, now_ms: None, begun: false }
    }

    /// Gives the time of this call, in wrapping milliseconds. A wait that does not fit the budget
    /// then passes between calls; without a clock, each call sits through a slice of it.
    pub const fn at(self, now_ms: u32) -> Self {
        Self { now_ms: Some(now_ms as u16), ..self }
    }

    fn cost<I>(&self, link: &impl Link<I>, chips: u8, bytes: u8) -> u32 {
        match self.unit {
            Unit::Bytes => bytes.into(),
            Unit::Nanoseconds => link.duration_ns(chips, bytes),
        }
    }

    /// Pays for as many bytes from `least` to `most` as fit.
    fn spend<I>(&mut self, link: &impl Link<I>, chips: u8, least: u8, most: u8) -> Option<u8> {
        if self.begun && self.cost(link, chips, least) > self.left {
            return None;
        }
        let fits = |&bytes: &u8| self.cost(link, chips, bytes) <= self.left;
        let bytes =
            if fits(&most) { most } else { (least..most).take_while(fits).last().unwrap_or(least) };
        self.left = self.left.saturating_sub(self.cost(link, chips, bytes));
        self.begun = true;
        Some(bytes)
    }

    /// How long to wait now, and whether that ends the wait of `total_us`.
    fn wait(&mut self, total_us: u32, room_ns: u32, waiting: &mut Waiting) -> Option<(u32, bool)> {
        let spent = match (*waiting, self.now_ms) {
            (Waiting::Since(since), Some(now)) => {
                // The clock may have ticked just after it was first read.
                let passed_ms = now.wrapping_sub(since).saturating_sub(1);
                let is_over = u32::from(passed_ms) * 1000 >= total_us;
                return is_over.then(|| self.end_wait(0));
            }
            (Waiting::Spent(ticks), _) => ticks,
            _ => 0,
        };
        // Dividing by 1024 errs on the short side, and is a shift.
        let room_us = (room_ns / 1024).saturating_sub(MARGIN_US);
        let rest_us = total_us.saturating_sub(u32::from(spent) * TICK_US);
        let begun = core::mem::replace(&mut self.begun, true);
        if rest_us <= room_us {
            if self.unit == Unit::Bytes {
                self.left = 0;
            }
            return Some(self.end_wait(rest_us));
        }
        match self.now_ms {
            // `now_ms` was read before this call sent its steps, so the wait cannot count from it.
            // The next call begins the wait.
            _ if begun => None,
            Some(now) => {
                *waiting = Waiting::Since(now);
                None
            }
            None => {
                let ticks = (room_us / TICK_US).clamp(1, u16::MAX.into());
                *waiting = Waiting::Spent(spent.saturating_add(ticks as u16));
                Some((ticks * TICK_US, false))
            }
        }
    }

    /// Pays for the rest of a wait. It is never nothing, which some HALs' timers cannot count.
    fn end_wait(&mut self, rest_us: u32) -> (u32, bool) {
        let rest_us = rest_us.max(1);
        if self.unit == Unit::Nanoseconds {
            self.left = self.left.saturating_sub((rest_us + MARGIN_US) * 1000);
        }
        (rest_us, true)
    }
}

impl Limit for Budget {
    fn admit<'a, I>(
        &mut self,
        step: Step<'a>,
        link: &impl Link<I>,
        waiting: &mut Waiting,
    ) -> Option<Admitted<'a>> {
        let step = match step {
            Step::Wait(total_us) => {
                let room_ns = match self.unit {
                    Unit::Bytes => {
                        link.duration_ns(EVERY_CHIP, 1).saturating_mul(self.left.min(0xFFFF))
                    }
                    Unit::Nanoseconds => self.left,
                };
                let (microseconds, finished) = self.wait(total_us, room_ns, waiting)?;
                return Some(Admitted { step: Step::Wait(microseconds), finished });
            }
            Step::Write { chips, commands, data } => {
                let (head, body) = (commands.len() as u8, data.len() as u8);
                let bytes = self.spend(link, chips, head.max(1), head.saturating_add(body))?;
                let data = data.get(..usize::from(bytes - head)).unwrap_or(data);
                Step::Write { chips, commands, data }
            }
            _ => self.spend(link, EVERY_CHIP, 1, 1).map(|_| step)?,
        };
        Some(Admitted { step, finished: true })
    }
}
