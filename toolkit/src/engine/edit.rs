//! The edit in progress: what an event does to the value, and the one way that the edit ends.

use super::anchor::Evidence;
use crate::engine::anchor::{Anchor, Label, Meeting, Verdict};
use crate::engine::editor::{Draft, Editor};
use crate::engine::identity::{Control, Identifier, Identity, List};
use crate::engine::{Progress, Response};
use crate::in_use::Flag;
use crate::input::event::Event;

static ENDS_FROM_CODE: Flag = Flag::new();

/// How far a list's item may move, and still hear that its edit has ended.
const LIST_REACH: u32 = 16;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Edit {
    stage: Stage,
    write: Write,
    request: Request,
    /// Its control stands outside the menu.
    is_loose: bool,
    draft: Draft,
    /// What a cancel puts back in a live edit: the last value that the application chose.
    original: u32,
    /// The control's value when it was last met. If it differs now, the application has written it.
    seen: u32,
    anchor: Anchor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Closed,
    Open,
    /// Its control has been disabled, if the end of this pass shows that it is still the same one.
    Disabled,
    /// Its item has left its place in a list, and this pass looks at the rows around.
    Searching,
    /// This pass tells the anchor's control that it is cancelled.
    Ending,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Committed,
    Cancelled,
}

/// How far the edit has come with writing the application's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Write {
    None,
    /// A live value has to change with no key, as when its range shrinks. The write waits until the
    /// end of this pass has shown that the control is still the same one.
    Wanted,
    Due,
    /// It is written. The rows before it saw the old value, so another pass follows.
    Done,
}

/// How far code has come with ending the edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Request {
    None,
    /// The rows may have changed as well, so this pass only checks that its control is the same.
    Made(Outcome),
    Due(Outcome),
}

/// An input pass at a sibling of the edited control, or at that control.
pub(crate) struct Visit<'a> {
    pub(crate) control: &'a Control,
    pub(crate) label: Label,
    pub(crate) is_live: bool,
    pub(crate) is_enabled: bool,
    /// The level that the control is in is being left.
    pub(crate) is_leaving: bool,
    /// The edit takes this, if the control is its own.
    pub(crate) event: Option<Event>,
}

impl Edit {
    pub(crate) const CLOSED: Self = Self {
        stage: Stage::Closed,
        write: Write::None,
        request: Request::None,
        is_loose: false,
        draft: Draft::new(0),
        original: 0,
        seen: 0,
        anchor: Anchor::NONE,
    };

    pub(crate) const fn is_open(&self) -> bool {
        !matches!(self.stage, Stage::Closed)
    }

    pub(crate) fn is_ending(&self) -> bool {
        matches!(self.stage, Stage::Searching | Stage::Ending)
    }

    /// The identity of the control that is being edited.
    pub(crate) fn identity(&self) -> Option<&Identity> {
        self.is_open().then_some(self.anchor.identity())
    }

    pub(crate) fn draft(&self) -> &Draft {
        &self.draft
    }

    pub(crate) fn covers_menu(&self) -> bool {
        self.draft.covers_menu() && self.is_open()
    }

    /// Whether the editor takes the whole glass: it would cover its menu, but its control is loose.
    pub(crate) fn covers_glass(&self) -> bool {
        self.covers_menu() && self.is_loose
    }

    pub(crate) fn set_loose(&mut self, is_loose: bool) {
        self.is_loose = is_loose;
    }

    /// The rows that a list has to call for the edit.
    pub(crate) fn rows_of(&self, list: &List) -> core::ops::Range<u32> {
        let reach = if self.stage == Stage::Searching { LIST_REACH } else { 0 };
        let row = list.index_of(self.anchor.identity().occurrence()).filter(|&row| row <= 0xFFFF);
        row.map_or(0..0, |row| row.saturating_sub(reach)..row + reach + 1)
    }

    pub(crate) fn begin(
        &mut self,
        control: &Control,
        label: Label,
        value: u32,
        editor: &mut dyn Editor,
    ) {
        (self.stage, self.anchor) = (Stage::Open, Anchor::new(control, label));
        (self.draft, self.original, self.seen) = (editor.begin(value), value, value);
        self.take_request();
    }

