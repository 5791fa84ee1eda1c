//! Takes one pass through the parts, rows and columns of a screen.
//!
//! With a plan, each area comes from the table. Without one, each row and column is a [`Flow`], and
//! the table is filled on the way: first with wishes, so that no body is measured twice for its own
//! wish, and then with areas. Parts that the table has no room for are only slower.

use core::hash::Hash;

use super::flow::Flow;
use super::length::Axis;
use super::plan::{Plan, PlannedPart, Table};
use super::request::Request;
use super::spacing::Layout;
use crate::frame::area::Area;
use crate::paint::{Digest, Metrics, Wish};

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Arrangement {
    /// The axis of the row or column that the next part is in.
    axis: Axis,
    /// This run of the body meets every part, even those that are shed, and adds it to `digest`.
    /// Only the first run in a pass does.
    is_taking_stock: bool,
    /// The number of the next part.
    next: usize,
    /// How many entries of the table are this screen's.
    entries: usize,
    /// A hash of all that the layout depends on.
    digest: Digest,
    flow: Option<Flow>,
}

/// A row or column that a pass has come to.
pub(crate) struct Container {
    outer_axis: Axis,
    request: Request,
    number: usize,
    /// The number after its last part.
    end: usize,
    wish: Option<Wish>,
    is_placed: bool,
    area: Area,
}

impl Container {
    /// Its wish, if an earlier round has noted that.
    pub(crate) fn wish(&self) -> Option<Wish> {
        self.wish
    }

    /// Drops the noted wish, so that the container's body is run to find it again.
    pub(crate) fn forget_wish(&mut self) {
        self.wish = None;
    }

    /// False for a container that is only being measured or has no room. Its area is then empty.
    pub(crate) fn is_placed(&self) -> bool {
        self.is_placed
    }

    pub(crate) fn area(&self) -> &Area {
        &self.area
    }

    pub(crate) fn request(&self) -> &Request {
        &self.request
    }
}

/// The enclosing flow, to go on with afterwards, and the number of the inner flow's first part.
pub(crate) struct Outer {
    flow: Option<Flow>,
    first: usize,
}

impl Arrangement {
    /// Starts a pass that may use `entries` of the table. One that checks or makes a plan is
    /// `is_taking_stock`.
    pub(crate) fn new(glass: Area, entries: usize, is_taking_stock: bool) -> Self {
        let [_, size] = glass.words();
        Self {
            axis: Axis::Column,
            is_taking_stock,
            next: 0,
            entries,
            digest: Digest(size),
            flow: None,
        }
    }

    /// The plan that this pass has found the screen to need, if the table could hold it.
    pub(crate) fn needed_plan(&self) -> Plan {
        let (parts, digest) = (self.next as u8, self.digest.0);
        if self.next > self.entries { Plan::None } else { Plan::Made { parts, digest } }
    }

    pub(crate) fn is_flowing(&self) -> bool {
        self.flow.is_some()
    }

    pub(crate) fn is_measuring(&self) -> bool {
        self.flow.as_ref().is_some_and(Flow::is_measuring)
    }

    /// Whether every part must be met, even where there is nothing to draw.
    pub(crate) fn is_taking_stock(&self) -> bool {
        self.is_taking_stock
    }

    pub(super) fn needs_wish(&self) -> bool {
        self.is_taking_stock || self.is_flowing()
    }

    pub(crate) fn is_in_row(&self) -> bool {
        self.axis == Axis::Row
    }

    pub(super) fn place<Level>(
        &mut self,
        wish: Wish,
        request: Option<&Request>,
        metrics: Metrics,
        table: Table<Level>,
    ) -> Option<Area> {
        if self.is_taking_stock {
            wish.hash(&mut self.digest);
            self.take_stock(request, metrics);
        }
        let number = self.next;
        self.next += 1;
        if self.is_flowing() {
            return self.take(number, wish, request.unwrap_or(&Request::NONE), metrics, table);
        }
        match table.get(number) {
            Some(&PlannedPart::Placed { area, .. })
                if number < self.entries && !area.is_empty() =>
            {
                Some(area)
            }
            _ => None,
        }
    }

    #[inline(never)]
    fn take_stock(&mut self, request: Option<&Request>, metrics: Metrics) {
        if let Some(request) = request {
            (request, metrics.identity()).hash(&mut self.digest);
        }
    }

    /// Takes an area from the flow for the part or container that has just ended, and notes it in
    /// the table.
    fn take<Level>(
        &mut self,
        number: usize,
        wish: Wish,
        request: &Request,
        metrics: Metrics,
        mut table: Table<Level>,
    ) -> Option<Area> {
        let (area, end) = (self.flow.as_mut()?.take(wish, request, metrics), self.next as u8);
        if self.next <= self.entries {
            let measured = PlannedPart::Measured { end, wish };
            table.set(number, area.map_or(measured, |area| PlannedPart::Placed { end, area }));
        } else {
            // It ends beyond the table, so its entry is not to be trusted.
            self.entries = self.entries.min(number);
        }
        area
    }
}

