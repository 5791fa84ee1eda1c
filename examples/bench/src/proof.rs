//! Proves that no image of monoui links an allocator, `core::fmt` or a panic. One of them has every
//! widget, editor and dialog on each controller, and no other has code for floats.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::{Result, bail, ensure};

use crate::cases::{self, Case, REFERENCE};
use crate::elf::Elf;
use crate::toolchain::Toolchain;

/// What must be absent, and the parts of a function's name that give it away.
const FORBIDDEN: [(&str, &[&str]); 3] = [
    ("an allocator", &["alloc::", "__rust_alloc"]),
    ("core::fmt", &["core::fmt::"]),
    ("a panic", &["probe::panicked", "core::panicking::"]),
];

const FLOATS: &[&str] = &["compiler_builtins::float::", "monoui::value::float::ordinal"];

pub(crate) fn run(toolchain: &Toolchain, report: &mut String) -> Result<()> {
    let Case { workspace, level, .. } = REFERENCE;
    // Without LTO, the linker keeps the bounds checks that only inlining across crates rules out.
    let measured = cases::of_monoui().filter(|case| case.level == level);
    let binaries: Vec<_> = measured.map(|case| case.binary).chain(["everything"]).collect();
    toolchain.build_together(workspace, &[&binaries[..], &["canary"]].concat(), level)?;
    let functions = |binary| Elf::read(&toolchain.image(binary, level)).map(|elf| functions(&elf));

    let canary = functions("canary")?;
    for (what, signs) in FORBIDDEN {
        ensure!(find(&canary, signs).is_some(), "the proof misses {what} in an image that has it");
    }
    writeln!(report, "canary: has an allocator, core::fmt and a panic, as it should")?;

    for binary in binaries {
        let functions = functions(binary)?;
        for (what, signs) in FORBIDDEN {
            if let Some(function) = find(&functions, signs) {
                bail!("`{binary}` links {what}: {function}");
            }
        }
        // Only the image of everything has an `f32`.
        let has_floats = find(&functions, FLOATS).is_some();
        ensure!(has_floats == (binary == "everything"), "floats in `{binary}`: {has_floats}");
        writeln!(report, "{binary}: none of them in {} functions", functions.len())?;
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

#[cfg(test)]
mod tests {
    /// The calls in the first column of the manual's tables, such as `.slider(` and `Bar::new(`.
    fn documented_calls() -> impl Iterator<Item = String> {
        let lines = include_str!("../../../docs/widgets.md").lines();
        let cells =
            lines.filter(|line| line.contains("](pictures/")).flat_map(|line| line.split('|'));
        let code = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2));
        code.filter_map(|code| Some(format!("{}(", code.split_once('(')?.0.replace("ui.", "."))))
    }

    #[test]
    fn the_image_of_everything_has_each_call_of_the_manual() {
        let screen = include_str!("../images/monoui/src/bin/everything/screen.rs");
        let missing: Vec<_> = documented_calls().filter(|call| !screen.contains(call)).collect();
        // An icon of one's own is a constant, like the built-in ones.
        assert_eq!(missing, ["Icon::new("]);
    }
}
