//! Lets a screen have the user's wish to go back, for steps of its own such as folders.

use crate::engine::Progress;
use crate::in_use::Flag;

static CATCHING: Flag = Flag::new();

#[derive(Clone, Copy, Debug)]
pub(crate) struct WayBack {
    /// The innermost level asked for it in the last input pass, and in this one.
    was_caught: bool,
    is_caught: bool,
    step: Step,
}

/// How far a step back has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    None,
    Taken,
    /// This pass tells the screen.
    Due,
    /// The calls before that have not seen what the screen did about it.
    Heard,
}

impl WayBack {
    pub(crate) const OPEN: Self = Self { was_caught: false, is_caught: false, step: Step::None };

    /// Asks to hear the next step back. Returns whether the user has just taken one.
    pub(crate) fn catch(&mut self) -> bool {
        CATCHING.set();
        self.is_caught = true;
        let is_due = self.step == Step::Due;
        if is_due {
            self.step = Step::Heard;
        }
        is_due
    }

    pub(crate) fn is_caught(&self) -> bool {
        CATCHING.is_set() && self.was_caught
    }

    /// The user goes back. Returns whether that is for the screen to hear.
    pub(crate) fn take(&mut self) -> bool {
        if self.is_caught() {
            self.step = Step::Taken;
        }
        self.is_caught()
    }

    pub(crate) fn conclude(&mut self) -> Progress {
        if !CATCHING.is_set() {
            return Progress::Settled;
        }
        let progress =
            Progress::again_if(self.was_caught != self.is_caught || self.step != Step::None);
        let step = if self.step == Step::Taken { Step::Due } else { Step::None };
        *self = Self { was_caught: self.is_caught, is_caught: false, step };
        progress
    }
}
