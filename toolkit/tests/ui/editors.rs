//! Numbers, toggles, choices, texts and PINs.

use std::fmt::Debug;

use monoui::frame::Cursor;
use monoui::{Integer, Panel, PinLock, Range, Response, Ui, charset};

use crate::rig::Rig;

/// A value, and a letter for each thing that its row reported: changed, committed or cancelled.
pub(crate) type Logged<T> = Rig<(T, String)>;

pub(crate) fn editor<T>(
    value: T,
    row: impl Fn(&mut Ui, &mut T) -> Response + 'static,
) -> Logged<T> {
    Rig::new((value, String::new()), move |ui, (value, log)| {
        ui.menu("", |ui| {
            let response = row(ui, value);
            let flags = [
                (response.changed(), 'v'),
                (response.committed(), '+'),
                (response.cancelled(), 'x'),
            ];
            log.extend(flags.iter().filter(|(is_set, _)| *is_set).map(|(_, letter)| letter));
        });
    })
}

impl<T: Clone> Logged<T> {
    pub(crate) fn after(&mut self, script: &str) -> (T, &str) {
        self.state.1.clear();
        self.keys(script).both((128, 64), (16, 2));
        (self.state.0.clone(), &self.state.1)
    }

    pub(crate) fn line(&mut self, script: &str) -> String {
        self.keys(script).lines(16, 1).concat()
    }
}

const MODES: &[(char, &str)] = &[('b', "Bake"), ('g', "Grill"), ('s', "Steam")];
type Name = heapless::String<4>;

fn name(text: &str, is_live: bool) -> Logged<Name> {
    editor(Name::try_from(text).unwrap(), move |ui, name| {
        if is_live { ui.live() } else { ui }.text("Name", name, "ABÄ")
    })
}

#[test]
fn an_edit_changes_the_value_only_when_it_is_confirmed() {
    let mut rig = editor(10_u8, |ui, value| ui.number("N", value, 0..=20));
    assert_eq!(rig.after("enter up cw right down"), (10, ""));
    assert_eq!(rig.line(""), "N            >12");
    assert_eq!(rig.after("enter"), (12, "v+"));
    assert_eq!(rig.after("enter enter"), (12, "+"));
    for cancel in ["back", "hold", "home"] {
        assert_eq!(rig.after(&format!("enter up {cancel}")), (12, "x"));
    }
}

#[test]
fn a_live_edit_changes_it_at_each_step_and_a_cancel_puts_it_back() {
    let mut rig = editor(10_u8, |ui, value| ui.live().number("N", value, 0..=12));
    assert_eq!(rig.after("enter up up up"), (12, "vv"));
    assert_eq!(rig.after("home"), (10, "vx"));
    assert_eq!(rig.after("enter down enter"), (9, "v+"));
}

#[test]
fn every_integer_type_reaches_both_its_limits() {
    fn check<T: Integer + PartialEq + Debug + 'static>(min: T, max: T) {
        let mut rig =
            editor(min, move |ui, value| ui.number("", value, Range::new(max, min).wrapping()));
        assert_eq!(rig.after("enter down enter").0, max);
        assert_eq!(rig.line("").trim(), format!("{max:?}"));
        assert_eq!(rig.after("enter up enter").0, min);
        assert_eq!(rig.line("").trim(), format!("{min:?}"));
    }
    check(u8::MIN, u8::MAX);
    check(i8::MIN, i8::MAX);
    check(u16::MIN, u16::MAX);
    check(i16::MIN, i16::MAX);
    check(u32::MIN, u32::MAX);
    check(i32::MIN, i32::MAX);
}

#[test]
fn a_value_out_of_range_is_shown_as_it_is_and_changes_only_when_edited() {
    let range = Range::new(-50, 50).step(5).decimals(1).unit("°C").plus_sign();
    let mut rig = editor(99_i8, move |ui, value| ui.number("Trim", value, range));
    assert_eq!(rig.line(""), "Trim      +9.9°C");
    assert_eq!(rig.after("enter enter"), (99, "+"));
    assert_eq!(rig.after("enter down down enter"), (45, "v+"));
}

