use monoui_sim::{
    Backpack, Bus, Config, Layout, Module, Sbn0064Layout, Selects, Sim, St7066Layout, St7565Layout,
};

#[test]
fn every_preset_builds_on_each_of_its_buses_under_any_letter_case() {
    for module in Module::ALL {
        for bus in module.buses() {
            let sim = Sim::new(&module.name.to_uppercase(), bus.name().parse().unwrap()).unwrap();
            assert_eq!((sim.config().module, sim.glass().size()), (*module, module.size()));
        }
    }
    let sizes = ["cv12864b", "g1906", "dogm132", "dem40491"]
        .map(|name| Module::named(name).unwrap().size());
    assert_eq!(sizes, [(128, 64), (192, 64), (132, 32), (40, 4)]);
}

#[test]
fn a_wrong_name_or_bus_is_named() {
    let error = |name, bus| Sim::new(name, bus).unwrap_err().to_string();
    assert_eq!(error("lcd", Bus::Spi), "unknown module `lcd`");
    assert_eq!(error("char16x2", Bus::Spi), "char16x2 has no spi bus: use 8bit, 4bit, i2c");
    let error = "usb".parse::<Bus>().unwrap_err().to_string();
    assert_eq!(error, "unknown bus `usb`: use spi, 8080, 6800, 8bit, 4bit, i2c");
}

#[test]
fn an_impossible_description_is_refused_with_its_reason() {
    let custom = |layout| Config::new(Module { name: "custom", layout });
    let selects = |rows| {
        custom(Layout::Sbn0064(Sbn0064Layout { selects: Selects(rows), ..Sbn0064Layout::STANDARD }))
    };
    let cells = |columns, rows, split| {
        custom(Layout::St7066(St7066Layout { columns, rows, split, ..St7066Layout::STANDARD }))
    };
    let Layout::St7565(glass) = Module::DOGM132.layout else { panic!("not an ST7565") };
    let i2c = |module, backpack| Config { bus: Bus::I2c, backpack, ..Config::new(module) };
    let cases = [
        (selects(&[]), "one to four"),
        (selects(&["LH", "X-"]), "each chip needs"),
        (selects(&["LH", "H"]), "each chip needs"),
        (cells(41, 2, false), "up to 40"),
        (cells(20, 3, false), "two or four"),
        (cells(16, 2, true), "split"),
        (custom(Layout::St7565(St7565Layout { first_segment: 1, ..glass })), "132x64"),
        (custom(Layout::St7565(St7565Layout { height: 0, ..glass })), "132x64"),
        (i2c(Module::CHAR16X2, Backpack { e: 0, ..Backpack::COMMON }), "one expander bit"),
        (i2c(Module::CHAR16X2, Backpack { e: 8, ..Backpack::COMMON }), "bits 0 to 7"),
        (i2c(Module::DEM40491, Backpack::COMMON), "E2"),
        (Config { oscillator_hz: 0, ..Config::new(Module::CHAR16X2) }, "0 Hz"),
        (Config { upside_down: true, ..Config::new(Module::CHAR16X2) }, "upside down"),
    ];
    for (config, reason) in cases {
        let error = config.build().unwrap_err().to_string();
        assert!(error.contains(reason), "`{error}` lacks `{reason}`");
    }
}
