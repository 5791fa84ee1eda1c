//! Turns a font and the characters that an application uses into a glyph table, at build time.
//!
//! In `build.rs`:
//!
//! ```no_run
//! use monoui_bake::{Bake, Error, Source, fonts::u8g2_font_helvR08_tf};
//!
//! fn main() -> Result<(), Error> {
//!     Bake::new(Source::u8g2::<u8g2_font_helvR08_tf>()).ascii().text("°äöüß").write("body")
//! }
//! ```
//!
//! The program then has the font as `monoui::fonts::include_font!("body")`.

mod bake;
mod bdf;
mod drawing;
mod error;
mod marks;
mod source;
mod table;
mod text_file;
mod u8g2;

pub use bake::Bake;
pub use drawing::Drawing;
pub use error::Error;
pub use source::Source;
pub use u8g2_fonts::fonts;