#[test]
fn a_range_that_shrinks_during_the_edit_still_holds() {
    let mut rig = editor((10_u8, 20), |ui, (value, max)| ui.number("N", value, 0..=*max));
    rig.keys("enter up*8").state.0.1 = 15;
    assert_eq!(rig.after("enter").0.0, 15);
}

#[test]
fn an_edit_ends_when_its_row_goes_away() {
    let mut rig = Rig::new((true, 1_u8, 2_u8), |ui, (has_first, first, second)| {
        ui.menu("", |ui| {
            if *has_first {
                ui.number("First", first, 0..=9);
            }
            ui.number("Second", second, 0..=9);
        });
    });
    rig.keys("enter up*5").state.0 = false;
    assert_eq!(rig.keys("enter enter").state, (false, 1, 2));
}

#[test]
fn a_number_that_does_not_fit_loses_its_unit_but_never_a_digit() {
    let mut rig =
        editor(123_456_u32, |ui, value| ui.number("", value, Range::new(0, 999_999).unit(" rpm")));
    assert_eq!(rig.lines(8, 1), ["123456 …"]);
    assert_eq!(rig.lines(5, 1), ["#####"]);
}

#[test]
fn a_toggle_switches_at_once() {
    let mut rig = editor(false, |ui, value| ui.toggle("Fan", value));
    assert_eq!(rig.after("enter"), (true, "v+"));
    assert_eq!(rig.line(""), "Fan           On");
}

#[test]
fn a_choice_goes_round_in_place() {
    let mut rig = editor('?', |ui, mode| ui.choice("Mode", mode, MODES));
    assert_eq!(rig.line(""), "Mode           ?");
    assert_eq!(rig.after("enter enter"), ('?', "+"));
    assert_eq!(rig.after("enter cw cw enter"), ('b', "v+"));
    assert_eq!(
        editor('b', |ui, mode| ui.choice("None", mode, &[])).after("enter up enter"),
        ('b', "")
    );
}

#[test]
fn a_choice_list_opens_on_the_chosen_option() {
    let mut rig = editor('g', |ui, mode| ui.choice_list("Mode", mode, MODES));
    insta::assert_snapshot!(rig.keys("enter down").both((96, 48), (20, 4)));
    assert_eq!(rig.after("back"), ('g', "x"));
    assert_eq!(rig.after("enter ccw*5 enter"), ('b', "v+"));
    let mut rig = editor('b', |ui, mode| ui.live().choice_list("Mode", mode, MODES));
    assert_eq!(rig.after("enter down"), ('g', "v"));
    assert_eq!(rig.after("hold"), ('b', "vx"));
}

#[test]
fn a_multiple_choice_ticks_bits_and_leaves_the_others_alone() {
    let mut rig = editor(0x80_u8, |ui, days| ui.multi_choice("Days", days, &["Mon", "Tue", "Wed"]));
    assert_eq!(rig.line(""), "Days        None");
    insta::assert_snapshot!(rig.keys("enter enter down down enter").both((96, 56), (16, 2)));
    assert_eq!(rig.after("down enter"), (0x85, "v+"));
    assert_eq!(rig.line(""), "Days         2/3");
    assert_eq!(rig.line("enter enter down*3 enter"), "Days         Wed");
    assert_eq!(
        editor(0_u8, |ui, bits| ui.multi_choice("Nine", bits, &["x"; 9])).line("enter"),
        "Nine    Too long"
    );
}

#[test]
fn a_slider_shows_its_bar_and_its_number() {
    let mut rig = editor(40_u8, |ui, value| ui.slider("Level", value, Range::new(0, 100).step(10)));
    insta::assert_snapshot!(
        rig.both((128, 10), (20, 1)) + &rig.keys("enter up").both((128, 10), (20, 1))
    );
    assert_eq!(rig.after("enter"), (50, "v+"));
}

