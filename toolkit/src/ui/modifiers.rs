use core::ops::{Deref, DerefMut};

use crate::frame::Priority;
use crate::frame::area::Align;
use crate::in_use;
use crate::layout::Length;
use crate::paint::{Icon, Typeface};
use crate::ui::Ui;

/// The next row or part. Few have modifiers, so having none is one quick test.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Next {
    pub(crate) site: u32,
    modifiers: Option<Modifiers>,
}

impl Next {
    // A constant would be copied whole.
    #[inline(always)]
    pub(crate) fn none() -> Self {
        Self { site: 0, modifiers: None }
    }

    #[inline(always)]
    pub(crate) fn has_modifiers(&self) -> bool {
        in_use::MODIFIERS.is_set() && self.modifiers.is_some()
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        if in_use::MODIFIERS.is_set() {
            self.modifiers = None;
        }
    }
}

impl Deref for Next {
    type Target = Modifiers;

    #[inline(always)]
    fn deref(&self) -> &Modifiers {
        self.modifiers.as_ref().filter(|_| in_use::MODIFIERS.is_set()).unwrap_or(&Modifiers::NONE)
    }
}

impl DerefMut for Next {
    fn deref_mut(&mut self) -> &mut Modifiers {
        in_use::MODIFIERS.set();
        self.modifiers.get_or_insert(Modifiers::NONE)
    }
}

/// What the application said about the next row or part.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modifiers {
    pub(crate) is_disabled: bool,
    pub(crate) is_live: bool,
    /// One more than the application's key, so that 0 is none. In a list, a hash of its keys.
    pub(crate) key: u32,
    pub(crate) icon: Option<Icon>,
    pub(crate) face: Option<&'static Typeface>,
    pub(crate) size: Option<Length>,
    pub(crate) priority: Option<Priority>,
    pub(crate) align: Option<Align>,
    /// It takes its whole place, unless it is aligned.
    pub(crate) stretches: bool,
    /// It goes to the far end when nothing before it takes the spare room.
    pub(crate) sinks: bool,
}

impl Modifiers {
    const NONE: Self = Self {
        is_disabled: false,
        is_live: false,
        key: 0,
        icon: None,
        face: None,
        size: None,
        priority: None,
        align: None,
        stretches: false,
        sinks: false,
    };
}

/// Modifiers. Each applies to the next row or part only, and they chain:
/// `ui.icon(Icon::CLOCK).enabled(is_idle).action("Start")`.
impl Ui<'_> {
    /// With `false`, the next row is shown in brackets and the focus passes over it. An edit of it
    /// is cancelled. Before a [`list`](Self::list) or a [`group`](Self::group), it holds for each row.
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
        self.next.is_disabled |= !is_enabled;
        self
    }

    #[inline(always)]
    pub(crate) fn is_next_disabled(&self) -> bool {
        in_use::MODIFIERS.is_set() && (self.next.is_disabled || self.scan.is_disabled)
    }

    /// The next editor changes the application's value at every step, and Back puts the old one
    /// back. Without this, the value changes only when the edit is confirmed.
    pub fn live(&mut self) -> &mut Self {
        self.next.is_live = true;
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
        in_use::ICONS.set();
        self.next.icon = Some(icon);
        self
    }

    /// The next part's width in a row, or its height in a column.
    pub fn size(&mut self, size: Length) -> &mut Self {
        in_use::LAYOUT.set();
        self.next.size = Some(size);
        self
    }

    /// Lets the next part be left out where its row or column has no room for all.
    ///
    /// The lowest priority goes first, and among equals the last. A part without one always stays.
    pub fn priority(&mut self, priority: Priority) -> &mut Self {
        in_use::LAYOUT.set();
        self.next.priority = Some(priority);
        self
    }

    /// Where the next part sits when its place is wider than it needs.
    pub fn align(&mut self, align: Align) -> &mut Self {
        self.next.align = Some(align);
        self
    }

    /// Sets the next part, and all that is in it, in the theme's small font. Menus ignore it.
    pub fn small(&mut self) -> &mut Self {
        self.next.face = Some(self.metrics().small().face);
        self
    }

    /// Sets the next part, and all that is in it, in the theme's large font. Menus ignore it.
    pub fn large(&mut self) -> &mut Self {
        self.next.face = Some(self.metrics().large().face);
        self
    }
}
