//! The strobes of a parallel bus, which the SBN0064G, the ST7565P and the ST7066 all share.

use embedded_hal::digital::OutputPin;

use super::waits::MARGIN_US;
use super::{Port, ReadWrite, blocking_and_async, set_pin};
use crate::{Error, Signal};

/// The parts of one strobe, in nanoseconds. None is longer than a microsecond.
#[derive(Clone, Copy)]
pub(crate) struct Timing {
    /// From RS, R/W and the selects to the strobe's leading edge.
    pub(crate) setup: u32,
    /// The strobe. It covers the data setup and the read access time.
    pub(crate) active: u32,
    /// From the trailing edge to the next change of any line. It completes the cycle time.
    pub(crate) idle: u32,
}

impl Timing {
    /// What a bus asks its delay for, to keep this timing.
    pub(crate) const fn asked(self, exact: bool) -> Self {
        const PART_NS: u32 = (1 + MARGIN_US) * 1000;
        if exact { self } else { Self { setup: PART_NS, active: PART_NS, idle: PART_NS } }
    }

    pub(crate) const fn cycle(&self) -> u32 {
        self.setup + self.active + self.idle
    }
}

/// Whom a strobe is for.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    /// The levels of the select lines.
    pub(crate) select: u8,
    /// The enable lines to strobe.
    pub(crate) enable: u8,
    /// The level of RS.
    pub(crate) data: bool,
}

impl Target {
    fn address(self, reading: bool) -> u8 {
        self.select << 2 | u8::from(self.data) << 1 | u8::from(reading)
    }
}

const UNKNOWN: u8 = u8::MAX;

/// The pins of a parallel bus. Every strobe waits first, so none needs a delay after it.
///
/// `EXACT` says that the delay can be trusted with nanoseconds.
#[derive(Debug)]
pub(crate) struct Lines<P, RS, E, CS, RW, const EXACT: bool> {
    data: P,
    rs: RS,
    enable: E,
    select: CS,
    rw: RW,
    /// The levels of the enable lines at rest.
    resting: u8,
    /// What RS, R/W and the selects hold, to save the setup delay while they stay.
    address: u8,
}

impl<P, RS, E, CS, RW, const EXACT: bool> Lines<P, RS, E, CS, RW, EXACT> {
    pub(crate) fn new(data: P, rs: RS, enable: E, select: CS, rw: RW, resting: u8) -> Self {
        Self { data, rs, enable, select, rw, resting, address: UNKNOWN }
    }

    pub(crate) fn with_rw<W>(self, rw: W) -> Lines<P, RS, E, CS, W, EXACT> {
        Lines::new(self.data, self.rs, self.enable, self.select, rw, self.resting)
    }

    pub(crate) fn with_exact_delay(self) -> Lines<P, RS, E, CS, RW, true> {
        Lines::new(self.data, self.rs, self.enable, self.select, self.rw, self.resting)
    }

    pub(crate) fn release(self) -> (P, RS, E, CS, RW::Pin)
    where
        RW: ReadWrite<P>,
    {
        (self.data, self.rs, self.enable, self.select, self.rw.release())
    }

    pub(crate) fn is_active_low(&self) -> bool {
        self.resting != 0
    }
}

/// The pin changes of a strobe, which are the same in the blocking and the async form.
pub(crate) trait Pins {
    const DATA_LINES: u8;
    const READS: bool;
    const EXACT: bool;

    /// Sets RS, R/W and the selects, and returns whether that changed any of them.
    fn address(&mut self, target: Target, reading: bool) -> Result<bool, Error>;
    fn forget_address(&mut self);
    fn activate(&mut self, enable: u8) -> Result<(), Error>;
    fn drive(&mut self, bits: u8) -> Result<(), Error>;
    fn sample(&mut self) -> Result<u8, Error>;
}

impl<P, RS, E, CS, RW, const EXACT: bool> Pins for Lines<P, RS, E, CS, RW, EXACT>
where
    P: Port,
    RS: OutputPin,
    E: Port,
    CS: Port,
    RW: ReadWrite<P>,
{
    const DATA_LINES: u8 = P::LINES;
    const READS: bool = RW::READS;
    const EXACT: bool = EXACT;

    #[inline(always)]
    fn address(&mut self, target: Target, reading: bool) -> Result<bool, Error> {
        let address = target.address(reading);
        if self.address == address {
            return Ok(false);
        }
        if reading { self.rw.listen(&mut self.data) } else { self.rw.write() }?;
        set_pin(&mut self.rs, target.data, Signal::RegisterSelect)?;
        self.select.write(target.select).map_err(|_| Error::Pin(Signal::ChipSelect))?;
        self.address = address;
        Ok(true)
    }

    fn forget_address(&mut self) {
        self.address = UNKNOWN;
    }

    fn activate(&mut self, enable: u8) -> Result<(), Error> {
        self.enable.write(self.resting ^ enable).map_err(|_| Error::Pin(Signal::Enable))
    }

    fn drive(&mut self, bits: u8) -> Result<(), Error> {
        self.data.write(bits).map_err(|_| Error::Pin(Signal::Data))
    }

    fn sample(&mut self) -> Result<u8, Error> {
        self.rw.sample(&mut self.data)
    }
}

blocking_and_async!(
    /// Ends a strobe that may have been left open, without cutting it short.
    pub(crate) async fn rest<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        timing: &Timing,
        select: u8,
    ) -> Result<(), Error> {
        pins.forget_address();
        pause::<L>(delay, 0, timing.active).await;
        pins.activate(0)?;
        park(pins, delay, timing, select).await
    }

    /// Leaves the bus set for a write, with these levels on the selects.
    pub(crate) async fn park<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        timing: &Timing,
        select: u8,
    ) -> Result<(), Error> {
        pause::<L>(delay, 0, timing.idle).await;
        pins.address(Target { select, enable: 0, data: false }, false)?;
        Ok(())
    }

    /// Writes `bits`, no sooner than `wait_us` after the last strobe.
    pub(crate) async fn write<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        timing: &Timing,
        wait_us: u32,
        target: Target,
        bits: u8,
    ) -> Result<(), Error> {
        pause::<L>(delay, wait_us, timing.idle).await;
        if pins.address(target, false)? {
            pause::<L>(delay, 0, timing.setup).await;
        }
        pins.drive(bits)?;
        pins.activate(target.enable)?;
        pause::<L>(delay, 0, timing.active).await;
        pins.activate(0)
    }

    /// Reads the data lines, no sooner than `wait_us` after the last strobe.
    pub(crate) async fn read<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        timing: &Timing,
        wait_us: u32,
        target: Target,
    ) -> Result<u8, Error> {
        pause::<L>(delay, wait_us, timing.idle).await;
        if pins.address(target, true)? {
            pause::<L>(delay, 0, timing.setup).await;
        }
        pins.activate(target.enable)?;
        pause::<L>(delay, 0, timing.active).await;
        let bits = pins.sample();
        pins.activate(0)?;
        bits
    }

    /// Waits `microseconds`, and no less than `part` of a strobe.
    async fn pause<L: Pins>(delay: &mut impl DelayNs, microseconds: u32, part: u32) {
        if L::EXACT {
            delay.delay_ns((microseconds * 1000).max(part)).await;
        } else {
            waits::wait_us(delay, microseconds.max(1)).await;
        }
    }
);
