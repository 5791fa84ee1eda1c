//! Random screens under random keys, times and sizes.

use std::net::Ipv4Addr;

use embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellSource, DotSource, PageDigests, RowDigests};
use monoui::widgets::BigNumber;
use monoui::{
    Align, Date, Event, Icon, Layout, Length, Panel, PinLock, Priority, Range, Time, Turn, Ui,
};
use monoui::{FocusStyle, Theme};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::rig::Rig;

#[derive(Clone, Debug, PartialEq)]
struct State {
    text: String,
    range: Range<i32>,
    number: i32,
    seconds: u32,
    bits: u16,
    rows: usize,
    flags: [bool; 4],
    mode: u8,
    name: heapless::String<12>,
    time: Time,
    date: Date,
    address: Ipv4Addr,
    lock: PinLock,
    actions: u32,
}

fn editors(ui: &mut Ui, state: &mut State, kind: usize) {
    let State { text, range, .. } = &state.clone();
    let modes = [(0, text.as_str()), (1, "One"), (2, "")];
    if state.flags[0] {
        ui.live().icon(Icon::BELL);
    }
    match kind % 16 {
        0 => _ = ui.number(text, &mut state.number, *range),
        1 => _ = ui.digits(text, &mut state.number, *range),
        2 => _ = ui.slider(text, &mut state.number, *range),
        3 => _ = ui.choice(text, &mut state.mode, &modes),
        4 => _ = ui.choice_list(text, &mut state.mode, &modes[..state.rows.min(3)]),
        5 => _ = ui.multi_choice(text, &mut state.bits, &[text, "b"]),
        6 => _ = ui.text(text, &mut state.name, text),
        7 => _ = ui.time(text, &mut state.time),
        8 => _ = ui.date(text, &mut state.date, 2000..=2099),
        9 => _ = ui.ipv4(text, &mut state.address),
        10 => {
            _ = ui.duration(
                text,
                &mut state.seconds,
                Range::new(range.min() as u32, range.max() as u32).step(state.bits.into()),
            )
        }
        11 => _ = ui.pin(text, &mut state.lock).menu(|ui| ui.heading(text)),
        12 => state.actions += u32::from(ui.confirmed_action(text, text).chosen()),
        13 => _ = ui.enabled(state.flags[1]).toggle(text, &mut state.flags[0]),
        14 => ui.screen(text, |ui| dashboard(ui, state)),
        _ => ui.menu(text, |ui| rows(ui, state)),
    }
}

fn rows(ui: &mut Ui, state: &mut State) {
    let first = usize::from(state.bits);
    ui.list(state.rows, |ui, index| editors(ui, state, first + index));
    if state.flags[1] {
        ui.heading(&state.text);
        ui.row(|ui| ui.add(state.number));
    }
    if ui.action("Act").chosen() {
        state.actions += 1;
        ui.toast("A toast that is too long for one line");
    }
}

fn dashboard(ui: &mut Ui, state: &mut State) {
    ui.header(&state.text, state.time);
    ui.tabs(&["A", &state.text.clone()], |ui, tab| {
        ui.layout(
            Layout::ROW
                .framed()
                .padding(Length::Cells(state.mode))
                .gap(Length::Dots(state.bits as u8)),
            |ui| {
                ui.size(Length::Percent(state.bits as u8))
                    .add(BigNumber::new(state.range.number(state.number)));
                ui.priority(Priority::Low).align(Align::Right).paragraph(&state.text);
                ui.size(Length::Fill(state.mode)).gauge(&state.text, state.number, state.range);
            },
        );
        if tab == 1 {
            ui.menu("", |ui| rows(ui, state));
        }
    });
    ui.status_bar(|ui| ui.label(&state.text));
    ui.soft_keys(&[&state.text, ""]);
}

fn screen(ui: &mut Ui, state: &mut State) {
    ui.home_after(60_000);
    ui.dim_after(90_000);
    ui.alarm(&mut state.flags[2], 1, &state.text, &state.text);
    state.actions += u32::from(ui.confirm(&mut state.flags[3], "", &state.text).chosen());
    ui.menu(&state.text.clone(), |ui| rows(ui, state));
}

#[derive(Clone, Debug)]
enum Step {
    Send(Event),
    Wait(u32),
    Rows(usize),
    Flip(usize),
    Set(i32),
}

impl Step {
    fn apply(&self, rig: &mut Rig<State>) {
        match *self {
            Self::Send(event) => _ = rig.send(event),
            Self::Wait(ms) => rig.now = rig.now.wrapping_add(ms),
            Self::Rows(rows) => rig.state.rows = rows,
            Self::Flip(flag) => rig.state.flags[flag] ^= true,
            Self::Set(number) => rig.state.number = number,
        }
    }
}

fn integer() -> impl Strategy<Value = i32> {
    prop_oneof![-20..20, any::<i32>(), Just(i32::MIN), Just(i32::MAX)]
}

fn count() -> impl Strategy<Value = usize> {
    prop_oneof![8 => 0..20_usize, 1 => Just(70_000)]
}

