//! Menus, and the rows that lead to a submenu or a screen.

use crate::engine::path::LevelKind;
use crate::frame::area::{Align, Area};
use crate::input::event::Event;
use crate::inspect::{Refusal, RowKind};
use crate::paint::{Icon, Metrics, Painter, Part, Widget, Wish};
use crate::ui::{Outer, Ui};

impl Ui<'_> {
    /// A menu of the rows that `body` adds. Inside another menu it is a row that opens a submenu.
    ///
    /// It takes the spare room of its screen, and shows the title where that leaves two rows or
    /// more. A screen has one menu. Each level keeps its focus and scroll while a submenu is open.
    ///
    /// ```
    /// let (mut fan, mut hour) = (true, 7_u8);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.toggle("Fan", &mut fan);
    ///     ui.menu("Clock", |ui| {
    ///         ui.number("Hour", &mut hour, 0..=23);
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x3 cells:
    /// // │----- Oven -----│
    /// // │>Fan          On│
    /// // │ Clock         →│
    /// // 64x20 dots:
    /// // │██▀▀▀▀▀████████████████████████████████████████████▀▀▀██████████│
    /// // │██ ██████▀▀▀██▀█▀▀████████████████████████████████ ███ █▀█▀▀████│
    /// // │██ ▄▄▄███▀▀▀ █ ▄██ ███████████████████████████████ ███ █ ▄██ ███│
    /// // │██ █████▄▀▀▀ █ ███ ███████████████████████████████▄▀▀▀▄█ ███ ███│
    /// // │████████████████████████████████████████████████████████████████│
    /// // │   ▄▄▄   ▄▄               ▄                                     │
    /// // │  █   ▀   █    ▄▄▄   ▄▄▄  █   ▄                          ▀▄     │
    /// // │  █       █   █   █ █   ▀ █▄▄▀                            ▄▀    │
    /// // │  ▀▄▄▄▀  ▄█▄  ▀▄▄▄▀ ▀▄▄▄▀ █  ▀▄                          ▀      │
    /// // │                                                                │
    /// // 16x3 cells, after Down, Enter:
    /// // │---- Clock -----│
    /// // │>Hour          7│
    /// // │ Back          ←│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn menu(&mut self, title: &str, body: impl FnOnce(&mut Ui)) {
        if let Some(outer) = self.here().begin_menu(title) {
            body(self);
            self.end_menu(outer);
        }
    }

    /// A row that opens a submenu, and shows a widget at its right, such as what is chosen inside.
    ///
    /// ```
    /// let mut speed = 3_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.menu_with("Fan", speed, |ui| {
    ///         ui.number("Speed", &mut speed, 0..=5);
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Fan           3→│
    /// // 16x2 cells, after Enter:
    /// // │>Speed         3│
    /// // │ Back          ←│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn menu_with(&mut self, title: &str, value: impl Widget, body: impl FnOnce(&mut Ui)) {
        if let Some(outer) = self.here().begin_menu_as(title, &Opening(&value)) {
            body(self);
            self.end_menu(outer);
        }
    }

    /// A row that opens a screen over the whole glass. Back leaves it, and so does Enter if the
    /// screen has no menu.
    ///
    /// ```
    /// use monoui::widgets::BigNumber;
    ///
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.screen("Probe", |ui| ui.add(BigNumber::new(68)));
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Probe          →│
    /// // 16x2 cells, after Enter:
    /// // │    █⊐⊐ █⊐█     │
    /// // │    █▂█ █▂█     │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn screen(&mut self, label: &str, mut body: impl FnMut(&mut Ui)) {
        if self.here().opening_row(label, LevelKind::Screen, &Icon::OPEN) {
            self.enter_screen(&mut body);
        }
    }

    #[inline(never)]
    fn begin_menu(&mut self, title: &str) -> Option<Outer> {
        self.begin_menu_as(title, &Icon::OPEN)
    }

    #[inline(always)]
    fn begin_menu_as(&mut self, title: &str, value: &dyn Part) -> Option<Outer> {
        let look = self.title_look();
        self.is_menu_open(title, value).then(|| self.begin_rows(title, look))
    }

    /// In a menu it is the row that opens the next, and otherwise it is the screen's own.
    #[inline(always)]
    pub(super) fn is_menu_open(&mut self, title: &str, value: &dyn Part) -> bool {
        match self.is_in_menu() {
            true => self.opening_row(title, LevelKind::Submenu, value),
            false => self.claim_screen(),
        }
    }

    /// A row that leads one level down. Returns whether it is open.
    fn opening_row(&mut self, label: &str, kind: LevelKind, value: &dyn Part) -> bool {
        let row = self.begin_row(label, RowKind::Submenu);
        if self.is_open(row, kind, label) {
            return true;
        }
        if self.is_at_depth_limit() {
            self.refuse(row, label, Refusal::TooDeep);
            return false;
        }
        // Among pages, Right turns the page.
        let right = if self.is_among_pages() { Event::Enter } else { Event::Right };
        let opens = |event| event == Event::Enter || event == right;
        if row.is_routed() || self.has_keys_at(row) && self.take_command(opens).is_some() {
            self.open_level(kind, label);
        }
        self.draw_row(row, label, value);
        false
    }
}

/// A value before the arrow of a submenu.
#[derive(Hash)]
struct Opening<W>(W);

impl<W: Widget> Widget for Opening<W> {
    fn wish(&self, metrics: Metrics) -> Wish {
        let width = self.0.wish(metrics).width() + Icon::OPEN.wish(metrics).width();
        Wish::new(width + metrics.pick(2, 0), metrics.line_height())
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let metrics = painter.metrics();
        painter.draw(area.cut_right(Icon::OPEN.wish(metrics).width()), Icon::OPEN);
        area.cut_right(metrics.pick(2, 0));
        let height = self.0.wish(metrics).height();
        painter.draw(area.aligned(area.width(), height, Align::Left), &self.0);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_dots(painter, area);
    }
}
