use monoui_sim::{Bus, Config, Module, Pin, Registers, Rule, St7565Registers, Upset};

use crate::host::{Host, US, broken, dark, dots};

/// The module sheet's settings, then a cleared RAM, at page 0, column 0.
fn started(config: Config) -> Host {
    let host = Host::with(config);
    host.reset();
    host.commands(&[0xA2, 0xA0, 0xC0, 0x26, 0x81, 0x12, 0xF8, 0x00, 0x2F, 0x40]);
    for page in 0..9 {
        host.commands(&[0xB0 + page, 0x10, 0x00]);
        host.data(&[0; 132]);
    }
    host.commands(&[0xAF, 0xB0, 0x10, 0x00]);
    host
}

fn cg12864b(bus: Bus) -> Host {
    started(Config { bus, ..Config::new(Module::CG12864B) })
}

fn registers(host: &Host) -> St7565Registers {
    let Registers::St7565(registers) = host.sim.registers()[0] else { panic!("not an ST7565") };
    registers
}

#[test]
fn the_sheets_settings_give_9_1_volts_and_a_picture_on_every_bus() {
    for &bus in Module::CG12864B.buses() {
        let host = cg12864b(bus);
        host.commands(&[0xB7, 0x17, 0x0E]);
        host.data(&[0x01, 0x80]);
        assert_eq!(dark(&host.sim), [(126, 56), (127, 63)]);
        let dots = dots(&host.sim);
        assert!((dots.v0.unwrap() - 9.10).abs() < 0.01);
        assert_eq!(dots.v0, dots.nominal_v0);
        assert_eq!(broken(&host.sim), []);
    }
}

#[test]
fn every_board_is_upright_with_its_settings_and_when_flipped() {
    let boards = [
        ("cg12864b", [0xA0, 0xC0, 0x40], [0, 4]),
        ("dogm128", [0xA1, 0xC0, 0x40], [0, 4]),
        ("dogm132", [0xA1, 0xC0, 0x40], [0, 0]),
        ("nhd-c12864", [0xA1, 0xC0, 0x40], [4, 0]),
        ("nhd-c12832", [0xA1, 0xC0, 0x40], [4, 0]),
        ("erc12864", [0xA0, 0xC8, 0x40], [0, 4]),
        ("erc12864-alt", [0xA0, 0xC8, 0x40], [0, 4]),
        ("lm6059", [0xA0, 0xC8, 0x60], [1, 3]),
        ("tg12864r", [0xA0, 0xC8, 0x60], [1, 3]),
        ("jlx12864", [0xA1, 0xC0, 0x40], [4, 0]),
        ("mini12864", [0xA0, 0xC8, 0x40], [0, 4]),
    ];
    for (name, [adc, com, start], offsets) in boards {
        for (flip, offset) in (0..).zip(offsets) {
            let module = Module::named(name).unwrap();
            let (width, height) = module.size();
            let host = started(Config { upside_down: flip == 1, ..Config::new(module) });
            host.commands(&[adc ^ flip, com ^ flip << 3, start, offset]);
            host.data(&[0x01, 0x04]);
            let last = offset + width as u8 - 1;
            host.commands(&[0xAF + height as u8 / 8, 0x10 + (last >> 4), last & 15]);
            host.data(&[0x80]);
            assert_eq!(dark(&host.sim), [(0, 0), (1, 2), (width - 1, height - 1)], "{name} {flip}");
        }
    }
}

#[test]
fn adafruits_page_order_gives_the_same_picture() {
    let host = started(Config::new(Module::LM6059));
    host.commands(&[0xB3, 0x01]);
    host.data(&[0x80]);
    host.commands(&[0xB4]);
    host.data(&[0x01]);
    assert_eq!(dark(&host.sim), [(0, 0), (1, 63)]);
}

#[test]
fn mirroring_and_the_start_line_move_the_picture() {
    let host = cg12864b(Bus::Spi);
    host.commands(&[0x05]);
    host.data(&[0x02]);
    for (command, dot) in [(0xA1, (126, 1)), (0xC8, (126, 62)), (0xC0, (126, 1)), (0x42, (126, 63))]
    {
        host.commands(&[command]);
        assert_eq!(dark(&host.sim), [dot]);
    }
}

#[test]
fn inversion_all_on_sleep_and_power_decide_what_shows() {
    let host = cg12864b(Bus::Spi);
    host.data(&[0x01]);
    let steps =
        [(0xA7, 8191), (0xA5, 8192), (0xAE, 0), (0xA4, 0), (0xAF, 8191), (0xA6, 1), (0x2E, 0)];
    for (command, count) in steps {
        host.commands(&[command]);
        assert_eq!(dark(&host.sim).len(), count, "after {command:02X}");
        assert_eq!(registers(&host).is_asleep(), command == 0xAE);
    }
}

