//! Puts off Ctrl-C in a script until the settings have been saved.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use monoui_headless::Error;
use signal_hook::{consts, flag, low_level};

/// A signal that has been put off. The default one has no handlers, and so never comes.
#[derive(Default)]
pub(super) struct Interruption {
    signal: Arc<AtomicUsize>,
    /// Set by the first signal, so that a second one ends a screen function that hangs.
    is_fatal: Arc<AtomicBool>,
}

impl Interruption {
    pub(super) fn defer() -> Result<Self, Error> {
        let deferred = Self::default();
        for &signal in consts::TERM_SIGNALS {
            flag::register_conditional_default(signal, deferred.is_fatal.clone())
                .and_then(|_| flag::register(signal, deferred.is_fatal.clone()))
                .and_then(|_| {
                    flag::register_usize(signal, deferred.signal.clone(), signal as usize)
                })
                .map_err(|error| Error::new(format_args!("cannot handle signals: {error}")))?;
        }
        Ok(deferred)
    }

    pub(super) fn has_come(&self) -> bool {
        self.signal.load(Ordering::SeqCst) != 0
    }

    /// Lets a signal end the program, whether it has come already or comes later.
    pub(super) fn resume(&self) {
        self.is_fatal.store(true, Ordering::SeqCst);
        if self.has_come() {
            // It fails only for a signal that it does not know.
            let _ = low_level::emulate_default_handler(self.signal.load(Ordering::SeqCst) as i32);
        }
    }
}
