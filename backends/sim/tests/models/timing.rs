//! Each limit is met exactly, and then missed by one nanosecond.

use embedded_hal::digital::InputPin;
use embedded_hal::spi::SpiDevice;
use monoui_sim::{Bus, Config, InterfaceState, Module, Pin, PinChange, Rule, Sim, Upset};

use crate::host::{Host, MS, US, broken};

#[derive(Clone, Copy)]
struct Cycle {
    period: u64,
    pulse: u64,
    address_setup: u64,
    address_hold: u64,
    data_setup: u64,
    data_hold: u64,
}

const SBN0064G: Cycle = Cycle {
    period: 1000,
    pulse: 450,
    address_setup: 140,
    address_hold: 10,
    data_setup: 200,
    data_hold: 10,
};
const ST7565: Cycle = Cycle {
    period: 240,
    pulse: 80,
    address_setup: 0,
    address_hold: 0,
    data_setup: 40,
    data_hold: 0,
};
const ST7066: Cycle = Cycle {
    period: 1200,
    pulse: 480,
    address_setup: 60,
    address_hold: 20,
    data_setup: 195,
    data_hold: 10,
};

/// With the shortest read pulse, the read delay, and how long the output stays on.
const PARALLEL: [(Module, Bus, Cycle, [u64; 3]); 4] = [
    (Module::BG12864A, Bus::EightBit, SBN0064G, [450, 320, 20]),
    (Module::CG12864B, Bus::Intel8080, ST7565, [140, 70, 50]),
    (Module::CG12864B, Bus::Motorola6800, ST7565, [140, 70, 50]),
    (Module::CHAR16X2, Bus::FourBit, ST7066, [480, 360, 10]),
];

/// A selected module that can take two strobes with no busy time between them.
fn ready(module: Module, bus: Bus) -> Host {
    let host = Host::with(Config { bus, busy_ns: 0, ..Config::new(module) });
    host.sim.upset(Upset::Interface(InterfaceState::FourBit));
    host.select("LH");
    host.set(Pin::Rs, false);
    host.sim.port().write(0).unwrap();
    host
}

fn play(sim: &Sim, mut events: Vec<(u64, Pin, bool)>) -> Vec<Rule> {
    events.sort_by_key(|event| event.0);
    sim.replay(events.into_iter().map(|(time_ns, pin, high)| PinChange { time_ns, pin, high }));
    broken(sim)
}

fn two_writes(module: Module, bus: Bus, cycle: Cycle) -> Vec<Rule> {
    let (strobe, active) = if bus == Bus::Intel8080 { (Pin::Wr, false) } else { (Pin::E, true) };
    let events = [MS, MS + cycle.period].into_iter().flat_map(|start| {
        let end = start + cycle.pulse;
        [
            (start - cycle.address_setup, Pin::Rs, true),
            (start, strobe, active),
            (end - cycle.data_setup, Pin::D6, true),
            (end, strobe, !active),
            (end + cycle.data_hold, Pin::D6, false),
            (end + cycle.address_hold, Pin::Rs, false),
        ]
    });
    play(&ready(module, bus).sim, events.collect())
}

#[test]
fn each_limit_of_a_parallel_write_is_reported_by_name() {
    type Field = fn(&mut Cycle) -> &mut u64;
    let limits: [(Rule, Field); 6] = [
        (Rule::CycleTime, |cycle| &mut cycle.period),
        (Rule::PulseWidth, |cycle| &mut cycle.pulse),
        (Rule::AddressSetup, |cycle| &mut cycle.address_setup),
        (Rule::AddressHold, |cycle| &mut cycle.address_hold),
        (Rule::DataSetup, |cycle| &mut cycle.data_setup),
        (Rule::DataHold, |cycle| &mut cycle.data_hold),
    ];
    for (module, bus, legal, _) in PARALLEL {
        assert_eq!(two_writes(module, bus, legal), [], "{bus}");
        for (rule, field) in limits {
            let mut short = legal;
            if let Some(less) = field(&mut short).checked_sub(1) {
                *field(&mut short) = less;
                assert_eq!(two_writes(module, bus, short), [rule], "{} on {bus}", module.name);
            }
        }
    }
}

