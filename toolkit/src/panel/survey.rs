//! The passes that know a glass. A survey lays the screen out, and finds what each page depends on.

use super::Panel;
use crate::frame::area::{Area, REACH};
use crate::layout::{Claims, Plan};
use crate::paint::{Digest, Target, Theme};
use crate::ui::Screen;

/// A screen whose wishes still change after so many plans is laid out as it is drawn.
const MOST_PLANS: usize = 3;

impl<const DEPTH: usize, const TEXT: usize> Panel<DEPTH, TEXT> {
    /// Chooses the glass for the passes that follow. One view may go to several displays.
    pub(super) fn draw_for(&mut self, glass: Area, theme: &'static Theme) {
        if self.engine.plan.is_solved() && self.glass != glass {
            self.engine.plan.forget();
        }
        (self.glass, self.last_theme) = (glass, Some(theme));
    }

    /// Sets each of `digests` to a fingerprint of its page or row.
    pub(super) fn survey(&mut self, digests: &mut [u32], screen: Screen) {
        self.engine.scroll.forget_reader();
        if !(self.engine.contents.has_parts() && self.survey_by_plan(digests, screen)) {
            self.engine.plan.forget();
            self.survey_once(digests, None, screen);
        }
    }

    /// Returns `false` if the screen can have no plan.
    // Out of line, so that the claims are on the stack only here.
    #[inline(never)]
    fn survey_by_plan(&mut self, digests: &mut [u32], screen: Screen) -> bool {
        let (glass, scroll, clock) = (self.glass, self.engine.scroll, self.engine.clock);
        for _ in 0..MOST_PLANS {
            if self.engine().path.spare().capacity() == 0 {
                break;
            }
            let mut claims = Claims::new();
            self.survey_once(digests, Some(&mut claims), screen);
            let engine = self.engine();
            if engine.plan.holds_for(&claims) {
                return true;
            }
            // That pass had the wrong areas, so what it scrolled and asked to be woken for is void.
            (engine.scroll, engine.clock) = (scroll, clock);
            engine.plan = Plan::solve(&mut claims, glass, &mut engine.path.spare());
            if !engine.plan.is_solved() {
                break;
            }
        }
        false
    }

    fn survey_once(&mut self, digests: &mut [u32], claims: Option<&mut Claims>, screen: Screen) {
        let [_, size] = self.glass.words();
        digests.fill(Digest::SEED.0 ^ size);
        self.run(Target::Survey(digests), 0..REACH, claims, None, screen);
    }

    /// Finds how far a reader scrolls on the last glass, so that a key does the same whether or not
    /// the reader has been drawn yet.
    pub(super) fn measure_reader(&mut self, screen: Screen) {
        if self.last_theme.is_some() {
            self.survey(&mut [], screen);
        }
    }
}
