use embedded_hal::i2c::I2c;
use monoui_sim::{Bus, Config, Module, Pin, PinChange, Rule, Sim};

use crate::host::{Host, MS, broken, rows};

/// A short session with reads, where the bus has them.
fn recorded(module: Module, bus: Bus) -> Sim {
    let mut host = Host::with(Config { bus, record_pins: true, ..Config::new(module) });
    if bus == Bus::I2c {
        host.sim.advance_ns(40 * MS);
        for nibble in [0x30, 0x30, 0x30, 0x20, 0x00, 0xC0, 0x41, 0x81] {
            host.sim.i2c().write(0x27, &[nibble | 8, nibble | 12, nibble | 8]).unwrap();
            host.sim.advance_ns(5 * MS);
        }
        return host.sim;
    }
    host.reset();
    host.select("LHH");
    match module {
        Module::CG12864B => host.commands(&[0x2F, 0xAF, 0xB1]),
        Module::CV12864B | Module::G1906 => host.commands(&[0x3F, 0xB9, 0x40]),
        _ => {
            host.enables = &[Pin::E1, Pin::E2];
            host.start_st7066(true);
            host.enables = &[Pin::E1];
        }
    }
    host.data(b"one");
    if bus != Bus::Spi {
        host.status();
        host.read();
    }
    host.data(b"two");
    host.sim
}

fn vcd(sim: &Sim) -> String {
    let mut file = vec![];
    sim.write_vcd(&mut file).unwrap();
    String::from_utf8(file).unwrap()
}

const SESSIONS: [(Module, Bus, &str); 8] = [
    (Module::CV12864B, Bus::EightBit, "rs rw e cs1 cs2 d0 d1 d2 d3 d4 d5 d6 d7"),
    (Module::G1906, Bus::EightBit, "rs rw e cs1 cs2 cs3 rst d0 d1 d2 d3 d4 d5 d6 d7"),
    (Module::CG12864B, Bus::Spi, "a0 cs1 rst sck si"),
    (Module::CG12864B, Bus::Intel8080, "a0 wr rd cs1 rst d0 d1 d2 d3 d4 d5 d6 d7"),
    (Module::CG12864B, Bus::Motorola6800, "a0 rw e cs1 rst d0 d1 d2 d3 d4 d5 d6 d7"),
    (Module::DEM40491, Bus::EightBit, "rs rw e1 e2 d0 d1 d2 d3 d4 d5 d6 d7"),
    (Module::CHAR16X2, Bus::FourBit, "rs rw e d4 d5 d6 d7"),
    (Module::CHAR16X2, Bus::I2c, "rs rw e d4 d5 d6 d7"),
];

#[test]
fn the_file_has_the_wired_pins_under_their_names() {
    for (module, bus, expected) in SESSIONS {
        let file = vcd(&recorded(module, bus));
        let wires =
            file.lines().filter_map(|line| line.strip_prefix("$var wire 1 ")?.split(' ').nth(1));
        assert_eq!(wires.collect::<Vec<_>>().join(" "), expected);
        assert!(file.starts_with("$timescale 1 ns $end"));
    }
}

#[test]
fn a_file_or_a_list_replays_to_the_same_glass_with_no_fault() {
    for (module, bus, _) in SESSIONS {
        let original = recorded(module, bus);
        let [from_file, from_list] = [(); 2].map(|()| original.config().build().unwrap());
        from_file.replay_vcd(vcd(&original).as_bytes()).unwrap();
        from_list.replay(original.pin_changes());
        assert_eq!(from_file.now_ns(), original.now_ns());
        for copy in [from_file, from_list] {
            assert_eq!(copy.glass(), original.glass(), "{original:?}");
            assert_eq!(copy.counts().bytes(), original.counts().bytes());
            assert_eq!((copy.take_faults(), original.take_faults()), (vec![], vec![]), "{copy:?}");
        }
    }
}

#[test]
fn a_trace_with_no_time_needs_the_timing_checks_off() {
    for (module, bus, _) in SESSIONS {
        let original = recorded(module, bus);
        for check_timing in [false, true] {
            let copy = Config { check_timing, ..original.config() }.build().unwrap();
            copy.replay(
                original.pin_changes().into_iter().map(|change| PinChange { time_ns: 0, ..change }),
            );
            assert_eq!(copy.glass() == original.glass(), !check_timing, "{copy:?}");
            assert_eq!(broken(&copy).contains(&Rule::PulseWidth), check_timing);
        }
    }
}

const CAPTURE: &str = "$timescale 10 us $end $scope module analyser $end
    $var wire 1 r RS $end $var wire 1 e E $end $var wire 1 t trigger $end
    $var wire 1 a D4 $end $var wire 1 b D5 $end $var wire 1 c D6 $end $var wire 1 d D7 $end
    $upscope $end $enddefinitions $end
    #0 0r 0e 0a 0b 0c 0d xt
    #5000 1e #5001 0e #5002 1r 1c 1t #5010 1e #5011 0e";

#[test]
fn a_capture_from_elsewhere_replays_on_its_own_time_scale() {
    let sim = Sim::new("char8x1", Bus::FourBit).unwrap();
    sim.replay_vcd(CAPTURE.as_bytes()).unwrap();
    assert!(rows(&sim)[0].starts_with('O'), "0F turns the display on, and 4F is an O");
    assert_eq!((sim.now_ns(), broken(&sim)), (50_110_000, vec![]));
}

#[test]
fn a_file_that_does_not_fit_is_refused_and_nothing_is_replayed() {
    let error = |bus, file: &str| {
        let sim = Sim::new("char8x1", bus).unwrap();
        let error = sim.replay_vcd(file.as_bytes()).unwrap_err().to_string();
        assert_eq!(sim.now_ns(), 0);
        error.strip_prefix("cannot replay the VCD file: ").unwrap().to_owned()
    };
    assert_eq!(error(Bus::EightBit, CAPTURE), "it has no wire `d0`");
    assert_eq!(
        error(Bus::FourBit, &CAPTURE.replace("trigger", "e2")),
        "this module and bus have no pin `e2`"
    );
    assert!(error(Bus::FourBit, &format!("{CAPTURE}\n?")).contains("line 7"));
    assert!(!error(Bus::FourBit, "").is_empty());
    let unrecorded = Sim::new("char8x1", Bus::FourBit).unwrap().write_vcd(vec![]);
    assert!(unrecorded.unwrap_err().to_string().contains("record_pins"));
}
