//! What an edit must show, and what it must leave in the application's value.

use monoui::Event;

use crate::app::{Editor, Form, Limits};
use crate::device::Frame;
use crate::model::{Call, End};
use crate::screen::{DURATION_ZERO, Navigation};
use crate::{Checked, Invariant, ensure};

pub(crate) struct Values {
    is_live: bool,
    /// What a cancel restores.
    original: i32,
    /// What the editor holds, where the model can tell.
    draft: Option<i32>,
    /// What the last frame showed, until anything happens.
    shown: Option<i32>,
    /// The editor has written the value since the application last did.
    is_touched: bool,
    /// A key has come during the edit, which may have changed the draft.
    has_had_key: bool,
    /// The draft has been none of the options. Whether it returns to its option is not promised.
    was_adrift: bool,
    /// The edit has gone where the invariants do not say what it holds.
    pub(crate) is_unspecified: bool,
    /// The invariant that the application's last change put to the test.
    pub(crate) tested: Option<Invariant>,
}

impl Values {
    pub(crate) fn new(editor: &Editor) -> Self {
        let was_adrift = editor.is_choice() && !editor.offers(editor.value);
        Self {
            is_live: editor.is_live && !was_adrift,
            original: editor.value,
            draft: Some(editor.value),
            shown: None,
            is_touched: false,
            has_had_key: false,
            was_adrift,
            is_unspecified: false,
            tested: was_adrift.then_some(Invariant::Choice),
        }
    }

    /// Takes in what the application did to the editor since the last call.
    pub(crate) fn follow_change(&mut self, was: &Editor, now: &Editor) {
        let is_written = was.value != now.value;
        self.shown = None;
        self.draft = self.draft.filter(|_| !self.was_adrift);
        if was.options != now.options {
            self.tested = Some(Invariant::Choice);
        }
        if is_written {
            self.tested = Some(Invariant::ApplicationsWrite);
        }
        if now.is_choice() && now.is_live {
            let has_returned = !was.offers(self.original) && now.offers(self.original);
            self.is_unspecified |=
                has_returned || is_written && !(self.is_live && now.offers(now.value));
        }
        if self.is_live {
            self.draft = Some(now.value);
            if is_written {
                (self.original, self.is_touched) = (now.value, false);
            }
        } else if is_written {
            // A plain edit follows the application until the user changes its draft.
            self.draft =
                Some(now.value).filter(|value| !self.has_had_key || self.draft == Some(*value));
        }
        if !self.is_live && now.is_choice() && !self.draft.is_some_and(|draft| now.offers(draft)) {
            (self.draft, self.was_adrift) = (self.draft.and(Some(now.value)), true);
        }
        if was.range != now.range {
            self.draft = None;
        }
    }

    /// `editor` is as the call found it, and `value` is what the call left in it.
    pub(crate) fn check_call(
        &mut self,
        call: &Call,
        (was, editor): (&Editor, &Editor),
        value: i32,
        end: Option<End>,
    ) -> Checked {
        let (old, has_new_range) = (editor.value, was.range != editor.range);
        if call.navigation == Some(Navigation::ConfirmEdit)
            && editor.is_numeric()
            && (end.is_none() || call.key.is_some())
        {
            // As Enter does, it may have moved the digits to a value that the range offers.
            let is_offered = |value: &i32| {
                editor.offers(*value) && (value - editor.range.min) % editor.range.step == 0
            };
            (self.shown, self.draft) =
                (self.shown.filter(is_offered), self.draft.filter(is_offered));
        }
        // Code that confirms a text also takes the letter on offer, which its length does not tell.
        let may_add = editor.form == Form::Text && call.navigation == Some(Navigation::ConfirmEdit);
        if may_add && end == Some(End::Committed) && self.has_had_key {
            let with_offer = |length: i32| if value == length + 1 { value } else { length };
            (self.shown, self.draft) = (self.shown.map(with_offer), self.draft.map(with_offer));
        }
        if let (Some(End::Committed), Some(shown)) = (end, self.shown) {
            ensure!(value == shown, Invariant::Steps, "the glass showed {shown}, not {value}");
        }
        if let (None, Some(key)) = (end, call.key) {
            if self.is_live && editor.is_numeric() && !has_new_range {
                check_direction(editor, key, value)?;
            }
            let draft = self.draft.filter(|_| call.is_key_certain);
            self.draft = draft.and_then(|draft| stepped(editor, draft, key));
            (self.shown, self.has_had_key) = (None, true);
        }
        if self.is_live && has_new_range && end.is_none() && call.key.is_none() {
            let is_right = editor.offers(value) || value == old && !self.is_touched;
            ensure!(is_right, Invariant::Steps, "a new range left {old} at {value}");
        }
        let can_hold = |value: &i32| !editor.is_choice() || editor.offers(*value);
        let (expected, invariant) = match end {
            Some(End::Committed) => (self.draft.filter(can_hold), Invariant::Steps),
            Some(End::Cancelled) if self.is_live && can_hold(&self.original) => {
                (Some(self.original), Invariant::OneEnd)
            }
            None if self.is_live => (self.draft, Invariant::Steps),
            _ => (Some(old), Invariant::OneEnd),
        };
        if let Some(expected) = expected.filter(|_| !self.is_unspecified) {
            // A write does not concern what a plain edit commits.
            let tested = self.tested.filter(|&it| self.is_live || it == Invariant::Choice);
            let invariant = tested.unwrap_or(invariant);
            ensure!(value == expected, invariant, "{old} became {value}, not {expected} ({end:?})");
        }
        if self.is_live {
            (self.draft, self.is_touched) = (Some(value), self.is_touched || value != old);
        }
        Ok(())
    }

