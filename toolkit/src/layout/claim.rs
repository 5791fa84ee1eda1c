//! What a part asks of its row or column.

use super::length::Axis;
use crate::frame::Priority;
use crate::frame::area::Align;
use crate::layout::Length;
use crate::paint::{Metrics, Wish};

/// What the application said about the place of a part.
#[derive(Clone, Copy, Debug)]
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

/// A wish and a request together. It no longer depends on a font, so it can be kept and compared.
#[derive(Clone, Copy, Debug)]
pub(super) struct Claim {
    pub(super) wish: Wish,
    /// Few parts have any.
    pub(super) terms: Option<Terms>,
}

#[derive(Clone, Copy, Debug, Hash)]
#[repr(align(4))]
pub(super) struct Terms {
    pub(super) share: Share,
    pub(super) priority: Option<Priority>,
    pub(super) align: Option<Align>,
    pub(super) stretches: bool,
    pub(super) sinks: bool,
}

/// How long a part is along its row or column.
#[derive(Clone, Copy, Debug, Hash)]
pub(super) enum Share {
    /// What it wishes, and some of the spare room if it grows.
    Wished,
    /// What it wishes, and spare room by this weight.
    Weighted(u8),
    Percent(u8),
    Fixed(i16),
}

impl Claim {
    pub(super) fn new(wish: Wish, request: Option<&Request>, axis: Axis, metrics: Metrics) -> Self {
        Self { wish, terms: request.map(|request| Terms::new(request, axis, metrics)) }
    }

    /// The claim of a row or column, which takes its whole place.
    pub(super) fn stretched(self) -> Self {
        Self { terms: Some(Terms { stretches: true, ..self.terms.unwrap_or(Terms::NONE) }), ..self }
    }
}

impl Terms {
    pub(super) const NONE: Self =
        Self { share: Share::Wished, priority: None, align: None, stretches: false, sinks: false };

    fn new(request: &Request, axis: Axis, metrics: Metrics) -> Self {
        let Request { size, priority, align, stretches, sinks } = *request;
        let share = match size {
            None => Share::Wished,
            Some(Length::Content) => Share::Weighted(0),
            Some(Length::Fill(weight)) => Share::Weighted(weight),
            Some(Length::Percent(percent)) => Share::Percent(percent),
            Some(size) => Share::Fixed(size.fixed(axis, metrics) as i16),
        };
        Self { share, priority, align, stretches, sinks }
    }
}
