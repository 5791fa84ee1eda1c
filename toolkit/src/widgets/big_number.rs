use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap, Priority};
use crate::inspect::Note;
use crate::paint::{Ink, Metrics, Painter, Reading, Widget, Wish};
use crate::value::{Number, Seconds, ShortText, Time};

/// Digits as large as their area allows, to be read from across a room.
///
/// A graphic module draws seven segments of any size, with no font. A character module draws two
/// rows with four CGRAM slots, and takes the first of these forms that fits:
///
/// | Form | Columns | `19.5` | `19.5°C` |
/// |---|---|---|---|
/// | All big | 3 a digit or minus, and 1 between them, where a point stands | 11 | 14 |
/// | Decimals as text, under the unit | The whole part, and the wider of those texts | 9 | 9 |
/// | Ordinary text, also on a single row | One for each character | 4 | 6 |
///
/// ```
/// use monoui::{Number, widgets::BigNumber};
///
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.add(BigNumber::new(Number::new(205).decimals(1).unit("°C")));
/// # }, "
///
/// // 16x2 cells:
/// // │ ⊐⊐█ █▔█ █⊐⊐ °C │
/// // │ █▂▂ █▂█.▂▂█    │
/// // 9x2 cells:
/// // │⊐⊐█ █▔█°C│
/// // │█▂▂ █▂█.5│
/// // 56x18 dots:
/// // │   ▄▄▄▄▄▄▄▄    ▄▄▄▄▄▄▄        ▄▄▄▄▄▄▄▄                  │
/// // │   ▀▀▀▀▀▀▀██  ██▀▀▀▀▀██      ██▀▀▀▀▀▀▀   ▄▀▄  ▄▀▀▀▄     │
/// // │          ██  ██     ██      ██           ▀   █         │
/// // │          ██  ██     ██      ██               █   ▄     │
/// // │   █████████  ██     ██      █████████         ▀▀▀      │
/// // │   ██         ██     ██             ██                  │
/// // │   ██         ██     ██             ██                  │
/// // │   ██▄▄▄▄▄▄▄  ██▄▄▄▄▄██  ▄▄  ▄▄▄▄▄▄▄██                  │
/// // │    ▀▀▀▀▀▀▀▀   ▀▀▀▀▀▀▀   ▀▀  ▀▀▀▀▀▀▀▀                   │
/// # ");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct BigNumber {
    text: ShortText,
    unit: &'static str,
    /// The digits that it is sized for, so that it keeps its size when it has fewer.
    places: u8,
}

const TOP: u8 = 1;
const UPPER_RIGHT: u8 = 1 << 1;
const LOWER_RIGHT: u8 = 1 << 2;
const BOTTOM: u8 = 1 << 3;
const LOWER_LEFT: u8 = 1 << 4;
const UPPER_LEFT: u8 = 1 << 5;
const MIDDLE: u8 = 1 << 6;
/// Those of each digit.
const SEGMENTS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
/// Below this height, ordinary text is easier to read.
const LEAST_HEIGHT: i32 = 13;

impl BigNumber {
    /// An integer or a [`Number`]. The unit is ordinary text beside it.
    pub fn new(number: impl Into<Number>) -> Self {
        let number = number.into();
        Self { text: number.text(), unit: number.unit_text(), places: 0 }
    }

    /// A time of day.
    ///
    /// ```
    /// use monoui::{Time, widgets::BigNumber};
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.add(BigNumber::time(Time::new(20, 48, 0).unwrap()));
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │⊐⊐█ █▔█.█▂█ █⊐█ │
    /// // │█▂▂ █▂█.  █ █▂█ │
    /// // 56x18 dots:
    /// // │     ▄▄▄▄▄▄▄▄    ▄▄▄▄▄▄▄       ▄▄     ▄▄   ▄▄▄▄▄▄▄      │
    /// // │     ▀▀▀▀▀▀▀██  ██▀▀▀▀▀██      ██     ██  ██▀▀▀▀▀██     │
    /// // │            ██  ██     ██  ██  ██     ██  ██     ██     │
    /// // │            ██  ██     ██      ██     ██  ██     ██     │
    /// // │     █████████  ██     ██      █████████  █████████     │
    /// // │     ██         ██     ██             ██  ██     ██     │
    /// // │     ██         ██     ██  ██         ██  ██     ██     │
    /// // │     ██▄▄▄▄▄▄▄  ██▄▄▄▄▄██             ██  ██▄▄▄▄▄██     │
    /// // │      ▀▀▀▀▀▀▀▀   ▀▀▀▀▀▀▀              ▀▀   ▀▀▀▀▀▀▀      │
    /// # ");
    /// ```
    pub fn time(time: Time) -> Self {
        Self { text: time.text(), unit: "", places: 0 }
    }

