use embedded_graphics::geometry::{OriginDimensions, Size};

use crate::budget::{Admitted, Limit, Unlimited, Waiting};
use crate::bus::{AsyncBus, Bus, Link};
use crate::controller::{Controller, Shows};
use crate::{Blank, Budget, Error, ModuleError, Repair};

/// A controller on a bus. Name it as [`Sbn0064`](crate::Sbn0064), [`St7565`](crate::St7565),
/// [`Ssd1306`](crate::Ssd1306) or [`St7066`](crate::St7066), which also have the constructors and
/// the settings.
///
/// Settings only take note; the next [`show`](Self::show) or
/// [`send_settings`](Self::send_settings) sends them. After an error or a dropped future, call
/// again: the display resynchronises and resends whatever is in doubt.
// In this order the small fields are within reach of a Cortex-M0's short offsets.
#[derive(Debug)]
#[repr(C)]
#[must_use = "nothing is sent until `show` is called"]
pub struct Display<C, B> {
    waiting: Waiting,
    fault: Option<ModuleError>,
    /// A step began and was not confirmed.
    pub(crate) interrupted: bool,
    pub(crate) bus: B,
    pub(crate) controller: C,
}

impl<C: Controller, B: Link<C::Interface>> Display<C, B> {
    /// Joins a controller and a bus. With a `fault`, every call that would send returns it.
    // Inlined so that the buffers are built in place, with no copy on the stack.
    #[inline(always)]
    pub fn from_parts(controller: C, bus: B, fault: Option<ModuleError>) -> Self {
        Self { waiting: Waiting::NotBegun, fault, interrupted: false, bus, controller }
    }

    /// Makes the next call that sends initialise the module again, as the first one did.
    pub fn restart(&mut self) {
        self.waiting = Waiting::NotBegun;
        self.controller.restart();
    }

    /// Plans the next piece of background repair if it is due, for the next `show` to send.
    /// Returns the milliseconds until it wants to be called again. `now_ms` may wrap.
    pub fn repair(&mut self, repair: &mut Repair, now_ms: u32) -> u32 {
        repair.run(now_ms, |piece| self.controller.repair(piece))
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    fn begin(&mut self) -> Result<(), Error> {
        if let Some(fault) = self.fault {
            return Err(fault.into());
        }
        if self.interrupted {
            self.interrupted = false;
            self.waiting = Waiting::NotBegun;
            self.controller.recover();
        }
        Ok(())
    }

    /// Confirms a step, and returns whether to go on.
    fn confirm(&mut self, data_bytes: u8, finished: bool) -> bool {
        self.interrupted = false;
        if finished {
            self.waiting = Waiting::NotBegun;
            self.controller.sent(data_bytes);
        }
        finished
    }
}

impl<C: Controller, B: Bus<C::Interface>> Display<C, B> {
    /// Sends what differs between `source` and the glass. The first call initialises the module.
    pub fn show<S>(&mut self, mut source: S) -> Result<(), Error>
    where
        C: Shows<S>,
    {
        self.run(&mut source, Unlimited).map(drop)
    }

    /// Like [`show`](Self::show), but stops when `budget` is spent. Returns whether it is done;
    /// if not, the next call carries on, with whatever frame it is given.
    pub fn show_within<S>(&mut self, mut source: S, budget: Budget) -> Result<bool, Error>
    where
        C: Shows<S>,
    {
        self.run(&mut source, budget)
    }

    /// Initialises the module now, from any state, and blanks the glass.
    pub fn init(&mut self) -> Result<(), Error>
    where
        C: Shows<Blank>,
    {
        self.restart();
        self.show(Blank)
    }

    /// Sends the settings that changed, and leaves the picture as it is.
    pub fn send_settings(&mut self) -> Result<(), Error> {
        self.begin()?;
        self.send_steps(false, &mut Unlimited).map(drop)
    }

