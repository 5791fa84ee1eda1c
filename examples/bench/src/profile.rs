//! Where an image's flash, instructions and stack go.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::fmt::{Result, Write};

use crate::calls::CallStack;
use crate::elf::Elf;
use crate::measure::{RamParts, Run};
use crate::script::STEPS;

/// Counts for each function, by name.
type Tally<const N: usize> = BTreeMap<String, [u64; N]>;

pub(crate) fn write(out: &mut String, run: &Run, with_inlined: bool) -> Result {
    write_flash(out, &run.elf, with_inlined)?;
    write_instructions(out, run, with_inlined)?;
    write_calls(out, run)?;
    write_ram(out, run)
}

/// The names of the steps that the image has.
fn steps(run: &Run) -> &'static [&'static str] {
    &STEPS[..run.script.steps.len()]
}

/// The function that an address counts for: the linked one, or the innermost of monoui's.
fn owner(elf: &Elf, address: u32, with_inlined: bool) -> String {
    let is_foreign = |name: &str| {
        let name = name.trim_start_matches(['<', '&', '*', '[']);
        !name.contains("monoui") || name.starts_with("core::") && !name.contains(" as monoui")
    };
    let functions = if with_inlined { elf.functions_at(address) } else { Vec::new() };
    let inlined = functions.into_iter().find(|name| !is_foreign(name));
    inlined.or_else(|| Some(elf.symbol_at(address)?.name.clone())).unwrap_or_default()
}

fn write_flash(out: &mut String, elf: &Elf, with_inlined: bool) -> Result {
    let mut tally = Tally::<1>::new();
    for symbol in elf.symbols.iter().filter(|symbol| !symbol.is_in_ram()) {
        if symbol.is_code {
            for address in symbol.halfwords() {
                tally.entry(owner(elf, address, with_inlined)).or_default()[0] += 2;
            }
        } else {
            tally.entry(format!("(data) {}", symbol.name)).or_default()[0] +=
                u64::from(symbol.size);
        }
    }
    let named: u64 = tally.values().flatten().sum();
    tally.insert("(data without a name)".into(), [elf.flash.saturating_sub(named)]);
    write_tally(out, &format!("Flash, {} bytes", elf.flash), &["bytes"], tally)
}

fn write_instructions(out: &mut String, run: &Run, with_inlined: bool) -> Result {
    let mut by_address = HashMap::<u32, [u64; STEPS.len()]>::new();
    for (step, span) in run.steps().enumerate() {
        for instruction in &span.instructions {
            by_address.entry(instruction.pc).or_default()[step] += 1;
        }
    }
    let mut tally = Tally::<{ STEPS.len() }>::new();
    for (address, counts) in by_address {
        let sums = tally.entry(owner(&run.elf, address, with_inlined)).or_default();
        sums.iter_mut().zip(counts).for_each(|(sum, count)| *sum += count);
    }
    write_tally(out, "Instructions in each function itself", steps(run), tally)
}

fn write_calls(out: &mut String, run: &Run) -> Result {
    let (mut within, mut entries) =
        (HashMap::<&str, [u64; STEPS.len()]>::new(), Tally::<{ STEPS.len() }>::new());
    let mut stack = CallStack::new(&run.elf);
    for (span_number, span) in run.trace.spans.iter().enumerate() {
        let step = run.script.steps.iter().position(|cue| cue + 1 == span_number);
        for &instruction in &span.instructions {
            let is_entry = stack.follow(instruction);
            let Some(step) = step else { continue };
            let mut names: Vec<&str> =
                stack.calls.iter().map(|call| &*call.function.name).collect();
            if let (true, Some(&name)) = (is_entry, names.last()) {
                entries.entry(name.into()).or_default()[step] += 1;
            }
            names.sort_unstable();
            names.dedup();
            names.into_iter().for_each(|name| within.entry(name).or_default()[step] += 1);
        }
    }
    let within = within.into_iter().map(|(name, counts)| (name.into(), counts)).collect();
    write_tally(out, "Instructions in each function and all that it calls", steps(run), within)?;
    write_tally(out, "Calls", steps(run), entries)
}

fn write_ram(out: &mut String, run: &Run) -> Result {
    let (mut stack, mut lowest, mut deepest) = (CallStack::new(&run.elf), u32::MAX, Vec::new());
    for &instruction in run.trace.spans.iter().flat_map(|span| &span.instructions) {
        stack.follow(instruction);
        if instruction.sp < lowest {
            lowest = instruction.sp;
            deepest = stack.calls.iter().map(|call| (call.sp, &call.function.name)).collect();
        }
    }
    let RamParts { statics, stack, heap } = run.ram_parts();
    writeln!(out, "\nRAM: {statics} static, {stack} of stack, {heap} of heap")?;
    writeln!(out, "{:8}  (static) what `main` owns, which is in its frame below", run.trace.owned)?;
    for symbol in run.elf.symbols.iter().filter(|symbol| symbol.is_in_ram()) {
        writeln!(out, "{:8}  (static) {}", symbol.size, symbol.name)?;
    }
    writeln!(out, "\nFrames of the deepest chain of calls")?;
    let ends = deepest.iter().skip(1).map(|&(sp, _)| sp).chain([lowest]);
    deepest
        .iter()
        .zip(ends)
        .try_for_each(|((sp, name), end)| writeln!(out, "{:8}  {name}", sp - end))
}

fn write_tally<const N: usize>(
    out: &mut String,
    title: &str,
    columns: &[&str],
    tally: Tally<N>,
) -> Result {
    let head: Vec<_> = columns.iter().map(|column| format!("{column:>8}")).collect();
    writeln!(out, "\n{title}\n{}", head.concat())?;
    let mut rows: Vec<_> = tally.into_iter().collect();
    rows.sort_by_key(|(_, counts)| Reverse(counts.iter().sum::<u64>()));
    rows.iter().try_for_each(|(name, counts)| {
        writeln!(
            out,
            "{}  {name}",
            counts.map(|count| format!("{count:8}"))[..columns.len()].concat()
        )
    })
}
