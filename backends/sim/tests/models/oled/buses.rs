use embedded_hal::i2c::{I2c, Operation};
use embedded_hal::spi::SpiDevice;
use monoui_sim::{Bus, BusError, Config, Module, Pin, PinChange, Rule, TransferKind};

use super::{BOTH, registers, started, started_with};
use crate::host::{Host, broken, dark};

#[test]
fn only_the_configured_address_is_acknowledged() {
    let default = Config::new(Module::SSD1306);
    assert_eq!((default.bus, default.i2c_address, default.i2c_hz), (Bus::I2c, 0x3C, 400_000));
    for i2c_address in [0x3C, 0x3D] {
        let sim = Config { i2c_address, ..default }.build().unwrap();
        for address in 0..=255 {
            let expected =
                if address == i2c_address { Ok(()) } else { Err(BusError::NoAcknowledge) };
            assert_eq!(sim.i2c().write(address, &[0x00, 0x81, address]), expected);
        }
        assert_eq!((registers(&sim).contrast, broken(&sim)), (i2c_address, vec![]));
    }
    let on_spi = Host::new(Module::SSD1306, Bus::Spi).sim;
    assert_eq!(on_spi.i2c().write(0x3C, &[]), Err(BusError::NoAcknowledge));
}

#[test]
fn control_bytes_sort_commands_from_data_and_count_only_on_the_wire() {
    use TransferKind::{Command, Data};

    let sim = started(Module::SSD1306).sim;
    sim.log_transfers(true);
    let before = sim.counts();
    let head = Operation::Write(&[0x80, 0xB1, 0xC0, 0x01, 0x80, 0x05, 0x40]);
    sim.i2c().transaction(0x3C, &mut [head, Operation::Write(&[0x80, 0x00])]).unwrap();

    let log: Vec<_> = sim.take_transfers().iter().map(|sent| (sent.kind, sent.byte)).collect();
    assert_eq!(log, [(Command, 0xB1), (Data, 0x01), (Command, 0x05), (Data, 0x80), (Data, 0x00)]);
    assert_eq!(dark(&sim), [(0, 8), (5, 15)]);
    let counts = sim.counts() - before;
    assert_eq!(
        (counts.commands, counts.data, counts.wire_bytes, counts.operations),
        (2, 3, 10, 10)
    );
    assert_eq!((counts.time_ns, counts.faults), ((10 * 9 + 2) * 2500, 0));

    sim.i2c().write(0x3C, &[0xAE]).unwrap();
    assert_eq!((registers(&sim).on, broken(&sim)), (true, vec![Rule::BadControlByte]));
}

#[test]
fn both_give_their_status_and_only_an_sh1106_its_ram() {
    for (module, bytes, faults) in
        [(Module::SSD1306, [0xFF; 3], vec![Rule::NotAllowed]), (Module::SH1106, [1, 2, 3], vec![])]
    {
        let host = started(module);
        assert_eq!(host.status(), 0x00);
        host.data(&[1, 2, 3]);
        host.commands(&[0xAE, 0x00]);
        assert_eq!(host.status(), 0x40);
        let mut read = [0; 4];
        host.sim.i2c().write_read(0x3C, &[0x40], &mut read).unwrap();
        assert_eq!((&read[1..], broken(&host.sim)), (&bytes[..], faults));
    }
}

#[test]
fn each_bus_runs_up_to_its_sheets_clock_and_no_faster() {
    for (module, bus, limit_hz) in [
        (Module::SSD1306, Bus::I2c, 400_000),
        (Module::SH1106, Bus::I2c, 400_000),
        (Module::SSD1306, Bus::Spi, 10_000_000),
        (Module::SH1106, Bus::Spi, 4_000_000),
    ] {
        let at = |hz| {
            let host = Host::with(Config { bus, i2c_hz: hz, spi_hz: hz, ..Config::new(module) });
            host.commands(&[0xE3, 0xE3]);
            broken(&host.sim)
        };
        assert_eq!(at(limit_hz), []);
        assert!(at(limit_hz + limit_hz / 20).contains(&Rule::CycleTime));
    }
}

#[test]
fn an_sh1106_needs_2_us_after_its_reset() {
    let host = Host::new(Module::SH1106, Bus::Spi);
    host.set(Pin::A0, false);
    host.set(Pin::Rst, false);
    host.sim.advance_ns(10_000);
    host.set(Pin::Rst, true);
    host.sim.spi().write(&[0xAF, 0xA7]).unwrap();
    let after = registers(&host.sim);
    assert_eq!((after.on, after.inverted, broken(&host.sim)), (false, true, vec![Rule::InReset]));
}

#[test]
fn each_i2c_time_is_a_fault_one_nanosecond_below_its_limit() {
    use Pin::{Scl, Sda};

    let start = [(0, Sda, false), (600, Scl, false)];
    // The edges after a start, each with the time before it. The last has just its limit.
    type Edge = (u64, Pin, bool);
    let cases: [(Module, Rule, &[Edge]); 7] = [
        (Module::SSD1306, Rule::DataHold, &[(300, Sda, true)]),
        (Module::SSD1306, Rule::DataSetup, &[(2000, Sda, true), (100, Scl, true)]),
        (Module::SH1106, Rule::PulseGap, &[(1300, Scl, true)]),
        (Module::SH1106, Rule::PulseWidth, &[(2000, Scl, true), (600, Scl, false)]),
        (Module::SH1106, Rule::StartStop, &[(2000, Scl, true), (600, Sda, true)]),
        (
            Module::SH1106,
            Rule::StartStop,
            &[(2000, Scl, true), (900, Sda, true), (1300, Sda, false)],
        ),
        (
            Module::SSD1306,
            Rule::StartStop,
            &[(500, Sda, true), (2000, Scl, true), (900, Sda, false), (600, Scl, false)],
        ),
    ];
    for (module, rule, edges) in cases {
        for (early_ns, expected) in [(0, vec![]), (1, vec![rule])] {
            let mut time_ns = 0;
            let mut changes = vec![];
            for &(wait_ns, pin, high) in start.iter().chain(edges) {
                time_ns += wait_ns;
                changes.push(PinChange { time_ns, pin, high });
            }
            changes.last_mut().unwrap().time_ns -= early_ns;
            let sim = Config::new(module).build().unwrap();
            sim.replay(changes);
            assert_eq!(broken(&sim), expected, "{edges:?}");
        }
    }
}

#[test]
fn a_recorded_waveform_replays_to_the_same_glass_within_the_timing() {
    for module in BOTH {
        for (bus, wire) in [(Bus::I2c, " sda "), (Bus::Spi, " a0 ")] {
            let config = Config { bus, ..Config::new(module) };
            let host = started_with(Config { record_pins: true, ..config });
            host.data(&[0x55, 0xAA, 0xFF, 0x01]);
            if bus == Bus::I2c {
                host.commands(&[0xAE]);
                host.status();
                host.commands(&[0xAF]);
            }
            let mut file = vec![];
            host.sim.write_vcd(&mut file).unwrap();
            assert!(String::from_utf8_lossy(&file).contains(wire));

            let copy = config.build().unwrap();
            copy.replay_vcd(file.as_slice()).unwrap();
            assert_eq!((copy.glass(), copy.take_faults()), (host.sim.glass(), vec![]));
            assert_eq!(copy.counts().wire_bytes, host.sim.counts().wire_bytes);
        }
    }
}
