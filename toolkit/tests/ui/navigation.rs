//! Screens, pages, navigation from code, and the idle timeouts.

use monoui::{Event, PinLock};

use crate::rig::Rig;

struct State {
    target: u8,
    level: u8,
    route: Option<&'static [u32]>,
    lock: PinLock,
}

fn appliance() -> Rig<State> {
    Rig::new(State { target: 20, level: 5, route: None, lock: PinLock::new(1, 1) }, |ui, state| {
        ui.home_after(10_000);
        ui.dim_after(20_000);
        if let Some(route) = state.route.take() {
            ui.open(route);
        }
        ui.label("Home");
        ui.adjust(&mut state.target, 5..=30);
        ui.screen_for(9, |ui| ui.label("Hidden"));
        ui.key(1).screen_on(Event::Enter, |ui| {
            ui.menu("", |ui| {
                ui.live().number("Level", &mut state.level, 0..=9);
                ui.key(2).screen("About", |ui| ui.label("Version"));
                ui.key(3).menu("More", |ui| {
                    if ui.action("Leave").chosen() {
                        ui.back();
                    }
                    if ui.key(4).action("Finish").chosen() {
                        ui.home();
                    }
                });
                ui.key(5).pin("Service", &mut state.lock).menu(|_| {});
            });
        });
    })
}

impl<S> Rig<S> {
    fn top(&mut self) -> String {
        self.lines(16, 1).concat().trim().to_owned()
    }
}

#[test]
fn a_screen_takes_the_glass_and_the_keys_of_the_one_below() {
    let mut rig = appliance();
    assert_eq!(rig.keys("cw cw").state.target, 22);
    assert_eq!(rig.keys("enter cw enter").lines(8, 2), ["Version ", "        "]);
    assert_eq!(rig.keys("cw").state.target, 22);
    assert_eq!(rig.keys("enter").focus(), "About");
    assert_eq!(rig.keys("cw*9 enter").top(), "Home");
}

#[test]
fn code_goes_back_and_home() {
    assert_eq!(appliance().keys("enter down down enter enter").focus(), "More");
    assert_eq!(appliance().keys("enter down down enter down enter").top(), "Home");
}

#[test]
fn code_opens_a_path_of_keys_and_the_way_back_is_the_usual_one() {
    let opened = |route| {
        let mut rig = appliance();
        rig.keys("enter enter up").state.route = Some(route);
        let _ = rig.view();
        assert_eq!(rig.state.level, 5, "the edit was cancelled");
        rig
    };
    assert_eq!(opened(&[9]).top(), "Hidden");
    assert_eq!(opened(&[1, 2]).top(), "Version");
    assert_eq!(opened(&[1, 3, 4]).focus(), "Finish");
    assert_eq!(opened(&[1, 3, 4]).keys("back").focus(), "More");
    assert_eq!(opened(&[1, 5]).focus(), "Service");
    assert_eq!(opened(&[1, 4]).keys("down down enter").focus(), "Leave");
}

#[test]
fn an_idle_panel_cancels_its_edit_goes_home_and_dims() {
    for start in [0, 3_000_000, u32::MAX - 15_000] {
        let mut rig = appliance();
        rig.now = start;
        assert_eq!(rig.keys("enter enter up wait:9999").top(), "Level         >6");
        assert_eq!(rig.panel.wake_in(), Some(1));
        assert_eq!((rig.keys("wait:1").top(), rig.state.level), ("Home".into(), 5));
        assert_eq!((rig.panel.is_dimmed(), rig.panel.wake_in()), (false, Some(10_000)));
        rig.keys("wait:10000");
        assert_eq!((rig.panel.is_dimmed(), rig.panel.wake_in()), (true, None));
    }
}

#[test]
fn the_key_that_wakes_does_nothing_else() {
    let mut rig = appliance();
    rig.keys("wait:20000 wait:4294950000 cw");
    assert_eq!((rig.panel.is_dimmed(), rig.state.target), (false, 20));
    assert_eq!(rig.keys("cw").state.target, 21);
}

#[test]
fn an_alarm_wakes_the_panel_and_holds_off_the_timeouts() {
    let mut rig = Rig::new(false, |ui, is_raised| {
        ui.dim_after(1000);
        ui.alarm(is_raised, 0, "", "Hot");
    });
    rig.keys("wait:1000").state = true;
    assert!(!rig.keys("wait:5000").panel.is_dimmed());
    assert!(!rig.keys("enter").state);
}

