//! What the gauges say, and the CGRAM slots that they ask for.

use std::collections::BTreeSet;

use monoui::frame::{CellBitmap, Shape};
use monoui::widgets::{Bar, Battery, BigNumber, Chart, Dial, Progress, Signal, Sparkline};
use monoui::{Number, Range, Time, Ui, Widget};

use super::{bitmap, history};
use crate::rig::Rig;

fn line(widget: impl Widget + 'static, columns: u32) -> String {
    Rig::of(move |ui| ui.add(&widget)).lines(columns, 1).remove(0)
}

fn slots(screen: impl Fn(&mut Ui) + 'static, columns: u32, rows: u32) -> BTreeSet<CellBitmap> {
    let cells = Rig::of(screen).grid(columns, rows).concat();
    cells.iter().filter(|cell| cell.shape() != Shape::Text).map(bitmap).collect()
}

#[test]
fn progress_says_0_only_before_the_start_and_100_only_at_the_end() {
    let says = |value| line(Progress::new(value, 0..=1000), 4);
    assert_eq!(
        [0, 1, 500, 999, 1000, 2000].map(says),
        ["  0%", "  1%", " 50%", " 99%", "100%", "100%"]
    );
    assert_eq!(line(Progress::new(0, 0..=0), 8), "████100%");
}

#[test]
fn a_job_of_unknown_length_goes_to_and_fro_and_asks_to_be_woken() {
    let mut rig = Rig::of(|ui| _ = ui.busy(""));
    let mut frames = Vec::new();
    for _ in 0..8 {
        frames.push(rig.lines(4, 1).remove(0));
        rig.now += rig.panel.wake_in().unwrap();
    }
    assert_eq!(frames, ["█...", ".█..", "..█.", "...█", "..█.", ".█..", "█...", ".█.."]);
}

#[test]
fn the_needle_of_a_dial_in_cells_moves_dot_by_dot() {
    for value in -2..=62 {
        let row = Rig::of(move |ui| ui.add(Dial::new(value, 0..=60))).grid(13, 2).remove(0);
        let columns = row.iter().flat_map(|cell| *bitmap(cell).columns());
        let needles: Vec<_> = (0..).zip(columns).filter(|&(_, dots)| dots == 0xFF).collect();
        assert_eq!(needles, [(2 + value.clamp(0, 60), 0xFF)]);
    }
}

#[test]
fn the_needle_of_a_dial_in_dots_points_at_its_value() {
    // A radius of 50, with the centre at (50, 50).
    for degrees in (0..=180).step_by(5) {
        let pages = Rig::of(move |ui| ui.add(Dial::new(degrees, 0..=180))).pages(101, 63);
        let is_dark =
            |x: f64, y: f64| pages[y as usize / 8][x as usize] >> (y as usize % 8) & 1 == 1;
        let (sine, cosine) = f64::from(degrees).to_radians().sin_cos();
        let (x, y) = (50.0 - 35.0 * cosine, 50.0 - 35.0 * sine);
        let around = [x.floor(), x.ceil()].map(|x| is_dark(x, y.floor()) || is_dark(x, y.ceil()));
        assert!(around.contains(&true), "no needle at {degrees}°");
    }
}

#[test]
fn a_sparkline_scrolls_in_from_the_right() {
    let mut rig = Rig::new(history::<4>([]), |ui, history| ui.add(Sparkline::new(history, 0..=4)));
    let mut frames = vec![rig.lines(4, 1).remove(0)];
    for sample in [0, 4, 2, 99, 1] {
        rig.state.push(sample);
        frames.extend(rig.lines(4, 1));
    }
    assert_eq!(frames, ["    ", "   ▁", "  ▁█", " ▁█▄", "▁█▄█", "█▄█▂"]);
}

#[test]
fn a_history_that_is_longer_than_its_chart_is_wide_loses_no_peak() {
    for peak in 0..200 {
        let history = history::<200>((0..200).map(|index| i16::from(index == peak)));
        let mut rig = Rig::of(move |ui| ui.add(Sparkline::new(&history, 0..=1)));
        assert_eq!(rig.lines(7, 1)[0].matches('█').count(), 1, "cells, at {peak}");
        assert!(rig.pages(30, 8)[0].iter().any(|column| column & 1 == 1), "dots, at {peak}");
    }
}

