//! An application on one module, with a virtual clock.

mod assertions;
mod playing;

use std::fmt;
use std::rc::Rc;

use monoui::Event;
use monoui::inspect::RowKind;
use monoui_drivers::st7066::Shown;
use monoui_sim::{Cell, Counts, Fault, Glass, Sim};
pub use playing::Progress;

use crate::device::{Device, Frame};
use crate::display::{Display, Flush};
use crate::error::shown_as;
use crate::outline::Outline;
use crate::staleness::{Bands, Drawn};
use crate::{AnyPanel, App, Error, Picture, Setup};

/// An application that runs through the real driver on the model of a module.
///
/// The display is flushed at the start and after everything that is done to it, with one
/// `Panel::view` each time, as in firmware. Time stands still unless it is told to wait. The calls
/// meant for tests panic, with the picture, where they fail.
pub struct Harness<S> {
    app: Rc<App<S>>,
    device: Device,
    /// The frame that is on the glass.
    shown: Frame,
    drawn: Drawn,
    display: Display,
    last_flush: Flush,
    last_repair: Option<Flush>,
    repair_in_ms: Option<u32>,
    faults: Vec<Fault>,
    /// How many faults there were when noise was first injected.
    faults_before_noise: Option<usize>,
}

/// One CGRAM slot of a character module.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slot {
    /// The character that it stands for, unless no cell of the frame needs it.
    pub character: Option<char>,
    /// How many cells show it.
    pub cells: usize,
}

/// Starting.
impl<S: Clone + 'static> Harness<S> {
    /// Powers on the module of this name, with its default bus, and shows the first frame.
    ///
    /// # Panics
    ///
    /// If no module has this name.
    #[track_caller]
    pub fn new(app: &App<S>, module: &str) -> Self {
        match Setup::named(module).and_then(|setup| Self::with_setup(app, setup)) {
            Ok(harness) => harness,
            Err(error) => panic!("{error}"),
        }
    }

    /// The same with a choice of bus, ROM and repair.
    pub fn with_setup(app: &App<S>, setup: Setup) -> Result<Self, Error> {
        Self::from_device(Rc::new(app.clone()), Device::new(app), setup)
    }

    fn from_device(app: Rc<App<S>>, device: Device, setup: Setup) -> Result<Self, Error> {
        let display = Display::new(setup, app.glyphs)?;
        let mut harness = Self {
            last_flush: Flush { counts: Counts::default(), written: display.sim.written() },
            app,
            shown: device.next_frame(),
            drawn: Drawn::default(),
            device,
            display,
            last_repair: None,
            repair_in_ms: setup.has_repair().then_some(0),
            faults: Vec::new(),
            faults_before_noise: None,
        };
        harness.flush();
        Ok(harness)
    }
}

