//! Tells each part its area, as one pass that draws meets it.

use super::claim::Claim;
use super::contents::Stack;
use super::length::Axis;
use crate::frame::area::Area;
use crate::layout::{Areas, Claims, Contents, Flow, Layout, Plan, Request};
use crate::paint::{Metrics, Wish};

pub(crate) struct Placement<'a> {
    glass: Area,
    method: Method,
    container: Container,
    /// Where a survey notes what the parts claim, for the plan.
    claims: Option<&'a mut Claims>,
}

/// Where areas come from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Method {
    /// The screen has nothing but a menu, which gets the whole glass.
    Whole,
    Stack(Stack),
    /// The plan has them, for its first `parts` parts.
    Plan {
        next: usize,
        parts: usize,
    },
    /// They are worked out on the way, by running the body of each row and column several times.
    /// This needs no table, so it serves a screen too large for one, and the lines of a menu.
    Flow(Flow),
}

/// The row or column that the next part is in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Container(Axis);

/// A row or column whose area came from the plan.
pub(crate) struct Planned {
    pub(crate) area: Area,
    index: usize,
    end: usize,
}

impl<'a> Placement<'a> {
    pub(crate) fn new(glass: Area, claims: Option<&'a mut Claims>) -> Self {
        let container = Container(Axis::Column);
        Self { glass, method: Method::Whole, container, claims }
    }

    pub(crate) fn glass(&self) -> Area {
        self.glass
    }

    /// Starts the screen that is in view. Returns `false` if it has parts but no plan, and must flow.
    pub(crate) fn begin_screen(&mut self, contents: &Contents, plan: &Plan) -> bool {
        self.method = match plan.parts() {
            _ if !contents.has_parts() => {
                contents.stack(self.glass).map_or(Method::Whole, Method::Stack)
            }
            None if self.claims.is_none() => return false,
            parts => Method::Plan { next: 0, parts: parts.unwrap_or(0) },
        };
        true
    }

    fn flow(&self) -> Option<&Flow> {
        match &self.method {
            Method::Flow(flow) if Contents::is_layout_in_use() => Some(flow),
            _ => None,
        }
    }

    pub(crate) fn is_flowing(&self) -> bool {
        self.flow().is_some()
    }

    /// Whether a body is being run only to learn the wishes of its parts.
    pub(crate) fn is_measuring(&self) -> bool {
        self.flow().is_some_and(Flow::is_measuring)
    }

    /// Whether a survey is noting claims, and so must meet every part.
    pub(crate) fn is_noting(&self) -> bool {
        self.claims.is_some()
            && matches!(self.method, Method::Plan { .. })
            && Contents::is_layout_in_use()
    }

    /// Whether [`place`](Self::place) has a use for the true wish of a part.
    pub(crate) fn needs_wish(&self) -> bool {
        self.is_flowing() || self.is_noting()
    }

    pub(crate) fn is_in_row(&self) -> bool {
        self.container.0 == Axis::Row
    }

    /// The area of the next part, or `None` if it is only being measured or has no room.
    pub(crate) fn place<Level>(
        &mut self,
        wish: Wish,
        request: Option<&Request>,
        metrics: Metrics,
        areas: &Areas<Level>,
    ) -> Option<Area> {
        let area = match &mut self.method {
            Method::Whole => self.glass,
            Method::Stack(stack) => stack.take(wish, metrics.line_height()),
            _ if !Contents::is_layout_in_use() => return None,
            Method::Flow(flow) => {
                return flow.take(&Claim::new(wish, request, self.container.0, metrics));
            }
            Method::Plan { .. } => {
                if let Some(claims) = &mut self.claims {
                    claims.note(Claim::new(wish, request, self.container.0, metrics), None);
                }
                self.next_planned(areas).area
            }
        };
        (!area.is_empty()).then_some(area)
    }

    /// The area that the plan has for the next row or column.
    pub(crate) fn place_container<Level>(
        &mut self,
        layout: Layout,
        request: Option<&Request>,
        metrics: Metrics,
        areas: &Areas<Level>,
    ) -> Planned {
        if let Some(claims) = &mut self.claims {
            // Its wish comes from its parts, when the plan is solved.
            let claim = Claim::new(Wish::FILL, request, self.container.0, metrics);
            claims.note(claim, Some(layout.spacing(metrics)));
        }
        self.next_planned(areas)
    }

    /// Goes on after a planned row or column, whether or not its body was run.
    pub(crate) fn end_container(&mut self, planned: &Planned) {
        match (&mut self.method, &mut self.claims) {
            (Method::Plan { next, .. }, Some(claims)) => claims.close(planned.index, *next),
            (Method::Plan { next, .. }, None) => *next = planned.end,
            _ => {}
        }
    }

    fn next_planned<Level>(&mut self, areas: &Areas<Level>) -> Planned {
        let mut planned = Planned { area: Area::default(), index: 0, end: 0 };
        if let Method::Plan { next, parts } = &mut self.method {
            (planned.index, *next) = (*next, *next + 1);
            let known = areas.get(planned.index).filter(|_| planned.index < *parts);
            (planned.area, planned.end) = known.unwrap_or((planned.area, *next));
        }
        planned
    }

    /// Goes into a row or column, and returns what [`leave`](Self::leave) takes.
    pub(crate) fn enter(&mut self, layout: Layout) -> Container {
        core::mem::replace(&mut self.container, Container(layout.axis()))
    }

    pub(crate) fn leave(&mut self, outer: Container) {
        self.container = outer;
    }

    /// Takes areas from `flow`, and returns what [`end_flow`](Self::end_flow) takes.
    pub(crate) fn begin_flow(&mut self, flow: &Flow) -> Method {
        core::mem::replace(&mut self.method, Method::Flow(*flow))
    }

    /// Leaves in `flow` what the parts made of it.
    pub(crate) fn end_flow(&mut self, outer: Method, flow: &mut Flow) {
        if let Method::Flow(used) = core::mem::replace(&mut self.method, outer) {
            *flow = used;
        }
    }
}