#[test]
fn a_knob_alone_adds_and_deletes_letters() {
    let mut rig = name("B", false);
    assert_eq!(rig.line("enter"), "Name         >B✓");
    assert_eq!(rig.line("cw enter cw*3 enter"), "Name       >BAÄ✓");
    assert_eq!(rig.line("cw"), "Name       >BAÄ⌫", "a full text offers no letter");
    assert_eq!(rig.after("enter enter cw enter").0, "B");
    assert_eq!(rig.after("enter cw cw enter enter"), (Name::try_from("BB").unwrap(), "v+"));
}

#[test]
fn typing_inserts_at_the_cursor_only_what_the_set_and_the_capacity_allow() {
    let mut rig = name("AA", false);
    assert_eq!(rig.line("enter left type:xBÄB type:A"), "Name       >ABBA");
    assert_eq!(rig.grid(16, 1)[0][15].cursor(), Cursor::Underline);
    assert_eq!(rig.after("erase down right enter").0, "ABÄ");
}

#[test]
fn a_cancel_restores_a_text_in_both_modes() {
    assert_eq!(name("A", false).after("enter type:B back"), (Name::try_from("A").unwrap(), "x"));
    let mut rig = name("A", true);
    assert_eq!(rig.after("enter type:B"), (Name::try_from("AB").unwrap(), "v"));
    assert_eq!(rig.after("back"), (Name::try_from("A").unwrap(), "vx"));
}

#[test]
fn a_long_text_shows_the_part_around_its_cursor() {
    let text = heapless::String::<40>::try_from("The quick brown fox").unwrap();
    let mut rig = editor(text, |ui, text| ui.text("Name", text, charset::LETTERS));
    assert_eq!(rig.keys("enter").lines(8, 1), ["…wn fox✓"]);
    insta::assert_snapshot!(rig.keys("left*9").both((64, 10), (8, 1)));
    rig.keys("back").state.0.push_str(" jumps over the dog").unwrap();
    assert_eq!(rig.line("enter"), "Name    Too long");
}

fn service() -> Logged<PinLock> {
    editor(PinLock::new(102, 4).with_lockout(2, 10_000), |ui, lock| {
        ui.pin("PIN", lock).menu(|ui| _ = ui.action("Secret"))
    })
}

#[test]
fn the_right_pin_opens_its_menu_until_it_is_left() {
    let mut rig = service();
    assert_eq!(rig.line("enter enter cw"), "PIN        >*1--");
    assert_eq!(rig.after("enter enter cw cw enter").1, "+");
    assert_eq!(rig.focus(), "Secret");
    assert_eq!(rig.line("back enter type:0109"), "PIN        >****");
    assert_eq!(rig.keys("erase type:2 enter").focus(), "Secret");
}

#[test]
fn wrong_pins_lock_it_for_a_while_even_across_the_wrap_of_the_clock() {
    let mut rig = service();
    rig.now = u32::MAX - 5000;
    assert_eq!(rig.after("enter type:1111 enter").1, "x");
    assert_eq!(rig.line(""), "PIN        Wrong");
    assert_eq!(rig.line("enter type:1111 enter"), "PIN       Locked");
    assert_eq!(rig.line("wait:7000"), "PIN         0:03");
    assert_eq!(rig.keys("wait:2999 enter type:0102 enter").focus(), "PIN");
    assert_eq!(rig.keys("wait:1 enter type:0102 enter").focus(), "Secret");
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_usize_beyond_32_bits_changes_only_when_edited() {
    let mut rig = editor(usize::MAX, |ui, count| ui.number("", count, 0..=9));
    assert_eq!(rig.keys("enter enter").state.0, usize::MAX);
    assert_eq!(rig.keys("enter down enter").state.0, 9);
}

#[test]
fn a_list_of_options_goes_round_only_on_a_panel_that_wraps() {
    let after_the_last = |panel| {
        let rig = Rig::new(3_u8, |ui, speed| {
            let speeds = [(1, "Slow"), (2, "Brisk"), (3, "Fast")];
            ui.menu("", |ui| _ = ui.choice_list("Fan", speed, &speeds));
        });
        rig.with_panel(panel).keys("enter cw enter").state
    };
    assert_eq!([Panel::new(), Panel::new().with_wrapping()].map(after_the_last), [3, 1]);
}
