//! Proves that the menus, the lists and the heat pump link no allocator, no `core::fmt` and no panic.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::{Result, bail, ensure};

use crate::cases::{self, REFERENCE};
use crate::elf::Elf;
use crate::toolchain::Toolchain;

/// What must be absent, and the parts of a function's name that give it away.
const FORBIDDEN: [(&str, &[&str]); 3] = [
    ("an allocator", &["alloc::", "__rust_alloc"]),
    ("core::fmt", &["core::fmt::"]),
    ("a panic", &["probe::panicked", "core::panicking::"]),
];

pub(crate) fn run(toolchain: &Toolchain, report: &mut String) -> Result<()> {
    let functions = |binary, level| -> Result<_> {
        Ok(functions(&Elf::read(&toolchain.build(REFERENCE.workspace, binary, level)?)?))
    };
    let canary = functions("canary", REFERENCE.level)?;
    for (what, signs) in FORBIDDEN {
        ensure!(find(&canary, signs).is_some(), "the proof misses {what} in an image that has it");
    }
    writeln!(report, "canary: has an allocator, core::fmt and a panic, as it should")?;

    // The oven keeps its log in heapless's `HistoryBuf`, whose bounds checks stay in.
    for case in cases::of_monoui().filter(|case| case.binary != "oven") {
        let functions = functions(case.binary, case.level)?;
        for (what, signs) in FORBIDDEN {
            if let Some(function) = find(&functions, signs) {
                bail!("`{}` links {what}: {function}", case.name);
            }
        }
        writeln!(report, "{}: none of them in {} functions", case.name, functions.len())?;
    }
    Ok(())
}

/// Every function that has code in the image, inlined or not.
fn functions(elf: &Elf) -> BTreeSet<String> {
    let code = elf.symbols.iter().filter(|symbol| symbol.is_code);
    let inlined = code.clone().flat_map(|symbol| symbol.halfwords());
    let inlined = inlined.flat_map(|address| elf.functions_at(address));
    code.map(|symbol| symbol.name.clone()).chain(inlined).collect()
}

fn find<'f>(functions: &'f BTreeSet<String>, signs: &[&str]) -> Option<&'f String> {
    functions.iter().find(|name| signs.iter().any(|sign| name.contains(sign)))
}
