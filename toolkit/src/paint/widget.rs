use core::hash::Hash;

use super::forms::has_dots;
use crate::frame::area::{Area, REACH};
use crate::paint::{Digest, Metrics, Painter};

/// Something to show, with a dot form and a character form.
///
/// Its [`Hash`] decides when it is drawn again, so the hash must cover everything that the picture
/// depends on. Deriving it does that.
///
/// ```
/// use monoui::{Area, Ink, Metrics, Painter, Widget, Wish};
///
/// #[derive(Hash)]
/// struct Lamp(bool);
///
/// impl Widget for Lamp {
///     fn wish(&self, metrics: Metrics) -> Wish {
///         Wish::new(metrics.cell_width(), metrics.line_height())
///     }
///
///     fn draw_dots(&self, painter: &mut Painter, area: Area) {
///         painter.outline(area);
///         if self.0 {
///             painter.fill(area.shrunk(2, 2), Ink::Set);
///         }
///     }
///
///     fn draw_cells(&self, painter: &mut Painter, area: Area) {
///         painter.put(area.x(), area.y(), if self.0 { '*' } else { '.' });
///     }
/// }
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.value("Heater", Lamp(true));
/// # }, "
///
/// // 16x1 cells:
/// // │Heater         *│
/// // 56x10 dots:
/// // │▄   ▄              ▄                              █▀▀▀▀█│
/// // │█   █  ▄▄▄   ▄▄▄  ▄█▄▄   ▄▄▄  ▄ ▄▄                █ ██ █│
/// // │█▀▀▀█ █▄▄▄█  ▄▄▄█  █    █▄▄▄█ █▀  ▀               █ ██ █│
/// // │█   █ ▀▄▄▄  ▀▄▄▄█  ▀▄▄▀ ▀▄▄▄  █                   █ ██ █│
/// // │                                                  █▄▄▄▄█│
/// # ");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a widget",
    note = "show an `f32` as a number: `Number::new(21.5).decimals(1)`",
    note = "show anything else as text: `formatted!(\"{{value}}\")`"
)]
pub trait Widget: Hash {
    /// The room that it needs, in dots or cells as `metrics` says.
    fn wish(&self, metrics: Metrics) -> Wish;

    /// Draws it on a graphic module. `area` is not empty, but may be smaller than the wish.
    ///
    /// It is called once for each page that changed, and the painter drops what lies outside.
    fn draw_dots(&self, painter: &mut Painter, area: Area);

    /// Draws it on a character module, once for each row.
    fn draw_cells(&self, painter: &mut Painter, area: Area);
}

impl<W: Widget + ?Sized> Widget for &W {
    fn wish(&self, metrics: Metrics) -> Wish {
        W::wish(self, metrics)
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        W::draw_dots(self, painter, area);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        W::draw_cells(self, painter, area);
    }
}

/// The least room that a widget needs, and whether it can use more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wish {
    width: Extent,
    height: Extent,
}

/// A length and whether it grows, packed so that a wish fits in one register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Extent(u16);

impl Extent {
    pub(crate) const ZERO: Self = Self(0);
    const GROWS: u16 = 0x8000;

    pub(crate) fn new(length: i32, grows: bool) -> Self {
        Self(length.clamp(0, REACH) as u16 | if grows { Self::GROWS } else { 0 })
    }

    pub(crate) const fn length(self) -> i32 {
        (self.0 & !Self::GROWS) as i32
    }

    pub(crate) const fn grows(self) -> bool {
        self.0 & Self::GROWS != 0
    }

    pub(crate) fn max(self, other: Self) -> Self {
        Self::new(self.length().max(other.length()), self.grows() || other.grows())
    }
}

impl Wish {
    /// Nothing at least, and all that there is at most.
    pub const FILL: Self = Self::from_extents(Extent::ZERO, Extent::ZERO).wide().tall();

    /// Exactly this size.
    pub fn new(width: i32, height: i32) -> Self {
        Self::from_extents(Extent::new(width, false), Extent::new(height, false))
    }

    /// It also takes spare width.
    #[must_use]
    pub const fn wide(self) -> Self {
        Self { width: Extent(self.width.0 | Extent::GROWS), ..self }
    }

    /// It also takes spare height.
    #[must_use]
    pub const fn tall(self) -> Self {
        Self { height: Extent(self.height.0 | Extent::GROWS), ..self }
    }

    /// The least width.
    pub const fn width(self) -> i32 {
        self.width.length()
    }

    /// The least height.
    pub const fn height(self) -> i32 {
        self.height.length()
    }

    pub(crate) const fn from_extents(width: Extent, height: Extent) -> Self {
        Self { width, height }
    }

    pub(crate) const fn extents(self) -> (Extent, Extent) {
        (self.width, self.height)
    }
}

/// A widget behind a pointer, so that one copy of the layout and row code serves all of them.
pub(crate) trait Part {
    fn measure(&self, metrics: Metrics) -> Wish;
    fn digest(&self, digest: Digest) -> Digest;
    fn draw(&self, painter: &mut Painter, area: Area);
}

impl<W: Widget> Part for W {
    fn measure(&self, metrics: Metrics) -> Wish {
        self.wish(metrics)
    }

    fn digest(&self, digest: Digest) -> Digest {
        // The address tells two kinds of widget with equal fields apart.
        let draw: fn(&Self, &mut Painter, Area) = Self::draw;
        let mut digest = digest.mixed(draw as usize as u32);
        self.hash(&mut digest);
        digest
    }

    fn draw(&self, painter: &mut Painter, area: Area) {
        if !painter.metrics().is_dots() {
            self.draw_cells(painter, area);
        } else if has_dots() {
            self.draw_dots(painter, area);
        }
    }
}
