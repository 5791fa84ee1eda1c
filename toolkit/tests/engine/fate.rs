//! What the application's changes must do to an edit or an open level.

use crate::app::{Id, Kind, Node, Rows};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fate {
    GoesOn,
    MayEnd,
    Ends,
}

/// A control that was there at the last call, and how the way to it has changed since.
pub(crate) struct Prospect {
    pub(crate) fate: Fate,
    /// The panel must find it within its level, to tell it of an end.
    pub(crate) is_followed: bool,
    /// A collection on the way to it is not what it was.
    pub(crate) is_reshaped: bool,
}

/// `is_level` tells the submenu behind a PIN from the edit of its digits.
pub(crate) fn prospect(was: &Node, now: &Node, id: Id, is_level: bool) -> Prospect {
    let (old, new) = (was.path(id), now.path(id));
    let mut prospect = Prospect { fate: Fate::GoesOn, is_followed: true, is_reshaped: false };
    let Some(control) = new.last() else {
        return Prospect { fate: Fate::Ends, is_followed: false, is_reshaped: true };
    };
    for at in 1..new.len() {
        let (before, after, child) = (old[at - 1], new[at - 1], new[at]);
        let place = |parent: &Node| parent.children.iter().position(|node| node.id == child.id);
        let alike = |parent: &Node| {
            parent.children.iter().filter(|node| node.shares_call_site(child)).count()
        };
        let has_moved = place(before) != place(after);
        let growth = after.children.len() as isize - before.children.len() as isize;
        // The first level below this collection, or else the edited row.
        let first = (at..new.len()).find(|&at| new[at].is_level()).unwrap_or(new.len() - 1);
        let is_open_pin = new[first].kind == Kind::Pin && (first + 1 < new.len() || is_level);
        let fate = match after.kind {
            _ if !child.is_enabled => Fate::Ends,
            Kind::Rows(Rows::Twins) if growth != 0 && now.is_twin(child.id) => Fate::MayEnd,
            Kind::Rows(Rows::Loop | Rows::Twins | Rows::Line | Rows::Loose)
                if alike(before) != alike(after) =>
            {
                Fate::Ends
            }
            Kind::Rows(Rows::KeyedList | Rows::ListOfLines) if has_moved => Fate::Ends,
            Kind::Rows(Rows::Lists) if growth != 0 => Fate::MayEnd,
            Kind::Pages if growth != 0 && new[first - 1].has_keys() => Fate::MayEnd,
            Kind::Rows(Rows::List) | Kind::Pages if growth != 0 => {
                if growth < 0 || has_moved || is_open_pin { Fate::Ends } else { Fate::MayEnd }
            }
            // A `screen_on` stands beside the pages, and is opened from one of them.
            _ if child.kind == Kind::ScreenOn && pages(before) != pages(after) => Fate::MayEnd,
            _ => Fate::GoesOn,
        };
        let is_reshaped = has_moved || growth != 0;
        let is_lost = match after.kind {
            Kind::Rows(Rows::Twins) => is_reshaped && now.is_twin(child.id),
            Kind::Rows(Rows::Lists) => is_reshaped,
            Kind::Rows(Rows::List | Rows::KeyedList | Rows::ListOfLines) | Kind::Pages
                if is_level =>
            {
                is_reshaped
            }
            Kind::Pages => has_moved,
            _ => false,
        };
        prospect.fate = prospect.fate.max(fate);
        prospect.is_followed = (prospect.is_followed || after.is_level()) && !is_lost;
        prospect.is_reshaped |= is_reshaped;
    }
    if matches!(&control.kind, Kind::Editor(editor) if !editor.can_edit()) {
        prospect.fate = Fate::Ends;
    }
    prospect
}

fn pages(screen: &Node) -> Option<usize> {
    screen.children.iter().find(|part| part.kind == Kind::Pages).map(|pages| pages.children.len())
}
