//! Plays a case against the model, and checks what concerns the whole glass: dialogs, the
//! backlight, the focus and the way out.

use std::collections::BTreeSet;

use embedded_graphics::geometry::Size;
use monoui::Event;
use monoui::inspect::Glass;

use crate::app::{Form, Id, Kind, Node, Rows};
use crate::change::Changer;
use crate::device::{Device, Frame};
use crate::fate::{Fate, prospect};
use crate::generate::{Case, Step};
use crate::model::{Call, Model};
use crate::screen::{DIM_MS, HOME_MS, HOTKEY, Heard};
use crate::{Checked, Fault, Invariant, Tally, ensure};

struct Run<'t> {
    device: Device,
    model: Model,
    /// The application as the last call left it.
    was: Node,
    last_key_at: u32,
    /// The dialogs that a view may have shown since they were raised.
    shown: BTreeSet<Id>,
    tally: &'t mut Tally,
}

/// Stops at the first fault, after which the model and the panel no longer speak of one state.
pub(crate) fn play(case: &Case, tally: &mut Tally) -> Checked {
    let (device, was, mut changer) = (Device::new(case), case.app.clone(), Changer::new(&case.app));
    let (model, shown) = Default::default();
    let mut run = Run { device, model, was, last_key_at: 0, shown, tally };
    for step in &case.steps {
        match *step {
            Step::Key(key) => run.call(Some(key), None)?,
            Step::View => run.call(None, None)?,
            Step::Frame => run.call(None, Some(glass_for(&run.device.app)))?,
            Step::Wait(ms) => run.device.now += ms,
            Step::Change(ref change, aim) => changer.apply(change, aim, &mut run.device),
        }
        changer.note(step);
    }
    run.go_home()
}

