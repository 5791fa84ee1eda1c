use monoui::Event;
use monoui::input::{Input, Knob, Transitions};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

use crate::bench::{Bench, Wire};

const KINDS: [Transitions; 3] = [Transitions::One, Transitions::Two, Transitions::Four];
const CW: Event = Event::CLOCKWISE;
const CCW: Event = Event::COUNTER_CLOCKWISE;

struct Shaft {
    a: Wire,
    b: Wire,
}

impl Shaft {
    fn new() -> Self {
        Self { a: Wire::new(), b: Wire::new() }
    }

    fn knob(&self, kind: Transitions) -> Knob<Wire, Wire> {
        Knob::new(self.a.clone(), self.b.clone()).with_transitions(kind)
    }

    /// Clockwise, A moves away from B and B follows.
    fn next_contact(&self, clockwise: bool) -> &Wire {
        if (self.a.0 == self.b.0) == clockwise { &self.a } else { &self.b }
    }

    /// Positive `transitions` are clockwise.
    fn turn(&self, bench: &mut Bench<impl Input>, transitions: i32, bounces: u32, each: u32) {
        for _ in 0..transitions.abs() {
            bench.switch(self.next_contact(transitions > 0), bounces, each);
        }
    }
}

fn speeds(events: Vec<Event>) -> Vec<u8> {
    let speed =
        |event| if let Event::Turn(turn) = event { turn.speed() } else { panic!("{event:?}") };
    events.into_iter().map(speed).collect()
}

#[test]
fn ten_bouncing_detents_each_way_are_ten_events_each_way_wherever_the_knob_rests() {
    for kind in KINDS {
        for rest in 0..4 {
            let shaft = Shaft::new();
            (0..rest).for_each(|_| shaft.next_contact(true).toggle());
            let mut bench = Bench::new(shaft.knob(kind));
            shaft.turn(&mut bench, 10 * kind as i32, 2, 100);
            shaft.turn(&mut bench, -10 * kind as i32, 2, 100);
            assert_eq!(bench.events(), [[CW; 10], [CCW; 10]].concat(), "{kind:?} from {rest}");
            assert_eq!(bench.wake_in(), None);
        }
    }
}

#[test]
fn half_a_detent_and_a_press_choose_the_highlighted_row() {
    for kind in [Transitions::Two, Transitions::Four] {
        let half = kind as i32 / 2;
        // Under the finger the knob stays, falls back, or slips on to the next detent.
        for slip in [0, -half, half] {
            let (shaft, push) = (Shaft::new(), Wire::new());
            let mut bench = Bench::new(shaft.knob(kind).with_button(push.clone()));
            shaft.turn(&mut bench, half, 2, 50);
            bench.switch(&push, 2, 1);
            shaft.turn(&mut bench, slip, 2, 2);
            bench.wait(100);
            bench.switch(&push, 2, 100);
            assert_eq!(bench.events(), [Event::Enter], "{kind:?} slipping by {slip}");
            shaft.turn(&mut bench, if slip == 0 { half } else { 2 * half }, 2, 50);
            assert_eq!(bench.events(), [CW]);
        }
    }
}

#[test]
fn the_speed_builds_up_and_drops_on_a_pause_or_a_reversal() {
    let shaft = Shaft::new();
    let mut bench = Bench::new(shaft.knob(Transitions::Four));
    shaft.turn(&mut bench, 40, 0, 4);
    assert_eq!(speeds(bench.events()), [0, 1, 2, 3, 4, 5, 6, 7, 7, 7]);
    shaft.turn(&mut bench, -20, 0, 12);
    assert_eq!(speeds(bench.events()), [0, 1, 2, 3, 3]);
    bench.wait(100);
    shaft.turn(&mut bench, -4, 0, 4);
    assert_eq!(bench.events(), [CCW]);
}

#[test]
fn acceleration_can_be_turned_off() {
    let shaft = Shaft::new();
    let mut bench = Bench::new(shaft.knob(Transitions::Four).without_acceleration());
    shaft.turn(&mut bench, 40, 0, 1);
    assert_eq!(bench.events(), [CW; 10]);
}

#[test]
fn a_spin_that_outruns_the_polls_loses_no_detent() {
    for (kind, clockwise) in KINDS.into_iter().flat_map(|kind| [(kind, true), (kind, false)]) {
        let shaft = Shaft::new();
        let mut bench = Bench::new(shaft.knob(kind).without_acceleration());
        for transitions in [1, 2, 2, 2, 1, 2, 2, 2, 2] {
            (0..transitions).for_each(|_| shaft.next_contact(clockwise).toggle());
            bench.wait(2);
        }
        bench.wait(100);
        assert_eq!(bench.events(), vec![if clockwise { CW } else { CCW }; 16 / kind as usize]);
    }
}

#[test]
fn a_jump_from_rest_gives_no_turn_the_wrong_way_and_keeps_the_detents() {
    for kind in KINDS {
        let shaft = Shaft::new();
        let mut bench = Bench::new(shaft.knob(kind));
        shaft.turn(&mut bench, kind as i32, 0, 200);
        (0..2).for_each(|_| shaft.next_contact(false).toggle());
        bench.wait(200);
        shaft.turn(&mut bench, -2, 0, 200);
        assert_eq!(bench.events().iter().filter(|&&event| event == CW).count(), 1);
        shaft.turn(&mut bench, -(kind as i32), 0, 200);
        assert_eq!(bench.events(), [CCW]);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_turning_with_any_bounce_gives_one_event_a_detent(
        kind in 0..KINDS.len(),
        detents in vec((any::<bool>(), 0..4_u32, 5..40_u32), 0..40),
    ) {
        let (shaft, transitions) = (Shaft::new(), KINDS[kind] as i32);
        let mut bench = Bench::new(shaft.knob(KINDS[kind]).without_acceleration());
        for (clockwise, bounces, each) in detents {
            shaft.turn(&mut bench, if clockwise { transitions } else { -transitions }, bounces, each);
            prop_assert_eq!(bench.events(), [if clockwise { CW } else { CCW }]);
        }
    }
}
