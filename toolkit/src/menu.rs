//! Menus: which row has the focus, which rows are in view, and how a row looks.

mod focus;
mod line;
mod list;
mod row;
mod rows;
mod scrollbar;
mod window;

pub(crate) use focus::Scan;
pub use list::MAX_LIST;
pub(crate) use row::Row;
pub(crate) use scrollbar::{Scrollbar, Thumb};
pub(crate) use window::Window;

use self::line::Value;
use crate::frame::area::{Align, Area};
use crate::in_use;
use crate::input::event::Event;
use crate::inspect::{Note, Refusal, RowKind};
use crate::paint::{Icon, Metrics, Painter, Part, Widget, Wish};
use crate::panel::{Door, Level, Opener, Seek};
use crate::ui::{Scope, Ui};
use crate::value::Word;

/// Where to go on when a menu's body ends.
#[derive(Clone, Copy)]
pub(crate) struct Outer {
    scope: Scope,
    depth: u8,
}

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
        in_use::SCREENS.set();
        if self.here().opening_row(label, Door::ScreenRow, &Icon::OPEN) {
            self.enter_screen(&mut body);
            self.resume_scan();
        }
    }

    #[inline(never)]
    fn begin_menu(&mut self, title: &str) -> Option<Outer> {
        self.begin_menu_as(title, &Icon::OPEN)
    }

    #[inline(always)]
    fn begin_menu_as(&mut self, title: &str, value: &dyn Part) -> Option<Outer> {
        let is_open = match self.scope {
            Scope::Screen => self.claim_focus(),
            _ => self.opening_row(title, Door::Submenu, value),
        };
        is_open.then(|| self.begin_rows(title))
    }

    /// Takes the area and the focus of this screen, and returns whether to go on.
    pub(crate) fn claim_focus(&mut self) -> bool {
        if self.is_innermost() && self.is_next_on_route() {
            self.advance_route();
        }
        let mut area = None;
        if self.is_drawing() {
            area = self.place(Wish::new(0, Window::row_height(self.metrics())).wide().tall());
        }
        self.next.clear();
        if self.is_measuring() || self.has_descended() {
            return false;
        }
        if core::mem::replace(&mut self.scan.is_claimed, true) {
            self.painter.note(Note::Refusal(Refusal::SecondMenu));
            return false;
        }
        self.scan.window.area = area.unwrap_or_default();
        true
    }

    pub(crate) fn begin_rows(&mut self, title: &str) -> Outer {
        let outer = Outer { scope: self.scope, depth: self.depth };
        if in_use::NESTING.is_set() && self.scope != Scope::Screen {
            self.enter_level();
        }
        self.scope = Scope::Menu;
        self.scan.start_rows(self.level().site);
        if !self.is_innermost() {
            return outer;
        }
        let Level { index, line, .. } = self.state.level;
        if self.painter.is_blind() {
            match self.state.seek {
                _ if in_use::ROUTES.is_set() && !self.state.route.is_empty() => {
                    self.scan.want(0, u32::MAX)
                }
                Seek::Nowhere => self.scan.want(0, u32::MAX),
                _ => self.scan.want(index, 1),
            }
        } else if self.is_visible() {
            self.painter.note(Note::Title(title));
            // An editor that covers its menu opens the window itself.
            if !(self.state.is_editing && self.state.edit.draft.covers_menu) {
                self.state.level.line = self.open_window(title, self.state.count, index, line);
            }
            if self.painter.takes_notes() {
                self.scan.want(0, u32::MAX);
            }
        }
        outer
    }

    #[inline(never)]
    pub(crate) fn end_menu(&mut self, outer: Outer) {
        if self.is_innermost() {
            if in_use::NESTING.is_set() && self.depth > 0 && self.state.has_back_rows {
                self.back_row();
            }
            if self.painter.is_blind() {
                self.conclude_scan();
            }
        } else if self.has_descended() && self.painter.is_blind() {
            self.conclude_parent_scan();
        }
        (self.scope, self.depth) = (outer.scope, outer.depth);
        if in_use::NESTING.is_set() && self.scope != Scope::Screen {
            self.resume_scan();
        }
    }

    fn back_row(&mut self) {
        self.next.clear();
        // Alone in its menu it is another row, so that the rows that come get the focus.
        self.next.site = u32::from(self.scan.is_before_first_row());
        let label = self.word(Word::Back);
        let row = self.begin_row(label, RowKind::Back);
        if self.is_chosen(row) {
            self.back();
        }
        self.draw_row(row, label, &Icon::LEAVE);
    }

    /// A row that leads one level down. Returns whether it is open.
    fn opening_row(&mut self, label: &str, door: Door, value: &dyn Part) -> bool {
        let opener = Opener::new(door, self.site());
        let row = self.begin_row(label, RowKind::Submenu);
        let is_open = self.is_open(row, opener);
        if self.is_at_depth_limit() && !is_open {
            self.refuse(row, label, Refusal::TooDeep);
            return false;
        }
        // Among pages, Right turns the page.
        let right = if self.scan.is_in_pages { Event::Enter } else { Event::Right };
        let opens = |event| event == Event::Enter || event == right;
        if row.is_routed() || row.is_focused() && self.take_event(opens).is_some() {
            self.request_open(opener);
        }
        self.draw_row(row, label, value);
        is_open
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
