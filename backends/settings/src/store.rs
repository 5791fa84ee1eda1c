//! Keeps an application's settings in a range of flash.

use core::fmt;
use core::ops;

use embedded_storage::nor_flash::NorFlash;
use embedded_storage_async::nor_flash::NorFlash as AsyncNorFlash;
use monoui::Panel;

use crate::digest::Digest;
use crate::format::index::Slot;
use crate::io::{asynch, blocking};
use crate::report::Findings;
use crate::schedule::Schedule;
use crate::{Error, Report, Schema};

/// The slots of an async call's index. They are part of its future, whose size cannot follow the
/// length of the list. With more ids than this, the flash is read more than once.
const ASYNC_SLOTS: usize = 224;

/// Keeps the settings of a state `S` in the flash `F`, which may be blocking or async.
///
/// It holds no copy of them. Call [`load`](Self::load) once, and then [`poll`](Self::poll) on
/// every turn of the main loop. To share the flash, give it `&mut flash`.
pub struct Store<F, S: 'static> {
    flash: F,
    range: ops::Range<u32>,
    schema: Schema<S>,
    schedule: Schedule,
    is_loaded: bool,
}

impl<F, S> Store<F, S> {
    /// A store in `range`, which is 2 to 32 pages, as offsets into the flash. A page is one erase
    /// sector, or as many as make 1 KiB.
    pub const fn new(flash: F, range: ops::Range<u32>, schema: Schema<S>) -> Self {
        Self { flash, range, schema, schedule: Schedule::NEW, is_loaded: false }
    }

    /// Sets how long the values must rest before they are saved. Without it that is 2 seconds.
    #[must_use]
    pub const fn with_quiet_time(mut self, ms: u32) -> Self {
        self.schedule.quiet_ms = ms;
        self
    }

    /// The milliseconds from the last [`poll`](Self::poll) until it wants the next. With `None`,
    /// it wants none until an event comes or the application changes a setting.
    pub fn wake_in(&self) -> Option<u32> {
        self.schedule.wake_in()
    }

    /// The flash, for data outside the store's range.
    pub fn flash_mut(&mut self) -> &mut F {
        &mut self.flash
    }

    /// Gives the flash back, without saving.
    pub fn release(self) -> F {
        self.flash
    }
}

impl<F: NorFlash, S> Store<F, S> {
    /// Gives each setting its stored value if that is valid, and otherwise its default. It never
    /// writes to the flash.
    ///
    /// After an error every setting has its default, and nothing is saved until a load or a
    /// [`factory_reset`](Self::factory_reset) succeeds.
    pub fn load(&mut self, state: &mut S) -> Result<Report<S>, Error<F::Error>> {
        let mut report = self.begin_load();
        let loaded = self.run(|transfer| transfer.load(state, &mut report.findings).map(|()| true));
        self.end_load(state, &report, loaded.is_ok());
        loaded.map(|_| report)
    }

    /// Notices changed settings, and saves them once no row is being edited and they have rested
    /// for the quiet time. Returns whether it wrote any. Until then it does not touch the flash.
    ///
    /// A save that failed is tried again, after 5 seconds and then ever more rarely. `now_ms` may
    /// wrap.
    pub fn poll<const DEPTH: usize, const TEXT: usize>(
        &mut self,
        state: &S,
        panel: &Panel<DEPTH, TEXT>,
        now_ms: u32,
    ) -> Result<bool, Error<F::Error>> {
        if self.schedule.is_due(self.schema.digest(state), panel.is_editing(), now_ms) {
            self.save(state)
        } else {
            Ok(false)
        }
    }

    /// Saves now the settings that differ from the flash, such as before the power goes off.
    /// Returns whether there were any.
    pub fn save(&mut self, state: &S) -> Result<bool, Error<F::Error>> {
        let digest = self.begin_save(state)?;
        let saved = self.run(|transfer| transfer.save(state));
        self.end_save(digest, saved)
    }

    /// Gives every setting its default and erases all that is stored, unknown ids included.
    /// A power cut leaves either all of the old values or none.
    pub fn factory_reset(&mut self, state: &mut S) -> Result<(), Error<F::Error>> {
        let digest = self.begin_reset(state);
        self.run(|transfer| transfer.clear().map(|()| true))?;
        self.end_reset(digest);
        Ok(())
    }

