//! What the application says about the next row or part.

use super::{Look, Title};
use crate::engine::editor::Draft;
use crate::frame::Priority;
use crate::frame::area::Align;
use crate::in_use::Flag;
use crate::layout::{Length, Request};
use crate::paint::{Icon, Metrics, Typeface};
use crate::ui::Ui;

static MODIFIERS: Flag = Flag::new();
static ICONS: Flag = Flag::new();
static DISABLING: Flag = Flag::new();
static LIVE_EDITS: Flag = Flag::new();
static KEYS: Flag = Flag::new();
static FACES: Flag = Flag::new();
static LOOKS: Flag = Flag::new();
static TITLES: Flag = Flag::new();

/// The next row or part. Few have modifiers, so having none is one quick test.
#[derive(Clone, Copy, Debug)]
pub(super) struct Next {
    modifiers: Option<Modifiers>,
    /// The enclosing group or list is disabled.
    are_all_disabled: bool,
}

#[derive(Clone, Copy, Debug)]
struct Modifiers {
    is_disabled: bool,
    is_live: bool,
    look: Option<&'static Look>,
    title: Option<Title>,
    key: Option<u32>,
    icon: Option<Icon>,
    face: Option<&'static Typeface>,
    request: Request,
}

impl Modifiers {
    const NONE: Self = Self {
        is_disabled: false,
        is_live: false,
        look: None,
        title: None,
        key: None,
        icon: None,
        face: None,
        request: Request::NONE,
    };
}

impl Next {
    pub(super) fn none() -> Self {
        Self { modifiers: None, are_all_disabled: false }
    }

    /// The modifiers, in a program that has the one which `flag` stands for.
    #[inline(always)]
    fn get(&self, flag: &Flag) -> Option<&Modifiers> {
        self.modifiers.as_ref().filter(|_| flag.is_set())
    }

    fn set(&mut self) -> &mut Modifiers {
        MODIFIERS.set();
        self.modifiers.get_or_insert(Modifiers::NONE)
    }

    pub(super) fn has_modifiers(&self) -> bool {
        self.get(&MODIFIERS).is_some()
    }

    pub(super) fn clear(&mut self) {
        self.modifiers = None;
    }

    pub(super) fn is_disabled(&self) -> bool {
        (self.are_all_disabled || self.modifiers.is_some_and(|it| it.is_disabled))
            && DISABLING.is_set()
    }

    /// Disables every row from here on, or ends that. Returns how it was before.
    pub(super) fn disable_all(&mut self, are_disabled: bool) -> bool {
        core::mem::replace(&mut self.are_all_disabled, are_disabled)
    }

    pub(super) fn is_live(&self) -> bool {
        self.get(&LIVE_EDITS).is_some_and(|it| it.is_live)
    }

    pub(super) fn key(&self) -> Option<u32> {
        self.get(&KEYS)?.key
    }

    pub(super) fn set_key(&mut self, key: u32) {
        KEYS.set();
        self.set().key = Some(key);
    }

    pub(super) fn look(&self) -> Option<&'static Look> {
        self.get(&LOOKS)?.look
    }

    pub(super) fn set_look(&mut self, look: &'static Look) {
        LOOKS.set();
        self.set().look = Some(look);
    }

    pub(super) fn title(&self) -> Option<Title> {
        self.get(&TITLES)?.title
    }

    pub(super) fn are_titles_in_use() -> bool {
        TITLES.is_set()
    }

    pub(super) fn set_title(&mut self, title: Title) {
        TITLES.set();
        self.set().title = Some(title);
    }

    pub(super) fn icon(&self) -> Option<&Icon> {
        self.get(&ICONS)?.icon.as_ref()
    }

    pub(super) fn face(&self) -> Option<&'static Typeface> {
        self.get(&FACES)?.face
    }

    pub(super) fn request(&self) -> Option<&Request> {
        Some(&self.modifiers.as_ref()?.request)
    }

    /// Takes those modifiers of a menu's line that are for the parts in it.
    pub(super) fn set_for_parts_of(&mut self, line: &Self) {
        self.clear();
        if let Some(&Modifiers { face, request, .. }) = line.modifiers.as_ref() {
            let modifiers = self.set();
            modifiers.face = face;
            modifiers.request = Request { size: None, priority: None, ..request };
        }
    }
}

