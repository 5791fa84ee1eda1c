//! Builds an image, runs it, and checks and counts what it did.

use anyhow::{Context, Result, bail, ensure};
use monoui_sim::{Glass, Sim};
use serde::{Deserialize, Serialize};

use crate::cases::Case;
use crate::elf::Elf;
use crate::picture;
use crate::script::Script;
use crate::toolchain::Toolchain;
use crate::trace::{Detail, Span, Trace};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Figures {
    pub(crate) flash: u64,
    pub(crate) ram: u64,
    /// `None` for figures that are stated and not measured, as u8g2's are.
    pub(crate) ram_parts: Option<RamParts>,
    /// For each of the steps that the image has.
    pub(crate) instructions: Vec<u64>,
    pub(crate) bus_bytes: Vec<u64>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct RamParts {
    /// Statics, and the display, the UI's state and the application's, which `main` owns.
    pub(crate) statics: u64,
    /// The peak, without what `main` owns.
    pub(crate) stack: u64,
    pub(crate) heap: u64,
}

pub(crate) struct Run {
    pub(crate) elf: Elf,
    pub(crate) script: Script,
    pub(crate) trace: Trace,
    /// The glass after each cue, and the bytes that it took.
    pub(crate) frames: Vec<(Glass, u64)>,
}

impl Run {
    pub(crate) fn new(
        toolchain: &Toolchain,
        case: &Case,
        level: &str,
        detail: Detail,
    ) -> Result<Self> {
        let image = toolchain.build(case.workspace, case.binary, level)?;
        let script = (case.script)();
        let record = |cues, detail| Trace::record(&image, cues, detail).context(case.name);
        let whole = record(&script.cues, Detail::Writes)?;
        let frames = replay(case, &script, &whole).context(case.name)?;
        let mut trace = record(script.measured(), detail)?;
        if detail == Detail::Registers && trace.stack < whole.stack {
            // The deepest chain of calls comes later.
            trace = record(&script.cues, detail)?;
        }
        (trace.stack, trace.heap) = (whole.stack, whole.heap);
        Ok(Self { elf: Elf::read(&image)?, script, trace, frames })
    }

    /// What each of the measured steps did.
    pub(crate) fn steps(&self) -> impl Iterator<Item = &Span> {
        self.script.steps.iter().map(|cue| &self.trace.spans[cue + 1])
    }

    pub(crate) fn ram_parts(&self) -> RamParts {
        let statics = self.elf.statics + self.trace.owned;
        RamParts { statics, stack: self.trace.working_stack(), heap: self.trace.heap }
    }

    pub(crate) fn figures(&self) -> Figures {
        let parts = self.ram_parts();
        Figures {
            flash: self.elf.flash,
            ram: parts.statics + parts.stack + parts.heap,
            ram_parts: Some(parts),
            instructions: self.steps().map(|span| span.instructions.len() as u64).collect(),
            bus_bytes: self.script.steps.iter().map(|&cue| self.frames[cue].1).collect(),
        }
    }
}

/// Checks the glass after each cue, and returns it with the bytes that it took.
pub(crate) fn replay(case: &Case, script: &Script, trace: &Trace) -> Result<Vec<(Glass, u64)>> {
    let sim = Sim::new(case.module, case.bus)?;
    let mut check = (case.check)();
    let mut frames = Vec::new();
    picture::replay(&sim, &trace.spans[0].writes)?;
    for (number, (&cue, span)) in script.cues.iter().zip(&trace.spans[1..]).enumerate() {
        let before = sim.counts();
        picture::replay(&sim, &span.writes)?;
        if let Some(fault) = sim.take_faults().first() {
            bail!("cue {number}, {cue:?}: {fault}");
        }
        let glass = sim.glass();
        check(cue, &glass).with_context(|| format!("cue {number}, {cue:?}, shows\n{glass}"))?;
        frames.push((glass, (sim.counts() - before).bytes()));
    }
    // The first frame has none before it, and the idle step is meant to change nothing.
    for cue in script.steps.iter().skip(2) {
        ensure!(frames[*cue].0 != frames[cue - 1].0, "cue {cue} is measured, but changes nothing");
    }
    Ok(frames)
}
