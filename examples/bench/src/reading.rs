//! Reads the menu off a peer's glass. Each library has its own look, but all use the same font.

use anyhow::{Context, Result, bail, ensure};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Drawable, Point, Size};
use embedded_graphics::text::{Baseline, Text};
use monoui::inspect::{self, Note};
use monoui_sim::{Bitmap, Glass};

use crate::picture::{Check, Mirror};

const GLYPH_WIDTH: usize = 6;
/// The rows of a glyph down to the baseline. Below it, lines may touch.
const GLYPH_ROWS: std::ops::Range<usize> = 1..8;

struct Row {
    label: String,
    value: String,
    is_focused: bool,
}

/// Asks for the title and the rows that monoui shows, with their values and the focus inverted.
pub(crate) fn same_rows<S: 'static>(mut mirror: Mirror<S>) -> Check {
    Box::new(move |cue, glass| {
        let Glass::Dots(dots) = glass else { bail!("a peer runs on a graphic module") };
        let (mut rows, mut in_view) = (Vec::<Row>::new(), Vec::new());
        mirror.follow(cue).inspect(inspect::Glass::Dots(Size::new(128, 64)), |note| match note {
            Note::Title(label) => {
                rows.push(Row { label: label.into(), value: String::new(), is_focused: false });
            }
            Note::Row { label, is_focused, .. } => {
                rows.push(Row { label: label.into(), value: String::new(), is_focused });
            }
            Note::Value { text, .. } => {
                if let Some(row) = rows.last_mut() {
                    row.value = text.into();
                }
            }
            Note::Text { text, .. } => in_view.push(text.to_owned()),
            _ => {}
        });
        rows.retain(|row| in_view.contains(&row.label));
        ensure!(rows.len() == 6, "the reference menu shows a title and five rows");
        rows.iter().try_for_each(|row| find_row(&dots.bitmap, row))
    })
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
    use crate::cases::reference_mirror;
    use crate::protocol::Cue;

    #[test]
    fn a_stale_value_and_a_misplaced_focus_are_found() {
        let mirror = reference_mirror();
        let app = App::new("reference", mirror.state.clone(), mirror.screen);
        let glass = Harness::new(&app, "cg12864b").sim().glass();
        let mut check = same_rows(mirror);
        check(Cue::Nothing, &glass).unwrap();
        let mut complaint = |cue| check(cue, &glass).unwrap_err().to_string();
        assert_eq!(complaint(Cue::Change), r#"no "185" beside "Temperature""#);
        assert_eq!(complaint(Cue::Down), r#"no plain "Temperature""#);
    }
}
