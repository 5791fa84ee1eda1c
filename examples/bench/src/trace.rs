//! What an image did, read from QEMU's log.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use crate::elf::RAM;
use crate::protocol::{Cue, HEAP, REGISTERS, SCRIPT, register};
use crate::qemu;

/// Many times what the slowest peer takes.
const MOST_INSTRUCTIONS: usize = 20_000_000;
/// Where the unemulated I/O begins, from which the log counts its offsets.
const IO: usize = 0x4000_0000;

/// How much QEMU logs. Each is several times slower than the one before.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    Writes,
    Instructions,
    Registers,
}

#[derive(Default)]
pub(crate) struct Trace {
    /// What ran before the first cue, and then one for each cue.
    pub(crate) spans: Vec<Span>,
    /// The bytes that `main` owns for the whole run. They are part of `stack`.
    pub(crate) owned: u64,
    pub(crate) stack: u64,
    pub(crate) heap: u64,
}

#[derive(Default)]
pub(crate) struct Span {
    pub(crate) instructions: Vec<Instruction>,
    /// Register and value.
    pub(crate) writes: Vec<(usize, u32)>,
}

/// `sp` and `lr` are zero unless the registers were asked for.
#[derive(Clone, Copy, Default)]
pub(crate) struct Instruction {
    pub(crate) pc: u32,
    pub(crate) sp: u32,
    pub(crate) lr: u32,
}

impl Trace {
    pub(crate) fn record(image: &Path, cues: &[Cue], detail: Detail) -> Result<Self> {
        let script = image.with_extension("cues");
        let bytes: Vec<u8> = cues.iter().chain([&Cue::End]).map(|&cue| cue as u8).collect();
        std::fs::write(&script, bytes)?;
        let loader = qemu::loader(&script, SCRIPT);
        let ram = format!("nrf51-soc.sram-size={}", HEAP.end - RAM as usize);
        let log = match detail {
            Detail::Writes => "unimp",
            Detail::Instructions => "unimp,exec,nochain",
            Detail::Registers => "unimp,exec,nochain,cpu",
        };
        let options = ["-global", &ram, "-device", &loader, "-d", log];

        let mut trace = Self { spans: vec![Span::default()], ..Self::default() };
        qemu::run(image, &[&options, qemu::single_step()].concat(), "", |line| trace.read(line))?;
        // The last span is the report of the stack.
        trace.spans.pop();
        ensure!(trace.spans.len() == cues.len() + 1, "the image stopped before its script ended");
        Ok(trace)
    }

    /// The peak of the stack that is free again between two steps.
    pub(crate) fn working_stack(&self) -> u64 {
        self.stack.saturating_sub(self.owned)
    }

    fn read(&mut self, line: &str) -> Result<()> {
        let hex = |after: &str| {
            let (_, rest) = line.split_once(after)?;
            let digits = rest.split(|c: char| !c.is_ascii_hexdigit()).next()?;
            u32::from_str_radix(digits, 16).ok()
        };
        let unreadable = || format!("cannot read this line of QEMU's log: {line}");
        let span = self.spans.last_mut().context("a trace begins with a span")?;
        if line.starts_with("Trace") {
            ensure!(span.instructions.len() < MOST_INSTRUCTIONS, "the image hangs");
            let pc = hex("/").with_context(unreadable)?;
            span.instructions.push(Instruction { pc, ..Instruction::default() });
        } else if let (true, Some(last)) = (line.starts_with("R12="), span.instructions.last_mut())
        {
            (last.sp, last.lr) = hex("R13=").zip(hex("R14=")).with_context(unreadable)?;
        } else if line.contains("unimplemented device write") {
            let (offset, value) = hex("offset 0x").zip(hex("value 0x")).with_context(unreadable)?;
            match (IO + offset as usize).wrapping_sub(REGISTERS) {
                register::MARK => self.spans.push(Span::default()),
                register::PANIC => bail!("the image panicked"),
                register::OWNED => self.owned = value.into(),
                register::STACK => self.stack = value.into(),
                register::HEAP => self.heap = self.heap.max(value.into()),
                register => span.writes.push((register, value)),
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(log: &str) -> Result<Trace> {
        let mut trace = Trace { spans: vec![Span::default()], ..Trace::default() };
        log.lines().try_for_each(|line| trace.read(line)).map(|()| trace)
    }

    #[test]
    fn a_mark_parts_the_instructions_and_writes_of_two_steps() {
        let log = "Trace 0: 0x7f10 [00800400/000000c0/00000110/ff000201] Reset\n\
            R12=00000000 R13=20007ff8 R14=000001a5 R15=000000c0\n\
            nrf51_soc.io: unimplemented device write (size 1, offset 0x00004009, value 0x00)\n\
            Trace 0: 0x7f20 [00800400/000002d4/00000110/ff000201] main\n\
            nrf51_soc.io: unimplemented device write (size 1, offset 0x00004000, value 0xaf)\n\
            nrf51_soc.io: unimplemented device write (size 4, offset 0x00004010, value 0x00000150)";
        let Trace { spans, stack, .. } = read(log).unwrap();
        let (first, second) = (spans[0].instructions[0], spans[1].instructions[0]);
        assert_eq!((first.pc, first.sp, first.lr, second.pc), (0xC0, 0x2000_7FF8, 0x1A5, 0x2D4));
        assert_eq!(spans[0].writes, []);
        assert_eq!((spans[1].writes.as_slice(), stack), (&[(register::SPI, 0xAF)][..], 0x150));
    }

    #[test]
    fn a_panic_is_an_error() {
        let log =
            "nrf51_soc.io: unimplemented device write (size 1, offset 0x0000400a, value 0x00)";
        assert_eq!(read(log).err().unwrap().to_string(), "the image panicked");
    }
}