    fn run<S>(&mut self, source: &mut S, mut limit: impl Limit) -> Result<bool, Error>
    where
        C: Shows<S>,
    {
        self.begin()?;
        self.controller.survey(source);
        while self.send_steps(true, &mut limit)? {
            if !self.controller.draw_next(source) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Returns whether the steps ran out before the limit did.
    // Out of line, so that every source shares it, and its frame is off the stack while they draw.
    #[inline(never)]
    fn send_steps(&mut self, with_contents: bool, limit: &mut impl Limit) -> Result<bool, Error> {
        while let Some(step) = self.controller.next_step(with_contents) {
            let Some(Admitted { step, finished }) = limit.admit(step, &self.bus, &mut self.waiting)
            else {
                return Ok(false);
            };
            let data_bytes = step.data_bytes();
            self.interrupted = true;
            self.bus.send(step)?;
            if !self.confirm(data_bytes, finished) {
                return Ok(false);
            }
        }
        if with_contents { self.send_bytes(limit) } else { Ok(true) }
    }

    fn send_bytes(&mut self, limit: &mut impl Limit) -> Result<bool, Error> {
        while let Some(byte) = self.controller.next_byte() {
            if limit.admit(byte.to_step(&mut 0), &self.bus, &mut self.waiting).is_none() {
                return Ok(false);
            }
            self.interrupted = true;
            self.bus.send_byte(byte)?;
            self.interrupted = false;
            self.controller.byte_sent();
        }
        Ok(true)
    }
}

impl<C: Controller, B: AsyncBus<C::Interface>> Display<C, B> {
    /// The async form of [`show`](Self::show). The future may be dropped at any point.
    pub async fn show_async<S>(&mut self, mut source: S) -> Result<(), Error>
    where
        C: Shows<S>,
    {
        self.run_async(&mut source, Unlimited).await.map(drop)
    }

    /// The async form of [`show_within`](Self::show_within).
    pub async fn show_within_async<S>(
        &mut self,
        mut source: S,
        budget: Budget,
    ) -> Result<bool, Error>
    where
        C: Shows<S>,
    {
        self.run_async(&mut source, budget).await
    }

    /// The async form of [`init`](Self::init).
    pub async fn init_async(&mut self) -> Result<(), Error>
    where
        C: Shows<Blank>,
    {
        self.restart();
        self.show_async(Blank).await
    }

    /// The async form of [`send_settings`](Self::send_settings).
    pub async fn send_settings_async(&mut self) -> Result<(), Error> {
        self.begin()?;
        self.send_steps_async(false, &mut Unlimited).await.map(drop)
    }

    async fn run_async<S>(&mut self, source: &mut S, mut limit: impl Limit) -> Result<bool, Error>
    where
        C: Shows<S>,
    {
        self.begin()?;
        self.controller.survey(source);
        while self.send_steps_async(true, &mut limit).await? {
            if !self.controller.draw_next(source) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    async fn send_steps_async(
        &mut self,
        with_contents: bool,
        limit: &mut impl Limit,
    ) -> Result<bool, Error> {
        while let Some(step) = self.controller.next_step(with_contents) {
            let Some(Admitted { step, finished }) = limit.admit(step, &self.bus, &mut self.waiting)
            else {
                return Ok(false);
            };
            let data_bytes = step.data_bytes();
            self.interrupted = true;
            self.bus.send(step).await?;
            if !self.confirm(data_bytes, finished) {
                return Ok(false);
            }
        }
        if with_contents { self.send_bytes_async(limit).await } else { Ok(true) }
    }

    async fn send_bytes_async(&mut self, limit: &mut impl Limit) -> Result<bool, Error> {
        while let Some(byte) = self.controller.next_byte() {
            if limit.admit(byte.to_step(&mut 0), &self.bus, &mut self.waiting).is_none() {
                return Ok(false);
            }
            self.interrupted = true;
            self.bus.send_byte(byte).await?;
            self.interrupted = false;
            self.controller.byte_sent();
        }
        Ok(true)
    }
}

/// The size of the glass: dots on a graphic module, and cells on a character module.
impl<C: OriginDimensions, B> OriginDimensions for Display<C, B> {
    fn size(&self) -> Size {
        self.controller.size()
    }
}
