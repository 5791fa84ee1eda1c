use monoui_fonts::Font;

use super::glyphs::{Setter, setter};

/// A font for a [`Theme`](crate::Theme).
#[derive(Clone, Copy, Debug)]
pub struct Typeface {
    pub(crate) source: Source,
    pub(crate) height: u8,
    /// The advance that all glyphs share, or 0.
    pub(crate) advance: u8,
    /// How far left of the pen a glyph may start.
    pub(super) overhang: u8,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    Cells,
    Baked(&'static Font, Option<Setter>),
    #[cfg(feature = "u8g2")]
    Unbaked(&'static dyn Unbaked),
}

/// A font that is decoded while it is drawn.
#[cfg(feature = "u8g2")]
pub(crate) trait Unbaked: core::fmt::Debug + Sync {
    fn advance(&self, character: char) -> Option<i32>;

    /// Draws the character with its top left here, and returns its advance.
    fn draw(&self, character: char, x: i32, y: i32, painter: &mut super::Painter) -> Option<i32>;
}

impl Typeface {
    pub(crate) const CELLS: Self =
        Self { source: Source::Cells, height: 1, advance: 1, overhang: 0 };

    /// A built-in font, or one that `monoui-bake` made.
    pub const fn baked(font: &'static Font) -> Self {
        let advance = match font.fixed_advance() {
            Some(advance) => advance,
            None => 0,
        };
        let source = Source::Baked(font, setter(font));
        Self { source, height: font.height(), advance, overhang: font.mark_overhang() }
    }

    /// Its font, if `glyphs.rs` has a fast loop for that font's shape.
    pub(super) fn fixed_font(&self) -> Option<&'static Font> {
        if let Source::Baked(font, Some(_)) = self.source { Some(font) } else { None }
    }
}

#[cfg(feature = "u8g2")]
mod u8g2 {
    use embedded_graphics::geometry::Point;
    use embedded_graphics::pixelcolor::BinaryColor;
    use u8g2_fonts::FontRenderer;
    use u8g2_fonts::types::{FontColor, VerticalPosition::Baseline};

    use super::{Source, Typeface, Unbaked};
    use crate::paint::Painter;

    impl Typeface {
        /// Any font of the `u8g2-fonts` crate, as it is. A baked font draws much faster.
        ///
        /// ```
        /// use monoui::{Theme, Typeface};
        /// use u8g2_fonts::{FontRenderer, fonts::u8g2_font_helvR08_tf};
        ///
        /// static FONT: FontRenderer = FontRenderer::new::<u8g2_font_helvR08_tf>();
        /// static THEME: Theme = Theme::new(Typeface::u8g2(&FONT));
        /// ```
        pub const fn u8g2(font: &'static FontRenderer) -> Self {
            let bounds = font.get_font_bounding_box(Baseline);
            let (height, left) = (bounds.size.height as u8, bounds.top_left.x);
            let overhang = if left < 0 { left.unsigned_abs() as u8 } else { 0 };
            Self { source: Source::Unbaked(font), height, advance: 0, overhang }
        }
    }

    impl Unbaked for FontRenderer {
        fn advance(&self, character: char) -> Option<i32> {
            let dimensions = self.get_rendered_dimensions(character, Point::zero(), Baseline);
            Some(dimensions.ok()?.advance.x)
        }

        fn draw(&self, character: char, x: i32, y: i32, painter: &mut Painter) -> Option<i32> {
            let origin = Point::new(x, y - self.get_font_bounding_box(Baseline).top_left.y);
            let ink = FontColor::Transparent(BinaryColor::On);
            let drawn = self.render(character, origin, Baseline, ink, &mut painter.glass());
            Some(drawn.ok()?.advance.x)
        }
    }
}
