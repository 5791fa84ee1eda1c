//! Controls outside a menu, several on a line, and their looks.

use monoui::inspect::{Note, Refusal};
use monoui::{Event, FocusStyle, Layout, Length, Panel, PinLock, Priority, Theme, Title, Ui};

use crate::rig::Rig;

/// The label of the focused control after each of these keys.
fn walk<S>(rig: &mut Rig<S>, keys: &str) -> String {
    Vec::from_iter(keys.split_whitespace().map(|key| rig.keys(key).focus())).join(" ")
}

fn around_a_menu(ui: &mut Ui, heat: &mut u8) {
    ui.number("Heat", heat, 0..=9);
    ui.menu("", |ui| {
        _ = ui.action("One");
        ui.line("", |ui| ["Two", "Three"].into_iter().for_each(|name| _ = ui.action(name)));
        ui.menu("Sub", |ui| _ = ui.action("Inner"));
    });
    ui.row(|ui| ["Left", "Right"].into_iter().for_each(|name| _ = ui.button().action(name)));
}

#[test]
fn the_focus_takes_the_controls_in_the_order_of_the_calls() {
    let mut rig = Rig::new(0, around_a_menu);
    assert_eq!(
        walk(&mut rig, "ccw cw cw cw cw cw cw cw"),
        "Heat One Two Three Sub Left Right Right"
    );
    assert_eq!(walk(&mut rig, "up up up up up up"), "Left Sub Three Two One Heat");
    let mut rig = Rig::new(0, around_a_menu).with_panel(Panel::new().with_wrapping());
    assert_eq!(walk(&mut rig, "up down"), "Right Heat");
}

#[test]
fn a_submenu_keeps_the_focus_from_the_controls_around_it() {
    let mut rig = Rig::new(0, around_a_menu);
    assert_eq!(walk(rig.keys("down*4"), "enter up down down back"), "Inner Inner Back Back Sub");
}

#[test]
fn a_menu_of_one_line_marks_its_focus_beside_other_controls() {
    let mut rig = Rig::new(0, around_a_menu);
    assert_eq!(rig.lines(14, 3), [">Heat        0", " One          ", " Left   Right "]);
    assert_eq!(rig.keys("cw").lines(14, 3), [" Heat        0", ">One          ", " Left   Right "]);
}

#[test]
fn an_editor_outside_a_menu_commits_cancels_and_times_out() {
    let mut rig = Rig::new(5_u8, |ui, heat| {
        ui.home_after(1000);
        ui.live().number("Heat", heat, 0..=9);
    });
    let values = ["enter cw enter", "enter cw hold", "enter cw", "wait:1000"];
    assert_eq!(values.map(|keys| rig.keys(keys).state), [6, 6, 7, 6]);
}

#[test]
fn every_page_of_dots_marks_the_same_control_however_the_layout_is_found() {
    fn grid(ui: &mut Ui) {
        for _ in 0..3 {
            ui.row(|ui| {
                ui.column(|ui| _ = ui.unlabelled().number("A", &mut 1_u8, 0..=9));
                ui.layout(Layout::ROW.framed(), |ui| _ = ui.button().action("B"));
            });
        }
    }
    let (mut planned, mut unplanned) = (Rig::of(grid), Panel::<0, 0>::with_limits());
    let mut pictures = std::collections::BTreeSet::new();
    for _ in 0..6 {
        use monoui::frame::DotSource;
        let mut view = unplanned.view(0, grid);
        view.survey_dots((64, 48).into(), &mut Default::default());
        let pages = [0, 1, 2, 3, 4, 5].map(|page| {
            let mut columns = vec![0; 64];
            view.draw_page(page, &mut columns);
            columns
        });
        assert_eq!(planned.pages(64, 48), pages);
        assert!(pictures.insert(pages));
        planned.keys("down");
        unplanned.handle(Event::Down, 0, grid);
    }
}

#[test]
fn the_controls_of_a_lists_line_are_edited_apart() {
    let mut rig = Rig::new(vec![[0_u8; 2]; 300], |ui, rows| {
        ui.menu("", |ui| {
            ui.list(rows.len(), |ui, index| {
                ui.line("Ch", |ui| {
                    rows[index].iter_mut().for_each(|it| _ = ui.unlabelled().number("", it, 0..=9));
                });
            });
        });
    });
    rig.keys("cw*5 enter cw*3 enter ccw enter cw");
    assert_eq!(rig.lines(10, 2), ["↕Ch    0 0", " Ch   =1 3"]);
    assert_eq!(rig.keys("enter").state[..4], [[0, 0], [0, 0], [1, 3], [0, 0]]);
}

