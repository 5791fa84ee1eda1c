use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;
use monoui_sim::{
    Bus, BusError, Failure, Module, Pin, Registers, Rule, Upset, block_on, poll_at_most,
};

use crate::host::{Host, MS, US, broken, cells, rows};

fn showing_text() -> Host {
    let host = Host::new(Module::CHAR8X1, Bus::EightBit);
    host.start_st7066(false);
    host.data(b"ab");
    host
}

fn spi_host() -> Host {
    let host = Host::new(Module::CG12864B, Bus::Spi);
    host.set(Pin::A0, true);
    host
}

#[test]
fn a_failed_pin_write_is_lost_or_delivered() {
    for (failure, high) in [(Failure::Lost, true), (Failure::Delivered, false)] {
        let sim = showing_text().sim;
        let mut rs = sim.pin(Pin::Rs);
        sim.fail_at(1, failure);
        assert_eq!([rs.set_high(), rs.set_low()], [Ok(()), Err(BusError::Injected)]);
        assert_eq!(rs.is_high(), Ok(high));
    }
}

#[test]
fn an_spi_transaction_fails_at_any_byte_and_releases_the_select() {
    for byte in 0..3 {
        let sim = spi_host().sim;
        sim.fail_at(byte, Failure::Lost);
        assert_eq!(block_on(sim.spi().write(&[1, 2, 3])), Err(BusError::Injected));
        assert_eq!((sim.counts().data, sim.pin(Pin::Cs1).is_high()), (byte, Ok(true)));
    }
}

#[test]
fn a_future_can_be_dropped_before_each_byte_and_after_the_last() {
    for (polls, sent, done) in [(1, 0, false), (2, 1, false), (3, 2, false), (4, 2, true)] {
        let sim = spi_host().sim;
        sim.set_pending(true);
        assert_eq!(poll_at_most(polls, sim.spi().write(&[1, 2])).is_some(), done);
        assert_eq!((sim.counts().data, sim.pin(Pin::Cs1).is_high()), (sent, Ok(true)));
        assert_eq!(broken(&sim), []);
    }
}

#[test]
fn a_dropped_delay_has_not_waited() {
    let sim = spi_host().sim;
    assert_eq!(poll_at_most(1, sim.delay().delay_us(1)), Some(()));
    sim.set_pending(true);
    assert_eq!((poll_at_most(1, sim.delay().delay_us(1)), sim.now_ns()), (None, US));
    assert_eq!((poll_at_most(2, sim.delay().delay_us(1)), sim.now_ns()), (Some(()), 2 * US));
}

#[test]
fn upsets_change_the_glass_and_leave_no_trace() {
    let cases = [
        (Upset::ExtraPulse { chip: 0 }, "abb"),
        (Upset::Command { chip: 0, byte: 0x18 }, "b"),
        (Upset::FlipRam { chip: 0, index: 1, bits: 0x20 }, "aB"),
        (Upset::FlipRam { chip: 0, index: 80, bits: 0x20 }, "ab"),
        (Upset::Command { chip: 1, byte: 0x01 }, "ab"),
    ];
    for (upset, text) in cases {
        let sim = showing_text().sim;
        let before = sim.counts();
        sim.upset(upset);
        assert_eq!((rows(&sim)[0].as_str(), sim.counts()), (text, before));
    }
}

#[test]
fn a_scheduled_upset_comes_just_before_its_operation_unless_cancelled() {
    let host = showing_text();
    host.sim.upset_at(1, Upset::Command { chip: 0, byte: 0x18 });
    host.sim.upset_at(2, Upset::Unplug);
    for text in ["ab", "b", "b"] {
        host.set(Pin::Rs, true);
        assert_eq!(rows(&host.sim), [text]);
        if text == "b" {
            host.sim.cancel_injections();
        }
    }
}

#[test]
fn cgram_can_be_corrupted() {
    let sim = showing_text().sim;
    let row = || sim.cgram(0).unwrap()[1].rows()[2];
    let before = row();
    sim.upset(Upset::FlipCgram { chip: 0, index: 10, bits: 0x11 });
    assert_eq!(row(), before ^ 0x11);
}

#[test]
fn every_controller_can_be_scrambled() {
    for module in [Module::G1906, Module::CG12864B, Module::DEM40491] {
        let sim = Host::new(module, module.buses()[0]).sim;
        let settings = || sim.registers().into_iter().map(Registers::settings).collect::<Vec<_>>();
        let before = (sim.ram(module.chips() - 1), settings());
        sim.upset(Upset::ScrambleRam);
        assert!(sim.ram(module.chips() - 1) != before.0 && settings() == before.1);
        sim.upset(Upset::ScrambleRegisters);
        assert_ne!(settings(), before.1);
    }
}

#[test]
fn noise_is_seeded() {
    let after_noise = |one_in| {
        let host = showing_text();
        host.sim.set_noise(one_in);
        host.data(&[b'.'; 200]);
        (host.sim.ram(0), host.sim.registers())
    };
    assert_eq!(after_noise(10), after_noise(10));
    assert_ne!(after_noise(10), after_noise(0));
}

#[test]
fn a_stuck_db7_looks_busy_and_spoils_writes_until_it_is_freed() {
    let host = showing_text();
    host.sim.stick(Pin::D7, Some(true));
    host.data(b"a");
    assert_eq!(host.status(), 0x83);
    host.sim.stick(Pin::D7, None);
    assert_eq!((host.status(), rows(&host.sim)[0].as_str()), (0x03, "abä"));
}

#[test]
fn a_replugged_module_has_forgotten_everything_and_needs_its_power_up_time() {
    let host = showing_text();
    host.sim.upset(Upset::Unplug);
    host.commands(&[0x0C]);
    assert_eq!((host.status(), cells(&host.sim).on), (0xFF, false));
    host.sim.upset(Upset::Replug);
    host.commands(&[0x0C]);
    assert_eq!(broken(&host.sim), [Rule::PowerUp]);
    host.sim.advance_ns(40 * MS);
    host.commands(&[0x0C]);
    assert!(cells(&host.sim).on && !rows(&host.sim)[0].starts_with("ab"));
}

#[test]
fn single_pins_turn_round_or_are_open_drain() {
    for open_drain in [false, true] {
        let host = showing_text();
        let mut lines = host.sim.pins(Pin::DATA);
        if open_drain {
            lines = lines.map(|line| line.open_drain());
        }
        for line in &mut lines {
            line.set_high().unwrap();
            if !open_drain {
                line.set_as_input().unwrap();
            }
        }
        for (pin, high) in [(Pin::Rs, false), (Pin::Rw, true), (Pin::E, true)] {
            host.set(pin, high);
            host.sim.advance_ns(US);
        }
        let status = lines
            .iter_mut()
            .rev()
            .fold(0, |byte, line| byte << 1 | u8::from(line.is_high().unwrap()));
        assert_eq!((status, broken(&host.sim)), (2, vec![]));
        lines[0].set_low().unwrap();
        lines[0].set_as_output().unwrap();
        assert_eq!(broken(&host.sim), [Rule::Contention]);
    }
}
