//! A list whose rows have columns, under headings that stay in view.

use crate::frame::area::{Align, Area};
use crate::inspect::{Note, RowKind};
use crate::paint::{Icon, Metrics, Painter, Part, Widget};
use crate::ui::Ui;
use crate::value::arithmetic::scale;

/// One column of a [`table`](Ui::table).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Column<'a> {
    heading: &'a str,
    cells: u8,
    align: Align,
    grows: bool,
    is_optional: bool,
}

impl<'a> Column<'a> {
    /// A column of so many characters, with its contents at the left.
    pub const fn new(heading: &'a str, cells: u8) -> Self {
        Self { heading, cells, align: Align::Left, grows: false, is_optional: false }
    }

    /// Where its heading and contents sit.
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// It also takes spare width.
    pub const fn wide(self) -> Self {
        Self { grows: true, ..self }
    }

    /// It is left out where the module is too narrow for all, the last such column first.
    pub const fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    /// Its least width, with the gap after it.
    fn width(&self, metrics: Metrics) -> i32 {
        i32::from(self.cells) * metrics.cell_width() + gap(metrics)
    }
}

fn gap(metrics: Metrics) -> i32 {
    metrics.cell_width()
}

/// One row of a [`table`](Ui::table), which takes a widget for each column in turn.
#[derive(Debug)]
pub struct TableRow<'t, 'p> {
    painter: &'t mut Painter<'p>,
    /// The columns that are still to come, and the area that is left for them.
    columns: &'t [Column<'t>],
    area: Area,
    /// The width that is left for optional columns, and after them for those that grow.
    spare: i32,
}

impl<'t, 'p> TableRow<'t, 'p> {
    fn new(painter: &'t mut Painter<'p>, columns: &'t [Column<'t>], area: Area) -> Self {
        let metrics = painter.metrics();
        let needed = columns.iter().filter(|column| !column.is_optional);
        let spare = needed.fold(area.width() + gap(metrics), |spare, it| spare - it.width(metrics));
        Self { painter, columns, area, spare }
    }

    /// Fills the next column. After the last, it does nothing.
    pub fn add(&mut self, widget: impl Widget) -> &mut Self {
        self.add_part(&widget);
        self
    }

    fn add_part(&mut self, part: &dyn Part) {
        let metrics = self.painter.metrics();
        let Some((align, place)) = self.next_place(metrics) else { return };
        let wish = part.measure(metrics);
        let width = if wish.extents().0.grows() { place.width() } else { wish.width() };
        self.painter.show(place.aligned(width, wish.height(), align), part);
    }

    /// `None` for a column that is left out.
    fn next_place(&mut self, metrics: Metrics) -> Option<(Align, Area)> {
        let (column, later) = self.columns.split_first()?;
        self.columns = later;
        let mut width = column.width(metrics);
        if column.is_optional {
            self.spare = Some(self.spare - width).filter(|&spare| spare >= 0)?;
        }
        if column.grows {
            let (mut spare, mut growing) = (self.spare, 1);
            for other in later {
                let cost = if other.is_optional { other.width(metrics) } else { 0 };
                if cost <= spare.max(0) {
                    (spare, growing) = (spare - cost, growing + u32::from(other.grows));
                }
            }
            let share = scale(spare, 1, growing);
            (width, self.spare) = (width + share, self.spare - share);
        }
        let place = self.area.cut_left(width - gap(metrics));
        self.area.cut_left(gap(metrics));
        if place.is_empty() && column.cells > 0 {
            self.painter.note(Note::Shed { is_essential: true });
        }
        Some((column.align, place))
    }
}