#[test]
fn the_focus_returns_to_the_control_of_a_line_that_opened_a_screen() {
    let mut rig = Rig::of(|ui| {
        ui.menu("", |ui| {
            ui.list(2, |ui, _| {
                ui.line("", |ui| {
                    _ = ui.action("Run");
                    ui.screen("Info", |ui| ui.label("Inside"));
                });
            });
        });
    });
    assert_eq!(rig.keys("cw*3 enter").lines(6, 1), ["Inside"]);
    assert_eq!(walk(&mut rig, "enter ccw ccw"), "Info Run Info");
}

#[test]
fn the_focus_gets_past_any_number_of_disabled_controls_in_lines() {
    let mut rig = Rig::of(|ui| {
        ui.menu("", |ui| {
            _ = ui.action("First");
            ui.list(200, |ui, _| {
                ui.enabled(false).line("", |ui| (0..5).for_each(|_| _ = ui.action("")))
            });
            _ = ui.action("Last");
        });
    });
    assert_eq!(walk(&mut rig, "down up"), "Last First");
}

#[test]
fn an_editor_that_covers_its_menu_takes_the_glass_where_it_has_none() {
    let mut rig = Rig::new(1, |ui, mode| {
        ui.label("Oven");
        ui.row(|ui| {
            _ = ui.confirmed_action("Go", "Sure?");
            ui.unlabelled().choice_list("Mode", mode, &[(1, "Bake"), (2, "Grill")]);
        });
    });
    assert_eq!(rig.keys("enter").lines(12, 2), ["   Sure?    ", " [No]  Yes  "]);
    assert_eq!(rig.keys("back cw enter cw").lines(12, 2), [" ● Bake     ", ">○ Grill    "]);
    assert_eq!(rig.keys("enter").lines(12, 2), ["Oven        ", " Go   >Grill"]);
}

#[test]
fn a_pin_outside_a_menu_opens_its_menu_over_the_glass() {
    let mut rig = Rig::new(PinLock::new(1, 1), |ui, lock| {
        ui.label("Home");
        ui.pin("Key", lock).menu(|ui| _ = ui.action("Secret"));
    });
    assert_eq!(rig.keys("enter enter").panel.depth(), 0);
    assert_eq!(rig.keys("enter cw enter").lines(8, 2), [">Secret ", " Back  ←"]);
    assert_eq!(rig.keys("back").lines(8, 2), ["Home    ", ">Key   ⚿"]);
}

#[test]
fn a_control_in_a_dialog_is_refused_and_takes_no_key() {
    let mut rig = Rig::new(false, |ui, fan| ui.dialog(true, |ui| _ = ui.toggle("Fan", fan)));
    assert_eq!(rig.keys("wait:1 enter").lines(10, 1), ["(Fan)  Off"]);
    let refusal = |note: Note| (note == Note::Refusal(Refusal::NoMenu)).then_some(());
    assert!(!rig.notes(10, 1, refusal).is_empty());
}

#[test]
fn a_control_that_is_left_out_counts_as_essential_whatever_its_priority() {
    let screens: [fn(&mut Ui); 2] = [
        |ui| _ = ui.priority(Priority::Low).action("Go"),
        |ui| ui.priority(Priority::Low).row(|ui| _ = ui.action("Go")),
    ];
    for screen in screens {
        let mut rig = Rig::of(move |ui| {
            ui.label("Title");
            screen(ui);
        });
        let essential =
            |note: Note| matches!(note, Note::Shed { is_essential: true, .. }).then_some(());
        assert_eq!([1, 2].map(|rows| rig.notes(8, rows, essential).len()), [1, 0]);
    }
}

