use super::Next;
use crate::layout::Window;
use crate::ui::Ui;

/// How a menu shows its title, for [`Ui::title`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Title {
    /// Not at all, which leaves more room for rows.
    Hidden,
    /// It scrolls if it is too long, where it would end in `…`.
    Scrolling,
}

impl Ui<'_> {
    /// How the next menu or submenu shows its title. The row that opens it keeps its label.
    ///
    /// ```
    /// use monoui::Title;
    ///
    /// let mut hour = 7_u8;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.title(Title::Hidden).menu("Clock", |ui| {
    ///         ui.number("Hour", &mut hour, 0..=23);
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x3 cells, after Enter:
    /// // │>Hour          7│
    /// // │ Back          ←│
    /// // │                │
    /// # ");
    /// ```
    pub fn title(&mut self, title: Title) -> &mut Self {
        self.next.set_title(title);
        self
    }

    pub(crate) fn title_look(&self) -> Option<Title> {
        self.next.title()
    }

    /// What is to be seen of a title now.
    pub(super) fn shown_title<'t>(&mut self, title: &'t str, look: Option<Title>) -> &'t str {
        let Some(look) = look.filter(|_| Next::are_titles_in_use()) else { return title };
        let metrics = self.metrics();
        if look == Title::Hidden
            || !self.window.has_room_above(Window::title_height(metrics), metrics)
        {
            return "";
        }
        self.scrolled(title, self.window.area().width() - metrics.pick(4, 0), metrics.large())
    }
}
