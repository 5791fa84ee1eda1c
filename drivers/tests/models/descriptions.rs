//! Presets, and what becomes of a description that cannot be right.

use embedded_graphics::geometry::OriginDimensions;
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::st7066::{Backpack, Pcf8574};
use monoui_drivers::{
    Blank, Error, ModuleError, Sbn0064, Signal, Ssd1306, St7066, St7565, sbn0064, ssd1306, st7066,
    st7565,
};
use monoui_sim::{Bus, Failure, Module, Sim};

use crate::rig::{Rw, Setup, sbn0064_bus, ssd1306_bus, st7066_bus, st7565_bus};

#[test]
fn every_preset_is_found_in_any_case_is_valid_and_has_a_model_of_its_size() {
    assert_eq!(presets::ALL.len(), Module::ALL.len());
    assert!(presets::named("char16").is_none());
    for model in Module::ALL {
        let sim = Sim::new(model.name, model.buses()[0]).unwrap();
        let (check, size) = match presets::named(&model.name.to_uppercase()).unwrap().module {
            AnyModule::Sbn0064(it) => {
                (it.check(), Sbn0064::new(it, sbn0064_bus(&sim, Rw::Held)).size())
            }
            AnyModule::St7565(it) => {
                (it.check(), St7565::new(it, st7565_bus(&sim, Rw::Held)).size())
            }
            AnyModule::Ssd1306(it) => {
                (it.check(), Ssd1306::new(it, ssd1306_bus(&sim, Rw::Held)).size())
            }
            AnyModule::St7066(it) => {
                (it.check(), St7066::new(it, st7066_bus(&sim, Rw::Held)).size())
            }
            other => panic!("{other:?} is not tested"),
        };
        assert_eq!((check, (size.width as usize, size.height as usize)), (Ok(()), model.size()));
    }
}

#[test]
fn every_display_can_be_sent_to_a_task() {
    use monoui_drivers::bus::NoPin as N;
    fn can_be_sent<T: Send + 'static>() {}
    can_be_sent::<Sbn0064<sbn0064::Parallel<[N; 8], N, N, [N; 2], ()>>>();
    can_be_sent::<St7565<st7565::Spi<(), N, ()>>>();
    can_be_sent::<St7565<st7565::Parallel<[N; 8], N, N, N, ()>>>();
    can_be_sent::<Ssd1306<ssd1306::I2c<(), ()>>>();
    can_be_sent::<Ssd1306<ssd1306::Spi<(), N, ()>>>();
    can_be_sent::<St7066<st7066::Parallel<[N; 4], N, [N; 1], ()>, 20, 4>>();
    can_be_sent::<St7066<Pcf8574<(), ()>, 40, 4, 2>>();
}

#[track_caller]
fn assert_refused(sim: &Sim, result: Result<(), Error>, reason: ModuleError) {
    assert_eq!((result, sim.counts().operations), (Err(Error::Module(reason)), 0));
}

#[test]
fn an_impossible_sbn0064_module_is_refused_before_any_pin_moves() {
    use sbn0064::{Module, Selects};
    let (sim, good) = (Sim::new("cv12864b", Bus::EightBit).unwrap(), presets::CV12864B);
    let twins = Selects { chips: [1, 1, 3], ..good.selects };
    for (module, reason) in [
        (Module { width: 255, ..good }, ModuleError::Size),
        (Module { height: 0, ..good }, ModuleError::Size),
        (Module { width: 192, ..good }, ModuleError::Buffer),
        (Module { selects: twins, ..good }, ModuleError::Selects),
        (Module { selects: Selects { lines: 255, ..twins }, ..good }, ModuleError::Selects),
        (Module { selects: Selects::ONE_LINE, ..good }, ModuleError::Lines),
    ] {
        assert_refused(&sim, Sbn0064::new(module, sbn0064_bus(&sim, Rw::Held)).show(Blank), reason);
    }
}

#[test]
fn an_impossible_st7565_module_is_refused_before_any_pin_moves() {
    use st7565::Module;
    let (sim, good) = (Sim::new("cg12864b", Bus::Spi).unwrap(), presets::CG12864B);
    for (module, reason) in [
        (Module { column_offset: 5, ..good }, ModuleError::Size),
        (Module { column_offset: 5, ..good }.upside_down(), ModuleError::Size),
        (Module { height: 255, ..good }, ModuleError::Size),
        (Module { width: 132, ..good }, ModuleError::Buffer),
        (Module { contrast: 64, ..good }, ModuleError::Register),
        (Module { ratio: 8, ..good }, ModuleError::Register),
    ] {
        assert_refused(&sim, St7565::new(module, st7565_bus(&sim, Rw::Held)).show(Blank), reason);
    }
}

