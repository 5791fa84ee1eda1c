use monoui_sim::{Bus, Config, Module, Pin, Rule};

use super::{BOTH, registers, started, started_with};
use crate::host::{Host, broken};

#[test]
fn each_chip_knows_its_own_commands_and_no_others() {
    let shared = |byte| {
        matches!(byte, 0x00..=0x1F | 0x40..=0x7F | 0x81 | 0xA0 | 0xA1 | 0xA4..=0xA8 | 0xAD..=0xB7)
            || matches!(byte, 0xC0 | 0xC8 | 0xD3 | 0xD5 | 0xD9..=0xDB | 0xE3)
    };
    let ssd1306 = [0x20, 0x21, 0x22, 0x23, 0x26, 0x27, 0x29, 0x2A, 0x2E, 0x2F, 0x8D, 0xA3, 0xD6];
    let sh1106: Vec<u8> = (0x30..=0x33).chain(0xC0..=0xCF).chain([0xE0, 0xEE]).collect();
    for (module, own) in [(Module::SSD1306, &ssd1306[..]), (Module::SH1106, &sh1106)] {
        for byte in 0..=255 {
            let host = Host::new(module, Bus::I2c);
            host.commands(&[byte]);
            let known = shared(byte) || own.contains(&byte);
            let expected = if known { vec![] } else { vec![Rule::UnknownCommand] };
            assert_eq!(broken(&host.sim), expected, "{byte:02X} on {}", module.name);
        }
    }
}

#[test]
fn an_interrupted_command_swallows_its_operands_across_transactions_and_data() {
    for bus in [Bus::I2c, Bus::Spi] {
        let host = started_with(Config { bus, ..Config::new(Module::SSD1306) });
        for (command, operands) in [(0x81, 1), (0x21, 2), (0xA3, 2), (0x2A, 5), (0x26, 6)] {
            host.commands(&[0xAF, command]);
            host.data(&[0]);
            host.commands(&vec![0xAE; operands]);
            assert!(registers(&host.sim).on, "{command:02X}");
            host.commands(&[0xAE]);
            assert!(!registers(&host.sim).on, "{command:02X}");
        }
        assert_eq!(registers(&host.sim).contrast, 0xAE);
    }
}

#[test]
fn six_no_operations_end_any_command_without_a_fault() {
    for module in BOTH {
        for byte in 0..=255 {
            let host = Host::new(module, Bus::I2c);
            host.commands(&[byte]);
            host.sim.take_faults();
            host.commands(&[0xE3; 6]);
            assert_eq!((registers(&host.sim).pending, broken(&host.sim)), (None, vec![]));
        }
    }
}

#[test]
fn an_operand_that_the_sheet_forbids_is_a_fault() {
    let ssd1306 =
        [[0x20, 3], [0xA8, 14], [0x8D, 4], [0xDA, 0], [0xD9, 0xF0], [0xDB, 0x35], [0xAD, 0x8B]];
    let sh1106 = [[0xAD, 0x30], [0xDA, 0x22], [0xD9, 0x0F]];
    for (module, cases) in [(Module::SSD1306, &ssd1306[..]), (Module::SH1106, &sh1106)] {
        for bytes in cases {
            let host = Host::new(module, Bus::I2c);
            host.commands(bytes);
            assert_eq!(broken(&host.sim), [Rule::BadOperand], "{bytes:02X?}");
        }
    }
}

#[test]
fn an_sh1106s_converter_is_switched_only_while_the_display_is_off() {
    let host = started(Module::SH1106);
    host.commands(&[0xAD, 0x8B, 0xAE, 0xAD, 0x8A, 0xAF]);
    assert_eq!(broken(&host.sim), []);
    host.commands(&[0xAD, 0x8B]);
    assert_eq!(broken(&host.sim), [Rule::NotAllowed]);
}

#[test]
fn a_reset_gives_spi_the_registers_that_i2c_starts_with_and_keeps_the_ram() {
    for (module, contrast) in [(Module::SSD1306, 0x7F), (Module::SH1106, 0x80)] {
        let (i2c, spi) = (Host::new(module, Bus::I2c), Host::new(module, Bus::Spi));
        let fresh = registers(&i2c.sim);
        assert_eq!((fresh.contrast, fresh.multiplex, fresh.on), (contrast, 64, false));
        assert_ne!(registers(&spi.sim), fresh);
        for host in [i2c, spi] {
            host.reset();
            host.commands(&[0xAF, 0x81]);
            let ram = host.sim.ram(0);
            host.reset();
            assert_eq!((registers(&host.sim), host.sim.ram(0)), (fresh, ram));
        }
    }
}

#[test]
fn a_short_reset_and_a_byte_during_reset_are_faults() {
    for (module, pulse_ns) in [(Module::SSD1306, 3000), (Module::SH1106, 10_000)] {
        let host = Host::new(module, Bus::I2c);
        for (ns, expected) in [(pulse_ns - 1, vec![Rule::ResetPulse]), (pulse_ns, vec![])] {
            host.set(Pin::Rst, false);
            host.sim.advance_ns(ns);
            host.set(Pin::Rst, true);
            assert_eq!(broken(&host.sim), expected);
        }
        host.set(Pin::Rst, false);
        host.commands(&[0xAF]);
        assert_eq!((registers(&host.sim).on, broken(&host.sim)), (false, vec![Rule::InReset]));
    }
}
