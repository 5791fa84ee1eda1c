//! `f32` in editors, gauges and labels.

use monoui::widgets::{Bar, Battery, BigNumber, Chart, Dial, Progress, Signal, Sparkline};
use monoui::{Number, Range, Response, Ui};

use crate::rig::Rig;

const GAIN: Range<f32> = Range::new(-2.0, 2.0).step_by(0.05);
const ODD_VALUES: [f32; 7] =
    [1.23456, -0.0, 1e-30, 5e9, f32::NAN, f32::INFINITY, f32::NEG_INFINITY];

const EDITORS: [fn(&mut Ui, &mut f32) -> Response; 4] = [
    |ui, value| ui.number("G", value, GAIN),
    |ui, value| ui.slider("G", value, GAIN),
    |ui, value| ui.digits("G", value, GAIN),
    |ui, value| ui.tuner("G", value, GAIN),
];

#[test]
fn a_float_reads_to_its_decimals_or_as_a_stand_in() {
    let texts = ODD_VALUES.map(|value| Number::new(value).decimals(3).to_string());
    assert_eq!(texts, ["1.235", "0.000", "0.000", "OL", "---", "OL", "-OL"]);
    assert_eq!(Number::new(-0.004).plus_sign().to_string(), "0.00");
}

#[test]
fn a_float_that_was_not_changed_keeps_every_bit() {
    for (editor, value) in EDITORS.iter().flat_map(|&editor| ODD_VALUES.map(|it| (editor, it))) {
        for keys in ["enter enter*4 back", "enter right cw back", "enter right ccw cw cw home"] {
            for is_live in [false, true] {
                let mut rig = Rig::new(value, move |ui, value| {
                    editor(if is_live { ui.live() } else { ui }, value);
                });
                assert_eq!(rig.keys(keys).state.to_bits(), value.to_bits(), "{value} after {keys}");
            }
        }
    }
}

#[test]
fn an_edit_shows_the_stand_in_until_a_step_brings_the_value_into_range() {
    for (value, text, stepped) in
        [(f32::NAN, "---", 0.05), (f32::INFINITY, "OL", 2.0), (1.23456, "1.23", 1.25)]
    {
        let mut rig = Rig::new(value, |ui, value| _ = ui.number("G", value, GAIN));
        assert!(rig.keys("enter").lines(10, 1)[0].ends_with(&format!(">{text}")));
        assert_eq!(rig.keys("cw enter").state, stepped);
    }
}

#[test]
fn many_steps_gather_no_error() {
    let mut rig =
        Rig::new(0.0_f32, |ui, value| _ = ui.adjust(value, Range::new(0.0, 99.9).decimals(1)));
    assert_eq!(rig.keys("cw*703").state, 70.3);
}

#[test]
fn a_gauge_of_floats_looks_as_one_of_integers_does() {
    fn gauges<T: monoui::Numeric>(ui: &mut Ui, samples: [T; 3], range: Range<T>) {
        let [value, ..] = samples;
        ui.row(|ui| {
            ui.add(Bar::new(value, range).around_zero());
            ui.add(Battery::new(value, range));
            ui.add(Signal::new(value, range));
        });
        ui.add(Progress::new(value, range));
        ui.add(Dial::new(value, range));
        ui.add(Sparkline::new(&samples, range));
        ui.add(Chart::new(&samples, range).mark(value));
    }
    let mut floats = Rig::of(|ui| gauges(ui, [0.75, -1.5, 2.0], GAIN));
    let mut integers = Rig::of(|ui| gauges(ui, [75, -150, 200], Range::new(-200, 200).decimals(2)));
    assert_eq!(floats.both((128, 64), (20, 6)), integers.both((128, 64), (20, 6)));
}

#[test]
fn a_gauge_shows_a_stand_in_and_a_trace_leaves_a_gap() {
    let mut rig = Rig::of(|ui| {
        ui.gauge("A", f32::NAN, GAIN);
        ui.progress("B", f32::INFINITY, GAIN);
        ui.value("C", Battery::new(f32::NAN, GAIN));
        ui.add(Sparkline::new(&[2.0, f32::NAN, 2.0], GAIN));
        ui.add(BigNumber::new(f32::NEG_INFINITY));
    });
    let lines = ["A     ---", "B      OL", "C       ?", "███   ███", "   -OL   ", "         "];
    assert_eq!(rig.lines(9, 6), lines);
}

#[test]
fn a_large_float_gives_up_decimals_and_still_steps() {
    let range = Range::new(0.0, 1e8);
    assert_eq!((range.max(), Number::new(3e7).to_string()), (1e8, "30000000.0".into()));
    let mut rig = Rig::new(5e7_f32, move |ui, hertz| _ = ui.adjust(hertz, range));
    assert_eq!(
        ["up", "down down"].map(|keys| rig.keys(keys).state),
        [5e7_f32.next_up(), 5e7_f32.next_down()]
    );
}

#[test]
fn a_step_is_in_the_values_own_units_and_brings_the_decimals_that_it_needs() {
    const RANGE: Range<f32> = Range::new(0.0, 285.0);
    for (range, text) in [
        (RANGE.step_by(5.0), "205.00"),
        (RANGE.decimals(0).step_by(5.0), "205"),
        (RANGE.step_by(0.1).decimals(1), "200.1"),
        (RANGE.decimals(1).step_by(0.25), "200.25"),
        (RANGE.step_by(0.0025), "200.0025"),
        (RANGE.step_by(0.001).decimals(1), "200.1"),
        (RANGE.step_by(0.0), "200.01"),
    ] {
        let mut rig = Rig::new(200.0_f32, move |ui, value| _ = ui.adjust(value, range));
        assert_eq!(range.number(rig.keys("up").state).to_string(), text);
    }
}

#[test]
fn a_gauge_of_small_floats_is_as_fine_as_any() {
    let mut small = Rig::of(|ui| ui.add(Bar::new(0.0013, 0.0..=0.004)));
    let mut large = Rig::of(|ui| ui.add(Bar::new(13, 0..=40)));
    assert_eq!(small.both((128, 16), (20, 1)), large.both((128, 16), (20, 1)));
}
