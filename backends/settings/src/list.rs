//! The list that joins each setting to a field of the application's state.

/// Declares a [`Schema`](crate::Schema): which setting is kept in which field of the state.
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
/// A [`Table`](crate::setting::Table) knows its count: `TABLE[_] => values[_]`.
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
            $($setting:path $([$($count:tt)+])? => $($field:tt $([$($index:tt)+])*).+),* $(,)?
        }
    ) => {
        $(#[$attribute])*
        $visibility const $schema: $crate::Schema<$state> = {
            use $crate::__private as __private;
            const __LINES: &[__private::Line<$state>] = &[$({
                const __COUNT: usize = $crate::__settings!(count $setting $(, $($count)+)?);
                assert!(
                    <[&str]>::len(&[$(stringify!($($count)+))?])
                        == 0 $($(+ $crate::__settings!(blanks $($index)+))*)+,
                    concat!("`", stringify!($setting), "` needs a count and one `[_]`, or neither"),
                );
                const __FIELD: __private::Entry<$state> = __private::Entry::<$state>::new(
                    __private::type_of(|state: &$state, _at| {
                        &state.$($field $([$crate::__settings!(index _at $($index)+)])*).+
                    }),
                    $setting,
                    |state, _at| __private::get(
                        &state.$($field $([$crate::__settings!(index _at $($index)+)])*).+,
                        &$setting,
                    ),
                    |state, _at, value| __private::set(
                        &mut state.$($field $([$crate::__settings!(index _at $($index)+)])*).+,
                        &$setting,
                        value,
                    ),
                );
                const __ELEMENTS: &[__private::Entry<$state>; __COUNT] =
                    &$crate::__settings!(elements __FIELD, $setting $(, $($count)+)?);
                __private::Line(
                    __ELEMENTS,
                    concat!("`", stringify!($setting), "` shares an id with another setting"),
                )
            }),*];
            const __TOTAL: usize = __private::total(__LINES);
            const __ENTRIES: &[__private::Entry<$state>; __TOTAL] = &__private::entries(__LINES);
            __private::schema::<_, { __TOTAL + __private::SPARE_SLOTS }>($name, __ENTRIES)
        };
    };
}

/// The parts of [`settings!`] that differ for an array or a table.
#[doc(hidden)]
#[macro_export]
macro_rules! __settings {
    (count $setting:path) => {
        1
    };
    (count $table:path, _) => {
        $table.len()
    };
    (count $setting:path, $count:expr) => {
        $count
    };
    (elements $field:ident, $table:path, _) => {
        $field.tabled($table)
    };
    (elements $field:ident, $setting:path $(, $count:expr)?) => {
        $field.repeated($setting.id(), &$setting)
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
