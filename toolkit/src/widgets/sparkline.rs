use core::hash::{Hash, Hasher};

use super::Samples;
use super::blocks::{self, CELL_HEIGHT};
use crate::frame::area::Area;
use crate::paint::{Metrics, Painter, Widget, Wish};
use crate::value::arithmetic::{divide, scale};
use crate::value::float::{self, StandIn};
use crate::value::{IntoRange, Numeric, Scale, Span};

/// The course of a [`History`](super::History) in one line, with the newest sample at the right.
///
/// Its width stands for the whole history, so every module shows the same stretch of time. A
/// character module shows the greatest sample of each column, in five CGRAM slots at most.
///
/// ```
/// use monoui::widgets::{History, Sparkline};
///
/// let load = History::<u8, 8>::from_iter([10, 30, 80, 100, 60, 20, 40, 50]);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Load", Sparkline::new(&load, 0..=100));
/// # }, "
///
/// // 16x1 cells:
/// // │Load    ▁▂▆█▄▂▄▄│
/// // 64x10 dots:
/// // │▄                     ▄                     ▄▄                  │
/// // │█      ▄▄▄   ▄▄▄   ▄▄ █                 ▄▀▀▀  ▀▀▄▄              │
/// // │█     █   █  ▄▄▄█ █  ▀█              ▄▀▀          ▀▄▄     ▄▄▄▄▀▀│
/// // │█▄▄▄▄ ▀▄▄▄▀ ▀▄▄▄█ ▀▄▄▀█         ▄▄▄▀▀                ▀▄▄▀▀      │
/// // │                                                                │
/// # ");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Sparkline<'a, T> {
    samples: [&'a [T]; 2],
    capacity: u32,
    span: Span,
    is_auto: bool,
    /// The decimals to which an `f32` is plotted.
    decimals: u8,
}

/// The rows of a cell that make one step. Every row would take all eight slots.
const CELL_STEP: i32 = 2;

impl<'a, T: Numeric> Sparkline<'a, T> {
    /// With a fixed range. A sample outside it shows as the nearer end, and NaN or an infinity
    /// leaves a gap.
    pub fn new(samples: &'a (impl Samples<T> + ?Sized), range: impl IntoRange<T>) -> Self {
        let Scale { span, style, .. } = range.into_range().scale();
        Self { span, is_auto: false, decimals: style.decimals, ..Self::auto(samples) }
    }

    /// With the range of the samples themselves. An `f32` is plotted to three decimals.
    pub fn auto(samples: &'a (impl Samples<T> + ?Sized)) -> Self {
        let (capacity, span) = (samples.places() as u32, Span::ring(u32::MAX));
        Self { samples: samples.halves(), capacity, span, is_auto: true, decimals: 3 }
    }

    pub(super) const fn zoomed(self) -> Self {
        Self { is_auto: true, ..self }
    }

    fn ordinals(&self) -> impl Iterator<Item = u32> {
        self.placed().map(|(_, value)| value)
    }

    /// `None` for a float that has no digits.
    pub(super) fn ordinal_of(&self, sample: T) -> Option<u32> {
        let ordinal = sample.ordinal_at(self.decimals);
        (!T::IS_FLOAT || StandIn::of(ordinal).is_none()).then_some(ordinal)
    }

    pub(super) fn value_of(&self, ordinal: u32) -> T {
        let bits = || float::from_ordinal(ordinal, self.decimals).to_bits();
        T::from_ordinal(if T::IS_FLOAT { bits() } else { ordinal })
    }

    /// Each sample's index in a full history, and its ordinal. Floats with no digits are left out.
    fn placed(&self) -> impl Iterator<Item = (u32, u32)> {
        let [older, newer] = self.samples;
        let places = self.capacity - (older.len() + newer.len()) as u32..self.capacity;
        let placed = places.zip(self.samples.into_iter().flatten());
        placed.filter_map(|(place, &sample)| Some((place, self.ordinal_of(sample)?)))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.ordinals().next().is_none()
    }

    /// The range in view. An automatic one holds the samples and `mark`, and ends on steps.
    pub(super) fn span(&self, mark: Option<u32>) -> Span {
        let whole = self.span;
        if !self.is_auto || self.is_empty() {
            return whole;
        }
        let (mut least, mut greatest) = (whole.max, whole.min);
        for value in self.ordinals().chain(mark).map(|value| whole.clamp(value)) {
            (least, greatest) = (least.min(value), greatest.max(value));
        }
        if least == greatest {
            (least, greatest) = (least.saturating_sub(1), whole.clamp(greatest.saturating_add(1)));
        }
        let short = divide(greatest - whole.min, whole.step).1;
        let max = greatest.saturating_add(if short == 0 { 0 } else { whole.step - short });
        Span { min: whole.snapped(least), max: whole.clamp(max), ..whole }
    }

    pub(super) fn plot_dots(&self, painter: &mut Painter, area: Area, span: Span) {
        let (mut previous, mut next_place) = (None, 0);
        for (place, value) in self.placed() {
            let x = area.x() + scale(area.width() - 1, place, self.capacity - 1);
            let point = (x, area.bottom() - 1 - span.share(value, area.height() - 1));
            if T::IS_FLOAT && core::mem::replace(&mut next_place, place + 1) != place {
                previous = None;
            }
            painter.line(previous.replace(point).unwrap_or(point), point);
        }
    }

    pub(super) fn plot_cells(&self, painter: &mut Painter, area: Area, span: Span) {
        let y = painter.clip().y();
        let below = (area.bottom() - 1 - y) * CELL_HEIGHT;
        // The columns before `drawn` have their cell, and the last of them shows `peak`.
        let (mut drawn, mut peak) = (0, 0);
        for (place, value) in self.placed() {
            let last = scale(area.width(), place + 1, self.capacity).max(1);
            let first = scale(area.width(), place, self.capacity).min(last - 1);
            peak = if last == drawn { value.max(peak) } else { value };
            drawn = last;
            // The least value is one row of dots, so that it differs from no sample.
            let steps = span.share(peak, area.height() * (CELL_HEIGHT / CELL_STEP));
            let height = (steps * CELL_STEP).max(1) - below;
            if height > 0 {
                let columns = Area::new(area.x() + first, y, last - first, 1);
                painter.put_all(columns.intersection(&area), blocks::rows(0..height));
            }
        }
    }
}

/// Keeps a trace that is one line high off the lines above and below.
pub(super) fn within_line(area: Area) -> Area {
    area.shrunk(0, (area.height() > 8).into())
}

impl<T: Numeric> Hash for Sparkline<'_, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let [older, newer] = self.samples;
        (self.capacity, self.span, self.is_auto, older.len() + newer.len()).hash(state);
        if T::IS_FLOAT {
            state.write_u8(self.decimals);
        }
        self.samples.into_iter().flatten().for_each(|sample| state.write_u32(sample.ordinal()));
    }
}

impl<T: Numeric> Widget for Sparkline<'_, T> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(3 * metrics.cell_width(), metrics.line_height()).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        self.plot_dots(painter, within_line(area), self.span(None));
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.plot_cells(painter, area, self.span(None));
    }
}
