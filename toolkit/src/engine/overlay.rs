//! Which dialog has the glass and the keys. The application owns the flag that says one is up.

use crate::engine::Progress;
use crate::in_use::Flag;
use crate::input::event::Event;

static DIALOGS: Flag = Flag::new();

#[derive(Clone, Copy, Debug)]
pub(crate) struct Overlay {
    shown: Option<Shown>,
    next: Next,
    /// How many calls this pass has met from the family of the dialog that is shown.
    siblings: u16,
}

#[derive(Clone, Copy, Debug)]
struct Shown {
    dialog: Dialog,
    /// `None` until a pass has counted them.
    siblings: Option<u16>,
    /// A view has shown it. Until then a key was meant for something else.
    is_seen: bool,
    answer: Answer,
}

/// A call of a dialog: its family, and its turn among the calls of that family, up or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Dialog {
    family: u32,
    turn: u16,
}

/// Who gets the glass after this pass.
#[derive(Clone, Copy, Debug)]
enum Next {
    Nobody,
    /// The most urgent so far, and among equals the first.
    Dialog(Dialog, Urgency),
    /// A dialog has just been answered, and the next pass finds who follows it.
    Undecided,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Urgency {
    Ordinary,
    Alarm { priority: u8 },
}

/// Which button of a question has the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Answer {
    /// No, and the user has not moved yet.
    Untouched,
    No,
    Yes,
}

impl Answer {
    pub(crate) fn after(self, event: Event) -> Self {
        match event {
            Event::Left => Self::No,
            Event::Right => Self::Yes,
            _ if event.travel() == 0 => self,
            _ if self == Self::Yes => Self::No,
            _ => Self::Yes,
        }
    }
}

impl Overlay {
    pub(crate) const NONE: Self = Self { shown: None, next: Next::Nobody, siblings: 0 };

    fn shown(&self) -> Option<&Shown> {
        self.shown.as_ref().filter(|_| DIALOGS.is_set())
    }

    pub(crate) fn has_glass(&self) -> bool {
        self.shown().is_some()
    }

    pub(crate) fn takes_keys(&self) -> bool {
        self.shown().is_some_and(|shown| shown.is_seen)
    }

    /// What a key would act on, if that is a dialog.
    pub(crate) fn scene(&self) -> Option<(Dialog, Option<u16>, bool)> {
        self.shown().map(|shown| (shown.dialog, shown.siblings, shown.is_seen))
    }

    pub(crate) fn family(&self) -> Option<u32> {
        self.shown().map(|shown| shown.dialog.family)
    }

    pub(crate) fn answer(&self) -> Answer {
        self.shown().map_or(Answer::Untouched, |shown| shown.answer)
    }

    pub(crate) fn move_answer(&mut self, event: Event) {
        if let Some(shown) = &mut self.shown {
            shown.answer = shown.answer.after(event);
        }
    }

    /// A view has shown the dialog, so from now on a key may answer it.
    pub(crate) fn note_seen(&mut self) {
        if let Some(shown) = self.shown.as_mut().filter(|_| DIALOGS.is_set()) {
            shown.is_seen = true;
        }
    }

    /// A user whose key raised a message or a question expects it, and so may answer it before a
    /// view has shown it.
    pub(crate) fn note_expected(&mut self) {
        if matches!(self.next, Next::Dialog(_, Urgency::Ordinary)) {
            self.note_seen();
        }
    }

    pub(crate) fn begin_pass(&mut self) {
        if DIALOGS.is_set() {
            (self.next, self.siblings) = (Next::Nobody, 0);
        }
    }

    /// How many calls of the shown dialog's family this pass has met so far.
    pub(crate) fn siblings_met(&self) -> u16 {
        self.siblings
    }

    /// Meets the call of a dialog, and returns whether that has the glass.
    pub(crate) fn meet(&mut self, family: u32, is_up: bool, urgency: Urgency) -> bool {
        DIALOGS.set();
        // In another family the turn is a guess, which the next pass corrects.
        let (mut dialog, shown) =
            (Dialog { family, turn: 0 }, self.shown.map(|shown| shown.dialog));
        if shown.is_some_and(|shown| shown.family == family) {
            (dialog.turn, self.siblings) = (self.siblings, self.siblings.saturating_add(1));
        }
        let is_first = match self.next {
            Next::Nobody => true,
            Next::Dialog(_, other) => urgency > other,
            Next::Undecided => false,
        };
        if is_up && is_first {
            self.next = Next::Dialog(dialog, urgency);
        }
        is_up && shown == Some(dialog)
    }

    /// The dialog that is shown has been answered.
    pub(crate) fn close(&mut self) {
        self.next = Next::Undecided;
    }

    pub(crate) fn conclude(&mut self) -> Progress {
        if !DIALOGS.is_set() {
            return Progress::Settled;
        }
        let next = if let Next::Dialog(dialog, _) = self.next { Some(dialog) } else { None };
        let is_same = match &mut self.shown {
            None => next.is_none(),
            // When the dialogs of a loop come or go, the one at this turn may be another.
            Some(shown) => {
                next == Some(shown.dialog)
                    && *shown.siblings.get_or_insert(self.siblings) == self.siblings
            }
        };
        if !is_same {
            let answer = Answer::Untouched;
            self.shown =
                next.map(|dialog| Shown { dialog, siblings: None, is_seen: false, answer });
        }
        Progress::again_if(!is_same)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Settles on dialogs of these families, and returns the index of the one that has the glass.
    fn settle(overlay: &mut Overlay, dialogs: &[(u32, Urgency)]) -> Option<usize> {
        loop {
            overlay.begin_pass();
            let met = dialogs.iter().map(|&(family, urgency)| overlay.meet(family, true, urgency));
            let shown =
                met.enumerate().fold(None, |shown, (index, is)| shown.or(is.then_some(index)));
            if overlay.conclude() == Progress::Settled {
                return shown;
            }
        }
    }

    #[test]
    fn the_most_urgent_has_the_glass_and_among_equals_the_first() {
        let [low, high] = [0, 1].map(|priority| Urgency::Alarm { priority });
        let dialogs = [(1, Urgency::Ordinary), (2, low), (3, high), (4, high)];
        assert_eq!(settle(&mut { Overlay::NONE }, &dialogs), Some(2));
    }

    #[test]
    fn the_next_dialog_of_a_loop_has_to_be_seen_when_the_first_goes() {
        let (mut overlay, alarm) = (Overlay::NONE, (1, Urgency::Ordinary));
        settle(&mut overlay, &[alarm, alarm]);
        overlay.note_seen();
        assert!(overlay.takes_keys());
        assert_eq!((settle(&mut overlay, &[alarm]), overlay.takes_keys()), (Some(0), false));
    }
}
