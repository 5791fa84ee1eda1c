//! The images that are measured.

use monoui::{Panel, Theme};
use monoui_demo::oven::{self, Oven};
use monoui_demo::reference::{self, Settings};
use monoui_sim::Bus;

use crate::picture::{Check, Twin};
use crate::reading;
use crate::screens::heat_pump::{self, Pump};
use crate::screens::list::{self, Samples};
use crate::screens::readme;
use crate::script::Script;

pub(crate) struct Case {
    /// On the command line and in the record.
    pub(crate) name: &'static str,
    pub(crate) title: &'static str,
    pub(crate) workspace: &'static str,
    pub(crate) binary: &'static str,
    /// The compiler's `opt-level`, which names a profile of the workspace.
    pub(crate) level: &'static str,
    pub(crate) module: &'static str,
    pub(crate) bus: Bus,
    pub(crate) script: fn() -> Script,
    pub(crate) check: fn() -> Check,
}

const ASCII_PANEL: Panel = Panel::new().with_theme(&Theme::ASCII);

pub(crate) const REFERENCE: Case = Case {
    name: "reference",
    title: "monoui",
    workspace: "examples/bench/images",
    binary: "reference",
    level: "s",
    module: "cg12864b",
    bus: Bus::Spi,
    script: || Script::for_menu(5),
    check: || reference_twin().same_picture(),
};

pub(crate) const LOW_RAM: Case = case("low-ram", "monoui, low-RAM mode");

/// The heat pump, with every default.
pub(crate) const HEAT_PUMPS: [Case; 4] = [
    heat_pump("heat-pump", "monoui, `cg12864b`, SPI"),
    Case {
        module: "cv12864b",
        bus: Bus::EightBit,
        ..heat_pump("heat-pump-cv12864b", "monoui, `cv12864b`, 8-bit")
    },
    Case {
        module: "ssd1306",
        bus: Bus::I2c,
        ..heat_pump("heat-pump-ssd1306", "monoui, `ssd1306`, I2C")
    },
    Case {
        module: "char20x4",
        bus: Bus::FourBit,
        ..heat_pump("heat-pump-char20x4", "monoui, `char20x4`, 4-bit")
    },
];

const SAMPLE: Case =
    Case { script: Script::for_sample, check: check_sample, ..case("readme", "monoui") };

/// The README's sample, with every default.
pub(crate) const SAMPLES: [Case; 2] =
    [SAMPLE, Case { name: "readme-no-lto", level: "s-no-lto", ..SAMPLE }];

/// monoui on other modules, and with other screens.
pub(crate) const WORKLOADS: &[Case] = &[
    heat_pump("heat-pump-polled", "Heat pump, with `Panel::poll`"),
    heat_pump("heat-pump-mirror", "The same, with a watched mirror"),
    heat_pump("heat-pump-settings", "Heat pump, with seven settings in flash"),
    Case { script: Script::for_oven, check: check_oven, ..case("oven", "The whole oven") },
    Case { module: "g1906", bus: Bus::EightBit, ..case("g1906", "Reference menu, `g1906`") },
    on_four_rows("char20x4", "Reference menu, `char20x4`, 4-bit", Bus::FourBit),
    on_four_rows("dem40491", "Reference menu, `dem40491`, 8-bit", Bus::EightBit),
    Case { check: || check_list(10), ..case("list-10", "List of 10 rows") },
    Case { check: || check_list(100), ..case("list-100", "List of 100 rows") },
    Case { check: || check_list(10_000), ..case("list-10000", "List of 10,000 rows") },
];

const EMBEDDED_MENU: Case = peer("embedded-menu", "embedded-menu 0.7 + st7565 0.6");
const MOUSEFOOD: Case = peer("mousefood", "mousefood 0.5 + st7565 0.6");

/// Each peer is built at three levels, since no one level is its best in flash, RAM and
/// instructions alike.
pub(crate) const MENU_PEERS: &[Case] = &[
    Case { name: "embedded-menu-z", level: "z", ..EMBEDDED_MENU },
    EMBEDDED_MENU,
    Case { name: "embedded-menu-3", level: "3", ..EMBEDDED_MENU },
    Case { name: "mousefood-z", level: "z", ..MOUSEFOOD },
    MOUSEFOOD,
    Case { name: "mousefood-3", level: "3", ..MOUSEFOOD },
];

const MOUSEFOOD_PUMP: Case = Case {
    script: Script::for_heat_pump,
    check: || reading::same_words(heat_pump_twin()),
    ..peer("heat-pump-mousefood", MOUSEFOOD.title)
};

pub(crate) const HEAT_PUMP_PEERS: &[Case] = &[
    Case { name: "heat-pump-mousefood-z", level: "z", ..MOUSEFOOD_PUMP },
    MOUSEFOOD_PUMP,
    Case { name: "heat-pump-mousefood-3", level: "3", ..MOUSEFOOD_PUMP },
];

