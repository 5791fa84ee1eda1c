use core::ops::Range;

use crate::frame::area::{Align, Area};
use crate::frame::{Cell, Cursor};
use crate::paint::{Icon, Ink, Metrics, Painter, Widget, Wish};

/// A value with a cursor on a part of it. If it is too long, it shows what is around the cursor.
#[derive(Hash)]
pub(super) struct Marked<'a> {
    pub(super) before: &'a str,
    pub(super) mark: Mark<'a>,
    pub(super) after: &'a str,
    pub(super) unit: &'a str,
    /// The text is numbers with separators between them, and no number may be shown in part.
    pub(super) is_separated: bool,
}

#[derive(Clone, Copy, Hash)]
pub(super) enum Mark<'a> {
    Text(&'a str),
    Icon(Icon),
}

impl<'a> Marked<'a> {
    pub(super) fn new(text: &'a str, mark: Range<usize>, unit: &'a str) -> Self {
        let part = |range: Range<usize>| text.get(range).unwrap_or_default();
        let (before, after) = (part(0..mark.start), part(mark.end..text.len()));
        Self { before, mark: Mark::Text(part(mark)), after, unit, is_separated: false }
    }

    fn mark_width(&self, metrics: Metrics) -> i32 {
        match self.mark {
            Mark::Text(text) => metrics.text_width(text),
            Mark::Icon(icon) => icon.wish(metrics).width(),
        }
    }

    /// Returns the place of the mark.
    fn draw_text(&self, painter: &mut Painter, mut area: Area) -> Area {
        let metrics = painter.metrics();
        let (cell, mut before) = (metrics.cell_width(), self.before);
        // A cell after the mark stays free to show that the text goes on.
        let room =
            area.width() - self.mark_width(metrics) - metrics.text_width(self.after).min(cell);
        if metrics.text_width(before) > room {
            while metrics.text_width(before) > room - cell
                && let Some(first) = before.chars().next()
            {
                before = before.get(first.len_utf8()..).unwrap_or_default();
            }
            let gone = self.before.strip_suffix(before).unwrap_or_default();
            if self.is_separated && gone.ends_with(|letter: char| letter.is_ascii_digit()) {
                before = before.trim_start_matches(|letter: char| letter.is_ascii_digit());
            }
            if room >= cell {
                painter.draw(area.cut_left(cell), Icon::ELLIPSIS);
            }
        }
        painter.text_or_start(area.cut_left(metrics.text_width(before)), before, Align::Left);
        let place = area.cut_left(self.mark_width(metrics));
        match self.mark {
            Mark::Text(text) => painter.digits(place, text, Align::Left),
            Mark::Icon(icon) => painter.draw(place, icon),
        }
        let after = area.cut_left(metrics.text_width(self.after));
        match self.is_separated {
            true => painter.draw(after, Separated { text: self.after, unit: "" }),
            false => painter.text_or_start(after, self.after, Align::Left),
        }
        painter.text_or_start(area, self.unit, Align::Left);
        place
    }

    fn draw_with_cursor(&self, painter: &mut Painter, area: Area, cursor: Cursor) {
        let place = self.draw_text(painter, area);
        let last = match self.mark {
            Mark::Text(text) => text.chars().next_back().map(Cell::new),
            Mark::Icon(icon) => Some(icon.into()),
        };
        if let Some(last) = last
            && place.width() == self.mark_width(painter.metrics())
        {
            painter.put(place.right() - 1, place.y(), last.with_cursor(cursor));
        }
    }
}

impl Widget for Marked<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let texts = [self.before, self.after, self.unit].map(|text| metrics.text_width(text));
        let width = texts.iter().sum::<i32>() + self.mark_width(metrics) + metrics.pick(1, 0);
        Wish::new(width, metrics.line_height())
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        area.cut_left(1);
        let place = self.draw_text(painter, area);
        painter
            .fill(Area::new(place.x() - 1, area.y(), place.width() + 1, area.height()), Ink::Flip);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_with_cursor(painter, area, Cursor::Underline);
    }
}

/// A [`Marked`] text while the knob moves the cursor and changes no letter. Its cursor looks
/// different, to show that.
#[derive(Hash)]
pub(super) struct MovingCursor<'a>(pub(super) Marked<'a>);

impl Widget for MovingCursor<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.0.wish(metrics)
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        area.cut_left(1);
        let mut place = self.0.draw_text(painter, area);
        painter.fill(place.cut_bottom(1), Ink::Flip);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.0.draw_with_cursor(painter, area, Cursor::Blink);
    }
}

/// Numbers with separators, such as a date. If it is too long, whole numbers give way to `…`.
#[derive(Hash)]
pub(super) struct Separated<'a> {
    pub(super) text: &'a str,
    pub(super) unit: &'a str,
}

impl Widget for Separated<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(
            metrics.text_width(self.text) + metrics.text_width(self.unit),
            metrics.line_height(),
        )
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let (metrics, mut text, mut end) = (painter.metrics(), self.text, self.unit);
        if metrics.text_width(text) > area.width() {
            let (fitting, _) = metrics.fit(text, area.width());
            let sign = text.bytes().take(fitting).rposition(|byte| !byte.is_ascii_digit());
            (text, end) = (text.get(..sign.unwrap_or(0)).unwrap_or_default(), "…");
        }
        painter.text(area.cut_left(metrics.text_width(text)), text, Align::Left);
        painter.text(area, end, Align::Left);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}

/// A text that the audit does not report when it is cut, since its editor shows the rest.
#[derive(Hash)]
pub(super) struct Editable<'a>(pub(super) &'a str);

impl Widget for Editable<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.0.wish(metrics)
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.text_or_start(area, self.0, Align::Left);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
