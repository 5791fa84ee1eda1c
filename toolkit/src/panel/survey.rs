//! The passes that know a glass. A survey lays the screen out, and finds what each page depends on.

use super::Panel;
use crate::frame::area::{Area, REACH};
use crate::layout::{Claims, Placement, Plan};
use crate::paint::{Digest, Metrics, Painter, Target, Theme};
use crate::ui::Screen;

/// A screen whose wishes still change after so many plans is laid out as it is drawn.
const MOST_PLANS: usize = 3;

/// A glass, and the fonts that it has.
#[derive(Clone, Copy, Debug)]
pub(super) struct Surface {
    glass: Area,
    theme: &'static Theme,
}

impl<const DEPTH: usize, const TEXT: usize> Panel<DEPTH, TEXT> {
    /// Chooses the glass for the passes that follow. One view may go to several displays.
    pub(super) fn draw_for(&mut self, glass: Area, theme: &'static Theme) {
        let is_same = |last: Surface| last.glass == glass && core::ptr::eq(last.theme, theme);
        if self.engine.plan.is_solved() && !self.surface.is_some_and(is_same) {
            self.engine.plan.forget();
        }
        self.surface = Some(Surface { glass, theme });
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
        let Some(Surface { glass, .. }) = self.surface else { return false };
        let (scroll, clock) = (self.engine.scroll, self.engine.clock);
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
        let [_, size] = self.surface.map_or(Area::default(), |surface| surface.glass).words();
        digests.fill(Digest::SEED.0 ^ size);
        self.draw(Target::Survey(digests), 0..REACH, claims, screen);
    }

    /// Finds how far a reader scrolls on the last glass, so that a key does the same whether or not
    /// the reader has been drawn yet.
    pub(super) fn measure_reader(&mut self, screen: Screen) {
        if self.surface.is_some() {
            self.survey(&mut [], screen);
        }
    }

    /// One pass over these rows of the glass.
    #[inline(never)]
    pub(super) fn draw(
        &mut self,
        target: Target,
        rows: core::ops::Range<i32>,
        claims: Option<&mut Claims>,
        screen: Screen,
    ) {
        let Some(Surface { glass, theme }) = self.surface else { return };
        let height = (rows.end.min(glass.height()) - rows.start).max(0);
        let clip = Area::exact(0, rows.start, glass.width(), height);
        let painter = Painter::new(target.reborrowed(), Metrics::new(theme), clip);
        self.ui(painter, Placement::new(glass, claims)).draw(screen);
    }
}