    /// The first request counts, so that a move of the focus does not undo a confirmation.
    pub(crate) fn ask(&mut self, outcome: Outcome) {
        ENDS_FROM_CODE.set();
        if self.is_open() && self.request == Request::None {
            self.request = Request::Made(outcome);
        }
    }

    fn request(&self) -> Request {
        if ENDS_FROM_CODE.is_set() { self.request } else { Request::None }
    }

    fn take_request(&mut self) -> Request {
        if ENDS_FROM_CODE.is_set() {
            core::mem::replace(&mut self.request, Request::None)
        } else {
            Request::None
        }
    }

    /// Lets `editor` work on a control's value. The response is empty if the edit is another's.
    #[inline(never)]
    pub(crate) fn visit(
        &mut self,
        visit: &Visit,
        value: &mut u32,
        editor: &mut dyn Editor,
    ) -> Response {
        let (old, mut outcome) = (*value, None);
        if self.stage == Stage::Ending {
            if !self.anchor.is(visit.control) {
                return Response::NONE;
            }
            outcome = Some(Outcome::Cancelled);
        } else {
            match self.identify(visit, old) {
                Meeting::Other => return Response::NONE,
                Meeting::Pending => return Response::EDITING,
                Meeting::Own => {}
            }
        }
        if old != self.seen {
            self.original = old;
            // A draft that the user has changed is kept, unless the edit is live: it writes nothing
            // until it is confirmed.
            if visit.is_live || !self.draft.is_touched {
                self.draft = editor.begin(old).with_cursor_of(&self.draft);
            }
        }
        self.draft.set_live(visit.is_live);
        editor.follow(&mut self.draft);
        match visit.event {
            _ if visit.is_leaving => outcome = Some(Outcome::Cancelled),
            _ if outcome.is_some() => {}
            _ if !visit.is_enabled => self.stage = Stage::Disabled,
            _ if self.request() == Request::Due(Outcome::Cancelled) => {
                outcome = Some(Outcome::Cancelled)
            }
            _ if self.request() == Request::Due(Outcome::Committed) => {
                outcome = self.draft.confirm(editor).then_some(Outcome::Committed)
            }
            Some(Event::Back | Event::Hold) => outcome = Some(Outcome::Cancelled),
            Some(event) if editor.handle(&mut self.draft, event) => {
                outcome = Some(Outcome::Committed)
            }
            _ => {}
        }
        if self.draft.is_touched {
            let is_live = self.draft.is_live();
            *value = match outcome {
                Some(Outcome::Cancelled) if is_live => self.original,
                Some(Outcome::Committed) => editor.result(&self.draft),
                // Without an event too, since the range or the options may have changed.
                None if is_live && visit.is_enabled => editor.result(&self.draft),
                _ => old,
            };
        }
        let is_sure = outcome.is_some() || visit.event.is_some() || self.write == Write::Due;
        self.write = if *value == old { Write::None } else { Write::Done };
        if self.draft.is_live() && !is_sure && *value != old {
            (*value, self.write) = (old, Write::Wanted);
        }
        self.seen = *value;
        outcome.map_or(Response::EDITING, |outcome| self.end(outcome))
            | Response::CHANGED.when(self.write == Write::Done)
    }

    fn identify(&mut self, visit: &Visit, value: u32) -> Meeting {
        let can_wait = visit.event.is_none() && !visit.is_leaving;
        let evidence = Evidence {
            label: visit.label,
            has_same_value: value == self.seen,
            is_strict: false,
            can_wait,
        };
        let meeting = self.anchor.meet(visit.control, &evidence);
        if self.stage == Stage::Searching { Meeting::Other } else { meeting }
    }

    /// The one way out of an edit.
    fn end(&mut self, outcome: Outcome) -> Response {
        self.stage = Stage::Closed;
        if outcome == Outcome::Committed { Response::COMMITTED } else { Response::CANCELLED }
    }

    /// Cancels the edit of a control that is no longer called, and so cannot hear it.
    pub(crate) fn abandon(&mut self) {
        self.end(Outcome::Cancelled);
    }

