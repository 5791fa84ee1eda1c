//! The images that are measured.

use monoui::Theme;
use monoui_demo::reference::{self, Settings};
use monoui_sim::Bus;

use crate::picture::{Check, Mirror};
use crate::script::Script;

pub(crate) struct Case {
    /// On the command line, and the name of its binary.
    pub(crate) name: &'static str,
    pub(crate) title: &'static str,
    pub(crate) workspace: &'static str,
    /// The compiler's `opt-level` that suits it best.
    pub(crate) level: &'static str,
    pub(crate) module: &'static str,
    pub(crate) bus: Bus,
    pub(crate) script: fn() -> Script,
    pub(crate) check: fn() -> Check,
}

fn reference_mirror() -> Check {
    Mirror::check(&Theme::ASCII, Settings::DEFAULT, reference::screen, |settings| {
        settings.temperature = 185;
    })
}

pub(crate) const REFERENCE: Case = Case {
    name: "reference",
    title: "monoui",
    workspace: "examples/bench/images",
    level: "s",
    module: "cg12864b",
    bus: Bus::Spi,
    script: || Script::for_menu(5),
    check: reference_mirror,
};

pub(crate) const LOW_RAM: Case =
    Case { name: "low-ram", title: "monoui, low-RAM mode", ..REFERENCE };

pub(crate) const MONOUI: &[Case] = &[
    REFERENCE,
    LOW_RAM,
    Case {
        name: "char20x4",
        title: "Reference menu, `char20x4`, 4-bit",
        module: "char20x4",
        bus: Bus::FourBit,
        script: || Script::for_menu(3),
        ..REFERENCE
    },
    Case {
        name: "dem40491",
        title: "Reference menu, `dem40491`, 8-bit",
        module: "dem40491",
        bus: Bus::EightBit,
        script: || Script::for_menu(3),
        ..REFERENCE
    },
    Case {
        name: "g1906",
        title: "Reference menu, `g1906`",
        module: "g1906",
        bus: Bus::EightBit,
        ..REFERENCE
    },
];