#[test]
fn the_column_stops_at_131_or_wraps_on_an_st7567() {
    for (module, ends) in [(Module::CG12864B, [0, 2]), (Module::JLX12864, [2, 1])] {
        let host = started(Config::new(module));
        host.commands(&[0x18, 0x03]);
        host.data(&[1, 2]);
        let ram = host.sim.ram(0).unwrap();
        assert_eq!([ram[0], ram[131], ram[132]], [ends[0], ends[1], 0]);
    }
}

#[test]
fn the_reset_command_keeps_what_the_pin_does_not() {
    let host = cg12864b(Bus::Spi);
    host.commands(&[0xA1, 0xA3, 0xA7, 0xC8, 0x45, 0xB3, 0x07, 0xE0, 0xE2]);
    let r = registers(&host);
    assert!(r.on && r.adc_reversed && r.bias_one_seventh && r.inverted && !r.com_reversed);
    assert_eq!(
        [r.power, r.start_line, r.page, r.column, r.ratio, r.contrast],
        [7, 0, 0, 0, 4, 0x20]
    );
    assert_eq!(r.modify_from, None);
    host.reset();
    let r = registers(&host);
    assert!(!(r.on || r.adc_reversed || r.bias_one_seventh || r.inverted) && r.power == 0);
}

#[test]
fn an_interrupted_volume_command_swallows_the_next_command() {
    let host = cg12864b(Bus::Spi);
    host.sim.upset(Upset::Command { chip: 0, byte: 0x81 });
    host.commands(&[0xE3, 0xA7]);
    assert_eq!((registers(&host).contrast, dots(&host.sim).inverted), (0x23, true));
    assert_eq!(broken(&host.sim), []);
    host.commands(&[0x81, 0xA6]);
    assert!(dots(&host.sim).inverted);
    assert_eq!(broken(&host.sim), [Rule::BadOperand]);
}

#[test]
fn what_the_sheet_forbids_is_reported() {
    let cases: [(&[u8], Rule); 6] = [
        (&[0xF8, 0x02], Rule::BadOperand),
        (&[0x81, 0x40], Rule::BadOperand),
        (&[0xFC], Rule::UnknownCommand),
        (&[0xAD, 0x00], Rule::UnknownCommand),
        (&[0xB9], Rule::BadAddress),
        (&[0x18, 0x04], Rule::BadAddress),
    ];
    for (commands, rule) in cases {
        let host = cg12864b(Bus::Spi);
        host.commands(commands);
        host.data(&[0]);
        assert_eq!(broken(&host.sim), [rule]);
    }
}

#[test]
fn nothing_is_taken_until_a_microsecond_after_reset() {
    let mut host = Host::with(Config { spi_hz: 20_000_000, ..Config::new(Module::CG12864B) });
    host.rest_ns = US;
    host.set(Pin::Rst, false);
    host.commands(&[0xAF]);
    assert_eq!(broken(&host.sim), [Rule::InReset]);
    host.set(Pin::Rst, true);
    host.commands(&[0xAF]);
    assert_eq!((broken(&host.sim), registers(&host).on), (vec![Rule::InReset], false));
    host.commands(&[0xAF]);
    assert_eq!((broken(&host.sim), registers(&host).on), (vec![], true));
}

#[test]
fn reads_need_a_dummy_and_do_not_advance_in_read_modify_write() {
    for bus in [Bus::Intel8080, Bus::Motorola6800] {
        let host = cg12864b(bus);
        assert_eq!(host.status() & 0xBF, 0x00);
        host.data(&[0x11, 0x22]);
        host.commands(&[0x10, 0x00, 0xE0]);
        for _ in 0..2 {
            host.read();
            host.data(&[host.read() | 0x80]);
        }
        host.commands(&[0xEE, 0xAE]);
        host.read();
        assert_eq!([host.read(), host.read(), host.status() & 0xBF], [0x91, 0xA2, 0x20]);
        host.select("H");
        host.commands(&[0xAF]);
        assert!(!registers(&host).on, "it is not selected");
        assert_eq!(broken(&host.sim), []);
    }
}

#[test]
fn a_stray_clock_lasts_until_the_select_rises() {
    let host = Host::new(Module::CG12864B, Bus::Spi);
    let send_in_mode_3 = |byte: u8| {
        for bit in (0..8).rev() {
            host.set(Pin::Si, byte >> bit & 1 == 1);
            for high in [false, true] {
                host.set(Pin::Sck, high);
                host.sim.advance_ns(US);
            }
        }
    };
    host.sim.log_transfers(true);
    host.set(Pin::A0, false);
    host.select("L");
    send_in_mode_3(0xA6);
    host.sim.upset(Upset::ExtraPulse { chip: 0 });
    send_in_mode_3(0xA6);
    host.select("H");
    host.select("L");
    send_in_mode_3(0xA6);
    let bytes: Vec<_> = host.sim.take_transfers().iter().map(|transfer| transfer.byte).collect();
    assert_eq!(bytes, [0xA6, 0x53, 0xA6]);
    assert_eq!(broken(&host.sim), []);
}
