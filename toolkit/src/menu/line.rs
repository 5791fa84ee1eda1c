//! How a row looks: a marker, an icon, a label and a value, and what gives way when it is crowded.

use core::hash::{Hash, Hasher};

use crate::arithmetic::{divide, fitting};
use crate::digest::Digest;
use crate::inspect::Note;
use crate::widget::Part;
use crate::{Align, Area, FocusStyle, Icon, Ink, Metrics, Painter, Ui, Widget, Wish, in_use};

/// The ticks for which a long label rests at each end, and for which a value takes its turn.
const REST: i32 = 4;
const VALUE_TURN: i32 = 8;
/// With fewer cells than this beside its value, a label takes turns with the value.
const LEAST_LABEL: i32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Look {
    Disabled,
    /// Outside a menu, where it never gets the focus.
    Fixed,
    Plain,
    Focused,
    Editing,
    /// The value marks the part that is being edited.
    EditingPart,
}

pub(crate) struct Line<'a> {
    pub(crate) label: &'a str,
    pub(crate) value: &'a dyn Part,
    pub(crate) icon: Option<Icon>,
    pub(crate) look: Look,
    pub(crate) has_marker: bool,
    pub(crate) ticks: u32,
}

impl Ui<'_> {
    /// Draws a line, which moves with time only if it is focused and crowded.
    pub(crate) fn show_line(&mut self, area: Area, line: &mut Line) {
        let metrics = self.metrics();
        if line.look >= Look::Focused
            && (!self.painter.is_surveying() || line.measure(metrics).width() > area.width())
        {
            line.ticks = self.ticks();
        }
        self.painter.show(area, line);
    }
}

impl Line<'_> {
    fn icon(&self) -> Option<Icon> {
        self.icon.filter(|_| in_use::ICONS.is_set())
    }

    /// The room before the label and after the value.
    fn margins(&self, metrics: Metrics) -> (i32, i32) {
        let edge = if self.look == Look::Fixed { 0 } else { metrics.pick(2, 0) };
        let has_marker = self.has_marker || self.look == Look::Disabled;
        let marker = if has_marker { metrics.cell_width() } else { 0 };
        let icon = if self.icon().is_some() { metrics.pick(8, 2) } else { 0 };
        (edge + marker + icon, edge)
    }

    /// The area of the label and the value.
    pub(super) fn content(&self, metrics: Metrics, mut area: Area) -> Area {
        let (left, right) = self.margins(metrics);
        area.cut_left(left);
        area.cut_right(right);
        area
    }

    /// The room between the label and a value of this width, with a closing bracket if disabled.
    fn gap(&self, metrics: Metrics, value_width: i32) -> i32 {
        let is_between = value_width > 0 && !self.label.is_empty();
        (i32::from(is_between) + i32::from(self.look == Look::Disabled)) * metrics.cell_width()
    }

    /// Draws the label, moved along if it is too long. Returns false in the value's turn.
    fn draw_label(&self, painter: &mut Painter, area: Area, width: i32, value_turn: i32) -> bool {
        let (metrics, mut label) = (painter.metrics(), self.label);
        let overflow = width - area.width();
        if self.look >= Look::Focused && (overflow > 0 || value_turn > 0) {
            let cell = metrics.cell_width();
            // Enough more that the letter across the edge goes too, however wide it is.
            let slack = if metrics.face.advance == 0 { metrics.line_height() } else { cell - 1 };
            let steps = if overflow > 0 { fitting(overflow + slack, cell) } else { 0 };
            let label_turn = steps + 2 * REST;
            let tick = divide(self.ticks, (label_turn + value_turn) as u32).1 as i32;
            if tick >= label_turn {
                return false;
            }
            let (gone, _) = metrics.fit(label, (tick - REST).min(steps) * cell);
            label = label.get(gone..).unwrap_or_default();
        }
        if self.look < Look::Plain {
            painter.text(area, label, Align::Left);
        } else {
            painter.text_or_start(area, label, Align::Left);
        }
        if self.look == Look::Disabled {
            self.mark(painter, area, area.x() + width.min(area.width()), ")");
        }
        true
    }

    fn draw_value(&self, painter: &mut Painter, area: Area, wish: Wish, width: i32) {
        let metrics = painter.metrics();
        let height = if wish.extents().1.grows() { area.height() } else { wish.height() };
        let value = area.aligned(width, height, Align::Right);
        painter.show(value, self.value);
        if self.look >= Look::Editing && metrics.focus_style() == FocusStyle::Pointer {
            self.mark(painter, area, value.x() - metrics.cell_width(), ">");
        }
        if self.look == Look::Editing && metrics.is_dots() {
            painter.fill(
                Area::exact(value.x() - 2, area.y(), value.width() + 4, area.height()),
                Ink::Flip,
            );
        }
    }

    fn mark(&self, painter: &mut Painter, line: Area, x: i32, sign: &str) {
        let cell = Area::exact(x, line.y(), painter.metrics().cell_width(), line.height());
        painter.text_or_start(cell, sign, Align::Left);
    }
}

impl Part for Line<'_> {
    fn measure(&self, metrics: Metrics) -> Wish {
        let ((left, right), value) = (self.margins(metrics), self.value.measure(metrics));
        let label = metrics.text_width(self.label) + self.gap(metrics, value.width());
        Wish::new(left + label + value.width() + right, metrics.line_height()).wide()
    }

    fn digest(&self, digest: Digest) -> Digest {
        let look = self.look as u32 | u32::from(self.has_marker) << 3;
        let mut digest = self.value.digest(digest).mixed(look | self.ticks << 4);
        digest.write(self.label.as_bytes());
        if let Some(icon) = self.icon() {
            icon.hash(&mut digest);
        }
        digest
    }

    fn draw(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        let content = self.content(metrics, area);
        let (wish, label_width) = (self.value.measure(metrics), metrics.text_width(self.label));
        let room = content.width() - self.gap(metrics, wish.width());
        let mut value_width = wish.width();
        if wish.extents().0.grows() {
            let share = if label_width == 0 { room } else { content.width() >> 1 };
            value_width = value_width.max(share.min(room - label_width));
        }
        let is_beside = room - value_width >= label_width.min(LEAST_LABEL * metrics.cell_width());
        let mut label = content;
        let shows_value = if is_beside || value_width == 0 || label_width == 0 {
            self.draw_label(painter, label.cut_left(room - value_width), label_width, 0)
        } else {
            label.cut_right(self.gap(metrics, 0));
            if self.look == Look::Fixed {
                painter.note(Note::Cut(self.label));
            }
            self.look >= Look::Editing
                || self.look == Look::Fixed
                || !self.draw_label(painter, label, label_width, VALUE_TURN)
        };
        if shows_value {
            self.draw_value(painter, content, wish, value_width);
        }
        if let Some(icon) = self.icon() {
            let x = content.x() - metrics.pick(8, 2);
            painter.draw(Area::exact(x, area.y(), icon.wish(metrics).width(), area.height()), icon);
        }
        let marker = area.x() + metrics.pick(1, 0);
        match (self.look, metrics.focus_style()) {
            (Look::Disabled, _) => self.mark(painter, area, marker, "("),
            (Look::Focused, FocusStyle::Pointer) if self.has_marker => {
                self.mark(painter, area, marker, ">")
            }
            (Look::Focused, FocusStyle::Invert) => painter.fill(area, Ink::Flip),
            (Look::Focused, FocusStyle::Outline) => painter.outline(area),
            _ => {}
        }
    }
}
