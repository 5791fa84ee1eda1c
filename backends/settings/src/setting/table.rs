//! Numbers that are described by a table, and kept in an array.

use core::ops::RangeBounds;

use heapless::String;
use monoui::{Range, Ui};

use super::number::{Number, Storable};
use super::rule::Field;
use crate::format::record::{Kind, Value};

const MAX_NUMBERED_LABEL: usize = 58;
/// Has room for a label, a space and five digits.
type Label = String<{ MAX_NUMBERED_LABEL + 6 }>;

/// A line of a [`Table`]: a number with a label, or several that are numbered.
#[derive(Clone, Copy, Debug)]
pub struct Parameter<T> {
    label: &'static str,
    pub(crate) count: u16,
    pub(crate) number: Number<T>,
}

impl<T: Storable> Parameter<T> {
    /// As [`Number::new`], with the label of its row.
    pub const fn new(id: u16, label: &'static str, default: T, range: Range<T>) -> Self {
        Self { label, count: 1, number: Number::new(id, default, range) }
    }

    /// Makes it `count` parameters with consecutive ids, whose rows are "Name 1", "Name 2" and so
    /// on. One alone has no number. Leave a gap in the ids where they may become more.
    #[must_use]
    pub const fn numbered(self, count: u16) -> Self {
        assert!(count > 0, "there is at least one numbered parameter");
        assert!(self.label.len() <= MAX_NUMBERED_LABEL, "a numbered label has at most 58 bytes");
        Self { count, ..self }
    }

    /// The label of its row.
    pub const fn label(&self) -> &'static str {
        self.label
    }

    /// Its default.
    pub const fn default(&self) -> T {
        self.number.default()
    }

    /// Its range.
    pub const fn range(&self) -> Range<T> {
        self.number.range()
    }

    fn row(&self, ui: &mut Ui, values: &mut [T], index: usize) {
        let numbered = if self.count > 1 { numbered(self.label, index + 1) } else { None };
        if let Some(value) = values.get_mut(index) {
            ui.number(numbered.as_deref().unwrap_or(self.label), value, self.number);
        }
    }
}

/// Not with `formatted!`, since `core::fmt` would cost more flash than the whole table.
fn numbered(stem: &str, number: usize) -> Option<Label> {
    let mut label = Label::try_from(stem).ok()?;
    label.push(' ').ok()?;
    label.push_str(&monoui::Number::new(number as u32).text()).ok()?;
    Some(label)
}

/// Parameters of one type, whose values are an array in the table's order. It gives the array's
/// length and defaults, the menu's rows and a line of [`settings!`](crate::settings).
///
/// ```
/// use monoui::{Range, Ui};
/// use monoui_settings::setting::{Parameter, Table};
/// use monoui_settings::settings;
///
/// const TABLE: Table<u16> = Table::new(&[
///     Parameter::new(1, "Top speed", 1500, Range::new(0, 3000).unit(" rpm")),
///     Parameter::new(100, "Preset", 500, Range::new(0, 3000).unit(" rpm")).numbered(8),
/// ]);
///
/// struct Drive { values: [u16; TABLE.len()] }
///
/// settings! { const SETTINGS for Drive as "drive" { TABLE[_] => values[_] } }
///
/// fn screen(ui: &mut Ui, drive: &mut Drive) {
///     ui.menu("Parameters", |ui| TABLE.rows(ui, &mut drive.values, ..));
/// }
///
/// const LAST_PRESET: usize = TABLE.find(107).unwrap().0;
/// assert_eq!(Drive { values: TABLE.defaults() }.values[LAST_PRESET], 500);
/// ```
///
/// Two parameters with one id do not compile:
///
/// ```compile_fail,E0080
/// # use monoui::Range;
/// # use monoui_settings::{setting::{Parameter, Table}, settings};
/// const TABLE: Table<u8> = Table::new(&[
///     Parameter::new(1, "Step", 0, Range::new(0, 9)).numbered(3),
///     Parameter::new(3, "Delay", 0, Range::new(0, 9)),
/// ]);
/// settings! { const SETTINGS for ([u8; 4],) as "drive" { TABLE[_] => 0[_] } }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Table<T: 'static>(pub(crate) &'static [Parameter<T>]);

impl<T: Storable> Table<T> {
    /// The order is that of the rows and the array. Only the ids are stored, so it may change.
    pub const fn new(parameters: &'static [Parameter<T>]) -> Self {
        Self(parameters)
    }

    /// How many values it describes.
    #[expect(clippy::len_without_is_empty, reason = "it is for an array's length")]
    pub const fn len(&self) -> usize {
        let (mut len, mut rest) = (0, self.0);
        while let [parameter, later @ ..] = rest {
            (len, rest) = (len + parameter.count as usize, later);
        }
        len
    }

    /// The array with every default. Elements beyond the table are 0.
    pub const fn defaults<const N: usize>(&self) -> [T; N] {
        let mut values = [T::NOUGHT; N];
        let (mut free, mut rest, mut index): (&mut [T], _, _) = (&mut values, self.0, 0);
        while let ([parameter, later @ ..], [value, others @ ..]) = (rest, free) {
            (*value, free) = (parameter.default(), others);
            (rest, index) =
                if index + 1 < parameter.count { (rest, index + 1) } else { (later, 0) };
        }
        values
    }

    /// Where in the array the value with this id is, and its description.
    pub const fn find(&self, id: u16) -> Option<(usize, &'static Parameter<T>)> {
        let (mut first, mut rest) = (0, self.0);
        while let [parameter, later @ ..] = rest {
            match id.checked_sub(parameter.number.id()) {
                Some(index) if index < parameter.count => {
                    return Some((first + index as usize, parameter));
                }
                _ => (first, rest) = (first + parameter.count as usize, later),
            }
        }
        None
    }

    /// Rows of a menu for the parameters whose id is among `ids`: `..` for all, or `100..200` for a
    /// submenu's. Numbered ones go by their first id. `values` is the whole array.
    #[track_caller]
    pub fn rows(&self, ui: &mut Ui, mut values: &mut [T], ids: impl RangeBounds<u16>) {
        for parameter in self.0 {
            let Some((own, later)) = values.split_at_mut_checked(parameter.count.into()) else {
                return;
            };
            if ids.contains(&parameter.number.id()) {
                ui.list(own.len(), |ui, index| parameter.row(ui, own, index));
            }
            values = later;
        }
    }
}

impl<T: Storable> Field<T> for Table<T> {
    const KIND: Kind = T::KIND;

    fn get<'f>(&self, field: &'f T) -> Option<Value<'f>> {
        Some(Value::Word(field.to_word()))
    }

    fn set(&self, field: &mut T, value: Value) {
        *field = value.word().map_or(*field, T::from_word);
    }
}
