use embedded_hal::digital::OutputPin;

use super::Interface;
use crate::bus::lines::{Lines, Pins, Target, Timing};
use crate::bus::{
    Held, Link, NoPin, Polled, Port, ReadPort, ReadWrite, Step, blocking_and_async, each_byte,
    set_pin,
};
use crate::{Error, ModuleError, Signal};

/// The slowest of the HD44780 and the ST7066 at any supply: tAS 60, PWEH 480, tcycE 1200.
const TIMING: Timing = Timing { setup: 60, active: 480, idle: 720 };
const BUSY_FLAG: u8 = 0x80;
const POLL_PAUSE_US: u32 = 4;
/// The slowest clear takes 4 ms.
const TIMEOUT_NS: u32 = 14_000_000;

/// The 8-bit or the 4-bit bus, as the port has D0 to D7 or D4 to D7.
///
/// `E` is a port of the enable pins: `[e]`, or `[e1, e2]` on a 40x4.
#[derive(Debug)]
#[must_use]
pub struct Parallel<P, RS, E, D, RW = NoPin, BL = NoPin, const EXACT: bool = false> {
    lines: Lines<P, RS, E, NoPin, RW, EXACT>,
    delay: D,
    backlight: BL,
    busy_us: u8,
    every_enable: u8,
}

impl<P: Port, RS: OutputPin, E: Port, D> Parallel<P, RS, E, D> {
    /// A bus with R/W tied low, which waits out the busy time.
    pub fn new(data: P, rs: RS, enables: E, delay: D) -> Self {
        const { assert!(matches!(P::LINES, 4 | 8), "the ST7066's bus has 4 or 8 data lines") };
        let lines = Lines::new(data, rs, enables, NoPin, NoPin, 0);
        Self { lines, delay, backlight: NoPin, busy_us: 0, every_enable: 0 }
    }
}

impl<P, RS, E, D, RW, BL, const EXACT: bool> Parallel<P, RS, E, D, RW, BL, EXACT> {
    /// Adds the R/W pin, which the driver holds low.
    pub fn with_rw<W: OutputPin>(self, pin: W) -> Parallel<P, RS, E, D, Held<W>, BL, EXACT> {
        self.replace_rw(Held { pin, high: false })
    }

    /// Adds the R/W pin, to poll the busy flag. The module then drives the data lines with its own
    /// supply voltage.
    pub fn with_polling<W: OutputPin>(self, rw: W) -> Parallel<P, RS, E, D, Polled<W>, BL, EXACT>
    where
        P: ReadPort,
    {
        self.replace_rw(Polled(rw))
    }

    /// Adds a pin that is high for the backlight to be on.
    pub fn with_backlight<L: OutputPin>(self, backlight: L) -> Parallel<P, RS, E, D, RW, L, EXACT> {
        let Self { lines, delay, busy_us, every_enable, .. } = self;
        Parallel { lines, delay, backlight, busy_us, every_enable }
    }

    /// Times the strobes in nanoseconds, for a delay that never returns early. Otherwise each part
    /// of a strobe asks for two microseconds, which is right with the usual HALs' delays too.
    pub fn with_exact_delay(self) -> Parallel<P, RS, E, D, RW, BL, true> {
        let Self { lines, delay, backlight, busy_us, every_enable } = self;
        Parallel { lines: lines.with_exact_delay(), delay, backlight, busy_us, every_enable }
    }

    /// Gives back the data lines, RS, the enables, the delay, R/W and the backlight's pin.
    pub fn release(self) -> (P, RS, E, D, RW::Pin, BL)
    where
        RW: ReadWrite<P>,
    {
        let (data, rs, enables, NoPin, rw) = self.lines.release();
        (data, rs, enables, self.delay, rw, self.backlight)
    }

    fn replace_rw<W>(self, rw: W) -> Parallel<P, RS, E, D, W, BL, EXACT> {
        let Self { lines, delay, backlight, busy_us, every_enable } = self;
        Parallel { lines: lines.with_rw(rw), delay, backlight, busy_us, every_enable }
    }
}

/// tADD: the address counter moves on 1.5 clocks after the flag clears, of 11.5 in all.
fn address_update_us(busy_us: u32) -> u32 {
    busy_us.div_ceil(8)
}

