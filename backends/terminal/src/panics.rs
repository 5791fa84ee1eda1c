//! Catching a panic of the application, with its message and place.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};

thread_local! {
    static IS_CATCHING: Cell<bool> = const { Cell::new(false) };
    static MESSAGE: RefCell<String> = const { RefCell::new(String::new()) };
}

/// What the call returns, or what its panic said.
pub(crate) fn caught<T>(call: impl FnOnce() -> T) -> Result<T, String> {
    let was_catching = IS_CATCHING.replace(cfg!(panic = "unwind"));
    let returned = panic::catch_unwind(AssertUnwindSafe(call));
    IS_CATCHING.set(was_catching);
    returned.map_err(|_| MESSAGE.take())
}

/// For the panic hook. Keeps the message if this panic is going to be caught, and says whether it
/// is.
pub(crate) fn keep_if_caught(panic: &PanicHookInfo) -> bool {
    if IS_CATCHING.get() {
        MESSAGE.set(panic.to_string());
    }
    IS_CATCHING.get()
}
