use super::blocks::{self, CELL_HEIGHT, CELL_WIDTH};
use super::level::Level;
use crate::engine::Response;
use crate::frame::area::{Align, Area};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::{IntoRange, Numeric, Scale};

/// A bar that fills with a value, exact to the dot on both kinds of module.
///
/// On a character module the full cells of all bars share one CGRAM slot, and each end that lies
/// inside a cell takes one more.
///
/// ```
/// use monoui::widgets::Bar;
///
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.add(Bar::new(70, 0..=100));
/// ui.add(Bar::new(-6, -10..=10).around_zero());
/// # }, "
///
/// // 16x2 cells:
/// // │███████████▎....│
/// // │...▐████▎.......│
/// // 48x16 dots:
/// // │█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█│
/// // │█ ███████████████████████████████              █│
/// // │█ ▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀              █│
/// // │▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀│
/// // │█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█│
/// // │█          ██████████████                      █│
/// // │█          ▀▀▀▀▀▀▀▀▀▀▀▀▀█                      █│
/// // │▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀│
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Bar {
    level: Level,
    zero: u32,
    is_around_zero: bool,
    is_vertical: bool,
}

impl Ui<'_> {
    /// A read-only row or line with a [`Bar`] beside its label.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.gauge("Tank", 70, 0..=100);
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Tank    █████▋..│
    /// // 64x10 dots:
    /// // │▄▄▄▄▄             ▄             ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
    /// // │  █    ▄▄▄  ▄ ▄▄  █   ▄         █ ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄         █│
    /// // │  █    ▄▄▄█ █▀  █ █▄▄▀          █ ████████████████████         █│
    /// // │  █   ▀▄▄▄█ █   █ █  ▀▄         █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█│
    /// // │                                                                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn gauge<T: Numeric>(
        &mut self,
        label: &str,
        value: T,
        range: impl IntoRange<T>,
    ) -> Response {
        self.value(label, Bar::new(value, range))
    }
}

impl Bar {
    /// A horizontal bar that fills from the left. A value outside the range shows as the nearer
    /// end.
    pub fn new<T: Numeric>(value: T, range: impl IntoRange<T>) -> Self {
        Self::of_level(Level::new(value, range), T::ZERO)
    }

    pub(crate) fn on_scale(value: u32, scale: &Scale) -> Self {
        Self::of_level(Level::on_scale(value, scale), scale.zero)
    }

    pub(super) fn of_level(level: Level, zero: u32) -> Self {
        Self { level, zero, is_around_zero: false, is_vertical: false }
    }

    /// Makes it fill from the bottom up.
    ///
    /// ```
    /// use monoui::widgets::Bar;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     for level in [20, 55, 90] {
    ///         ui.add(Bar::new(level, 0..=100).vertical());
    ///     }
    /// });
    /// # }, "
    ///
    /// // 5x2 cells:
    /// // │: ▁ ▆│
    /// // │▃ █ █│
    /// // 36x16 dots:
    /// // │█▀▀▀▀▀▀█      █▀▀▀▀▀▀█      █▀▀▀▀▀▀█│
    /// // │█      █      █      █      █ ▄▄▄▄ █│
    /// // │█      █      █      █      █ ████ █│
    /// // │█      █      █ ▄▄▄▄ █      █ ████ █│
    /// // │█      █      █ ████ █      █ ████ █│
    /// // │█      █      █ ████ █      █ ████ █│
    /// // │█ ████ █      █ ████ █      █ ████ █│
    /// // │█▄▄▄▄▄▄█      █▄▄▄▄▄▄█      █▄▄▄▄▄▄█│
    /// # ");
    /// ```
    pub const fn vertical(self) -> Self {
        Self { is_vertical: true, ..self }
    }

    /// Makes it fill from zero to either side, with a mark at zero.
    pub const fn around_zero(self) -> Self {
        Self { is_around_zero: true, ..self }
    }

    /// The dots that are filled, of `length`.
    fn filled(&self, length: i32) -> Filled {
        if !self.is_around_zero {
            return 0..self.level.share(length);
        }
        // The dot at zero is always filled, which is its mark.
        let (zero, value) =
            (self.level.span.share(self.zero, length - 1), self.level.share(length - 1));
        zero.min(value)..zero.max(value) + 1
    }
}

/// Dots along a bar, counted from its left or its bottom.
pub(super) type Filled = core::ops::Range<i32>;

/// Draws the frame of a bar, and returns the room for its filling. Too small for a frame, the
/// filling is all that is left.
pub(super) fn draw_frame(painter: &mut Painter, area: Area) -> Area {
    if area.width().min(area.height()) < 5 {
        return area;
    }
    painter.outline(area);
    area.shrunk(2, 2)
}

/// The place of a horizontal bar in `area`: as high as a capital letter, and in line with one.
pub(super) fn horizontal_place(area: Area) -> Area {
    area.aligned(area.width(), 8, Align::Left).cut_top(7)
}

/// Draws a horizontal bar of cells.
pub(super) fn put_horizontal(painter: &mut Painter, area: Area, filled: Filled) {
    for index in 0..area.width() {
        let start = index * CELL_WIDTH;
        let cell = blocks::columns(filled.start - start..filled.end - start);
        painter.put(area.x() + index, area.y(), cell);
    }
}

impl Widget for Bar {
    fn wish(&self, metrics: Metrics) -> Wish {
        match self.is_vertical {
            true => Wish::new(metrics.pick(8, 1), metrics.pick(10, 1)).tall(),
            false => Wish::new(3 * metrics.cell_width(), metrics.pick(8, 1)).wide(),
        }
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        if self.level.draw_stand_in(painter, area) {
            return;
        }
        let frame = if self.is_vertical { area } else { horizontal_place(area) };
        let inside = draw_frame(painter, frame);
        let length = if self.is_vertical { inside.height() } else { inside.width() };
        let mut fill = |mut rest: Area, dots: Filled| {
            let cut = if self.is_vertical { Area::cut_bottom } else { Area::cut_left };
            cut(&mut rest, dots.start);
            painter.fill(cut(&mut rest, dots.end - dots.start), Ink::Set);
        };
        fill(inside, self.filled(length));
        if self.is_around_zero && inside != frame {
            // The mark reaches the frame, so it shows which end of the filling is zero.
            let zero = 2 + self.level.span.share(self.zero, length - 1);
            fill(frame, zero..zero + 1);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        if self.level.draw_stand_in(painter, area) {
            return;
        }
        if !self.is_vertical {
            return put_horizontal(painter, area, self.filled(area.width() * CELL_WIDTH));
        }
        let filled = self.filled(area.height() * CELL_HEIGHT);
        for index in 0..area.height() {
            let start = index * CELL_HEIGHT;
            let cell = blocks::rows(filled.start - start..filled.end - start);
            painter.put(area.x(), area.bottom() - 1 - index, cell);
        }
    }
}
