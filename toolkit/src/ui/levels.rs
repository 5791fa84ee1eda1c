//! Going into the submenus and screens that are open, and opening another.

use super::{Host, Scope, Screen};
use crate::engine::anchor::Label;
use crate::engine::path::{ControlFacts, LevelKind};
use crate::ui::Ui;

impl Ui<'_> {
    pub(crate) fn is_at_depth_limit(&self) -> bool {
        self.engine.path.is_full()
    }

    /// Opens a level from the control that was met last, at the end of this pass.
    pub(crate) fn open_level(&mut self, kind: LevelKind, label: &str) {
        if let Some(control) = self.identifier.control() {
            self.engine.open(control, kind, Label::of(label));
        }
    }

    /// Whether the path leads through the control that was met last.
    pub(super) fn leads_on(&mut self, kind: LevelKind, label: &str, is_enabled: bool) -> bool {
        let Some(control) = self.identifier.control() else { return false };
        let path = &mut self.engine.path;
        if !self.is_input_pass || control.identity().is_none() {
            return path.leads_through(control, kind);
        }
        let can_wait = self.event.is_none() && !path.is_leaving();
        path.meet(control, kind, Label::of(label), ControlFacts { is_enabled, can_wait })
    }

    /// Runs the body of an open screen, which has the whole glass.
    pub(crate) fn enter_screen(&mut self, body: Screen) {
        self.enter_level();
        self.run_fresh_screen(Host::Screen, body);
        self.leave_level();
    }

    /// Runs a screen or a dialog, which takes neither its menu nor its font from around its call.
    pub(super) fn run_fresh_screen(&mut self, host: Host, body: Screen) {
        let (outer, metrics) = ((self.scope, self.host), self.metrics());
        (self.scope, self.host) = (Scope::Screen, host);
        self.painter.set_metrics(metrics.body());
        self.run_screen(body);
        self.painter.set_metrics(metrics);
        // What is around the call of a screen or a dialog is under it.
        ((self.scope, self.host), self.is_covered) = (outer, true);
    }

    pub(super) fn enter_level(&mut self) {
        self.engine.path.enter();
        self.engine.begin_level();
        self.identifier.enter_level(self.engine.followed_family());
    }

    pub(super) fn leave_level(&mut self) {
        if self.is_input_pass {
            self.end_level();
        }
        self.engine.path.leave();
        if let Some(opening_control) = self.engine.path.opening_control() {
            self.identifier.leave_level(opening_control);
        }
    }

    /// Only the end of a level tells how many siblings its remembered control has.
    pub(super) fn end_level(&mut self) {
        if self.engine.path.is_innermost() {
            self.identifier.end_innermost_level();
        } else {
            self.engine.path.check_opening_control(self.identifier.siblings());
        }
    }
}
