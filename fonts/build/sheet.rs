//! Reads the glyphs that are drawn as text in `art/`.
//!
//! A sheet is blocks apart by empty lines. A block is a line `top N`, which says how many of its
//! rows are above the baseline, a line of names, and the rows of those glyphs side by side.
//! A name is a character, an accent such as `dot`, `^dot` where that differs on capitals, or `^A`
//! for an `A` with room for an accent.

use std::collections::BTreeMap;

use monoui_bake::{Drawing, Source};

pub(crate) struct Sheet {
    drawings: BTreeMap<&'static str, Drawing>,
}

impl Sheet {
    pub(crate) fn new(advance: u8, texts: &[&'static str]) -> Self {
        let mut drawings = BTreeMap::new();
        for block in texts.iter().flat_map(|text| text.split("\n\n")) {
            let lines: Vec<Vec<&str>> =
                block.lines().map(|line| line.split_whitespace().collect()).collect();
            let [top, names, rows @ ..] = &lines[..] else { panic!("no glyphs in {block}") };
            let top = top[1].parse().expect("a block starts with `top N`");
            assert!(rows.iter().all(|row| row.len() == names.len()), "uneven rows in {block}");
            for (index, &name) in names.iter().enumerate() {
                let art: Vec<&str> = rows.iter().map(|row| row[index]).collect();
                let earlier = drawings.insert(name, Drawing::from_art(advance, top, &art));
                assert!(earlier.is_none(), "{name} is drawn twice");
            }
        }
        Self { drawings }
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Drawing> {
        self.drawings.get(name)
    }

    /// `source` with the glyphs that are named by one character put in.
    pub(crate) fn over(&self, source: Source) -> Source {
        self.drawings.iter().fold(source, |source, (name, drawing)| match name.parse() {
            Ok(character) => source.with(character, drawing.clone()),
            Err(_) => source,
        })
    }
}
