//! Which edit and which levels are open, by their true ids, and who may hear what.

use monoui::{Event, Panel, Response};

use crate::app::{Form, Id, Kind, Node, Rows};
use crate::fate::{Fate, prospect};
use crate::screen::{Heard, Navigation, SHORTCUT};
use crate::values::{Values, check_direction, rise};
use crate::{Checked, Invariant, Tally, ensure};

/// One call of `handle` or `view`.
pub(crate) struct Call<'a> {
    /// The application after the last call, before this one and after it.
    pub(crate) was: &'a Node,
    pub(crate) now: &'a Node,
    pub(crate) after: &'a Node,
    pub(crate) panel: &'a Panel,
    pub(crate) log: &'a [Heard],
    /// The key, unless a dialog or a dark panel must keep it from the screen.
    pub(crate) key: Option<Event>,
    pub(crate) is_key_certain: bool,
    pub(crate) navigation: Option<Navigation>,
    pub(crate) may_time_out: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum End {
    Committed,
    Cancelled,
    Unheard,
}

#[derive(Default)]
pub(crate) struct Model {
    pub(crate) levels: Vec<Id>,
    pub(crate) edit: Option<Id>,
    /// None while the edit is that of a PIN's digits.
    pub(crate) values: Option<Values>,
}

impl Call<'_> {
    pub(crate) fn responses(&self) -> impl DoubleEndedIterator<Item = (Id, Response)> {
        self.log.iter().filter_map(|heard| match *heard {
            Heard::Response(id, response) => Some((id, response)),
            _ => None,
        })
    }

    fn is_enter(&self) -> bool {
        self.key == Some(Event::Enter)
    }

    /// Whether something other than a change to the rows may end an edit or a level.
    fn may_leave(&self) -> bool {
        use Event::{Back, Enter, Hold, Home, Left};
        let is_leaving_key = matches!(self.key, Some(Back | Enter | Hold | Home | Left));
        is_leaving_key || self.navigation.is_some() || self.may_time_out
    }

    /// Whether the menu or the screen that holds `id` was still called.
    fn has_run_around(&self, id: Id) -> bool {
        let holds = |node: &&Node| node.id != id && (node.is_level() || node.kind == Kind::Menu);
        self.now.path(id).into_iter().rfind(holds).is_none_or(|node| {
            // What runs after this call has opened a level anew is no longer the same visit.
            let mut visit = self.log.iter().take_while(|heard| !matches!(heard, Heard::Opened(_)));
            visit.any(|&heard| heard == Heard::Body(node.id) || heard == Heard::Content(node.id))
        })
    }
}

impl Model {
    pub(crate) fn check(&mut self, call: &Call, tally: &mut Tally) -> Checked {
        let last_editing = call.responses().rfind(|(_, response)| response.editing());
        let entered = last_editing.filter(|_| call.is_enter() && call.panel.is_editing());
        let entered = entered.map(|(id, _)| id);
        self.check_others(call, entered, tally)?;
        self.check_levels(call, tally)?;
        let is_unsure = match self.edit {
            Some(id) => self.check_edit(call, id, entered, tally)?,
            None => false,
        };
        if let (None, Some(id)) = (self.edit, entered) {
            tally.count("edits begun");
            let is_in = |style| matches!(call.after.path(id)[..], [.., rows, _] if rows.kind == Kind::Rows(style));
            tally.count_if(is_in(Rows::Loose), "edits begun among loose controls");
            tally.count_if(is_in(Rows::Line), "edits begun in a line");
            tally.count_if(is_in(Rows::ListOfLines), "edits begun in a list of lines");
            self.edit = Some(id);
            self.values = call.after.editor(id).map(Values::new);
            self.values.iter_mut().for_each(|values| values.is_unspecified = is_unsure);
        }
        let is_agreed = call.panel.is_editing() == self.edit.is_some();
        ensure!(is_agreed, Invariant::Identity, "an edit is open that no Enter began");
        Ok(())
    }

    /// Only the edited control, and one that this key is for, may hear or change.
    fn check_others(&self, call: &Call, entered: Option<Id>, tally: &mut Tally) -> Checked {
        for heard in call.log {
            let (Heard::Response(id, _) | Heard::Written(id)) = *heard else { continue };
            let is_allowed = match (heard, &call.now.get(id).unwrap().kind) {
                _ if self.edit == Some(id) => true,
                (_, Kind::Dialog { .. }) => true,
                (_, Kind::Editor(editor)) if editor.form == Form::Adjust => {
                    tally.count("adjustments");
                    let value = call.after.editor(id).unwrap().value;
                    call.key.map_or(Ok(()), |key| check_direction(editor, key, value))?;
                    call.key.is_some_and(|key| rise(key) != 0)
                }
                (Heard::Response(_, response), kind) => {
                    let is_chosen = *kind == Kind::Action && call.is_enter();
                    let is_quiet = (!response.editing() || entered == Some(id))
                        && (!response.committed() || is_chosen)
                        && !(response.cancelled() || response.changed());
                    is_quiet || call.now.is_twin(id)
                }
                _ => false,
            };
            ensure!(is_allowed, Invariant::Identity, "{heard:?}, in the edit of {:?}", self.edit);
        }
        Ok(())
    }

