use embedded_graphics::geometry::Size;

use super::strip::{LARGEST, reported_pages, with_strip};
use super::{DotSource, PageDigests};

/// A view or another source, turned by 180 degrees. It works on any graphic display, and needs no
/// buffer.
///
/// ```
/// use monoui::frame::UpsideDown;
/// use monoui::{Panel, Ui};
///
/// let mut panel = Panel::new();
/// let turned = UpsideDown::new(panel.view(0, |ui: &mut Ui| ui.label("Ready")));
/// // lcd.show(turned)?;
/// ```
#[derive(Clone, Debug)]
pub struct UpsideDown<S> {
    source: S,
    /// The height of the glass at the last survey.
    height: u32,
}

impl<S: DotSource> UpsideDown<S> {
    /// Turns a source.
    pub const fn new(source: S) -> Self {
        Self { source, height: 0 }
    }

    /// The pages that a page's rows land on when turned. There is a second, the one before the
    /// first, only where the height is no multiple of eight.
    fn opposite_pages(&self, page: u8) -> (Option<u8>, Option<u8>) {
        let last = self.height.div_ceil(8).checked_sub(u32::from(page) + 1).map(|it| it as u8);
        (last, last.and_then(|last| last.checked_sub(1)).filter(|_| self.spare_rows() != 0))
    }

    /// The rows of the last page that lie below the glass.
    fn spare_rows(&self) -> u32 {
        self.height.wrapping_neg() % 8
    }
}

impl<S: DotSource> DotSource for UpsideDown<S> {
    fn survey_dots(&mut self, size: Size, digests: &mut PageDigests) -> u8 {
        let size = size.component_min(LARGEST);
        self.height = size.height;
        // The caller's digests are kept rotated, so that every page counts as changed if the same
        // source is later shown upright.
        *digests = digests.map(|digest| digest.rotate_right(1));
        let changed = self.source.survey_dots(size, digests);
        *digests = digests.map(|digest| digest.rotate_left(1));

        let pages = reported_pages(changed, self.height).map(|page| self.opposite_pages(page));
        let pages = pages.flat_map(|(last, before)| last.into_iter().chain(before));
        pages.fold(0, |bits, page| bits | 1 << (page % 8))
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        let ((Some(last), before), spare) = (self.opposite_pages(page), self.spare_rows()) else {
            return;
        };
        self.source.draw_page(last, columns);
        columns.iter_mut().for_each(|column| *column = column.reverse_bits() >> spare);
        if let Some(before) = before {
            with_strip(columns.len() as u32, &mut |strip| {
                self.source.draw_page(before, strip);
                for (column, dots) in columns.iter_mut().zip(strip) {
                    *column |= dots.reverse_bits() << (8 - spare);
                }
            });
        }
        columns.reverse();
    }
}
