use embedded_hal::digital::OutputPin;

use super::{AsyncReadBus, Interface, ReadBus, Status};
use crate::bus::lines::{Lines, Pins, Target, Timing};
use crate::bus::{
    Byte, Held, Link, NoPin, Polled, Port, ReadPort, ReadWrite, Step, blocking_and_async,
    each_byte, set_pin,
};
use crate::{Error, ModuleError, Signal};

/// tAS 140 and tEWH 450; the rest makes up tCYC 1000.
const TIMING: Timing = Timing { setup: 140, active: 450, idle: 550 };
/// Many times the 60 us of the slowest chip.
const TIMEOUT_NS: u32 = 1_500_000;
const EVERY_CHIP: u8 = 0b111;

/// The 8-bit parallel bus. `CS` is a port of the select pins, CS1 first.
#[derive(Debug)]
#[must_use]
pub struct Parallel<P, RS, E, CS, D, RST = NoPin, RW = NoPin, const EXACT: bool = false> {
    lines: Lines<P, RS, [E; 1], CS, RW, EXACT>,
    delay: D,
    reset: RST,
    chips: Chips,
}

#[derive(Debug)]
struct Chips {
    /// The levels of the select lines for each set of chips.
    levels: [u8; 8],
    busy_us: u8,
    /// The chips that have been given a byte and not yet waited for.
    busy: u8,
}

impl<P: Port, RS: OutputPin, E: OutputPin, CS: Port, D> Parallel<P, RS, E, CS, D> {
    /// A bus with R/W tied low and no reset pin, which waits out the busy time.
    pub fn new(data: P, rs: RS, e: E, selects: CS, delay: D) -> Self {
        const { assert!(P::LINES == 8, "the SBN0064G's bus has eight data lines") };
        let chips = Chips { levels: [0; 8], busy_us: 0, busy: 0 };
        Self { lines: Lines::new(data, rs, [e], selects, NoPin, 0), delay, reset: NoPin, chips }
    }
}

impl<P, RS, E, CS, D, RST, RW, const EXACT: bool> Parallel<P, RS, E, CS, D, RST, RW, EXACT> {
    /// Adds the /RST pin.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Parallel<P, RS, E, CS, D, R, RW, EXACT> {
        Parallel { lines: self.lines, delay: self.delay, reset, chips: self.chips }
    }

    /// Adds the R/W pin, which the driver holds low.
    pub fn with_rw<W: OutputPin>(self, pin: W) -> Parallel<P, RS, E, CS, D, RST, Held<W>, EXACT> {
        self.replace_rw(Held { pin, high: false })
    }

    /// Adds the R/W pin, to poll the busy flag and to read. The module then drives the data lines
    /// with its own supply voltage.
    pub fn with_polling<W: OutputPin>(
        self,
        rw: W,
    ) -> Parallel<P, RS, E, CS, D, RST, Polled<W>, EXACT>
    where
        P: ReadPort,
    {
        self.replace_rw(Polled(rw))
    }

    /// Times the strobes in nanoseconds, for a delay that never returns early. Otherwise each part
    /// of a strobe asks for two microseconds, which is right with the usual HALs' delays too.
    pub fn with_exact_delay(self) -> Parallel<P, RS, E, CS, D, RST, RW, true> {
        let Self { lines, delay, reset, chips } = self;
        Parallel { lines: lines.with_exact_delay(), delay, reset, chips }
    }

    /// Gives back the data lines, RS, E, the selects, the delay, /RST and R/W.
    pub fn release(self) -> (P, RS, E, CS, D, RST, RW::Pin)
    where
        RW: ReadWrite<P>,
    {
        let (data, rs, [e], selects, rw) = self.lines.release();
        (data, rs, e, selects, self.delay, self.reset, rw)
    }

    fn replace_rw<W>(self, rw: W) -> Parallel<P, RS, E, CS, D, RST, W, EXACT> {
        let Self { lines, delay, reset, chips } = self;
        Parallel { lines: lines.with_rw(rw), delay, reset, chips }
    }
}

impl Chips {
    fn target(&self, chips: u8, data: bool) -> Target {
        let select = self.levels.get(usize::from(chips & EVERY_CHIP)).copied().unwrap_or(0);
        Target { select, enable: 1, data }
    }
}

impl<P, RS, E, CS, D, RST, RW, const EXACT: bool> Link<Interface>
    for Parallel<P, RS, E, CS, D, RST, RW, EXACT>
