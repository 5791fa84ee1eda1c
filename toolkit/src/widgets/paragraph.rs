use crate::frame::area::{Align, Area};
use crate::inspect::Note;
use crate::layout::{Scroll, Scrollbar};
use crate::paint::{Lines, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::fitting;

impl Ui<'_> {
    /// Text that wraps in the spare room of its screen. What does not fit ends in `…`.
    ///
    /// With [`Align::Center`] it is also in the middle from top to bottom.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.paragraph("Let the oven cool before you clean it.");
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │Let the oven    │
    /// // │cool before you…│
    /// // 20x2 cells:
    /// // │Let the oven cool   │
    /// // │before you clean it.│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn paragraph(&mut self, text: &str) {
        let align = self.request().align.unwrap_or_default();
        self.add(Paragraph { text, align, first_line: None });
    }

    /// Text that wraps, and that Up, Down and the knob scroll through. It takes the place of its
    /// screen's menu, and inside a menu it is a [`paragraph`](Self::paragraph) of one row.
    ///
    /// How far it scrolls depends on the module. Keys stop at its end on the one last shown.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.reader("Let the oven cool before you clean it. Never use steel wool.");
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │Let the oven    │
    /// // │cool before you↓│
    /// // 16x2 cells, after Down:
    /// // │cool before you↑│
    /// // │clean it. Never↓│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn reader(&mut self, text: &str) {
        if self.is_in_menu() { self.paragraph(text) } else { self.read(text) }
    }

    fn read(&mut self, text: &str) {
        let outer = self.apply_face();
        if let Some((painter, area, scroll)) = self.begin_reader() {
            draw_reader(painter, area, scroll, text);
        }
        self.painter().set_metrics(outer);
    }
}

fn draw_reader(painter: &mut Painter, mut area: Area, scroll: &mut Scroll, text: &str) {
    let metrics = painter.metrics();
    let lines = fitting(area.height(), metrics.line_height()).max(1) as u32;
    let mut bar = Area::default();
    if Lines::new(text, area.width(), metrics).nth(lines as usize).is_some() {
        bar = area.cut_right(Scrollbar::width(metrics));
        area.cut_right(metrics.pick(1, 0));
    }
    let count = Lines::new(text, area.width(), metrics).count() as u32;
    let last_first_line = count.saturating_sub(lines);
    let first = scroll.fit_reader(last_first_line);
    painter.note(Note::Reader { first_line: first, last_first_line });
    painter.show(area, &Paragraph { text, align: Align::Left, first_line: Some(first) });
    Scrollbar { first, lines, count, taken_line: None }.show(painter, &bar, scroll);
}

#[derive(Hash)]
struct Paragraph<'a> {
    text: &'a str,
    align: Align,
    /// Only text that scrolls has one.
    first_line: Option<u32>,
}

impl Widget for Paragraph<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.line_height()).wide().tall()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let height = painter.metrics().line_height();
        let mut lines = Lines::new(self.text, area.width(), painter.metrics());
        if self.align == Align::Center {
            let count = lines.clone().take(area.height() as usize).count() as i32;
            area = area.aligned(area.width(), count * height, Align::Center);
        }
        lines.by_ref().take(self.first_line.unwrap_or(0) as usize).for_each(drop);
        while let Some(line) = lines.next() {
            let mut place = area.cut_top(height);
            let is_last = area.height() < height;
            if is_last && self.first_line.is_none() && !lines.rest().is_empty() {
                let metrics = painter.metrics();
                let (length, width) = metrics.fit(line, place.width() - metrics.advance('…'));
                painter.note(Note::Cut(self.text));
                painter.text(
                    place.cut_left(width),
                    line.get(..length).unwrap_or_default(),
                    Align::Left,
                );
                painter.text(place, metrics.ellipsis(), Align::Left);
            } else {
                painter.text(place, line, self.align);
            }
            if is_last || area.y() >= painter.clip().bottom() {
                break;
            }
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
