//! The lines at the top and the bottom of a screen.

use crate::frame::Priority;
use crate::frame::area::{Align, Area};
use crate::input::event::Event;
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};
use crate::ui::Ui;
use crate::value::arithmetic::scale;

impl Ui<'_> {
    /// A title with any widget at its right, such as a clock, or `""` for none.
    ///
    /// Its [`priority`](Self::priority) is high unless you give another.
    ///
    /// ```
    /// let time = monoui::Time::new(7, 30, 0).unwrap();
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.header("Pump", time);
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Pump       07:30│
    /// // 64x14 dots:
    /// // │▄▄▄▄                                ▄   ▄▄▄▄▄       ▄▄▄▄▄   ▄   │
    /// // │█   █ ▄   ▄ ▄▄ ▄  ▄ ▄▄            ▄▀ ▀▄    ▄▀  ▄▄      ▄▀ ▄▀ ▀▄ │
    /// // │█▀▀▀  █   █ █ █ █ █▀  █           █   █   ▄▀   ▀▀     ▀▀▄ █   █ │
    /// // │█     ▀▄▄▀█ █ ▀ █ █▀▄▄▀            ▀▄▀   █     ██   ▀▄▄▄▀  ▀▄▀  │
    /// // │                  █                                             │
    /// // │▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀│
    /// // │                                                                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn header(&mut self, title: &str, right: impl Widget) {
        self.request().priority.get_or_insert(Priority::High);
        self.add(Header { title, right });
    }

    /// A [`row`](Self::row) in the small font at the bottom of the screen. Call it last, or just
    /// before [`soft_keys`](Self::soft_keys).
    ///
    /// Its [`priority`](Self::priority) is normal unless you give another.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.label("Ready");
    /// ui.status_bar(|ui| {
    ///     ui.label("Fan");
    ///     ui.space();
    ///     ui.label("Eco");
    /// });
    /// # }, "
    ///
    /// // 16x3 cells:
    /// // │Ready           │
    /// // │                │
    /// // │Fan          Eco│
    /// // 48x22 dots:
    /// // │▄▄▄▄                  ▄                         │
    /// // │█   █  ▄▄▄   ▄▄▄   ▄▄ █ ▄   ▄                   │
    /// // │█▀█▀  █▄▄▄█  ▄▄▄█ █  ▀█ █  ▄█                   │
    /// // │█  ▀▄ ▀▄▄▄  ▀▄▄▄█ ▀▄▄▀█  ▀▀ █                   │
    /// // │                        ▀▄▄▄▀                   │
    /// // │                                                │
    /// // │▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀│
    /// // │▄▄▄▄                             ▄▄▄▄           │
    /// // │█▄▄   ▄▄▄ ▄▄▄                    █▄▄    ▄▄  ▄▄  │
    /// // │█    █  █ █  █                   █     █   █  █ │
    /// // │▀     ▀▀▀ ▀  ▀                   ▀▀▀▀   ▀▀  ▀▀  │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn status_bar(&mut self, mut body: impl FnMut(&mut Ui)) {
        self.at_the_bottom(Priority::Normal).column(|ui| {
            ui.add(Divider);
            ui.row(&mut body);
        });
    }

    /// Labels for the keys under the glass, in equal shares of its width. `""` is an unused key.
    /// Ask [`pressed`](Self::pressed) for the keys themselves, or use
    /// [`function_keys`](Self::function_keys).
    ///
    /// Its [`priority`](Self::priority) is high unless you give another.
    ///
    /// ```
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.soft_keys(&["Stop", "", "Menu"]);
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Stop        Menu│
    /// // 78x10 dots:
    /// // │ ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄                            ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄ │
    /// // │ ██▀▄▄▀██ ███████████████                            ██ ▀▀ ██████████████████ │
    /// // │ ███▄▀██▄ ▄██▀▄▄▀█ ▄▄▀███                            ██ ▄▄ █▀▄ ▀█ ▄▄▀█ ██ ███ │
    /// // │ ██▄▀▀▄██▄▀▄█▄▀▀▄█ ▄▄████                            ██ ██ █▄ ▀██ ██ █▄▀▀ ███ │
    /// // │ █████████████████▄██████                            ████████████████████████ │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn soft_keys(&mut self, labels: &[&str]) {
        self.at_the_bottom(Priority::High).add(SoftKeys(labels));
    }

    /// [`soft_keys`](Self::soft_keys) for the keys from [`Event::F1`] on. It returns the one that
    /// was just pressed, also during an edit. A key with the label `""` is left for others.
    ///
    /// ```
    /// use monoui::Event;
    ///
    /// let mut heat = 180_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.number("Heat", &mut heat, 50..=250);
    /// let labels = if ui.is_editing() { ["Cancel", "OK"] } else { ["", ""] };
    /// match ui.function_keys(&labels) {
    ///     Some(Event::F1) => ui.cancel_edit(),
    ///     Some(Event::F2) => ui.confirm_edit(),
    ///     _ => {}
    /// }
    /// # }, "
    ///
    /// // 16x2 cells, after Enter, Up:
    /// // │ Heat       >181│
    /// // │Cancel        OK│
    /// // 16x2 cells, after F2:
    /// // │>Heat        181│
    /// // │                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    #[must_use = "the key is lost unless you use it"]
    pub fn function_keys(&mut self, labels: &[&str]) -> Option<Event> {
        let keys = Event::FUNCTION_KEYS.into_iter().zip(labels);
        let mut used = keys.filter(|(_, label)| !label.is_empty()).map(|(key, _)| key);
        let pressed = used.find(|&key| self.take_function_key(key));
        self.soft_keys(labels);
        pressed
    }

    fn at_the_bottom(&mut self, priority: Priority) -> &mut Self {
        self.request().priority.get_or_insert(priority);
        self.request().sinks = true;
        self.small()
    }
}