#[test]
fn each_look_tells_rest_focus_and_edit_apart_on_every_glass() {
    static THEMES: [Theme; 3] = [
        Theme::STANDARD,
        Theme::STANDARD.with_focus(FocusStyle::Pointer),
        Theme::STANDARD.with_focus(FocusStyle::Outline),
    ];
    let controls: [fn(&mut Ui); 5] = [
        |ui| _ = ui.number("N", &mut 5_u8, 0..=99),
        |ui| _ = ui.unlabelled().number("N", &mut 5_u8, 0..=99),
        |ui| _ = ui.unlabelled().tuner("N", &mut 55_u8, 0..=99),
        |ui| _ = ui.big().number("N", &mut 5_u8, 0..=99),
        |ui| _ = ui.big().tuner("N", &mut 55_u8, 0..=99),
    ];
    for (theme, control) in THEMES.iter().flat_map(|theme| controls.map(|it| (theme, it))) {
        let screen = move |ui: &mut Ui| {
            control(ui.size(Length::Percent(100)));
            _ = ui.action("");
        };
        let mut rig = Rig::of(screen).with_panel(Panel::new().with_theme(theme));
        let [rest, focus, edit] =
            ["cw", "ccw", "enter"].map(|key| (rig.keys(key).dots(48, 24), rig.cells(12, 2)));
        for (one, other) in [(&rest, &focus), (&focus, &edit), (&rest, &edit)] {
            assert!(one.0 != other.0 && one.1 != other.1, "{}{}", one.0, one.1);
        }
    }
}

#[test]
fn a_big_editor_without_room_shows_its_cursor_on_ordinary_digits() {
    let mut rig = Rig::new(1234_u16, |ui, value| _ = ui.big().tuner("N", value, 0..=9999));
    let cells = rig.keys("enter right").grid(8, 1).remove(0);
    assert_eq!(rig.lines(8, 1), ["[ 1234 ]"]);
    assert_eq!(cells[3].cursor(), monoui::frame::Cursor::Underline);
}

#[test]
fn the_same_keys_give_the_same_state_in_both_arrangements() {
    fn dashboard(ui: &mut Ui, values: &mut [u8; 2]) {
        let mut controls =
            |ui: &mut Ui| values.iter_mut().for_each(|it| _ = ui.number("N", it, 0..=9));
        ui.by_module(
            |ui, is_dots| if is_dots { ui.column(&mut controls) } else { ui.row(&mut controls) },
        );
    }
    let (mut dots, mut cells) = (Rig::new([0; 2], dashboard), Rig::new([0; 2], dashboard));
    for key in ["cw", "enter", "cw", "cw", "enter"] {
        dots.keys(key).dots(64, 24);
        cells.keys(key).cells(11, 1);
    }
    assert_eq!((dots.state, cells.state), ([0, 2], [0, 2]));
    assert_eq!(cells.lines(11, 1), [" N  0 >N  2"]);
}

#[test]
fn every_disabled_row_comes_into_view_when_the_focus_visits_them() {
    let mut rig = Rig::new(0, |ui, chosen| {
        ui.visit_disabled_rows();
        ui.menu("", |ui| {
            for name in ["a", "b", "C", "d", "e"] {
                *chosen += u8::from(ui.enabled(name == "C").action(name).chosen());
            }
            ui.enabled(false).menu("f", |_| {});
            ui.enabled(false).list(2, |ui, index| _ = ui.number(["g", "h"][index], chosen, 0..=9));
        });
    });
    let mut seen = vec![rig.lines(6, 2).concat()];
    seen.extend((0..7).map(|_| rig.keys("enter right down").lines(6, 2).concat()));
    assert!("abCdefgh".chars().all(|name| seen.concat().contains(name)), "{seen:?}");
    assert_eq!((rig.state, rig.panel.depth(), rig.keys("enter").panel.is_editing()), (1, 0, false));
}

#[test]
fn a_long_title_and_a_ticker_scroll_to_their_ends_and_short_ones_rest() {
    let mut rig = Rig::new("A long title", |ui, text| {
        ui.title(Title::Scrolling).menu(text, |ui| ui.ticker(text));
    });
    let lines =
        ["wait:0", "wait:1280", "wait:1024"].map(|keys| rig.keys(keys).lines(8, 3)[..2].concat());
    assert_eq!(lines, ["A long t>A long ", " long ti> long t", "ng title>g title"]);
    rig.state = "Short";
    assert_eq!((rig.lines(8, 3).remove(0), rig.panel.wake_in()), (" Short -".into(), None));
}
