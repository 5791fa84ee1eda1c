//! Offers each event to the screen's hotkeys, before anything else can take it or drop it.

use crate::engine::Progress;
use crate::in_use::Flag;
use crate::input::event::Event;

static HOTKEYS: Flag = Flag::new();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hotkey {
    None,
    Offered(Event),
    /// The calls before the one that took it have not seen its effect.
    JustTaken,
    Taken,
}

impl Hotkey {
    pub(crate) fn offer(&mut self, event: Event) {
        *self = Self::Offered(event);
    }

    pub(crate) fn take(&mut self, wanted: Event) -> bool {
        HOTKEYS.set();
        let is_offered = matches!(*self, Self::Offered(event) if event.is_like(wanted));
        if is_offered {
            *self = Self::JustTaken;
        }
        is_offered
    }

    pub(crate) fn conclude(&mut self) -> Progress {
        let is_new = HOTKEYS.is_set() && *self == Self::JustTaken;
        if is_new {
            *self = Self::Taken;
        }
        Progress::again_if(is_new)
    }

    /// Ends the offer, and returns whether it was taken.
    pub(crate) fn withdraw(&mut self) -> bool {
        matches!(core::mem::replace(self, Self::None), Self::JustTaken | Self::Taken)
            && HOTKEYS.is_set()
    }
}