fn tabbed() -> Rig<()> {
    Rig::of(|ui| {
        ui.tabs(&["Now", "Set", "Help"], |ui, tab| match tab {
            0 => ui.label("21°C"),
            1 => ui.menu("", |ui| _ = (ui.action("One"), ui.action("Two"))),
            _ => ui.reader("Turn the knob to read on."),
        });
    })
}

#[test]
fn tabs_show_all_titles_or_else_the_current_one() {
    let mut rig = tabbed();
    insta::assert_snapshot!(
        rig.keys("right").both((96, 36), (16, 2)) + &rig.both((48, 24), (8, 2))
    );
}

#[test]
fn a_knob_alone_goes_through_every_page_row_and_line() {
    let mut rig = tabbed();
    let seen = [(); 6].map(|()| {
        let line = rig.top();
        rig.keys("cw");
        line
    });
    assert_eq!(seen, ["21°C", "One", "Two", "Turn the knob  ↓", "to read on.    ↑", "21°C"]);
    assert_eq!(rig.keys("left left").top(), "Turn the knob  ↓");
}

#[test]
fn a_beat_asks_to_be_woken_for_its_next_step() {
    let mut rig = Rig::of(|ui| {
        let beat = ui.beat(500);
        ui.add(beat);
    });
    assert_eq!(rig.keys("wait:1200").top(), "2");
    assert_eq!(rig.panel.wake_in(), Some(300));
}

#[test]
fn a_screen_that_never_settles_does_not_hang() {
    let mut rig = Rig::new(0, |ui, calls| {
        *calls += 1;
        ui.menu("", |ui| _ = ui.key(*calls).action("Restless"));
    });
    assert_eq!(rig.keys("down enter").top(), "Restless");
}

#[test]
fn one_call_site_serves_a_screen_for_each_event() {
    let mut rig = Rig::of(|ui| {
        for (event, text) in [(Event::Up, "Upper"), (Event::Down, "Lower")] {
            ui.screen_on(event, |ui| ui.label(text));
        }
    });
    assert_eq!(rig.keys("down").top(), "Lower");
    assert_eq!(rig.keys("back up").top(), "Upper");
}

