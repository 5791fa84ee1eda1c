//! The recorded figures, which the regression check and `docs/performance.md` both use.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use crate::measure::Figures;
use crate::script::STEPS;
use crate::tables;
use crate::toolchain::root;

const RECORD: &str = "examples/bench/recorded.json";
const PAGE: &str = "docs/performance.md";
const TABLES_BEGIN: &str = "<!-- `--record` writes from here -->\n\n";
const TABLES_END: &str = "\n<!-- to here -->";

pub(crate) const MOST_GROWTH_PERCENT: u64 = 5;

/// The figures of some images, by name.
#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    pub(crate) compiler: String,
    pub(crate) images: BTreeMap<String, Figures>,
}

impl Record {
    pub(crate) fn load() -> Result<Self> {
        let text = fs::read_to_string(root().join(RECORD)).context(RECORD)?;
        serde_json::from_str(&text).context(RECORD)
    }

    pub(crate) fn save(&self) -> Result<()> {
        let page = self.page()?;
        fs::write(root().join(RECORD), serde_json::to_string_pretty(self)? + "\n")
            .context(RECORD)?;
        fs::write(root().join(PAGE), page).context(PAGE)
    }

    /// A line for each figure that has grown too far past `recorded`.
    pub(crate) fn regressions(&self, recorded: &Self) -> Vec<String> {
        let mut lines = Vec::new();
        for (image, figures) in &self.images {
            let Some(before) = recorded.images.get(image) else {
                lines.push(format!("{image}: no figures are recorded"));
                continue;
            };
            for step in
                STEPS.iter().take(figures.instructions.len()).skip(before.instructions.len())
            {
                lines.push(format!("{image}, {step}: no figure is recorded"));
            }
            for ((name, now), (_, then)) in guarded(figures).zip(guarded(before)) {
                if now * 100 > then * (100 + MOST_GROWTH_PERCENT) {
                    lines.push(format!("{image}, {name}: {now}, recorded as {then}"));
                }
            }
        }
        lines
    }

    /// The page of the manual, with these figures in it.
    fn page(&self) -> Result<String> {
        let page = fs::read_to_string(root().join(PAGE)).context(PAGE)?.replace("\r\n", "\n");
        let parts = page.split_once(TABLES_BEGIN).zip(page.split_once(TABLES_END));
        let ((head, _), (_, tail)) = parts.context("the marks around the tables are gone")?;
        let tables = tables::render(&self.compiler, &self.images, None);
        Ok([head, TABLES_BEGIN, &tables, TABLES_END, tail].concat())
    }
}

fn guarded(figures: &Figures) -> impl Iterator<Item = (&'static str, u64)> {
    let sizes = [("flash", figures.flash), ("RAM", figures.ram)];
    sizes.into_iter().chain(STEPS.into_iter().zip(figures.instructions.iter().copied()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record(image: &str, [flash, ram, scroll]: [u64; 3]) -> Record {
        let figures =
            Figures { flash, ram, instructions: vec![9, 9, 9, 9, scroll], bus_bytes: vec![0; 5] };
        Record { compiler: String::new(), images: [(image.into(), figures)].into() }
    }

    #[test]
    fn five_percent_more_passes_and_a_count_beyond_it_fails() {
        let recorded = record("oven", [1000, 200, 4000]);
        assert!(record("oven", [1050, 210, 1]).regressions(&recorded).is_empty());
        assert_eq!(
            record("oven", [1051, 211, 4201]).regressions(&recorded),
            [
                "oven, flash: 1051, recorded as 1000",
                "oven, RAM: 211, recorded as 200",
                "oven, scroll: 4201, recorded as 4000",
            ]
        );
        assert_eq!(record("new", [1; 3]).regressions(&recorded), ["new: no figures are recorded"]);
    }

    #[test]
    fn a_step_that_was_never_recorded_fails() {
        let mut measured = record("oven", [1; 3]);
        measured.images.get_mut("oven").unwrap().instructions.push(1);
        let lines = measured.regressions(&record("oven", [1; 3]));
        assert_eq!(lines, ["oven, open: no figure is recorded"]);
    }

    #[test]
    fn the_manual_shows_the_recorded_figures() {
        let page = fs::read_to_string(root().join(PAGE)).unwrap().replace("\r\n", "\n");
        assert_eq!(page, Record::load().unwrap().page().unwrap());
    }
}
