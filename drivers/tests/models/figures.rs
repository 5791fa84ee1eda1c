//! The bus figures of the manual, measured on the models.

use monoui_sim::{Bus, Counts};

use crate::rig::{Hal, Rig, Setup};

/// Gives every byte another value. The chips of one module get different ones.
fn rewrite(rig: &mut Rig, first: u8) -> Counts {
    for row in &mut rig.picture.bytes {
        row.iter_mut().zip(0..).for_each(|(byte, column)| *byte = first + column / 64);
    }
    let took = rig.show();
    rig.assert_right();
    took
}

fn full_frame(rig: &mut Rig) -> Counts {
    rewrite(rig, b'A');
    rewrite(rig, b'a')
}

fn milliseconds(counts: Counts) -> String {
    format!("{:.3}", counts.time_ns as f64 / 1e6)
}

#[test]
fn a_full_20x4_takes_under_6_5_ms_on_four_lines_and_under_4_5_bytes_a_character_on_i2c() {
    let on = |bus| full_frame(&mut Setup::new("char20x4", bus).build());
    assert!(on(Bus::FourBit).time_ns <= 6_500_000);
    assert!(on(Bus::I2c).wire_bytes <= 80 * 9 / 2);
}

#[test]
fn the_table_in_the_manual_is_what_the_models_measure() {
    let mut table = String::new();
    for (name, bus, i2c_hz, label) in [
        ("cv12864b", Bus::EightBit, 1, "8-bit"),
        ("cv12864b", Bus::EightBit, 1, "8-bit, exact delay"),
        ("g1906", Bus::EightBit, 1, "8-bit"),
        ("g1906", Bus::EightBit, 1, "8-bit, exact delay"),
        ("cg12864b", Bus::Spi, 1, "SPI, 4 MHz"),
        ("cg12864b", Bus::Intel8080, 1, "8080"),
        ("cg12864b", Bus::Intel8080, 1, "8080, exact delay"),
        ("ssd1306", Bus::I2c, 100_000, "I2C, 100 kHz"),
        ("ssd1306", Bus::I2c, 400_000, "I2C, 400 kHz"),
        ("ssd1306", Bus::Spi, 1, "SPI, 4 MHz"),
        ("char20x4", Bus::FourBit, 1, "4-bit"),
        ("char20x4", Bus::FourBit, 1, "4-bit, exact delay"),
        ("char20x4", Bus::I2c, 100_000, "I2C, 100 kHz"),
        ("char20x4", Bus::I2c, 400_000, "I2C, 400 kHz"),
        ("dem40491", Bus::EightBit, 1, "8-bit"),
    ] {
        let mut setup = Setup::new(name, bus);
        setup.config.i2c_hz = i2c_hz;
        if label.ends_with("exact delay") {
            setup.hal = Hal::Trusted;
        }
        let mut rig = setup.build();
        let full = full_frame(&mut rig);
        rig.picture.bytes[1][5] = b'x';
        let one = rig.show();
        let piece = |now_ms| {
            rig.driver.repair(&mut rig.repair, now_ms);
            rig.show()
        };
        let longest = (0..=2500).step_by(250).map(piece).max_by_key(|took| took.time_ns).unwrap();
        let bytes = if bus == Bus::I2c { full.wire_bytes } else { full.bytes() };
        let [full, one, longest] = [full, one, longest].map(milliseconds);
        table += &format!("| `{name}` | {label} | {bytes} | {full} | {one} | {longest} |\n");
    }
    assert!(include_str!("../../../docs/drivers.md").contains(&table), "measured:\n{table}");
}
