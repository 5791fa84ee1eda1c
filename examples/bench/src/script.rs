//! The cues that an image gets, and which of them are the measured steps.

use crate::protocol::Cue::{self, Back, Change, Down, Enter, Nothing, Up};

/// The names of the measured steps. An image may have only the first few: a short menu does not
/// scroll, and only a home screen opens a menu.
pub(crate) const STEPS: [&str; 6] = ["first", "idle", "down", "value", "scroll", "open"];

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

/// From the heat pump's Installer row: its three editors, the question before a reset, a toggle,
/// the choice, and the alarm over the open editor of a number.
const HEAT_PUMP_TOUR: &[&[Cue]] = &[
    &[Enter, Enter, Up, Enter],
    &[Down, Enter, Down, Back],
    &[Down, Enter, Up, Enter, Up, Enter, Back],
    &[Down, Enter, Down, Back],
    &[Up, Up, Enter],
    &[Up, Up, Up, Enter, Up, Enter],
    // A panel that polls would drop a key that came together with the alarm.
    &[Up, Enter, Up, Change, Nothing, Enter, Back, Back],
];

/// From the Fan row of the README's sample: the toggle, the submenu's editor, the reset and a
/// cancelled edit.
const SAMPLE_TOUR: &[&[Cue]] = &[
    &[Enter],
    &[Down, Enter, Enter, Up, Enter, Back],
    &[Down, Enter],
    &[Up, Up, Up, Enter, Up, Back],
];

pub(crate) struct Script {
    pub(crate) cues: Vec<Cue>,
    /// The place in `cues` of each of the [`STEPS`] that the image has.
    pub(crate) steps: Vec<usize>,
}

impl Script {
    /// For a menu of which `rows` rows are in view.
    pub(crate) fn for_menu(rows: usize) -> Self {
        let mut cues = vec![Nothing, Nothing, Down, Change];
        cues.extend(vec![Down; rows - 1]);
        let steps = vec![0, 1, 2, 3, cues.len() - 1];
        cues.extend(vec![Up; rows]);
        cues.extend(EDITS.concat());
        Self { cues, steps }
    }

    pub(crate) fn for_sample() -> Self {
        let mut cues = vec![Nothing, Nothing, Change, Down];
        cues.extend(SAMPLE_TOUR.concat());
        Self { cues, steps: vec![0, 1, 3, 2] }
    }

    pub(crate) fn for_oven() -> Self {
        Self::for_appliance(OVEN_TOUR)
    }

    pub(crate) fn for_heat_pump() -> Self {
        Self::for_appliance(HEAT_PUMP_TOUR)
    }

    /// The first, idle and value steps are on the home screen, and the others in the menu.
    fn for_appliance(tour: &[&[Cue]]) -> Self {
        let mut cues = vec![Nothing, Nothing, Change, Enter, Down, Down, Down, Down, Down];
        let steps = vec![0, 1, 4, 2, cues.len() - 1, 3];
        cues.extend(tour.concat());
        Self { cues, steps }
    }

    /// The cues up to the last measured step.
    pub(crate) fn measured(&self) -> &[Cue] {
        &self.cues[..self.steps.iter().max().map_or(0, |last| last + 1)]
    }
}
