//! Rows and columns. Each runs its body once to measure the parts, and once more to place them.

mod bars;
mod flow;
mod length;
mod pages;

pub(crate) use flow::Flow;
pub use length::Length;

use self::flow::Axis;
use crate::frame::area::Area;
use crate::in_use;
use crate::inspect::Note;
use crate::paint::{Extent, Metrics, Painter, Part, Widget, Wish};
use crate::ui::{Next, Scope, Ui};

/// How a row or a column is spaced and framed, for [`Ui::layout`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Layout {
    axis: Axis,
    gap: Length,
    padding: Length,
    is_framed: bool,
}

impl Layout {
    /// Parts from left to right, one cell apart.
    pub const ROW: Self = Self { axis: Axis::Row, gap: Length::Cells(1), ..Self::COLUMN };
    /// Parts from top to bottom, with nothing between.
    pub const COLUMN: Self = Self {
        axis: Axis::Column,
        gap: Length::Dots(0),
        padding: Length::Dots(0),
        is_framed: false,
    };

    /// The room between parts, in [`Length::Cells`] or [`Length::Dots`].
    pub const fn gap(self, gap: Length) -> Self {
        Self { gap, ..self }
    }

    /// The room around the parts, in [`Length::Cells`] or [`Length::Dots`].
    pub const fn padding(self, padding: Length) -> Self {
        Self { padding, ..self }
    }

    /// Draws a line around it. A character module draws only the two sides.
    pub const fn framed(self) -> Self {
        Self { is_framed: true, ..self }
    }

    /// The columns at each side, and the rows at top and bottom, that hold no part.
    fn margins(self, metrics: Metrics) -> (i32, i32) {
        let (sides, ends) = if self.is_framed { metrics.pick((2, 2), (1, 0)) } else { (0, 0) };
        let padding = |axis| self.padding.fixed(axis, metrics).unwrap_or(0);
        (sides + padding(Axis::Row), ends + padding(Axis::Column))
    }
}

#[derive(Hash)]
struct Border;

impl Widget for Border {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.outline(area);
    }

    fn draw_cells(&self, painter: &mut Painter, mut area: Area) {
        // Brackets are in every ROM, and the bar is not.
        painter.put_all(area.cut_left(1), '[');
        painter.put_all(area.cut_right(1), ']');
    }
}

