//! Counts the flash, RAM and instructions of monoui and its peers on a Cortex-M0, in QEMU.
//! `docs/performance.md` has the method.

mod calls;
mod cases;
mod elf;
mod markdown;
mod measure;
mod nesting;
mod picture;
mod pins;
mod profile;
mod proof;
#[path = "../images/probe/src/protocol.rs"]
#[expect(unreachable_pub, reason = "the images export it")]
mod protocol;
mod qemu;
mod reading;
mod record;
mod screens;
mod script;
mod tables;
mod toolchain;
mod trace;
mod u8g2;

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::{Args, Parser, Subcommand};
use serde_json::{Map, Value, json};

use crate::cases::{Case, LOW_RAM, REFERENCE};
use crate::measure::{Figures, Run};
use crate::nesting::Nesting;
use crate::record::{GROWTH_PERCENT, Record};
use crate::script::STEPS;
use crate::toolchain::{CORTEX_M0, Toolchain};
use crate::trace::Detail;

/// Counts flash, RAM, instructions and bus bytes on a Cortex-M0, in QEMU.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    task: Option<Task>,
    #[command(flatten)]
    benchmark: Benchmark,
}

#[derive(Args)]
struct Benchmark {
    /// Measure only these images, such as `heat-pump`, `readme` or `reference`
    #[arg(value_parser = case_named, group = "choice")]
    images: Vec<&'static Case>,
    /// Measure how the stack grows with nesting, and no image but those named
    #[arg(long, conflicts_with_all = ["json", "check", "opt_level"])]
    nesting: bool,
    /// Print the figures of monoui's reference menu alone, as JSON
    #[arg(long, group = "choice")]
    json: bool,
    /// Measure monoui's images, and fail if a figure is 2% past the recorded one
    #[arg(long, group = "choice")]
    check: bool,
    /// Rewrite the recorded figures of what is measured, and the tables of the manual and the
    /// README
    #[arg(long, conflicts_with_all = ["json", "check"])]
    record: bool,
    /// Print where each image's flash, instructions and stack go
    #[arg(long, requires = "images", conflicts_with_all = ["json", "check", "record"])]
    profile: bool,
    /// In the profile, count inlined functions for themselves
    #[arg(long, requires = "profile")]
    inlined: bool,
    /// Print the glass after each measured step
    #[arg(long, requires = "images", conflicts_with_all = ["json", "check", "record"])]
    pictures: bool,
    /// Build at this level, not at each image's own
    #[arg(long, value_parser = ["z", "s", "2", "3"], conflicts_with_all = ["check", "record"])]
    opt_level: Option<String>,
}

#[derive(Subcommand)]
enum Task {
    /// Prove that the images, one of which has every widget, link no allocator, no `core::fmt` and
    /// no panic
    Prove,
    /// Run the nRF51 firmware, and compare what its pins show with the preview
    Pins,
    /// Run cargo for a microcontroller, with rustup's target or else Debian's compiler
    Cross {
        /// The package or workspace
        folder: PathBuf,
        /// Such as `thumbv6m-none-eabi`
        target: String,
        /// Such as `build` or `clippy`
        subcommand: String,
        /// The subcommand's own
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
}

fn case_named(name: &str) -> Result<&'static Case> {
    let names = || cases::all().map(|case| case.name).collect::<Vec<_>>().join(", ");
    cases::all().find(|case| case.name == name).with_context(|| format!("there are {}", names()))
}

fn main() -> ExitCode {
    let mut report = String::new();
    let outcome = run(Arguments::parse(), &mut report);
    // A closed pipe is no failure.
    std::io::stdout().write_all(report.as_bytes()).ok();
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}

fn run(Arguments { task, benchmark }: Arguments, report: &mut String) -> Result<()> {
    match task {
        None => benchmark.run(&Toolchain::find(CORTEX_M0)?, report),
        Some(Task::Prove) => proof::run(&Toolchain::find(CORTEX_M0)?, report),
        Some(Task::Pins) => pins::run(&Toolchain::find(CORTEX_M0)?, report),
        Some(Task::Cross { folder, target, subcommand, arguments }) => {
            ensure!(folder.is_dir(), "{} is no folder", folder.display());
            let mut cargo = Toolchain::find(&target)?.cargo(&folder, &subcommand);
            let status = cargo.args(arguments).status();
            let status = status.with_context(|| format!("cannot run {:?}", cargo.get_program()))?;
            ensure!(status.success(), "cargo {subcommand} failed");
            Ok(())
        }
    }
}

impl Benchmark {
    fn run(&self, toolchain: &Toolchain, report: &mut String) -> Result<()> {
        let is_partial = self.json || self.nesting || !self.images.is_empty();
        let cases = match () {
            _ if self.json => vec![&REFERENCE, &LOW_RAM],
            _ if self.check => cases::of_monoui().collect(),
            _ if is_partial => self.images.clone(),
            // Cases that share a binary differ only in their level, so one of them is enough.
            _ if self.opt_level.is_some() => {
                cases::all().filter(|case| case.name == case.binary).collect()
            }
            _ => cases::all().collect(),
        };
        let mut measured =
            Record { compiler: toolchain.name()?, images: Default::default(), nesting: None };
        if self.nesting || !is_partial && self.opt_level.is_none() {
            eprintln!("Measuring nesting");
            measured.nesting = Some(Nesting::measure(toolchain)?);
        }
        for case in cases {
            measured.images.insert(case.name.into(), self.measure(toolchain, case, report)?);
        }

        if self.json {
            let mut figures = to_json(&measured.images[REFERENCE.name]);
            figures["low_ram"] = to_json(&measured.images[LOW_RAM.name]);
            return Ok(writeln!(report, "{figures}")?);
        }
        *report += &tables::render(&measured, self.opt_level.as_deref());
        if self.record {
            return if is_partial { measured.over(Record::load()?)? } else { measured }.save();
        }
        if self.check {
            let recorded = Record::load()?;
            let regressions = measured.regressions(&recorded).join("\n  ");
            ensure!(
                regressions.is_empty(),
                "{GROWTH_PERCENT}% or more past the figures of {}:\n  {regressions}\n\
                 If that is meant, or the compiler has changed, run the benchmark with --record.",
                recorded.compiler
            );
        }
        Ok(())
    }

    fn measure(&self, toolchain: &Toolchain, case: &Case, report: &mut String) -> Result<Figures> {
        let level = self.opt_level.as_deref().unwrap_or(case.level);
        if !self.json {
            if !toolchain.image(case.binary, level).exists() {
                eprintln!("Building {}. The first build at a level can take minutes.", case.name);
            }
            eprintln!("Measuring {}", case.name);
        }
        let detail = if self.profile { Detail::Registers } else { Detail::Instructions };
        let run = Run::new(toolchain, case, level, detail)?;
        if self.profile {
            writeln!(report, "Profile of {}", case.name)?;
            profile::write(report, &run, self.inlined)?;
            writeln!(report)?;
        }
        if self.pictures {
            for (step, cue) in STEPS.iter().zip(run.script.steps.iter().copied()) {
                writeln!(report, "{}, {step}\n{}", case.name, run.frames[cue].0)?;
            }
        }
        Ok(run.figures())
    }
}

fn to_json(Figures { flash, ram, instructions, .. }: &Figures) -> Value {
    let steps =
        STEPS.map(String::from).into_iter().zip(instructions.iter().map(|&count| count.into()));
    json!({ "flash": flash, "ram": ram, "instructions": Map::from_iter(steps) })
}
