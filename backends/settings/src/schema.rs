//! The list that joins each setting to a field of the application's state.

use core::fmt;

use crate::entry::Entry;
use crate::places::MAX_SETTINGS;
use crate::record::{MAX_TEXT, Value};

/// Declares a [`Schema`]: which setting is kept in which field of the state.
///
/// The name after `as` is stored too, and keeps one application from reading another's settings.
/// The order of the list does not matter.
///
/// ```
/// use monoui_settings::{setting, settings};
///
/// struct Day { is_on: bool }
/// struct Heating { sound: bool, zones: [bool; 2], week: [Day; 7] }
///
/// const SOUND: setting::Toggle = setting::Toggle::new(1, true);
/// const UPSTAIRS: setting::Toggle = setting::Toggle::new(2, false);
/// const IS_ON: setting::Toggle = setting::Toggle::new(10, true);
///
/// settings! {
///     const SETTINGS for Heating as "heating" {
///         SOUND => sound,
///         UPSTAIRS => zones[1],
///         IS_ON[7] => week[_].is_on,
///     }
/// }
/// ```
///
/// `IS_ON[7]` stands for a setting for each element of the array at `[_]`, with the ids 10 to 16.
/// Another count than the array's length does not compile:
///
/// ```compile_fail,E0277
/// # use monoui_settings::{setting::Toggle, settings};
/// # const IS_ON: Toggle = Toggle::new(10, true);
/// struct Heating { week: [bool; 7] }
/// settings! { const SETTINGS for Heating as "heating" { IS_ON[8] => week[_] } }
/// ```
///
/// Nor does a count without a `[_]`:
///
/// ```compile_fail,E0080
/// # use monoui_settings::{setting::Toggle, settings};
/// # const IS_ON: Toggle = Toggle::new(10, true);
/// # struct Heating { week: [bool; 7] }
/// settings! { const SETTINGS for Heating as "heating" { IS_ON[7] => week[0] } }
/// ```
///
/// Nor do two settings with one id, be it that of an element:
///
/// ```compile_fail,E0080
/// # use monoui_settings::{setting::Toggle, settings};
/// # struct Oven { fans: [bool; 2], light: bool }
/// const FAN: Toggle = Toggle::new(1, true);
/// const LIGHT: Toggle = Toggle::new(2, false);
/// settings! { const SETTINGS for Oven as "oven" { FAN[2] => fans[_], LIGHT => light } }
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
            $($setting:path $([$count:expr])? => $($field:tt $([$($index:tt)+])*).+),* $(,)?
        }
    ) => {
        $(#[$attribute])*
        $visibility const $schema: $crate::Schema<$state> = {
            use $crate::__private as __private;
            const __LINES: &[__private::Line<$state>] = &[$({
                const __COUNT: usize = $crate::__settings!(count $($count)?);
                assert!(
                    <[usize]>::len(&[$($count)?]) == 0 $($(+ $crate::__settings!(blanks $($index)+))*)+,
                    concat!("`", stringify!($setting), "` needs a count and one `[_]`, or neither"),
                );
                __private::Entry::<$state>::new(
                    $setting.id(),
                    __private::type_of(|state: &$state, _at| {
                        &state.$($field $([$crate::__settings!(index _at $($index)+)])*).+
                    }),
                    $setting,
                    &$setting,
                    |state, _at| __private::get(
                        &state.$($field $([$crate::__settings!(index _at $($index)+)])*).+,
                        &$setting,
                    ),
                    |state, _at, value| __private::set(
                        &mut state.$($field $([$crate::__settings!(index _at $($index)+)])*).+,
                        &$setting,
                        value,
                    ),
                )
                .repeated(__COUNT)
            }),*];
            $(assert!(
                __private::overlaps($setting.id(), $crate::__settings!(count $($count)?), __LINES) == 1,
                concat!("`", stringify!($setting), "` shares an id with another setting"),
            );)*
            const __ENTRIES: &[__private::Entry<$state>; __private::total(__LINES)] =
                &__private::entries(__LINES);
            __private::schema($name, __ENTRIES)
        };
    };
}

/// The parts of [`settings!`] that differ for an array.
#[doc(hidden)]
#[macro_export]
macro_rules! __settings {
    (count) => {
        1
    };
    (count $count:expr) => {
        $count
    };
    (blanks _) => {
        1
    };
    (blanks $index:expr) => {
        0
    };
    (index $at:ident _) => {
        $crate::__private::EachOf::<__COUNT>($at)
    };
    (index $at:ident $index:expr) => {
        $index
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
        self.entries.iter().fold(1, |digest, entry| match entry.get(state) {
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

/// Joins a name and entries with distinct ids.
pub const fn schema<S>(name: &'static str, entries: &'static [Entry<S>]) -> Schema<S> {
    assert!(entries.len() <= MAX_SETTINGS, "a list has at most 256 settings");
    assert!(name.len() <= MAX_TEXT, "the name has at most 255 bytes");
    Schema { name, entries }
}
