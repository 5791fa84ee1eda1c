//! The list that joins each setting to a field of the application's state.

use core::fmt;
use core::marker::PhantomData;

use crate::record::{Kind, LABEL_ID, MAX_TEXT, Record, Value};
use crate::setting::rule::{Field, Rule};

/// A [`Report`](crate::Report) has a bit for each.
const MAX_SETTINGS: usize = 128;

/// Declares a [`Schema`]: which setting is kept in which field of the state.
///
/// The name after `as` is stored too, and keeps one application from reading another's settings.
/// The order of the list does not matter.
///
/// ```
/// use monoui_settings::{setting::Toggle, settings};
///
/// struct Zone { is_on: bool }
/// struct Heating { sound: bool, zones: [Zone; 2] }
///
/// const SOUND: Toggle = Toggle::new(1, true);
/// const UPSTAIRS: Toggle = Toggle::new(2, false);
///
/// settings! {
///     const SETTINGS for Heating as "heating" {
///         SOUND => sound,
///         UPSTAIRS => zones[1].is_on,
///     }
/// }
/// ```
///
/// Two settings with one id do not compile:
///
/// ```compile_fail,E0080
/// # use monoui_settings::{setting::Toggle, settings};
/// # struct Oven { fan: bool, light: bool }
/// const FAN: Toggle = Toggle::new(1, true);
/// const LIGHT: Toggle = Toggle::new(1, false);
/// settings! { const SETTINGS for Oven as "oven" { FAN => fan, LIGHT => light } }
/// ```
///
/// Nor does a field of another type:
///
/// ```compile_fail,E0277
/// # use monoui_settings::{setting::Toggle, settings};
/// # struct Oven { target: u8 }
/// const FAN: Toggle = Toggle::new(1, true);
/// settings! { const SETTINGS for Oven as "oven" { FAN => target } }
/// ```
#[macro_export]
macro_rules! settings {
    (
        $(#[$attribute:meta])*
        $visibility:vis const $schema:ident for $state:ty as $name:literal {
            $($setting:path => $($field:tt $([$index:expr])*).+),* $(,)?
        }
    ) => {
        $(#[$attribute])*
        $visibility const $schema: $crate::Schema<$state> = {
            use $crate::__private::{Entry, get, set, type_of};
            const __ENTRIES: &[Entry<$state>] = &[$(Entry::new(
                $setting.id(),
                type_of(|state: &$state| &state.$($field $([$index])*).+),
                $setting,
                &$setting,
                |state| get(&state.$($field $([$index])*).+, &$setting),
                |state, value| set(&mut state.$($field $([$index])*).+, &$setting, value),
            )),*];
            $(assert!(
                $crate::__private::count_of($setting.id(), __ENTRIES) == 1,
                concat!("`", stringify!($setting), "` shares its id with another setting"),
            );)*
            $crate::__private::schema($name, __ENTRIES)
        };
    };
}

/// The settings of an application whose state is `S`. [`settings!`](crate::settings) declares one.
pub struct Schema<S: 'static> {
    pub(crate) name: &'static str,
    pub(crate) entries: &'static [Entry<S>],
}

impl<S> Schema<S> {
    /// Gives every setting its default, and leaves the rest of the state alone.
    ///
    /// A menu row can call this, and the store saves the change like any other.
    pub fn restore_defaults(&self, state: &mut S) {
        self.entries.iter().for_each(|entry| entry.restore_default(state));
    }

    /// Each step maps the digest one to one, so a change of one number never goes unseen.
    pub(crate) fn digest(&self, state: &S) -> u32 {
        let mix =
            |digest: u32, word: u32| (digest ^ word).wrapping_mul(0x9E37_79B1).rotate_left(15);
        self.entries.iter().fold(1, |digest, entry| match (entry.get)(state) {
            Some(Value::Word(word)) => mix(digest, word),
            Some(Value::Text(text)) => {
                text.bytes().map(u32::from).fold(mix(digest, text.len() as u32), mix)
            }
            None => mix(digest, u32::MAX),
        })
    }
}

impl<S> Clone for Schema<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Schema<S> {}

impl<S> fmt::Debug for Schema<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Schema").field("name", &self.name).finish_non_exhaustive()
    }
}

/// One setting and its field.
pub struct Entry<S> {
    pub(crate) id: u16,
    pub(crate) kind: Kind,
    pub(crate) max_len: u8,
    rule: &'static dyn Rule,
    get: fn(&S) -> Option<Value<'_>>,
    pub(crate) set: fn(&mut S, Value),
}

impl<S> Entry<S> {
    /// Checks the id and the field's size.
    pub const fn new<D: Field<T> + Copy, T>(
        id: u16,
        _field: PhantomData<T>,
        _setting: D,
        rule: &'static dyn Rule,
        get: fn(&S) -> Option<Value<'_>>,
        set: fn(&mut S, Value),
    ) -> Self {
        assert!(id != LABEL_ID, "the id 0 is reserved: count settings from 1");
        assert!(D::MAX_LEN <= MAX_TEXT, "a stored text has at most 255 bytes");
        Self { id, kind: D::KIND, max_len: D::MAX_LEN as u8, rule, get, set }
    }

    /// The field's value, if it is valid.
    pub(crate) fn current<'s>(&self, state: &'s S) -> Option<Value<'s>> {
        self.valid((self.get)(state))
    }

    /// The record's value, if it is valid.
    pub(crate) fn stored<'r>(&self, record: &Record<'r>) -> Option<Value<'r>> {
        self.valid(record.value(self.kind))
    }

    /// The default, if it is valid.
    pub(crate) fn default(&self) -> Option<Value<'static>> {
        self.valid(self.rule.default())
    }

    pub(crate) fn restore_default(&self, state: &mut S) {
        if let Some(default) = self.default() {
            (self.set)(state, default);
        }
    }

    fn valid<'v>(&self, value: Option<Value<'v>>) -> Option<Value<'v>> {
        value.filter(|&value| match value {
            Value::Text(text) if text.len() > self.max_len.into() => false,
            _ => self.rule.accepts(value),
        })
    }
}

// In these and in `Entry::new` the field comes before the setting. That makes the compiler blame a
// wrong type on the setting's line, in the words of `Field`.

/// The type of a field.
pub const fn type_of<S, T>(_field: fn(&S) -> &T) -> PhantomData<T> {
    PhantomData
}

/// The field as it is stored.
pub fn get<'f, T>(field: &'f T, setting: &impl Field<T>) -> Option<Value<'f>> {
    setting.get(field)
}

/// Gives the field a value that the setting accepts.
pub fn set<T>(field: &mut T, setting: &impl Field<T>, value: Value) {
    setting.set(field, value);
}

/// How many entries have this id.
pub const fn count_of<S>(id: u16, mut entries: &[Entry<S>]) -> usize {
    let mut count = 0;
    while let [entry, rest @ ..] = entries {
        (count, entries) = (count + (entry.id == id) as usize, rest);
    }
    count
}

/// Joins a name and entries with distinct ids.
pub const fn schema<S>(name: &'static str, entries: &'static [Entry<S>]) -> Schema<S> {
    assert!(entries.len() <= MAX_SETTINGS, "a list has at most 128 settings");
    assert!(name.len() <= MAX_TEXT, "the name has at most 255 bytes");
    Schema { name, entries }
}
