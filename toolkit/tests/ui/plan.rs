//! A screen is laid out once, and a kept layout is never a stale one.

use std::cell::Cell;
use std::hash::{Hash, Hasher};

use embedded_graphics::geometry::Size;
use monoui::frame::{CellSource, DotSource};
use monoui::widgets::Bar;
use monoui::{Align, Area, Event, Layout, Length, Metrics, Painter, Panel, Priority};
use monoui::{Ui, Widget, Wish};

use crate::rig::Rig;

/// A widget that counts how often it is measured.
struct Probe<'a>(&'a Cell<u32>);

impl Hash for Probe<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Widget for Probe<'_> {
    fn wish(&self, _: Metrics) -> Wish {
        self.0.update(|count| count + 1);
        Wish::new(1, 1)
    }

    fn draw_dots(&self, _: &mut Painter, _: Area) {}

    fn draw_cells(&self, _: &mut Painter, _: Area) {}
}

/// A display that asks only for the rows whose digest changed.
struct Display {
    digests: monoui::frame::RowDigests,
    rows: Vec<Vec<char>>,
}

impl Display {
    fn new(columns: usize, rows: usize) -> Self {
        Self { digests: Default::default(), rows: vec![vec![' '; columns]; rows] }
    }

    fn show(&mut self, view: &mut impl CellSource) -> Vec<String> {
        let size = Size::new(self.rows[0].len() as u32, self.rows.len() as u32);
        let changed = view.survey_cells(size, &mut self.digests);
        for (index, row) in (0..).zip(&mut self.rows).filter(|(row, _)| changed >> row & 1 == 1) {
            row.fill(' ');
            view.draw_row(index, &mut |column, cell| row[usize::from(column)] = cell.character());
        }
        self.rows.iter().map(String::from_iter).collect()
    }
}

/// Rows within rows, each of which has to shed a part.
fn nest(ui: &mut Ui, depth: u32, runs: &mut u32) {
    if depth == 0 {
        *runs += 1;
        return ui.label("x");
    }
    ui.size(Length::Percent(100)).row(|ui| {
        nest(ui, depth - 1, runs);
        ui.priority(Priority::Low).label("spare");
    });
}

#[test]
fn a_body_runs_no_more_often_for_being_nested_deeper() {
    let runs_in_frames = |depth| {
        let mut rig = Rig::new(0, move |ui, runs| nest(ui, depth, runs));
        [(); 3].map(|()| {
            assert_eq!(rig.lines(4, 1), ["x   "]);
            std::mem::take(&mut rig.state)
        })
    };
    // Each frame has an input pass, a survey and the row. The first also shares out the room.
    assert_eq!([1, 2, 4, 8, 14].map(runs_in_frames), [[6, 3, 3]; 5]);
}

#[test]
fn drawing_a_page_measures_nothing_and_skips_the_rows_outside_it() {
    let (mut panel, wishes, runs) = (Panel::new(), Cell::new(0), Cell::new(0));
    let mut view = panel.view(0, |ui| {
        ui.size(Length::Dots(8)).row(|ui| {
            runs.update(|count| count + 1);
            ui.add(Probe(&wishes));
        });
        ui.row(|ui| ui.add(Probe(&wishes)));
    });
    view.survey_dots(Size::new(128, 64), &mut Default::default());
    assert!(wishes.take() > 0 && runs.take() > 0);
    (0..8).for_each(|page| view.draw_page(page, &mut [0; 128]));
    assert_eq!((wishes.get(), runs.get()), (0, 1));
}

#[test]
fn a_covered_screen_is_not_laid_out() {
    for cover in ["enter", "hold"] {
        let mut rig = Rig::new((Cell::new(0), 0, false), |ui, (wishes, runs, is_told)| {
            ui.row(|ui| {
                *runs += 1;
                ui.add(Probe(wishes));
            });
            ui.add(Probe(wishes));
            *is_told |= ui.pressed(Event::Hold);
            ui.dialog(*is_told, |ui| ui.row(|ui| ui.label("Cover")));
            ui.screen_on(Event::Enter, |ui| ui.row(|ui| ui.label("Cover")));
        });
        rig.lines(5, 4);
        assert!(rig.state.0.take() > 0);
        rig.keys(cover).state.1 = 0;
        assert_eq!(rig.lines(5, 4)[0], "Cover");
        // The one run is the input pass, in which a row may hold a dialog's call.
        assert_eq!((rig.state.0.get(), rig.state.1), (0, 1), "{cover}");
    }
}

