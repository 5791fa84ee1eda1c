//! Drawing into the one page or row that a display asked for.
//!
//! Most drawing first chooses a *band*, the rows of dots or cells that it covers, and then writes
//! text and fills spans of columns within that.

mod canvas;
mod digest;
mod dots;
mod forms;
mod glyphs;
mod icon;
mod letters;
mod line;
mod metrics;
mod reading;
mod run;
mod text;
mod theme;
mod typeface;
mod widget;
mod wrap;

use core::fmt;

pub use canvas::Canvas;
pub(crate) use digest::Digest;
pub use dots::Ink;
pub use icon::Icon;
pub(crate) use letters::Letters;
pub use metrics::Metrics;
pub(crate) use reading::Reading;
pub(crate) use theme::ChosenTheme;
pub use theme::{FocusStyle, Theme};
pub use typeface::Typeface;
pub(crate) use widget::{Extent, Part};
pub use widget::{Widget, Wish};
pub(crate) use wrap::Lines;

use self::forms::has_cells;
use crate::frame::Cell;
use crate::frame::area::Area;
use crate::in_use::Flag;
use crate::inspect::Note;

static NOTES: Flag = Flag::new();

/// What a [`Widget`] draws with. It drops whatever lies outside the widget's area.
///
/// Text works on both kinds of module. Dots are ignored on a character module, and cells on a
/// graphic one.
#[repr(C)]
pub struct Painter<'a> {
    /// A bit for each row of the band in this page, and the top row of the band's text.
    band_mask: u8,
    text_top: i16,
    /// Never reaches beyond the page or row of the target.
    clip: Area,
    metrics: Metrics,
    target: Target<'a>,
}

