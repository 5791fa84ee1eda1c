use monoui_sim::{Bus, Config, Layout, Module, OledLayout, Sim};

use super::{BOTH, started};
use crate::host::{Host, dark, dots};

/// Writes each line's number into it, in eight columns, after a dot that shows it is scanned.
fn number_the_lines(host: &Host) {
    for page in 0..8 {
        host.commands(&[0xB0 + page, 0x00, 0x10]);
        let column = |x: u8| (0..8).fold(0, |byte, bit| byte | ((page * 8 + bit) >> x & 1) << bit);
        host.data(&[0xFF]);
        host.data(&(0..6).map(column).collect::<Vec<u8>>());
    }
}

/// The line of RAM on each row of the glass, from the top.
fn lines(host: &Host) -> Vec<Option<usize>> {
    let bitmap = dots(&host.sim).bitmap;
    let number = |y| (0..6).map(|bit| usize::from(bitmap.get(1 + bit, y)) << bit).sum();
    (0..bitmap.height()).map(|y| bitmap.get(0, y).then(|| number(y))).collect()
}

#[test]
fn multiplex_offset_and_start_line_give_the_sheets_tables() {
    let host = started(Module::SSD1306);
    number_the_lines(&host);
    // The lines on COM0, COM8, COM55 and COM63.
    for (scan, rows, offset, start, expected) in [
        (0xC0, 64, 8, 0, [Some(8), Some(16), Some(63), Some(7)]),
        (0xC0, 56, 0, 8, [Some(8), Some(16), Some(63), None]),
        (0xC0, 56, 8, 0, [Some(8), Some(16), None, Some(7)]),
        (0xC8, 64, 8, 0, [Some(7), Some(63), Some(16), Some(8)]),
        (0xC8, 48, 0, 8, [Some(55), Some(47), None, None]),
        (0xC8, 48, 8, 0, [None, Some(47), Some(0), None]),
        (0xC8, 48, 8, 16, [None, Some(63), Some(16), None]),
    ] {
        host.commands(&[scan, 0xA8, rows - 1, 0xD3, offset, 0x40 + start]);
        let shown = lines(&host);
        assert_eq!([0, 8, 55, 63].map(|common| shown[63 - common]), expected);
    }
}

#[test]
fn the_wrong_com_pins_or_multiplex_give_the_wrong_picture() {
    let top = |module, commands: &[u8]| {
        let host = started(module);
        number_the_lines(&host);
        host.commands(commands);
        lines(&host)[..4].to_vec()
    };
    let (tall, low) = (Module::SSD1306, Module::SSD1306_128X32);
    assert_eq!(top(tall, &[]), [0, 1, 2, 3].map(Some));
    assert_eq!(top(tall, &[0xDA, 0x02]), [0, 32, 1, 33].map(Some));
    assert_eq!(top(tall, &[0xDA, 0x32]), [1, 0, 3, 2].map(Some));
    assert_eq!(top(tall, &[0xA8, 0x1F, 0xDA, 0x02]), [None, Some(0), None, Some(1)]);
    assert_eq!(top(tall, &[0xD6, 0x01]), [0, 0, 1, 1].map(Some));
    assert_eq!(top(low, &[0xA8, 0x1F, 0xDA, 0x02]), [0, 1, 2, 3].map(Some));
    assert_eq!(top(low, &[]), [1, 3, 5, 7].map(Some));
    assert_eq!(top(low, &[0xDA, 0x02]), [32, 33, 34, 35].map(Some));
}

#[test]
fn a_segment_remap_moves_later_writes_on_an_ssd1306_and_everything_on_an_sh1106() {
    for (module, column, before) in [(Module::SSD1306, 0, (0, 0)), (Module::SH1106, 2, (127, 0))] {
        let host = started(module);
        host.commands(&[column]);
        host.data(&[1]);
        host.commands(&[0xA0, column + 1]);
        host.data(&[2]);
        assert_eq!(dark(&host.sim), [before, (126, 1)]);
    }
}

#[test]
fn all_on_overrides_inversion_and_lights_only_scanned_rows() {
    for module in BOTH {
        let host = started(module);
        host.commands(&[0x02]);
        host.data(&[1]);
        let lit = |commands: &[u8]| {
            host.commands(commands);
            dark(&host.sim).len()
        };
        assert_eq!(lit(&[0x81, 0x00]), 1);
        assert_eq!(dots(&host.sim).contrast, Some(0));
        assert_eq!(lit(&[0xA7]), 128 * 64 - 1);
        assert_eq!(lit(&[0xA5]), 128 * 64);
        assert_eq!(lit(&[0xA8, 0x0F]), 128 * 16);
        assert_eq!(lit(&[0xAE]), 0);
    }
}

#[test]
fn the_glass_is_dark_without_its_pump_or_its_current_reference() {
    let lights = |module, commands: &[u8]| {
        let host = Host::new(module, Bus::I2c);
        host.commands(commands);
        assert_eq!(dots(&host.sim).on, !dark(&host.sim).is_empty());
        dots(&host.sim).on
    };
    assert!(!lights(Module::SSD1306, &[0xAF]));
    assert!(!lights(Module::SSD1306, &[0xAF, 0x8D, 0x14]));
    assert!(lights(Module::SSD1306, &[0x8D, 0x14, 0xAF]));
    assert!(lights(Module::SSD1306, &[0x8D, 0x14, 0xAF, 0x8D, 0x14]));
    assert!(!lights(Module::SSD1306, &[0x8D, 0x14, 0xAF, 0x8D, 0x10]));
    assert!(!lights(Module::SSD1306, &[0x8D, 0x14, 0xAF, 0x23, 0x20]));
    assert!(!lights(Module::SSD1306_72X40, &[0x8D, 0x14, 0xAF]));
    assert!(lights(Module::SSD1306_72X40, &[0xAD, 0x30, 0x8D, 0x14, 0xAF]));
    assert!(lights(Module::SH1106, &[0xAF]));
    assert!(!lights(Module::SH1106, &[0xAD, 0x8A, 0xAF]));
}

#[test]
fn every_preset_is_found_by_name_and_starts_dark_with_random_ram() {
    for module in Module::ALL.iter().filter(|it| matches!(it.layout, monoui_sim::Layout::Oled(_))) {
        for &bus in module.buses() {
            let sim = Sim::new(&module.name.to_uppercase(), bus).unwrap();
            let other = Config { seed: 1, ..sim.config() }.build().unwrap();
            assert_eq!((sim.glass().size(), dark(&sim)), (module.size(), vec![]));
            assert_ne!(sim.ram(0), other.ram(0));
        }
    }
}

#[test]
fn impossible_glass_or_a_third_address_is_refused() {
    let custom = |layout| Config::new(Module { name: "custom", layout: Layout::Oled(layout) });
    let Layout::Oled(sh1106) = Module::SH1106.layout else { panic!("not an OLED") };
    for (config, reason) in [
        (custom(OledLayout { first_segment: 1, ..OledLayout::STANDARD }), "128x64"),
        (custom(OledLayout { height: 65, ..sh1106 }), "132x64"),
        (custom(OledLayout { needs_internal_reference: true, ..sh1106 }), "only an SSD1306"),
        (Config { i2c_address: 0x78, ..custom(sh1106) }, "0x3C or 0x3D"),
    ] {
        let error = config.build().unwrap_err().to_string();
        assert!(error.contains(reason), "`{error}` lacks `{reason}`");
    }
}
