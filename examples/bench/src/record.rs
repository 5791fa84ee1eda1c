//! The recorded figures, which the regression check, the manual and the README all use.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};

use crate::measure::Figures;
use crate::nesting::Nesting;
use crate::script::STEPS;
use crate::tables;
use crate::toolchain::root;

const RECORD: &str = "examples/bench/recorded.json";
const TABLES_BEGIN: &str = "<!-- `--record` writes from here -->\n\n";
const TABLES_END: &str = "\n<!-- to here -->";

/// A figure that has grown by this much fails the check.
pub(crate) const GROWTH_PERCENT: u64 = 2;

/// The figures of some images, by name.
#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    pub(crate) compiler: String,
    pub(crate) images: BTreeMap<String, Figures>,
    pub(crate) nesting: Option<Nesting>,
}

impl Record {
    pub(crate) fn load() -> Result<Self> {
        serde_json::from_str(&read(RECORD)?).context(RECORD)
    }

    pub(crate) fn save(&self) -> Result<()> {
        let pages = self.pages()?;
        let record = (RECORD, serde_json::to_string_pretty(self)? + "\n");
        let write = |(file, text)| fs::write(root().join(file), text).context(file);
        pages.into_iter().chain([record]).try_for_each(write)
    }

    /// These figures, and `older` ones for what was not measured.
    pub(crate) fn over(self, mut older: Self) -> Result<Self> {
        ensure!(
            self.compiler == older.compiler,
            "the other figures are from {}: record them all",
            older.compiler
        );
        older.images.extend(self.images);
        Ok(Self { nesting: self.nesting.or(older.nesting), ..older })
    }

    /// A line for each figure that has grown too far past `recorded`, or that it lacks.
    pub(crate) fn regressions(&self, recorded: &Self) -> Vec<String> {
        let recorded = BTreeMap::from_iter(recorded.figures());
        let line = |(name, now)| match recorded.get(&name) {
            None => Some(format!("{name}: no figure is recorded")),
            Some(&then) if now > then && now * 100 >= then * (100 + GROWTH_PERCENT) => {
                Some(format!("{name}: {now}, recorded as {then}"))
            }
            Some(_) => None,
        };
        self.figures().into_iter().filter_map(line).collect()
    }

    /// Every figure, with its name.
    fn figures(&self) -> Vec<(String, u64)> {
        let mut all = Vec::new();
        for (image, figures) in &self.images {
            let mut add = |name: &str, figure| all.push((format!("{image}, {name}"), figure));
            add("flash", figures.flash);
            add("RAM", figures.ram);
            if let Some(parts) = figures.ram_parts {
                add("static RAM", parts.statics);
                add("stack", parts.stack);
                add("heap", parts.heap);
            }
            for ((step, &count), &bytes) in
                STEPS.iter().zip(&figures.instructions).zip(&figures.bus_bytes)
            {
                add(step, count);
                add(&format!("bus bytes of {step}"), bytes);
            }
        }
        if let Some(Nesting { menus, rows_and_columns }) = self.nesting {
            for (name, peaks) in [("menus", menus), ("rows and columns", rows_and_columns)] {
                let named = |(level, peak)| (format!("stack at level {level} of {name}"), peak);
                all.extend((1..).zip(peaks).map(named));
            }
        }
        all
    }

    /// The files that show figures, with these in them.
    fn pages(&self) -> Result<Vec<(&'static str, String)>> {
        let page = |(file, tables): (&'static str, String)| {
            let text = read(file)?;
            let parts = text.split_once(TABLES_BEGIN).zip(text.split_once(TABLES_END));
            let ((head, _), (_, tail)) =
                parts.with_context(|| format!("the marks around the tables of {file} are gone"))?;
            Ok((file, [head, TABLES_BEGIN, &tables, TABLES_END, tail].concat()))
        };
        let manual = ("docs/performance.md", tables::render(self, None));
        [manual, ("README.md", tables::headline(self))].into_iter().map(page).collect()
    }
}

fn read(file: &'static str) -> Result<String> {
    Ok(fs::read_to_string(root().join(file)).context(file)?.replace("\r\n", "\n"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::RamParts;

    fn record([flash, statics, stack, first, bytes, nested]: [u64; 6]) -> Record {
        let figures = Figures {
            flash,
            ram: statics + stack,
            ram_parts: Some(RamParts { statics, stack, heap: 0 }),
            instructions: vec![first],
            bus_bytes: vec![bytes],
        };
        let nesting = Some(Nesting { menus: [9, 9, nested, 9, 9], ..Nesting::default() });
        Record { compiler: "rustc 1".into(), images: [("oven".into(), figures)].into(), nesting }
    }

    #[test]
    fn a_figure_that_grows_by_two_percent_fails_and_one_just_short_of_it_passes() {
        let recorded = record([1000, 2000, 500, 4000, 0, 600]);
        assert!(record([1019, 2039, 509, 1, 0, 611]).regressions(&recorded).is_empty());
        assert_eq!(
            record([1020, 2040, 510, 4080, 1, 612]).regressions(&recorded),
            [
                "oven, flash: 1020, recorded as 1000",
                "oven, RAM: 2550, recorded as 2500",
                "oven, static RAM: 2040, recorded as 2000",
                "oven, stack: 510, recorded as 500",
                "oven, first: 4080, recorded as 4000",
                "oven, bus bytes of first: 1, recorded as 0",
                "stack at level 3 of menus: 612, recorded as 600",
            ]
        );
    }

    #[test]
    fn a_figure_that_was_never_recorded_fails() {
        let mut recorded = record([1; 6]);
        recorded.images.get_mut("oven").unwrap().instructions.clear();
        let lines = record([1; 6]).regressions(&recorded);
        assert_eq!(lines[0], "oven, first: no figure is recorded");
    }

    #[test]
    fn some_figures_replace_their_own_but_never_join_another_compilers() {
        let newer = || Record { nesting: None, ..record([2; 6]) };
        let joined = newer().over(record([1; 6])).unwrap();
        assert_eq!((joined.images["oven"].flash, joined.nesting.unwrap().menus[2]), (2, 1));
        assert!(newer().over(Record { compiler: "rustc 0".into(), ..record([1; 6]) }).is_err());
    }

    #[test]
    fn the_manual_and_the_readme_show_the_recorded_figures() {
        for (file, text) in Record::load().unwrap().pages().unwrap() {
            assert_eq!(read(file).unwrap(), text, "{file}");
        }
    }
}
