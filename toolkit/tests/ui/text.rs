//! Fonts, accents, unknown characters and wrapping.

use embedded_graphics::geometry::Size;
use monoui::fonts::{self, Font};
use monoui::inspect::{Glass, Note};
use monoui::{Align, Area, Metrics, Painter, Panel, Theme, Typeface, Widget, Wish, Words};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::fonts::{u8g2_font_6x10_tf, u8g2_font_helvR08_tf};

use crate::rig::Rig;

fn label(text: &'static str, theme: &'static Theme) -> Rig<()> {
    Rig::of(move |ui| ui.label(text)).with_panel(Panel::new().with_theme(theme))
}

#[test]
fn decomposed_accents_show_as_the_composed_letter() {
    let picture = |text| label(text, &Theme::EUROPEAN).both((40, 10), (6, 1));
    assert_eq!(picture("e\u{301}Z\u{30C}и\u{306}!"), picture("éŽй!"));
}

/// Text from a corner, either as text or as the picture of each glyph.
#[derive(Hash)]
struct Sample {
    text: String,
    corner: (i32, i32),
    theme: usize,
    is_pictures: bool,
}

const FONTS: [&Font; 6] = [
    &fonts::FONT_6X10_ASCII,
    &fonts::FONT_6X10,
    &fonts::FONT_6X10_EUROPEAN,
    &fonts::FONT_5X8_ASCII,
    &fonts::FONT_5X8,
    &fonts::FONT_5X8_EUROPEAN,
];

impl Widget for Sample {
    fn wish(&self, _: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, _: Area) {
        let (font, (mut x, y)) = (FONTS[self.theme], self.corner);
        if !self.is_pictures {
            return painter.text(
                Area::new(x, y, 999, font.height().into()),
                &self.text,
                Align::Left,
            );
        }
        for glyph in self.text.chars().map(|letter| font.glyph(letter).unwrap()) {
            painter.bitmap(x, y, glyph.width(), glyph.bytes());
            x += i32::from(glyph.advance());
        }
    }

    fn draw_cells(&self, _: &mut Painter, _: Area) {}
}

#[test]
fn text_is_the_pictures_of_its_glyphs_wherever_it_stands() {
    for (theme, font) in FONTS.into_iter().enumerate() {
        let shared = Box::leak(Box::new(Theme::new(Typeface::baked(font))));
        let in_order: Vec<char> = font.characters().collect();
        let mixed = (0..in_order.len()).map(|index| in_order[index * 37 % in_order.len()]);
        let letters: Vec<char> = in_order.iter().copied().chain(mixed).collect();
        for (turn, text) in letters.chunks(15).enumerate() {
            // From cut at the left to cut at the right, and at each height in a page.
            for corner in (-9..9).map(|y| ((turn as i32 + y).rem_euclid(9) * 4 - 4, y + 4)) {
                let [as_text, as_pictures] = [false, true].map(|is_pictures| {
                    let sample = Sample { text: text.iter().collect(), corner, theme, is_pictures };
                    let panel = Panel::new().with_theme(shared);
                    Rig::of(move |ui| ui.add(&sample)).with_panel(panel).dots(100, 20)
                });
                assert_eq!(as_text, as_pictures, "{text:?} at {corner:?}");
            }
        }
    }
}

#[test]
fn unknown_and_control_characters_get_a_stand_in() {
    let mut rig = label("a猫\u{1b}\nq\u{301}", &Theme::STANDARD);
    insta::assert_snapshot!(rig.both((40, 10), (6, 1)));
    let mut missing = String::new();
    rig.view().inspect(Glass::Dots(Size::new(40, 10)), |note| {
        if let Note::MissingGlyph(character) = note {
            missing.push(character);
        }
    });
    assert_eq!(missing, "猫\u{1b}\n\u{301}");
}

#[test]
fn an_unbaked_font_draws_what_its_baked_form_does() {
    static FONT: FontRenderer = FontRenderer::new::<u8g2_font_6x10_tf>();
    static UNBAKED: Theme = Theme::new(Typeface::u8g2(&FONT));
    assert_eq!(
        label("Grüße Qjy", &UNBAKED).dots(60, 12),
        label("Grüße Qjy", &Theme::STANDARD).dots(60, 12)
    );
}

#[test]
fn a_proportional_label_scrolls_until_its_end_is_in_view() {
    static FONT: FontRenderer = FontRenderer::new::<u8g2_font_helvR08_tf>();
    static THEME: Theme = Theme::new(Typeface::u8g2(&FONT));
    let mut rig = Rig::of(|ui| ui.menu("", |ui| _ = ui.action("WWWWWWWW ill wind")));
    rig.panel = Panel::new().with_theme(&THEME);
    let mut seen = Vec::new();
    for _ in 0..40 {
        rig.keys("wait:256").view().inspect(Glass::Dots(Size::new(60, 16)), |note| {
            if let Note::Text { text, .. } = note {
                seen.push(text.to_owned());
            }
        });
    }
    assert!(seen.iter().any(|text| text.ends_with("ill wind")), "{seen:?}");
}

#[test]
fn the_toolkits_own_words_switch_at_run_time() {
    let mut rig = Rig::new((&Words::ENGLISH, true), |ui, (words, fan)| {
        ui.words(words);
        ui.menu("", |ui| ui.menu("", |ui| _ = ui.toggle("Fan", fan)));
    });
    assert_eq!(rig.keys("enter").lines(10, 2), [">Fan    On", " Back    ←"]);
    rig.state.0 = &Words::RUSSIAN;
    assert_eq!(rig.lines(10, 2), [">Fan   Вкл", " Назад   ←"]);
}

#[test]
fn text_wraps_at_newlines_spaces_and_hyphens_and_inside_long_words() {
    let mut rig = Rig::of(|ui| ui.paragraph("One two\r\n\nself-made unbreakable end"));
    let lines = ["One two ", "        ", "self-   ", "made    ", "unbreaka", "ble end "];
    assert_eq!(rig.lines(8, 6), lines);
    assert_eq!(rig.lines(8, 1), ["One two…"]);
}