fn step() -> impl Strategy<Value = Step> {
    let keys =
        [Event::Up, Event::Down, Event::Left, Event::Right, Event::Back, Event::Home, Event::Hold];
    let turn = (any::<bool>(), 0..9_u8).prop_map(|(is_clockwise, speed)| {
        Event::Turn(
            if is_clockwise { Turn::CLOCKWISE } else { Turn::COUNTER_CLOCKWISE }.with_speed(speed),
        )
    });
    let typed = prop::sample::select(&['0', '1', '9', '-', '.', 'é', 'a', '\u{8}'][..])
        .prop_map(Event::Char);
    prop_oneof![
        10 => Just(Step::Send(Event::Enter)),
        7 => prop::sample::select(keys.to_vec()).prop_map(Step::Send),
        10 => turn.prop_map(Step::Send),
        4 => typed.prop_map(Step::Send),
        3 => prop_oneof![6 => 0..3000_u32, 1 => any::<u32>()].prop_map(Step::Wait),
        1 => count().prop_map(Step::Rows),
        1 => (0..4_usize).prop_map(Step::Flip),
        1 => integer().prop_map(Step::Set),
    ]
}

prop_compose! {
    fn state()(
        text in "([a-e \n-]|é|e\u{301}|猫|\u{0}){0,30}",
        (min, max, number) in (integer(), integer(), integer()),
        step in prop_oneof![0..6_u32, any::<u32>()],
        (decimals, bits, seconds, mode) in (0..12_u8, any::<u16>(), any::<u32>(), 0..4_u8),
        rows in count(),
    ) -> State {
        let range = Range::new(min, max).step(step).decimals(decimals).unit("°C");
        let (name, time, date) = Default::default();
        let (address, lock) = (seconds.into(), PinLock::new(0, mode));
        let flags = [bits & 0x100 != 0, bits & 0x200 != 0, false, false];
        State { text, range, number, seconds, bits, rows, flags, mode, name, time, date, address, lock, actions: 0 }
    }
}

fn rig(state: &State) -> Rig<State> {
    static THEMES: [Theme; 6] = [
        Theme::STANDARD,
        Theme::LARGE,
        Theme::STANDARD.with_two_lines_below(150),
        Theme::LARGE.with_two_lines_below(150).with_focus(FocusStyle::Outline),
        Theme::ASCII.with_focus(FocusStyle::Pointer),
        Theme::EUROPEAN.with_focus(FocusStyle::Outline),
    ];
    let panel = Panel::new().with_theme(&THEMES[state.seconds as usize % THEMES.len()]);
    Rig::new(state.clone(), screen).with_panel(if state.number & 1 == 0 {
        panel
    } else {
        panel.with_wrapping()
    })
}

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(config(250))]

    #[test]
    fn drawing_the_changed_pages_equals_drawing_all_and_stays_on_the_glass(
        state in state(), steps in prop::collection::vec(step(), 40), width in 0..200_u32, height in 0..80_u32,
    ) {
        let (mut rig, mut digests) = (rig(&state), PageDigests::default());
        let mut glass = vec![Vec::new(); height.div_ceil(8) as usize];
        for step in steps {
            step.apply(&mut rig);
            let mut view = rig.view();
            let changed = view.survey_dots(Size::new(width, height), &mut digests);
            for (page, shown) in glass.iter_mut().enumerate() {
                let mut columns = vec![0; width as usize + 8];
                view.draw_page(page as u8, &mut columns);
                let rows_inside = (height - 8 * page as u32).min(8);
                prop_assert!(columns.iter().all(|&byte| u32::from(byte) >> rows_inside == 0));
                prop_assert_eq!(&columns[width as usize..], [0; 8]);
                if changed >> (page % 8) & 1 == 1 {
                    *shown = columns.clone();
                }
                prop_assert_eq!(&*shown, &columns);
            }
            prop_assert_eq!(view.survey_dots(Size::new(width, height), &mut digests), 0);
        }
    }

    #[test]
    fn cells_are_reported_as_changed_when_they_are_and_stay_on_the_glass(
        state in state(), steps in prop::collection::vec(step(), 40), columns in 0..42_u32, rows in 0..5_u32,
    ) {
        let (mut rig, mut digest, mut glass) = (rig(&state), RowDigests::default(), Vec::new());
        for step in steps {
            step.apply(&mut rig);
            let changed = rig.view().survey_cells(Size::new(columns, rows), &mut digest);
            // This indexes by column, so a cell outside the glass fails the test.
            let grid = rig.grid(columns, rows);
            for (index, row) in grid.iter().enumerate() {
                prop_assert!(changed >> index & 1 == 1 || Some(row) == glass.get(index));
            }
            prop_assert!(!grid.iter().flatten().map(Cell::character).any(char::is_control));
            glass = grid;
        }
    }

    #[test]
    fn the_same_events_give_the_same_state_on_every_module(
        state in state(), steps in prop::collection::vec(step(), 60),
    ) {
        let mut rigs = [(); 4].map(|()| rig(&state));
        for step in steps {
            rigs.iter_mut().for_each(|rig| step.apply(rig));
            let [unseen, tiny, wide, graphic] = &mut rigs;
            let _ = unseen.view();
            let _ = (tiny.grid(8, 1), wide.grid(40, 4), graphic.pages(128, 32));
            let standing = |rig: &Rig<State>| (rig.state.clone(), rig.panel.depth(), rig.panel.is_editing());
            for rig in &rigs[1..] {
                prop_assert_eq!(standing(rig), standing(&rigs[0]));
            }
        }
    }

    #[test]
    fn a_knob_alone_always_finds_the_way_home(state in state(), steps in prop::collection::vec(step(), 40)) {
        let mut rig = rig(&state);
        steps.iter().for_each(|step| step.apply(&mut rig));
        rig.state.flags[2] = false;
        rig.keys("wait:0 hold*12");
        prop_assert_eq!((rig.panel.depth(), rig.panel.is_editing()), (0, false));
    }
}