/// The longest that the strobes of one byte take.
const fn transfer_ns(exact: bool, data_lines: u8) -> u32 {
    TIMING.asked(exact).cycle() * if data_lines == 4 { 2 } else { 1 }
}

/// The longest that one look at the busy flag takes.
const fn poll_ns(exact: bool, data_lines: u8) -> u32 {
    POLL_PAUSE_US * 1000 + transfer_ns(exact, data_lines)
}

impl<P, RS, E, D, RW, BL, const EXACT: bool> Link<Interface>
    for Parallel<P, RS, E, D, RW, BL, EXACT>
where
    P: Port,
    E: Port,
    RW: ReadWrite<P>,
{
    fn attach(&mut self, interface: Interface) -> Result<(), ModuleError> {
        self.busy_us = interface.busy_us;
        // A bit for each controller: one gives `0b01`, and two `0b11`.
        self.every_enable = 1 | interface.controllers;
        if E::LINES >= interface.controllers { Ok(()) } else { Err(ModuleError::Lines) }
    }

    fn data_lines(&self) -> u8 {
        P::LINES
    }

    fn duration_ns(&self, _chips: u8, bytes: u8) -> u32 {
        let busy_us = u32::from(self.busy_us);
        let byte_ns = busy_us * 1000 + const { transfer_ns(EXACT, P::LINES) };
        let polling_ns = 3 * const { poll_ns(EXACT, P::LINES) } + address_update_us(busy_us) * 1000;
        u32::from(bytes) * (byte_ns + if RW::READS { polling_ns } else { 0 })
    }
}

blocking_and_async!(
    impl<P, RS, E, D, RW, BL, const EXACT: bool> Bus<Interface> for Parallel<P, RS, E, D, RW, BL, EXACT>
    where
        P: Port,
        RS: OutputPin,
        E: Port,
        D: DelayNs,
        RW: ReadWrite<P>,
        BL: OutputPin,
    {
        async fn send(&mut self, step: Step<'_>) -> Result<(), Error> {
            let Self { lines: pins, delay, .. } = self;
            let busy_us = u32::from(self.busy_us);
            match step {
                Step::Write { chips, commands, data } => {
                    for (byte, data) in each_byte(commands, data) {
                        let target = Target { select: 0, enable: chips, data };
                        write(pins, delay, busy_us, target, byte).await?;
                    }
                }
                Step::Strobe(byte) => {
                    let target = Target { select: 0, enable: self.every_enable, data: false };
                    let bits = byte >> (8 - P::LINES);
                    lines::write(pins, delay, &TIMING, busy_us, target, bits).await?;
                }
                Step::Rest => lines::rest(pins, delay, &TIMING, 0).await?,
                Step::Wait(microseconds) => waits::wait_us(delay, microseconds).await,
                Step::Backlight(on) => set_pin(&mut self.backlight, on, Signal::Backlight)?,
                Step::Reset(_) => {}
            }
            Ok(())
        }
    }

    async fn write<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        mut wait_us: u32,
        target: Target,
        byte: u8,
    ) -> Result<(), Error> {
        if L::READS {
            // One controller at a time, or their outputs would fight.
            for enable in [1, 2].into_iter().filter(|enable| target.enable & enable != 0) {
                poll(pins, delay, Target { select: 0, enable, data: false }).await?;
            }
            wait_us = address_update_us(wait_us);
        }
        if L::DATA_LINES == 4 {
            lines::write(pins, delay, &TIMING, wait_us, target, byte >> 4).await?;
            lines::write(pins, delay, &TIMING, 0, target, byte & 0x0F).await
        } else {
            lines::write(pins, delay, &TIMING, wait_us, target, byte).await
        }
    }

    async fn poll<L: Pins>(
        pins: &mut L,
        delay: &mut impl DelayNs,
        target: Target,
    ) -> Result<(), Error> {
        for _ in 0..const { TIMEOUT_NS / poll_ns(L::EXACT, L::DATA_LINES) } {
            let mut status = lines::read(pins, delay, &TIMING, POLL_PAUSE_US, target).await?;
            if L::DATA_LINES == 4 {
                status <<= 4;
                lines::read(pins, delay, &TIMING, 0, target).await?;
            }
            if status & BUSY_FLAG == 0 {
                return Ok(());
            }
        }
        Err(Error::Busy)
    }
);
