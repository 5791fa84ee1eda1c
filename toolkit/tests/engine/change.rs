//! What the application does to itself between two calls of the panel.

use crate::app::{Editor, Form, Id, Kind, Limits, Node, OPTION_NAMES};
use crate::device::Device;
use crate::generate::Step;
use crate::screen::Navigation;

/// An index stands for itself modulo the length, so that every change fits every application.
#[derive(Clone, Debug)]
pub(crate) enum Change {
    /// A row, a page or a dialog, into a collection of such.
    Insert(usize, Node),
    /// A row like the one at the first index, and so from the same call site.
    Duplicate(usize, usize),
    Remove(usize),
    Swap(usize, usize),
    ToggleEnabled,
    ToggleDialog,
    Value(u8),
    Range(Limits),
    AddOrRemoveOption(usize, usize),
    SwapOptions(usize, usize),
    RenameOption(usize),
    ClearOptions,
    Back,
    Home,
    Open,
    Focus,
    CancelEdit,
    ConfirmEdit,
}

/// Where a change is tried, until it fits. Most are aimed, or they would seldom meet an edit.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Aim {
    /// From so many nodes above the focus, towards the first screen.
    Focus(usize),
    Dialogs(usize),
    Anywhere(usize),
}

pub(crate) struct Changer {
    last_id: Id,
    /// The panel can follow only one change to a collection between two calls.
    reshaped: Vec<Id>,
}

impl Changer {
    pub(crate) fn new(app: &Node) -> Self {
        Self { last_id: app.all().len() as Id, reshaped: Vec::new() }
    }

    pub(crate) fn note(&mut self, step: &Step) {
        if matches!(step, Step::Key(_) | Step::View | Step::Frame) {
            self.reshaped.clear();
        }
    }

    pub(crate) fn apply(&mut self, change: &Change, aim: Aim, device: &mut Device) {
        let ids = |node: &Node| node.all().iter().map(|node| node.id).collect::<Vec<_>>();
        let (mut targets, skipped) = match aim {
            Aim::Focus(skipped) => (device.trail.iter().rev().copied().collect(), skipped),
            Aim::Dialogs(skipped) => (ids(device.app.dialogs()), skipped),
            Aim::Anywhere(skipped) => (ids(&device.app), skipped),
        };
        let skipped = skipped % targets.len().max(1);
        targets.rotate_left(skipped);
        targets.into_iter().find_map(|id| self.try_on(change, id, device));
    }

    fn try_on(&mut self, change: &Change, id: Id, device: &mut Device) -> Option<()> {
        let (app, navigation) = (&mut device.app, &mut device.screen.navigation);
        let holds_dialogs = app.dialogs().id == id;
        let can_disable = match app.path(id)[..] {
            [.., parent, _] if matches!(parent.kind, Kind::Rows(_)) => parent != app.dialogs(),
            [.., node] => matches!(node.kind, Kind::ScreenOn | Kind::Menu | Kind::Rows(_)),
            [] => false,
        } && !holds_dialogs;
        let node = app.get_mut(id)?;
        match (change, &mut node.kind) {
            (Change::Back, _) => *navigation = Some(Navigation::Back),
            (Change::Home, _) => *navigation = Some(Navigation::Home),
            (Change::Open, _) => *navigation = Some(Navigation::Open(app.levels_to(id).leak())),
            (Change::Focus, _) => *navigation = Some(Navigation::Focus(id)),
            (Change::CancelEdit, _) => *navigation = Some(Navigation::CancelEdit),
            (Change::ConfirmEdit, _) => *navigation = Some(Navigation::ConfirmEdit),
            (Change::ToggleEnabled, _) if can_disable => node.is_enabled ^= true,
            (Change::ToggleDialog, Kind::Dialog { is_up, .. }) => *is_up ^= true,
            (Change::Value(number), Kind::Editor(editor)) => editor.set(*number),
            (Change::Range(range), Kind::Editor(editor)) if editor.is_numeric() => {
                editor.range = *range;
            }
            (_, Kind::Editor(editor)) if editor.is_choice() => {
                change_options(change, &mut editor.options)?;
            }
            (_, Kind::Rows(_) | Kind::Pages) if !self.reshaped.contains(&id) => {
                self.reshape(change, node, holds_dialogs)?;
                self.reshaped.push(id);
            }
            _ => return None,
        }
        Some(())
    }

    fn reshape(&mut self, change: &Change, node: &mut Node, holds_dialogs: bool) -> Option<()> {
        let (count, holds_pages) = (node.children.len(), node.kind == Kind::Pages);
        let (place, mut new) = match *change {
            Change::Insert(place, ref new) => {
                let is_page = matches!(
                    new.kind,
                    Kind::Menu | Kind::Reader | Kind::Editor(Editor { form: Form::Adjust, .. })
                );
                let is_dialog = matches!(new.kind, Kind::Dialog { .. });
                let fits = (is_page, is_dialog) == (holds_pages, holds_dialogs);
                (place, fits.then(|| new.clone())?)
            }
            Change::Duplicate(index, place) => {
                (place, node.children[index.checked_rem(count)?].clone())
            }
            Change::Remove(index) => {
                node.children.remove(index.checked_rem(count)?);
                return Some(());
            }
            // Without keys the panel could not see it.
            Change::Swap(one, other) if node.has_keys() && count > 1 => {
                node.children.swap(one % count, other % count);
                return Some(());
            }
            _ => return None,
        };
        new.number(&mut self.last_id);
        node.children.insert(place % (count + 1), new);
        Some(())
    }
}

fn change_options(change: &Change, options: &mut Vec<(i32, &'static str)>) -> Option<()> {
    let count = options.len();
    match *change {
        Change::AddOrRemoveOption(value, place) => {
            let value = value % OPTION_NAMES.len();
            options.retain(|option| option.0 != value as i32);
            if options.len() == count {
                options.insert(place % (count + 1), (value as i32, OPTION_NAMES[value][0]));
            }
        }
        Change::SwapOptions(one, other) => options.swap(one.checked_rem(count)?, other % count),
        Change::RenameOption(index) => {
            let (value, name) = &mut options[index.checked_rem(count)?];
            *name = OPTION_NAMES[*value as usize].into_iter().find(|other| other != name)?;
        }
        Change::ClearOptions => options.clear(),
        _ => return None,
    }
    Some(())
}