/// Rows and columns.
impl Arrangement {
    pub(crate) fn begin_container<Level>(
        &mut self,
        layout: &Layout,
        request: Option<&Request>,
        metrics: Metrics,
        table: Table<Level>,
    ) -> Container {
        if self.is_taking_stock {
            (layout, metrics.identity()).hash(&mut self.digest);
            self.take_stock(request, metrics);
        }
        let mut container = Container {
            outer_axis: core::mem::replace(&mut self.axis, layout.axis()),
            request: *request.unwrap_or(&Request::NONE),
            number: self.next,
            end: self.next + 1,
            wish: None,
            is_placed: false,
            area: Area::default(),
        };
        self.next = container.end;
        match table.get(container.number).filter(|_| container.number < self.entries) {
            Some(&PlannedPart::Placed { end, area }) => {
                (container.end, container.is_placed, container.area) = (end.into(), true, area)
            }
            // While taking stock, a noted wish is left from an earlier pass, and may be stale.
            Some(&PlannedPart::Measured { end, wish }) if !self.is_taking_stock => {
                (container.end, container.wish) = (end.into(), Some(wish));
            }
            _ => {}
        }
        container
    }

    /// Gives it an area from the flow. Unless its wish was noted, its parts were just measured.
    pub(crate) fn take_container<Level>(
        &mut self,
        container: &mut Container,
        wish: Wish,
        metrics: Metrics,
        table: Table<Level>,
    ) {
        if container.wish.is_some() {
            self.next = container.end;
        }
        (container.end, container.request.stretches) = (self.next, true);
        let area = self.take(container.number, wish, &container.request, metrics, table);
        (container.is_placed, container.area) = (area.is_some(), area.unwrap_or_default());
    }

    /// Goes on with the container's first part.
    pub(crate) fn enter_container(&mut self, container: &Container) {
        self.next = container.number + 1;
    }

    /// Goes on after it, whether or not its body was run.
    pub(crate) fn end_container(&mut self, container: &Container) {
        if self.is_taking_stock {
            self.next.hash(&mut self.digest);
        } else {
            self.next = container.end;
        }
        self.axis = container.outer_axis;
    }
}

/// Flows. The caller runs the body once for each round.
impl Arrangement {
    /// Starts to share out an area, or without one to find a wish.
    #[inline(never)]
    pub(crate) fn begin_flow(
        &mut self,
        layout: &Layout,
        area: Option<&Area>,
        metrics: Metrics,
    ) -> Outer {
        let outer = Outer { flow: self.flow, first: self.next };
        let flow = self.flow.insert(Flow::new(layout.axis(), layout.gap_in(metrics)));
        if let Some(area) = area {
            flow.share_out(layout.inside(*area, metrics));
        }
        outer
    }

    /// Returns whether there is another round.
    #[inline(never)]
    pub(crate) fn end_round(&mut self, outer: &Outer) -> bool {
        let goes_on = self.flow.as_mut().is_some_and(Flow::end_round);
        if goes_on {
            (self.next, self.is_taking_stock) = (outer.first, false);
        }
        goes_on
    }

    /// Returns the wish of the row or column, if that is what the flow was for.
    #[inline(never)]
    pub(crate) fn end_flow(&mut self, outer: &Outer, layout: &Layout, metrics: Metrics) -> Wish {
        let parts = self.flow.as_ref().map_or(Wish::FILL, Flow::wish);
        self.flow = outer.flow;
        layout.around(parts, metrics)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::plan::Slot;
    use crate::paint::Theme;

    const GLASS: Area = Area::exact(0, 0, 20, 4);

    /// Takes a pass through so many lines. Returns the last one's area, and the plan they need.
    fn pass(lines: usize, plan: Plan, slots: &mut [Slot<()>]) -> (Option<Area>, Plan) {
        let metrics = Metrics::new(Theme::for_cells());
        let mut parts = Arrangement::new(GLASS, Table(slots).capacity(), true);
        let outer =
            (!plan.is_made()).then(|| parts.begin_flow(&Layout::COLUMN, Some(&GLASS), metrics));
        loop {
            let mut last = None;
            for _ in 0..lines {
                last = parts.place(Wish::new(2, 1), None, metrics, Table(slots));
            }
            if !outer.as_ref().is_some_and(|outer| parts.end_round(outer)) {
                return (last, parts.needed_plan());
            }
        }
    }

    #[test]
    fn a_flow_leaves_its_areas_for_the_next_pass() {
        let slots = &mut [Slot::Free; 1];
        let (area, plan) = pass(3, Plan::None, slots);
        assert_eq!(area, Some(Area::new(0, 2, 2, 1)));
        assert_eq!(pass(3, plan, slots), (area, plan));
        assert_ne!(pass(2, plan, slots).1, plan);
    }

    #[test]
    fn parts_that_the_table_has_no_room_for_get_their_areas_but_no_plan() {
        assert_eq!(pass(2, Plan::None, &mut []), (Some(Area::new(0, 1, 2, 1)), Plan::None));
        assert!(pass(4, Plan::None, &mut [Slot::Free; 1]).1.is_made());
        assert!(!pass(5, Plan::None, &mut [Slot::Free; 1]).1.is_made());
    }
}
