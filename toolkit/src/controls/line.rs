//! Several controls side by side.

use crate::frame::area::{Align, Area};
use crate::layout::{Layout, Length};
use crate::paint::{FocusStyle, Metrics, Painter, Widget, Wish};
use crate::ui::{Screen, Ui};

/// Each control has room for its marker, which is gap enough.
const SIDE_BY_SIDE: Layout = Layout::ROW.gap(Length::Dots(1));

impl Ui<'_> {
    /// A line with a label, or `""` for none, and the controls and widgets that `body` adds. It
    /// works in a menu, as a list's row and outside a menu. The focus takes the controls in turn.
    ///
    /// A [`key`](Self::key) or [`enabled`](Self::enabled) before it holds for all of them.
    ///
    /// ```
    /// use monoui::{Align, Length};
    ///
    /// let mut zones = [("Top", true, 180_u8), ("Base", false, 90)];
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Zones", |ui| {
    ///     for (name, is_on, heat) in &mut zones {
    ///         ui.line(name, |ui| {
    ///             ui.unlabelled().toggle("Heater", is_on);
    ///             ui.size(Length::Cells(4)).align(Align::Right);
    ///             ui.unlabelled().number("Heat", heat, 50..=250);
    ///         });
    ///     }
    /// });
    /// # }, "
    ///
    /// // 16x2 cells, after Down:
    /// // │ Top      On>180│
    /// // │ Base    Off  90│
    /// // 16x2 cells, after Down, Enter:
    /// // │ Top      On 180│
    /// // │ Base    >On  90│
    /// // 96x20 dots:
    /// // │  ▄▄▄▄▄                                                   ▄▄▄                 ▄    ▄▄▄    ▄     │
    /// // │    █    ▄▄▄  ▄ ▄▄                                       █   █ ▄ ▄▄         ▄▀█   █   █ ▄▀ ▀▄   │
    /// // │    █   █   █ █▀  █                                      █   █ █▀  █          █   ▄▀▀▀▄ █   █   │
    /// // │    █   ▀▄▄▄▀ █▀▄▄▀                                      ▀▄▄▄▀ █   █        ▄▄█▄▄ ▀▄▄▄▀  ▀▄▀    │
    /// // │              █                                                                                 │
    /// // │  ▄▄▄▄                                                 ███▀▀▀██████████            ▄▄▄    ▄     │
    /// // │   █  █  ▄▄▄   ▄▄▄   ▄▄▄                               ██ ███ █▀█▀▀████           █  ▄█ ▄▀ ▀▄   │
    /// // │   █▀▀▄  ▄▄▄█ ▀▄▄▄  █▄▄▄█                              ██ ███ █ ▄██ ███            ▀▀ █ █   █   │
    /// // │  ▄█▄▄▀ ▀▄▄▄█ ▄▄▄▄▀ ▀▄▄▄                               ██▄▀▀▀▄█ ███ ███            ▄▄▀   ▀▄▀    │
    /// // │                                                       ████████████████                         │
    /// # ");
    /// ```
    pub fn line(&mut self, label: &str, mut body: impl FnMut(&mut Ui)) {
        self.labelled_line(label, &mut body);
    }

    fn labelled_line(&mut self, label: &str, body: Screen) {
        let parts = &mut |ui: &mut Ui| {
            if !label.is_empty() {
                ui.add_part(&LineLabel(label));
            }
            body.run(ui);
        };
        self.line_of_controls(&SIDE_BY_SIDE, parts);
    }
}

/// Stands where the label of a row does, and takes the room that the controls leave.
#[derive(Hash)]
struct LineLabel<'a>(&'a str);

fn indent(metrics: Metrics) -> i32 {
    let has_marker = metrics.focus_style() == FocusStyle::Pointer;
    metrics.pick(2, 0) + if has_marker { metrics.cell_width() } else { 0 }
}

impl Widget for LineLabel<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(indent(metrics), metrics.line_height()).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        area.cut_left(indent(painter.metrics()));
        painter.text(area, self.0, Align::Left);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
