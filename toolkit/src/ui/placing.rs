//! Takes each part of a screen to its area, and runs only the rows and columns that a pass needs.

use super::{Scope, Screen};
use crate::frame::area::Area;
use crate::inspect::Note;
use crate::layout::{Arrangement, Container, Layout, Plan, Request};
use crate::paint::{Metrics, Painter, Part, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    pub(crate) fn add_part(&mut self, part: &dyn Part) {
        if self.is_in_menu() {
            return self.row_of_parts(&mut |ui: &mut Ui| ui.add_part(part));
        }
        if !self.is_visible() {
            // There is nothing to draw or to count.
        } else if self.is_input_pass {
            self.engine.contents.count_part();
        } else {
            self.draw_part(part);
        }
        self.next.clear();
    }

    #[inline(never)]
    fn draw_part(&mut self, part: &dyn Part) {
        let outer = self.apply_face();
        let needs_wish = self.placement.needs_wish();
        let wish = if needs_wish { part.measure(self.metrics()) } else { Wish::FILL };
        if let Some(area) = self.place(wish) {
            self.painter.show(area, part);
        }
        self.painter.set_metrics(outer);
    }

    /// The area of a part that draws itself, or `None` if it is only being measured or has no room.
    pub(crate) fn take_area(&mut self, wish: Wish) -> Option<Area> {
        let area = self.place(wish);
        self.next.clear();
        area
    }

    pub(super) fn place(&mut self, wish: Wish) -> Option<Area> {
        let (request, metrics) = (self.next.request(), self.painter.metrics());
        let area = self.placement.place(wish, request, metrics, self.engine.path.spare());
        if area.is_none() {
            self.note_shed(request.copied().as_ref());
        }
        area
    }

    pub(super) fn note_shed(&mut self, request: Option<&Request>) {
        if self.painter.takes_notes() && !self.placement.is_measuring() {
            let is_essential = request.is_none_or(|request| request.priority.is_none());
            self.painter.note(Note::Shed { is_essential });
        }
    }

    pub(super) fn container(&mut self, layout: &Layout, body: Screen) {
        if self.is_in_menu() {
            return self.row_of_parts(&mut |ui: &mut Ui| ui.container(layout, body));
        }
        if self.is_input_pass {
            self.count_container(body);
        } else if self.is_visible() {
            self.draw_container(layout, body);
        } else if self.engine.contents.needs_every_part() || self.is_in_line() {
            self.run_body(body);
        }
        self.next.clear();
    }

    fn run_body(&mut self, body: Screen) {
        self.next.clear();
        body.run(self);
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
        let calls_met = |ui: &Self| (ui.identifier.siblings(), ui.engine.overlay.siblings_met());
        let (is_covered, before, words) = (!self.is_visible(), calls_met(self), self.words);
        self.run_body(body);
        if is_covered && calls_met(self) != before || !core::ptr::eq(words, self.words) {
            self.engine.contents.note_needed_part();
        }
    }

    /// Containers nest, so this stack frame is kept small: the other work is in functions that
    /// return before the body runs.
    fn draw_container(&mut self, layout: &Layout, body: Screen) {
        let outer = self.apply_face();
        if let Some(container) = &mut self.begin_container(layout) {
            let first_control = self.engine.numbering.met();
            let is_flowing = self.placement.parts().is_some_and(|parts| parts.is_flowing());
            if is_flowing {
                let wish = container.wish().unwrap_or_else(|| self.flow(layout, None, body));
                self.take_container(container, wish, first_control);
            }
            if !self.enter_container(container, layout) {
                // This pass has no use for what is in it.
            } else if is_flowing {
                self.engine.numbering.rewind(first_control);
                self.flow(layout, Some(container.area()), body);
            } else {
                self.run_body(body);
            }
            if let Some(parts) = self.placement.parts() {
                parts.end_container(container);
            }
        }
        self.painter.set_metrics(outer);
    }

    #[inline(never)]
    fn begin_container(&mut self, layout: &Layout) -> Option<Container> {
        let (request, metrics) = (self.next.request(), self.painter.metrics());
        let parts = self.placement.parts()?;
        let mut container =
            parts.begin_container(layout, request, metrics, self.engine.path.spare());
        if self.engine.contents.has_controls() {
            // Only running its body counts the controls in it.
            container.forget_wish();
        }
        Some(container)
    }

    #[inline(never)]
    fn take_container(&mut self, container: &mut Container, wish: Wish, first_control: u8) {
        if let Some(parts) = self.placement.parts() {
            parts.take_container(container, wish, self.painter.metrics(), self.engine.path.spare());
        }
        if !container.is_placed() {
            // A control still takes the focus, so no priority lets it be left out.
            let has_controls = self.engine.numbering.met() != first_control;
            self.note_shed(Some(container.request()).filter(|_| !has_controls));
        }
    }

    /// Draws its frame, and returns whether this pass needs its body.
    #[inline(never)]
    fn enter_container(&mut self, container: &Container, layout: &Layout) -> bool {
        let (Some(parts), contents) = (self.placement.parts(), &self.engine.contents) else {
            return false;
        };
        let is_needed = !self.painter.clip().intersection(container.area()).is_empty()
            || self.painter.takes_notes() && container.is_placed()
            || match parts.is_flowing() {
                // Only the first menu is shown, so it has to be met even where it has no room.
                true => contents.has_several_menus() && !parts.is_measuring(),
                false => contents.needs_every_part() || parts.is_taking_stock(),
            };
        if is_needed {
            parts.enter_container(container);
        }
        if layout.is_framed() {
            self.painter.show(*container.area(), &Border);
        }
        is_needed
    }

    /// Runs the body of a screen over the whole glass.
    pub(super) fn run_screen(&mut self, body: Screen) {
        self.is_covered =
            !self.engine.is_visible() || !self.is_input_pass && self.is_under_editor();
        if self.is_drawing() {
            if self.engine.contents.has_parts() {
                return self.draw_screen_of_parts(body);
            }
            self.placement.begin_plain_screen(&self.engine.contents);
        }
        body.run(self);
        if self.is_input_pass && self.engine.path.is_innermost() {
            self.end_loose_controls();
        }
    }

    #[inline(never)]
    fn draw_screen_of_parts(&mut self, body: Screen) {
        let (glass, is_survey) = (self.placement.glass(), self.painter.is_surveying());
        // Notes must tell a part that was shed from one that needs no room, which a plan cannot.
        let plan = if self.painter.takes_notes() { Plan::None } else { self.engine.plan };
        let entries = match plan {
            Plan::Made { parts, .. } => parts.into(),
            Plan::None => self.engine.path.spare().capacity(),
        };
        self.placement.begin_parts(Arrangement::new(glass, entries, is_survey || !plan.is_made()));
        if plan.is_made() {
            body.run(self);
        } else {
            self.engine.plan.forget();
            self.flow(&Layout::COLUMN, Some(&glass), body);
        }
        // Only a survey meets every part. A pass that draws skips those outside its page.
        if let Some(parts) = self.placement.parts().filter(|_| is_survey) {
            self.engine.plan.renew(parts.needed_plan());
        }
    }

    /// Lays out the parts of `body` as it goes, which takes up to three runs of it. Without an area
    /// it takes one, and returns their wish.
    #[inline(never)]
    pub(super) fn flow(&mut self, layout: &Layout, area: Option<&Area>, body: Screen) -> Wish {
        let Some(parts) = self.placement.parts() else { return Wish::FILL };
        let outer = parts.begin_flow(layout, area, self.painter.metrics());
        let first_control = self.engine.numbering.met();
        loop {
            self.engine.numbering.rewind(first_control);
            self.run_body(body);
            let Some(parts) = self.placement.parts() else { return Wish::FILL };
            if !parts.end_round(&outer) {
                return parts.end_flow(&outer, layout, self.painter.metrics());
            }
        }
    }

    pub(crate) fn is_in_row(&mut self) -> bool {
        self.scope == Scope::Screen && self.placement.parts().is_some_and(|parts| parts.is_in_row())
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
