use crate::frame::{Cell, CellBitmap, Priority};
use crate::value::Span;
use crate::{Align, Area, Ink, Integer, Metrics, Painter, Range, Response, Ui, Widget, Wish};

/// A bar that fills with a value, exact to the dot on both kinds of module.
///
/// On a character module it takes three CGRAM slots at most, and two of them serve all bars.
///
/// ```
/// use monoui::{Ui, widgets::Bar};
///
/// fn levels(ui: &mut Ui, volume: u8, balance: i8) {
///     ui.add(Bar::new(volume, 0..=100));
///     ui.add(Bar::new(balance, -10..=10).from_zero());
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Bar {
    value: u32,
    span: Span,
    zero: u32,
    is_from_zero: bool,
    is_vertical: bool,
}

impl Ui<'_> {
    /// A read-only row or line with a [`Bar`] beside its label.
    #[track_caller]
    #[inline(always)]
    pub fn gauge<T: Integer>(
        &mut self,
        label: &str,
        value: T,
        range: impl Into<Range<T>>,
    ) -> Response {
        self.value(label, Bar::new(value, range))
    }
}

impl Bar {
    /// A level bar that fills from the left. A value outside the range shows as the nearer end.
    pub fn new<T: Integer>(value: T, range: impl Into<Range<T>>) -> Self {
        Self::from_span(value.ordinal(), range.into().span(), T::ZERO)
    }

    pub(crate) fn from_span(value: u32, span: Span, zero: u32) -> Self {
        Self { value, span, zero, is_from_zero: false, is_vertical: false }
    }

    /// Makes it fill from the bottom up.
    pub const fn vertical(self) -> Self {
        Self { is_vertical: true, ..self }
    }

    /// Makes it fill from zero to either side, with a mark at zero.
    pub const fn from_zero(self) -> Self {
        Self { is_from_zero: true, ..self }
    }

    /// The dots that are filled, of `length`.
    fn filled(&self, length: i32) -> core::ops::Range<i32> {
        if !self.is_from_zero {
            return 0..self.span.share(self.value, length);
        }
        // The dot at zero is always filled, which is its mark.
        let (zero, value) =
            (self.span.share(self.zero, length - 1), self.span.share(self.value, length - 1));
        zero.min(value)..zero.max(value) + 1
    }

    /// The cell that holds the filled dots `from..to`, counted from its own start.
    fn cell(&self, from: i32, to: i32) -> Cell {
        let size = if self.is_vertical { 8 } else { 5 };
        let (from, to) = (from.clamp(0, size), to.clamp(0, size));
        let count = (to - from).max(0) as usize;
        let columns = core::array::from_fn(|x| match self.is_vertical {
            true => ((0xFF00_u32 >> count & 0xFF) >> from) as u8,
            false if (from..to).contains(&(x as i32)) => 0x7F,
            false => 0x08 * u8::from(x == 2),
        });
        let signs: &[char] = match self.is_vertical {
            true => &[' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'],
            false if from > 0 => &['·', '▕', '▐', '▐', '▐'],
            false => &['·', '▎', '▍', '▋', '▊', '█'],
        };
        let sign = signs.get(count).copied().unwrap_or('█');
        let fallback = if 2 * count as i32 >= size { b'#' } else { b'.' };
        match (count, self.is_vertical) {
            (0, true) => Cell::BLANK,
            _ => Cell::picture(sign, CellBitmap::from_columns(columns), fallback)
                .with_priority(Priority::Low),
        }
    }
}

impl Widget for Bar {
    fn wish(&self, metrics: Metrics) -> Wish {
        match self.is_vertical {
            true => Wish::new(metrics.pick(8, 1), metrics.pick(10, 1)).tall(),
            false => Wish::new(3 * metrics.cell_width(), metrics.pick(8, 1)).wide(),
        }
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        if !self.is_vertical {
            area = area.aligned(area.width(), 8, Align::Left);
            area.cut_bottom(i32::from(area.height() == 8));
        }
        // Too small for a frame, the filling is all that is left.
        let has_frame = area.width().min(area.height()) >= 5;
        if has_frame {
            painter.outline(area);
        }
        let mut inside = if has_frame { area.shrunk(2, 2) } else { area };
        let filled = self.filled(if self.is_vertical { inside.height() } else { inside.width() });
        let cut = if self.is_vertical { Area::cut_bottom } else { Area::cut_left };
        cut(&mut inside, filled.start);
        painter.fill(cut(&mut inside, filled.end - filled.start), Ink::Set);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        let (cells, size) = if self.is_vertical { (area.height(), 8) } else { (area.width(), 5) };
        let filled = self.filled(cells * size);
        for index in 0..cells {
            let cell = self.cell(filled.start - index * size, filled.end - index * size);
            match self.is_vertical {
                true => painter.put(area.x(), area.bottom() - 1 - index, cell),
                false => painter.put(area.x() + index, area.y(), cell),
            }
        }
    }
}