#[derive(Hash)]
struct Header<'a, W> {
    title: &'a str,
    right: W,
}

impl<W: Widget> Header<'_, W> {
    fn draw_line(&self, painter: &mut Painter, mut area: Area) {
        let metrics = painter.metrics();
        let (wish, title) = (self.right.wish(metrics), metrics.large().text_width(self.title));
        // The title matters more, and half a clock is of no use.
        if title + metrics.cell_width() + wish.width() <= area.width() {
            painter.draw(area.aligned(wish.width(), wish.height(), Align::Right), &self.right);
            area.cut_right(wish.width());
        }
        painter.set_metrics(metrics.large());
        painter.text(area, self.title, Align::Left);
    }
}

impl<W: Widget> Widget for Header<'_, W> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.large().line_height() + metrics.pick(3, 0)).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        let line = area.cut_top(painter.metrics().large().line_height());
        painter.rule(area.cut_top(1));
        self.draw_line(painter, line);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_line(painter, area);
    }
}

/// A line on a graphic module. A character module has no row to spare for it.
#[derive(Hash)]
struct Divider;

impl Widget for Divider {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.pick(3, 0)).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.rule(area);
    }

    fn draw_cells(&self, _painter: &mut Painter, _area: Area) {}
}

#[derive(Hash)]
struct SoftKeys<'a>(&'a [&'a str]);

impl SoftKeys<'_> {
    fn keys(&self, mut area: Area) -> impl Iterator<Item = (usize, Area, &str)> {
        let count = self.0.len();
        let keys = self.0.iter().enumerate().map(move |(index, &label)| {
            (index, area.cut_left(scale(area.width(), 1, (count - index) as u32)), label)
        });
        keys.filter(|(.., label)| !label.is_empty())
    }
}

impl Widget for SoftKeys<'_> {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(0, metrics.line_height() + metrics.pick(2, 0)).wide()
    }

    fn draw_dots(&self, painter: &mut Painter, mut area: Area) {
        area.cut_top(1);
        for (_, key, label) in self.keys(area) {
            painter.text(key.shrunk(2, 0), label, Align::Center);
            painter.fill(key.shrunk(1, 0), Ink::Flip);
        }
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        for (index, key, label) in self.keys(area) {
            let align = match index {
                _ if self.0.len() == 1 => Align::Center,
                0 => Align::Left,
                _ if index + 1 == self.0.len() => Align::Right,
                _ => Align::Center,
            };
            painter.text(key, label, align);
        }
    }
}
