//! A part of the build script: the fonts that only the tests use.

use monoui_bake::fonts::u8g2_font_6x10_tf;
use monoui_bake::{Bake, Drawing, Error, Source};

pub(crate) fn write() -> Result<(), Error> {
    let thai = Source::bdf("tests/baked/zero-advance-mark.bdf")?;
    // It reaches less far back than the vowel, and past the pen.
    let tone = Drawing::new(0, [(-2, -10), (-1, -10), (0, -10)]);
    Bake::new(thai.with('\u{E48}', tone)).text("ก\u{E34}\u{E48}").write("thai")?;

    // These fonts leave it to the renderer to step back.
    let fixed = Source::u8g2::<u8g2_font_6x10_tf>();
    let accents = fixed
        .with('\u{301}', Drawing::new(0, [(3, -8), (2, -7)]))
        .with('\u{304}', Drawing::new(0, [(0, -7), (1, -7), (2, -7)]));
    Bake::new(accents).text("x\u{301}\u{304}").write("accents")?;

    // As many as GB2312 has. The top row of each spells its code, and the widths vary.
    let ideographs = ('\u{4E00}'..).step_by(3).take(6763);
    let source = ideographs.clone().fold(Source::u8g2::<u8g2_font_6x10_tf>(), |source, it| {
        let code = (0..16).filter(|bit| u32::from(it) >> bit & 1 == 1).map(|x| (x, -14));
        source.with(it, Drawing::new(16, code.chain([(15 - (it as i16 & 1), 1)])))
    });
    Bake::new(source).ascii().characters(ideographs).write("ideographs")
}
