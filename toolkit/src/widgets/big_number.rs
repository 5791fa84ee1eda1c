mod digits;

use core::ops::Range;

use self::digits::{Size, draw_blocks, draw_segments, is_narrow};
use crate::frame::area::{Align, Area};
use crate::inspect::Note;
use crate::paint::{Metrics, Painter, Reading, Widget, Wish};
use crate::value::{AmPm, Number, Seconds, ShortText, Time, float};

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

/// Below this height, ordinary text is easier to read.
const LEAST_HEIGHT: i32 = 13;

impl BigNumber {
    /// An integer, an `f32` or a [`Number`]. The unit is ordinary text beside it.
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

    /// A time of day on a 12-hour clock.
    pub fn am_pm(time: Time) -> Self {
        Self { text: AmPm(time).text(), unit: AmPm(time).unit(), places: 0 }
    }

    /// `None` for a text with signs that have no big form.
    pub(crate) fn of_text(text: &str, unit: &'static str) -> Option<Self> {
        let text = ShortText::try_from(text).ok()?;
        Some(Self { text, unit, places: 0 }).filter(Self::has_only_digits)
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

    fn has_only_digits(&self) -> bool {
        self.text.bytes().all(|sign| matches!(sign, b'0'..=b'9' | b'+' | b'-') || is_narrow(sign))
    }

    /// Whether the text has no big form, as with the `OL` of a float that is too large.
    fn is_word(&self) -> bool {
        float::are_in_use() && !self.has_only_digits()
    }

    /// Where these bytes of the text are drawn, if they are all big in this area.
    pub(crate) fn place_of(
        &self,
        metrics: Metrics,
        area: Area,
        bytes: &Range<usize>,
    ) -> Option<Area> {
        let fitted = |size: Size| Some((size, self.place(metrics, area, size)?));
        let (size, mut rest) =
            if metrics.is_dots() { dot_sizes(area).find_map(fitted) } else { fitted(Size::CELLS) }?;
        let width = |text: &str| -> i32 {
            text.bytes().filter(|&sign| sign != b'+').map(|sign| size.advance(sign)).sum()
        };
        rest.cut_left(width(self.text.get(..bytes.start)?));
        Some(rest.cut_left(width(self.text.get(bytes.clone())?) - size.gap))
            .filter(|it| !it.is_empty())
    }

    /// The place of all the signs at this size and the unit, if they fit.
    fn place(&self, metrics: Metrics, area: Area, size: Size) -> Option<Area> {
        let (width, unit) = (self.width(size), metrics.text_width(self.unit));
        let whole = if unit == 0 { width - size.gap } else { width + unit };
        let fits = whole <= area.width() && size.height <= area.height() && !self.is_word();
        fits.then(|| area.aligned(whole, size.height, Align::Center))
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
        let metrics = painter.metrics();
        let Some(mut rest) = self.place(metrics, area, size) else { return false };
        if painter.takes_notes() {
            let digits = Area::new(rest.x(), rest.y(), self.width(size) - size.gap, size.height);
            painter.note(Note::Text { area: digits, text: &self.text });
        }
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

/// The sizes to try, from the largest. Some air keeps the digits off the lines above and below.
fn dot_sizes(area: Area) -> impl Iterator<Item = Size> {
    let most = (area.height() - (area.height() >> 3)).clamp(LEAST_HEIGHT, 255);
    (LEAST_HEIGHT..=most).rev().map(Size::dots)
}

impl Widget for BigNumber {
    fn wish(&self, metrics: Metrics) -> Wish {
        self.plain().wish(metrics).wide().tall()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        if !dot_sizes(area).any(|size| self.draw_big(painter, area, size, draw_segments)) {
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