#[test]
fn a_long_pulse_leaves_too_short_a_gap() {
    for ((module, bus, legal, _), gap) in PARALLEL.into_iter().zip([450, 80, 80]) {
        let with_gap = |gap| two_writes(module, bus, Cycle { pulse: legal.period - gap, ..legal });
        assert_eq!(with_gap(gap), []);
        assert_eq!(with_gap(gap - 1), [Rule::PulseGap]);
    }
}

#[test]
fn the_address_may_not_change_during_a_strobe() {
    for (module, bus, ..) in PARALLEL {
        let (strobe, on) = if bus == Bus::Intel8080 { (Pin::Wr, false) } else { (Pin::E, true) };
        let events = vec![(MS, strobe, on), (MS + US, Pin::Rs, true)];
        assert_eq!(play(&ready(module, bus).sim, events), [Rule::AddressHold]);
    }
}

#[test]
fn the_selects_of_an_sbn0064g_are_timed_like_an_address() {
    let write = |setup: u64, hold: u64| {
        let events = vec![
            (0, Pin::Rs, true),
            (MS - setup, Pin::Cs2, false),
            (MS, Pin::E, true),
            (MS + US, Pin::E, false),
            (MS + US + hold, Pin::Cs2, true),
        ];
        play(&ready(Module::BG12864A, Bus::EightBit).sim, events)
    };
    assert_eq!(write(140, 10), []);
    assert_eq!(write(139, 10), [Rule::AddressSetup]);
    assert_eq!(write(140, 9), [Rule::AddressHold]);
}

fn read(
    module: Module,
    bus: Bus,
    [pulse, delay, release]: [u64; 3],
    rw_hold: u64,
) -> (bool, Vec<Rule>) {
    let host = ready(module, bus);
    let (strobe, active) = if bus == Bus::Intel8080 { (Pin::Rd, false) } else { (Pin::E, true) };
    host.sim.port().release().unwrap();
    host.set(Pin::Rw, true);
    host.sim.advance_ns(US);
    host.set(strobe, active);
    host.sim.advance_ns(delay);
    let busy = host.sim.pin(Pin::D7).is_high().unwrap();
    host.sim.advance_ns(pulse - delay);
    host.set(strobe, !active);
    host.sim.advance_ns(release);
    host.sim.port().write(0).unwrap();
    host.sim.advance_ns(rw_hold.saturating_sub(release));
    host.set(Pin::Rw, false);
    (busy, broken(&host.sim))
}

#[test]
fn each_limit_of_a_read_is_reported_and_an_early_sample_is_wrong() {
    for (module, bus, _, [pulse, delay, release]) in PARALLEL {
        let read = |times| read(module, bus, times, 20);
        assert_eq!(read([pulse, delay, release]), (false, vec![]), "{bus}");
        assert_eq!(read([pulse - 1, delay, release]), (false, vec![Rule::PulseWidth]));
        assert_eq!(read([pulse, delay - 1, release]), (true, vec![Rule::ReadDelay]));
        assert_eq!(read([pulse, delay, release - 1]), (false, vec![Rule::Contention]));
    }
    assert_eq!(read(Module::CHAR16X2, Bus::FourBit, [480, 360, 10], 19).1, [Rule::AddressHold]);
}

#[test]
fn a_strobe_with_rw_left_high_fights_the_host() {
    let events = vec![(0, Pin::Rw, true), (MS, Pin::E, true)];
    for (module, bus) in [(Module::BG12864A, Bus::EightBit), (Module::CHAR16X2, Bus::FourBit)] {
        let host = ready(module, bus);
        host.sim.replay([PinChange { time_ns: 0, pin: Pin::Rw, high: true }]);
        host.sim.port().write(0x55).unwrap();
        host.sim.advance_ns(US);
        host.set(Pin::E, true);
        assert_eq!(broken(&host.sim), [Rule::Contention]);
        // A trace cannot show who drives the bus.
        assert_eq!(play(&ready(module, bus).sim, events.clone()), []);
    }
}

