//! Messages, questions and alarms. The application owns the flag that says one is up.

mod notice;
mod toast;

use self::notice::{Buttons, Notice};
use crate::editors::{Draft, Editor};
use crate::inspect::{Note, RowKind};
use crate::{Area, Event, Response, Ui, Word, in_use};

/// The dialog that has the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dialog {
    /// Its turn among the dialogs that are up, from 1. With 0 there is none.
    turn: u8,
    answer: Answer,
    site: u16,
}

impl Dialog {
    pub(crate) const NONE: Self = Self { turn: 0, answer: Answer::Unseen, site: 0 };

    /// From now on it takes an answer.
    pub(crate) fn note_shown(&mut self) {
        if self.is_shown() && self.answer == Answer::Unseen {
            self.answer = Answer::Untouched;
        }
    }

    pub(crate) fn is_shown(self) -> bool {
        in_use::DIALOGS.is_set() && self.turn != 0
    }
}

/// The most urgent of the dialogs that this pass has met.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contest {
    turns: u8,
    winner: u8,
    urgency: u16,
    site: u16,
}

impl Contest {
    pub(crate) const NEW: Self = Self { turns: 0, winner: 0, urgency: 0, site: 0 };

    pub(crate) fn is_alarm(self) -> bool {
        self.urgency > 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Answer {
    /// No view has shown it, so a key was meant for something else.
    Unseen,
    /// No, and the user has not moved yet.
    Untouched,
    No,
    Yes,
}

impl Answer {
    fn after(self, event: Event) -> Self {
        match event {
            Event::Left => Self::No,
            Event::Right => Self::Yes,
            _ if event.travel() == 0 => self,
            _ if self == Self::Yes => Self::No,
            _ => Self::Yes,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Message,
    Question,
    Alarm { priority: u8 },
}

/// Dialogs take the whole glass and every key while their flag is set, over any screen or edit,
/// and that goes on afterwards. Text that does not fit is shown a part at a time.
///
/// A dialog is up only while its call is reached, so call alarms from the top of the screen
/// function. An alarm, and any dialog that no key raised, takes no answer until a
/// [`view`](crate::Panel::view) has shown it.
impl Ui<'_> {
    /// A message with an OK button. Enter or Back clears `is_up`.
    #[track_caller]
    #[inline(always)]
    pub fn message(&mut self, is_up: &mut bool, title: &str, text: &str) -> Response {
        self.here().dialog(is_up, Kind::Message, title, text)
    }

    /// A question that starts on No. Either answer clears `is_up`, and only Yes is
    /// [`chosen`](Response::chosen).
    #[track_caller]
    #[inline(always)]
    pub fn confirm(&mut self, is_up: &mut bool, title: &str, text: &str) -> Response {
        self.here().dialog(is_up, Kind::Question, title, text)
    }

    /// An alarm, which comes before messages, questions and alarms of a lower priority. Only Enter
    /// acknowledges it, and clears `is_raised`.
    #[track_caller]
    #[inline(always)]
    pub fn alarm(
        &mut self,
        is_raised: &mut bool,
        priority: u8,
        title: &str,
        text: &str,
    ) -> Response {
        self.here().dialog(is_raised, Kind::Alarm { priority }, title, text)
    }

    /// An [`action`](Self::action) that first asks a question, in the place of its menu.
    #[track_caller]
    #[inline(always)]
    pub fn confirmed_action(&mut self, label: &str, question: &str) -> Response {
        self.row_here(|ui| ui.question_row(label, question))
    }

    fn dialog(&mut self, is_up: &mut bool, kind: Kind, title: &str, text: &str) -> Response {
        in_use::DIALOGS.set();
        let site = (self.site() >> 16) as u16;
        self.next.clear();
        if !*is_up {
            self.painter.note(Note::DormantDialog { title });
            return Response::NONE;
        }
        let turn = self.contest.turns.saturating_add(1);
        self.contest.turns = turn;
        if (turn, site) == (self.state.dialog.turn, self.state.dialog.site) {
            let response = self.answer(kind);
            if response != Response::NONE {
                (*is_up, self.state.dialog) = (false, Dialog::NONE);
                return response;
            }
            self.draw_notice(self.glass, kind, self.state.dialog.answer, title, text);
        }
        let urgency = if let Kind::Alarm { priority } = kind { 2 + u16::from(priority) } else { 1 };
        if urgency > self.contest.urgency {
            self.contest = Contest { turns: turn, winner: turn, urgency, site };
        }
        Response::NONE
    }

    fn answer(&mut self, kind: Kind) -> Response {
        let dialog = &mut self.state.dialog;
        match (self.event.take(), kind) {
            _ if dialog.answer == Answer::Unseen => Response::NONE,
            (Some(Event::Enter), Kind::Question) if dialog.answer != Answer::Yes => {
                Response::CANCELLED
            }
            (Some(Event::Enter), _) => Response::COMMITTED,
            (Some(Event::Back | Event::Hold | Event::Home), Kind::Message | Kind::Question) => {
                Response::CANCELLED
            }
            (event, _) => {
                dialog.answer = event.map_or(dialog.answer, |event| dialog.answer.after(event));
                Response::NONE
            }
        }
    }

    fn question_row(&mut self, label: &str, question: &str) -> Response {
        let row = self.begin_row(label, RowKind::Question).never_live();
        let mut is_yes = 0;
        let edited = self.edit(row, &mut is_yes, &Question);
        self.draw_label(row, label);
        if edited.editing() && self.is_visible() {
            let answer = Question::answer(&self.state.edit.draft);
            self.draw_notice(self.scan.window.area, Kind::Question, answer, label, question);
        }
        let has_ended = edited.committed() || edited.cancelled();
        let outcome = if is_yes == 1 { Response::COMMITTED } else { Response::CANCELLED };
        row.response() | outcome.when(has_ended) | Response::EDITING.when(edited.editing())
    }

    fn draw_notice(&mut self, area: Area, kind: Kind, answer: Answer, title: &str, text: &str) {
        if self.painter.is_blind() {
            return;
        }
        self.painter.note(Note::Dialog { title, text, is_question: kind == Kind::Question });
        let buttons = match kind {
            Kind::Question => Buttons::Question(self.word(Word::No), self.word(Word::Yes), answer),
            _ => Buttons::Ok(self.word(Word::Ok)),
        };
        let is_alarm = matches!(kind, Kind::Alarm { .. });
        let mut notice = Notice { title, text, buttons, is_alarm, turn: 0 };
        let outer = self.metrics();
        self.painter.set_metrics(outer.body());
        if notice.takes_turns(outer.body(), area) {
            notice.turn = self.ticks() / Notice::TICKS_A_TURN;
        }
        self.painter.show(area, &notice);
        self.painter.set_metrics(outer);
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
        let (Contest { winner: turn, site, .. }, shown) = (self.contest, self.state.dialog);
        if (turn, site) != (shown.turn, shown.site) {
            let is_same = turn != 0 && site == shown.site;
            let answer = if is_same { shown.answer } else { Answer::Unseen };
            (self.state.dialog, self.is_unsettled) = (Dialog { turn, answer, site }, true);
            self.state.touch();
        }
    }
}

struct Question;

impl Question {
    fn answer(draft: &Draft) -> Answer {
        match (draft.is_touched, draft.value) {
            (false, _) => Answer::Untouched,
            (true, 0) => Answer::No,
            (true, _) => Answer::Yes,
        }
    }
}

impl Editor for Question {
    fn begin(&self, _value: u32) -> Draft {
        Draft { covers_menu: true, ..Draft::new(0) }
    }

    fn handle(&self, draft: &mut Draft, event: Event) -> bool {
        let answer = Self::answer(draft).after(event);
        (draft.value, draft.is_touched) =
            ((answer == Answer::Yes).into(), answer != Answer::Untouched);
        event == Event::Enter
    }
}
