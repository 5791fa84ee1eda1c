//! Lets the linker drop the parts of the toolkit that a program never uses.
//!
//! A screen function is compiled once, so it reaches the code for dots, cells, dialogs and layout
//! alike. Each of those sits behind a flag that its entry point sets before the code is needed. In
//! a program without that entry point nothing sets the flag, link-time optimisation turns it into a
//! constant, and the code behind it goes. A flag that is set changes no behaviour.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub(crate) static DOTS: Flag = Flag::new();
pub(crate) static CELLS: Flag = Flag::new();
pub(crate) static NOTES: Flag = Flag::new();
pub(crate) static LAYOUT: Flag = Flag::new();
pub(crate) static NESTING: Flag = Flag::new();
pub(crate) static MODIFIERS: Flag = Flag::new();
pub(crate) static WIDGET_ROWS: Flag = Flag::new();
pub(crate) static ICONS: Flag = Flag::new();
pub(crate) static DIALOGS: Flag = Flag::new();
pub(crate) static TOASTS: Flag = Flag::new();
pub(crate) static ROUTES: Flag = Flag::new();
pub(crate) static SCREENS: Flag = Flag::new();
pub(crate) static SALT: Flag = Flag::new();
pub(crate) static PAGES: Flag = Flag::new();
pub(crate) static LISTS: Flag = Flag::new();
pub(crate) static SMALL_TEXT: Flag = Flag::new();
pub(crate) static IDLE: Flag = Flag::new();

pub(crate) struct Flag(AtomicBool);

impl Flag {
    const fn new() -> Self {
        Self(AtomicBool::new(false))
    }

    #[inline(always)]
    pub(crate) fn set(&self) {
        self.0.store(true, Relaxed);
    }

    #[inline(always)]
    pub(crate) fn is_set(&self) -> bool {
        self.0.load(Relaxed)
    }
}
