//! Delays that behave as those of real HALs do, on a model's clock.

use embedded_hal::delay::DelayNs;
use monoui_sim::Sim;

/// Whose delay it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hal {
    /// It waits as long as it is asked to, and the bus is not told so.
    Ideal,
    /// The same, and the bus is built `with_exact_delay`.
    Trusted,
    /// nrf-hal 0.19's `Timer` rounds down to microseconds, and is reported to wait 71 minutes for
    /// none.
    Nrf,
    /// In stm32f4xx-hal 0.23, a timer's `delay_ns` takes its argument as microseconds.
    Stm32,
    /// embassy-time 0.5 waits until so many microseconds have begun. Here the first always begins
    /// at once, which is the worst case.
    Embassy,
}

impl Hal {
    pub(crate) const REAL: [Self; 3] = [Self::Nrf, Self::Stm32, Self::Embassy];

    pub(crate) fn delay(self, sim: &Sim) -> Delay {
        Delay { hal: self, clock: sim.delay() }
    }

    /// What passes for `delay_ns(ns)`.
    fn for_ns(self, ns: u32) -> u32 {
        assert_ne!(ns, 0, "a delay was asked for nothing");
        match self {
            Self::Ideal | Self::Trusted => ns,
            Self::Nrf => self.for_us(ns / 1000),
            Self::Stm32 => self.for_us(ns),
            Self::Embassy => self.for_us(ns.div_ceil(1000)),
        }
    }

    /// What passes for `delay_us(us)`.
    fn for_us(self, us: u32) -> u32 {
        assert_ne!(us, 0, "a timer was asked for nothing");
        us * 1000 - if self == Self::Embassy { 999 } else { 0 }
    }
}

pub(crate) struct Delay {
    hal: Hal,
    clock: monoui_sim::Delay,
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.clock.delay_ns(self.hal.for_ns(ns));
    }

    fn delay_us(&mut self, us: u32) {
        self.clock.delay_ns(self.hal.for_us(us));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        embedded_hal_async::delay::DelayNs::delay_ns(&mut self.clock, self.hal.for_ns(ns)).await;
    }

    async fn delay_us(&mut self, us: u32) {
        embedded_hal_async::delay::DelayNs::delay_ns(&mut self.clock, self.hal.for_us(us)).await;
    }
}
