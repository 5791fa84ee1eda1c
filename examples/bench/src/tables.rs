//! The figures as Markdown tables: for the terminal and the manual, and a short one for the README.

use crate::cases::{
    Case, HEAT_PUMP_PEERS, HEAT_PUMPS, LOW_RAM, MENU_PEERS, REFERENCE, SAMPLES, WORKLOADS,
};
use crate::markdown::{self, grouped};
use crate::measure::Figures;
use crate::nesting::{LEVELS, Nesting};
use crate::record::Record;
use crate::script::STEPS;
use crate::u8g2;

// Places in `STEPS`.
const FIRST: usize = 0;
const IDLE: usize = 1;
const DOWN: usize = 2;
const VALUE: usize = 3;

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
    let [st7565, sbn0064, ssd1306, st7066] = HEAT_PUMPS.map(|case| rows(&[case]));
    let mut peers = [rows(HEAT_PUMP_PEERS), Vec::new()];
    if !peers[0].is_empty() {
        peers.iter_mut().zip(u8g2::heat_pumps()).for_each(|(peers, row)| peers.push(row));
    }
    let pumps = [&st7565[..], &peers[0], &sbn0064, &peers[1], &ssd1306, &st7066].concat();
    text += &counts("Heat pump", &pumps);
    text += &multiples(&[(&st7565, &peers[0]), (&sbn0064, &peers[1])]);
    text += &counts("The README's sample", &rows(&SAMPLES));

    let mut peers = rows(MENU_PEERS);
    if !peers.is_empty() {
        peers.extend(u8g2::menus());
    }
    let menus = rows(&[REFERENCE, LOW_RAM]);
    text += &counts("Reference menu", &[menus.clone(), peers.clone()].concat());
    text += &multiples(&[(&menus, &peers)]);
    if peers.iter().any(|(_, figures)| redraws_when_idle(figures)) {
        text +=
            "\n\\* As much as *value*, unless the application knows that it can skip the draw.\n";
    }
    text += &counts("Other workloads", &rows(WORKLOADS));
    text + &record.nesting.as_ref().map(nesting).unwrap_or_default()
}

/// The README's table. A line with several builds has the least figure of any in each column.
pub(crate) fn headline(record: &Record) -> String {
    let of = |cases: &[Case]| -> Vec<Figures> {
        cases.iter().filter_map(|case| record.images.get(case.name).cloned()).collect()
    };
    let [(_, u8g2), _] = u8g2::heat_pumps();
    let lines = [
        ("Heat pump, monoui", of(&HEAT_PUMPS[..1])),
        ("Heat pump, mousefood", of(HEAT_PUMP_PEERS)),
        ("Heat pump, u8g2 with MUI, in C", vec![u8g2]),
        ("The sample above", of(&SAMPLES[..1])),
        ("The sample without LTO", of(&SAMPLES[1..])),
    ];
    let line = |(title, builds): (&str, Vec<Figures>)| {
        let columns = |figures: &Figures| {
            let steps = [FIRST, VALUE, DOWN].map(|step| figures.instructions[step]);
            [&[figures.flash, figures.ram][..], &steps].concat()
        };
        let least =
            |one: Vec<u64>, other| one.into_iter().zip(other).map(|(a, b)| a.min(b)).collect();
        let figures = builds.iter().map(columns).reduce(least)?;
        Some([title.into()].into_iter().chain(figures.into_iter().map(grouped)).collect())
    };
    let head = ["", "Flash", "RAM", "First frame", "New value", "Focus moved"];
    markdown::table(&head, lines.into_iter().filter_map(line).collect()).trim_start().into()
}

fn redraws_when_idle(figures: &Figures) -> bool {
    figures.bus_bytes.get(IDLE).is_some_and(|&bytes| bytes > 0)
}

/// A cell for each step, or the mark of the footnote.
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

/// For each group of our rows and our peers', each peer's figures over the first of ours.
fn multiples(groups: &[(&[Row], &[Row])]) -> String {
    let ratio = |theirs: u64, ours: u64| format!("{:.2}", theirs as f64 / ours as f64);
    let mut lines = Vec::new();
    for (ours, peers) in groups {
        let Some((_, ours)) = ours.first() else { continue };
        for (title, theirs) in *peers {
            let (flash, ram) = (ratio(theirs.flash, ours.flash), ratio(theirs.ram, ours.ram));
            let steps = steps(theirs, |step, count| ratio(count, ours.instructions[step]));
            lines.push([vec![title.clone(), flash, ram], steps].concat());
        }
    }
    let head = [&["As a multiple of monoui", "Flash", "RAM"][..], &STEPS].concat();
    markdown::table(&head, lines)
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
