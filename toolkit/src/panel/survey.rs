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

    /// A fingerprint of each page or row.
    pub(super) fn survey<const N: usize>(&mut self, screen: Screen) -> [u32; N] {
        self.engine.scroll.forget_reader();
        let (scroll, wake_in) = (self.engine.scroll, self.engine.clock.wake_in());
        let [_, size] = self.glass.words();
        loop {
            let had_plan = self.engine.contents.has_parts() && self.engine.plan.is_made();
            let mut digests = [Digest::SEED.0 ^ size; N];
            self.draw(Target::Survey(&mut digests), 0..REACH, screen);
            if !had_plan || self.engine.plan.is_made() {
                return digests;
            }
            // That pass had the wrong areas, so what it scrolled and asked to be woken for is void.
            self.engine.scroll = scroll;
            self.engine.clock.restore_wake(wake_in);
        }
    }

    /// Finds how far a reader scrolls on the last glass, so that a key does the same whether or not
    /// the reader has been drawn yet.
    pub(super) fn measure_reader(&mut self, screen: Screen) {
        if self.last_theme.is_some() {
            self.survey::<0>(screen);
        }
    }
}
