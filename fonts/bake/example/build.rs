//! Bakes a u8g2 font for the text in `src/texts.rs`, a BDF file, and a glyph for CGRAM.

#[path = "tests/baked/fonts.rs"]
mod test_fonts;

use monoui_bake::fonts::{u8g2_font_6x12_t_cyrillic, u8g2_font_helvR08_tf};
use monoui_bake::{Bake, Drawing, Error, Source};

fn main() -> Result<(), Error> {
    let latin = Source::u8g2::<u8g2_font_helvR08_tf>();
    let body = latin.or(Source::u8g2::<u8g2_font_6x12_t_cyrillic>());
    Bake::new(body).ascii().text_file("src/texts.rs")?.write("body")?;

    Bake::new(Source::bdf("tiny.bdf")?).text(" Tje\u{301}🔔").write("tiny")?;

    let drop = Drawing::from_art(6, 7, &["..#..", "..#..", ".###.", "#####", "#####", ".###."]);
    Bake::new(Source::default().with('💧', drop)).text("💧").line(7, 1).write("signs")?;

    test_fonts::write()
}
