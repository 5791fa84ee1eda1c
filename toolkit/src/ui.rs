//! The one type that a screen function talks to: a front that tells the owners what was called, and
//! does what they decide. Only this folder sees its fields. Controls and widgets use its calls.

mod controls;
mod editing;
mod habits;
mod identity;
mod keys;
mod levels;
mod line;
mod line_of_parts;
mod list;
mod look;
mod menu;
mod modifiers;
mod navigation;
mod overlay;
mod pages;
mod parts;
mod passes;
mod placing;
mod routes;
mod row;
mod time;
mod title;
mod toast;

use core::fmt;

use heapless::string::StringView;

pub use list::MAX_LIST;
pub(crate) use look::{Look, State};
pub(crate) use menu::{MenuOptions, Outer};
pub(crate) use passes::Screen;
pub(crate) use row::Row;
pub use title::Title;

use self::habits::Habits;
use self::modifiers::Next;
use crate::engine::identity::Identifier;
use crate::engine::{Engine, Feedback};
use crate::frame::area::Area;
use crate::input::event::Event;
use crate::layout::{Placement, Window};
use crate::paint::{Metrics, Painter};
use crate::value::{Word, Words};

/// What a screen function describes its screen to.
///
/// The function runs several times for each event and each frame, so it should do nothing but
/// describe, and act only on a [`Response`](crate::Response), a [`pressed`](Self::pressed) key,
/// [`opened`](Self::opened) or [`closing`](Self::closing). Its parts are laid out as a
/// [`column`](Self::column).
// In this order the fields that every row reads are within reach of a Cortex-M0's short offsets.
#[repr(C)]
pub struct Ui<'a> {
    scope: Scope,
    host: Host,
    /// This pass may change what the panel remembers. The others only draw.
    is_input_pass: bool,
    /// The place that the pass has reached is under a screen or a dialog.
    is_covered: bool,
    menu_options: MenuOptions,
    engine: &'a mut Engine,
    /// What the user did, until something takes it.
    event: Option<Event>,
    window: Window,
    painter: Painter<'a>,
    next: Next,
    identifier: Identifier,
    words: &'static Words,
    habits: Habits,
    placement: Placement,
    /// The panel's buffer for the text editor, unless that has borrowed it.
    text: Option<&'a mut StringView>,
}

/// What the next call is a part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Scope {
    Screen,
    Menu,
    /// A list's callback, before its one row.
    ListRow,
    /// A list's callback after its row, where further rows count for nothing.
    AfterListRow,
}

/// What the parts of [`Scope::Screen`] are in, which decides what becomes of a control among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Host {
    Screen,
    /// A menu's [`line`](Ui::line) of controls.
    Line,
    /// A dialog, or a read-only row of a menu. It has no focus to give.
    ReadOnly,
}

impl<'a> Ui<'a> {
    #[inline(always)]
    pub(crate) fn new(
        engine: &'a mut Engine,
        menu_options: MenuOptions,
        text: &'a mut StringView,
        painter: Painter<'a>,
        glass: Area,
    ) -> Self {
        Self {
            scope: Scope::Screen,
            host: Host::Screen,
            is_input_pass: !painter.has_target(),
            is_covered: false,
            menu_options,
            window: Window::CLOSED,
            engine,
            event: None,
            painter,
            identifier: Identifier::new(0),
            words: &Words::ENGLISH,
            habits: Habits::NONE,
            next: Next::none(),
            text: Some(text),
            placement: Placement::new(glass),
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

    /// For a control or a widget that draws in an area which it was given.
    pub(crate) fn painter(&mut self) -> &mut Painter<'a> {
        &mut self.painter
    }

    fn is_visible(&self) -> bool {
        !self.is_covered
    }

    /// Whether what is described here goes on the glass in this pass.
    pub(crate) fn is_drawing(&self) -> bool {
        !self.is_input_pass && self.is_visible()
    }

    pub(crate) fn is_in_menu(&self) -> bool {
        self.scope != Scope::Screen
    }

    /// Says what the event is doing, for [`Panel::poll`](crate::Panel::poll).
    pub(crate) fn report(&mut self, feedback: Feedback) {
        self.engine.presses.report(feedback);
    }
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").field("scope", &self.scope).finish_non_exhaustive()
    }
}
