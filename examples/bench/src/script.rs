//! The cues that an image gets, and which of them are the measured steps.

use crate::protocol::Cue::{self, Back, Change, Down, Enter, Nothing, Up};

pub(crate) const STEPS: [&str; 5] = ["first", "idle", "down", "value", "scroll"];

/// From the top of the reference menu: edits a number, cancels an edit, switches a toggle, changes
/// the choice, and resets. It is not counted, but its pictures are checked and its stack counts.
const EDITS: &[&[Cue]] = &[
    &[Enter, Up, Enter],
    &[Enter, Down, Back],
    &[Down, Enter],
    &[Down, Enter, Down, Enter],
    &[Down, Down, Down, Down, Down, Down, Enter],
    &[Up, Up, Up, Up, Up, Up, Up],
];

/// From the oven's Fan row: the chart, the clock's editor, the list of languages, the text editor
/// and the PIN.
const OVEN_TOUR: &[&[Cue]] = &[
    &[Down, Down, Enter, Back],
    &[Down, Enter, Enter, Enter, Up, Back, Back],
    &[Down, Enter, Down, Down, Enter],
    &[Down, Down, Down, Enter, Up, Enter, Back],
    &[Down, Enter, Up, Enter],
];

pub(crate) struct Script {
    pub(crate) cues: Vec<Cue>,
    /// The place in `cues` of each of the [`STEPS`].
    pub(crate) steps: [usize; 5],
}

impl Script {
    /// For a menu of which `rows` rows are in view.
    pub(crate) fn for_menu(rows: usize) -> Self {
        let mut cues = vec![Nothing, Nothing, Down, Change];
        cues.extend(vec![Down; rows - 1]);
        let steps = [0, 1, 2, 3, cues.len() - 1];
        cues.extend(vec![Up; rows]);
        cues.extend(EDITS.concat());
        Self { cues, steps }
    }

    /// The first, idle and value steps are on the home screen, and the others in the menu.
    pub(crate) fn for_oven() -> Self {
        let mut cues = vec![Nothing, Nothing, Change, Enter, Down, Down, Down, Down, Down];
        let steps = [0, 1, 4, 2, cues.len() - 1];
        cues.extend(OVEN_TOUR.concat());
        Self { cues, steps }
    }

    /// The cues up to the last measured step, which is the scroll.
    pub(crate) fn measured(&self) -> &[Cue] {
        &self.cues[..=self.steps[4]]
    }
}
