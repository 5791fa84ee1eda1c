//! Marks and very large fonts, as a panel draws them.

use embedded_graphics::geometry::Size;
use monoui::fonts::{Font, include_font};
use monoui::frame::DotSource;
use monoui::{Align, Area, Metrics, Painter, Panel, Theme, Typeface, Widget, Wish};

static THAI: Font = include_font!("thai");
static ACCENTS: Font = include_font!("accents");
static IDEOGRAPHS: Font = include_font!("ideographs");

/// Text in so many columns from the left edge, which may be more than the glass has.
#[derive(Hash)]
struct Text(&'static str, i32, Align);

impl Widget for Text {
    fn wish(&self, _: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.text(Area::new(0, 0, self.1, area.height()), self.0, self.2);
    }

    fn draw_cells(&self, _: &mut Painter, _: Area) {}
}

fn glass(font: &'static Font, width: usize, text: Text) -> Vec<String> {
    let theme = Box::leak(Box::new(Theme::new(Typeface::baked(font))));
    let mut panel = Panel::new().with_theme(theme);
    let mut view = panel.view(0, |ui| ui.add(&text));
    view.survey_dots(Size::new(width as u32, font.height().into()), &mut Default::default());
    let row = |y: u8| {
        let mut columns = vec![0; width];
        view.draw_page(y / 8, &mut columns);
        columns.iter().map(|byte| if byte >> (y % 8) & 1 == 1 { '#' } else { '.' }).collect()
    };
    (0..font.height()).map(row).collect()
}

#[rustfmt::skip]
const SYLLABLES: [&str; 10] = [
    "....###...........",
    "..................",
    ".###.........###..",
    "#####.......#####.",
    "..................",
    ".###...###...###..",
    "#...#.#...#.#...#.",
    ".#..#..#..#..#..#.",
    "#...#.#...#.#...#.",
    "#...#.#...#.#...#.",
];

#[test]
fn a_mark_with_no_advance_lands_on_its_letter_and_takes_no_room() {
    for align in [Align::Left, Align::Right] {
        assert_eq!(glass(&THAI, 18, Text("กิ่กกิ", 18, align)), SYLLABLES);
    }
}

#[test]
fn a_letter_that_the_edge_cuts_keeps_that_part_of_its_mark() {
    for width in 1..18 {
        let part = SYLLABLES.map(|row| &row[..width]);
        assert_eq!(glass(&THAI, width, Text("กิ่กกิ", 18, Align::Left)), part);
    }
}

#[test]
fn an_accent_that_its_font_draws_right_of_the_pen_is_moved_back() {
    #[rustfmt::skip]
    let stressed = [
        "...#..............",
        "..#....###........",
        "..................",
        "#...#.#...#.#...#.",
        ".#.#...#.#...#.#..",
        "..#.....#.....#...",
        ".#.#...#.#...#.#..",
        "#...#.#...#.#...#.",
        "..................",
        "..................",
    ];
    assert_eq!(glass(&ACCENTS, 18, Text("x\u{301}x\u{304}x", 18, Align::Left)), stressed);
}

#[test]
fn ascii_and_thousands_of_ideographs_each_keep_their_own_dots() {
    assert_eq!(IDEOGRAPHS.characters().count(), 95 + 6763);
    for character in IDEOGRAPHS.characters().skip(95) {
        let glyph = IDEOGRAPHS.glyph(character).unwrap();
        let (top, bottom) = glyph.bytes().split_at(glyph.width().into());
        let code = top.iter().rfold(0, |code, &column| code << 1 | u32::from(column));
        let corner = bottom.iter().position(|&column| column == 0x80);
        assert_eq!((code, corner), (character.into(), Some(15 - (character as usize & 1))));
    }
    let rows = glass(&IDEOGRAPHS, 22, Text("T\u{9D3E}", 22, Align::Left));
    assert_eq!(rows[0], ".......#####..#.###..#");
    assert_eq!(rows[7], "#####.................");
}