where
    CS: Port,
    RW: ReadWrite<P>,
{
    fn attach(&mut self, interface: Interface) -> Result<(), ModuleError> {
        self.chips.levels = core::array::from_fn(|chips| interface.selects.levels(chips as u8));
        self.chips.busy_us = interface.busy_us;
        if CS::LINES == interface.selects.lines { Ok(()) } else { Err(ModuleError::Lines) }
    }

    fn data_lines(&self) -> u8 {
        8
    }

    fn duration_ns(&self, chips: u8, bytes: u8) -> u32 {
        let cycle_ns = const { TIMING.asked(EXACT).cycle() };
        let busy_ns = u32::from(self.chips.busy_us) * 1000;
        let polls = if RW::READS { 4 } else { 0 };
        let waits = u32::from(bytes).saturating_sub((self.chips.busy & chips == 0).into());
        waits * (busy_ns + polls * cycle_ns) + u32::from(bytes) * cycle_ns
    }
}

blocking_and_async!(
    use AsyncReadBus as ReadBus;

    impl<P, RS, E, CS, D, RST, RW, const EXACT: bool> Bus<Interface>
        for Parallel<P, RS, E, CS, D, RST, RW, EXACT>
    where
        P: Port,
        RS: OutputPin,
        E: OutputPin,
        CS: Port,
        D: DelayNs,
        RST: OutputPin,
        RW: ReadWrite<P>,
    {
        async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
            match step {
                Step::Write { chips, commands, data } => {
                    for (bits, is_data) in each_byte(commands, data) {
                        self.send_byte(Byte::new(chips, bits, is_data)).await?;
                    }
                }
                Step::Rest => {
                    self.chips.busy = EVERY_CHIP;
                    let select = self.chips.target(0, false).select;
                    lines::rest(&mut self.lines, &mut self.delay, &TIMING, select).await?;
                }
                Step::Reset(held) => set_pin(&mut self.reset, !held, Signal::Reset)?,
                Step::Wait(microseconds) => waits::wait_us(&mut self.delay, microseconds).await,
                Step::Strobe(_) | Step::Backlight(_) => {}
            }
            Ok(())
        }

        async fn send_byte(&mut self, byte: Byte) -> Result<(), Error> {
            let Self { lines: pins, delay, chips: state, .. } = self;
            let wait_us = make_ready(pins, delay, state, byte.chips()).await?;
            let target = state.target(byte.chips(), byte.is_data());
            lines::write(pins, delay, &TIMING, wait_us, target, byte.bits()).await
        }
    }

    impl<P, RS, E, CS, D, RST, RW, const EXACT: bool> ReadBus
        for Parallel<P, RS, E, CS, D, RST, Polled<RW>, EXACT>
    where
        P: ReadPort,
        RS: OutputPin,
        E: OutputPin,
        CS: Port,
        D: DelayNs,
        RST: OutputPin,
        RW: OutputPin,
    {
        async fn read(&mut self, chip: u8, data: bool) -> Result<u8, Error> {
            let Self { lines: pins, delay, chips: state, .. } = self;
            let chips = 1 << chip.min(2);
            if data {
                make_ready(pins, delay, state, chips).await?;
            }
            lines::read(pins, delay, &TIMING, 0, state.target(chips, data)).await
        }
    }

    /// Sees to it that `chips` are ready for a strobe, which makes them busy again. Returns the
    /// microseconds that this strobe still has to wait.
    async fn make_ready<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        state: &mut Chips,
        chips: u8,
    ) -> Result<u32, Error> {
        let busy = state.busy & chips;
        state.busy |= chips;
        if L::READS {
            // One chip at a time, or their outputs would fight.
            for chip in [1, 2, 4].into_iter().filter(|chip| busy & chip != 0) {
                poll(pins, delay, state.target(chip, false)).await?;
            }
        } else if busy != 0 {
            state.busy = chips;
            return Ok(state.busy_us.into());
        }
        Ok(0)
    }

    async fn poll<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        target: Target,
    ) -> Result<(), Error> {
        for _ in 0..const { TIMEOUT_NS / TIMING.asked(L::EXACT).cycle() } {
            let status = Status::from_bits(lines::read(pins, delay, &TIMING, 0, target).await?);
            if !status.busy && !status.resetting {
                return Ok(());
            }
        }
        Err(Error::Busy)
    }
);
