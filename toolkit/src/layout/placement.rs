//! Tells each part its area, as one pass that draws meets it.

use super::arrangement::Arrangement;
use super::contents::{Contents, Stack};
use super::plan::Table;
use super::request::Request;
use crate::frame::area::Area;
use crate::paint::{Metrics, Wish};

pub(crate) struct Placement {
    glass: Area,
    method: Method,
}

/// Where areas come from. A screen uses the simplest method that can lay it out.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Method {
    /// The screen has nothing but a menu, which gets the whole glass.
    Whole,
    /// It has nothing but lines and menus.
    Stack(Stack),
    Parts(Arrangement),
}

impl Placement {
    pub(crate) fn new(glass: Area) -> Self {
        Self { glass, method: Method::Whole }
    }

    pub(crate) fn glass(&self) -> Area {
        self.glass
    }

    /// Starts a screen in view that has only lines and menus.
    pub(crate) fn begin_plain_screen(&mut self, contents: &Contents) {
        self.method = contents.stack(self.glass).map_or(Method::Whole, Method::Stack);
    }

    /// Starts a screen or a menu's line with parts. Returns what [`resume`](Self::resume) takes.
    pub(crate) fn begin_parts(&mut self, arrangement: Arrangement) -> Method {
        core::mem::replace(&mut self.method, Method::Parts(arrangement))
    }

    pub(crate) fn resume(&mut self, method: Method) {
        self.method = method;
    }

    pub(crate) fn parts(&mut self) -> Option<&mut Arrangement> {
        match &mut self.method {
            Method::Parts(arrangement) if Contents::is_layout_in_use() => Some(arrangement),
            _ => None,
        }
    }

    /// Whether a body is being run only to learn the wishes of its parts.
    pub(crate) fn is_measuring(&mut self) -> bool {
        self.parts().is_some_and(|parts| parts.is_measuring())
    }

    /// Whether [`place`](Self::place) has a use for the true wish of a part.
    pub(crate) fn needs_wish(&mut self) -> bool {
        self.parts().is_some_and(|parts| parts.needs_wish())
    }

    /// The area of the next part, or `None` if it is only being measured or has no room.
    pub(crate) fn place<Level>(
        &mut self,
        wish: Wish,
        request: Option<&Request>,
        metrics: Metrics,
        table: Table<Level>,
    ) -> Option<Area> {
        if let Some(parts) = self.parts() {
            return parts.place(wish, request, metrics, table);
        }
        let area = match &mut self.method {
            Method::Stack(stack) => stack.take(wish, metrics),
            _ => self.glass,
        };
        (!area.is_empty()).then_some(area)
    }
}
