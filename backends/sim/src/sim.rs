use std::cell::{RefCell, RefMut};
use std::fmt;
use std::num::NonZeroU32;
use std::rc::Rc;

use monoui_fonts::CellBitmap;

use crate::board::Board;
use crate::wires::Drive;
use crate::{
    Bitmap, Bus, Config, Counts, Delay, Error, Failure, Fault, Glass, I2c, Line, Module, Pin, Port,
    Registers, Spi, Transfer, Upset,
};

/// A module on a bus. Clones and handles all refer to the same one.
#[derive(Clone)]
pub struct Sim(Rc<RefCell<Board>>);

impl fmt::Debug for Sim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Config { module, bus, .. } = self.config();
        write!(f, "Sim({} on {bus})", module.name)
    }
}

/// Building, and the clock.
impl Sim {
    /// The preset with this name on this bus, with the defaults of [`Config`].
    pub fn new(module: &str, bus: Bus) -> Result<Self, Error> {
        Config { bus, ..Config::new(Module::named(module)?) }.build()
    }

    pub(crate) fn power_on(config: Config) -> Self {
        Self(Rc::new(RefCell::new(Board::new(config))))
    }

    pub(crate) fn board(&self) -> RefMut<'_, Board> {
        self.0.borrow_mut()
    }

    /// What it was built from.
    pub fn config(&self) -> Config {
        self.board().config
    }

    /// The virtual time since it was built.
    pub fn now_ns(&self) -> u64 {
        self.board().monitor.now()
    }

    /// Lets time pass.
    pub fn advance_ns(&self, ns: u64) {
        self.board().monitor.advance(ns);
    }
}

/// Handles for a driver.
impl Sim {
    /// Whether the module has this pin on this bus.
    pub fn has_pin(&self, pin: Pin) -> bool {
        self.board().wires.present & pin.bit() != 0
    }

    /// Wires a pin to the host. If the module lacks it, the line leads nowhere.
    ///
    /// Optional pins that are never asked for are tied: R/W and the CS1 of an ST7565P or an OLED
    /// low; reset, /RD and the backlight high.
    pub fn pin(&self, pin: Pin) -> Line {
        self.board().wire(pin);
        Line { sim: self.clone(), pin, drive: Drive::push_pull }
    }

    /// Wires several pins, such as [`Pin::DATA`].
    pub fn pins<const N: usize>(&self, pins: [Pin; N]) -> [Line; N] {
        pins.map(|pin| self.pin(pin))
    }

    /// Wires the data pins, as one port.
    pub fn port(&self) -> Port {
        self.pins(Pin::DATA);
        Port(self.clone())
    }

    /// Wires CS1, SCK and SI, as an SPI device. A0 is a [pin](Self::pin) of its own.
    pub fn spi(&self) -> Spi {
        self.pins([Pin::Cs1, Pin::Sck, Pin::Si]);
        Spi(self.clone())
    }

    /// The I2C bus. Unless the module is on [`Bus::I2c`], nothing answers.
    pub fn i2c(&self) -> I2c {
        self.pins([Pin::Scl, Pin::Sda]);
        I2c(self.clone())
    }

    /// A delay on the virtual clock.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

/// What the module shows and holds. Chips count from 0: left to right, or E1 then E2.
impl Sim {
    /// What is visible now.
    pub fn glass(&self) -> Glass {
        let board = self.board();
        board.chips.glass(&board.config, board.powered && board.wires.is_high(Pin::Backlight))
    }

    /// The registers of each controller.
    pub fn registers(&self) -> Vec<Registers> {
        let mut board = self.board();
        (0..board.config.module.chips()).map(|chip| board.chips.get(chip).registers()).collect()
    }

    /// A controller's display RAM: 8 pages of 64 bytes, 9 pages of 132, or 2 lines of 40 codes.
    /// An SH1106 has 8 pages of 132 columns, and an SSD1306 8 pages of 128 segments.
    pub fn ram(&self, chip: usize) -> Option<Vec<u8>> {
        let mut board = self.board();
        (chip < board.config.module.chips()).then(|| board.chips.get(chip).ram().bytes.clone())
    }

    /// The eight glyphs in an ST7066's CGRAM.
    pub fn cgram(&self, chip: usize) -> Option<[CellBitmap; 8]> {
        self.board().chips.st7066(chip).map(|chip| std::array::from_fn(|slot| chip.glyph(slot)))
    }

    /// Forgets what was [written](Self::written).
    pub fn mark(&self) {
        let mut board = self.board();
        for chip in 0..board.config.module.chips() {
            board.chips.get(chip).ram().written.fill(false);
        }
    }

    /// The dots or cells whose RAM was written since the last [mark](Self::mark), changed or not.
    pub fn written(&self) -> Bitmap {
        let board = self.board();
        board.chips.written(&board.config)
    }
}

/// What happened on the bus.
impl Sim {
    /// Bytes, operations, faults and time so far.
    pub fn counts(&self) -> Counts {
        self.board().monitor.counts
    }

    /// Removes and returns the faults so far. Only the first 1000 are kept between calls.
    pub fn take_faults(&self) -> Vec<Fault> {
        std::mem::take(&mut self.board().monitor.faults)
    }

    /// Starts or stops logging transfers. It is off at first.
    pub fn log_transfers(&self, on: bool) {
        self.board().monitor.logs = on;
    }

    /// Removes and returns the transfers that were [logged](Self::log_transfers).
    pub fn take_transfers(&self) -> Vec<Transfer> {
        std::mem::take(&mut self.board().monitor.log)
    }
}

/// Fault injection. Operations are those of [`Counts::operations`], and 0 is the next one.
impl Sim {
    /// Makes an operation return [`BusError::Injected`](crate::BusError::Injected). On SPI and I2C
    /// the earlier bytes of its transaction have arrived, and the later ones are not sent.
    pub fn fail_at(&self, operation: u64, failure: Failure) {
        let at = self.counts().operations.saturating_add(operation);
        self.board().schedule.failures.push((at, failure));
    }

    /// Upsets the module now.
    pub fn upset(&self, upset: Upset) {
        self.board().upset(upset);
    }

    /// Upsets the module just before an operation.
    pub fn upset_at(&self, operation: u64, upset: Upset) {
        let at = self.counts().operations.saturating_add(operation);
        self.board().schedule.upsets.push((at, upset));
    }

    /// Brings [`Upset::Noise`] before one operation in this many, on average. 0 is none.
    pub fn set_noise(&self, one_in: u32) {
        self.board().schedule.noise_one_in = NonZeroU32::new(one_in);
    }

    /// Cancels the noise, and the failures and upsets that have not happened yet.
    pub fn cancel_injections(&self) {
        self.board().schedule = Default::default();
    }

    /// Shorts a pin high or low, for the host and the module alike. `None` frees it.
    pub fn stick(&self, pin: Pin, level: Option<bool>) {
        self.board().stick(pin, level);
    }

    /// Makes async handles return `Pending` once wherever a future can be dropped: before each
    /// delay, before each byte on SPI and I2C, and after the last byte of a transaction.
    pub fn set_pending(&self, on: bool) {
        self.board().pends = on;
    }
}