    pub(crate) fn check_frame(&mut self, editor: &Editor, frame: &Frame) -> Checked {
        self.shown = read(editor, frame);
        let (shown, invariant) = (self.shown, self.tested.unwrap_or(Invariant::Steps));
        match self.draft {
            _ if self.is_unspecified => {}
            Some(draft) if editor.is_choice() && !editor.offers(draft) => {}
            Some(draft) => ensure!(shown == Some(draft), invariant, "shows {shown:?}, not {draft}"),
            None => self.draft = shown,
        }
        Ok(())
    }
}

pub(crate) fn check_direction(editor: &Editor, key: Event, value: i32) -> Checked {
    let (old, form) = (editor.value, editor.form);
    let is_wrong = !editor.range.wraps && (value - old) * rise(key) < 0;
    ensure!(!is_wrong, Invariant::Steps, "{key:?} took a {form:?} from {old} to {value}");
    Ok(())
}

pub(crate) fn rise(key: Event) -> i32 {
    match key {
        Event::Up | Event::CLOCKWISE => 1,
        Event::Down | Event::COUNTER_CLOCKWISE => -1,
        _ => 0,
    }
}

/// The draft after a key, where that is plain.
fn stepped(editor: &Editor, draft: i32, key: Event) -> Option<i32> {
    let (rise, Limits { min, max, step, .. }) = (rise(key), editor.range);
    let option_at = |distance: i32| {
        let index = editor.options.iter().position(|option| option.0 == draft)?;
        Some(editor.options.get(index.checked_add_signed(distance as isize)?)?.0)
    };
    match editor.form {
        _ if rise == 0 => None,
        Form::Choice => option_at(rise),
        Form::Custom => Some(draft + rise),
        // Up goes up a list, and a clockwise turn goes down it.
        Form::ChoiceList => option_at(if matches!(key, Event::Turn(_)) { rise } else { -rise }),
        Form::Number | Form::Slider | Form::Float
            if editor.is_live && (min + 1..max).contains(&draft) =>
        {
            let steps = (draft - min + if rise > 0 { step } else { -1 }) / step;
            Some(max.min(min + steps * step))
        }
        _ => None,
    }
}

/// The value that a frame shows for the edit.
fn read(editor: &Editor, frame: &Frame) -> Option<i32> {
    let option = |text: &str| text.matches(char::is_numeric).next()?.parse().ok();
    let text = frame.focused_value.as_deref();
    match editor.form {
        Form::ChoiceList => option(frame.lines.iter().find(|line| line.starts_with('>'))?),
        Form::Choice => option(text?),
        Form::Text => Some(text?.len() as i32),
        Form::Duration => {
            let (minutes, seconds) = text?.split_once(':')?;
            Some(minutes.parse::<i32>().ok()? * 60 + seconds.parse::<i32>().ok()? - DURATION_ZERO)
        }
        _ => text?.replace('.', "").parse().ok(),
    }
}