impl Ui<'_> {
    /// A [`menu`](Self::menu) of `count` rows with aligned columns, whose headings stand in place
    /// of its title. It returns the index of the row that was just chosen.
    ///
    /// `row` is asked only for the rows in view. As in a [`list`](Self::list), the focus keeps to
    /// the index.
    ///
    /// ```
    /// use monoui::{Align, Column, Number};
    ///
    /// const COLUMNS: [Column; 2] =
    ///     [Column::new("Fault", 8).wide(), Column::new("Volts", 5).align(Align::Right)];
    /// let (log, mut chosen) = ([("Overload", 48), ("Too hot", 121)], None);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// chosen = chosen.or(ui.table("Faults", &COLUMNS, log.len(), |row, index| {
    ///     let (name, volts) = log[index];
    ///     row.add(name).add(Number::new(volts).decimals(1));
    /// }));
    /// # }, "
    ///
    /// // 16x3 cells:
    /// // │ Fault     Volts│
    /// // │>Overload    4.8│
    /// // │ Too hot    12.1│
    /// // 90x34 dots:
    /// // │  ▄▄▄▄▄              ▄▄    ▄                              ▄   ▄        ▄▄    ▄            │
    /// // │  █      ▄▄▄  ▄   ▄   █   ▄█▄▄                            █   █  ▄▄▄    █   ▄█▄▄   ▄▄▄    │
    /// // │  █▀▀▀   ▄▄▄█ █   █   █    █                               █ █  █   █   █    █    ▀▄▄▄    │
    /// // │  █     ▀▄▄▄█ ▀▄▄▀█  ▄█▄   ▀▄▄▀                            ▀▄▀  ▀▄▄▄▀  ▄█▄   ▀▄▄▀ ▄▄▄▄▀   │
    /// // │                                                                                          │
    /// // │▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀│
    /// // │▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄│
    /// // │██▀▄▄▄▀████████████████████▄ ███████████████████ ███████████████████████▀ ████████▀▄▄▄▀███│
    /// // │██ ███ █ ███ █▀▄▄▄▀█ ▀▄▄▀███ ███▀▄▄▄▀██▄▄▄▀█▀▄▄▀ █████████████████████▀▄█ ████████▄▀▀▀▄███│
    /// // │██ ███ ██ █ ██ ▄▄▄▄█ ███████ ███ ███ █▀▄▄▄ █ ██▀ █████████████████████▄▄▄ ▄██▀▀███ ███ ███│
    /// // │███▄▄▄████▄████▄▄▄██▄██████▄▄▄███▄▄▄███▄▄▄▄██▄▄█▄████████████████████████▄███▄▄████▄▄▄████│
    /// // │▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀│
    /// // │  ▀▀█▀▀                   █            █                         ▄█   ▄▀▀▀▄        ▄█     │
    /// // │    █   ▄▀▀▀▄ ▄▀▀▀▄       █▄▀▀▄ ▄▀▀▀▄ ▀█▀▀                      ▀ █     ▄▄▀       ▀ █     │
    /// // │    █   █   █ █   █       █   █ █   █  █  ▄                       █   ▄▀     ▄▄     █     │
    /// // │    ▀    ▀▀▀   ▀▀▀        ▀   ▀  ▀▀▀    ▀▀                      ▀▀▀▀▀ ▀▀▀▀▀  ▀▀   ▀▀▀▀▀   │
    /// // │                                                                                          │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn table(
        &mut self,
        title: &str,
        columns: &[Column],
        count: usize,
        mut row: impl FnMut(&mut TableRow, usize),
    ) -> Option<usize> {
        self.here().table_rows(title, columns, count, &mut row)
    }

    fn table_rows(
        &mut self,
        title: &str,
        columns: &[Column],
        count: usize,
        fill: &mut dyn FnMut(&mut TableRow, usize),
    ) -> Option<usize> {
        if !self.is_menu_open(title, &Icon::OPEN) {
            return None;
        }
        let (outer, headings) = self.begin_rows_under_headings(title);
        if let Some(area) = headings {
            let mut row = TableRow::new(self.painter(), columns, area);
            columns.iter().for_each(|column| row.add_part(&column.heading));
        }
        let mut chosen = None;
        self.list(count, |ui, index| {
            let row = ui.here().begin_row("", RowKind::Action);
            chosen = ui.is_chosen(row).then_some(index).or(chosen);
            if let Some(area) = ui.content_of(row) {
                fill(&mut TableRow::new(ui.painter(), columns, area), index);
            }
            ui.draw_label(row, "");
        });
        self.end_menu(outer);
        chosen
    }
}
