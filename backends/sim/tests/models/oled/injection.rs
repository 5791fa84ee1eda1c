use embedded_hal::i2c::I2c;
use monoui_sim::{Addressing, Bus, BusError, Config, Failure, Module, Pin, Upset, poll_at_most};

use super::{BOTH, registers, started, started_with};
use crate::host::{broken, dark, dots};

const SET_CONTRAST: [u8; 3] = [0x00, 0x81, 0x12];

#[test]
fn a_failed_byte_ends_the_transaction_and_may_leave_a_command_waiting() {
    for (failure, pending) in [(Failure::Lost, Some(0x81)), (Failure::Delivered, None)] {
        let sim = started(Module::SSD1306).sim;
        sim.fail_at(3, failure);
        assert_eq!(sim.i2c().write(0x3C, &SET_CONTRAST), Err(BusError::Injected));
        assert_eq!(registers(&sim).pending, pending);
        sim.i2c().write(0x3C, &[0x00, 0xAE]).unwrap();
        assert_eq!((registers(&sim).on, broken(&sim)), (pending.is_some(), vec![]));
    }
}

#[test]
fn a_future_dropped_at_any_byte_frees_the_bus() {
    for polls in 1..=5 {
        let sim = started(Module::SSD1306).sim;
        sim.set_pending(true);
        let mut i2c = sim.i2c();
        let write = embedded_hal_async::i2c::I2c::write(&mut i2c, 0x3C, &SET_CONTRAST);
        assert_eq!(poll_at_most(polls, write), None);
        assert_eq!(registers(&sim).pending, (polls == 4).then_some(0x81));
        sim.i2c().write(0x3C, &[0x40, 0x01]).unwrap();
        assert_eq!((dark(&sim), broken(&sim)), (vec![(0, 0)], vec![]));
    }
}

#[test]
fn a_spike_on_scl_shifts_a_byte_and_costs_its_acknowledge() {
    let sim = started(Module::SSD1306).sim;
    sim.upset_at(3, Upset::ExtraPulse { chip: 0 });
    assert_eq!(sim.i2c().write(0x3C, &SET_CONTRAST), Err(BusError::NoAcknowledge));
    assert_eq!(registers(&sim).contrast, 0x89);
    sim.i2c().write(0x3C, &SET_CONTRAST).unwrap();
    assert_eq!((registers(&sim).contrast, broken(&sim)), (0x12, vec![]));
}

#[test]
fn nothing_answers_without_power_or_with_sda_stuck_high() {
    let sim = started(Module::SSD1306).sim;
    sim.stick(Pin::Sda, Some(true));
    assert_eq!(sim.i2c().write(0x3C, &SET_CONTRAST), Err(BusError::NoAcknowledge));
    sim.stick(Pin::Sda, None);
    sim.upset(Upset::Unplug);
    assert_eq!(sim.i2c().write(0x3C, &SET_CONTRAST), Err(BusError::NoAcknowledge));
    assert!(!dots(&sim).on);

    sim.upset(Upset::Replug);
    assert_eq!(sim.registers(), sim.config().build().unwrap().registers());
    assert!(sim.ram(0).unwrap().iter().any(|&byte| byte != 0));
    assert_eq!(sim.i2c().write(0x3C, &SET_CONTRAST), Ok(()));
}

#[test]
fn upsets_reach_the_ram_and_only_the_registers_that_the_chip_has() {
    for (module, modes) in [(Module::SSD1306, 3), (Module::SH1106, 1)] {
        let sim = started(module).sim;
        sim.upset(Upset::FlipRam { chip: 0, index: 64, bits: 0x04 });
        assert_eq!(dark(&sim), [(if module == Module::SH1106 { 62 } else { 63 }, 2)]);
        let mut seen: Vec<Addressing> = vec![];
        for _ in 0..50 {
            sim.upset(Upset::ScrambleRegisters);
            seen.extend(Some(registers(&sim).addressing).filter(|mode| !seen.contains(mode)));
        }
        assert_eq!(seen.len(), modes);
    }
}

#[test]
fn a_reset_recovers_from_any_noise() {
    for module in BOTH {
        for (seed, bus) in (0..20).zip([Bus::I2c, Bus::Spi].into_iter().cycle()) {
            let host = started_with(Config { seed, bus, ..Config::new(module) });
            host.sim.set_noise(2);
            for byte in 0..=255 {
                // Noise may cost an acknowledge, and on the other bus there is none.
                _ = host.sim.i2c().write(0x3C, &[byte & 0xC0, byte, !byte]);
                host.set(Pin::A0, byte % 3 == 0);
                embedded_hal::spi::SpiDevice::write(&mut host.sim.spi(), &[byte]).unwrap();
            }
            assert_eq!(host.sim.glass().size(), module.size());
            host.sim.cancel_injections();
            host.reset();
            host.commands(&[0xE3]);
            assert_eq!(host.sim.registers(), Config::new(module).build().unwrap().registers());
        }
    }
}