/// Looking.
impl<S: Clone + 'static> Harness<S> {
    /// The application's state.
    pub fn state(&self) -> &S {
        self.device.state()
    }

    /// The toolkit's state.
    pub fn panel(&self) -> &AnyPanel {
        &self.device.panel
    }

    /// The time that the application has been given.
    pub fn now_ms(&self) -> u32 {
        self.device.now_ms()
    }

    /// The module and how it is fitted.
    pub fn setup(&self) -> Setup {
        self.display.setup
    }

    /// The model, for its registers, waveform and fault injection. That of a plain glass stays
    /// blank.
    pub fn sim(&self) -> &Sim {
        &self.display.sim
    }

    /// What the model's glass shows.
    pub fn picture(&self) -> Picture {
        self.display.picture(&self.shown, self.panel().is_dimmed(), self.now_ms())
    }

    /// The visible text, line by line.
    ///
    /// On a character module it is read from the glass. On a graphic module it is the text that
    /// the frame drew, with one space for each gap.
    #[must_use]
    pub fn text(&self) -> String {
        let Glass::Cells(cells) = self.sim().glass() else {
            let lines = self.outline().lines();
            return lines.iter().map(|line| format!("{line}\n")).collect();
        };
        let mut rows: Vec<Vec<char>> =
            self.picture().to_string().lines().map(|row| row.chars().collect()).collect();
        // A ROM shows a Cyrillic В with its Latin B, but a test looks for the former.
        for placement in self.display.placements(&self.shown) {
            let (column, row) = (usize::from(placement.column), usize::from(placement.row));
            if let Cell::Rom { code, .. } = cells.get(column, row)
                && placement.shown == Shown::Rom(code)
                && placement.cell.character().is_alphabetic()
            {
                rows[row][column] = placement.cell.character();
            }
        }
        rows.iter().flat_map(|row| row.iter().chain(&['\n'])).collect()
    }

    /// The label of the row that has the focus.
    #[must_use]
    pub fn focused(&self) -> Option<String> {
        self.outline().focused().map(|row| row.label.clone())
    }

    /// The flush after the last key, or a later one that had something to send. Repair is not in
    /// it.
    pub fn last_flush(&self) -> &Flush {
        &self.last_flush
    }

    /// The CGRAM slots of each controller of a character module, from the top.
    pub fn slots(&self) -> Vec<[Slot; 8]> {
        let placements = self.display.placements(&self.shown);
        let slot = |controller: usize, number: usize| {
            let mut holders = placements.iter().filter(|it| {
                matches!(it.shown, Shown::Slot { slot, .. } if usize::from(slot) == number)
                    && usize::from(it.controller) == controller
            });
            let cells = holders.clone().count();
            let character = holders.next().map(|it| shown_as(it.cell.character()));
            Slot { character, cells }
        };
        let controllers = if placements.is_empty() { 0 } else { self.setup().module.chips() };
        (0..controllers).map(|chip| std::array::from_fn(|number| slot(chip, number))).collect()
    }

    /// The rules of the data sheet that the driver broke. What follows injected noise is left out.
    #[must_use]
    pub fn faults(&self) -> &[Fault] {
        &self.faults[..self.faults_before_noise.unwrap_or(self.faults.len())]
    }
}

/// Acting.
impl<S: Clone + 'static> Harness<S> {
    /// Gives the application one event.
    pub fn press(&mut self, event: Event) -> &mut Self {
        self.device.press(event);
        self.flush();
        self
    }

    /// Changes the state, as the rest of the firmware would.
    pub fn change(&mut self, change: impl FnOnce(&mut S)) -> &mut Self {
        change(self.device.state_mut());
        self.refresh();
        self
    }

    fn outline(&self) -> Outline {
        self.shown.replay().look(self.setup().glass()).0
    }

    fn flush(&mut self) {
        self.last_flush = self.send();
    }

    /// Flushes, but leaves `last_flush` as it is if there was nothing to send.
    fn refresh(&mut self) {
        let flush = self.send();
        if !flush.is_empty() {
            self.last_flush = flush;
        }
    }

    fn send(&mut self) -> Flush {
        const MOST_FAULTS: usize = 1000;
        self.shown = self.device.next_frame();
        let round = self.display.show(&mut self.device, self.repair_in_ms == Some(0));
        self.drawn.note(Bands::new(self.shown.clone(), self.setup().glass(), round.digests));
        if let Some((flush, next_in_ms)) = round.repair {
            self.repair_in_ms = Some(next_in_ms);
            if !flush.is_empty() {
                self.last_repair = Some(flush);
            }
        }
        self.faults.extend(self.display.sim.take_faults());
        self.faults.truncate(MOST_FAULTS);
        round.frame
    }
}

/// For the preview.
#[doc(hidden)]
impl<S: Clone + 'static> Harness<S> {
    /// A copy of the application as it is now, on another module that has just been powered on.
    pub fn moved_to(&self, setup: Setup) -> Result<Self, Error> {
        Self::from_device(self.app.clone(), self.device.clone(), setup)
    }

    /// Whether a text editor is open, which has a use for every letter.
    pub fn is_editing_text(&self) -> bool {
        self.panel().is_editing()
            && self.outline().focused().is_some_and(|row| row.kind == RowKind::Text)
    }

    /// Whether the screen does something of its own on this event.
    pub fn listens_to(&self, event: Event) -> bool {
        self.outline().hears(event)
    }

    /// The last piece of background repair.
    pub fn last_repair(&self) -> Option<&Flush> {
        self.last_repair.as_ref()
    }

    /// The faults that the model has reported since noise was first injected.
    pub fn faults_after_noise(&self) -> &[Fault] {
        &self.faults[self.faults().len()..]
    }
}

impl<S> fmt::Debug for Harness<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Harness({} on {:?})", self.app.name(), self.display.sim)
    }
}
