//! Things to show. Give one to [`Ui::add`](crate::Ui::add), or to [`Ui::value`](crate::Ui::value)
//! with a label. Texts, integers, [`Number`](crate::Number)s, times and icons are widgets too.

mod bar;
mod bars;
mod battery;
mod big_number;
mod blocks;
mod canvas;
mod char_grid;
mod chart;
mod dial;
mod history;
mod label;
mod level;
mod paragraph;
mod picture;
mod progress;
mod signal;
mod space;
mod sparkline;
mod tabs;
mod values;

pub use bar::Bar;
pub use battery::Battery;
pub use big_number::BigNumber;
pub use char_grid::CharGrid;
pub use chart::Chart;
pub use dial::Dial;
pub use history::{History, Samples};
pub use picture::Picture;
pub use progress::Progress;
pub use signal::Signal;
pub use sparkline::Sparkline;
