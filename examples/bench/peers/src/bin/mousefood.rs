//! The reference menu with mousefood and st7565.
//!
//! It writes ratatui's cells directly, which costs less than a `List` or a `Table`.

#![no_std]
#![no_main]

#[path = "../terminal.rs"]
mod terminal;

use embedded_graphics::mono_font::ascii::FONT_6X10;
use peer_images::{LABELS, Settings};
use probe::Script;
use ratatui_core::buffer;
use ratatui_core::style::Modifier;

use crate::terminal::write;

const ROWS_IN_VIEW: usize = 5;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = terminal::display();
    let mut terminal = terminal::new(&mut display, FONT_6X10);
    let (mut settings, mut first_row) = (Settings::DEFAULT, 0);
    let mut script = Script::start(size_of_val(&terminal) + size_of_val(&settings));
    loop {
        settings.follow(script.next_cue());
        let focus = settings.focus();
        first_row = first_row.min(focus).max((focus + 1).saturating_sub(ROWS_IN_VIEW));
        terminal.draw(|frame| draw(frame.buffer_mut(), &settings, first_row)).ok();
    }
}

fn draw(buffer: &mut buffer::Buffer, settings: &Settings, first_row: usize) {
    let width = buffer.area.width.into();
    let mut lines = buffer.content.chunks_exact_mut(width);
    write(lines.next().unwrap_or_default(), 0, "Settings");
    for (line, (row, label)) in lines.zip(LABELS.iter().enumerate().skip(first_row)) {
        let text = settings.text(row);
        write(line, 0, label);
        write(line, width - text.as_str().len(), text.as_str());
        if row == settings.focus() {
            line.iter_mut().for_each(|cell| cell.modifier = Modifier::REVERSED);
        }
    }
}
