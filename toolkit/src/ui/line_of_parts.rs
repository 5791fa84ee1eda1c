//! A line of a menu that is laid out like a small screen.

use super::passes::Body;
use super::{Host, Scope, Screen};
use crate::engine::columns::Columns;
use crate::frame::area::Area;
use crate::inspect::RowKind;
use crate::layout::{Arrangement, Contents, Layout, Length};
use crate::ui::Ui;

impl Ui<'_> {
    /// A read-only row that holds whatever `body` adds, as if it were a screen of one line.
    pub(crate) fn row_of_parts(&mut self, body: Screen) {
        let own = self.next;
        let row = self.begin_row("", RowKind::Value);
        let body = &mut |ui: &mut Ui| {
            ui.next.set_for_parts_of(&own);
            body.run(ui);
        };
        if row.is_shown() {
            let area = self.line_content(row);
            if !area.is_empty() {
                self.run_parts(Host::ReadOnly, Some(area), body);
            }
            self.next = own;
        } else if !self.is_drawing() {
            // Nothing here is in view, but the dialog that is may be among the parts.
            self.run_parts(Host::ReadOnly, None, body);
        }
        self.draw_label(row, "");
    }

    /// A row whose controls take the focus one after the other, also in a menu.
    pub(crate) fn line_of_controls(&mut self, layout: &Layout, body: Screen) {
        let was_disabled = self.next.disable_all(self.next.is_disabled());
        let group = self.next.key().map(|key| {
            self.offer_row_to_route(key);
            self.identifier.enter_group(key)
        });
        match self.scope {
            Scope::Screen => self.container(layout, body),
            Scope::AfterListRow => self.next.clear(),
            _ => self.line_in_menu(&mut |ui: &mut Ui| {
                ui.size(Length::Fill(1)).container(layout, body);
            }),
        }
        if let Some(outer) = group {
            self.identifier.leave(outer);
            self.engine.route.end_row();
        }
        self.next.disable_all(was_disabled);
    }

    fn line_in_menu(&mut self, body: Screen) {
        Columns::allow();
        self.next.clear();
        let (is_innermost, is_wanted) = (self.engine.path.is_innermost(), self.window.wants_next());
        let (index, loose) = (self.begin_line(), self.engine.numbering.met());
        let area = self.window.line_area();
        self.engine.numbering.rewind(0);
        if !self.is_drawing() {
            self.run_parts(Host::Line, None, body);
        } else if is_innermost && is_wanted && !area.is_empty() {
            self.run_parts(Host::Line, Some(area), body);
        } else if !is_innermost || is_wanted || self.engine.edit.covers_menu() {
            // It is out of view, but its controls have to be counted, noted or edited.
            self.is_covered = true;
            self.run_parts(Host::Line, None, body);
            self.is_covered = false;
        }
        if is_innermost && self.is_input_pass {
            self.engine.focus.end_line(index, self.engine.numbering.met());
        }
        self.engine.numbering.rewind(loose);
    }

    /// Runs the parts of a line, and lays them out if it has an area.
    fn run_parts(&mut self, host: Host, area: Option<Area>, body: Screen) {
        Contents::use_layout();
        let (outer, contents) = ((self.scope, self.host), self.engine.contents);
        (self.scope, self.host) = (Scope::Screen, host);
        if let Some(area) = area {
            // They are no part of the screen's plan, so they have no entries in its table.
            let method = self.placement.begin_parts(Arrangement::new(area, 0, false));
            self.flow(&Layout::COLUMN, Some(&area), body);
            self.placement.resume(method);
        } else {
            Body::run(body, self);
            if self.is_counting() {
                // What the body added belongs to the line, and does not count as the screen's.
                self.engine.contents = contents;
            }
        }
        (self.scope, self.host) = outer;
    }
}
