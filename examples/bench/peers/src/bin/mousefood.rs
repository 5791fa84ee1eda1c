//! The reference menu with mousefood and st7565.
//!
//! It writes ratatui's cells directly, which costs less than a `List` or a `Table`.

#![no_std]
#![no_main]

extern crate alloc;

use alloc::boxed::Box;
use core::alloc::{GlobalAlloc, Layout};

use embedded_alloc::LlffHeap;
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use peer_images::{Buffer, Display, LABELS, Settings};
use probe::{Script, register};
use ratatui_core::buffer;
use ratatui_core::style::Modifier;
use ratatui_core::terminal::Terminal;

const ROWS_IN_VIEW: usize = 5;

#[global_allocator]
static HEAP: Heap = Heap(LlffHeap::empty());

/// Reports what is in use after each allocation.
struct Heap(LlffHeap);

// SAFETY: both calls are passed on unchanged.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let memory = unsafe { self.0.alloc(layout) };
        probe::write::<{ register::HEAP }, usize>(self.0.used());
        memory
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { self.0.dealloc(memory, layout) }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: this runs once, and the linker puts nothing there.
    unsafe { HEAP.0.init(probe::HEAP.start, probe::HEAP.len()) }
    peer_images::initialise();
    let mut display = peer_images::display(Box::leak(Box::new(Buffer::new())));
    let config = EmbeddedBackendConfig {
        flush_callback: Box::new(|display: &mut Display| display.flush().unwrap_or(())),
        ..Default::default()
    };
    let Ok(mut terminal) = Terminal::new(EmbeddedBackend::new(&mut display, config)) else {
        panic!()
    };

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

fn write(line: &mut [buffer::Cell], column: usize, text: &str) {
    for (cell, letter) in line.iter_mut().skip(column).zip(text.chars()) {
        cell.set_char(letter);
    }
}
