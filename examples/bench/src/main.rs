//! Counts the flash, RAM and instructions of monoui and its peers on a Cortex-M0, in QEMU.
//! `docs/performance.md` has the method.

mod calls;
mod cases;
mod elf;
mod measure;
mod picture;
mod profile;
#[path = "../images/probe/src/protocol.rs"]
#[expect(unreachable_pub, reason = "the images export it")]
mod protocol;
mod qemu;
mod script;
mod toolchain;
mod trace;

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand};
use serde_json::{Map, Value, json};

use crate::cases::{Case, LOW_RAM, MONOUI, REFERENCE};
use crate::measure::{Figures, Run};
use crate::script::STEPS;
use crate::toolchain::{CORTEX_M0, Toolchain};
use crate::trace::Detail;

/// Counts flash, RAM, instructions and bus bytes on a Cortex-M0, in QEMU.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    task: Option<Task>,
    /// Measure only these images, such as `reference`, `low-ram` or `char20x4`
    #[arg(value_parser = case_named)]
    images: Vec<&'static Case>,
    /// Print the figures of monoui's reference menu alone, as JSON
    #[arg(long, conflicts_with_all = ["images", "profile", "pictures"])]
    json: bool,
    /// Print where each image's flash, instructions and stack go
    #[arg(long, requires = "images")]
    profile: bool,
    /// In the profile, count inlined functions for themselves
    #[arg(long, requires = "profile")]
    inlined: bool,
    /// Print the glass after each measured step
    #[arg(long, requires = "images")]
    pictures: bool,
    /// Build at this level, not at each image's best
    #[arg(long, value_parser = ["z", "s", "2", "3"])]
    opt_level: Option<String>,
}

#[derive(Subcommand)]
enum Task {
    /// Run cargo for a microcontroller, with rustup's target or else Debian's compiler
    Cross {
        /// The package or workspace
        folder: PathBuf,
        target: String,
        subcommand: String,
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
}

fn case_named(name: &str) -> Result<&'static Case> {
    let names = || MONOUI.iter().map(|case| case.name).collect::<Vec<_>>().join(", ");
    MONOUI.iter().find(|case| case.name == name).with_context(|| format!("there are {}", names()))
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(report) => {
            // A closed pipe is no failure.
            std::io::stdout().write_all(report.as_bytes()).ok();
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<String> {
    if let Some(Task::Cross { folder, target, subcommand, arguments }) = &arguments.task {
        let status = Toolchain::find(target)?.cargo(folder, subcommand).args(arguments).status()?;
        anyhow::ensure!(status.success(), "cargo {subcommand} failed");
        return Ok(String::new());
    }
    let toolchain = Toolchain::find(CORTEX_M0)?;
    let level = arguments.opt_level.as_deref();
    let detail = if arguments.profile { Detail::Registers } else { Detail::Instructions };
    let run = |case| Run::new(&toolchain, case, level, detail);
    if arguments.json {
        let mut figures = to_json(run(&REFERENCE)?.figures());
        figures["low_ram"] = to_json(run(&LOW_RAM)?.figures());
        return Ok(format!("{figures}\n"));
    }
    let mut report = format!("{}\n", toolchain.name()?);
    let every: Vec<_> = MONOUI.iter().collect();
    for case in if arguments.images.is_empty() { &every } else { &arguments.images } {
        let run = run(case)?;
        writeln!(report, "{}: {:?}", case.title, run.figures())?;
        if arguments.profile {
            profile::write(&mut report, &run, arguments.inlined)?;
        }
        if arguments.pictures {
            for (step, cue) in STEPS.iter().zip(run.script.steps) {
                writeln!(report, "\n{step}\n{}", run.frames[cue].0)?;
            }
        }
    }
    Ok(report)
}

fn to_json(Figures { flash, ram, instructions, .. }: Figures) -> Value {
    let steps: Map<_, _> =
        STEPS.map(String::from).into_iter().zip(instructions.map(Value::from)).collect();
    json!({ "flash": flash, "ram": ram, "instructions": steps })
}