impl Run<'_> {
    fn call(&mut self, event: Option<Event>, glass: Option<Glass>) -> Checked {
        let (now, trail) = (self.device.app.clone(), self.device.trail.clone());
        let (navigation, idle) =
            (self.device.screen.navigation, self.device.now - self.last_key_at);
        let is_dark = self.device.panel.is_dimmed() && navigation.is_none();
        let has_dialog = raised(&now).next().is_some();
        let key = event.filter(|&event| !is_dark && !has_dialog && event != HOTKEY);
        // A panel may have dimmed within this call, or a dialog gone that is still on the glass.
        let is_key_certain =
            idle < DIM_MS && navigation.is_none() && raised(&self.was).count() == 0;
        let is_calm = self.was.children[1..] == now.children[1..] && navigation.is_none();
        let is_dead_end = self.open_menu().is_some_and(|menu| !has_enabled_row(menu));
        let depth = self.device.panel.depth();
        self.count_changes(&now);

        let (log, frame) = match event {
            Some(event) => (self.device.handle(event), None),
            None => self.device.view(glass),
        };
        frame.iter().try_for_each(check_drawing)?;
        let hotkeys = log.iter().filter(|&&heard| heard == Heard::Hotkey).count();
        ensure!(
            hotkeys == usize::from(event == Some(HOTKEY)),
            Invariant::Press,
            "{hotkeys} hotkeys"
        );
        self.tally.count_if(hotkeys == 1 && self.model.edit.is_some(), "hotkeys in an edit");
        let (was, after, panel) = (&self.was, &self.device.app, &self.device.panel);
        let (log, may_time_out) = (&log, idle >= HOME_MS);
        let call = Call {
            was,
            now: &now,
            after,
            panel,
            log,
            key,
            is_key_certain,
            navigation,
            may_time_out,
        };
        self.shown.retain(|&id| raised(&now).any(|(raised, _)| raised == id));
        for (id, _) in call.responses().filter(|&(id, _)| now.dialogs().get(id).is_some()) {
            self.tally.count("dialogs answered");
            let is_seen = self.shown.remove(&id) && event.is_some();
            ensure!(is_seen, Invariant::Press, "#{id} was answered before a view showed it");
        }
        let checked = self.model.check(&call, self.tally);
        if event != key && is_calm && !may_time_out {
            // Nothing but the key can be to blame.
            self.tally.count(if is_dark { "keys that only woke" } else { "keys under a dialog" });
            checked.clone().map_err(|fault| Fault { invariant: Invariant::Press, ..fault })?;
            let has_moved = trail.iter().zip(&self.device.trail).any(|(old, new)| old != new);
            ensure!(!has_moved, Invariant::Press, "{event:?} moved the focus behind the glass");
        }
        checked?;
        if key == Some(Event::Enter) && is_key_certain && is_calm && is_dead_end && depth > 0 {
            self.tally.count("Enters with nothing to focus");
            ensure!(panel.depth() < depth, Invariant::WayOut, "Enter did not leave a dead end");
        }

        if event.is_none() {
            let drawn = frame.as_ref().and_then(|frame| frame.dialog);
            let top = raised(after).map(|(_, priority)| priority).max();
            let foremost = raised(after).filter(|&(_, priority)| Some(priority) == top);
            let foremost = foremost.map(|(id, _)| id).filter(|&id| drawn.is_none_or(|it| it == id));
            self.shown.extend(foremost);
        } else if !has_dialog {
            self.last_key_at = self.device.now;
        }
        self.was = after.clone();
        frame.filter(|_| !has_dialog).map_or(Ok(()), |frame| self.check_frame(&frame))
    }

    fn check_frame(&mut self, frame: &Frame) -> Checked {
        let editor = self.model.edit.and_then(|id| self.was.editor(id));
        for heard in &frame.log {
            let is_own = match *heard {
                Heard::Response(id, response) => !response.editing() || self.model.edit == Some(id),
                Heard::Body(id) => self.model.levels.contains(&id),
                _ => true,
            };
            ensure!(is_own, Invariant::Identity, "drawing gave {heard:?} to another control");
        }
        let is_covered = editor.is_some_and(|editor| editor.form == Form::ChoiceList);
        if !is_covered && (frame.has_enabled_row || self.open_menu().is_some_and(has_enabled_row)) {
            let (count, lines) = (frame.focuses, &frame.lines);
            ensure!(count == 1, Invariant::WayOut, "{count} focuses in {lines:?}");
        }
        let Some((values, editor)) = self.model.values.as_mut().zip(editor) else { return Ok(()) };
        self.tally.count("frames of an edit");
        values.check_frame(editor, frame)
    }

    fn open_menu(&self) -> Option<&Node> {
        let app = &self.device.app;
        let mut trail = self.device.trail.iter().filter_map(|&id| app.get(id));
        trail.rfind(|node| {
            matches!(node.kind, Kind::Menu | Kind::Submenu | Kind::Pin)
                && app.levels_to(node.id) == self.model.levels
        })
    }

    fn go_home(&mut self) -> Checked {
        for _ in 0..32 {
            self.call(None, None)?;
            let (panel, has_dialog) = (&self.device.panel, raised(&self.was).next().is_some());
            if !has_dialog && panel.depth() == 0 && !panel.is_editing() {
                return Ok(());
            }
            self.call(Some(if has_dialog { Event::Enter } else { Event::Hold }), None)?;
        }
        Err(Fault { invariant: Invariant::WayOut, text: "the knob does not get home".into() })
    }

    fn count_changes(&mut self, now: &Node) {
        let (was, tally) = (&self.was, &mut *self.tally);
        if let Some(id) = self.model.edit {
            let prospect = prospect(was, now, id, false);
            let goes_on = prospect.fate == Fate::GoesOn;
            tally.count_if(prospect.fate == Fate::Ends, "edits ended by a change");
            tally.count_if(goes_on && prospect.is_reshaped, "edits that outlived a change");
            tally.count_if(prospect.is_reshaped && was.is_twin(id), "twins that came or went");
            if let Some((was, now)) = was.editor(id).zip(now.editor(id)) {
                tally.count_if(was.is_live && was.value != now.value, "writes under a live edit");
                tally.count_if(was.options != now.options, "new options under an edit");
                tally.count_if(was.range != now.range, "new ranges under an edit");
                tally.count_if(!now.can_edit(), "editors left with nothing to edit");
            }
        }
        for &id in &self.model.levels {
            let prospect = prospect(was, now, id, true);
            let (ends, path) = (prospect.fate == Fate::Ends, was.path(id));
            let has_new_pages = path.iter().any(|old| {
                let count = |node: &Node| node.children.len();
                old.kind == Kind::Pages && now.get(old.id).map(count) != Some(count(old))
            });
            tally.count_if(ends, "levels ended by a change");
            tally.count_if(!ends && prospect.is_reshaped, "levels that outlived a change");
            tally.count_if(ends && path[path.len() - 1].kind == Kind::Pin, "PINs shut by a change");
            tally.count_if(has_new_pages, "pages that came or went around a level");
        }
    }
}

/// Four lines for a menu, beside the controls outside it.
fn glass_for(app: &Node) -> Glass {
    let loose = |node: &&Node| node.kind == Kind::Rows(Rows::Loose);
    let lines_in =
        |menu: &&Node| menu.children.iter().filter(loose).flat_map(|it| &it.children).count();
    Glass::Cells(Size::new(20, 4 + app.all().iter().map(lines_in).max().unwrap_or(0) as u32))
}

fn check_drawing(frame: &Frame) -> Checked {
    for heard in &frame.log {
        let is_event = match *heard {
            Heard::Response(_, it) => it.changed() || it.committed() || it.cancelled(),
            Heard::Written(_) | Heard::Hotkey | Heard::Opened(_) | Heard::Closing(_) => true,
            Heard::Pass | Heard::Body(_) | Heard::Content(_) => false,
        };
        ensure!(!is_event, Invariant::Drawing, "drawing gave {heard:?}");
    }
    Ok(())
}

/// The dialogs that are up, and their priorities.
fn raised(app: &Node) -> impl Iterator<Item = (Id, Option<u8>)> {
    app.dialogs().children.iter().filter_map(|node| match node.kind {
        Kind::Dialog { priority, is_up: true } => Some((node.id, priority)),
        _ => None,
    })
}

fn has_enabled_row(menu: &Node) -> bool {
    let is_usable = |rows: &Node| rows.is_enabled && rows.children.iter().any(|row| row.is_enabled);
    menu.is_enabled && menu.children.iter().any(is_usable)
}
