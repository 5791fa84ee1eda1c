use embedded_hal::digital::OutputPin;

use super::Interface;
use crate::bus::lines::{Lines, Target, Timing};
use crate::bus::{
    Held, Link, NoPin, Port, ReadWrite, Step, blocking_and_async, each_byte, set_pin,
};
use crate::{Error, ModuleError, Signal};

/// The figures for 2.7 V, which hold at 3.3 V too: tCYC 400, strobe 220, idle 180.
const TIMING: Timing = Timing { setup: 20, active: 220, idle: 180 };
const SELECTED: u8 = 0;
const DESELECTED: u8 = 1;

/// The 8080 or the 6800 bus. Pass [`NoPin`] for a chip select that is tied low.
#[derive(Debug)]
#[must_use]
pub struct Parallel<P, A0, E, CS, D, RST = NoPin, RW = NoPin, const EXACT: bool = false> {
    lines: Lines<P, A0, [E; 1], [CS; 1], RW, EXACT>,
    delay: D,
    reset: RST,
}

impl<P: Port, A0: OutputPin, E: OutputPin, CS: OutputPin, D> Parallel<P, A0, E, CS, D> {
    /// The bus with C86 low. /RD is tied high, unless it is given to [`with_rw`](Self::with_rw).
    pub fn intel_8080(data: P, a0: A0, wr: E, cs: CS, delay: D) -> Self {
        Self::new(Lines::new(data, a0, [wr], [cs], NoPin, 1), delay)
    }

    /// The bus with C86 high. R/W is tied low, unless it is given to [`with_rw`](Self::with_rw).
    pub fn motorola_6800(data: P, a0: A0, e: E, cs: CS, delay: D) -> Self {
        Self::new(Lines::new(data, a0, [e], [cs], NoPin, 0), delay)
    }

    fn new(lines: Lines<P, A0, [E; 1], [CS; 1], NoPin, false>, delay: D) -> Self {
        const { assert!(P::LINES == 8, "the ST7565P's parallel bus has eight data lines") };
        Self { lines, delay, reset: NoPin }
    }
}

impl<P, A0, E, CS, D, RST, RW, const EXACT: bool> Parallel<P, A0, E, CS, D, RST, RW, EXACT> {
    /// Adds the /RES pin.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Parallel<P, A0, E, CS, D, R, RW, EXACT> {
        Parallel { lines: self.lines, delay: self.delay, reset }
    }

    /// Adds R/W (6800) or /RD (8080), which the driver holds at its level for writing.
    pub fn with_rw<W: OutputPin>(self, pin: W) -> Parallel<P, A0, E, CS, D, RST, Held<W>, EXACT> {
        let high = self.lines.is_active_low();
        let lines = self.lines.with_rw(Held { pin, high });
        Parallel { lines, delay: self.delay, reset: self.reset }
    }

    /// Times the strobes in nanoseconds, for a delay that never returns early. Otherwise each part
    /// of a strobe asks for two microseconds, which is right with the usual HALs' delays too.
    pub fn with_exact_delay(self) -> Parallel<P, A0, E, CS, D, RST, RW, true> {
        Parallel { lines: self.lines.with_exact_delay(), delay: self.delay, reset: self.reset }
    }

    /// Gives back the data lines, A0, E or /WR, the chip select, the delay, /RES, and R/W or /RD.
    pub fn release(self) -> (P, A0, E, CS, D, RST, RW::Pin)
    where
        RW: ReadWrite<P>,
    {
        let (data, a0, [e], [cs], rw) = self.lines.release();
        (data, a0, e, cs, self.delay, self.reset, rw)
    }
}

impl<P, A0, E, CS, D, RST, RW, const EXACT: bool> Link<Interface>
    for Parallel<P, A0, E, CS, D, RST, RW, EXACT>
{
    fn attach(&mut self, _interface: Interface) -> Result<(), ModuleError> {
        Ok(())
    }

    fn data_lines(&self) -> u8 {
        8
    }

    fn duration_ns(&self, _chips: u8, bytes: u8) -> u32 {
        let asked = const { TIMING.asked(EXACT) };
        u32::from(bytes) * asked.cycle() + asked.idle
    }
}

blocking_and_async!(
    impl<P, A0, E, CS, D, RST, RW, const EXACT: bool> Bus<Interface>
        for Parallel<P, A0, E, CS, D, RST, RW, EXACT>
    where
        P: Port,
        A0: OutputPin,
        E: OutputPin,
        CS: OutputPin,
        D: DelayNs,
        RST: OutputPin,
        RW: ReadWrite<P>,
    {
        async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
            let Self { lines: pins, delay, reset } = self;
            match step {
                Step::Write { commands, data, .. } => {
                    for (byte, data) in each_byte(commands, data) {
                        let target = Target { select: SELECTED, enable: 1, data };
                        lines::write(pins, delay, &TIMING, 0, target, byte).await?;
                    }
                    lines::park(pins, delay, &TIMING, DESELECTED).await?;
                }
                Step::Rest => lines::rest(pins, delay, &TIMING, DESELECTED).await?,
                Step::Reset(held) => set_pin(reset, !held, Signal::Reset)?,
                Step::Wait(microseconds) => waits::wait_us(delay, microseconds).await,
                Step::Strobe(_) | Step::Backlight(_) => {}
            }
            Ok(())
        }
    }
);
