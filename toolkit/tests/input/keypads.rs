use std::cell::{Cell, RefCell};
use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use monoui::Event::*;
use monoui::input::{Input, KEYPAD_4X4, Ladder, Matrix};

use crate::bench::Bench;

/// A keypad without diodes, whose columns follow the rows only after a delay.
#[derive(Default)]
pub(crate) struct Keypad {
    pub(crate) closed: RefCell<Vec<(usize, usize)>>,
    driven_low: Cell<u8>,
    settled_low: Cell<u8>,
    delays: Cell<u32>,
}

struct Line<'a>(&'a Keypad, usize);

impl ErrorType for Line<'_> {
    type Error = Infallible;
}

impl OutputPin for Line<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.driven_low.update(|rows| rows | 1 << self.1);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.driven_low.update(|rows| rows & !(1 << self.1));
        Ok(())
    }
}

impl InputPin for Line<'_> {
    fn is_low(&mut self) -> Result<bool, Infallible> {
        let (mut rows, mut columns) = (self.0.settled_low.get(), 0);
        for (row, column) in self.0.closed.borrow().repeat(4) {
            if (rows >> row | columns >> column) & 1 == 1 {
                (rows, columns) = (rows | 1 << row, columns | 1 << column);
            }
        }
        Ok(columns >> self.1 & 1 == 1)
    }

    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.is_low().map(|low| !low)
    }
}

impl DelayNs for &Keypad {
    fn delay_ns(&mut self, _: u32) {
        self.settled_low.set(self.driven_low.get());
        self.delays.update(|count| count + 1);
    }
}

impl Keypad {
    pub(crate) fn matrix(&self) -> impl Input {
        let lines = || [0, 1, 2, 3].map(|index| Line(self, index));
        Matrix::new(lines(), lines(), KEYPAD_4X4, self)
    }

    fn bench(&self) -> Bench<impl Input> {
        Bench::new(self.matrix())
    }

    fn close(&self, bench: &mut Bench<impl Input>, keys: &[(usize, usize)]) {
        self.closed.replace(keys.to_vec());
        bench.wait(50);
    }
}

#[test]
fn each_key_of_a_matrix_gives_its_event() {
    let keypad = Keypad::default();
    let mut bench = keypad.bench();
    for key in 0..16 {
        keypad.close(&mut bench, &[(key / 4, key % 4)]);
        keypad.close(&mut bench, &[]);
    }
    assert_eq!(bench.events(), KEYPAD_4X4.concat());
}

#[test]
fn overlapping_presses_all_count_in_order() {
    let keypad = Keypad::default();
    let mut bench = keypad.bench();
    for keys in [&[(3, 2)][..], &[(3, 2), (0, 2)], &[(0, 2)], &[(0, 2), (1, 1)], &[(1, 1)], &[]] {
        keypad.close(&mut bench, keys);
    }
    assert_eq!(bench.events(), [Enter, Char('3'), Char('5')]);
}

#[test]
fn three_keys_give_no_ghost_of_a_fourth() {
    let keypad = Keypad::default();
    let mut bench = keypad.bench();
    keypad.close(&mut bench, &[(0, 1), (1, 0), (1, 1)]);
    assert_eq!(bench.wake_in(), Some(10));
    keypad.close(&mut bench, &[]);
    assert_eq!(bench.events(), []);
}

#[test]
fn an_idle_matrix_waits_for_a_pin_change_and_costs_no_delay() {
    let keypad = Keypad::default();
    let mut bench = keypad.bench();
    keypad.close(&mut bench, &[(2, 2)]);
    keypad.close(&mut bench, &[]);
    let delays = keypad.delays.get();
    bench.wait(100);
    assert_eq!((bench.wake_in(), keypad.driven_low.get()), (None, 0b1111));
    assert_eq!(keypad.delays.get(), delays);
}

/// The events for ADC readings that each last some milliseconds.
fn ladder(readings: &[(u16, u32)]) -> Vec<monoui::Event> {
    let adc = Cell::new(1023);
    let keys = [(741, Enter), (0, Right), (144, Up), (329, Down), (505, Left)];
    let mut bench = Bench::new(Ladder::new(|| adc.get(), 1023, keys));
    for &(reading, duration) in readings.iter().chain(&[(1000, 100)]) {
        adc.set(reading);
        bench.wait(duration);
    }
    assert_eq!(bench.wake_in(), Some(10));
    bench.events()
}

#[test]
fn a_ladder_takes_the_nearest_key() {
    for (reading, key) in [(0, Right), (99, Up), (255, Down), (530, Left), (640, Enter)] {
        assert_eq!(ladder(&[(reading, 100)]), [key]);
    }
    assert_eq!(ladder(&[(900, 100), (u16::MAX, 100)]), []);
}

#[test]
fn the_voltages_on_the_way_to_a_key_and_back_are_no_keys() {
    assert_eq!(ladder(&[(741, 5), (505, 5), (144, 100), (329, 50), (741, 50)]), [Up]);
}

#[test]
fn ladder_keys_hold_and_repeat() {
    assert_eq!(ladder(&[(741, 700), (1023, 50), (144, 550)]), [Hold, Up, Up, Up]);
}
