//! What mousefood's images share. It is no part of the library, which has no heap.

extern crate alloc;

use alloc::boxed::Box;
use core::alloc::{GlobalAlloc, Layout};

use embedded_alloc::LlffHeap;
use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::pixelcolor::BinaryColor;
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use peer_images::{Buffer, Display};
use probe::register;
use ratatui_core::buffer;
use ratatui_core::terminal::Terminal;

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

/// Starts the heap and the module. Call it once, first.
#[inline(always)]
pub fn display() -> Display<'static> {
    // SAFETY: this runs once, and the linker puts nothing there.
    unsafe { HEAP.0.init(probe::HEAP.start, probe::HEAP.len()) }
    peer_images::initialise();
    peer_images::display(Box::leak(Box::new(Buffer::new())))
}

#[inline(always)]
pub fn new<'d>(
    display: &'d mut Display<'static>,
    font: MonoFont<'static>,
) -> Terminal<EmbeddedBackend<'d, Display<'static>, BinaryColor>> {
    let config = EmbeddedBackendConfig {
        flush_callback: Box::new(|display: &mut Display| display.flush().unwrap_or(())),
        font_regular: font,
        ..Default::default()
    };
    let Ok(terminal) = Terminal::new(EmbeddedBackend::new(display, config)) else { panic!() };
    terminal
}

pub fn write(line: &mut [buffer::Cell], column: usize, text: &str) {
    for (cell, letter) in line.iter_mut().skip(column).zip(text.chars()) {
        cell.set_char(letter);
    }
}
