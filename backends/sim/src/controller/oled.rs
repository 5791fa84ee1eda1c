//! The SSD1306 and the SH1106, which differ in their addressing and in a few commands.

mod addressing;
mod commands;
mod registers;
mod scan;

pub use addressing::Addressing;
pub use registers::OledRegisters;

use super::pages::mirror;
use super::reset::Reset;
use super::{Controller, Ram, Registers};
use crate::monitor::Monitor;
use crate::random::Random;
use crate::{Bus, OledController, OledLayout, Place, Rule, TransferKind};
use scan::Scroll;

const PAGES: u8 = 8;
/// The SH1106's tR. The SSD1306's sheet asks for no wait.
const SH1106_RESET_TIME_NS: u64 = 2000;
const PLACE: Place = Place::Chip(0);

#[derive(Debug)]
pub(crate) struct Oled {
    layout: OledLayout,
    pub(super) registers: OledRegisters,
    pub(super) ram: Ram,
    /// How many operands the pending command has had.
    operands_taken: u8,
    scroll: Scroll,
    /// A read returns this and then reloads it, which is why the first read is a dummy.
    bus_holder: u8,
    reset: Reset,
}

impl Oled {
    pub(super) fn new(layout: OledLayout, bus: Bus, random: &mut Random) -> Self {
        let is_sh1106 = layout.controller == OledController::Sh1106;
        // An I2C board resets itself. On SPI that is left to the host.
        let registers = match bus {
            Bus::I2c => OledRegisters::after_reset(layout.controller),
            _ => OledRegisters {
                on: false,
                pump_running: false,
                ..OledRegisters::random(&layout, random)
            },
        };
        Self {
            layout,
            registers,
            ram: Ram::random(layout.controller.columns() * usize::from(PAGES), random),
            operands_taken: 0,
            scroll: Scroll::WHOLE_RAM,
            bus_holder: random.byte(),
            reset: Reset::new(if is_sh1106 { SH1106_RESET_TIME_NS } else { 0 }),
        }
    }

    fn is_ssd1306(&self) -> bool {
        self.layout.controller == OledController::Ssd1306
    }

    /// The SSD1306 remaps a column on its way into the RAM, and the SH1106 on its way out.
    fn index(&self) -> Option<usize> {
        let columns = self.layout.controller.columns();
        let (page, column) = (usize::from(self.registers.page), usize::from(self.registers.column));
        let remapped = self.is_ssd1306() && self.registers.segments_remapped;
        (column < columns).then(|| page * columns + mirror(remapped, column, columns))
    }

    fn write(&mut self, monitor: &mut Monitor, byte: u8) {
        if self.registers.scrolling {
            monitor.report(Rule::NotAllowed, PLACE);
        }
        match self.index() {
            Some(index) => self.ram.write(index, byte),
            None => monitor.report(Rule::BadAddress, PLACE),
        }
        self.bus_holder = byte;
        self.registers.advance(self.layout.controller);
    }

    fn read(&mut self, monitor: &mut Monitor) {
        if self.is_ssd1306() {
            return monitor.report(Rule::NotAllowed, PLACE);
        }
        self.bus_holder = self.index().map_or(0xFF, |index| self.ram.bytes[index]);
        if self.registers.modify_from.is_none() {
            self.registers.advance(self.layout.controller);
        }
    }
}

impl Controller for Oled {
    fn output(&self, monitor: &Monitor, kind: TransferKind) -> u8 {
        match kind {
            TransferKind::Read if self.is_ssd1306() => 0xFF,
            TransferKind::Read => self.bus_holder,
            _ => {
                let busy = !self.is_ssd1306() && !self.reset.is_over(monitor);
                u8::from(busy) << 7 | u8::from(!self.registers.on) << 6
            }
        }
    }

    fn latch(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        if self.reset.admits(monitor, kind, byte) {
            self.execute(monitor, kind, byte);
        }
    }

    fn execute(&mut self, monitor: &mut Monitor, kind: TransferKind, byte: u8) {
        match kind {
            TransferKind::Status => {}
            TransferKind::Command => self.decode(monitor, byte),
            TransferKind::Data => self.write(monitor, byte),
            TransferKind::Read => self.read(monitor),
        }
    }

    fn set_reset(&mut self, monitor: &Monitor, _: &mut Random, held: bool) {
        self.stop_scrolling();
        self.scroll = Scroll::WHOLE_RAM;
        self.registers = OledRegisters::after_reset(self.layout.controller);
        self.reset.set(monitor, held);
    }

    fn scramble_registers(&mut self, random: &mut Random) {
        self.stop_scrolling();
        self.registers = OledRegisters::random(&self.layout, random);
    }

    fn registers(&self) -> Registers {
        Registers::Oled(self.registers)
    }

    fn ram(&mut self) -> &mut Ram {
        &mut self.ram
    }
}
