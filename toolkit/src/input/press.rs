use super::event::Event;

/// An event, and when the press that gave it began.
///
/// `Enter` comes on release, and an arrow repeats, long after the user decided on them.
/// [`Panel::poll`](crate::Panel::poll) drops them if the glass has moved on since.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Press {
    event: Event,
    began_ms: Option<u32>,
}

impl Press {
    /// An event of a key that went down at this time of the panel's clock.
    pub const fn new(event: Event, began_ms: u32) -> Self {
        Self { event, began_ms: Some(began_ms) }
    }

    /// What the user did.
    pub const fn event(self) -> Event {
        self.event
    }

    /// When the key went down. With `None`, that was at some time since the last poll.
    pub const fn began_ms(self) -> Option<u32> {
        self.began_ms
    }
}

impl From<Event> for Press {
    fn from(event: Event) -> Self {
        Self { event, began_ms: None }
    }
}
