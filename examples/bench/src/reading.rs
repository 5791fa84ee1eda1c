//! Reads the words off a peer's glass. Each library has its own look, but all use the same font.

use anyhow::{Context, Result, bail, ensure};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Drawable, Point, Size};
use embedded_graphics::text::{Baseline, Text};
use monoui::inspect::{self, Note};
use monoui_sim::{Bitmap, Glass};

use crate::picture::{Check, Twin};

const GLYPH_WIDTH: usize = 6;
/// The rows of a glyph down to the baseline. Below it, lines may touch.
const GLYPH_ROWS: std::ops::Range<usize> = 1..8;

struct Row {
    label: String,
    value: String,
    is_focused: bool,
}

impl Row {
    fn new(label: &str, is_focused: bool) -> Self {
        Self { label: label.into(), value: String::new(), is_focused }
    }
}

/// The height from which a text is a big number.
const BIG: i32 = 16;
/// The size of a dot of a peer's big digits: half a cell.
const BLOCK: (usize, usize) = (6, 5);
/// The rows of those digits, each with a blank column after it.
const BIG_DIGITS: [&str; 5] = [
    "###   # ### ### # # ### ### ### ### ### ",
    "# #   #   #   # # # #   #     # # # # # ",
    "# #   # ### ### ### ### ###   # ### ### ",
    "# #   # #     #   #   # # #   # # #   # ",
    "###   # ### ###   # ### ###   # ### ### ",
];

/// What monoui shows.
#[derive(Default)]
struct Words {
    /// A title counts as a row.
    rows: Vec<Row>,
    dialog: Vec<String>,
    texts: Vec<String>,
    big_numbers: Vec<String>,
}

impl Words {
    fn note(&mut self, note: Note) {
        match note {
            Note::Title(label) => self.rows.push(Row::new(label, false)),
            Note::Row { label, is_focused, .. } => self.rows.push(Row::new(label, is_focused)),
            Note::Value { text, unit, .. } => {
                if let Some(row) = self.rows.last_mut() {
                    row.value = format!("{text}{unit}");
                }
            }
            Note::Dialog { title, text, .. } => self.dialog = vec![title.into(), text.into()],
            Note::Text { text, area, .. } if area.height() >= BIG => {
                self.big_numbers.push(text.into());
            }
            Note::Text { text, .. } => self.texts.push(text.into()),
            _ => {}
        }
    }
}

/// Asks for what monoui shows: a dialog's title and text, a menu's title and its rows with their
/// values and the focus inverted, or else every text and big number.
pub(crate) fn same_words<S: 'static>(mut twin: Twin<S>) -> Check {
    Box::new(move |cue, glass| {
        let Glass::Dots(dots) = glass else { bail!("a peer runs on a graphic module") };
        let mut words = Words::default();
        let size = inspect::Glass::Dots(Size::new(128, 64));
        twin.follow(cue).inspect(size, |note| words.note(note));
        let Words { mut rows, dialog, texts, big_numbers } = words;
        rows.retain(|row| texts.contains(&row.label));
        let plain = |texts: &[String]| texts.iter().map(|text| Row::new(text, false)).collect();
        if !dialog.is_empty() {
            rows = plain(&dialog);
        } else if !rows.iter().any(|row| row.is_focused) {
            rows = plain(&texts);
            big_numbers.iter().try_for_each(|number| find_big_number(&dots.bitmap, number))?;
        }
        ensure!(rows.len() > 1, "monoui shows next to nothing");
        rows.iter().try_for_each(|row| find_row(&dots.bitmap, row))
    })
}

fn find_big_number(glass: &Bitmap, number: &str) -> Result<()> {
    let digits: Vec<_> = number.chars().filter_map(|digit| digit.to_digit(10)).collect();
    let (width, height) = (digits.len() * 4 * BLOCK.0, BIG_DIGITS.len() * BLOCK.1);
    let is_dark = |x: usize, y: usize| {
        let (column, row) = (x / BLOCK.0, BIG_DIGITS[y / BLOCK.1].as_bytes());
        row[digits[column / 4] as usize * 4 + column % 4] == b'#'
    };
    let is_at = |left, top| {
        (0..height).all(|y| (0..width).all(|x| glass.get(left + x, top + y) == is_dark(x, y)))
    };
    let is_in = |top| (0..=glass.width() - width).any(|left| is_at(left, top));
    ensure!((0..=glass.height() - height).any(is_in), "no big {number:?}");
    Ok(())
}

fn find_row(glass: &Bitmap, Row { label, value, is_focused }: &Row) -> Result<()> {
    let finder = |text: &str| {
        let dots = draw(text);
        move |top: usize| {
            (0..=glass.width() - dots.width()).any(|left| {
                let is_right = |x, y| glass.get(left + x, top + y) == dots.get(x, y) ^ is_focused;
                GLYPH_ROWS.into_iter().all(|y| (0..dots.width()).all(|x| is_right(x, y)))
            })
        }
    };
    let (has_label, has_value) = (finder(label), finder(value));
    let look = if *is_focused { "inverted" } else { "plain" };
    let top = (0..glass.height()).find(|&top| has_label(top));
    let top = top.with_context(|| format!("no {look} {label:?}"))?;
    ensure!(has_value(top), "no {value:?} beside {label:?}");
    Ok(())
}

fn draw(text: &str) -> Bitmap {
    let glyph = |letter: char| {
        let (mut glyph, style) =
            (MockDisplay::new(), MonoTextStyle::new(&FONT_6X10, BinaryColor::On));
        let Ok(_) = Text::with_baseline(&letter.to_string(), Point::zero(), style, Baseline::Top)
            .draw(&mut glyph);
        glyph
    };
    let glyphs: Vec<_> = text.chars().map(glyph).collect();
    Bitmap::from_fn(glyphs.len() * GLYPH_WIDTH, GLYPH_ROWS.end, |x, y| {
        glyphs[x / GLYPH_WIDTH].get_pixel(Point::new((x % GLYPH_WIDTH) as i32, y as i32)).is_some()
    })
}

#[cfg(test)]
mod tests {
    use monoui_headless::{App, Harness};

    use super::*;
    use crate::cases::{heat_pump_twin, reference_twin};
    use crate::protocol::Cue;

    #[test]
    fn a_stale_value_and_a_misplaced_focus_are_found() {
        let twin = reference_twin();
        let app = App::new("reference", twin.state.clone(), twin.screen);
        let glass = Harness::new(&app, "cg12864b").sim().glass();
        let mut check = same_words(twin);
        check(Cue::Nothing, &glass).unwrap();
        let mut complaint = |cue| check(cue, &glass).unwrap_err().to_string();
        assert_eq!(complaint(Cue::Change), r#"no "185" beside "Temperature""#);
        assert_eq!(complaint(Cue::Down), r#"no plain "Temperature""#);
    }

    #[test]
    fn a_dashboard_without_the_big_digits_of_a_peer_is_refused() {
        let twin = heat_pump_twin();
        let app = App::new("heat pump", twin.state.clone(), twin.screen);
        let glass = Harness::new(&app, "cg12864b").sim().glass();
        let complaint = same_words(twin)(Cue::Nothing, &glass).unwrap_err().to_string();
        assert_eq!(complaint, r#"no big "42""#);
    }
}