    fn check_levels(&mut self, call: &Call, tally: &mut Tally) -> Checked {
        let (before, mut left) = (self.levels.clone(), Vec::new());
        for heard in call.log {
            match *heard {
                Heard::Opened(id) => {
                    self.check_opening(call, id, tally)?;
                    let path = call.now.levels_to(id);
                    let (_, around) = path.split_last().unwrap();
                    let is_inside = self.levels.starts_with(around);
                    ensure!(is_inside, Invariant::Identity, "#{id} opened in {:?}", self.levels);
                    left.extend(self.levels.splice(around.len().., [id]));
                }
                Heard::Body(id) => {
                    let is_open = self.levels.contains(&id);
                    ensure!(is_open, Invariant::Identity, "#{id} ran for {:?}", self.levels);
                }
                _ => {}
            }
        }
        let depth = call.panel.depth();
        ensure!(depth <= self.levels.len(), Invariant::OneEnd, "a level did not hear `opened`");
        left.extend(self.levels.drain(depth..));
        for &id in before.iter().chain(&self.levels).chain(&left) {
            let is_left = left.contains(&id);
            let mut must_hear = is_left && call.log.contains(&Heard::Body(id));
            if before.contains(&id) {
                let prospect = prospect(call.was, call.now, id, true);
                check_fate(call, id, prospect.fate, is_left)?;
                must_hear |= is_left && prospect.is_followed && call.has_run_around(id);
                // What ran may have been the level that this call opened anew.
                must_hear &= prospect.is_followed || !call.log.contains(&Heard::Opened(id));
            }
            let ends = left.iter().filter(|&&level| level == id).count();
            let closings = call.log.iter().filter(|&&heard| heard == Heard::Closing(id)).count();
            let is_right = closings == ends || closings < ends && !must_hear;
            ensure!(is_right, Invariant::OneEnd, "#{id}: {closings} `closing` for {ends} ends");
        }
        Ok(())
    }

    fn check_opening(&self, call: &Call, id: Id, tally: &mut Tally) -> Checked {
        let is_routed =
            matches!(call.navigation, Some(Navigation::Open(keys)) if keys.contains(&id));
        let is_asked_for = match call.now.get(id).unwrap().kind {
            Kind::Pin => {
                tally.count("PINs opened");
                call.responses().any(|(row, response)| row == id && response.committed())
            }
            Kind::ScreenOn => is_routed || call.key == Some(SHORTCUT),
            _ => is_routed || matches!(call.key, Some(Event::Enter | Event::Right)),
        };
        tally.count_if(is_routed, "levels opened from code");
        ensure!(is_asked_for, Invariant::Identity, "#{id} opened unasked");
        Ok(())
    }

    /// Returns whether an Enter may as well have continued this edit as begun the next.
    fn check_edit(
        &mut self,
        call: &Call,
        id: Id,
        entered: Option<Id>,
        tally: &mut Tally,
    ) -> Checked<bool> {
        let prospect = prospect(call.was, call.now, id, false);
        let own = || call.responses().filter(|&(row, _)| row == id).map(|(_, response)| response);
        let commits = own().filter(|response| response.committed()).count();
        let cancels = own().filter(|response| response.cancelled()).count();
        ensure!(commits + cancels <= 1, Invariant::OneEnd, "#{id} heard of two ends");
        let is_open = call.panel.is_editing() && entered.is_none_or(|entered| entered == id);
        let is_unsure =
            is_open && call.is_enter() && commits + cancels == 0 && prospect.fate != Fate::GoesOn;
        let end = match (commits, cancels) {
            (1, _) => Some(End::Committed),
            (_, 1) => Some(End::Cancelled),
            _ => (!is_open || is_unsure).then_some(End::Unheard),
        };
        // A commit shows that the edit went on until the key.
        check_fate(call, id, prospect.fate, end.is_some_and(|end| end != End::Committed))?;
        let is_confirmed = call.navigation == Some(Navigation::ConfirmEdit);
        let is_asked = call.is_enter() || is_confirmed;
        ensure!(commits == 0 || is_asked, Invariant::OneEnd, "#{id} committed unasked");
        let is_cancelled =
            matches!(call.navigation, Some(Navigation::CancelEdit | Navigation::Focus(_)));
        ensure!(
            !is_cancelled || commits == 0 && end.is_some(),
            Invariant::OneEnd,
            "#{id} outlived its cancel"
        );
        tally.count_if(is_confirmed && commits == 1, "edits confirmed from code");

        let editors = call.was.editor(id).zip(call.now.editor(id));
        let is_excused = !prospect.is_followed
            || !call.has_run_around(id)
            || is_unsure && prospect.fate == Fate::MayEnd
            || editors.is_some_and(|(was, now)| {
                was.value != now.value && (prospect.is_reshaped || now.can_edit())
            });
        let is_told = end != Some(End::Unheard) || is_excused;
        ensure!(is_told, Invariant::OneEnd, "the edit of #{id} ended, and its row did not hear");
        if let (Some(values), Some((was, now))) = (&mut self.values, editors) {
            if was != now {
                values.follow_change(was, now);
            }
            values.is_unspecified |= is_unsure || prospect.is_reshaped && call.now.is_twin(id);
            values.check_call(call, (was, now), call.after.editor(id).unwrap().value, end)?;
        }
        if end.is_some() {
            tally.count_if(commits == 1, "edits committed");
            tally.count_if(call.may_time_out && call.key.is_none(), "edits timed out");
            (self.edit, self.values) = (None, None);
        }
        Ok(is_unsure)
    }
}

fn check_fate(call: &Call, id: Id, fate: Fate, has_ended: bool) -> Checked {
    let is_right = match fate {
        Fate::GoesOn => !has_ended || call.may_leave(),
        Fate::MayEnd => true,
        Fate::Ends => has_ended,
    };
    let did = if has_ended { "ended for no reason" } else { "went on, and should have ended" };
    ensure!(is_right, Invariant::Identity, "the edit or level of #{id} {did}");
    Ok(())
}
