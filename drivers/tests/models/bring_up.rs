//! The test pattern, on modules that are described rightly and wrongly.

use monoui_drivers::{Sbn0064, St7565, TestPattern, presets, rom, sbn0064, st7565};
use monoui_sim::{Bitmap, Bus, Config, Module, Sim};

use crate::rig::{Rw, characters, sbn0064_bus, st7565_bus};

fn on_st7565<const W: usize, const P: usize>(name: &str, module: st7565::Module<W, P>) -> Bitmap {
    let sim = Sim::new(name, Bus::Spi).unwrap();
    St7565::new(module, st7565_bus(&sim, Rw::Grounded)).show(TestPattern::new()).unwrap();
    sim.glass().into_dots().unwrap().bitmap
}

fn on_g1906(selects: sbn0064::Selects) -> Bitmap {
    let sim = Sim::new("g1906", Bus::EightBit).unwrap();
    let module = sbn0064::Module { selects, ..presets::G1906 };
    Sbn0064::new(module, sbn0064_bus(&sim, Rw::Grounded)).show(TestPattern::new()).unwrap();
    sim.glass().into_dots().unwrap().bitmap
}

fn crop(bitmap: &Bitmap, left: usize, width: usize, height: usize) -> Bitmap {
    Bitmap::from_fn(width, height, |x, y| bitmap.get(left + x, y))
}

#[test]
fn the_pattern_is_the_one_in_the_manual() {
    let glass = on_st7565("cg12864b", presets::CG12864B);
    let manual = include_str!("../../../docs/troubleshooting.md");
    assert!(manual.contains(&crop(&glass, 0, 64, 32).to_string()), "{glass}");
}

#[test]
fn the_pattern_differs_under_each_mirroring() {
    let right = on_st7565("dogm132", presets::DOGM132);
    for (mirror_x, mirror_y) in [(false, false), (false, true), (true, true)] {
        let module = st7565::Module { mirror_x, mirror_y, ..presets::DOGM132 };
        assert_ne!(on_st7565("dogm132", module), right);
    }
}

#[test]
fn as_many_teeth_go_missing_as_the_offset_is_out() {
    for missing in 0..=4 {
        let module = st7565::Module { column_offset: 4 - missing, ..presets::NHD_C12864 };
        let glass = on_st7565("nhd-c12864", module);
        let teeth = (9..26).filter(|&y| glass.get(0, y)).count();
        assert_eq!(teeth, 8 - usize::from(missing));
    }
}

#[test]
fn each_third_has_a_number_of_its_own_that_moves_with_its_select() {
    let digit = |glass: &Bitmap, third: usize| crop(glass, 64 * third + 14, 10, 24);
    let selects = sbn0064::Selects::THREE_ACTIVE_LOW;
    let [left, middle, right] = selects.chips;
    let good = on_g1906(selects);
    let swapped = on_g1906(sbn0064::Selects { chips: [left, right, middle], ..selects });
    assert_eq!(digit(&swapped, 1), digit(&good, 2));
    for third in 0..3 {
        assert_ne!(digit(&good, third), digit(&good, (third + 1) % 3));
    }
}

#[test]
fn the_third_cell_tells_the_rom() {
    for (rom, letter) in
        [(&rom::A00, 'μ'), (&rom::A02, 'ä'), (&rom::ST7066_0B, 'ζ'), (&rom::CYRILLIC, 'ф')]
    {
        let (sim, mut lcd) = characters(Config { rom, ..Config::new(Module::CHAR16X2) });
        lcd.show(TestPattern::new()).unwrap();
        let expected = format!("1₀{letter}ABCDEFGHIJKL1\n2₀{letter}ABCDEFGHIJKL2\n");
        assert_eq!(sim.glass().to_string(), expected);
    }
}
