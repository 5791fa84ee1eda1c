//! What holds for every widget, whatever its value, range and size.

use embedded_graphics::image::ImageRaw;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use monoui::frame::{Cell, CellSource, Cursor, DotSource, PageDigests, RowDigests};
use monoui::widgets::{Bar, Battery, BigNumber, CharGrid, Chart, Dial, History, Picture, Progress};
use monoui::widgets::{Signal, Sparkline};
use monoui::{Area, Integer, Length, Range, Seconds, Ui};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::rig::Rig;

const KINDS: u8 = 20;
const TEXTS: [&str; 5] = ["", "%", "°C", "a\tb\r\n\u{8}\u{1B}e\u{301}猫", "Some well-worn words"];

/// The arguments of one widget.
#[derive(Clone, Debug)]
struct Case {
    kind: u8,
    /// The value, the ends of the range, its step, and a mark.
    numbers: [i32; 5],
    samples: Vec<i32>,
    count: u8,
    text: usize,
    flag: bool,
    is_signed: bool,
}

impl Case {
    fn plain(kind: u8) -> Self {
        let (numbers, samples) = ([60, 0, 100, 1, 50], vec![10, 90, 40]);
        Self { kind, numbers, samples, count: 4, text: 2, flag: true, is_signed: true }
    }

    /// The same with one argument of `other`.
    fn with(&self, argument: usize, other: &Self) -> Self {
        let mut case = self.clone();
        match argument {
            0..5 => case.numbers[argument] = other.numbers[argument],
            5 => case.samples.push(other.numbers[0]),
            6 => case.samples.reverse(),
            7 => case.count = other.count,
            8 => case.text = other.text,
            9 => case.flag = !case.flag,
            10 => case.is_signed = !case.is_signed,
            _ => case.kind = other.kind,
        }
        case
    }

    fn show(&self, ui: &mut Ui) {
        if self.is_signed { self.show_as(ui, |n| n) } else { self.show_as(ui, |n| n as u32) }
    }

    fn show_as<T: Integer>(&self, ui: &mut Ui, cast: fn(i32) -> T) {
        let ([value, min, max, _, mark], text) = (self.numbers.map(cast), TEXTS[self.text]);
        let range = Range::new(min, max).step(self.numbers[3] as u32).unit(text);
        let range = range.decimals(self.count & 1);
        let mut history = History::<T, 24>::new();
        self.samples.iter().for_each(|&sample| history.push(cast(sample)));
        let bar = Bar::new(value, range);
        let bar = if self.flag { bar.around_zero() } else { bar };
        let chart = Chart::new(&history, range).mark(mark);
        match self.kind {
            0 => ui.add(bar),
            1 => ui.add(bar.vertical()),
            2 => ui.add(Dial::new(value, range).divisions(self.count)),
            3 => ui.add(Progress::new(value, range)),
            4 => ui.add(Progress::busy(self.numbers[0] as u32)),
            5 => ui.add(Sparkline::new(&history, range)),
            6 => ui.add(Sparkline::auto(&history)),
            7 => ui.add(if self.flag { chart.zoomed() } else { chart }),
            8 => ui.add(Chart::auto(&history).mark(mark)),
            9 => ui.add(Battery::new(value, range).charging(self.flag)),
            10 => ui.add(Signal::new(value, range)),
            11 => ui.add(BigNumber::new(range.number(value)).places(self.count)),
            12 => ui.add(BigNumber::seconds(Seconds(self.numbers[0] as u32))),
            13 => ui.char_grid(&self.grid()),
            14 => {
                let bytes: Vec<_> = self.samples.iter().map(|&sample| !sample as u8).collect();
                let image = ImageRaw::<BinaryColor>::new(&bytes, self.count.into());
                ui.add(Picture::new(&image, text));
            }
            15 => ui.canvas(text, |canvas| {
                let [x, y, ..] = self.numbers;
                Pixel(Point::new(x, y), BinaryColor::On).draw(canvas)?;
                let size = Size::new(self.numbers[2] as u32, self.count.into());
                canvas.fill_solid(&Rectangle::new(Point::new(y, -1), size), BinaryColor::On)
            }),
            16 => ui.paragraph(text),
            17 => ui.label(text),
            18 => ui.reader(text),
            _ => ui.rule(),
        }
    }

    fn grid(&self) -> CharGrid<7, 3> {
        let mut grid = CharGrid::new();
        grid.set_wrap(self.flag);
        grid.set_scroll(self.is_signed);
        for &sample in &self.samples {
            grid.set_inverse(sample & 1 == 1);
            grid.set_blink(sample & 2 == 2);
            grid.print(TEXTS[sample as usize % TEXTS.len()]);
        }
        grid.move_to(self.numbers[0] as u8, self.numbers[1] as u8);
        grid.print(TEXTS[self.text]);
        grid.set_cursor(
            [Cursor::Hidden, Cursor::Underline, Cursor::Blink][self.count as usize % 3],
        );
        grid
    }
}

/// A screen that has nothing but the widget, at `[x, y, width, height]` in `unit`s.
fn placed(case: &Case, [x, y, width, height]: [u8; 4], unit: fn(u8) -> Length) -> Rig<Case> {
    Rig::new(case.clone(), move |ui, case| {
        ui.size(unit(y)).space();
        ui.size(unit(height)).layout(monoui::Layout::ROW.gap(Length::Dots(0)), |ui| {
            ui.size(unit(x)).space();
            ui.size(unit(width)).column(|ui| case.show(ui));
        });
    })
}

