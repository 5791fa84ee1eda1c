use std::convert::Infallible;

use monoui::Ui;
use monoui_headless::unstable::Script;
use monoui_headless::{App, Harness};

use crate::kiln::app;

#[test]
fn ticks_come_at_their_period_however_the_waits_are_split() {
    let app = app().tick(300, |kiln, now_ms| kiln.ticks.push(now_ms));
    for script in ["wait:1000", "wait:1*1000", "wait:299 down wait:1 wait:0 up wait:700"] {
        assert_eq!(Harness::new(&app, "char16x2").keys(script).state().ticks, [0, 300, 600, 900]);
    }
}

#[test]
fn a_wait_wakes_the_screen_when_it_asks_and_the_backlight_follows() {
    for module in ["char16x2", "cg12864b"] {
        let mut harness = Harness::new(&app(), module);
        assert_eq!(harness.choose("More").wait(4999).panel().depth(), 1);
        assert_eq!(harness.wait(1).panel().depth(), 0);
        assert!(harness.wait(14_999).picture().colours().is_lit);
        assert!(!harness.wait(1).picture().colours().is_lit);
        assert!(harness.keys("down").picture().colours().is_lit);
    }
}

#[test]
fn a_day_runs_every_tick_and_wake_but_flushes_only_two_minutes() {
    const ALARM_MS: u32 = 12_345_678;
    #[derive(Clone, Default)]
    struct Clock {
        minutes: u32,
        rang_at: Option<u32>,
    }
    fn screen(ui: &mut Ui, clock: &mut Clock) {
        match ALARM_MS.saturating_sub(ui.now()) {
            0 => clock.rang_at = clock.rang_at.or(Some(ui.now())),
            left => ui.redraw_in(left),
        }
        ui.label(&clock.minutes.to_string());
    }
    let app = App::new("clock", Clock::default(), screen).tick(60_000, |it, _| it.minutes += 1);
    let (mut harness, mut flushes) = (Harness::new(&app, "char8x1"), 0);
    let Ok(()) = harness.play(&Script::parse("wait:86400000", &app).unwrap(), |_, _| {
        flushes += 1;
        Ok::<_, Infallible>(())
    });
    assert_eq!(harness.assert_picture("1441").state().rang_at, Some(ALARM_MS));
    assert_eq!((harness.now_ms(), flushes), (86_400_000, 2 * 240 + 1));
}

#[test]
fn a_screen_that_always_wants_waking_does_not_stop_the_clock() {
    let app = App::new("eager", (), |ui, _| ui.redraw_in(0));
    assert_eq!(Harness::new(&app, "char8x1").wait(50).now_ms(), 50);
}
