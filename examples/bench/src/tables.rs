//! The figures as Markdown tables, for the terminal and for the manual.

use std::collections::BTreeMap;

use crate::cases::{APPLIANCES, Case, LOW_RAM, PEERS, REFERENCE, WORKLOADS};
use crate::measure::Figures;
use crate::script::STEPS;

const IDLE: usize = 1;

/// u8g2 is C and in no registry, so these are stated and not measured here.
fn u8g2_rows() -> [Row; 3] {
    [
        ("u8g2 2.36 + MUI (stated)".into(), u8g2(12_812, 1932, [304, 306, 305, 270])),
        ("u8g2, no editors or Unicode (stated)".into(), u8g2(8876, 1668, [170, 172, 170, 148])),
        ("The same, page buffer (stated)".into(), u8g2(8964, 764, [388, 390, 389, 336])),
    ]
}

/// From thousands of instructions. It redraws when idle as it does for a value.
fn u8g2(flash: u64, ram: u64, [first, down, value, scroll]: [u64; 4]) -> Figures {
    let instructions = [first, value, down, value, scroll].map(|count| count * 1000).into();
    Figures { flash, ram, instructions, bus_bytes: vec![1048; 5] }
}

type Row = (String, Figures);

/// The tables for which `images` has figures. `level` is given if it overrode each image's own.
pub(crate) fn render(
    compiler: &str,
    images: &BTreeMap<String, Figures>,
    level: Option<&str>,
) -> String {
    let rows = |cases: &[Case]| -> Vec<Row> {
        let row = |case: &Case| {
            let figures = images.get(case.name)?.clone();
            Some((format!("{}, `{}`", case.title, level.unwrap_or(case.level)), figures))
        };
        cases.iter().filter_map(row).collect()
    };
    let mut peers = rows(PEERS);
    if !peers.is_empty() {
        peers.extend(u8g2_rows());
    }
    let menus = [rows(&[REFERENCE, LOW_RAM]), peers.clone()].concat();

    let mut text = format!(
        "Built with {compiler}. Sizes are in bytes, and a step is instructions / bus bytes.\n"
    );
    text += &table("Reference menu", &menus, counts);
    if let Some(ours) = images.get(REFERENCE.name) {
        text += &table("As a multiple of monoui", &peers, |theirs| ratios(theirs, ours));
    }
    if menus.iter().any(|(_, figures)| redraws_when_idle(figures)) {
        text +=
            "\n\\* As much as *value*, unless the application knows that it can skip the draw.\n";
    }
    text += &table("Appliances", &rows(APPLIANCES), counts);
    text + &table("Other workloads", &rows(WORKLOADS), counts)
}

fn redraws_when_idle(figures: &Figures) -> bool {
    figures.bus_bytes[IDLE] > 0
}

fn counts(figures: &Figures) -> Vec<String> {
    let steps = figures.instructions.iter().zip(&figures.bus_bytes);
    let steps = steps.map(|(&count, &bytes)| format!("{} / {}", grouped(count), grouped(bytes)));
    [figures.flash, figures.ram].map(grouped).into_iter().chain(steps).collect()
}

fn ratios(theirs: &Figures, ours: &Figures) -> Vec<String> {
    let sizes = [(theirs.flash, ours.flash), (theirs.ram, ours.ram)];
    let steps = theirs.instructions.iter().copied().zip(ours.instructions.iter().copied());
    let pairs = sizes.into_iter().chain(steps);
    pairs.map(|(theirs, ours)| format!("{:.2}", theirs as f64 / ours as f64)).collect()
}

fn table(heading: &str, rows: &[Row], cells: impl Fn(&Figures) -> Vec<String>) -> String {
    let Some((_, first)) = rows.first() else { return String::new() };
    let steps = STEPS.into_iter().take(first.instructions.len());
    let head = [heading, "Flash", "RAM"].into_iter().chain(steps).map(String::from);
    let mut lines: Vec<Vec<String>> = vec![head.collect()];
    for (title, figures) in rows {
        let mut cells = cells(figures);
        if redraws_when_idle(figures) {
            cells[2 + IDLE] = "\\*".into();
        }
        lines.push([vec![title.clone()], cells].concat());
    }
    let width = |column: usize| lines.iter().map(|line| line[column].len()).max().unwrap_or(0);
    let widths: Vec<_> = (0..lines[0].len()).map(width).collect();
    let mut rule: Vec<_> = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
    rule[0] = "-".repeat(widths[0]);
    lines.insert(1, rule);

    let mut text = String::from("\n");
    for line in lines {
        text += &format!("| {:1$} |", line[0], widths[0]);
        text.extend(line.iter().zip(&widths).skip(1).map(|(cell, &w)| format!(" {cell:>w$} |")));
        text.push('\n');
    }
    text
}

fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
