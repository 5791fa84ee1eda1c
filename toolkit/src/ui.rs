//! The one type that a screen function talks to. Each widget adds its own methods to it.

mod identity;
mod keys;
mod modifiers;
mod navigation;
mod time;

use core::fmt;

use heapless::{VecView, string::StringView};

pub(crate) use identity::call_site;
pub(crate) use modifiers::Next;

use crate::dialog::Contest;
use crate::frame::area::Area;
use crate::in_use;
use crate::input::event::Event;
use crate::layout::Flow;
use crate::menu::Scan;
use crate::paint::{Metrics, Painter};
use crate::panel::{Level, Request, State};
use crate::value::{Word, Words};

/// What a screen function describes its screen to.
///
/// The function runs several times for each event and each frame, so it should do nothing but
/// describe, and act only on a [`Response`](crate::Response), a [`pressed`](Self::pressed) key,
/// [`opened`](Self::opened) or [`closing`](Self::closing). Its parts are laid out as a
/// [`column`](Self::column).
// In this order the small fields are within reach of a Cortex-M0's short offsets, and are
// cleared by whole words.
#[repr(C)]
pub struct Ui<'a> {
    /// How many open levels this pass has entered to get here.
    pub(crate) depth: u8,
    /// The greatest depth so far. The rows of a level that is past its open row are left alone.
    pub(crate) reached: u8,
    /// Levels above this are under a screen or a dialog.
    pub(crate) visible_from: u8,
    pub(crate) scope: Scope,
    pub(crate) is_unsettled: bool,
    /// This is the last pass before the request leaves an edit or a level.
    pub(crate) is_leaving: bool,
    pub(crate) is_on_route: bool,
    /// This pass called `dim_after`.
    pub(crate) may_dim: bool,
    /// This is the first pass into the innermost level.
    pub(crate) has_opened: bool,
    /// A level that was being left asked to go home.
    pub(crate) goes_home_next: bool,
    pub(crate) request: Request,
    pub(crate) scan: Scan,
    /// What the enclosing groups add to a call site, or the site of the enclosing list.
    pub(crate) salt: u32,
    pub(crate) state: &'a mut State,
    pub(crate) event: Option<Event>,
    pub(crate) painter: Painter<'a>,
    pub(crate) parents: &'a mut VecView<Level>,
    pub(crate) words: &'static Words,
    pub(crate) glass: Area,
    pub(crate) next: Next,
    pub(crate) text: &'a mut StringView,
    pub(crate) contest: Contest,
    /// The row or column that is being laid out.
    pub(crate) flow: Option<Flow>,
}

/// What the next call is a part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    Screen,
    Menu,
    /// A list's callback, before its one row.
    ListRow,
    /// A list's callback after its row, where further rows count for nothing.
    AfterListRow,
}

impl<'a> Ui<'a> {
    #[inline(always)]
    pub(crate) fn new(
        state: &'a mut State,
        parents: &'a mut VecView<Level>,
        text: &'a mut StringView,
        painter: Painter<'a>,
        glass: Area,
    ) -> Self {
        Self {
            depth: 0,
            reached: 0,
            visible_from: 0,
            scope: Scope::Screen,
            request: Request::None,
            is_unsettled: false,
            is_leaving: false,
            is_on_route: false,
            may_dim: false,
            has_opened: false,
            goes_home_next: false,
            scan: Scan::new(),
            next: Next::none(),
            state,
            event: None,
            painter,
            parents,
            salt: 0,
            words: &Words::ENGLISH,
            glass,
            text,
            contest: Contest::NEW,
            flow: None,
        }
    }

    /// Sets the language of the toolkit's own words. Call it first in the screen function.
    pub fn words(&mut self, words: &'static Words) {
        self.words = words;
    }

    pub(crate) fn word(&self, word: Word) -> &'static str {
        self.words.get(word)
    }

    pub(crate) fn metrics(&self) -> Metrics {
        self.painter.metrics()
    }

    pub(crate) fn is_visible(&self) -> bool {
        !(in_use::SCREENS.is_set() || in_use::DIALOGS.is_set()) || self.depth >= self.visible_from
    }

    /// Whether what is described here goes on the glass in this pass.
    pub(crate) fn is_drawing(&self) -> bool {
        !self.painter.is_blind() && self.is_visible()
    }

    /// Whether this is the innermost open level.
    pub(crate) fn is_innermost(&self) -> bool {
        !in_use::NESTING.is_set() || usize::from(self.depth) == self.parents.len()
    }

    /// Whether this level is past the row that led further.
    pub(crate) fn has_descended(&self) -> bool {
        in_use::NESTING.is_set() && self.depth < self.reached
    }

    pub(crate) fn is_at_depth_limit(&self) -> bool {
        !in_use::NESTING.is_set() || self.parents.is_full()
    }

    pub(crate) fn level(&self) -> &Level {
        let parent = self.parents.get(usize::from(self.depth));
        parent.filter(|_| in_use::NESTING.is_set()).unwrap_or(&self.state.level)
    }
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").field("depth", &self.depth).finish_non_exhaustive()
    }
}
