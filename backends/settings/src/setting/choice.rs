//! A setting that is one of several options.

use super::rule::{Field, Rule};
use crate::format::record::{Kind, Value};

/// Lists the [`Options`](crate::setting::Options) of a choice, each as `(code, value, label)`.
///
/// Only the code is stored, so options can be added, renamed and reordered. Never reuse a code.
/// Two options with one code do not compile:
///
/// ```compile_fail,E0080
/// use monoui_settings::{options, setting::Choice};
///
/// const BAUD: Choice<u32> = Choice::new(1, 9600, options![(1, 9600, "Slow"), (1, 57600, "Fast")]);
/// ```
#[macro_export]
macro_rules! options {
    ($(($code:expr, $value:expr, $label:expr $(,)?)),+ $(,)?) => {
        const { $crate::__private::options(&[$($code),+], &[$(($value, $label)),+]) }
    };
}

/// The options of a [`Choice`] and their codes, from [`options!`](crate::options).
#[derive(Clone, Copy, Debug)]
pub struct Options<T: 'static> {
    codes: &'static [u16],
    labelled: &'static [(T, &'static str)],
}

/// Joins the two lists, and checks that the codes differ.
pub const fn options<T>(
    codes: &'static [u16],
    labelled: &'static [(T, &'static str)],
) -> Options<T> {
    let mut unchecked = codes;
    while let [code, rest @ ..] = unchecked {
        let mut later = rest;
        while let [other, after @ ..] = later {
            assert!(*code != *other, "two options have one code");
            later = after;
        }
        unchecked = rest;
    }
    Options { codes, labelled }
}

/// One of several options.
///
/// ```
/// use monoui::Ui;
/// use monoui_settings::{options, setting::Choice};
///
/// #[derive(Clone, Copy, PartialEq)]
/// enum Mode { Bake, Grill }
///
/// const MODE: Choice<Mode> =
///     Choice::new(3, Mode::Bake, options![(1, Mode::Bake, "Bake"), (2, Mode::Grill, "Grill")]);
///
/// fn row(ui: &mut Ui, mode: &mut Mode) {
///     ui.choice("Mode", mode, MODE.options());
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Choice<T: 'static> {
    id: u16,
    default: T,
    options: Options<T>,
}

impl<T: Copy + PartialEq> Choice<T> {
    /// The default is one of the options.
    pub const fn new(id: u16, default: T, options: Options<T>) -> Self {
        Self { id, default, options }
    }

    /// Its id.
    pub const fn id(&self) -> u16 {
        self.id
    }

    /// Its default.
    pub const fn default(&self) -> T {
        self.default
    }

    /// Its options, for the row.
    pub const fn options(&self) -> &'static [(T, &'static str)] {
        self.options.labelled
    }

    fn coded(&self) -> impl Iterator<Item = (u32, T)> {
        let pairs = self.options.codes.iter().zip(self.options.labelled);
        pairs.map(|(&code, &(option, _))| (code.into(), option))
    }

    fn code(&self, wanted: T) -> Option<Value<'static>> {
        self.coded().find_map(|(code, option)| (option == wanted).then_some(Value::Word(code)))
    }

    fn option(&self, wanted: Value) -> Option<T> {
        self.coded().find_map(|(code, option)| (Some(code) == wanted.word()).then_some(option))
    }
}

impl<T: Copy + PartialEq + Sync> Rule for Choice<T> {
    fn stored_default(&self) -> Option<Value<'static>> {
        self.code(self.default)
    }

    fn accepts(&self, value: Value) -> bool {
        self.option(value).is_some()
    }
}

impl<T: Copy + PartialEq + Sync> Field<T> for Choice<T> {
    const KIND: Kind = Kind::Choice;

    fn get<'f>(&self, field: &'f T) -> Option<Value<'f>> {
        self.code(*field)
    }

    fn set(&self, field: &mut T, value: Value) {
        *field = self.option(value).unwrap_or(*field);
    }
}
