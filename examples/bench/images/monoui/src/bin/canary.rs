//! The reference menu with an allocator, `core::fmt` and a panic, which the proof must find.

#![no_std]
#![no_main]

extern crate alloc;

use core::alloc::{GlobalAlloc, Layout};
use core::hint::black_box;

use monoui_demo::reference::{Settings, screen};
use monoui_drivers::{St7565, presets};
use monoui_images::{DOT_PANEL, image, spi};

#[global_allocator]
static HEAP: Exhausted = Exhausted;

struct Exhausted;

// SAFETY: an allocator may always refuse.
unsafe impl GlobalAlloc for Exhausted {
    unsafe fn alloc(&self, _layout: Layout) -> *mut u8 {
        black_box(core::ptr::null_mut())
    }

    unsafe fn dealloc(&self, _memory: *mut u8, _layout: Layout) {}
}

fn change(settings: &mut Settings) {
    let text = alloc::format!("{}", settings.timer);
    settings.temperature = text.as_bytes()[usize::from(settings.contrast)];
}

image!(St7565::new(presets::CG12864B, spi()), DOT_PANEL, Settings::DEFAULT, screen, change);
