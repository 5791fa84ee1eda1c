//! Bars are exact to the dot. The expected lengths come from floating point.

use monoui::widgets::Bar;

use super::bitmap;
use crate::rig::Rig;

const RANGES: [(i32, i32); 5] = [(0, 100), (-10, 10), (-3, 40), (7, -2), (-30_000, 30_000)];

/// The dots along a bar that are filled, from its left or its bottom, and how many there are.
type Reader = fn(Bar, u32) -> Vec<bool>;

fn level_dots(bar: Bar, size: u32) -> Vec<bool> {
    let page = Rig::of(move |ui| ui.add(bar)).pages(5 * size + 4, 8).remove(0);
    page[2..page.len() - 2].iter().map(|column| column >> 3 & 1 == 1).collect()
}

fn upright_dots(bar: Bar, size: u32) -> Vec<bool> {
    let height = 5 * size as usize + 4;
    let pages = Rig::of(move |ui| ui.add(bar.vertical())).pages(8, height as u32);
    (2..height - 2).rev().map(|y| pages[y / 8][3] >> (y % 8) & 1 == 1).collect()
}

fn level_cells(bar: Bar, size: u32) -> Vec<bool> {
    let row = Rig::of(move |ui| ui.add(bar)).grid(size, 1).remove(0);
    row.iter().flat_map(|cell| bitmap(cell).columns().map(|column| column & 1 == 1)).collect()
}

fn upright_cells(bar: Bar, size: u32) -> Vec<bool> {
    let grid = Rig::of(move |ui| ui.add(bar.vertical())).grid(1, size);
    let left_columns = grid.iter().rev().map(|row| bitmap(&row[0]).columns()[0]);
    left_columns.flat_map(|column| (0..8).rev().map(move |y| column >> y & 1 == 1)).collect()
}

fn check(read: Reader) {
    for ((first, second), size) in
        RANGES.into_iter().flat_map(|range| [1, 4, 7].map(|n| (range, n)))
    {
        let (min, max) = (first.min(second), first.max(second));
        let share = |value: i32, length: usize| {
            let part = f64::from(value.clamp(min, max) - min);
            (part * length as f64 / f64::from(max - min)).round() as usize
        };
        let inside = (min..=max).step_by((max - min) as usize / 101 + 1);
        for value in inside.chain([max, i32::MIN, i32::MAX]) {
            let bar = Bar::new(value, first..=second);
            let (plain, centred) = (read(bar, size), read(bar.around_zero(), size));
            let length = plain.len();
            let expected: Vec<_> = (0..length).map(|dot| dot < share(value, length)).collect();
            assert_eq!(plain, expected, "{value} of {min}..={max}");

            let (zero, end) = (share(0, length - 1), share(value, length - 1));
            let filled = zero.min(end)..=zero.max(end);
            let expected: Vec<_> = (0..length).map(|dot| filled.contains(&dot)).collect();
            assert_eq!(centred, expected, "from zero to {value} of {min}..={max}");
        }
    }
}

#[test]
fn a_level_bar_is_exact_in_dots() {
    check(level_dots);
}

#[test]
fn an_upright_bar_is_exact_in_dots() {
    check(upright_dots);
}

#[test]
fn a_level_bar_is_exact_in_cells() {
    check(level_cells);
}

#[test]
fn an_upright_bar_is_exact_in_cells() {
    check(upright_cells);
}

#[test]
fn the_widest_ranges_are_shared_out_as_exactly() {
    let filled = |bar| level_cells(bar, 20).iter().filter(|&&dot| dot).count();
    assert_eq!(filled(Bar::new(u32::MAX / 100 * 37, 0..=u32::MAX)), 37);
    assert_eq!(filled(Bar::new(0, i32::MIN..=i32::MAX)), 50);
    assert_eq!(filled(Bar::new(u32::MAX, 0..=u32::MAX)), 100);
}