#[test]
fn a_part_that_was_shed_comes_back_when_it_fits() {
    let mut rig = Rig::new(("", ""), |ui, &mut (beside, inside)| {
        ui.row(|ui| {
            ui.label("T");
            ui.priority(Priority::Normal).label(beside);
            ui.priority(Priority::Low).row(|ui| ui.column(|ui| ui.label(inside)));
        });
    });
    let mut display = Display::new(8, 1);
    for (state, expected) in [
        (("much too long", "and so is this"), "T       "),
        (("ok", "and so is this"), "T ok    "),
        (("ok", "in"), "T ok in "),
        (("wider", "in"), "T wider "),
        (("ok", "in"), "T ok in "),
    ] {
        rig.state = state;
        assert_eq!(display.show(&mut rig.view()), [expected]);
    }
}

#[test]
fn a_changed_modifier_moves_its_part() {
    let mut rig = Rig::new((Align::Left, 2, 0), |ui, &mut (align, size, gap)| {
        ui.layout(Layout::ROW.gap(Length::Cells(gap)), |ui| {
            ui.size(Length::Cells(size)).align(align).label("a");
            ui.label("b");
        });
    });
    let mut display = Display::new(6, 1);
    for (state, expected) in [
        ((Align::Left, 2, 0), "a b   "),
        ((Align::Right, 2, 0), " ab   "),
        ((Align::Right, 3, 0), "  ab  "),
        ((Align::Right, 3, 2), "  a  b"),
    ] {
        rig.state = state;
        assert_eq!(display.show(&mut rig.view()), [expected]);
    }
}

/// Four rows of so many digits, each in a column of its own.
fn grid(ui: &mut Ui, digits: u8) {
    for _ in 0..4 {
        ui.layout(Layout::ROW.gap(Length::Cells(0)), |ui| {
            (0..digits).for_each(|digit| ui.column(|ui| ui.add(digit % 10)));
        });
    }
}

#[test]
fn a_screen_may_outgrow_the_table_and_shrink_back_into_it() {
    fn check<const DEPTH: usize>() {
        let (mut panel, mut display) = (Panel::<DEPTH, 0>::with_limits(), Display::new(40, 4));
        for digits in (0..=6).chain([31, 32, 40, 3, 40, 1]) {
            let expected = format!("{:40}", &"0123456789".repeat(4)[..usize::from(digits)]);
            for _ in 0..2 {
                let shown = display.show(&mut panel.view(0, |ui| grid(ui, digits)));
                assert_eq!(shown, [&*expected; 4], "{digits} digits, DEPTH {DEPTH}");
            }
        }
    }
    check::<0>();
    check::<1>();
    check::<8>();
    check::<100>();
}

#[test]
fn a_level_that_takes_the_tables_room_is_still_laid_out() {
    let screen = |ui: &mut Ui| {
        ui.row(|ui| _ = (ui.label("a"), ui.label("b")));
        ui.screen_on(Event::Enter, |ui| ui.row(|ui| _ = (ui.label("cc"), ui.label("d"))));
    };
    let (mut panel, mut display) = (Panel::<1, 0>::with_limits(), Display::new(4, 1));
    for expected in ["a b ", "cc d", "a b "] {
        assert_eq!(display.show(&mut panel.view(0, screen)), [expected]);
        panel.handle(Event::Enter, 0, screen);
    }
}

#[test]
fn one_view_gives_each_display_the_picture_that_it_would_get_alone() {
    fn screen(ui: &mut Ui, level: &mut u16) {
        ui.row(|ui| {
            ui.add(*level);
            ui.priority(Priority::Low).label("litres");
            ui.add(Bar::new(*level, 0..=1000));
        });
        ui.priority(Priority::Low).align(Align::Right).label("Tank");
    }
    let mut rig = Rig::new(0, screen);
    let (mut narrow, mut wide) = (Display::new(8, 1), Display::new(20, 4));
    for level in [5, 5, 70, 1000] {
        rig.state = level;
        let (mut view, alone) = (rig.view(), || Rig::new(level, screen));
        assert_eq!(narrow.show(&mut view), alone().lines(8, 1));
        // The same numbers, but of dots.
        view.survey_dots(Size::new(20, 4), &mut Default::default());
        assert_eq!(wide.show(&mut view), alone().lines(20, 4));
        view.survey_dots(Size::new(128, 32), &mut Default::default());
        let mut page = [0; 128];
        view.draw_page(1, &mut page);
        assert_eq!(page[..], alone().pages(128, 32)[1]);
    }
}
