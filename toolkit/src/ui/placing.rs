//! Takes each part of a screen to its area, and runs only the rows and columns that a pass needs.

use super::{Scope, Screen};
use crate::frame::area::Area;
use crate::inspect::Note;
use crate::layout::{Flow, Layout, Plan};
use crate::paint::{Metrics, Painter, Part, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    pub(crate) fn add_part(&mut self, part: &dyn Part) {
        if self.is_in_menu() {
            return self.row_of_parts(&mut |ui| ui.add_part(part));
        }
        if self.is_drawing() {
            let outer = self.apply_face();
            let needs_wish = self.placement.needs_wish();
            let wish = if needs_wish { part.measure(self.metrics()) } else { Wish::FILL };
            if let Some(area) = self.place(wish) {
                self.painter.show(area, part);
            }
            self.painter.set_metrics(outer);
        } else {
            self.count_part();
        }
        self.next.clear();
    }

    /// The area of a part that draws itself, or `None` if it is only being measured or has no room.
    pub(crate) fn take_area(&mut self, wish: Wish) -> Option<Area> {
        let area = self.place(wish);
        self.next.clear();
        area
    }

    pub(super) fn place(&mut self, wish: Wish) -> Option<Area> {
        let (request, metrics) = (self.next.request(), self.painter.metrics());
        let area = self.placement.place(wish, request, metrics, &self.engine.path.spare());
        if area.is_none() && !self.placement.is_measuring() {
            let is_essential = request.is_none_or(|request| request.priority.is_none());
            self.painter.note(Note::Shed { is_essential });
        }
        area
    }

    pub(super) fn container(&mut self, layout: Layout, body: Screen) {
        if self.is_in_menu() {
            return self.row_of_parts(&mut |ui| ui.container(layout, body));
        }
        let outer = self.apply_face();
        if self.is_input_pass {
            self.count_container(body);
        } else if !self.is_visible() {
            if self.engine.contents.needs_every_part() {
                self.run_body(body);
            }
        } else if self.placement.is_flowing() {
            self.flow_container(layout, body);
        } else {
            self.planned_container(layout, body);
        }
        self.next.clear();
        self.painter.set_metrics(outer);
    }

    fn run_body(&mut self, body: Screen) {
        self.next.clear();
        body(self);
        self.next.clear();
    }

    /// Notes a part of the screen in view, or a modifier that moves or sizes one.
    pub(super) fn count_part(&mut self) {
        if self.is_counting() {
            self.engine.contents.count_part();
        }
    }

    /// Whether this call belongs in the [`Contents`](crate::layout::Contents).
    pub(super) fn is_counting(&self) -> bool {
        self.is_input_pass && self.scope == Scope::Screen && self.is_visible()
    }

    fn count_container(&mut self, body: Screen) {
        self.count_part();
        // Under another screen or a dialog, it may hold the call that leads there.
        let way = |ui: &Self| (ui.identifier.siblings(), ui.engine.overlay.siblings_met());
        let (is_covered, before, words) = (!self.is_visible(), way(self), self.words);
        self.run_body(body);
        if is_covered && way(self) != before || !core::ptr::eq(words, self.words) {
            self.engine.contents.note_needed_part();
        }
    }

    fn planned_container(&mut self, layout: Layout, body: Screen) {
        let (request, metrics) = (self.next.request(), self.painter.metrics());
        let planned =
            self.placement.place_container(layout, request, metrics, &self.engine.path.spare());
        if self.placement.is_noting()
            || self.engine.contents.needs_every_part()
            || self.reaches_into_page(planned.area)
        {
            self.draw_border(layout, planned.area);
            let outer = self.placement.enter(layout);
            self.run_body(body);
            self.placement.leave(outer);
        }
        self.placement.end_container(&planned);
    }

    #[inline(never)]
    fn flow_container(&mut self, layout: Layout, body: Screen) {
        self.request().stretches = true;
        let (spacing, next) = (layout.spacing(self.metrics()), self.next);
        let mut measured = Flow::unbounded(spacing);
        self.run_flow(layout, &mut measured, body);
        self.next = next;
        let area = self.place(spacing.around(measured.wish()));
        // Only the first menu is shown, so it has to be met even where it has no room.
        let is_needed = self.engine.contents.has_several_menus() && !self.placement.is_measuring();
        let is_shown =
            area.is_some_and(|it| self.reaches_into_page(it) || self.painter.takes_notes());
        if is_shown || is_needed {
            let area = area.unwrap_or_default();
            self.draw_border(layout, area);
            self.flow(layout, spacing.inside(area), Some(&measured), body);
        }
    }

    fn reaches_into_page(&self, area: Area) -> bool {
        !self.painter.clip().intersection(&area).is_empty()
    }

    fn draw_border(&mut self, layout: Layout, area: Area) {
        if layout.is_framed() {
            self.painter.show(area, &Border);
        }
    }

    /// Runs the body of a screen over the whole glass.
    pub(super) fn run_screen(&mut self, body: Screen) {
        // Only a flow tells a part that was shed from one that needs no room, as notes must.
        let plan = if self.painter.takes_notes() { &Plan::None } else { &self.engine.plan };
        if self.is_drawing() && !self.placement.begin_screen(&self.engine.contents, plan) {
            self.flow(Layout::COLUMN, self.placement.glass(), None, body);
        } else {
            body(self);
        }
    }

    /// Lays out the parts of `body` as it goes, which takes up to three runs of it.
    #[inline(never)]
    pub(super) fn flow(
        &mut self,
        layout: Layout,
        area: Area,
        measured: Option<&Flow>,
        body: Screen,
    ) {
        let spacing = layout.spacing(self.metrics());
        Flow::share_out(spacing, area, measured, &mut |flow| self.run_flow(layout, flow, body));
    }

    fn run_flow(&mut self, layout: Layout, flow: &mut Flow, body: Screen) {
        let (container, method) = (self.placement.enter(layout), self.placement.begin_flow(flow));
        self.run_body(body);
        self.placement.end_flow(method, flow);
        self.placement.leave(container);
    }

    pub(crate) fn is_in_row(&self) -> bool {
        self.scope == Scope::Screen && self.placement.is_in_row()
    }

    /// Switches to the font that the next part asked for, and returns the metrics before.
    pub(crate) fn apply_face(&mut self) -> Metrics {
        let outer = self.metrics();
        if let Some(face) = self.next.face() {
            self.painter.set_metrics(outer.with_face(face));
        }
        outer
    }
}

#[derive(Hash)]
struct Border;

impl Widget for Border {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.outline(area);
    }

    fn draw_cells(&self, painter: &mut Painter, mut area: Area) {
        // Brackets are in every ROM, and the bar is not.
        painter.put_all(area.cut_left(1), '[');
        painter.put_all(area.cut_right(1), ']');
    }
}