#[test]
fn a_zoomed_chart_is_labelled_with_the_steps_around_its_samples_and_mark() {
    let labels = |samples: &[i16], mark: Option<i16>| {
        let history = history::<8>(samples.iter().copied());
        let mut rig = Rig::of(move |ui| {
            let chart = Chart::new(&history, Range::new(-100, 290).step(25)).zoomed();
            ui.add(mark.map_or(chart, |mark| chart.mark(mark)));
        });
        let label = |line: &String| line.split_whitespace().next().unwrap().to_owned();
        rig.lines(20, 2).iter().rev().map(label).collect::<Vec<_>>().join("..")
    };
    assert_eq!(labels(&[], None), "-100..290");
    assert_eq!(labels(&[-3, 50], None), "-25..50");
    assert_eq!(labels(&[-3, 50], Some(180)), "-25..200");
    assert_eq!(labels(&[50, 50], None), "25..75");
    assert_eq!(labels(&[280, 999], None), "275..290");
}

#[test]
fn a_big_clock_fits_sixteen_columns() {
    let mut rig = Rig::of(|ui| ui.add(BigNumber::time(Time::new(20, 48, 0).unwrap())));
    assert_eq!(rig.lines(16, 2), ["⊐⊐█ █▔█.█▂█ █⊐█ ", "█▂▂ █▂█.  █ █▂█ "]);
}

#[test]
fn a_big_number_gives_up_its_fraction_before_its_size() {
    let shown = |tenths: i16, unit, columns| {
        let number = Number::new(tenths).decimals(1).unit(unit);
        Rig::of(move |ui| ui.add(BigNumber::new(number))).lines(columns, 2)
    };
    assert_eq!(shown(205, "", 11), ["⊐⊐█ █▔█ █⊐⊐", "█▂▂ █▂█.▂▂█"]);
    assert_eq!(shown(205, "", 9), ["⊐⊐█ █▔█  ", "█▂▂ █▂█.5"]);
    assert_eq!(shown(205, "°C", 9), ["⊐⊐█ █▔█°C", "█▂▂ █▂█.5"]);
    assert_eq!(shown(-5, "°C", 9), ["▂▂▂ █▔█°C", "    █▂█.5"]);
    assert_eq!(shown(205, "°C", 8), [" 20.5°C ", "        "]);
}

#[test]
fn the_track_of_a_bar_takes_no_slot() {
    assert_eq!(slots(|ui| ui.add(Bar::new(0, 0..=100)), 8, 1).len(), 0);
    assert_eq!(slots(|ui| ui.add(Bar::new(0, 0..=100).vertical()), 1, 4).len(), 0);
}

#[test]
fn a_centred_paragraph_is_in_the_middle_both_ways() {
    let mut rig = Rig::of(|ui| ui.align(monoui::Align::Center).paragraph("Door is open"));
    assert_eq!(rig.lines(8, 4), ["        ", "Door is ", "  open  ", "        "]);
}

#[test]
fn without_a_slot_a_battery_and_a_signal_are_their_level_as_a_digit() {
    let mut rig = Rig::of(|ui| {
        ui.add(Battery::new(60, 0..=100));
        ui.add(Signal::new(-60, -90..=-50));
    });
    assert!(rig.grid(1, 2).concat().iter().map(|cell| cell.fallback()).eq(*b"33"));
}

#[test]
fn gauges_share_their_slots() {
    let ramp = || history::<40>(0..40);
    let (for_chart, for_all) = (ramp(), ramp());
    assert_eq!(slots(move |ui| ui.add(Chart::auto(&for_chart)), 40, 4).len(), 5);
    assert_eq!(slots(|ui| ui.add(BigNumber::new(1_234_567_890)), 40, 2).len(), 4);
    assert_eq!(slots(|ui| ui.add(Dial::new(33, 0..=100)), 40, 2).len(), 3);
    let bars = |ui: &mut Ui| (1..=4).for_each(|value| ui.add(Bar::new(11 * value, 0..=100)));
    assert_eq!(slots(bars, 20, 4).len(), 1 + 4);
    let all = move |ui: &mut Ui| {
        ui.add(BigNumber::new(1_234_567_890));
        ui.add(Sparkline::auto(&for_all));
    };
    assert_eq!(slots(all, 40, 3).len(), 7);
}

#[test]
fn a_slice_is_plotted_over_the_whole_width() {
    assert_eq!(line(Sparkline::new(&[0, 4, 2, 1], 0..=4), 4), "▁█▄▂");
    assert_eq!(line(Sparkline::auto(&[0_u8; 0][..]), 4), "    ");
}

#[test]
fn an_automatic_chart_takes_decimals_and_a_unit() {
    let mut rig = Rig::of(|ui| ui.add(Chart::auto(&[195, 213]).decimals(1).unit("V")));
    let lines = rig.lines(20, 2);
    assert!(lines[0].starts_with("21.3V") && lines[1].starts_with("19.5V"), "{lines:?}");
}
