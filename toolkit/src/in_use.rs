//! Lets the linker drop the parts of the toolkit that a program never uses.
//!
//! A screen function is compiled once, so it reaches the code for dots, cells, dialogs and layout
//! alike. Each of those sits behind a flag, a private static of its owner, which its entry point
//! sets before the code is needed. In a program without that entry point nothing sets the flag,
//! link-time optimisation turns it into a constant, and the code behind it goes.
//!
//! A flag only ever guards state that cannot differ from its default until the flag is set, so it
//! changes no behaviour. To check that, `MONOUI_SET_EVERY_FLAG` at compile time starts them all
//! set.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub(crate) struct Flag(AtomicBool);

impl Flag {
    pub(crate) const fn new() -> Self {
        Self(AtomicBool::new(option_env!("MONOUI_SET_EVERY_FLAG").is_some()))
    }

    // The linker can only see that nothing stores to a flag whose address is never passed on.
    #[inline(always)]
    pub(crate) fn set(&self) {
        self.0.store(true, Relaxed);
    }

    #[inline(always)]
    pub(crate) fn is_set(&self) -> bool {
        self.0.load(Relaxed)
    }
}