fn area(place: [u8; 4]) -> Area {
    let [x, y, width, height] = place.map(i32::from);
    Area::new(x, y, width, height)
}

/// The dark dots on 192x64, which have to be inside the place.
fn dots_inside(case: &Case, place: [u8; 4]) -> usize {
    let pages = placed(case, place, Length::Dots).pages(192, 64);
    let dots = (0..64).flat_map(|y| (0..192).map(move |x| (x, y)));
    let dark = dots.filter(|&(x, y)| pages[y as usize / 8][x as usize] >> (y % 8) & 1 == 1);
    dark.inspect(|&(x, y)| assert!(area(place).contains(x, y), "{x}, {y} of {case:?}")).count()
}

/// The used cells on 40x4, which have to be inside the place and safe for a controller.
fn cells_inside(case: &Case, place: [u8; 4]) -> usize {
    let grid = placed(case, place, Length::Cells).grid(40, 4);
    let cells = (0..4).flat_map(|y| (0..40).map(move |x| (x, y)));
    let cells = cells.map(|(x, y)| (x, y, grid[y as usize][x as usize]));
    let check = |&(x, y, cell): &(i32, i32, Cell)| {
        assert!(area(place).contains(x, y), "{x}, {y} of {case:?}");
        assert!(!cell.character().is_control() && (b' '..=b'~').contains(&cell.fallback()));
    };
    cells.filter(|(.., cell)| *cell != Cell::BLANK).inspect(check).count()
}

#[test]
fn in_an_empty_area_no_widget_draws() {
    for case in (0..KINDS).map(Case::plain) {
        for place in [[2, 1, 0, 0], [2, 1, 30, 0], [2, 1, 0, 3]] {
            assert_eq!((dots_inside(&case, place), cells_inside(&case, place)), (0, 0));
        }
    }
}

#[test]
fn in_a_tiny_area_every_widget_stays_inside() {
    for case in (0..KINDS).map(Case::plain) {
        for (width, height) in [(1, 1), (2, 1), (1, 2), (3, 3), (5, 7), (7, 5)] {
            dots_inside(&case, [3, 6, width, height]);
            cells_inside(&case, [3, 1, width, height]);
        }
    }
}

#[test]
fn in_one_line_of_eight_characters_every_widget_shows_something() {
    for case in (0..KINDS).map(Case::plain) {
        assert!(dots_inside(&case, [3, 6, 48, 10]) > 0, "{case:?}");
        assert!(cells_inside(&case, [3, 1, 8, 1]) > 0, "{case:?}");
    }
}

fn number() -> impl Strategy<Value = i32> {
    let limits = prop::sample::select(vec![0, 1, -1, i32::MIN, i32::MIN + 1, i32::MAX]);
    prop_oneof![4 => -20..120, 1 => limits, 1 => any::<i32>()]
}

prop_compose! {
    fn case()(
        kind in 0..KINDS,
        numbers in prop::array::uniform5(number()),
        samples in prop::collection::vec(number(), 0..40),
        count in prop_oneof![3 => 0..12_u8, 1 => any::<u8>()],
        text in 0..TEXTS.len(),
        (flag, is_signed) in any::<(bool, bool)>(),
    ) -> Case {
        Case { kind, numbers, samples, count, text, flag, is_signed }
    }
}

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(config(1000))]

    #[test]
    fn no_widget_panics_or_draws_outside_its_area(
        case in case(),
        dots in [0..20_u8, 0..20, 0..200, 0..70],
        cells in [0..4_u8, 0..2, 0..42, 0..5],
    ) {
        dots_inside(&case, dots);
        cells_inside(&case, cells);
    }

    #[test]
    fn equal_digests_mean_equal_pictures(
        case in case(), other in case(), width in 1..130_u32, height in 1..50_u32,
    ) {
        let (dots, cells) = (Size::new(width, height), Size::new(width / 6 + 1, height / 16 + 1));
        let mut rig = Rig::new(case.clone(), |ui, case| case.show(ui));
        let (mut page_digests, mut digest) = (PageDigests::default(), RowDigests::default());
        rig.view().survey_dots(dots, &mut page_digests);
        rig.view().survey_cells(cells, &mut digest);
        let (pages, grid) = (rig.pages(width, height), rig.grid(cells.width, cells.height));
        for argument in 0..12 {
            rig.state = case.with(argument, &other);
            let changed = rig.view().survey_dots(dots, &mut page_digests.clone());
            if changed.count_ones() < pages.len() as u32 {
                for (index, page) in rig.pages(width, height).iter().enumerate() {
                    prop_assert!(changed >> index & 1 == 1 || *page == pages[index], "{argument}");
                }
            }
            let changed = rig.view().survey_cells(cells, &mut digest.clone());
            if changed.count_ones() < cells.height {
                for (index, row) in rig.grid(cells.width, cells.height).iter().enumerate() {
                    prop_assert!(changed >> index & 1 == 1 || *row == grid[index], "{argument}");
                }
            }
        }
    }
}