/// Modifiers. Each applies to the next row or part only, and they chain:
/// `ui.icon(Icon::CLOCK).enabled(is_idle).action("Start")`.
impl Ui<'_> {
    /// With `false`, the next row is shown in brackets and the focus passes over it. An edit of it
    /// is cancelled. Before a [`list`](Self::list) or a [`group`](Self::group), it holds for each
    /// row.
    ///
    /// ```
    /// let (mut fan, mut speed) = (false, 3_u8);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.toggle("Fan", &mut fan);
    ///     ui.enabled(fan).number("Speed", &mut speed, 1..=5);
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │>Fan         Off│
    /// // │(Speed)        3│
    /// # ");
    /// ```
    pub fn enabled(&mut self, is_enabled: bool) -> &mut Self {
        DISABLING.set();
        self.next.set().is_disabled |= !is_enabled;
        self
    }

    /// The next editor changes the application's value at every step, and Back puts the old one
    /// back. Without this, the value changes only when the edit is confirmed.
    pub fn live(&mut self) -> &mut Self {
        LIVE_EDITS.set();
        Draft::allow_live();
        self.next.set().is_live = true;
        self
    }

    /// Puts an icon before the next row's label.
    ///
    /// ```
    /// let mut sound = true;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Oven", |ui| {
    ///     ui.icon(monoui::Icon::BELL).toggle("Bell", &mut sound);
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │♪ Bell        On│
    /// // 64x10 dots:
    /// // │████▀█████▀▀▀▀█████████▀▀████▀▀████████████████████▀▀▀██████████│
    /// // │███   █████ ██ ██▀▀▀████ █████ ███████████████████ ███ █▀█▀▀████│
    /// // │██▀   ▀████ ▄▄▀█ ▀▀▀ ███ █████ ███████████████████ ███ █ ▄██ ███│
    /// // │████▀█████▀ ▀▀▄█▄▀▀▀███▀ ▀███▀ ▀██████████████████▄▀▀▀▄█ ███ ███│
    /// // │████████████████████████████████████████████████████████████████│
    /// # ");
    /// ```
    pub fn icon(&mut self, icon: Icon) -> &mut Self {
        ICONS.set();
        self.next.set().icon = Some(icon);
        self
    }

    /// The next part's width in a row, or its height in a column.
    pub fn size(&mut self, size: Length) -> &mut Self {
        self.count_part();
        self.request().size = Some(size);
        self
    }

    /// Lets the next part be left out where its row or column has no room for all.
    ///
    /// The lowest priority goes first, and among equals the last. A part without one always stays.
    pub fn priority(&mut self, priority: Priority) -> &mut Self {
        self.count_part();
        self.request().priority = Some(priority);
        self
    }

    /// Where the next part sits when its place is wider than it needs.
    pub fn align(&mut self, align: Align) -> &mut Self {
        self.request().align = Some(align);
        self
    }

    /// Sets the next part, and all that is in it, in the theme's small font. Menus ignore it.
    pub fn small(&mut self) -> &mut Self {
        self.set_face(self.metrics().small())
    }

    /// Sets the next part, and all that is in it, in the theme's large font. Menus ignore it.
    pub fn large(&mut self) -> &mut Self {
        self.set_face(self.metrics().large())
    }

    fn set_face(&mut self, metrics: Metrics) -> &mut Self {
        self.count_part();
        FACES.set();
        self.next.set().face = Some(metrics.face);
        self
    }

    /// What the next part asks of its row or column, for a widget that has defaults of its own.
    pub(crate) fn request(&mut self) -> &mut Request {
        &mut self.next.set().request
    }
}
