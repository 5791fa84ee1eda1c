use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin, PinState};

use super::event::Event::{self, Back, Char, Down, Enter, Home, Up};
use super::{Debouncer, Input, Press, SCAN_INTERVAL_MS, Timing, sooner};

/// Four time constants of a 50 kΩ pull-up with 100 pF of cable.
const SETTLE_US: u32 = 20;

/// The usual keypad of 16 keys: digits, `A` up, `B` down, `C` backspace, `D` home, `*` back and
/// `#` enter.
pub const KEYPAD_4X4: [[Event; 4]; 4] = [
    [Char('1'), Char('2'), Char('3'), Up],
    [Char('4'), Char('5'), Char('6'), Down],
    [Char('7'), Char('8'), Char('9'), Char('\u{8}')],
    [Back, Char('0'), Enter, Home],
];

/// Keys at the crossings of rows and columns.
///
/// Make the rows open-drain outputs, so that two keys cannot short them, and give the columns
/// pull-ups. Between polls all rows are low, so any key changes a column and can wake the
/// processor. One key counts at a time, which needs no diodes. While a pin fails, none is down.
#[derive(Debug)]
pub struct Matrix<R, C, D, const ROWS: usize, const COLUMNS: usize> {
    rows: [R; ROWS],
    columns: [C; COLUMNS],
    keys: [[Event; COLUMNS]; ROWS],
    delay: D,
    /// Whether all rows are known to be low and no key was closed at the last poll.
    resting: bool,
    debouncer: Debouncer,
}

impl<R, C, D, const ROWS: usize, const COLUMNS: usize> Matrix<R, C, D, ROWS, COLUMNS>
where
    R: OutputPin,
    C: InputPin,
    D: DelayNs,
{
    /// From the pins, each key's event row by row, and a delay for the columns to settle.
    pub const fn new(
        rows: [R; ROWS],
        columns: [C; COLUMNS],
        keys: [[Event; COLUMNS]; ROWS],
        delay: D,
    ) -> Self {
        let debouncer = Debouncer::new(Timing::DEFAULT);
        Self { rows, columns, keys, delay, resting: false, debouncer }
    }

    /// With other times than [`Timing::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.debouncer = Debouncer::new(timing);
        self
    }

    /// Gives the rows, the columns and the delay back.
    pub fn release(self) -> ([R; ROWS], [C; COLUMNS], D) {
        (self.rows, self.columns, self.delay)
    }

    /// The key that is down already while it stays closed, or else the only closed one.
    fn closed_key(&mut self) -> Result<Option<Event>, PinFailed> {
        if self.resting && self.low_columns()? == [false; COLUMNS] {
            return Ok(None);
        }
        self.resting = false;
        let (mut count, mut last, mut kept) = (0, None, None);
        for (row, keys) in self.keys.into_iter().enumerate() {
            self.pull_low(|other| other == row)?;
            for (key, _) in keys.into_iter().zip(self.low_columns()?).filter(|&(_, low)| low) {
                (count, last) = (count + 1, Some(key));
                kept = kept.or(last.filter(|_| last == self.debouncer.down()));
            }
        }
        self.pull_low(|_| true)?;
        // A key that closed during the scan has made its edge already.
        self.resting = count == 0 && self.low_columns()? == [false; COLUMNS];
        Ok(kept.or(last.filter(|_| count == 1)))
    }

    fn pull_low(&mut self, chosen: impl Fn(usize) -> bool) -> Result<(), PinFailed> {
        for (index, row) in self.rows.iter_mut().enumerate() {
            row.set_state(PinState::from(!chosen(index))).map_err(|_| PinFailed)?;
        }
        self.delay.delay_us(SETTLE_US);
        Ok(())
    }

    fn low_columns(&mut self) -> Result<[bool; COLUMNS], PinFailed> {
        let mut levels = [false; COLUMNS];
        for (low, column) in levels.iter_mut().zip(&mut self.columns) {
            *low = column.is_low().map_err(|_| PinFailed)?;
        }
        Ok(levels)
    }
}

struct PinFailed;

impl<R, C, D, const ROWS: usize, const COLUMNS: usize> Input for Matrix<R, C, D, ROWS, COLUMNS>
where
    R: OutputPin,
    C: InputPin,
    D: DelayNs,
{
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        let closed = self.closed_key().unwrap_or(None);
        self.debouncer.update(closed, now_ms)
    }

    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        let closed = self.closed_key().unwrap_or(None);
        self.debouncer.update_press(closed, now_ms)
    }

    /// A second key in the column of a closed one changes no pin, so closed keys are scanned.
    fn wake_in(&self, now_ms: u32) -> Option<u32> {
        sooner([self.debouncer.wake_in(now_ms), (!self.resting).then_some(SCAN_INTERVAL_MS)])
    }
}