fn tabs(route: &'static [u32]) -> Rig<&'static [u32]> {
    Rig::new(route, |ui, route| {
        if !route.is_empty() {
            ui.open(std::mem::take(route));
        }
        ui.tabs(&["A", "B", "C"], |ui, page| {
            ui.key(9).menu("", |ui| {
                _ = ui.action(["a1", "b1", "c1"][page]);
                if page == 1 {
                    ui.key(1).pin("Service", &mut PinLock::new(1, 1)).menu(|_| {});
                    ui.key(2).menu("Clock", |ui| _ = ui.action("Hour"));
                }
                _ = ui.action(["a2", "b2", "c2"][page]);
            });
        });
    })
}

#[test]
fn a_route_is_looked_for_on_every_page() {
    assert_eq!(tabs(&[2]).focus(), "Hour");
    assert_eq!(tabs(&[9, 2]).focus(), "Hour");
    assert_eq!(tabs(&[7]).focus(), "a1");
}

#[test]
fn a_route_ends_at_a_row_that_does_not_open() {
    assert_eq!(tabs(&[1, 2]).focus(), "Service");
}

#[test]
fn a_knob_that_turns_back_comes_into_a_page_at_its_end() {
    assert_eq!(tabs(&[]).keys("cw cw ccw").focus(), "a2");
    assert_eq!(tabs(&[]).keys("ccw ccw ccw").focus(), "b2");
    assert_eq!(tabs(&[]).keys("left").focus(), "c1");
}

#[test]
fn going_back_cancels_an_edit_on_the_first_screen_too() {
    let mut rig = Rig::new((5_u8, false), |ui, (level, must_stop)| {
        if std::mem::take(must_stop) {
            ui.back();
        }
        ui.menu("", |ui| _ = ui.live().number("Level", level, 0..=9));
    });
    rig.keys("enter up").state.1 = true;
    assert_eq!((rig.keys("wait:1").state.0, rig.panel.is_editing()), (5, false));
}

fn nested() -> Rig<u8> {
    Rig::new(0, |ui, holds| {
        ui.menu("", |ui| {
            ui.menu("Log", |ui| {
                *holds += u8::from(ui.pressed(Event::Hold));
                ui.menu("Entry", |ui| {
                    if ui.action("Close").chosen() {
                        ui.back();
                        ui.back();
                    }
                });
            });
        });
    })
}

#[test]
fn going_back_twice_leaves_two_levels() {
    assert_eq!(nested().keys("enter enter enter").focus(), "Log");
}

#[test]
fn a_menu_hears_no_key_while_its_submenu_is_open() {
    let mut rig = nested();
    assert_eq!((rig.keys("enter enter hold").state, rig.panel.depth()), (0, 1));
    assert_eq!(rig.keys("hold").state, 1);
}

#[test]
fn toasts_light_the_panel_but_do_not_keep_it_from_going_home() {
    let mut rig = Rig::new(false, |ui, has_news| {
        ui.home_after(30_000);
        ui.dim_after(10_000);
        if std::mem::take(has_news) {
            ui.toast("Logged");
        }
        ui.menu("", |ui| {
            _ = ui.action("First");
            ui.menu("More", |_| {});
        });
    });
    rig.keys("down enter wait:20000").state = true;
    assert!(!rig.keys("wait:1000").panel.is_dimmed());
    assert!(rig.keys("wait:1000").panel.is_dimmed());
    assert_eq!(rig.keys("wait:8000").focus(), "First");
}

#[test]
fn the_light_comes_on_when_the_screen_stops_asking_to_dim() {
    let mut rig = Rig::new(true, |ui, is_idle| {
        if *is_idle {
            ui.dim_after(1000);
        }
    });
    assert!(rig.keys("wait:2000").panel.is_dimmed());
    rig.state = false;
    assert!(!rig.keys("wait:1").panel.is_dimmed());
}

#[test]
fn each_level_hears_once_that_it_opens_and_once_that_it_closes() {
    fn listen(ui: &monoui::Ui, name: &str, log: &mut String) {
        for (has_happened, sign) in [(ui.opened(), '+'), (ui.closing(), '-')] {
            if has_happened {
                *log += &format!("{sign}{name} ");
            }
        }
    }
    let mut rig = Rig::new(String::new(), |ui, log| {
        ui.home_after(1000);
        listen(ui, "root", log);
        ui.screen_on(Event::Enter, |ui| {
            listen(ui, "screen", log);
            ui.menu("", |ui| ui.menu("Files", |ui| listen(ui, "files", log)));
        });
    });
    rig.keys("enter wait:1 enter wait:1 enter enter wait:2000").top();
    assert_eq!(rig.state, "+screen +files -files +files -screen -files ");
}

#[test]
fn going_back_for_as_long_as_a_condition_holds_leaves_only_that_level() {
    let mut rig = Rig::new(false, |ui, is_done| {
        ui.menu("", |ui| {
            ui.menu("Outer", |ui| {
                ui.menu("Inner", |ui| {
                    if *is_done {
                        ui.back();
                    }
                });
            });
        });
    });
    rig.keys("enter enter").state = true;
    assert_eq!(rig.focus(), "Inner");
}

#[test]
fn the_outer_levels_hear_it_when_a_closing_one_goes_home() {
    let mut rig = Rig::new(String::new(), |ui, log| {
        ui.menu("", |ui| {
            ui.menu("A", |ui| {
                log.extend(ui.closing().then_some('A'));
                ui.menu("B", |ui| {
                    if ui.closing() {
                        log.push('B');
                        ui.home();
                    }
                });
            });
        });
    });
    assert_eq!(rig.keys("enter enter back").state, "BA");
    assert_eq!(rig.panel.depth(), 0);
}

#[test]
fn what_a_screen_does_when_code_opens_it_is_in_the_same_frame() {
    let mut rig = Rig::new((true, false), |ui, (must_open, is_up)| {
        ui.message(is_up, "", "Hello");
        if std::mem::take(must_open) {
            ui.open(&[1]);
        }
        ui.pages(200, |ui, page| {
            ui.menu("", |ui| ui.label("Row"));
            ui.enabled(false).key(1).screen_on(Event::Up, |_| {});
            if page == 199 {
                ui.screen_for(1, |ui| *is_up |= ui.opened());
            }
        });
    });
    assert_eq!(rig.top(), "Hello");
}
