//! The SSD1306 and the SH1106 against the rules of their sheets.

mod addressing;
mod buses;
mod commands;
mod injection;
mod picture;

use monoui_sim::{Bus, Config, Module, OledRegisters, Registers, Sim};

use crate::host::Host;

const BOTH: [Module; 2] = [Module::SSD1306, Module::SH1106];

/// An upright display that is on and clear, with its address at column 0 of page 0.
fn started(module: Module) -> Host {
    started_with(Config::new(module))
}

fn started_with(config: Config) -> Host {
    let host = Host::with(config);
    if config.bus == Bus::Spi {
        host.reset();
    }
    let columns = host.sim.ram(0).unwrap().len() / 8;
    if columns == 128 {
        host.commands(&[0x8D, 0x14]);
    }
    for page in (0..8).rev() {
        host.commands(&[0xB0 + page, 0x00, 0x10]);
        host.data(&vec![0; columns]);
    }
    host.commands(&[0x00, 0x10, 0xA1, 0xC8, 0xAF]);
    host.sim.mark();
    assert_eq!(host.sim.take_faults(), []);
    host
}

fn registers(sim: &Sim) -> OledRegisters {
    let Registers::Oled(registers) = sim.registers()[0] else { panic!("not an OLED") };
    registers
}