/// Where a pass over the screen function puts what it draws.
pub(crate) enum Target<'a> {
    /// The pass is about input and focus, and knows no glass.
    Nowhere,
    /// A digest for each page of dots, or for each row of cells.
    Survey(&'a mut [u32]),
    Page(&'a mut [u8]),
    Row(&'a mut dyn FnMut(u8, &Cell)),
    Notes(&'a mut dyn FnMut(Note)),
}

impl<'a> Target<'a> {
    pub(crate) fn notes(take: &'a mut dyn FnMut(Note)) -> Self {
        NOTES.set();
        Self::Notes(take)
    }

    /// The same target for a shorter time, which a `dyn` behind `&mut` does not allow by itself.
    #[inline(always)]
    pub(crate) fn reborrowed<'b>(self) -> Target<'b>
    where
        'a: 'b,
    {
        match self {
            Self::Nowhere => Target::Nowhere,
            Self::Survey(digests) => Target::Survey(digests),
            Self::Page(columns) => Target::Page(columns),
            Self::Row(put) => Target::Row(put),
            Self::Notes(take) => Target::Notes(take),
        }
    }
}

impl<'a> Painter<'a> {
    #[inline(always)]
    pub(crate) fn new(target: Target<'a>, metrics: Metrics, clip: Area) -> Self {
        Self { band_mask: 0, text_top: 0, clip, metrics, target }
    }

    /// Chooses the rows that spans and text go to, and returns whether any of them is being drawn.
    #[inline(never)]
    pub(crate) fn set_band(&mut self, y: i32, height: i32) -> bool {
        self.text_top = (y + ((height - self.metrics.line_height()).max(0) >> 1)) as i16;
        let (top, bottom) = (y.max(self.clip.y()), (y + height).min(self.clip.bottom()));
        if top >= bottom {
            self.band_mask = 0;
            return false;
        }
        self.band_mask = (((1 << ((bottom - top) & 15)) - 1) << (top & 7)) as u8;
        true
    }

    /// A bit for each row of the band in this page.
    pub(crate) fn band_mask(&self) -> u8 {
        self.band_mask
    }

    pub(crate) fn has_target(&self) -> bool {
        !matches!(self.target, Target::Nowhere)
    }

    pub(crate) fn is_surveying(&self) -> bool {
        matches!(self.target, Target::Survey(_))
    }

    #[inline(always)]
    pub(crate) fn takes_notes(&self) -> bool {
        NOTES.is_set() && matches!(self.target, Target::Notes(_))
    }

    #[inline(always)]
    pub(crate) fn note(&mut self, note: Note) {
        if NOTES.is_set()
            && let Target::Notes(take) = &mut self.target
        {
            take(note);
        }
    }

    /// The sizes of the current font.
    pub fn metrics(&self) -> Metrics {
        self.metrics
    }

    /// Switches to another font of the theme, such as [`Metrics::small`], for this widget.
    pub fn set_metrics(&mut self, metrics: Metrics) {
        self.metrics = metrics;
    }

    /// The part of the widget that is being drawn. A widget may skip the rest to save time.
    pub fn clip(&self) -> Area {
        self.clip
    }

    /// Draws another widget as a part of this one.
    pub fn draw(&mut self, area: Area, widget: impl Widget) {
        self.show(area, &widget);
    }

    /// Sets one cell of a character module.
    pub fn put(&mut self, x: i32, y: i32, cell: impl Into<Cell>) {
        if has_cells() && self.clip.contains(x, y) {
            self.put_inside(x, &cell.into());
        }
    }

    #[inline(never)]
    pub(crate) fn put_icon(&mut self, x: i32, y: i32, icon: &Icon) {
        self.put(x, y, *icon);
    }

    /// Sets every cell of an area on a character module.
    pub fn put_all(&mut self, area: Area, cell: impl Into<Cell>) {
        let (area, cell) = (area.intersection(&self.clip), cell.into());
        for y in area.y()..area.bottom() {
            for x in area.x()..area.right() {
                self.put(x, y, cell);
            }
        }
    }

    fn put_inside(&mut self, x: i32, cell: &Cell) {
        if let (Target::Row(put), Ok(column)) = (&mut self.target, u8::try_from(x)) {
            let is_control = cell.character().is_control();
            put(
                column,
                if is_control { const { &Cell::new(char::REPLACEMENT_CHARACTER) } } else { cell },
            );
        }
    }

    /// Draws a part, or in a survey takes its fingerprint.
    pub(crate) fn show(&mut self, area: Area, part: &dyn Part) {
        let (outer, metrics) = (self.clip, self.metrics);
        self.clip = outer.intersection(&area);
        if self.clip.is_empty() {
            // Nothing of it is in this page.
        } else if self.is_surveying() {
            self.survey(&area, part.digest(Digest(metrics.identity())));
        } else {
            part.draw(self, area);
        }
        (self.clip, self.metrics) = (outer, metrics);
    }

    /// In a survey, notes that the pages or rows of `area` depend on `digest`.
    #[inline(never)]
    pub(crate) fn survey(&mut self, area: &Area, digest: Digest) {
        let is_dots = self.metrics.is_dots();
        let Target::Survey(digests) = &mut self.target else { return };
        let [corner, size] = area.words();
        let digest = digest.mixed(corner).mixed(size);
        let (pages, last) = match is_dots {
            true => (area.y() >> 3..(area.bottom() + 7) >> 3, 7),
            false => (area.y()..area.bottom(), 3),
        };
        for page in pages {
            if let Some(sum) = digests.get_mut(page as usize & last) {
                // They are mixed, since in a plain sum the changes of two rows would often cancel
                // out.
                *sum = Digest(*sum).mixed(digest.0).0;
            }
        }
    }
}

impl fmt::Debug for Painter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Painter").field("clip", &self.clip).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn on_a_big_glass_a_move_does_not_cancel_a_change_of_size() {
        let survey = |area: Area| {
            let (mut digests, metrics) = ([1], Metrics::new(&Theme::STANDARD));
            Painter::new(Target::Survey(&mut digests), metrics, area).survey(&area, Digest::SEED);
            digests
        };
        assert_ne!(survey(Area::new(0, 0, 40, 8)), survey(Area::new(256, 0, 41, 8)));
    }
}
