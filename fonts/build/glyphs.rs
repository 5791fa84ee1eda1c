//! The built-in fonts and the glyph sets for CGRAM.

use monoui_bake::{Bake, Drawing, Error, Typeface, fonts};

use crate::sheet::Sheet;

pub(crate) fn write() -> Result<(), Error> {
    let large = Sheet::new(6, &[include_str!("art/6x10.txt")]);
    let small = Sheet::new(5, &[include_str!("art/5x8.txt")]);
    let large = large.over(Typeface::u8g2::<fonts::u8g2_font_6x10_tf>());
    let small = small.over(Typeface::u8g2::<fonts::u8g2_font_5x8_tf>());
    for (name, bake) in
        [("6x10", Bake::new(large).line(8, 2)), ("5x8", Bake::new(small).line(7, 1))]
    {
        let ascii = bake.ascii().text("°…");
        ascii.write(&format!("{name}_ascii"))?;
        ascii.characters('\u{A0}'..='ÿ').write(name)?;
    }
    let cells = Sheet::new(6, &[include_str!("art/cells_ascii.txt")]);
    let cells =
        Bake::new(cells.over(Typeface::default().with(' ', Drawing::new(6, [])))).line(7, 1);
    cells.clone().ascii().write("cells_ascii")?;
    cells.text("\\{|}~°").write("cells_basic")
}
