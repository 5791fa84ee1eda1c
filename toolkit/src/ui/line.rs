//! How a row looks: a marker, an icon, a label and a value, and what gives way when it is crowded.
//!
//! This is most of what a menu costs, so it works on plain columns and not on widgets.

mod two_lines;

use core::hash::{Hash, Hasher};

use super::Row;
use crate::frame::area::{Align, Area};
use crate::in_use::Flag;
use crate::inspect::Note;
use crate::layout::Window;
use crate::paint::{Digest, FocusStyle, Ink, Part, Reading, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::{divide, fitting};

static WIDGET_ROWS: Flag = Flag::new();

const REST_TICKS: i32 = super::time::REST_TICKS as i32;
/// The ticks for which a value takes its turn.
const VALUE_TURN: i32 = 8;
/// With fewer cells than this beside its value, a label takes turns with the value.
const LEAST_LABEL: i32 = 3;

pub(super) enum Value<'a> {
    Reading(Reading<'a>),
    Part(&'a dyn Part),
}

impl<'a> Value<'a> {
    pub(super) const NONE: Self = Self::Reading(Reading::words(""));

    pub(super) fn of_part(part: &'a dyn Part) -> Self {
        WIDGET_ROWS.set();
        Self::Part(part)
    }

    #[inline(always)]
    fn part(&self) -> Option<&dyn Part> {
        match *self {
            Self::Part(part) if WIDGET_ROWS.is_set() => Some(part),
            _ => None,
        }
    }
}

impl Ui<'_> {
    /// Draws the row that was counted last, or in a survey takes its fingerprint.
    #[inline(never)]
    pub(super) fn draw_line(&mut self, row: Row, label: &str, value: &Value) {
        if let Some(look) = self.next.look() {
            let part: &dyn Part = match value {
                Value::Reading(reading) => reading,
                Value::Part(part) => *part,
            };
            return look.draw(self, row, label, part);
        }
        let outer = self.metrics();
        if row.is_outside_menu() {
            if self.painter.takes_notes() && !self.is_visible() {
                return self.next.clear();
            }
            self.apply_face();
        }
        let area = &self.line_area(row, label, value);
        if self.painter.is_surveying() {
            self.survey_line(row, label, value, area);
        } else if self.has_two_lines(row) {
            self.paint_two_lines(row, label, value, area);
        } else {
            self.paint_line(row, label, value, area);
        }
        self.painter.set_metrics(outer);
        self.next.clear();
    }

    fn line_area(&mut self, row: Row, label: &str, value: &Value) -> Area {
        if !row.is_outside_menu() {
            return self.window.line_area();
        }
        let width =
            if self.placement.needs_wish() { self.line_width(row, label, value) } else { 0 };
        let metrics = self.metrics();
        let height =
            if row.is_passive() { metrics.line_height() } else { Window::line_height(metrics) };
        self.place_row(row, Wish::new(width, height).wide()).unwrap_or_default()
    }

    pub(super) fn place_row(&mut self, row: Row, wish: Wish) -> Option<Area> {
        let area = self.place(wish);
        if area.is_none() && !row.is_passive() {
            // A control still takes the focus, so no priority lets it be left out.
            self.note_shed(None);
        }
        area
    }

    /// The area of the label and the value in a menu's line.
    pub(super) fn line_content(&self, row: Row) -> Area {
        let mut area = self.window.line_area();
        area.cut_left(self.indent(row));
        area.cut_right(self.edge(row));
        area
    }

    /// The same, if this pass draws any of it.
    pub(crate) fn content_of(&self, row: Row) -> Option<Area> {
        row.is_shown().then(|| self.line_content(row)).filter(|area| !area.is_empty())
    }

    fn survey_line(&mut self, row: Row, label: &str, value: &Value, area: &Area) {
        let flags = u32::from(self.is_edited(row)) << 16 | u32::from(self.has_marker(row)) << 17;
        let mut digest = Digest(self.metrics().identity()).mixed(row.bits() | flags);
        // Only a row that is focused and crowded moves with time.
        if row.is_focused() && self.is_crowded(row, label, value, area) {
            digest = digest.mixed(self.ticks());
        }
        digest.write(label.as_bytes());
        if let Value::Reading(reading) = value {
            reading.hash(&mut digest);
        }
        if let Some(part) = value.part() {
            digest = part.digest(digest);
        }
        if let Some(icon) = self.next.icon() {
            icon.hash(&mut digest);
        }
        self.painter.survey(area, digest);
    }

    #[inline(always)]
    fn is_crowded(&self, row: Row, label: &str, value: &Value, area: &Area) -> bool {
        if self.has_two_lines(row) {
            return self.is_label_crowded(row, label, value, area);
        }
        !self.surely_fits(label, value, area) && self.line_width(row, label, value) > area.width()
    }

    fn paint_line(&mut self, row: Row, label: &str, value: &Value, area: &Area) {
        let (left, right) = (area.x() + self.indent(row), area.right() - self.edge(row));
        if left > right || !self.painter.set_band(area.y(), area.height()) {
            return;
        }
        let (label_width, mut value_width) =
            (self.metrics().text_width(label), self.value_width(value));
        let room = right - left - self.gap(row, label, value_width);
        if value.part().is_some_and(|part| part.measure(self.metrics()).extents().0.grows()) {
            let share = if label.is_empty() { room } else { (right - left) >> 1 };
            value_width = value_width.max(share.min(room - label_width));
        }
        let shows_value = if label_width + value_width <= room && !row.is_disabled() {
            self.painter.write(left, label);
            true
        } else {
            self.paint_crowded_label(row, label, left, (room - value_width, right - left))
        };
        let value_left = left.max(right - value_width);
        if shows_value {
            self.paint_value(area, (value_left, right), value, value_width);
        }
        self.paint_icon(left, area);
        if row.is_focused() || row.is_disabled() {
            self.paint_marks(row, area, shows_value.then_some(value_left));
        }
    }

    /// Draws the row's icon, if it has one, before a label that starts at `left`.
    #[inline(always)]
    fn paint_icon(&mut self, left: i32, area: &Area) {
        if let Some(&icon) = self.next.icon() {
            let width = icon.wish(self.metrics()).width();
            let place = Area::exact(left - self.icon_room(), area.y(), width, area.height());
            self.painter.draw(place, icon);
            self.painter.set_band(area.y(), area.height());
        }
    }

    #[inline(always)]
    fn icon_room(&self) -> i32 {
        self.metrics().pick(8 * self.metrics().icon_scale(), 2)
    }

    /// Shows that a row is disabled, focused or edited, given where its value starts.
    #[inline(never)]
    fn paint_marks(&mut self, row: Row, area: &Area, value_left: Option<i32>) {
        let metrics = self.metrics();
        let marker = area.x() + metrics.pick(1, 0).min(self.edge(row));
        if self.is_visited(row) {
            let before = if self.has_marker(row) { metrics.cell_width() } else { 0 };
            self.painter.write(marker + before, "(");
        }
        match metrics.focus_style() {
            _ if row.is_disabled() && !self.is_visited(row) => self.painter.write(marker, "("),
            style if self.is_edited(row) => {
                let Some(left) = value_left else { return };
                let marker = left - metrics.cell_width();
                if style == FocusStyle::Pointer && marker >= area.x() {
                    self.painter.write(marker, ">");
                }
                if !row.has_cursor() {
                    self.painter.span(left - 2, area.right() - self.edge(row) + 2, Ink::Flip);
                }
            }
            FocusStyle::Pointer if self.has_marker(row) => self.painter.write(marker, ">"),
            FocusStyle::Pointer => {}
            style => {
                if self.has_two_lines(row) {
                    // The signs above stand on one line, and this covers both.
                    self.painter.set_band(area.y(), area.height());
                }
                self.painter.span(area.x(), area.right(), Ink::Flip);
                if style == FocusStyle::Outline
                    && self.painter.set_band(area.y() + 1, area.height() - 2)
                {
                    self.painter.span(area.x() + 1, area.right() - 1, Ink::Flip);
                }
            }
        }
    }

    /// Draws a label that may be cut, moving or disabled, given the room beside the value and
    /// without it. Returns whether the value is shown.
    #[inline(never)]
    fn paint_crowded_label(
        &mut self,
        row: Row,
        mut label: &str,
        left: i32,
        (beside, alone): (i32, i32),
    ) -> bool {
        let metrics = self.metrics();
        let (cell, width) = (metrics.cell_width(), metrics.text_width(label));
        let alone = alone - if row.is_disabled() { cell } else { 0 };
        let is_beside = beside >= width.min(LEAST_LABEL * cell) || beside == alone || width == 0;
        if !is_beside && (self.is_edited(row) || row.is_passive() && !row.is_disabled()) {
            if row.is_passive() {
                self.painter.note(Note::Cut(label));
            }
            return true;
        }
        let room = if is_beside { beside } else { alone };
        if row.is_focused() && !self.habits.is_still() {
            // Scroll a little further, so that a letter which the edge would cut goes whole.
            let slack = if metrics.face.advance == 0 { metrics.line_height() } else { cell - 1 };
            let steps = if width > room { fitting(width - room + slack, cell) } else { 0 };
            let label_turn = steps + 2 * REST_TICKS;
            let round = label_turn + if is_beside { 0 } else { VALUE_TURN };
            let tick = divide(self.ticks(), round as u32).1 as i32;
            if tick >= label_turn {
                return true;
            }
            let (gone, _) = metrics.fit(label, (tick - REST_TICKS).min(steps) * cell);
            label = label.get(gone..).unwrap_or_default();
        } else if row.is_disabled() && !self.habits.visits_disabled_rows() || row.is_passive() {
            self.painter.note_if_cut(label, room);
        } else if row.is_focused() {
            // Nothing moves, so neither the rest of the label nor the value gets its turn.
            self.painter.note_if_cut(label, beside);
        }
        self.painter.write_within(left, left + room, label);
        if row.is_disabled() && room >= 0 {
            self.painter.write(left + width.min(room), ")");
        }
        is_beside
    }

    #[inline(always)]
    fn paint_value(&mut self, area: &Area, (left, right): (i32, i32), value: &Value, width: i32) {
        let metrics = self.metrics();
        if let Value::Reading(reading) = value {
            reading.write(&mut self.painter, left, right, width);
        }
        if let Some(part) = value.part() {
            let (_, height) = part.measure(metrics).extents();
            let height = if height.grows() { area.height() } else { height.length() };
            let place = Area::exact(left, area.y(), right - left, area.height());
            self.painter.show(place.aligned(place.width(), height, Align::Left), part);
            self.painter.set_band(area.y(), area.height());
        }
    }

    /// A quick test that spares most rows their measuring. A text has no more letters than bytes,
    /// and six cells are enough for the marker, the icon and the gaps.
    fn surely_fits(&self, label: &str, value: &Value, area: &Area) -> bool {
        let Value::Reading(reading) = value else { return false };
        let cells = label.len() + reading.text.len() + reading.unit.len() + 6;
        let advance = self.metrics().face.advance;
        advance >= 4 && cells < 256 && cells as i32 * i32::from(advance) <= area.width()
    }

    fn line_width(&self, row: Row, label: &str, value: &Value) -> i32 {
        let value = self.value_width(value);
        let content = self.metrics().text_width(label) + self.gap(row, label, value) + value;
        self.indent(row) + content + self.edge(row)
    }

    fn value_width(&self, value: &Value) -> i32 {
        match (value, value.part()) {
            (Value::Reading(reading), _) => reading.width(self.metrics()),
            (_, part) => part.map_or(0, |part| part.measure(self.metrics()).width()),
        }
    }

    /// The room at each side, for the marks of the focus.
    fn edge(&self, row: Row) -> i32 {
        if row.is_passive() { 0 } else { self.metrics().pick(2, 0) }
    }

    /// The room before the label.
    fn indent(&self, row: Row) -> i32 {
        let metrics = self.metrics();
        let marks = i32::from(self.has_marker(row) || row.is_disabled())
            + i32::from(self.is_visited(row) && self.has_marker(row));
        let marker = marks * metrics.cell_width();
        self.edge(row) + marker + if self.next.icon().is_some() { self.icon_room() } else { 0 }
    }

    /// The room between the label and a value of this width, with a closing bracket if disabled.
    fn gap(&self, row: Row, label: &str, value_width: i32) -> i32 {
        let is_between = value_width > 0 && !label.is_empty();
        (i32::from(is_between) + i32::from(row.is_disabled())) * self.metrics().cell_width()
    }

    fn has_marker(&self, row: Row) -> bool {
        match row.is_outside_menu() {
            true => !row.is_passive() && self.metrics().focus_style() == FocusStyle::Pointer,
            false => self.window.has_markers(),
        }
    }

    /// Whether it is a disabled row that has the focus.
    fn is_visited(&self, row: Row) -> bool {
        self.habits.visits_disabled_rows() && row.is_disabled() && row.is_focused()
    }

    pub(super) fn is_edited(&self, row: Row) -> bool {
        row.is_focused() && self.engine.edit.is_open() && !row.is_option()
    }
}
