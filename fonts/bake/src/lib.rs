//! Turns a font and the characters that an application uses into a glyph table, at build time.

mod bake;
mod drawing;
mod error;
mod table;
mod typeface;
mod u8g2;

pub use bake::Bake;
pub use drawing::Drawing;
pub use error::Error;
pub use typeface::Typeface;
pub use u8g2_fonts::fonts;