#[test]
fn an_impossible_oled_is_refused_before_any_pin_moves() {
    use ssd1306::Module;
    let (sim, good) = (Sim::new("ssd1306", Bus::I2c).unwrap(), presets::SSD1306);
    for (module, reason) in [
        (Module { column_offset: 2, ..good }, ModuleError::Size),
        (Module { column_offset: 5, ..presets::SH1106 }.upside_down(), ModuleError::Size),
        (Module { height: 8, ..good }, ModuleError::Size),
        (Module { height: 0, ..presets::SH1106 }, ModuleError::Size),
        (Module { height: 255, ..good }, ModuleError::Size),
        (Module { width: 130, ..presets::SH1106 }, ModuleError::Buffer),
        (Module { row_offset: 64, ..good }, ModuleError::Register),
        (Module { precharge: 0xF0, ..good }, ModuleError::Register),
        (Module { internal_reference: true, ..presets::SH1106 }, ModuleError::Register),
    ] {
        assert_refused(&sim, Ssd1306::new(module, ssd1306_bus(&sim, Rw::Held)).show(Blank), reason);
    }
}

#[test]
fn an_impossible_st7066_module_or_backpack_is_refused_before_any_pin_moves() {
    use st7066::Module;
    let (sim, good) = (Sim::new("char20x4", Bus::I2c).unwrap(), presets::CHAR20X4);
    let bus = |backpack| Pcf8574::new(sim.i2c(), 0x27, 100_000, backpack, sim.delay());
    for (module, reason) in [
        (Module { columns: 21, ..good }, ModuleError::Size),
        (Module { rows: 255, ..good }, ModuleError::Size),
        (Module { row_starts: [0, 0x40, 0x14, 0xFF], ..good }, ModuleError::Size),
        (Module { split: Some(8), ..good }, ModuleError::Size),
        (Module { controllers: 2, ..good }, ModuleError::Buffer),
        (Module { row_starts: [0, 0x40, 0x10, 0x50], ..good }, ModuleError::RowsOverlap),
    ] {
        let mut lcd = St7066::new(module, bus(Backpack::COMMON));
        let mut repair = monoui_drivers::Repair::every(0);
        (0..20).for_each(|_| _ = lcd.repair(&mut repair, 0));
        assert_refused(&sim, lcd.show(Blank), reason);
    }
    for backpack in [Backpack { e: 0, ..Backpack::COMMON }, Backpack { rs: 8, ..Backpack::COMMON }]
    {
        assert_refused(&sim, St7066::new(good, bus(backpack)).init(), ModuleError::ExpanderBit);
    }
    let without_e2 = St7066::new(presets::DEM40491, bus(Backpack::COMMON)).init();
    assert_refused(&sim, without_e2, ModuleError::Lines);
}

#[test]
fn an_error_names_the_part_that_failed() {
    let messages = |name, bus| {
        let failure = |operation| {
            let mut rig = Setup { rw: Rw::Held, ..Setup::new(name, bus) }.build();
            rig.sim.fail_at(operation, Failure::Lost);
            rig.try_show().unwrap_err()
        };
        (0..12).map(failure).collect::<Vec<_>>()
    };
    let errors = messages("g1906", Bus::EightBit);
    use Signal::{ChipSelect, Data, Enable, ReadWrite, RegisterSelect, Reset};
    for signal in [Enable, ReadWrite, RegisterSelect, ChipSelect, Reset] {
        assert!(errors.contains(&Error::Pin(signal)), "{signal}");
    }
    assert!(messages("char16x2", Bus::FourBit).contains(&Error::Pin(Data)));
    assert!(messages("cg12864b", Bus::Spi).iter().any(|error| matches!(error, Error::Spi(_))));

    let sim = Sim::new("char16x2", Bus::I2c).unwrap();
    let bus = Pcf8574::new(sim.i2c(), 0x3F, 100_000, Backpack::COMMON, sim.delay());
    let error: Box<dyn std::error::Error> =
        St7066::new(presets::CHAR16X2, bus).init().unwrap_err().into();
    assert!(error.to_string().starts_with("the I2C device failed: "), "{error}");
}
