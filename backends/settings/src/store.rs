//! Keeps an application's settings in a range of flash.

mod transfer;

use core::fmt;
use core::ops;

use embedded_storage::nor_flash::NorFlash;
use embedded_storage_async::nor_flash::NorFlash as AsyncNorFlash;
use monoui::Panel;

use self::transfer::Keeper;
use crate::blocking::{Blocking, finish};
use crate::schedule::Schedule;
use crate::{Error, Report, Schema};

/// Keeps the settings of a state `S` in the flash `F`, which may be blocking or async.
///
/// It holds no copy of them. Call [`load`](Self::load) once, and then [`poll`](Self::poll) on
/// every turn of the main loop. To share the flash, give it `&mut flash`.
pub struct Store<F, S: 'static> {
    flash: F,
    keeper: Keeper<S>,
}

impl<F, S> Store<F, S> {
    /// A store in `range`, which is 2 to 32 pages, as offsets into the flash. A page is one erase
    /// sector, or as many as make 1 KiB.
    pub const fn new(flash: F, range: ops::Range<u32>, schema: Schema<S>) -> Self {
        Self { flash, keeper: Keeper { range, schema, schedule: Schedule::NEW, is_loaded: false } }
    }

    /// Sets how long the values must rest before they are saved. Without it that is 2 seconds.
    #[must_use]
    pub const fn with_quiet_time(mut self, ms: u32) -> Self {
        self.keeper.schedule.quiet_ms = ms;
        self
    }

    /// The milliseconds from the last [`poll`](Self::poll) until it wants the next. With `None`,
    /// it wants none until an event comes or the application changes a setting.
    pub fn wake_in(&self) -> Option<u32> {
        self.keeper.schedule.wake_in()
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
        finish(self.keeper.load(Blocking(&mut self.flash), state))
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
        if self.keeper.is_due(state, panel.is_editing(), now_ms) {
            self.save(state)
        } else {
            Ok(false)
        }
    }

    /// Saves now the settings that differ from the flash, such as before the power goes off.
    /// Returns whether there were any.
    pub fn save(&mut self, state: &S) -> Result<bool, Error<F::Error>> {
        finish(self.keeper.save(Blocking(&mut self.flash), state))
    }

    /// Gives every setting its default and erases all that is stored, unknown ids included.
    /// A power cut leaves either all of the old values or none.
    pub fn factory_reset(&mut self, state: &mut S) -> Result<(), Error<F::Error>> {
        finish(self.keeper.reset(Blocking(&mut self.flash), state))
    }
}

/// The async forms. To drop a future is no worse than a power cut, and a dropped save is tried
/// again.
impl<F: AsyncNorFlash, S> Store<F, S> {
    /// The async form of [`load`](Self::load).
    pub async fn load_async(&mut self, state: &mut S) -> Result<Report<S>, Error<F::Error>> {
        self.keeper.load(&mut self.flash, state).await
    }

    /// The async form of [`poll`](Self::poll).
    pub async fn poll_async<const DEPTH: usize, const TEXT: usize>(
        &mut self,
        state: &S,
        panel: &Panel<DEPTH, TEXT>,
        now_ms: u32,
    ) -> Result<bool, Error<F::Error>> {
        if self.keeper.is_due(state, panel.is_editing(), now_ms) {
            self.save_async(state).await
        } else {
            Ok(false)
        }
    }

    /// The async form of [`save`](Self::save).
    pub async fn save_async(&mut self, state: &S) -> Result<bool, Error<F::Error>> {
        self.keeper.save(&mut self.flash, state).await
    }

    /// The async form of [`factory_reset`](Self::factory_reset).
    pub async fn factory_reset_async(&mut self, state: &mut S) -> Result<(), Error<F::Error>> {
        self.keeper.reset(&mut self.flash, state).await
    }
}

impl<F, S> fmt::Debug for Store<F, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Store").field("range", &self.keeper.range).finish_non_exhaustive()
    }
}
