use super::options::{Options, with_options};
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::input::event::Event;
use crate::inspect::{Note, RowKind};
use crate::paint::Reading;
use crate::ui::{Row, Ui};
use crate::value::Span;

/// What a choice shows for a value that is none of its options.
pub(super) const UNKNOWN: &str = "?";

impl Ui<'_> {
    /// A row that edits a value in place by going round its options.
    ///
    /// A value that is none of them shows as `?`, and changes only when edited. The options may
    /// change during an edit, which keeps to its value. One that is neither an integer nor a plain
    /// enum is recognised by its label.
    ///
    /// ```
    /// let mut mode = 1;
    /// let modes = [(1, "Bake"), (2, "Grill"), (3, "Steam")];
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.choice("Mode", &mut mode, &modes);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Mode        Bake│
    /// // 16x1 cells, after Enter, Up:
    /// // │Mode      >Grill│
    /// // 72x10 dots:
    /// // │  ▄   ▄           ▄                   ███▀▀▀██████████▀████▀▀████▀▀█████│
    /// // │  █▄ ▄█  ▄▄▄   ▄▄ █  ▄▄▄              ██ ███▄█▀█▀▀███▀▀█████ █████ █████│
    /// // │  █ ▀ █ █   █ █  ▀█ █▄▄▄█             ██ ██▀▀█ ▄██▄███ █████ █████ █████│
    /// // │  █   █ ▀▄▄▄▀ ▀▄▄▀█ ▀▄▄▄              ██▄▀▀▀▄█ ██████▀ ▀███▀ ▀███▀ ▀████│
    /// // │                                      ██████████████████████████████████│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn choice<T: PartialEq + Clone>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> Response {
        self.row_here(|ui| with_options(value, options, |options| ui.choice_row(label, options)))
    }

    #[inline(never)]
    fn choice_row(&mut self, label: &str, options: &mut Options) -> Response {
        let row = self.begin_row(label, RowKind::Choice);
        let response = self.edit_choice(row, options, |ui, row, id, options| {
            ui.edit(row, label, id, &mut Ring(options))
        });
        if row.is_shown() {
            let shown =
                if response.editing() { options.place(self.draft()) } else { options.chosen() };
            self.note_options(row, &|place| options.label(place), &|place| Some(place) == shown);
            let text = shown.and_then(|place| options.label(place)).unwrap_or(UNKNOWN);
            self.draw_reading(row, label, Reading::words(text));
        }
        response
    }

    /// Lets `edit` work on the id of a choice, and picks the option that it ends up with.
    pub(super) fn edit_choice(
        &mut self,
        row: Row,
        options: &mut Options,
        edit: impl FnOnce(&mut Self, Row, &mut u32, &Options) -> Response,
    ) -> Response {
        let mut id = if self.has_edit_to_do(row) { options.id() } else { 0 };
        let response = edit(self, row.locked_if(options.count() == 0), &mut id, options);
        if response.changed() && !options.pick(id, self.draft()) {
            return response.without(Response::CHANGED);
        }
        response
    }

    pub(super) fn note_options<'l>(
        &mut self,
        row: Row,
        labels: &dyn Fn(u32) -> Option<&'l str>,
        is_chosen: &dyn Fn(u32) -> bool,
    ) {
        if self.takes_notes_of(row) {
            for (index, label) in (0..).map_while(|index| Some((index, labels(index)?))) {
                self.painter().note(Note::Option { label, is_chosen: is_chosen(index) });
            }
        }
    }
}

/// Goes round the options in place.
struct Ring<'a>(&'a Options<'a>);

impl Editor for Ring<'_> {
    fn begin(&mut self, id: u32) -> Draft {
        self.0.begin(id)
    }

    fn follow(&mut self, draft: &mut Draft) {
        self.0.follow(draft);
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        if event.rise() != 0 {
            let ring = Span::ring(self.0.count().saturating_sub(1));
            // From a value that is no option, any step goes to the last.
            let place = self.0.place(draft).map_or(ring.max, |place| ring.stepped(place, event));
            self.0.move_to(draft, place);
            draft.is_touched = true;
        }
        event == Event::Enter
    }
}
