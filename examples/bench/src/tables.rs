//! The figures as Markdown tables: for the terminal and the manual, and a short one for the README.

use crate::cases::{Case, HEAT_PUMPS, LOW_RAM, MENU_PEERS, REFERENCE, SAMPLES, WORKLOADS};
use crate::markdown::{self, grouped};
use crate::measure::Figures;
use crate::nesting::{LEVELS, Nesting};
use crate::record::Record;
use crate::script::STEPS;
use crate::u8g2;

const IDLE: usize = 1;

pub(crate) type Row = (String, Figures);

/// The tables for which `record` has figures. `level` is given if it overrode each image's own.
pub(crate) fn render(record: &Record, level: Option<&str>) -> String {
    let rows = |cases: &[Case]| -> Vec<Row> {
        let row = |case: &Case| {
            let figures = record.images.get(case.name)?.clone();
            Some((format!("{}, `{}`", case.title, level.unwrap_or(case.level)), figures))
        };
        cases.iter().filter_map(row).collect()
    };
    let compiler = &record.compiler;
    let mut text = format!(
        "Built with {compiler}. Sizes are in bytes, and a step is instructions / bus bytes.\n"
    );
    text += &counts("Heat pump", &rows(&HEAT_PUMPS));
    text += &counts("The README's sample", &rows(&SAMPLES));

    let mut peers = rows(MENU_PEERS);
    if !peers.is_empty() {
        peers.extend(u8g2::menus());
    }
    let menus = rows(&[REFERENCE, LOW_RAM]);
    text += &counts("Reference menu", &[menus.clone(), peers.clone()].concat());
    if let Some((_, ours)) = menus.first() {
        let pairs: Vec<_> = peers.iter().map(|peer| (peer, ours)).collect();
        text += &multiples(&pairs);
    }
    if peers.iter().any(|(_, figures)| redraws_when_idle(figures)) {
        text +=
            "\n\\* As much as *value*, unless the application knows that it can skip the draw.\n";
    }
    text += &counts("Other workloads", &rows(WORKLOADS));
    text + &record.nesting.as_ref().map(nesting).unwrap_or_default()
}

fn redraws_when_idle(figures: &Figures) -> bool {
    figures.bus_bytes.get(IDLE).is_some_and(|&bytes| bytes > 0)
}

/// A line for each step, or the mark of the footnote.
fn steps(figures: &Figures, cell: impl Fn(usize, u64) -> String) -> Vec<String> {
    let cell = |(step, &count)| match step {
        IDLE if redraws_when_idle(figures) => "\\*".into(),
        _ => cell(step, count),
    };
    figures.instructions.iter().enumerate().map(cell).collect()
}

fn counts(heading: &str, rows: &[Row]) -> String {
    let line = |(title, figures): &Row| {
        let parts = figures.ram_parts.map_or([0; 3], |ram| [ram.statics, ram.stack, ram.heap]);
        let sizes = [figures.flash, figures.ram].into_iter().chain(parts);
        let sizes = sizes.map(|size| if size == 0 { String::new() } else { grouped(size) });
        let steps = steps(figures, |step, count| match figures.bus_bytes.get(step) {
            Some(&bytes) => format!("{} / {}", grouped(count), grouped(bytes)),
            None => grouped(count),
        });
        [title.clone()].into_iter().chain(sizes).chain(steps).collect()
    };
    let head = [&[heading, "Flash", "RAM", "Static", "Stack", "Heap"][..], &STEPS].concat();
    markdown::table(&head, rows.iter().map(line).collect())
}

/// Each peer's figures over ours.
fn multiples(pairs: &[(&Row, &Figures)]) -> String {
    let ratio = |theirs: u64, ours: u64| format!("{:.2}", theirs as f64 / ours as f64);
    let line = |((title, theirs), ours): &(&Row, &Figures)| {
        let sizes =
            vec![title.clone(), ratio(theirs.flash, ours.flash), ratio(theirs.ram, ours.ram)];
        [sizes, steps(theirs, |step, count| ratio(count, ours.instructions[step]))].concat()
    };
    let head = [&["As a multiple of monoui", "Flash", "RAM"][..], &STEPS].concat();
    markdown::table(&head, pairs.iter().map(line).collect())
}

fn nesting(nesting: &Nesting) -> String {
    let line = |title: &str, peaks: &[u64; LEVELS]| {
        [title.into()].into_iter().chain(peaks.map(grouped)).collect()
    };
    let levels: Vec<_> = (1..=LEVELS).map(|level| level.to_string()).collect();
    let head: Vec<_> = ["Stack, by levels of nesting"]
        .into_iter()
        .chain(levels.iter().map(String::as_str))
        .collect();
    let lines = vec![
        line("Menus, with an edit in the innermost", &nesting.menus),
        line("Rows and columns, around a label", &nesting.rows_and_columns),
    ];
    markdown::table(&head, lines)
}
