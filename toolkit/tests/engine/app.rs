//! A generated application: a tree of controls, each with a true id that the panel cannot mistake.

use std::{fmt, mem};

pub(crate) type Id = u32;

/// The bytes that the text editor of a default panel holds.
pub(crate) const LONGEST_TEXT: i32 = 32;
/// Two names for each of a choice's values, which is the digit in them.
pub(crate) const OPTION_NAMES: [[&str; 2]; 5] =
    [["a0", "b0"], ["a1", "b1"], ["a2", "b2"], ["a3", "b3"], ["a4", "b4"]];

#[derive(Clone, PartialEq)]
pub(crate) struct Node {
    pub(crate) id: Id,
    pub(crate) kind: Kind,
    pub(crate) is_enabled: bool,
    pub(crate) children: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    FirstScreen,
    ScreenOn,
    ScreenRow,
    Submenu,
    Pin,
    Pages,
    Menu,
    Reader,
    Rows(Rows),
    Action,
    Editor(Editor),
    /// An alarm, or without a priority a question.
    Dialog {
        priority: Option<u8>,
        is_up: bool,
    },
}

/// How the screen function goes through a collection.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Rows {
    Loop,
    /// An unkeyed loop whose editors all have one label.
    Twins,
    KeyedLoop,
    Groups,
    List,
    KeyedList,
    /// An unkeyed loop of lists, of one row each.
    Lists,
    /// An unkeyed loop in one line of the menu.
    Line,
    /// A keyed list, each of whose rows is a line with an action before the control.
    ListOfLines,
    /// An unkeyed loop outside a screen's menu. In a submenu it is a line.
    Loose,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Form {
    Number,
    Slider,
    Digits,
    Tuner,
    /// Its value is in hundredths.
    Float,
    /// It steps by one, and has no limits.
    Custom,
    Duration,
    Adjust,
    Choice,
    ChoiceList,
    /// Its value is its length, so that one model serves every form.
    Text,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Editor {
    pub(crate) form: Form,
    pub(crate) is_live: bool,
    pub(crate) value: i32,
    pub(crate) range: Limits,
    pub(crate) options: Vec<(i32, &'static str)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Limits {
    pub(crate) min: i32,
    pub(crate) max: i32,
    pub(crate) step: i32,
    pub(crate) wraps: bool,
}

impl Editor {
    pub(crate) fn is_choice(&self) -> bool {
        matches!(self.form, Form::Choice | Form::ChoiceList)
    }

    pub(crate) fn is_numeric(&self) -> bool {
        !self.is_choice() && self.form != Form::Text
    }

    pub(crate) fn offers(&self, value: i32) -> bool {
        match self.form {
            _ if self.is_choice() => self.options.iter().any(|option| option.0 == value),
            Form::Text => value <= LONGEST_TEXT,
            Form::Custom => true,
            _ => (self.range.min..=self.range.max).contains(&value),
        }
    }

    pub(crate) fn can_edit(&self) -> bool {
        match self.form {
            Form::Text => self.offers(self.value),
            _ => !self.is_choice() || !self.options.is_empty(),
        }
    }

    /// Makes of any number a value that this editor mostly offers, and sometimes does not.
    pub(crate) fn set(&mut self, number: u8) {
        let (number, Limits { min, max, .. }) = (i32::from(number), self.range);
        self.value = match self.form {
            _ if self.is_choice() => number % OPTION_NAMES.len() as i32,
            Form::Text if number % 5 == 4 => LONGEST_TEXT + 1,
            Form::Text => number % 5,
            _ => min - 5 + (number + 5) % (max - min + 11),
        };
    }
}

impl Node {
    pub(crate) fn new(kind: Kind, children: Vec<Self>) -> Self {
        Self { id: 0, kind, is_enabled: true, children }
    }

    /// Gives this node and all below it the ids after `last`.
    pub(crate) fn number(&mut self, last: &mut Id) {
        *last += 1;
        self.id = *last;
        self.children.iter_mut().for_each(|child| child.number(last));
    }

    pub(crate) fn all(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.children.iter().flat_map(Self::all)).collect()
    }

    /// The nodes from this one down to `id`, or none if that is gone.
    pub(crate) fn path(&self, id: Id) -> Vec<&Self> {
        let mut below = self.children.iter().map(|child| child.path(id));
        let mut path = below.find(|path| !path.is_empty()).unwrap_or_default();
        if self.id == id || !path.is_empty() {
            path.insert(0, self);
        }
        path
    }

    pub(crate) fn get(&self, id: Id) -> Option<&Self> {
        if self.id == id { Some(self) } else { self.children.iter().find_map(|node| node.get(id)) }
    }

    pub(crate) fn get_mut(&mut self, id: Id) -> Option<&mut Self> {
        if self.id == id {
            return Some(self);
        }
        self.children.iter_mut().find_map(|node| node.get_mut(id))
    }

    pub(crate) fn editor(&self, id: Id) -> Option<&Editor> {
        if let Kind::Editor(editor) = &self.get(id)?.kind { Some(editor) } else { None }
    }

    /// The loop of dialogs that the first screen begins with.
    pub(crate) fn dialogs(&self) -> &Self {
        &self.children[0]
    }

    pub(crate) fn is_level(&self) -> bool {
        matches!(self.kind, Kind::ScreenOn | Kind::ScreenRow | Kind::Submenu | Kind::Pin)
    }

    /// The levels that are open when `id` is in view.
    pub(crate) fn levels_to(&self, id: Id) -> Vec<Id> {
        self.path(id).iter().filter(|node| node.is_level()).map(|node| node.id).collect()
    }

    pub(crate) fn is_twin(&self, id: Id) -> bool {
        matches!(self.path(id)[..], [.., rows, row]
            if rows.kind == Kind::Rows(Rows::Twins) && matches!(row.kind, Kind::Editor(_)))
    }

    pub(crate) fn has_keys(&self) -> bool {
        matches!(
            self.kind,
            Kind::Rows(Rows::KeyedLoop | Rows::Groups | Rows::KeyedList | Rows::ListOfLines)
        )
    }

    pub(crate) fn shares_call_site(&self, other: &Self) -> bool {
        match (&self.kind, &other.kind) {
            (Kind::Editor(one), Kind::Editor(other)) => one.form == other.form,
            (one, other) => mem::discriminant(one) == mem::discriminant(other),
        }
    }
}

/// On one line, and without what a form does not use, so that a shrunk case can be read.
impl fmt::Debug for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{} {}", self.id, if self.is_enabled { "" } else { "disabled " })?;
        let Kind::Editor(editor) = &self.kind else {
            return write!(f, "{:?}{:?}", self.kind, self.children);
        };
        write!(
            f,
            "{}{:?}={}",
            if editor.is_live { "live " } else { "" },
            editor.form,
            editor.value
        )?;
        let Limits { min, max, step, wraps } = editor.range;
        match editor.form {
            Form::Text => Ok(()),
            _ if editor.is_choice() => write!(f, " of {:?}", editor.options),
            _ => write!(f, " in {min}..={max} by {step}{}", if wraps { " wrapping" } else { "" }),
        }
    }
}
