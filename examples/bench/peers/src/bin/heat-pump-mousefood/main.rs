//! The heat pump with mousefood and st7565.
//!
//! It writes ratatui's cells directly, with no widget, no layout and no `core::fmt`. The big number
//! and the bar are block characters, which mousefood fills as rectangles with no font.

#![no_std]
#![no_main]

mod pump;
#[path = "../../terminal.rs"]
mod terminal;

use embedded_graphics::mono_font::iso_8859_1::FONT_6X10;
use probe::Script;
use ratatui_core::buffer::Cell;
use ratatui_core::style::Modifier;

use crate::pump::{FLOW, HOURS, Kind, MINUTES, Menu, Pump, ROWS};
use crate::terminal::write;

const COLUMNS: usize = 21;
const BAR_CELLS: usize = 11;

type Line = [Cell; COLUMNS];

/// Three columns of five half cells, with the first column's top in bit 0.
const DIGITS: [u16; 10] =
    [0x7E3F, 0x7C00, 0x5EBD, 0x7EB5, 0x7C87, 0x76B7, 0x76BF, 0x7C21, 0x7EBF, 0x7EB7];

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = terminal::display();
    let mut terminal = terminal::new(&mut display, FONT_6X10);
    let mut pump = Pump::DEFAULT;
    let mut script = Script::start(size_of_val(&terminal) + size_of_val(&pump));
    loop {
        pump.follow(script.next_cue(), probe::now_ms());
        terminal.draw(|frame| draw(&mut frame.buffer_mut().content, &pump)).ok();
    }
}

fn draw(cells: &mut [Cell], pump: &Pump) {
    let Some(lines) = cells.as_chunks_mut().0.first_chunk_mut() else { return };
    match (pump.answer, pump.menu()) {
        _ if pump.fault => dialog(lines, "Low pressure", "Top up the water.", &["OK"], 0),
        (Some(is_yes), _) => dialog(lines, "Reset", "Reset all?", &["No", "Yes"], is_yes.into()),
        (_, Some(open)) => menu(lines, open, pump),
        _ => dashboard(lines, pump),
    }
}

fn dashboard(lines: &mut [Line; 6], pump: &Pump) {
    write(&mut lines[0], 0, "Heating");
    Backwards::new(&mut lines[0]).clock(pump);
    for (column, digit) in [(2, pump.flow / 10), (6, pump.flow)] {
        big_digit(&mut lines[1..4], column, DIGITS[digit as usize % 10]);
    }
    write(&mut lines[1], 10, "°C");
    Backwards::new(&mut lines[1]).text("°").number(pump.values[FLOW].into()).text(">");
    Backwards::new(&mut lines[2]).text("°").tenths(pump.outside);
    write(&mut lines[5], 0, "Load");
    let halves = usize::from(pump.load) * 2 * BAR_CELLS / 100;
    for (cell, half) in lines[5][5..].iter_mut().zip((0..halves).step_by(2)) {
        cell.set_char(if half + 1 < halves { '█' } else { '▌' });
    }
    Backwards::new(&mut lines[5]).text("%").number(pump.load.into());
}

fn big_digit(lines: &mut [Line], left: usize, dots: u16) {
    for (row, line) in lines.iter_mut().enumerate() {
        for (column, cell) in line.iter_mut().skip(left).take(3).enumerate() {
            let halves = (dots >> (5 * column) & 0x1F) >> (2 * row) & 3;
            if halves != 0 {
                cell.set_char([' ', '▀', '▄', '█'][usize::from(halves)]);
            }
        }
    }
}

fn menu([title, lines @ ..]: &mut [Line; 6], menu: &Menu, pump: &Pump) {
    write(title, 0, menu.title);
    let rows = ROWS.iter().zip(pump.values).enumerate().take(menu.end).skip(menu.first_in_view);
    for (line, (row, (&(label, kind), value))) in lines.iter_mut().zip(rows) {
        write(line, 0, label);
        let mut right = Backwards::new(line);
        match kind {
            Kind::Degrees(..) => right.text("°C").number(value.into()),
            Kind::Tenths(..) => right.tenths(value.into()),
            Kind::Whole(..) => right.number(value.into()),
            Kind::Toggle => right.text(if value == 0 { "Off" } else { "On" }),
            Kind::Mode => right.text(["Heat", "Cool", "Auto"][(value as usize).min(2)]),
            Kind::Clock => right.clock(pump),
            Kind::Installer => right.text(">"),
            Kind::Reset | Kind::Back => &mut right,
        };
        if row == menu.focus {
            if let Some((edited, _)) = pump.edit {
                right.text(if edited == MINUTES { ">>" } else { ">" });
            }
            invert(line);
        }
    }
}

fn dialog(lines: &mut [Line; 6], title: &str, text: &str, buttons: &[&str], focus: usize) {
    write(&mut lines[0], 0, title);
    write(&mut lines[2], 0, text);
    for (index, (place, label)) in lines[5].chunks_mut(5).zip(buttons).enumerate() {
        write(place, 1, label);
        if index == focus {
            invert(place);
        }
    }
}

fn invert(cells: &mut [Cell]) {
    cells.iter_mut().for_each(|cell| cell.modifier = Modifier::REVERSED);
}

/// Writes from the right end of a line, which suits both digits and values.
struct Backwards<'l>(core::slice::IterMut<'l, Cell>);

impl<'l> Backwards<'l> {
    fn new(line: &'l mut Line) -> Self {
        Self(line.iter_mut())
    }

    fn put(&mut self, letter: char) -> &mut Self {
        if let Some(cell) = self.0.next_back() {
            cell.set_char(letter);
        }
        self
    }

    fn text(&mut self, text: &str) -> &mut Self {
        text.chars().rev().fold(self, Self::put)
    }

    fn digits(&mut self, mut value: u16, mut least: i8) -> &mut Self {
        while value > 0 || least > 0 {
            self.put((b'0' + (value % 10) as u8).into());
            (value, least) = (value / 10, least - 1);
        }
        self
    }

    fn sign(&mut self, value: i16) -> &mut Self {
        if value < 0 { self.put('-') } else { self }
    }

    fn number(&mut self, value: i16) -> &mut Self {
        self.digits(value.unsigned_abs(), 1).sign(value)
    }

    fn tenths(&mut self, value: i16) -> &mut Self {
        let size = value.unsigned_abs();
        self.digits(size % 10, 1).put('.').digits(size / 10, 1).sign(value)
    }

    fn clock(&mut self, Pump { values, .. }: &Pump) -> &mut Self {
        self.digits(values[MINUTES] as u16, 2).put(':').digits(values[HOURS] as u16, 2)
    }
}