    /// `siblings` are those of the edited control.
    #[inline(never)]
    pub(crate) fn conclude(&mut self, siblings: u16) -> Progress {
        let verdict = match self.stage {
            Stage::Closed => return Progress::again_if(self.take_request() != Request::None),
            Stage::Open | Stage::Disabled => self.anchor.conclude(siblings),
            Stage::Searching | Stage::Ending => Verdict::Lost,
        };
        let is_lost = !matches!(verdict, Verdict::Same | Verdict::Confirmed);
        let is_recognised = is_lost && self.stage != Stage::Ending && self.anchor.find_lookalike();
        self.anchor.begin_pass();
        match (verdict, self.stage) {
            (Verdict::Same, Stage::Open) => {
                let request = self.take_request();
                if let Request::Made(outcome) = request {
                    self.request = Request::Due(outcome);
                }
                let is_asked = request != Request::None;
                let write = self.write;
                self.write = if write == Write::Wanted { Write::Due } else { Write::None };
                return Progress::again_if(write != Write::None || is_asked);
            }
            (Verdict::Confirmed, _) => {}
            (Verdict::Same, _) => self.stage = Stage::Ending,
            _ if is_recognised => self.stage = Stage::Ending,
            // The twin at its turn hears the cancel. It may be the wrong one, so nothing is
            // written.
            (Verdict::Ended, _) => (self.stage, self.draft.is_touched) = (Stage::Ending, false),
            (_, Stage::Open) if Identifier::are_lists_in_use() => self.stage = Stage::Searching,
            _ => self.abandon(),
        }
        Progress::Again
    }
}

#[cfg(test)]
mod tests {
    use super::super::identity::tests::siblings;
    use super::*;

    struct Counter;

    impl Editor for Counter {
        fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
            draft.value = draft.value.saturating_add_signed(event.rise().into());
            draft.is_touched = true;
            event == Event::Enter
        }
    }

    /// A live edit of the first of a loop's values, after one step up.
    fn stepped(values: &mut [u32]) -> Edit {
        Draft::allow_live();
        let mut edit = Edit::CLOSED;
        edit.begin(&siblings::<1>()[0], Label::of(""), values[0], &mut Counter);
        assert_eq!(edit.conclude(values.len() as u16), Progress::Settled);
        settle(&mut edit, values, None);
        settle(&mut edit, values, Some(Event::Up));
        edit
    }

    /// Returns the index of the value whose row heard a cancel.
    fn settle(edit: &mut Edit, values: &mut [u32], mut event: Option<Event>) -> Option<usize> {
        let mut told = None;
        loop {
            for (index, (control, value)) in siblings::<9>().iter().zip(&mut *values).enumerate() {
                let label = Label::of("");
                let visit = Visit {
                    control,
                    label,
                    is_live: true,
                    is_enabled: true,
                    is_leaving: false,
                    event,
                };
                if edit.is_open() && edit.visit(&visit, value, &mut Counter).cancelled() {
                    told = Some(index);
                }
            }
            event = None;
            if edit.conclude(values.len() as u16) == Progress::Settled {
                return told;
            }
        }
    }

    #[test]
    fn the_applications_write_is_what_a_step_starts_from_and_a_cancel_leaves() {
        let (mut edit, mut values) = (stepped(&mut [10]), [0]);
        settle(&mut edit, &mut values, None);
        settle(&mut edit, &mut values, Some(Event::Up));
        assert_eq!(values, [1]);
        assert_eq!((settle(&mut edit, &mut values, Some(Event::Back)), values), (Some(0), [0]));
    }

    #[test]
    fn a_row_that_a_new_sibling_pushes_on_is_cancelled_where_it_now_is() {
        let (mut edit, mut values) = (stepped(&mut [10]), [50, 11]);
        assert_eq!((settle(&mut edit, &mut values, None), values), (Some(1), [50, 10]));
    }

    #[test]
    fn nothing_is_put_back_into_a_twin() {
        let (mut edit, mut values) = (stepped(&mut [10, 11]), [11]);
        assert_eq!((settle(&mut edit, &mut values, None), values), (None, [11]));
        assert!(!edit.is_open());
    }
}
