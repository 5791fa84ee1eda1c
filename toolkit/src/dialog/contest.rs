//! Which of the dialogs that are up has the glass.

use super::Answer;
use crate::in_use;
use crate::inspect::{Note, Refusal};
use crate::ui::Ui;

/// The dialog that has the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dialog {
    pub(super) caller: Caller,
    pub(super) answer: Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Caller {
    pub(super) site: u16,
    /// Its turn among the calls from its site, up or not, from 1. With 0 there is no dialog.
    turn: u16,
}

impl Caller {
    const NONE: Self = Self { site: 0, turn: 0 };
}

impl Dialog {
    pub(crate) const NONE: Self = Self { caller: Caller::NONE, answer: Answer::Unseen };

    /// From now on it takes an answer.
    pub(crate) fn note_shown(&mut self) {
        if self.is_shown() && self.answer == Answer::Unseen {
            self.answer = Answer::Untouched;
        }
    }

    pub(crate) fn is_shown(self) -> bool {
        in_use::DIALOGS.is_set() && self.caller.turn != 0
    }
}

/// The most urgent of the dialogs that this pass has met.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contest {
    winner: Caller,
    urgency: u16,
    /// The calls from the site of the dialog that has the glass.
    turns: u16,
}

impl Contest {
    pub(crate) const NEW: Self = Self { winner: Caller::NONE, urgency: 0, turns: 0 };
    /// A dialog has just closed. Nothing beats this, and the next pass finds who follows.
    pub(super) const VOID: Self = Self { urgency: u16::MAX, ..Self::NEW };

    pub(crate) fn is_alarm(self) -> bool {
        self.urgency > 1
    }
}

impl Ui<'_> {
    /// Enters a dialog into this pass's contest, and returns whether it has the glass.
    pub(super) fn contend(&mut self, is_up: bool, urgency: u16, title: &str) -> bool {
        in_use::DIALOGS.set();
        let (site, shown) = ((self.site() >> 16) as u16, self.state.dialog.caller);
        self.next.clear();
        if self.is_in_dialog() {
            self.painter.note(Note::Refusal(Refusal::NestedDialog));
            return false;
        }
        // At another site the turn is a guess, which the next pass corrects.
        let mut caller = Caller { site, turn: 1 };
        if site == shown.site {
            self.contest.turns = self.contest.turns.saturating_add(1);
            caller.turn = self.contest.turns;
        }
        if !is_up {
            self.painter.note(Note::DormantDialog { site: site.into(), title });
        } else if urgency > self.contest.urgency {
            (self.contest.winner, self.contest.urgency) = (caller, urgency);
        }
        is_up && caller == shown
    }

    pub(crate) fn begin_dialogs(&mut self) {
        self.contest = Contest::NEW;
        if self.state.dialog.is_shown() {
            self.visible_from = u8::MAX;
        }
    }

    pub(crate) fn conclude_dialogs(&mut self) {
        if self.visible_from == u8::MAX {
            self.event = None;
        }
        let caller = self.contest.winner;
        if caller != self.state.dialog.caller {
            (self.state.dialog, self.is_unsettled) =
                (Dialog { caller, answer: Answer::Unseen }, true);
            self.state.touch();
        }
    }
}
