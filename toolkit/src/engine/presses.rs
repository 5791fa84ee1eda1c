//! Whether a press still belongs to what the glass shows, and what it did.
//!
//! A *scene* is what a key would act on: the dialog, or else the level, the focused control and its
//! edit. A press that began in another scene does nothing, unless it made the change itself.

use crate::in_use::Flag;
use crate::input::Press;

static POLLING: Flag = Flag::new();

/// Nobody answers sooner than this to something new on the glass.
const REACTION_MS: u32 = 250;

/// What the keys did in one [`Panel::poll`](crate::Panel::poll), for a beeper.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Feedback {
    /// There was no key, or it had no effect, or it only turned the backlight on.
    #[default]
    Nothing,
    /// The focus, a cursor or a reader moved, a page turned, or a level or an edit was left.
    Moved,
    /// A value changed, or the draft of one.
    Changed,
    /// An action, a submenu or an answer was chosen, or an edit began or was confirmed.
    Chose,
    /// The focus, a value or a reader could go no further.
    HitLimit,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Presses {
    glass: Glass,
    feedback: Feedback,
    scene: u32,
    polled_at: u32,
    /// A press that began at this time or before belongs to an earlier scene.
    void_until: Option<u32>,
}

/// Whether the glass shows the present scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Glass {
    /// This panel gets bare events, so there is nothing to keep track of.
    NotPolled,
    /// There has been no view since the first poll, so there is nothing to go by.
    NotViewed,
    Current,
    /// The application has changed the scene, and no view has shown that.
    Behind,
    /// A view has shown the change, and no poll has yet taken the events that waited from before.
    JustCaughtUp,
}

impl Presses {
    pub(crate) const NEW: Self = Self {
        glass: Glass::NotPolled,
        feedback: Feedback::Nothing,
        scene: 0,
        polled_at: 0,
        void_until: None,
    };

    pub(crate) fn is_tracking(&self) -> bool {
        POLLING.is_set() && self.glass != Glass::NotPolled
    }

    pub(crate) fn begin_poll(&mut self, now: u32) {
        POLLING.set();
        if self.glass == Glass::NotPolled {
            (self.glass, self.polled_at) = (Glass::NotViewed, now);
        }
    }

    pub(crate) fn end_poll(&mut self, now: u32) {
        self.polled_at = now;
        if self.glass == Glass::JustCaughtUp {
            self.glass = Glass::Current;
        }
    }

    /// Takes the scene as the application and the time have left it.
    pub(crate) fn observe(&mut self, scene: u32) {
        if core::mem::replace(&mut self.scene, scene) != scene && self.glass != Glass::NotViewed {
            self.glass = Glass::Behind;
        }
    }

    /// A view shows the scene.
    pub(crate) fn note_shown(&mut self, now: u32) {
        match self.glass {
            Glass::NotViewed => self.glass = Glass::Current,
            Glass::Behind => {
                self.glass = Glass::JustCaughtUp;
                // A press from this very millisecond is void only if a poll came before this view
                // in it.
                self.void_through(now.wrapping_sub((self.polled_at != now).into()));
            }
            _ => {}
        }
    }

    /// Ends every press that has begun by this time, however long it is held.
    pub(crate) fn void_through(&mut self, time: u32) {
        self.void_until = Some(time);
    }

    pub(crate) fn is_void(&self, press: Press, now: u32) -> bool {
        let void_age = self.void_until.map_or(u32::MAX, |time| now.wrapping_sub(time));
        match (self.glass, press.began_ms()) {
            (Glass::Behind, _) => true,
            // An interrupt may have read the clock after the caller did.
            (_, Some(began)) => (void_age..=i32::MAX as u32).contains(&now.wrapping_sub(began)),
            // An event with no time may have been waiting since before the view. It counts only
            // once the user has had time to react, as when it ends a long sleep.
            (Glass::JustCaughtUp, None) => void_age < REACTION_MS,
            (_, None) => false,
        }
    }

    /// Says what the event is doing. A later report replaces an earlier one.
    pub(crate) fn report(&mut self, feedback: Feedback) {
        if POLLING.is_set() {
            self.feedback = feedback;
        }
    }

    /// Takes the scene as a press has left it, and returns what the press did.
    pub(crate) fn conclude(&mut self, press: Press, scene: u32) -> Feedback {
        let feedback = core::mem::take(&mut self.feedback);
        if core::mem::replace(&mut self.scene, scene) == scene {
            return feedback;
        }
        // Keys that were already down were meant for the scene before.
        let before = press.began_ms().unwrap_or(self.polled_at).wrapping_sub(1);
        let is_void_already =
            self.void_until.is_some_and(|time| time.wrapping_sub(before) <= REACTION_MS);
        if !is_void_already {
            self.void_through(before);
        }
        match feedback {
            Feedback::Nothing | Feedback::HitLimit => Feedback::Moved,
            feedback => feedback,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::event::Event;

    /// Polled and viewed at `now`, when the application has just changed the scene.
    fn changed_at(now: u32) -> Presses {
        let mut presses = Presses::NEW;
        for scene in [1, 2] {
            presses.begin_poll(now);
            presses.end_poll(now);
            presses.observe(scene);
            presses.note_shown(now);
        }
        presses
    }

    #[test]
    fn a_press_from_before_the_change_is_void_at_any_time_of_the_clock() {
        for now in [0, 5000, i32::MAX as u32, u32::MAX] {
            let (presses, later) = (changed_at(now), now.wrapping_add(900));
            let began = [-700, 0, 1, 900, 901].map(|ms| now.wrapping_add_signed(ms));
            let verdicts = began.map(|ms| presses.is_void(Press::new(Event::Enter, ms), later));
            assert_eq!(verdicts, [true, true, false, false, false], "{now}");
        }
    }

    #[test]
    fn a_bare_event_is_void_only_if_it_may_have_waited_through_the_change() {
        let (mut presses, press) = (changed_at(0), Press::from(Event::Enter));
        assert_eq!([10, 5000].map(|now| presses.is_void(press, now)), [true, false]);
        presses.end_poll(10);
        assert!(!presses.is_void(press, 20));
    }
}
