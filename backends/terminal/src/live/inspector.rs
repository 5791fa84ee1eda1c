//! What the bus carried and what the model holds, in words.

use monoui_headless::{Harness, Slot};
use monoui_sim::{Registers, Sim};

use super::glass::one_column;
use super::status::cost;

/// Always as many lines for one module, so that the picture keeps its place.
pub(super) fn lines<S: Clone + 'static>(harness: &Harness<S>) -> Vec<String> {
    let (flush, counts) = (harness.last_flush(), harness.last_flush().counts);
    let marked = flush.written.as_slice().iter().filter(|it| **it).count();
    let unit = if harness.setup().is_character() { "cells" } else { "dots" };
    if harness.setup().is_plain() {
        return vec![format!("Flush   {marked} {unit} marked")];
    }
    let repair = match harness.last_repair() {
        Some(piece) => cost(piece),
        None if harness.setup().has_repair() => "none yet".into(),
        None => "off".into(),
    };
    let mut lines = vec![
        format!("Flush   {}: {} data, {marked} {unit} marked", cost(flush), counts.data),
        format!("Repair  {repair}"),
    ];
    let slots = harness.slots();
    for (chip, of_chip) in slots.iter().enumerate() {
        let name = if slots.len() > 1 { format!("CGRAM {}", chip + 1) } else { "CGRAM".into() };
        let held: Vec<_> = of_chip.iter().enumerate().map(slot).collect();
        lines.push(format!("{name:<8}{}", held.join(" ")));
    }
    if let Some(contrast) = contrast(harness.sim()) {
        lines[1] = format!("{:<28}{contrast}", lines[1]);
    }
    lines.push(match (harness.faults(), harness.faults_after_noise()) {
        (faults @ [first, ..], _) => format!("Faults  {}, first {first}", faults.len()),
        (_, faults @ [.., last]) => format!("Faults  {} after noise, last {last}", faults.len()),
        _ => "Faults  none".into(),
    });
    lines
}

fn contrast(sim: &Sim) -> Option<String> {
    let dots = sim.glass().into_dots()?;
    let level = match sim.registers().as_slice() {
        [Registers::St7565(registers)] => format!("{}, {:.1} V", registers.contrast, dots.v0?),
        _ => dots.contrast?.to_string(),
    };
    Some(format!("Contrast {level}{}", if dots.inverted { ", inverted" } else { "" }))
}

fn slot((number, slot): (usize, &Slot)) -> String {
    match slot.character {
        Some(character) => format!("{number}:{}×{:<2}", one_column(character), slot.cells),
        None => format!("{number}:free"),
    }
}
