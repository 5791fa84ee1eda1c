use super::with_ordinal;
use crate::engine::{Feedback, Response};
use crate::frame::area::Area;
use crate::inspect::RowKind;
use crate::paint::{Ink, Metrics, Painter, Reading, Widget, Wish};
use crate::ui::{Row, Ui};
use crate::value::{IntoRange, Number, Numeric, Scale, ShortText, Word};
use crate::widgets::Bar;

impl Ui<'_> {
    /// A row that Enter switches on and off at once.
    ///
    /// ```
    /// let mut fan = false;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.toggle("Fan", &mut fan);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Fan          Off│
    /// // 16x1 cells, after Enter:
    /// // │Fan           On│
    /// // 64x10 dots:
    /// // │██▀▀▀▀▀████████████████████████████████████████████▀▀▀██████████│
    /// // │██ ██████▀▀▀██▀█▀▀████████████████████████████████ ███ █▀█▀▀████│
    /// // │██ ▄▄▄███▀▀▀ █ ▄██ ███████████████████████████████ ███ █ ▄██ ███│
    /// // │██ █████▄▀▀▀ █ ███ ███████████████████████████████▄▀▀▀▄█ ███ ███│
    /// // │████████████████████████████████████████████████████████████████│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> Response {
        self.row_here(|ui| ui.toggle_row(label, value))
    }

    /// A row that edits an integer, a fixed-point number or an `f32` in steps. A fast knob takes
    /// longer ones.
    ///
    /// A value outside the range is shown as it is, and the first step brings it to the nearer end.
    /// In a [`live`](Self::live) edit that has to be a step towards the range.
    ///
    /// ```
    /// let mut target = 180_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.number("Heat", &mut target, monoui::Range::new(50, 250).step(5).unit("°C"));
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Heat       180°C│
    /// // 16x1 cells, after Enter, Up:
    /// // │Heat      >185°C│
    /// // 72x10 dots:
    /// // │  ▄   ▄              ▄                ████▀████▀▀▀██▀▀▀▀▀███▀████▀▀▀████│
    /// // │  █   █  ▄▄▄   ▄▄▄  ▄█▄▄              ██▀▄ ███ ███ █ █▀▀███▄▀▄██ ███▄███│
    /// // │  █▀▀▀█ █▄▄▄█  ▄▄▄█  █                ████ ███▀▄▄▄▀█▄▄██ ███████ ███████│
    /// // │  █   █ ▀▄▄▄  ▀▄▄▄█  ▀▄▄▀             ██▀▀ ▀▀█▄▀▀▀▄█▄▀▀▀▄███████▄▀▀▀▄███│
    /// // │                                      ██████████████████████████████████│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn number<T: Numeric>(
        &mut self,
        label: &str,
        value: &mut T,
        range: impl IntoRange<T>,
    ) -> Response {
        self.row_here(|ui| {
            with_ordinal(value, |ordinal| {
                ui.number_row::<T::Kind>(label, ordinal, &range.into_range().scale())
            })
        })
    }

    /// Like [`number`](Self::number), with a bar beside the number where there is room.
    ///
    /// ```
    /// let mut level = 6_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Sound", |ui| {
    ///     ui.slider("Vol", &mut level, 0..=20);
    /// });
    /// # }, "
    ///
    /// // 20x1 cells:
    /// // │Vol       ██▎....  6│
    /// // 20x1 cells, after Enter, Up, Up:
    /// // │Vol      >██▊....  8│
    /// // 80x10 dots:
    /// // │  ▄   ▄        ▄▄                       ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄  ████████▀▀▀██  │
    /// // │  █   █  ▄▄▄    █                       █ ▄▄▄▄▄▄▄▄            █  ███████ ███ █  │
    /// // │   █ █  █   █   █                       █ ████████            █  ███████▀▄▄▄▀█  │
    /// // │   ▀▄▀  ▀▄▄▄▀  ▄█▄                      █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█  ███████▄▀▀▀▄█  │
    /// // │                                                                 █████████████  │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn slider<T: Numeric>(
        &mut self,
        label: &str,
        value: &mut T,
        range: impl IntoRange<T>,
    ) -> Response {
        self.row_here(|ui| {
            with_ordinal(value, |ordinal| {
                ui.slider_row::<T::Kind>(label, ordinal, &range.into_range().scale())
            })
        })
    }

    #[inline(never)]
    fn toggle_row(&mut self, label: &str, value: &mut bool) -> Response {
        let row = self.begin_row(label, RowKind::Toggle);
        let is_switched = self.is_chosen(row);
        if is_switched {
            *value = !*value;
            self.report(Feedback::Changed);
        }
        let word = self.word(if *value { Word::On } else { Word::Off });
        self.draw_reading(row, label, Reading::words(word));
        row.response() | (Response::CHANGED | Response::COMMITTED).when(is_switched)
    }

    #[inline(never)]
    fn number_row<Kind: Numeric>(
        &mut self,
        label: &str,
        value: &mut u32,
        scale: &Scale,
    ) -> Response {
        let row = self.begin_row(label, RowKind::Number).stepped();
        let response = self.edit_scaled::<Kind>(row, label, value, scale, &mut { scale.span });
        if row.is_shown() {
            let mut text = ShortText::new();
            scale.number(self.shown_ordinal(response, *value, scale)).write(&mut text);
            self.draw_number(row, label, &text, scale.style.unit);
        }
        response
    }

    fn slider_row<Kind: Numeric>(
        &mut self,
        label: &str,
        value: &mut u32,
        scale: &Scale,
    ) -> Response {
        let row = self.begin_row(label, RowKind::Number).with_cursor().stepped();
        let response = self.edit_scaled::<Kind>(row, label, value, scale, &mut { scale.span });
        let (value, is_editing) = (self.shown_ordinal(response, *value, scale), response.editing());
        self.note_number(row, scale.number(value));
        self.draw_row(row, label, &Slider { value, scale, is_editing });
        response
    }

    fn note_number(&mut self, row: Row, number: Number) {
        if self.painter().takes_notes() {
            self.note_value(row, &number.text(), number.unit_text());
        }
    }
}

#[derive(Hash)]
struct Slider<'a> {
    value: u32,
    scale: &'a Scale,
    is_editing: bool,
}

impl Slider<'_> {
    /// The width of the widest number, so that the bar keeps its length while the value moves.
    fn number_width(&self, metrics: Metrics) -> i32 {
        let values = [self.value, self.scale.span.min, self.scale.span.max];
        values
            .iter()
            .fold(0, |width, &value| self.scale.number(value).wish(metrics).width().max(width))
    }
}

impl Widget for Slider<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(self.number_width(metrics), metrics.line_height()).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let (metrics, number) = (painter.metrics(), self.scale.number(self.value));
        let mut place = area.cut_right(self.number_width(metrics));
        let marked = Area::new(place.x() - 1, place.y(), place.width() + 1, place.height());
        painter.draw(place.cut_right(number.wish(metrics).width()), number);
        if self.is_editing {
            painter.fill(marked, Ink::Flip);
        }
        area.cut_right(metrics.pick(3, 1));
        if area.width() >= 2 * metrics.cell_width() {
            painter.draw(area, Bar::on_scale(self.value, self.scale));
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