    /// A length of time.
    pub fn seconds(seconds: Seconds) -> Self {
        Self { text: seconds.text(), unit: "", places: 0 }
    }

    /// Keeps room for this many digits, so that the number keeps its size and place as it changes.
    pub const fn places(mut self, places: u8) -> Self {
        self.places = places;
        self
    }

    fn plain(&self) -> Reading<'_> {
        Reading::number(&self.text, self.unit)
    }

    /// The text with spaces in front for the unused places. A plus sign is left out.
    fn signs(&self) -> impl Iterator<Item = u8> {
        let signs = self.text.bytes().filter(|&sign| sign != b'+');
        let used = signs.clone().filter(|&sign| !is_narrow(sign)).count();
        core::iter::repeat_n(b' ', usize::from(self.places).saturating_sub(used)).chain(signs)
    }

    fn width(&self, size: Size) -> i32 {
        self.signs().map(|sign| size.advance(sign)).sum()
    }

    /// Draws each sign with `draw`, and the unit. Returns false if there is no room.
    fn draw_big(
        &self,
        painter: &mut Painter,
        area: Area,
        size: Size,
        draw: fn(&mut Painter, Area, u8, Size),
    ) -> bool {
        let (metrics, width) = (painter.metrics(), self.width(size));
        let unit = metrics.text_width(self.unit);
        let whole = if unit == 0 { width - size.gap } else { width + unit };
        if whole > area.width() || size.height > area.height() {
            return false;
        }
        let mut rest = area.aligned(whole, size.height, Align::Center);
        let digits = Area::new(rest.x(), rest.y(), width - size.gap, size.height);
        painter.note(Note::Text { area: digits, text: &self.text });
        for sign in self.signs() {
            draw(painter, rest.cut_left(size.advance(sign)), sign, size);
        }
        painter.text(rest.cut_top(metrics.line_height()), self.unit, Align::Left);
        true
    }

    /// Draws the whole part in cells, with the unit above the decimals beside it. Returns false if
    /// there are no decimals, or there is no room.
    fn draw_small_decimals(&self, painter: &mut Painter, area: Area) -> bool {
        let Some(point) = self.text.bytes().position(|sign| sign == b'.') else { return false };
        let (size, decimals) = (Size::CELLS, self.text.get(point..).unwrap_or_default());
        let whole = || self.signs().take_while(|&sign| sign != b'.');
        let width = whole().map(|sign| size.advance(sign)).sum::<i32>() - size.gap;
        let beside = painter.metrics().text_width(self.unit).max(decimals.len() as i32);
        if width + beside > area.width() || size.height > area.height() {
            return false;
        }
        let mut rest = area.aligned(width + beside, size.height, Align::Center);
        let mut digits = rest.cut_left(width);
        painter.note(Note::Text { area: digits, text: &self.text });
        for sign in whole() {
            draw_blocks(painter, digits.cut_left(size.advance(sign)), sign, size);
        }
        painter.text(rest.cut_top(1), self.unit, Align::Left);
        for (x, sign) in (rest.x()..).zip(decimals.chars()) {
            painter.put(x, rest.y(), sign);
        }
        true
    }

    fn draw_plain(&self, painter: &mut Painter, area: Area) {
        let wish = self.plain().wish(painter.metrics());
        painter.draw(area.aligned(wish.width(), wish.height(), Align::Center), self.plain());
    }
}

fn is_narrow(sign: u8) -> bool {
    matches!(sign, b'.' | b':')
}

fn segments(sign: u8) -> u8 {
    let digit = SEGMENTS.get(usize::from(sign.wrapping_sub(b'0'))).copied();
    digit.unwrap_or(if sign == b'-' { MIDDLE } else { 0 })
}

#[derive(Clone, Copy)]
struct Size {
    width: i32,
    height: i32,
    stroke: i32,
    gap: i32,
    /// What a point or a colon adds to the width.
    point: i32,
}

impl Size {
    /// A point stands in the gap between two digits, so that a clock fits 16 columns.
    const CELLS: Self = Self { width: 3, height: 2, stroke: 1, gap: 1, point: 0 };

    fn dots(height: i32) -> Self {
        let stroke = (height + 3) >> 3;
        // The two halves are equal only if this much is even.
        let height = height - ((height - stroke) & 1);
        let gap = stroke.max(2);
        Self { width: (height + stroke) >> 1, height, stroke, gap, point: stroke + gap }
    }

