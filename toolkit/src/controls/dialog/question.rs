//! The row that asks before it acts. Its question is an edit, so it needs no flag.

use super::Kind;
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::engine::overlay::Answer;
use crate::input::event::Event;
use crate::inspect::RowKind;
use crate::ui::Ui;

impl Ui<'_> {
    pub(super) fn question_row(&mut self, label: &str, question: &str) -> Response {
        let row = self.begin_row(label, RowKind::Question).never_live();
        let mut is_yes = 0;
        let edited = self.edit(row, label, &mut is_yes, &mut Question);
        self.draw_label(row, label);
        if edited.editing()
            && let Some(area) = self.editor_area()
        {
            let answer = Question::answer(self.draft());
            self.draw_notice(area, Kind::Question, answer, label, question);
        }
        let has_ended = edited.committed() || edited.cancelled();
        let outcome = if is_yes == 1 { Response::COMMITTED } else { Response::CANCELLED };
        row.response() | outcome.when(has_ended) | Response::EDITING.when(edited.editing())
    }
}

/// The draft's cursor is on No or on Yes.
struct Question;

impl Question {
    fn answer(draft: &Draft) -> Answer {
        match (draft.is_touched, draft.cursor) {
            (false, _) => Answer::Untouched,
            (true, 0) => Answer::No,
            (true, _) => Answer::Yes,
        }
    }
}

impl Editor for Question {
    fn begin(&mut self, _value: u32) -> Draft {
        Draft::new(0).covering()
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        let answer = Self::answer(draft).after(event);
        (draft.cursor, draft.is_touched) =
            ((answer == Answer::Yes).into(), answer != Answer::Untouched);
        event == Event::Enter
    }

    fn result(&self, draft: &Draft) -> u32 {
        draft.cursor.into()
    }
}
