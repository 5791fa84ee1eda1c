//! The passes that know a glass. A survey lays the screen out, and finds what each page depends on.

use super::Panel;
use crate::frame::area::{Area, REACH};
use crate::paint::{Digest, Target, Theme};
use crate::ui::Screen;

impl<const DEPTH: usize, const TEXT: usize> Panel<DEPTH, TEXT> {
    /// Chooses the glass for the passes that follow. One view may go to several displays.
    pub(super) fn draw_for(&mut self, glass: Area, theme: &'static Theme) {
        (self.glass, self.last_theme) = (glass, Some(theme));
    }

    /// Sets each of `digests` to a fingerprint of its page or row.
    pub(super) fn survey(&mut self, digests: &mut [u32], screen: Screen) {
        self.engine.scroll.forget_reader();
        let before = (self.engine.contents.has_parts() && self.engine.plan.is_made())
            .then_some((self.engine.scroll, self.engine.clock));
        self.survey_once(digests, screen);
        if let Some(before) = before.filter(|_| !self.engine.plan.is_made()) {
            // That pass had the wrong areas, so what it scrolled and asked to be woken for is void.
            (self.engine.scroll, self.engine.clock) = before;
            self.survey_once(digests, screen);
        }
    }

    fn survey_once(&mut self, digests: &mut [u32], screen: Screen) {
        let [_, size] = self.glass.words();
        digests.fill(Digest::SEED.0 ^ size);
        self.draw(Target::Survey(digests), 0..REACH, screen);
    }

    /// Finds how far a reader scrolls on the last glass, so that a key does the same whether or not
    /// the reader has been drawn yet.
    pub(super) fn measure_reader(&mut self, screen: Screen) {
        if self.last_theme.is_some() {
            self.survey(&mut [], screen);
        }
    }
}
