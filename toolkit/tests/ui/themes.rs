//! The themes for big and for narrow panels.

use insta::assert_snapshot;
use monoui::inspect::{Glass, Note};
use monoui::{Column, FocusStyle, Icon, Panel, Range, Theme, Ui};

use crate::rig::Rig;

static NARROW: Theme = Theme::STANDARD.with_two_lines_below(96);

fn settings(ui: &mut Ui, (target, level, mode): &mut (u8, u8, u8)) {
    ui.menu("Oven", |ui| {
        ui.number("Target", target, Range::new(50, 250).unit("°C"));
        ui.icon(Icon::BELL).slider("Beep", level, 0..=4);
        ui.choice_list("Heating mode", mode, &[(0, "Top"), (1, "Grill")]);
        ui.enabled(false).toggle("Fan", &mut true);
        ui.value("Thermocouple", 21);
        ui.table("Log", &[Column::new("Day", 3)], 9, |row, day| _ = row.add(day));
    });
}

fn rig(theme: &'static Theme) -> Rig<(u8, u8, u8)> {
    Rig::new((180, 2, 0), settings).with_panel(Panel::new().with_theme(theme))
}

#[test]
fn the_large_theme_has_large_text_and_icons() {
    assert_snapshot!(rig(&Theme::LARGE).keys("down").dots(180, 84));
}

#[test]
fn on_a_narrow_glass_a_value_stands_under_its_label() {
    let mut rig = rig(&NARROW);
    assert_snapshot!(rig.dots(64, 114) + &rig.keys("enter").dots(64, 20));
}

#[test]
fn each_focus_style_marks_a_row_of_two_lines() {
    static THEMES: [Theme; 2] =
        [NARROW.with_focus(FocusStyle::Pointer), NARROW.with_focus(FocusStyle::Outline)];
    let film = |theme| rig(theme).dots(64, 44) + &rig(theme).keys("enter").dots(64, 44);
    assert_snapshot!(THEMES.iter().map(film).collect::<String>());
}

#[test]
fn rows_keep_one_line_where_two_are_no_gain() {
    let cases = [("", 96, 64), ("", 64, 19), ("down*2 enter", 64, 64), ("down*4 enter", 64, 64)];
    for (keys, width, height) in cases {
        let glass = |theme| rig(theme).keys(keys).both((width, height), (8, 2));
        assert_eq!(glass(&NARROW), glass(&Theme::STANDARD), "{keys} on {width}x{height}");
    }
}

#[test]
fn only_a_label_that_is_too_long_for_its_own_line_moves() {
    for (keys, moves) in [("", false), ("down*2", false), ("down*3", true)] {
        let mut rig = rig(&NARROW);
        rig.keys(keys).pages(64, 128);
        assert_eq!(rig.panel.wake_in().is_some(), moves, "{keys}");
    }
}

#[test]
fn a_row_of_two_lines_cuts_no_text() {
    let mut cut = Vec::new();
    rig(&NARROW).view().inspect(Glass::Dots((64, 128).into()), |note| {
        if let Note::Cut(text) = note {
            cut.push(text.to_owned());
        }
    });
    assert_eq!(cut, [""; 0]);
}
