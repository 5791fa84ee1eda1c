//! What a linked image holds.

use std::path::Path;

use anyhow::{Result, anyhow};
use object::{Object, ObjectSection, ObjectSegment, ObjectSymbol, SymbolKind};

pub(crate) const RAM: u64 = 0x2000_0000;

pub(crate) struct Elf {
    /// Vectors, code, constants and the initial values of statics.
    pub(crate) flash: u64,
    pub(crate) statics: u64,
    /// In the order of their addresses.
    pub(crate) symbols: Vec<Symbol>,
    debug_info: addr2line::Loader,
}

pub(crate) struct Symbol {
    pub(crate) name: String,
    pub(crate) address: u32,
    pub(crate) size: u32,
    pub(crate) is_code: bool,
}

impl Symbol {
    pub(crate) fn is_in_ram(&self) -> bool {
        u64::from(self.address) >= RAM
    }

    /// Every address at which an instruction may begin.
    pub(crate) fn halfwords(&self) -> impl Iterator<Item = u32> {
        (self.address..self.address + self.size).step_by(2)
    }
}

impl Elf {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let bytes = std::fs::read(path)?;
        let file = object::File::parse(bytes.as_slice())?;
        let mut symbols = Vec::new();
        for symbol in file.symbols().filter(|symbol| symbol.size() > 0) {
            let is_code = symbol.kind() == SymbolKind::Text;
            symbols.push(Symbol {
                name: addr2line::demangle_auto(symbol.name()?.into(), None).into_owned(),
                // Bit 0 of a function's address only says that it is Thumb code.
                address: symbol.address() as u32 & !u32::from(is_code),
                size: symbol.size() as u32,
                is_code,
            });
        }
        symbols.sort_by_key(|symbol| symbol.address);
        symbols.dedup_by_key(|symbol| symbol.address);
        let statics = file.sections().filter(|section| section.address() >= RAM);
        Ok(Self {
            flash: file.segments().map(|segment| segment.file_range().1).sum(),
            statics: statics.map(|section| section.size()).sum(),
            symbols,
            debug_info: addr2line::Loader::new(path).map_err(|error| anyhow!("{error}"))?,
        })
    }

    /// The last symbol that begins at or before `address`.
    pub(crate) fn symbol_at(&self, address: u32) -> Option<&Symbol> {
        let after = self.symbols.partition_point(|symbol| symbol.address <= address);
        self.symbols.get(after.checked_sub(1)?)
    }

    /// The source functions that `address` belongs to, from the innermost inlined one outwards.
    pub(crate) fn functions_at(&self, address: u32) -> Vec<String> {
        let mut names = Vec::new();
        if let Ok(mut frames) = self.debug_info.find_frames(address.into()) {
            while let Ok(Some(frame)) = frames.next() {
                names.extend(frame.function.and_then(|name| Some(name.demangle().ok()?.into())));
            }
        }
        if names.is_empty() {
            names.extend(self.symbol_at(address).map(|symbol| symbol.name.clone()));
        }
        names
    }
}
