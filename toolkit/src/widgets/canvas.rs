use core::convert::Infallible;
use core::hash::Hasher;

use crate::frame::area::Area;
use crate::paint::{Canvas, Digest, Painter, Part, Target, Widget, Wish};
use crate::ui::Ui;

type Drawing<'d> = &'d dyn Fn(&mut Canvas) -> Result<(), Infallible>;

/// The columns that a survey draws at a time, on the stack.
const STRIP: usize = 192;

impl Ui<'_> {
    /// Spare room for any embedded-graphics drawing. A character module shows `stand_in`, which is
    /// a text or any other widget.
    ///
    /// Each frame runs `draw` once for every eight rows of dots to see what changed, so the picture
    /// is never stale, whatever it depends on. A [`Widget`] of your own is told apart by its hash,
    /// which is quicker.
    ///
    /// ```
    /// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
    /// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    /// use monoui::Number;
    ///
    /// let tilt = 7;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.canvas(Number::new(tilt).unit("°"), |canvas| {
    ///     let bubble = canvas.bounding_box().center() + Point::new(tilt, 0);
    ///     let style = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    ///     Circle::with_center(bubble, 10).into_styled(style).draw(canvas)
    /// });
    /// # }, "
    ///
    /// // 8x1 cells:
    /// // │7°      │
    /// // 32x10 dots:
    /// // │                   ▄▄▀▀▀▀▄▄     │
    /// // │                  ▄▀      ▀▄    │
    /// // │                  █        █    │
    /// // │                  ▀▄      ▄▀    │
    /// // │                   ▀▀▄▄▄▄▀▀     │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn canvas(
        &mut self,
        stand_in: impl Widget,
        draw: impl Fn(&mut Canvas) -> Result<(), Infallible>,
    ) {
        self.here().add_canvas(&stand_in, &draw);
    }

    fn add_canvas(&mut self, stand_in: &dyn Part, draw: Drawing) {
        let metrics = self.metrics();
        if !metrics.is_dots() || !self.is_drawing() {
            return self.add_part(stand_in);
        }
        if self.is_in_menu() {
            return self.row_of_parts(&mut |ui: &mut Ui| ui.add_canvas(stand_in, draw));
        }
        let wish = Wish::new(metrics.cell_width(), metrics.line_height()).wide().tall();
        let Some(area) = self.take_area(wish) else { return };
        let visible = area.intersection(&self.painter().clip());
        if self.painter().is_surveying() {
            survey(self.painter(), area, visible, draw);
        } else if !visible.is_empty() {
            let Ok(()) = draw(&mut self.painter().canvas(area));
        }
    }
}

/// Takes the fingerprint of the dots themselves, since nothing tells what a closure depends on.
#[inline(never)]
fn survey(painter: &mut Painter, area: Area, mut rest: Area, draw: Drawing) {
    while !rest.is_empty() {
        let mut page = rest.cut_top(8 - (rest.y() & 7));
        while !page.is_empty() {
            let (strip, mut columns) = (page.cut_left(STRIP as i32), [0; STRIP]);
            let moved =
                |area: Area| Area::new(area.x() - strip.x(), area.y(), area.width(), area.height());
            let mut trial =
                Painter::new(Target::Page(&mut columns), painter.metrics(), moved(strip));
            let Ok(()) = draw(&mut trial.canvas(moved(area)));
            let mut digest = Digest::SEED;
            digest.write(columns.get(..strip.width() as usize).unwrap_or_default());
            painter.survey(&strip, digest);
        }
    }
}
