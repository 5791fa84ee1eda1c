use crate::frame::Priority;
use crate::frame::area::Align;
use crate::layout::Length;

/// What the application said about the place of a part.
#[derive(Clone, Copy, Debug, Hash)]
#[repr(align(4))]
pub(crate) struct Request {
    pub(crate) size: Option<Length>,
    pub(crate) priority: Option<Priority>,
    pub(crate) align: Option<Align>,
    /// It takes its whole place, unless it is aligned.
    pub(crate) stretches: bool,
    /// It goes to the far end when nothing before it takes the spare room.
    pub(crate) sinks: bool,
}

impl Request {
    pub(crate) const NONE: Self =
        Self { size: None, priority: None, align: None, stretches: false, sinks: false };
}
