//! The README's sample. The benchmark compiles this file too, to check the picture.

// A test keeps this file the same as the README's code, to the letter.
include!("readme/sample.rs");

/// The sample's oven, which is private there.
pub struct Sample(Oven);

pub fn state() -> Sample {
    Sample(Oven { target: 180, ..Oven::default() })
}

pub fn screen(ui: &mut Ui, Sample(oven): &mut Sample) {
    settings(ui, oven);
}

pub fn change(Sample(oven): &mut Sample) {
    oven.target = 185;
}
