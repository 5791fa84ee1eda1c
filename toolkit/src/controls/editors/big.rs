//! Draws the digits of an editor, as an ordinary row or as a big number.

use core::ops::Range;

use super::marked::Marked;
use crate::frame::area::{Align, Area};
use crate::paint::{Ink, Metrics, Painter, Reading, Widget, Wish};
use crate::ui::{Look, Row, State, Ui};
use crate::widgets::BigNumber;

static BIG: Look = Look::for_digits(draw);

impl Ui<'_> {
    /// Shows the next editor of a number or a time as a [`BigNumber`], with no label. A menu's row
    /// has room only for ordinary digits, and any other control is
    /// [`unlabelled`](Self::unlabelled).
    ///
    /// ```
    /// let mut target = 205_u16;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.big().tuner("Target", &mut target, monoui::Range::new(50, 300).decimals(1).unit("°C"));
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │>⊐⊐█ █▔█ █⊐⊐ °C<│
    /// // │ █▂▂ █▂█.▂▂█    │
    /// // 64x22 dots:
    /// // │█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█│
    /// // │█      ▄▄▄▄▄▄▄▄    ▄▄▄▄▄▄▄        ▄▄▄▄▄▄▄▄                     █│
    /// // │█      ▀▀▀▀▀▀▀██  ██▀▀▀▀▀██      ██▀▀▀▀▀▀▀   ▄▀▄  ▄▀▀▀▄        █│
    /// // │█             ██  ██     ██      ██           ▀   █            █│
    /// // │█             ██  ██     ██      ██               █   ▄        █│
    /// // │█      █████████  ██     ██      █████████         ▀▀▀         █│
    /// // │█      ██         ██     ██             ██                     █│
    /// // │█      ██         ██     ██             ██                     █│
    /// // │█      ██▄▄▄▄▄▄▄  ██▄▄▄▄▄██  ▄▄  ▄▄▄▄▄▄▄██                     █│
    /// // │█       ▀▀▀▀▀▀▀▀   ▀▀▀▀▀▀▀   ▀▀  ▀▀▀▀▀▀▀▀                      █│
    /// // │█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█│
    /// // 16x2 cells, after Enter, Right, Up:
    /// // │ ⊐⊐█[ █ ]█⊐⊐ °C │
    /// // │ █▂▂  █ .▂▂█    │
    /// // 64x22 dots:
    /// // │                                                                │
    /// // │       ▄▄▄▄▄▄▄▄      ▄▄           ▄▄▄▄▄▄▄▄                      │
    /// // │       ▀▀▀▀▀▀▀██     ██          ██▀▀▀▀▀▀▀   ▄▀▄  ▄▀▀▀▄         │
    /// // │              ██     ██          ██           ▀   █             │
    /// // │              ██     ██          ██               █   ▄         │
    /// // │       █████████     ██          █████████         ▀▀▀          │
    /// // │       ██            ██                 ██                      │
    /// // │       ██            ██                 ██                      │
    /// // │       ██▄▄▄▄▄▄▄     ██      ▄▄  ▄▄▄▄▄▄▄██                      │
    /// // │        ▀▀▀▀▀▀▀▀     ▀▀      ▀▀  ▀▀▀▀▀▀▀▀                       │
    /// // │                  █████████                                     │
    /// # ");
    /// ```
    pub fn big(&mut self) -> &mut Self {
        self.with_look(&BIG)
    }

    #[inline(always)]
    pub(super) fn draw_number(&mut self, row: Row, label: &str, text: &str, unit: &'static str) {
        if !self.draw_big(row, text, unit, None) {
            self.draw_reading(row, label, Reading::number(text, unit));
        }
    }

    /// Like `draw_number`, with a cursor on the bytes in `mark`, if there is one.
    pub(super) fn draw_marked(
        &mut self,
        row: Row,
        label: &str,
        text: &str,
        unit: &'static str,
        mark: Option<Range<usize>>,
    ) {
        let Some(mark) = mark else { return self.draw_number(row, label, text, unit) };
        if !self.draw_big(row, text, unit, Some(mark.clone())) {
            self.note_value(row, text, unit);
            self.draw_row(row.with_cursor(), label, &Marked::new(text, mark, unit));
        }
    }

    /// Draws the digits big if the row asked for that and can have it. Returns whether it did.
    #[inline(always)]
    pub(super) fn draw_big(
        &mut self,
        row: Row,
        text: &str,
        unit: &'static str,
        mark: Option<Range<usize>>,
    ) -> bool {
        self.look_of_digits().is_some_and(|draw| draw(self, row, text, unit, mark))
    }
}

fn draw(ui: &mut Ui, row: Row, text: &str, unit: &'static str, mark: Option<Range<usize>>) -> bool {
    let Some(number) = BigNumber::of_text(text, unit).filter(|_| row.is_outside_menu()) else {
        return false;
    };
    ui.note_value(row, text, unit);
    ui.draw_control(row, &BigEditor { number, text, unit, mark, state: ui.state_of(row) });
    true
}

#[derive(Hash)]
struct BigEditor<'a> {
    number: BigNumber,
    text: &'a str,
    unit: &'a str,
    mark: Option<Range<usize>>,
    state: State,
}

impl BigEditor<'_> {
    /// Draws the digits. Returns the place of those under the cursor, unless they are not big.
    fn draw_digits(&self, painter: &mut Painter, area: Area) -> Option<Area> {
        let metrics = painter.metrics();
        let place =
            self.mark.clone().map(|mark| (self.number.place_of(metrics, area, &mark), mark));
        if let Some((None, mark)) = place {
            let marked = Marked::new(self.text, mark, self.unit);
            let wish = marked.wish(metrics);
            painter.draw(area.aligned(wish.width(), wish.height(), Align::Center), marked);
            return None;
        }
        painter.draw(area, &self.number);
        place?.0
    }
}

impl Widget for BigEditor<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let least = self.number.wish(metrics);
        Wish::new(least.width() + metrics.pick(7, 2), least.height() + metrics.pick(4, 0))
            .wide()
            .tall()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        let marked = self.draw_digits(painter, area.shrunk(3, 2));
        match (self.state, marked) {
            (State::Idle, _) => {}
            (State::Disabled, _) => {
                (area.x()..area.right()).step_by(2).for_each(|x| painter.dot(x, area.bottom() - 1))
            }
            (State::Focused | State::Visited, _) => painter.outline(area),
            (State::Edited, Some(place)) => {
                painter.fill(Area::new(place.x(), place.bottom() + 1, place.width(), 2), Ink::Set)
            }
            (State::Edited, None) if self.mark.is_none() => painter.fill(area, Ink::Flip),
            (State::Edited, None) => {}
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        // The cells of a big digit have no room for an underline, but there is a gap at each side.
        let marked = self.draw_digits(painter, area.shrunk(1, 0));
        let ([left, right], place) = match (self.state, marked) {
            (State::Idle, _) => return,
            (State::Disabled, _) => (['(', ')'], area),
            (State::Focused | State::Visited, _) => (['>', '<'], area),
            (State::Edited, place) => (['[', ']'], place.map_or(area, widened)),
        };
        let y = area.aligned(area.width(), 2, Align::Left).y();
        painter.put(place.x(), y, left);
        painter.put(place.right() - 1, y, right);
    }
}

fn widened(place: Area) -> Area {
    Area::new(place.x() - 1, place.y(), place.width() + 2, place.height())
}
