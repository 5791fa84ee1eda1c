use core::hash::{Hash, Hasher};

use super::blocks::CELL_HEIGHT;
use super::sparkline::within_line;
use super::{Samples, Sparkline};
use crate::frame::area::{Align, Area};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::value::arithmetic::fitting;
use crate::value::{IntoRange, Number, Numeric, Range, Scale, Span};

/// A [`Sparkline`] that fills its area, with axes, and with the ends of its range written beside
/// it where there is room. New samples come in at the right.
///
/// ```
/// use monoui::Range;
/// use monoui::widgets::{Chart, History};
///
/// let course = History::<i16, 8>::from_iter([60, 95, 130, 160, 185, 195, 175, 180]);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.add(Chart::new(&course, Range::new(0, 300).step(50)).zoomed().mark(180));
/// # }, "
///
/// // 20x4 cells:
/// // │200 --------▄▄▆▆▂▂▄▄│
/// // │        ▂▂██████████│
/// // │      ▂▂████████████│
/// // │ 50 ▂▂██████████████│
/// // 64x24 dots:
/// // │ ▄▄    ▄    ▄   ▀█                              ▄▄▄▄            │
/// // │▀  █  █ █  █ █   █  ▄   ▄   ▄   ▄   ▄   ▄ ▄▄█▀▀▀▄   █▀▄▄▄   ▄▄▄▄│
/// // │▄▀▀   █ █  █ █   █                    ▄▄▀▀              ▀▀▀▀▀   │
/// // │▀▀▀▀   ▀    ▀    █                 ▄▄▀                          │
/// // │                 █              ▄▄▀                             │
/// // │                ▄█           ▄▄▀                                │
/// // │                 █         ▄▀                                   │
/// // │                 █      ▄▀▀                                     │
/// // │     ▄▄▄▄   ▄    █    ▄▀                                        │
/// // │     █▄▄   █ █   █  ▄▀                                          │
/// // │     ▄  █  █ █   █▄▀                                            │
/// // │      ▀▀    ▀   ▄█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
/// # ");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Chart<'a, T> {
    trace: Sparkline<'a, T>,
    /// How the labels are written, and what they say while there is no sample.
    scale: Scale,
    mark: Option<u32>,
}

impl<'a, T: Numeric> Chart<'a, T> {
    /// With a fixed range, which also gives the labels their decimals and unit.
    pub fn new(samples: &'a (impl Samples<T> + ?Sized), range: impl IntoRange<T>) -> Self {
        let range = range.into_range();
        Self { trace: Sparkline::new(samples, range), scale: range.scale(), mark: None }
    }

    /// With the range of the samples themselves.
    pub fn auto(samples: &'a (impl Samples<T> + ?Sized)) -> Self {
        let trace = Sparkline::auto(samples);
        let range = Range::new(trace.value_of(T::ZERO), trace.value_of(T::ZERO + 1));
        Self { trace, scale: range.scale(), mark: None }
    }

    /// The decimals of the labels, as [`Number::decimals`].
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.scale.style = self.scale.style.with_decimals(decimals);
        self
    }

    /// The unit of the labels, as [`Number::unit`].
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.scale.style.unit = unit;
        self
    }

    /// Shows only those steps of the range that the samples and the mark reach.
    pub const fn zoomed(self) -> Self {
        Self { trace: self.trace.zoomed(), ..self }
    }

    /// Draws a dotted line at a value, such as a target or a limit, while that is in view. On a
    /// character module it takes more than one row.
    pub fn mark(self, value: T) -> Self {
        Self { mark: self.trace.ordinal_of(value), ..self }
    }

    fn label(&self, ordinal: u32) -> Number {
        Number::of(self.trace.value_of(ordinal), self.scale.style)
    }

    fn span(&self) -> Span {
        if self.trace.is_empty() { self.scale.span } else { self.trace.span(self.mark) }
    }

    /// The share of `height` that lies below the mark, if that is in view.
    fn mark_height(&self, span: Span, height: i32) -> Option<i32> {
        self.mark.filter(|&mark| span.clamp(mark) == mark).map(|mark| span.share(mark, height))
    }
}

/// Writes the ends of the range at the left, if that leaves most of the width, and keeps the rest.
fn draw_labels(painter: &mut Painter, area: &mut Area, ends: [Number; 2]) {
    let metrics = painter.metrics().small();
    painter.set_metrics(metrics);
    for (ends, share) in [(ends, 4), (ends.map(|end| end.unit("")), 3)] {
        let [least, greatest] = ends;
        let width = least.wish(metrics).width().max(greatest.wish(metrics).width());
        if share * width <= area.width() && area.height() >= 2 * metrics.line_height() {
            let mut labels = area.cut_left(width);
            area.cut_left(1);
            let height = metrics.line_height();
            let places = [labels.cut_bottom(height), labels.cut_top(height)];
            for (place, end) in places.into_iter().zip(ends) {
                painter.draw(place.aligned(end.wish(metrics).width(), height, Align::Right), end);
            }
            return;
        }
    }
}

/// Draws the axes, with ticks at the ends and the middle of the range, and keeps the rest.
fn draw_axes(painter: &mut Painter, area: &mut Area) {
    let ticks = area.cut_left(1);
    for y in [ticks.y(), ticks.y() + ((ticks.height() - 2) >> 1), ticks.bottom() - 1] {
        painter.dot(ticks.x(), y);
    }
    painter.fill(area.cut_left(1), Ink::Set);
    painter.fill(area.cut_bottom(1), Ink::Set);
}

impl<T: Numeric> Hash for Chart<'_, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.trace, self.scale, self.mark).hash(state);
    }
}

impl<T: Numeric> Widget for Chart<'_, T> {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.trace.wish(metrics).tall()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let span = self.span();
        draw_labels(painter, &mut area, [span.min, span.max].map(|end| self.label(end)));
        if area.width().min(area.height()) >= 12 {
            draw_axes(painter, &mut area);
        } else {
            area = within_line(area);
        }
        if let Some(height) = self.mark_height(span, area.height() - 1) {
            for x in (area.x()..area.right()).filter(|x| (x - area.x()) & 3 == 2) {
                painter.dot(x, area.bottom() - 1 - height);
            }
        }
        self.trace.plot_dots(painter, area, span);
    }

    fn draw_cells(&self, painter: &mut Painter, mut area: Area) {
        let span = self.span();
        draw_labels(painter, &mut area, [span.min, span.max].map(|end| self.label(end)));
        if let Some(height) = self.mark_height(span, area.height() * CELL_HEIGHT - 1)
            && area.height() > 1
        {
            let y = area.bottom() - 1 - fitting(height, CELL_HEIGHT);
            painter.put_all(Area::new(area.x(), y, area.width(), 1), '-');
        }
        self.trace.plot_cells(painter, area, span);
    }
}
