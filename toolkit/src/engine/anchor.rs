//! Ties an edit or an open level to its control, and decides at the end of each pass whether that
//! is still the same one. In doubt it is not.
//!
//! An identity does not tell which item a turn of a loop shows, so any change in the number of
//! siblings counts as doubt. The label and the value then only help to find the row that should
//! hear that its edit or level has ended.

use core::hash::Hasher;

use crate::engine::identity::{Control, Identity, Places};
use crate::paint::Digest;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Anchor {
    identity: Identity,
    siblings: u16,
    places: Places,
    label: Label,
    sighting: Sighting,
    lookalikes: Lookalikes,
    /// A sibling that looks like the control can be taken for it: it had no lookalike when it was
    /// last certain, or siblings have been added since.
    is_recognisable: bool,
}

/// The siblings with its label and value that this pass has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Lookalikes {
    None,
    /// The only one, with how many turns of its loop it came after the anchor's control.
    One(i8),
    Several,
}

/// A fingerprint of a control's label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label(u16);

impl Label {
    pub(crate) fn of(text: &str) -> Self {
        let mut digest = Digest::SEED;
        digest.write(text.as_bytes());
        Self((digest.0 >> 16) as u16)
    }
}

/// What this pass has seen of the control.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sighting {
    /// It was opened before its turn was counted. It is the first of its twins that can be opened.
    Uncounted,
    /// It has only just been opened, so its siblings have not been counted.
    New,
    Missing,
    /// Not met yet. The last pass showed that its new label or value is no sign of another control.
    Trusted,
    Same,
    /// Its label or value is new. Only the count of siblings can tell whether that is all.
    Changed,
    /// It looks the same, but there are other pages or rows around it.
    Displaced,
}

/// Whether a control that a pass meets is the anchor's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meeting {
    Other,
    /// It may be the one, with a new value. The next pass will know.
    Pending,
    Own,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Same,
    /// It is the same, and the next pass will treat it so.
    Confirmed,
    /// The edit or level ends because siblings were added. The control at its turn still looks the
    /// same, so it can hear of the end.
    Ended,
    /// The edit or level ends, and the control at its turn, if there is one, may be another.
    Lost,
}

/// What the caller knows of a control beside its identity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Evidence {
    pub(crate) label: Label,
    pub(crate) has_same_value: bool,
    /// An added page or list row ends it even if the control looks the same, as for a PIN.
    pub(crate) is_strict: bool,
    /// The decision can wait for another pass. It cannot in a pass that has an event or leaves a
    /// level, but an earlier pass has then checked the control.
    pub(crate) can_wait: bool,
}

impl Anchor {
    pub(crate) const NONE: Self = Self {
        identity: Identity::FIRST,
        siblings: 0,
        places: Places::NONE,
        label: Label(0),
        sighting: Sighting::Missing,
        lookalikes: Lookalikes::None,
        is_recognisable: false,
    };

    pub(crate) fn new(control: &Control, label: Label) -> Self {
        let sighting =
            if control.identity().is_some() { Sighting::New } else { Sighting::Uncounted };
        let (identity, places) = (control.likely_identity(), control.places());
        Self { identity, places, label, sighting, lookalikes: Lookalikes::One(0), ..Self::NONE }
    }

    pub(crate) fn identity(&self) -> &Identity {
        &self.identity
    }

    pub(crate) fn is(&self, control: &Control) -> bool {
        control.identity() == Some(&self.identity)
    }

    /// Adopts the turn of this enabled twin, if the anchor was made before its turn was counted.
    pub(crate) fn offer(&mut self, control: &Control) {
        if let Some(identity) = control.identity()
            && self.sighting == Sighting::Uncounted
            && identity.is_twin_of(&self.identity)
        {
            (self.identity, self.sighting) = (*identity, Sighting::New);
        }
    }

