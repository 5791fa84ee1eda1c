//! The user is never left without a focus or a key that leads out.

use embedded_graphics::geometry::Size;
use monoui::Event;
use monoui::frame::CellSource;

use crate::rig::Rig;

#[test]
fn enter_leaves_a_screen_whose_rows_are_all_disabled() {
    let mut rig = Rig::new(3_u8, |ui, speed| {
        ui.screen_on(Event::Enter, |ui| {
            ui.enabled(false).group(7, |ui| ui.menu("", |ui| _ = ui.number("Fan", speed, 1..=5)));
        });
    });
    assert_eq!(rig.keys("enter").panel.depth(), 1);
    assert_eq!(rig.keys("enter").panel.depth(), 0);
}

#[test]
fn a_screen_that_a_key_opened_closes_when_it_is_disabled() {
    let mut rig = Rig::new((true, 3_u8), |ui, (is_stopped, speed)| {
        ui.enabled(*is_stopped).screen_on(Event::Enter, |ui| {
            ui.menu("", |ui| _ = ui.number("Fan", speed, 1..=5));
        });
    });
    assert_eq!(rig.keys("enter").panel.depth(), 1);
    rig.state.0 = false;
    rig.keys("enter up enter");
    assert_eq!((rig.state.1, rig.panel.depth()), (3, 0));
}

#[test]
fn the_first_frame_has_a_focus_when_a_disabled_item_takes_the_edited_place() {
    let zones = vec![(1, "Hall", true), (2, "Loft", false), (3, "Yard", true)];
    let mut rig = Rig::new(zones, |ui, zones| {
        ui.menu("", |ui| {
            ui.list(zones.len(), |ui, index| {
                let (id, name, is_fitted) = zones[index];
                ui.key(id).enabled(is_fitted).number(name, &mut 2_u8, 0..=9);
            });
        });
    });
    assert!(rig.keys("enter").panel.is_editing());
    rig.state.remove(0);
    assert_eq!(rig.lines(10, 2)[1], ">Yard    2");
}

#[test]
fn a_key_scrolls_a_reader_whether_or_not_that_has_been_drawn() {
    for is_drawn in [false, true] {
        let mut rig = Rig::of(|ui| {
            ui.screen_on(Event::Enter, |ui| {
                ui.pages(2, |ui, page| ui.reader(["a\nb\nc\nd\ne\nf", "Last page"][page]));
            });
        });
        rig.keys("enter");
        if is_drawn {
            rig.view().survey_cells(Size::new(12, 2), &mut Default::default());
        }
        assert!(rig.keys("down").lines(12, 2)[0].starts_with('b'), "drawn: {is_drawn}");
    }
}
