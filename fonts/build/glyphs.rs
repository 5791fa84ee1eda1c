//! The built-in fonts and the glyph sets for CGRAM.

use monoui_bake::{Bake, Drawing, Error, Source, fonts};

use crate::{derived::complete, sheet::Sheet};

const CELLS_ASCII: &str = include_str!("art/cells_ascii.txt");
const CELLS_LATIN: &str = include_str!("art/cells_latin.txt");
const CELLS_CYRILLIC: &str = include_str!("art/cells_cyrillic.txt");
const CELLS_SYMBOLS: &str = include_str!("art/cells_symbols.txt");

const SYMBOLS: &str = "ΔΣΩαβμπ‐–—‘’‚“”„•…‰‹›€№™\u{2126}←↑→↓↵−√∞≈≠≤≥█■□▲▶►▼◀◄○●★♥♪✓✗";
/// Further characters of the ROMs, so that text made for one ROM shows on the others.
const ROM_SYMBOLS: &str = "ΓΘΛΞΠΥΦΨγδεζηθικλνξρστυφχψω⌂♬≡∩⏸🔔ƒ";

fn latin_1() -> String {
    ('\u{A0}'..='ÿ').collect()
}

fn latin_extended_a() -> String {
    ('Ā'..='ſ').chain('Ș'..='ț').collect()
}

fn cyrillic() -> String {
    ('Ѐ'..='џ').chain('Ґ'..='ґ').collect()
}

fn european() -> String {
    latin_1() + &latin_extended_a() + &cyrillic() + SYMBOLS
}

pub(crate) fn write() -> Result<(), Error> {
    font_6x10()?;
    font_5x8()?;
    large_fonts()?;
    cell_sets()
}

/// X11 6x10 ends at Latin-1, but its letters are the size of a cell's, so those fill it up.
fn font_6x10() -> Result<(), Error> {
    let cells = Sheet::new(6, &[CELLS_LATIN, CELLS_CYRILLIC, CELLS_SYMBOLS]);
    let x11 = Source::u8g2::<fonts::u8g2_font_6x10_tf>();
    let sheet = Sheet::new(6, &[include_str!("art/6x10.txt")]);
    let source = sheet.over(x11.or(cells.over(Source::default())));
    font("6x10", Bake::new(complete(source, &sheet, &european())).line(8, 2))
}

fn font_5x8() -> Result<(), Error> {
    let cells = Sheet::new(5, &[CELLS_SYMBOLS]);
    let x11 = Source::u8g2::<fonts::u8g2_font_5x8_tf>()
        .or(Source::u8g2::<fonts::u8g2_font_5x8_t_cyrillic>());
    let sheet = Sheet::new(5, &[include_str!("art/5x8.txt")]);
    let source = sheet.over(x11.or(cells.over(Source::default())));
    font("5x8", Bake::new(complete(source, &sheet, &european())).line(7, 1))
}

/// For big panels, in Latin-1 alone.
fn large_fonts() -> Result<(), Error> {
    let with_ellipsis = |source: Source, advance: u8, art: &[&str]| {
        let source = source.with('…', Drawing::from_art(advance, art.len() as _, art));
        Bake::new(source).ascii().text("…").text(&latin_1())
    };
    let x11 = Source::u8g2::<fonts::u8g2_font_10x20_tf>();
    with_ellipsis(x11, 10, &[".##.##.##"; 2]).line(16, 4).write("10x20")?;
    let x11 = Source::u8g2::<fonts::u8g2_font_7x13_tf>();
    with_ellipsis(x11, 7, &[".#.#.#"]).line(11, 2).write("7x13")
}

fn font(name: &str, bake: Bake) -> Result<(), Error> {
    let ascii = bake.ascii().text("°…");
    ascii.write(&format!("{name}_ascii"))?;
    ascii.clone().text(&latin_1()).write(name)?;
    ascii.characters(european().chars()).write(&format!("{name}_european"))
}

fn cell_sets() -> Result<(), Error> {
    let sheet = Sheet::new(6, &[CELLS_ASCII, CELLS_LATIN, CELLS_CYRILLIC, CELLS_SYMBOLS]);
    let blank = Drawing::new(6, []);
    let spaces = Source::default().with(' ', blank.clone()).with('\u{A0}', blank);
    let bake = Bake::new(complete(sheet.over(spaces), &sheet, &(european() + ROM_SYMBOLS)));
    let sets = [
        ("ascii", (' '..='~').collect()),
        ("basic", "\\{|}~°".to_owned()),
        ("latin_1", latin_1()),
        ("latin_extended_a", latin_extended_a()),
        ("cyrillic", cyrillic()),
        ("symbols", [SYMBOLS, ROM_SYMBOLS].concat()),
    ];
    sets.iter().try_for_each(|(name, characters)| {
        bake.clone().line(7, 1).characters(characters.chars()).write(&format!("cells_{name}"))
    })
}
