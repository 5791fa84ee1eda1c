use super::Editor;
use crate::inspect::{Note, RowKind};
use crate::menu::Row;
use crate::paint::Reading;
use crate::response::Response;
use crate::ui::Ui;
use crate::value::Span;

/// The label of each option by its index, and `None` past the last.
pub(super) type Labels<'a, 'l> = &'a dyn Fn(u32) -> Option<&'l str>;

/// What a choice shows for a value that is none of its options.
pub(super) const UNKNOWN: &str = "?";

impl Ui<'_> {
    /// A row that edits a value in place by going round its options.
    ///
    /// A value that is none of them shows as `?`, and changes only when edited.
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
        self.row_here(|ui| {
            with_index(value, options, |index, count, labels| {
                ui.choice_row(label, index, count, labels)
            })
        })
    }

    #[inline(never)]
    fn choice_row(&mut self, label: &str, index: &mut u32, count: u32, labels: Labels) -> Response {
        let row = self.begin_row(label, RowKind::Choice);
        let span = Span { min: 0, max: count.saturating_sub(1), step: 1, wraps: true };
        let response = self.edit_choice(row, index, count, &span);
        if row.is_shown() {
            let shown = self.shown(response, *index);
            self.note_options(row, labels, &|option| option == shown);
            self.draw_reading(row, label, Reading::words(labels(shown).unwrap_or(UNKNOWN)));
        }
        response
    }

    #[inline(always)]
    pub(super) fn edit_choice(
        &mut self,
        row: Row,
        index: &mut u32,
        count: u32,
        editor: &dyn Editor,
    ) -> Response {
        // A cancel could not put back a value that is none of the options.
        let is_unknown = row.is_live() && self.state.edit.original >= count;
        let row = if is_unknown { row.never_live() } else { row };
        if count == 0 { row.response() } else { self.edit(row, index, editor) }
    }

    #[inline(always)]
    pub(super) fn note_options(
        &mut self,
        row: Row,
        labels: Labels,
        is_chosen: &dyn Fn(u32) -> bool,
    ) {
        if self.painter.takes_notes() && row.is_shown() {
            for (index, label) in (0..).map_while(|index| Some((index, labels(index)?))) {
                self.painter.note(Note::Option { label, is_chosen: is_chosen(index) });
            }
        }
    }
}

/// Runs an editor on the index of a value among its options, and writes back a new one.
#[inline(always)]
pub(super) fn with_index<'l, T: PartialEq + Clone>(
    value: &mut T,
    options: &[(T, &'l str)],
    edit: impl FnOnce(&mut u32, u32, Labels<'_, 'l>) -> Response,
) -> Response {
    let known = options.iter().position(|(option, _)| option == value);
    let mut index = known.map_or(u32::MAX, |index| index as u32);
    let labels = |index: u32| options.get(index as usize).map(|&(_, label)| label);
    let response = edit(&mut index, options.len() as u32, &labels);
    if response.changed()
        && let Some((option, _)) = options.get(index as usize)
    {
        *value = option.clone();
    }
    response
}
