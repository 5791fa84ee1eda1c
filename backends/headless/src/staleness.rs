//! Finds a part of the glass that a display leaves as it was, although its picture has changed.
//!
//! A *band* is a page of dots or a row of cells. A display draws one again only when its digest
//! changes, and that comes from the `Hash` of the widgets in it.

use std::cell::OnceCell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use std::rc::Rc;

use monoui::inspect::Glass;

use crate::any_panel::Digests;
use crate::device::Frame;

/// A frame, with the digest of each band, which a display goes by, and a hash of its picture, which
/// a user sees.
pub(crate) struct Bands {
    frame: Frame,
    glass: Glass,
    digests: Digests,
    pictures: OnceCell<Vec<u64>>,
}

impl Bands {
    pub(crate) fn new(frame: Frame, glass: Glass, digests: Digests) -> Self {
        Self { frame, glass, digests, pictures: OnceCell::new() }
    }

    pub(crate) fn frame(&self) -> &Frame {
        &self.frame
    }

    pub(crate) fn all(&self) -> Range<usize> {
        let count = match self.glass {
            Glass::Dots(size) => size.height.div_ceil(8),
            Glass::Cells(size) => size.height,
        };
        0..count as usize
    }

    pub(crate) fn digest(&self, band: usize) -> u32 {
        match self.glass {
            // On a high glass, several bands share one.
            Glass::Dots(_) => self.digests.0[band % self.digests.0.len()],
            Glass::Cells(_) => self.digests.1[band % self.digests.1.len()],
        }
    }

    /// Says what is wrong if a display that showed `earlier` would not bring this band up to date.
    pub(crate) fn check(&self, earlier: &Self, band: usize) -> Option<String> {
        let is_stale = !std::ptr::eq(self, earlier)
            && self.digest(band) == earlier.digest(band)
            && self.pictures()[band] != earlier.pictures()[band];
        if !is_stale {
            return None;
        }
        let place = match self.glass {
            Glass::Dots(_) => format!("rows {} to {} of the dots keep", 8 * band, 8 * band + 7),
            Glass::Cells(_) => format!("row {band} of the cells keeps"),
        };
        Some(format!(
            "{place} an old picture; most likely the `Hash` of a widget there misses a field"
        ))
    }

    fn pictures(&self) -> &[u64] {
        self.pictures.get_or_init(|| {
            let mut device = self.frame.replay();
            let mut view = device.view();
            view.survey(self.glass);
            let picture = |band: usize| {
                let mut hasher = DefaultHasher::new();
                match self.glass {
                    Glass::Dots(size) => {
                        let mut columns = vec![0; size.width as usize];
                        view.draw_page(band as u8, &mut columns);
                        columns.hash(&mut hasher);
                    }
                    Glass::Cells(size) => view.row(band as u8, size.width).hash(&mut hasher),
                }
                hasher.finish()
            };
            self.all().map(picture).collect()
        })
    }
}

/// The frames that a display has been shown, as far as its glass still comes from them.
#[derive(Default)]
pub(crate) struct Drawn {
    last: Option<Rc<Bands>>,
    /// For each band, the frame from which it was last drawn.
    sources: Vec<Rc<Bands>>,
}

impl Drawn {
    pub(crate) fn note(&mut self, bands: Bands) {
        let bands = self.last.insert(Rc::new(bands));
        self.sources.resize(bands.all().len(), bands.clone());
        for (band, source) in self.sources.iter_mut().enumerate() {
            if source.digest(band) != bands.digest(band) {
                *source = bands.clone();
            }
        }
    }

    /// What is wrong, if the glass does not show the last frame.
    pub(crate) fn staleness(&self) -> Option<String> {
        let last = self.last.as_ref()?;
        self.sources.iter().enumerate().find_map(|(band, source)| last.check(source, band))
    }
}
