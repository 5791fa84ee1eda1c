//! Numbers, times, dates and formatted text as widgets.

use crate::frame::area::Area;
use crate::paint::{Metrics, Painter, Reading, Widget, Wish};
use crate::value::{AmPm, Date, Formatted, Number, Seconds, Time};

macro_rules! shown_as_digits {
    ($($value:ty => $text:expr, $unit:expr;)*) => {$(
        impl Widget for $value {
            fn wish(&self, metrics: Metrics) -> Wish {
                Reading::number(&$text(self), $unit(self)).wish(metrics)
            }

            fn draw_dots(&self, painter: &mut Painter, area: Area) {
                Reading::number(&$text(self), $unit(self)).draw_dots(painter, area);
            }

            fn draw_cells(&self, painter: &mut Painter, area: Area) {
                self.draw_dots(painter, area);
            }
        }
    )*};
}

shown_as_digits! {
    Number => Number::text, Number::unit_text;
    Time => |time: &Time| time.text(), |_| "";
    AmPm => |time: &AmPm| time.text(), |time: &AmPm| time.unit();
    Seconds => |seconds: &Seconds| seconds.text(), |_| "";
    Date => |date: &Date| date.text(), |_| "";
}

macro_rules! shown_as_number {
    ($($integer:ty),*) => {$(
        impl Widget for $integer {
            fn wish(&self, metrics: Metrics) -> Wish {
                Number::new(*self).wish(metrics)
            }

            fn draw_dots(&self, painter: &mut Painter, area: Area) {
                Number::new(*self).draw_dots(painter, area);
            }

            fn draw_cells(&self, painter: &mut Painter, area: Area) {
                Number::new(*self).draw_cells(painter, area);
            }
        }
    )*};
}

shown_as_number!(u8, u16, u32, usize, i8, i16, i32);

impl<const N: usize> Widget for Formatted<N> {
    fn wish(&self, metrics: Metrics) -> Wish {
        str::wish(self, metrics)
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        str::draw_dots(self, painter, area);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        str::draw_cells(self, painter, area);
    }
}
