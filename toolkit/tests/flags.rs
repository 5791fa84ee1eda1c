//! What one panel uses never changes what another shows.
//!
//! The link-time flags are global and stay set, so this is the only test in its process.

use embedded_graphics::geometry::Size;
use monoui::frame::CellSource;
use monoui::input::EventQueue;
use monoui::{Event, Panel, Ui};

fn fruit(ui: &mut Ui) {
    ui.menu("", |ui| {
        for name in ["Apple", "Cherry", "Plum", "Quince"] {
            _ = ui.action(name);
        }
    });
}

/// Each uses something that those before it do not.
const SCREENS: [fn(&mut Ui); 9] = [
    fruit,
    |ui| {
        ui.value("Crates", 4);
        fruit(ui);
    },
    |ui| {
        fruit(ui);
        ui.reader("Wash first");
    },
    |ui| ui.menu("", |ui| ui.list(9, |ui, _| _ = ui.number("Crates", &mut 4_u8, 0..=9))),
    |ui| ui.pages(2, |ui, _| fruit(ui)),
    |ui| {
        ui.dim_after(10);
        ui.screen_on(Event::Enter, fruit);
    },
    |ui| {
        if ui.pressed(Event::Enter) {
            ui.toast("Picked");
        }
        fruit(ui);
    },
    |ui| _ = ui.message(&mut true, "Frost", "Cover the trees"),
    |ui| ui.row(|ui| ui.label("Orchard")),
];

/// The glass before each of a few keys.
fn film(screen: fn(&mut Ui)) -> [String; 6] {
    let mut panel = Panel::new();
    [Event::Down, Event::Enter, Event::Up, Event::Right, Event::Back, Event::Home].map(|event| {
        let (mut view, mut glass) = (panel.view(0, screen), vec![vec![' '; 20]; 4]);
        view.survey_cells(Size::new(20, 4), &mut Default::default());
        for (index, row) in (0..).zip(&mut glass) {
            view.draw_row(index, &mut |column, cell| row[usize::from(column)] = cell.character());
        }
        panel.handle(event, 0, screen);
        String::from_iter(glass.join(&'│'))
    })
}

#[test]
fn a_screen_is_the_same_after_other_panels_have_used_more_of_the_toolkit() {
    let before = SCREENS.map(film);
    assert!(before[0][0].starts_with(">Apple"), "{}", before[0][0]);
    Panel::new().poll(&mut &EventQueue::<1>::new(), 0, fruit);
    assert_eq!(SCREENS.map(film), before);
}
