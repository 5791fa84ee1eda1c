//! Things to show. Give one to [`Ui::add`](crate::Ui::add), or to [`Ui::value`](crate::Ui::value)
//! with a label. Texts, integers, [`Number`](crate::Number)s, times and icons are widgets too.

mod bar;
mod big_number;
mod label;
mod paragraph;
mod space;

pub use bar::Bar;
pub use big_number::BigNumber;