    #[inline(never)]
    pub(crate) fn meet(&mut self, control: &Control, evidence: &Evidence) -> Meeting {
        let Some(identity) = control.identity() else { return Meeting::Other };
        let is_alike = identity.is_twin_of(&self.identity)
            && evidence.label == self.label
            && evidence.has_same_value;
        if is_alike {
            self.note_lookalike(identity.turns_after(&self.identity));
        }
        if *identity != self.identity || self.sighting == Sighting::Uncounted {
            return Meeting::Other;
        }
        if control.has_other_places(self.places) {
            if !is_alike {
                return Meeting::Other;
            }
            // One that still looks the same was not pushed away by what has been added.
            let before = core::mem::replace(&mut self.places, control.places());
            if self.places.has_lost_any_of(before) || evidence.is_strict {
                self.sighting = Sighting::Displaced;
                return Meeting::Other;
            }
        }
        if !is_alike && evidence.can_wait && self.sighting == Sighting::Missing {
            self.sighting = Sighting::Changed;
            return if evidence.label == self.label { Meeting::Pending } else { Meeting::Other };
        }
        self.label = evidence.label;
        if !is_alike {
            self.note_lookalike(0);
        }
        if self.sighting != Sighting::New {
            self.sighting = Sighting::Same;
        }
        Meeting::Own
    }

    fn note_lookalike(&mut self, turns: i32) {
        self.lookalikes = match (self.lookalikes, i8::try_from(turns)) {
            (Lookalikes::None, Ok(turns)) => Lookalikes::One(turns),
            // One that is too far away to note is no proof of anything.
            _ => Lookalikes::Several,
        };
    }

    /// After a doubt, moves to the one sibling that looks like the control, if there is just one.
    /// That sibling is only told that the edit or the level has ended, and never takes it over.
    pub(crate) fn find_lookalike(&mut self) -> bool {
        match self.lookalikes {
            Lookalikes::One(turns) if self.is_recognisable => {
                self.identity = self.identity.moved(turns.into());
                true
            }
            _ => false,
        }
    }

    /// Notes how many siblings a control has that was opened in this pass.
    pub(crate) fn count_siblings(&mut self, siblings: u16) {
        if self.sighting == Sighting::New {
            (self.siblings, self.sighting) = (siblings, Sighting::Missing);
        }
    }

    pub(crate) fn conclude(&mut self, siblings: u16) -> Verdict {
        let before = core::mem::replace(&mut self.siblings, siblings);
        let sighting = core::mem::replace(&mut self.sighting, Sighting::Missing);
        if sighting == Sighting::New || sighting == Sighting::Same && siblings == before {
            self.is_recognisable = matches!(self.lookalikes, Lookalikes::One(_));
            return Verdict::Same;
        }
        if sighting == Sighting::Changed && siblings == before {
            self.sighting = Sighting::Trusted;
            return Verdict::Confirmed;
        }
        self.is_recognisable |= siblings > before;
        let is_at_its_turn = matches!(sighting, Sighting::Same | Sighting::Displaced);
        if is_at_its_turn && siblings > before { Verdict::Ended } else { Verdict::Lost }
    }

    pub(crate) fn begin_pass(&mut self) {
        self.lookalikes = Lookalikes::None;
    }
}

#[cfg(test)]
mod tests {
    use super::super::identity::tests::siblings;
    use super::*;

    fn pass(anchor: &mut Anchor, labels: &[&str]) -> Verdict {
        anchor.begin_pass();
        for (control, label) in siblings::<9>().iter().zip(labels) {
            let label = Label::of(label);
            let evidence =
                Evidence { label, has_same_value: true, is_strict: false, can_wait: true };
            anchor.meet(control, &evidence);
        }
        anchor.conclude(labels.len() as u16)
    }

    /// The verdict on the first row of a loop, when the loop changes, and whether it is found.
    fn after(before: &[&str], now: &[&str]) -> (Verdict, bool) {
        let mut anchor = Anchor::new(&siblings::<1>()[0], Label::of(before[0]));
        assert_eq!([pass(&mut anchor, before), pass(&mut anchor, before)], [Verdict::Same; 2]);
        (pass(&mut anchor, now), anchor.find_lookalike())
    }

    #[test]
    fn a_new_label_alone_is_the_same_control() {
        assert_eq!(after(&["On", "B"], &["An", "B"]).0, Verdict::Confirmed);
    }

    #[test]
    fn any_change_in_the_number_of_siblings_ends_it() {
        assert_eq!(after(&["A"], &["A", "B"]), (Verdict::Ended, true));
        assert_eq!(after(&["A", "B"], &["A"]), (Verdict::Lost, true));
        assert_eq!(after(&["A", "B"], &["B"]), (Verdict::Lost, false));
        assert_eq!(after(&["A"], &["B", "A"]), (Verdict::Lost, true));
    }

    #[test]
    fn a_twin_that_is_left_over_is_not_taken_for_the_one_that_went() {
        assert_eq!(after(&["A", "A"], &["A"]), (Verdict::Lost, false));
    }
}
