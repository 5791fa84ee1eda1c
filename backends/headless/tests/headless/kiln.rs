//! A small application for the other tests.

use monoui::{Range, Ui, charset};
use monoui_headless::App;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Kiln {
    pub(crate) target: u16,
    pub(crate) fan: bool,
    pub(crate) name: heapless::String<8>,
    pub(crate) is_german: bool,
    pub(crate) is_open: bool,
    pub(crate) ticks: Vec<u32>,
    pub(crate) contrast: Option<u8>,
    pub(crate) is_inverted: bool,
}

fn screen(ui: &mut Ui, kiln: &mut Kiln) {
    ui.home_after(5_000);
    ui.dim_after(20_000);
    ui.menu("Kiln", |ui| {
        ui.number("Target", &mut kiln.target, Range::new(0, 1200).step(10).unit("°C"));
        ui.toggle(if kiln.is_german { "Gebläse" } else { "Fan" }, &mut kiln.fan);
        ui.menu("More", |ui| {
            ui.text("Name", &mut kiln.name, charset::ASCII);
        });
    });
}

pub(crate) fn app() -> App<Kiln> {
    App::new("kiln", Kiln { target: 600, ..Kiln::default() }, screen)
        .language("en", |kiln| kiln.is_german = false)
        .language("de", |kiln| kiln.is_german = true)
        .input("lid", 'o', |kiln| kiln.is_open ^= true)
        .starting_state("hot", |kiln| kiln.target = 1200)
        .contrast(|kiln, usual| kiln.contrast.unwrap_or(usual))
        .inverted(|kiln| kiln.is_inverted)
}
