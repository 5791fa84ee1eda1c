use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap, Priority};
use crate::layout::Length;
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;

impl Ui<'_> {
    /// Empty room. It takes what is spare in its row or column, or its [`size`](Self::size).
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     ui.label("Bake");
    ///     ui.space();
    ///     ui.label("Fan");
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Bake         Fan│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn space(&mut self) {
        self.request().size.get_or_insert(Length::Fill(1));
        self.add(Space);
    }

    /// A line across its row or column, between the parts before and after it.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.label("Zones");
    /// ui.rule();
    /// ui.row(|ui| {
    ///     ui.label("Top");
    ///     ui.rule();
    ///     ui.label("Base");
    /// });
    /// # }, "
    ///
    /// // 12x3 cells:
    /// // │Zones       │
    /// // │------------│
    /// // │Top | Base  │
    /// // 64x24 dots:
    /// // │▄▄▄▄▄                                                           │
    /// // │   ▄▀  ▄▄▄  ▄ ▄▄   ▄▄▄   ▄▄▄                                    │
    /// // │ ▄▀   █   █ █▀  █ █▄▄▄█ ▀▄▄▄                                    │
    /// // │█▄▄▄▄ ▀▄▄▄▀ █   █ ▀▄▄▄  ▄▄▄▄▀                                   │
    /// // │                                                                │
    /// // │▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
    /// // │                        ▄                                       │
    /// // │▀▀█▀▀                   █      ▀█▀▀▄                            │
    /// // │  █   ▄▀▀▀▄ █▄▀▀▄       █       █▄▄▀  ▀▀▀▄ ▄▀▀▀  ▄▀▀▀▄          │
    /// // │  █   █   █ █▄  █       █       █  █ ▄▀▀▀█  ▀▀▀▄ █▀▀▀▀          │
    /// // │  ▀    ▀▀▀  █ ▀▀        █      ▀▀▀▀   ▀▀▀▀ ▀▀▀▀   ▀▀▀           │
    /// // │            ▀           ▀                                       │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn rule(&mut self) {
        self.request().stretches = true;
        let is_upright = self.is_in_row();
        self.add(Rule { is_upright });
    }
}

/// Not every ROM has `|`. Its priority is low, since a letter needs a CGRAM slot more.
const UPRIGHT: Cell = Cell::symbol('|', CellBitmap::from_columns([0, 0, 0xFF, 0, 0]), b':')
    .with_priority(Priority::Low);

#[derive(Hash)]
struct Space;

impl Widget for Space {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::new(0, 0)
    }

    fn draw_dots(&self, _painter: &mut Painter, _area: Area) {}

    fn draw_cells(&self, _painter: &mut Painter, _area: Area) {}
}

#[derive(Hash)]
struct Rule {
    is_upright: bool,
}

impl Widget for Rule {
    fn wish(&self, metrics: Metrics) -> Wish {
        if self.is_upright { Wish::new(1, 0) } else { Wish::new(0, metrics.pick(3, 1)) }
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        match self.is_upright {
            true => painter.fill(area.aligned(1, area.height(), Align::Center), Ink::Set),
            false => painter.rule(area),
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        match self.is_upright {
            true => painter.put_all(area, UPRIGHT),
            false => painter.rule(area),
        }
    }
}
