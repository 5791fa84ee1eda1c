//! Follows the calls and returns of a trace.

use crate::elf::{Elf, Symbol};
use crate::trace::Instruction;

pub(crate) struct Call<'e> {
    pub(crate) function: &'e Symbol,
    /// The stack pointer on entry.
    pub(crate) sp: u32,
    returns_to: u32,
}

pub(crate) struct CallStack<'e> {
    elf: &'e Elf,
    last_pc: u32,
    /// From the outermost inwards.
    pub(crate) calls: Vec<Call<'e>>,
}

impl<'e> CallStack<'e> {
    pub(crate) fn new(elf: &'e Elf) -> Self {
        Self { elf, last_pc: 0, calls: Vec::new() }
    }

    /// Moves on by one instruction, and returns whether it is the first of a call.
    pub(crate) fn follow(&mut self, Instruction { pc, sp, lr }: Instruction) -> bool {
        let returns_to = lr & !1;
        let follows_a_link = matches!(returns_to.wrapping_sub(self.last_pc), 2 | 4);
        self.last_pc = pc;
        self.calls.pop_if(|call| call.returns_to == pc && call.sp <= sp);
        let entered =
            self.elf.symbol_at(pc).filter(|symbol| symbol.address == pc && follows_a_link);
        self.calls.extend(entered.map(|function| Call { function, sp, returns_to }));
        entered.is_some()
    }
}