impl Ui<'_> {
    /// Lays out the parts of `body` from left to right. In a menu it is one read-only row.
    ///
    /// ```
    /// use monoui::widgets::Bar;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     ui.label("Min");
    ///     ui.add(Bar::new(5, 0..=10));
    ///     ui.label("Max");
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Min ████.... Max│
    /// // 72x10 dots:
    /// // │▄   ▄   ▄               ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄      ▄   ▄             │
    /// // │█▄ ▄█  ▄▄   ▄ ▄▄        █ ▄▄▄▄▄▄▄▄▄▄           █      █▄ ▄█  ▄▄▄  ▄   ▄ │
    /// // │█ ▀ █   █   █▀  █       █ ██████████           █      █ ▀ █  ▄▄▄█  ▀▄▀  │
    /// // │█   █  ▄█▄  █   █       █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█      █   █ ▀▄▄▄█ ▄▀ ▀▄ │
    /// // │                                                                        │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn row(&mut self, body: impl FnMut(&mut Ui)) {
        self.layout(Layout::ROW, body);
    }

    /// Lays out the parts of `body` from top to bottom.
    ///
    /// ```
    /// use monoui::widgets::BigNumber;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.row(|ui| {
    ///     ui.add(BigNumber::new(42));
    ///     ui.column(|ui| {
    ///         ui.label("Flow");
    ///         ui.label("l/min");
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │ █▂█ ⊐⊐█   Flow │
    /// // │   █ █▂▂   l/min│
    /// // 64x20 dots:
    /// // │   ▄▄      ▄▄  ▄▄▄▄▄▄▄▄▄          ▄▄▄▄▄  ▄▄                     │
    /// // │   ██      ██  ▀▀▀▀▀▀▀▀██         █       █    ▄▄▄  ▄   ▄       │
    /// // │   ██      ██          ██         █▀▀▀    █   █   █ █ ▄ █       │
    /// // │   ██      ██          ██         █      ▄█▄  ▀▄▄▄▀ ▀▄▀▄▀       │
    /// // │   ██▄▄▄▄▄▄██  ▄▄▄▄▄▄▄▄██                                       │
    /// // │   ▀▀▀▀▀▀▀▀██  ██▀▀▀▀▀▀▀▀          ▄▄       ▄         ▄         │
    /// // │           ██  ██                   █      ▄▀ ▄▄ ▄   ▄▄   ▄ ▄▄  │
    /// // │           ██  ██                   █    ▄▀   █ █ █   █   █▀  █ │
    /// // │           ██  ██▄▄▄▄▄▄▄▄          ▄█▄  █     █ ▀ █  ▄█▄  █   █ │
    /// // │           ▀▀   ▀▀▀▀▀▀▀▀▀                                       │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn column(&mut self, body: impl FnMut(&mut Ui)) {
        self.layout(Layout::COLUMN, body);
    }

    /// A row or a column with other gaps, with padding or with a frame.
    ///
    /// ```
    /// use monoui::{Layout, Length};
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.layout(Layout::ROW.gap(Length::Cells(2)).framed(), |ui| {
    ///     ui.label("Fan");
    ///     ui.label("On");
    /// });
    /// # }, "
    ///
    /// // 12x1 cells:
    /// // │[Fan  On   ]│
    /// // 52x14 dots:
    /// // │█▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█│
    /// // │█ ▄▄▄▄▄                          ▄▄▄               █│
    /// // │█ █      ▄▄▄  ▄ ▄▄              █   █ ▄ ▄▄         █│
    /// // │█ █▀▀▀   ▄▄▄█ █▀  █             █   █ █▀  █        █│
    /// // │█ █     ▀▄▄▄█ █   █             ▀▄▄▄▀ █   █        █│
    /// // │█                                                  █│
    /// // │█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn layout(&mut self, layout: Layout, mut body: impl FnMut(&mut Ui)) {
        self.here().container(layout, &mut body);
    }

    /// Adds any widget. In a menu it is a read-only row.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.add("Ready");
    /// ui.add(180);
    /// # }, "
    ///
    /// // 8x2 cells:
    /// // │Ready   │
    /// // │180     │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn add(&mut self, widget: impl Widget) {
        self.here().add_part(&widget);
    }

    pub(crate) fn add_part(&mut self, part: &dyn Part) {
        in_use::LAYOUT.set();
        if self.scope != Scope::Screen {
            return self.row_of_parts(&mut |ui| ui.add_part(part));
        }
        let outer = self.apply_face();
        if self.is_drawing()
            && let Some(area) = self.place(part.measure(self.metrics()))
        {
            self.painter.show(area, part);
        }
        self.next.clear();
        self.painter.set_metrics(outer);
    }

    pub(crate) fn container(&mut self, layout: Layout, body: &mut dyn FnMut(&mut Ui)) {
        in_use::LAYOUT.set();
        if self.scope != Scope::Screen {
            return self.row_of_parts(&mut |ui| ui.container(layout, body));
        }
        let outer = self.apply_face();
        let next = core::mem::replace(&mut self.next, Next::none());
        if self.is_drawing() {
            let (sides, ends) = layout.margins(self.metrics());
            let measured = self.run_flow(self.flow_for(layout, None), body);
            let (width, height) = measured.wish().extents();
            let grown = |extent: Extent, by| Extent::new(extent.length() + 2 * by, extent.grows());
            let wish = Wish::from_extents(grown(width, sides), grown(height, ends));
            self.next = next;
            self.next.stretches = true;
            if let Some(area) = self.place(wish) {
                if layout.is_framed {
                    self.painter.show(area, &Border);
                }
                self.arrange(layout, area.shrunk(sides, ends), Some(measured), body);
            }
        } else {
            body(self);
        }
        self.next.clear();
        self.painter.set_metrics(outer);
    }

    /// Runs the body of a screen over the whole glass.
    pub(crate) fn run_screen(&mut self, body: &mut dyn FnMut(&mut Ui)) {
        self.run_in(self.glass, body);
    }

    pub(crate) fn run_in(&mut self, area: Area, body: &mut dyn FnMut(&mut Ui)) {
        if in_use::LAYOUT.is_set() && self.is_drawing() {
            self.arrange(Layout::COLUMN, area, None, body);
        } else {
            if !in_use::LAYOUT.is_set() {
                self.scan.window.area = area;
            }
            body(self);
        }
    }

    /// The area of the next part, or `None` if it is only being measured or has no room.
    #[inline(always)]
    pub(crate) fn place(&mut self, wish: Wish) -> Option<Area> {
        let area = if in_use::LAYOUT.is_set()
            && let Some(flow) = &mut self.flow
        {
            let area = flow.take(wish, &self.next, self.painter.metrics());
            if area.is_none() && !flow.is_measuring() {
                self.painter.note(Note::Shed { is_essential: self.next.priority.is_none() });
            }
            area
        } else {
            // Only a menu gets here, or a row that should have been in one.
            let (_, height) = wish.extents();
            Some(self.scan.window.area.cut_top(if height.grows() {
                i32::MAX
            } else {
                height.length()
            }))
        };
        self.next.clear();
        area
    }

    pub(crate) fn is_in_row(&self) -> bool {
        self.scope == Scope::Screen && self.flow.as_ref().is_some_and(|flow| flow.axis == Axis::Row)
    }

    pub(crate) fn is_measuring(&self) -> bool {
        in_use::LAYOUT.is_set() && self.flow.as_ref().is_some_and(Flow::is_measuring)
    }

    /// Switches to the font that the next part asked for, and returns the metrics before.
    pub(crate) fn apply_face(&mut self) -> Metrics {
        let outer = self.metrics();
        self.painter.metrics.face = self.next.face.unwrap_or(outer.face);
        outer
    }

    #[inline(never)]
    fn arrange(
        &mut self,
        layout: Layout,
        area: Area,
        measured: Option<Flow>,
        body: &mut dyn FnMut(&mut Ui),
    ) {
        if self.painter.clip().intersection(&area).is_empty() && !self.painter.takes_notes() {
            return;
        }
        let measured = match measured {
            Some(measured) if measured.holds_for(area) => measured,
            _ => self.run_flow(self.flow_for(layout, Some(area)), body),
        };
        let mut plan = measured.planned(area);
        // What is shed leaves room that only another look at the parts can tell.
        let kept = if measured.fits(area) { measured } else { self.run_flow(plan, body) };
        plan.start_placing(&kept);
        self.run_flow(plan, body);
    }

    fn flow_for(&self, layout: Layout, area: Option<Area>) -> Flow {
        let gap = layout.gap.fixed(layout.axis, self.metrics()).unwrap_or(0);
        Flow::measuring(layout.axis, gap, area)
    }

    fn run_flow(&mut self, flow: Flow, body: &mut dyn FnMut(&mut Ui)) -> Flow {
        let outer = self.flow.replace(flow);
        body(self);
        self.next.clear();
        core::mem::replace(&mut self.flow, outer).unwrap_or(flow)
    }
}