    fn advance(self, sign: u8) -> i32 {
        if is_narrow(sign) { self.point } else { self.width + self.gap }
    }
}

fn draw_segments(painter: &mut Painter, area: Area, sign: u8, size: Size) {
    let Size { width, height, stroke, .. } = size;
    let (middle, right, bottom) = ((height - stroke) >> 1, width - stroke, height - stroke);
    let (x, y) = (area.x(), area.y());
    if is_narrow(sign) {
        let [one, other] =
            if sign == b'.' { [bottom; 2] } else { [middle >> 1, bottom - (middle >> 1)] };
        let rows = painter.rows(y + one, stroke) | painter.rows(y + other, stroke);
        return painter.span_rows(rows, x, x + stroke, Ink::Set);
    }
    if sign == b'1' {
        // At the right of its place, it would split a number in two.
        return painter.fill(Area::exact(x + (right >> 1), y, stroke, height), Ink::Set);
    }
    // Segments that share their columns are drawn together.
    let lit = segments(sign);
    let is_lit = |segments: u8| lit & segments == segments;
    let if_lit = |segments: u8, rows: u8| if is_lit(segments) { rows } else { 0 };
    let (upper, lower) =
        (painter.rows(y, middle + stroke), painter.rows(y + middle, middle + stroke));
    let (top_bar, bottom_bar) = (painter.rows(y, stroke), painter.rows(y + bottom, stroke));
    let bars = if_lit(TOP, top_bar) | if_lit(MIDDLE, upper & lower) | if_lit(BOTTOM, bottom_bar);
    painter.span_rows(bars, x, x + width, Ink::Set);
    // The outer rows of those two bars.
    let (first_row, last_row) = (painter.rows(y, 1), painter.rows(y + height - 1, 1));
    for (left, edge, above, below) in
        [(x, x, UPPER_LEFT, LOWER_LEFT), (x + right, x + width - 1, UPPER_RIGHT, LOWER_RIGHT)]
    {
        painter.span_rows(
            if_lit(above, upper) | if_lit(below, lower),
            left,
            left + stroke,
            Ink::Set,
        );
        // Taking the corner off where two segments meet makes the digits round.
        let corners = if_lit(TOP | above, first_row) | if_lit(BOTTOM | below, last_row);
        painter.span_rows(corners, edge, edge + 1, Ink::Clear);
    }
}

fn draw_blocks(painter: &mut Painter, area: Area, sign: u8, _size: Size) {
    let block = |character, rows, fallback| {
        Cell::picture(character, CellBitmap::from_columns([rows; 5]), fallback)
            .with_priority(Priority::High)
    };
    if is_narrow(sign) {
        painter.put(area.x() - 1, area.y(), if sign == b':' { '.' } else { ' ' });
        return painter.put(area.x() - 1, area.y() + 1, '.');
    }
    if sign == b'1' {
        return painter.put_all(area.shrunk(1, 0).cut_left(1), block('█', 0xFF, b'#'));
    }
    let lit = |segment: u8| segments(sign) & segment != 0;
    // The middle segment is the bottom of the upper row.
    for (y, left, right, top, bottom) in [
        (0, UPPER_LEFT, UPPER_RIGHT, lit(TOP), lit(MIDDLE)),
        (1, LOWER_LEFT, LOWER_RIGHT, false, lit(BOTTOM)),
    ] {
        for (x, is_upright) in [(0, lit(left)), (1, false), (2, lit(right))] {
            let cell = match (is_upright, top, bottom) {
                (true, ..) => block('█', 0xFF, b'#'),
                (_, true, true) => block('⊐', 0xC3, b'='),
                (_, true, false) => block('▔', 0x03, b'-'),
                (_, false, true) => block('▂', 0xC0, b'_'),
                (_, false, false) => continue,
            };
            painter.put(area.x() + x, area.y() + y, cell);
        }
    }
}

impl Widget for BigNumber {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.plain().wish(metrics).wide().tall()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        // Some air keeps the digits off the lines above and below.
        let most = (area.height() - (area.height() >> 3)).clamp(LEAST_HEIGHT, 255);
        let mut heights = (LEAST_HEIGHT..=most).rev();
        if !heights.any(|height| self.draw_big(painter, area, Size::dots(height), draw_segments)) {
            self.draw_plain(painter, area);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        if !self.draw_big(painter, area, Size::CELLS, draw_blocks)
            && !self.draw_small_decimals(painter, area)
        {
            self.draw_plain(painter, area);
        }
    }
}