pub(crate) fn of_monoui() -> impl Iterator<Item = &'static Case> {
    HEAT_PUMPS.iter().chain(&SAMPLES).chain([&REFERENCE, &LOW_RAM]).chain(WORKLOADS)
}

pub(crate) fn all() -> impl Iterator<Item = &'static Case> {
    of_monoui().chain(HEAT_PUMP_PEERS).chain(MENU_PEERS)
}

pub(crate) const fn case(name: &'static str, title: &'static str) -> Case {
    Case { name, title, binary: name, ..REFERENCE }
}

const fn on_four_rows(module: &'static str, title: &'static str, bus: Bus) -> Case {
    Case { module, bus, script: || Script::for_menu(3), ..case(module, title) }
}

const fn heat_pump(name: &'static str, title: &'static str) -> Case {
    let check = || heat_pump_twin().same_picture();
    Case { script: Script::for_heat_pump, check, ..case(name, title) }
}

const fn peer(name: &'static str, title: &'static str) -> Case {
    let check = || reading::same_words(reference_twin());
    Case { workspace: "examples/bench/peers", check, ..case(name, title) }
}

pub(crate) fn reference_twin() -> Twin<Settings> {
    let change = |settings: &mut Settings| settings.temperature = 185;
    Twin { panel: ASCII_PANEL, state: Settings::DEFAULT, screen: reference::screen, change }
}

pub(crate) fn heat_pump_twin() -> Twin<Pump> {
    let (state, screen) = (Pump::DEFAULT, heat_pump::screen);
    Twin { panel: Panel::new(), state, screen, change: Pump::change }
}

fn check_sample() -> Check {
    let (state, screen) = (readme::state(), readme::screen);
    Twin { panel: Panel::new(), state, screen, change: readme::change }.same_picture()
}

fn check_oven() -> Check {
    let change = |oven: &mut Oven| oven.preferences.target = 185;
    Twin { panel: oven::PANEL, state: Oven::default(), screen: oven::screen, change }.same_picture()
}

fn check_list(count: u16) -> Check {
    let state = Samples::new(count);
    Twin { panel: ASCII_PANEL, state, screen: list::screen, change: Samples::change }.same_picture()
}

#[cfg(test)]
mod tests {
    use monoui_headless::{App, Harness};

    use super::*;
    use crate::protocol::Cue;

    fn assert_scrolls_last<S: Clone + 'static>(app: &App<S>, case: &Case, top_row: &str) {
        let script = (case.script)();
        let mut harness = Harness::new(app, case.module);
        let (scroll, before) = script.measured().split_last().unwrap();
        for cue in before.iter().filter(|cue| matches!(cue, Cue::Down | Cue::Enter)) {
            harness.keys(&format!("{cue:?}").to_lowercase()).assert_shows(top_row);
        }
        assert_eq!(*scroll, Cue::Down);
        assert!(!harness.keys("down").shows(top_row), "{}", case.name);
    }

    #[test]
    fn the_scroll_step_is_the_first_move_that_scrolls() {
        let reference = App::new("reference", Settings::DEFAULT, reference::screen);
        let oven = App::new("oven", Oven::default(), oven::screen).panel(oven::PANEL);
        let pump = App::new("heat pump", Pump::DEFAULT, heat_pump::screen);
        for case in all() {
            match case.name {
                "readme" | "readme-no-lto" => {}
                "oven" => assert_scrolls_last(&oven, case, "Stop"),
                // It takes the same keys as the others, so two rows have already left.
                "heat-pump-char20x4" => assert_scrolls_last(&pump, case, "Boost"),
                name if name.starts_with("heat-pump") => assert_scrolls_last(&pump, case, "Flow"),
                _ => assert_scrolls_last(&reference, case, "Temperature"),
            }
        }
    }

    #[test]
    fn the_measured_sample_is_the_readmes() {
        let sample = include_str!("../images/monoui/src/readme/sample.rs");
        let readme = include_str!("../../../README.md");
        assert!(
            readme.replace('\r', "").contains(&format!("```rust\n{sample}```").replace('\r', ""))
        );
    }

    #[test]
    fn the_heat_pumps_script_reaches_the_clock_the_question_and_the_alarm() {
        let app = App::new("heat pump", Pump::DEFAULT, heat_pump::screen);
        let mut harness = Harness::new(&app, "char20x4");
        let mut sights = ["1.3", "Offset", "07:31", "Reset all?", "Cool", "Low pressure"].to_vec();
        for cue in Script::for_heat_pump().cues {
            match cue {
                Cue::Nothing => {}
                Cue::Change => _ = harness.change(Pump::change),
                key => _ = harness.keys(&format!("{key:?}").to_lowercase()),
            }
            sights.retain(|sight| !harness.shows(sight));
        }
        assert_eq!(sights, [""; 0]);
    }
}