#[test]
fn both_8080_strobes_may_not_be_low() {
    let events = vec![(US, Pin::Wr, false), (2 * US, Pin::Rd, false)];
    assert_eq!(play(&ready(Module::CG12864B, Bus::Intel8080).sim, events), [Rule::Contention]);
}

#[test]
fn a_pin_that_is_wired_but_never_set_floats() {
    let host = ready(Module::BG12864A, Bus::EightBit);
    let _rw = host.sim.pin(Pin::Rw);
    host.sim.port().release().unwrap();
    host.sim.advance_ns(US);
    host.set(Pin::E, true);
    assert_eq!(host.sim.take_faults()[0].to_string(), "floating pin on rw at 1000 ns");
}

#[test]
fn reset_is_low_for_a_microsecond() {
    for module in [Module::BG12864A, Module::CG12864B] {
        let pulse = |ns| {
            let sim = Config::new(module).build().unwrap();
            play(&sim, vec![(US, Pin::Rst, false), (US + ns, Pin::Rst, true)])
        };
        assert_eq!(pulse(1000), []);
        assert_eq!(pulse(999), [Rule::ResetPulse]);
    }
}

/// Sends one data byte, with the limits in the order of the sheet's table.
fn serial_byte(
    [period, high, a0_setup, a0_hold, si_setup, si_hold, cs_setup, cs_hold]: [u64; 8],
) -> Vec<Rule> {
    let last = MS + 7 * period;
    let mut events = vec![
        (0, Pin::Cs1, true),
        (0, Pin::A0, false),
        (MS - cs_setup, Pin::Cs1, false),
        (last - a0_setup, Pin::A0, true),
        (last + a0_hold, Pin::A0, false),
        (last + cs_hold, Pin::Cs1, true),
    ];
    for rise in (0..8).map(|bit| MS + bit * period) {
        events.extend([(rise - si_setup, Pin::Si, true), (rise + si_hold, Pin::Si, false)]);
        events.extend([(rise, Pin::Sck, true), (rise + high, Pin::Sck, false)]);
    }
    let sim = Sim::new("cg12864b", Bus::Spi).unwrap();
    let rules = play(&sim, events);
    assert_eq!(sim.counts().data, 1, "A0 counts at the eighth clock");
    rules
}

#[test]
fn each_limit_of_spi_is_reported_by_name() {
    use Rule::*;
    let legal = [50, 25, 20, 10, 20, 10, 20, 40];
    assert_eq!(serial_byte(legal), []);
    let expected: [&[Rule]; 8] = [
        &[CycleTime, PulseGap],
        &[PulseWidth],
        &[AddressSetup],
        &[AddressHold],
        &[DataSetup],
        &[DataHold],
        &[SelectSetup],
        &[SelectHold],
    ];
    for (index, rules) in expected.into_iter().enumerate() {
        let mut short = legal;
        short[index] -= 1;
        assert_eq!(serial_byte(short), rules);
    }
}

#[test]
fn the_spi_device_is_legal_up_to_20_mhz() {
    for (spi_hz, legal) in [(20_000_000, true), (21_000_000, false)] {
        let host = Host::with(Config { spi_hz, ..Config::new(Module::CG12864B) });
        host.set(Pin::A0, false);
        host.sim.spi().write(&[0xA6, 0xAF]).unwrap();
        assert_eq!(broken(&host.sim).is_empty(), legal);
    }
}

#[test]
fn only_the_first_thousand_faults_are_kept() {
    let host = Host::new(Module::CG12864B, Bus::Spi);
    host.commands(&[0xFF; 1500]);
    assert_eq!((host.sim.take_faults().len(), host.sim.counts().faults), (1000, 1500));
    assert_eq!((host.sim.take_transfers(), host.sim.pin_changes()), (vec![], vec![]));
}