    fn run(
        &mut self,
        mut job: impl FnMut(blocking::transfer::Transfer<F, S>) -> Result<bool, Error<F::Error>>,
    ) -> Result<bool, Error<F::Error>> {
        let (Self { flash, range, schema, .. }, mut result) = (self, Ok(false));
        (schema.lend_slots)(&mut |slots| {
            result = job(blocking::transfer::Transfer { flash, range, schema, slots });
        });
        result
    }
}

/// The async forms. To drop a future is no worse than a power cut, and a dropped save is tried
/// again.
impl<F: AsyncNorFlash, S> Store<F, S> {
    /// The async form of [`load`](Self::load).
    pub async fn load_async(&mut self, state: &mut S) -> Result<Report<S>, Error<F::Error>> {
        let (mut report, mut slots) = (self.begin_load(), [Slot::EMPTY; ASYNC_SLOTS]);
        let loaded = self.transfer(&mut slots).load(state, &mut report.findings).await;
        self.end_load(state, &report, loaded.is_ok());
        loaded.map(|()| report)
    }

    /// The async form of [`poll`](Self::poll).
    pub async fn poll_async<const DEPTH: usize, const TEXT: usize>(
        &mut self,
        state: &S,
        panel: &Panel<DEPTH, TEXT>,
        now_ms: u32,
    ) -> Result<bool, Error<F::Error>> {
        if self.schedule.is_due(self.schema.digest(state), panel.is_editing(), now_ms) {
            self.save_async(state).await
        } else {
            Ok(false)
        }
    }

    /// The async form of [`save`](Self::save).
    pub async fn save_async(&mut self, state: &S) -> Result<bool, Error<F::Error>> {
        let digest = self.begin_save(state)?;
        let saved = self.transfer(&mut [Slot::EMPTY; ASYNC_SLOTS]).save(state).await;
        self.end_save(digest, saved)
    }

    /// The async form of [`factory_reset`](Self::factory_reset).
    pub async fn factory_reset_async(&mut self, state: &mut S) -> Result<(), Error<F::Error>> {
        let digest = self.begin_reset(state);
        self.transfer(&mut [Slot::EMPTY; ASYNC_SLOTS]).clear().await?;
        self.end_reset(digest);
        Ok(())
    }

    fn transfer<'a>(&'a mut self, slots: &'a mut [Slot]) -> asynch::transfer::Transfer<'a, F, S> {
        let Self { flash, range, schema, .. } = self;
        asynch::transfer::Transfer { flash, range, schema, slots }
    }
}

/// What both forms do before and after they touch the flash.
impl<F, S> Store<F, S> {
    fn begin_load(&mut self) -> Report<S> {
        self.is_loaded = false;
        Report { schema: self.schema, findings: Findings::new() }
    }

    fn end_load(&mut self, state: &mut S, report: &Report<S>, is_loaded: bool) {
        for (place, entry) in self.schema.entries.iter().enumerate() {
            if !is_loaded || report.findings.has_passed(place) != Some(true) {
                entry.restore_default(state);
            }
        }
        self.schedule.settle(self.schema.digest(state));
        self.is_loaded = is_loaded;
    }

    fn begin_save<E>(&mut self, state: &S) -> Result<Digest, Error<E>> {
        let digest = self.schema.digest(state);
        self.schedule.begin_save(digest);
        if self.is_loaded { Ok(digest) } else { Err(Error::NotLoaded) }
    }

    fn end_save<E>(
        &mut self,
        digest: Digest,
        saved: Result<bool, Error<E>>,
    ) -> Result<bool, Error<E>> {
        // Another try would not make a bad value good.
        if let Ok(_) | Err(Error::BadValue(_)) = saved {
            self.schedule.settle(digest);
        }
        saved
    }

    fn begin_reset(&mut self, state: &mut S) -> Digest {
        self.schema.restore_defaults(state);
        let digest = self.schema.digest(state);
        self.schedule.begin_save(digest);
        digest
    }

    fn end_reset(&mut self, digest: Digest) {
        self.schedule.settle(digest);
        self.is_loaded = true;
    }
}

impl<F, S> fmt::Debug for Store<F, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Store").field("range", &self.range).finish_non_exhaustive()
    }
}
