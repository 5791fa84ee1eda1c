//! Focus, scrolling and the path through submenus.

use monoui::inspect::{Note, Refusal};
use monoui::{Event, FocusStyle, Icon, MAX_LIST, Panel, Range, Theme, Turn, Ui};

use crate::rig::Rig;

#[derive(Default)]
struct Settings {
    heat: u8,
    fan: bool,
    hour: u8,
    resets: u32,
}

fn settings() -> Rig<Settings> {
    Rig::new(Settings { heat: 180, ..Default::default() }, |ui, state| {
        ui.menu("Settings", |ui| {
            ui.number("Temperature", &mut state.heat, Range::new(50, 250).step(5).unit("°C"));
            ui.toggle("Fan", &mut state.fan);
            ui.icon(Icon::CLOCK).menu("Clock", |ui| {
                ui.number("Hour", &mut state.hour, 0..=23);
            });
            ui.heading("More");
            ui.gauge("Power", 40, 0..=100);
            _ = ui.enabled(state.fan).action("Boost");
            state.resets += u32::from(ui.action("Reset").chosen());
        });
    })
}

fn names(names: &[&'static str]) -> Rig<Vec<&'static str>> {
    Rig::new(names.to_vec(), |ui, names| {
        ui.menu("", |ui| {
            names.iter().for_each(|name| _ = ui.key(name.as_bytes()[0].into()).action(name))
        });
    })
}

fn numbered(count: usize) -> Rig<(usize, usize)> {
    Rig::new((count, 0), |ui, (count, calls)| {
        ui.menu("", |ui| {
            ui.list(*count, |ui, index| {
                *calls += 1;
                ui.menu(&index.to_string(), |ui| _ = ui.action(&format!("in {index}")));
            });
        });
    })
}

#[test]
fn a_menu_has_a_title_a_focus_and_a_scroll_indicator() {
    insta::assert_snapshot!(settings().keys("down").both((128, 64), (20, 4)));
}

#[test]
fn the_end_of_a_menu_shows_a_heading_a_gauge_and_a_disabled_row() {
    insta::assert_snapshot!(settings().keys("down*4").both((128, 64), (40, 4)));
}

#[test]
fn each_focus_style_marks_the_row_and_the_value_being_edited() {
    static POINTER: Theme = Theme::STANDARD.with_focus(FocusStyle::Pointer);
    static OUTLINE: Theme = Theme::STANDARD.with_focus(FocusStyle::Outline);
    let pictures = [&Theme::STANDARD, &POINTER, &OUTLINE].map(|theme| {
        let mut rig = settings().with_panel(Panel::new().with_theme(theme));
        rig.dots(128, 24) + &rig.keys("enter").dots(128, 24)
    });
    insta::assert_snapshot!(pictures.join("\n"));
}

#[test]
fn two_rows_share_the_marker_column_with_the_arrows() {
    let mut rig = settings();
    assert_eq!(rig.lines(16, 2), [">Temperat… 180°C", "↓Fan         Off"]);
    assert_eq!(rig.keys("down down").lines(16, 2), ["↕Fan         Off", ">◷ Clock       →"]);
    assert_eq!(rig.keys("up up enter").lines(16, 2)[0], " Temperat…>180°C");
}

#[test]
fn a_long_label_scrolls_only_while_it_is_focused() {
    let mut rig = settings();
    assert_eq!(rig.keys("wait:1280").lines(16, 2)[0], ">emperatu… 180°C");
    assert_eq!(rig.panel.wake_in(), Some(256));
    assert_eq!(rig.keys("wait:256").lines(16, 2)[0], ">mperature 180°C");
    assert_eq!(rig.keys("down wait:1280").lines(16, 2)[0], "↓Temperat… 180°C");
    assert_eq!(rig.panel.wake_in(), None);
}

#[test]
fn on_eight_cells_the_label_and_the_value_take_turns() {
    let mut rig = settings();
    assert_eq!(rig.lines(8, 1), ["Tempera…"]);
    assert_eq!(rig.keys("wait:3000").lines(8, 1), ["   180°C"]);
    assert_eq!(rig.keys("enter up").lines(8, 1), ["  >185°C"]);
    assert_eq!(rig.keys("enter down").lines(8, 1), ["Fan  Off"]);
}

#[test]
fn the_focus_passes_over_headings_and_disabled_rows() {
    let mut rig = settings();
    assert_eq!(rig.keys("down*3").focus(), "Power");
    assert_eq!(rig.keys("down").focus(), "Reset");
    rig.state.fan = true;
    assert_eq!(rig.keys("up").focus(), "Boost");
    rig.state.fan = false;
    assert_eq!(rig.focus(), "Reset");
}

#[test]
fn a_menu_stops_at_its_ends_unless_it_wraps() {
    assert_eq!(settings().keys("up").focus(), "Temperature");
    assert_eq!(settings().keys("cw*20").focus(), "Reset");
    let mut rig = settings().with_panel(Panel::new().with_wrapping());
    assert_eq!(rig.keys("up").focus(), "Reset");
    assert_eq!(rig.keys("down").focus(), "Temperature");
}

#[test]
fn an_action_fires_once_however_often_it_is_drawn() {
    let mut rig = settings();
    rig.keys("down*4 enter").both((128, 64), (20, 4));
    assert_eq!(rig.state.resets, 1);
}

#[test]
fn leaving_a_submenu_restores_the_focus_and_the_scroll() {
    for way_back in ["back", "hold", "left", "cw enter"] {
        let mut rig = settings();
        rig.keys("down*3").lines(20, 4);
        let before = rig.keys("up").lines(20, 4);
        assert_eq!(
            rig.keys("enter").lines(20, 4),
            [
                "------ Clock -------",
                ">Hour              0",
                " Back              ←",
                &" ".repeat(20)
            ]
        );
        assert_eq!(rig.keys(way_back).lines(20, 4), before, "{way_back}");
    }
}

#[test]
fn a_panel_with_a_back_key_can_do_without_back_rows() {
    let mut rig = settings().with_panel(Panel::new().without_back_rows());
    assert_eq!(rig.keys("down down right down").focus(), "Hour");
}

#[test]
fn the_focus_and_the_path_survive_new_labels_and_a_row_above() {
    let mut rig = Rig::new(false, |ui, is_german| {
        ui.menu("", |ui| {
            if *is_german {
                _ = ui.action("Neu");
            }
            _ = ui.action("First");
            ui.menu(if *is_german { "Uhr" } else { "Clock" }, |ui| _ = ui.action("Inner"));
        });
    });
    rig.keys("down enter").state = true;
    assert_eq!(rig.focus(), "Inner");
    assert_eq!(rig.keys("back").focus(), "Uhr");
}

#[test]
fn the_rows_of_a_loop_are_told_apart_by_their_turn() {
    let mut rig = Rig::new([false; 3], |ui, lamps| {
        ui.menu("", |ui| {
            for lamp in lamps {
                ui.value("Lamp", "");
                ui.toggle("On", lamp);
            }
        });
    });
    assert_eq!(rig.keys("down*3 enter").state, [false, true, false]);
}

#[test]
fn a_key_keeps_the_focus_on_its_row_when_the_rows_are_sorted() {
    let mut rig = names(&["pear", "fig", "apple"]);
    rig.keys("down down").state.sort_unstable();
    assert_eq!(rig.focus(), "apple");
    rig.state.remove(0);
    assert_eq!(rig.focus(), "fig");
}

#[test]
fn a_group_gives_a_key_to_several_rows() {
    let mut rig = Rig::new(vec![1, 2], |ui, zones| {
        ui.menu("", |ui| {
            for &zone in zones.iter() {
                ui.group(zone, |ui| _ = (ui.action("Open"), ui.action(&format!("Close {zone}"))));
            }
        });
    });
    rig.keys("down*3").state.reverse();
    assert_eq!(rig.focus(), "Close 2");
}

#[test]
fn an_empty_menu_takes_the_focus_when_a_row_comes() {
    let mut rig = names(&[]);
    assert_eq!(rig.keys("down enter up").focus(), "");
    rig.state.push("late");
    assert_eq!(rig.focus(), "late");
}

#[test]
fn a_submenu_whose_row_goes_away_is_closed() {
    let mut rig = numbered(5);
    assert_eq!(rig.keys("down*4 enter").focus(), "in 4");
    rig.state.0 = 3;
    assert_eq!((rig.focus(), rig.panel.depth()), ("2".into(), 0));
}

#[test]
fn a_long_list_costs_no_more_calls_than_a_short_one() {
    let calls = |count| {
        let mut rig = numbered(count);
        rig.keys("down*7").both((128, 64), (20, 4));
        rig.state.1
    };
    assert_eq!(calls(10_000), calls(10));
}

#[test]
fn a_list_keeps_its_focus_when_a_row_appears_above_and_beside_its_twin() {
    fn digits(ui: &mut Ui, prefix: &str) {
        ui.list(3, |ui, index| _ = ui.action(&format!("{prefix}{index}")));
    }
    let mut rig = Rig::new(false, |ui, has_more| {
        ui.menu("", |ui| {
            if *has_more {
                _ = ui.action("More");
            }
            digits(ui, "a");
            digits(ui, "b");
        });
    });
    rig.keys("down*4").state = true;
    assert_eq!(rig.focus(), "b1");
}

#[test]
fn a_list_past_the_limit_ends_in_a_refusal() {
    let fast = Event::Turn(Turn::CLOCKWISE.with_speed(Turn::MAX_SPEED));
    let end = |count| {
        let mut rig = numbered(count);
        (0..40).for_each(|_| _ = rig.send(fast));
        rig.lines(16, 2)
    };
    assert_eq!(end(MAX_LIST), ["↑65533         →", ">65534         →"]);
    assert_eq!(end(usize::MAX), ["↑65534         →", ">…      Too long"]);
}

#[test]
fn nesting_past_the_limit_is_refused_and_harmless() {
    fn nested(ui: &mut Ui) {
        ui.menu("Deep", nested);
    }
    let mut rig = Rig::of(nested);
    assert_eq!(rig.keys("enter*20").panel.depth(), 8);
    assert_eq!(rig.lines(16, 2), [">Deep   Too deep", " Back          ←"]);
    assert_eq!(rig.keys("down enter").panel.depth(), 7);
}

#[test]
fn any_part_or_layout_in_a_menu_is_a_row() {
    let mut rig = Rig::of(|ui| {
        ui.menu("", |ui| {
            ui.label("Plain");
            ui.row(|ui| {
                ui.label("a");
                ui.space();
                ui.add(12_u8);
            });
        });
    });
    assert_eq!(rig.keys("down").lines(10, 2), [" Plain    ", ">a      12"]);
}

#[test]
fn a_control_in_a_read_only_row_and_a_second_menu_are_refused() {
    let mut rig = Rig::new(false, |ui, fan| {
        ui.menu("", |ui| ui.row(|ui| _ = ui.toggle("Fan", fan)));
        ui.menu("", |ui| _ = ui.action("Two"));
    });
    assert_eq!(rig.keys("enter").lines(11, 2), [">(Fan)  Off", "           "]);
    let mut refusals =
        rig.notes(10, 3, |note| if let Note::Refusal(why) = note { Some(why) } else { None });
    refusals.dedup();
    assert_eq!(refusals, [Refusal::NoMenu, Refusal::SecondMenu]);
}

#[test]
fn a_submenu_and_an_action_can_show_a_value() {
    let mut rig = Rig::new(3_usize, |ui, files| {
        ui.menu("", |ui| {
            ui.menu_with("Files", *files, |ui| ui.label("Inside"));
            if ui.action_with("Add", monoui::formatted!("{} free", 9 - *files)).chosen() {
                *files += 1;
            }
        });
    });
    insta::assert_snapshot!(rig.keys("down enter").both((96, 24), (16, 2)));
    assert_eq!(rig.keys("up enter").lines(16, 4)[0].trim_matches([' ', '-']), "Files");
}
