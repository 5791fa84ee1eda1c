//! Rows, columns, priorities and the bars at the edges.

use monoui::inspect::Note;
use monoui::widgets::Bar;
use monoui::{Align, Area, Layout, Length, Metrics, Painter, Priority, Time, Ui, Widget, Wish};

use crate::rig::Rig;

/// Fills all the room that it gets.
#[derive(Hash)]
struct Block(char);

impl Widget for Block {
    fn wish(&self, metrics: Metrics) -> Wish {
        Wish::new(metrics.cell_width(), metrics.line_height()).wide().tall()
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        painter.fill(area, monoui::Ink::Set);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        painter.put_all(area, self.0);
    }
}

fn row(columns: u32, body: fn(&mut Ui)) -> String {
    Rig::of(move |ui| ui.row(body)).lines(columns, 1).concat()
}

#[test]
fn fixed_content_percent_and_fill_sizes_share_a_row() {
    let parts = |ui: &mut Ui| {
        ui.size(Length::Cells(2)).add(Block('a'));
        ui.size(Length::Content).add(Block('b'));
        ui.size(Length::Percent(25)).add(Block('c'));
        ui.add(Block('d'));
        ui.size(Length::Fill(3)).add(Block('e'));
    };
    assert_eq!(row(23, parts), "aa b ccccc ddd eeeeeeee");
}

#[test]
fn two_halves_fit_with_their_gap() {
    let halves = |ui: &mut Ui| {
        ['a', 'b'].into_iter().for_each(|name| ui.size(Length::Percent(50)).add(Block(name)))
    };
    assert_eq!(row(9, halves), "aaaa bbbb");
}

#[test]
fn a_cell_is_a_character_wide_and_a_few_dots_cost_no_cell() {
    let mut rig = Rig::of(|ui| {
        ui.layout(Layout::ROW.gap(Length::Dots(2)), |ui| {
            ui.size(Length::Cells(2)).add(Block('a'));
            ui.size(Length::Dots(13)).add(Block('b'));
        });
    });
    assert_eq!(rig.lines(6, 1), ["aabb  "]);
    assert_eq!(rig.dots(30, 2), format!("│{}  {}   │\n", "█".repeat(12), "█".repeat(13)));
}

#[test]
fn parts_are_aligned_in_their_places() {
    let mut rig = Rig::of(|ui| {
        ui.label("left");
        ui.align(Align::Center).label("mid");
        ui.align(Align::Right).row(|ui| _ = (ui.label("a"), ui.label("b")));
    });
    assert_eq!(rig.lines(7, 3), ["left   ", "  mid  ", "    a b"]);
}

#[test]
fn the_least_important_parts_are_shed_first() {
    let parts = |ui: &mut Ui| {
        ui.priority(Priority::Low).label("low");
        ui.priority(Priority::High).label("high");
        ui.priority(Priority::Normal).label("one");
        ui.priority(Priority::Normal).label("two");
        ui.add(Block('#'));
    };
    assert_eq!(row(18, parts), "low high one two #");
    assert_eq!(row(17, parts), "high one two ####");
    assert_eq!(row(13, parts), "high one ####");
    assert_eq!(row(5, parts), "#####");
}

#[test]
fn an_inner_column_sheds_its_extras_before_it_crowds_out_an_outer_part() {
    let mut rig = Rig::of(|ui| {
        ui.row(|ui| {
            ui.column(|ui| {
                ui.priority(Priority::Low).label("Set");
                ui.label("180");
            });
        });
        ui.priority(Priority::High).label("Bar");
    });
    assert_eq!(rig.lines(3, 3), ["Set", "180", "Bar"]);
    assert_eq!(rig.lines(3, 2), ["180", "Bar"]);
}

#[test]
fn a_part_that_is_too_wide_leaves_its_room_to_the_next() {
    let mut rig = Rig::of(|ui| {
        ui.label("A");
        ui.priority(Priority::High).label("too wide");
        ui.priority(Priority::Low).label("B");
    });
    assert_eq!(rig.lines(2, 2), ["A ", "B "]);
}

#[test]
fn a_line_outside_a_menu_keeps_its_icon() {
    let mut rig = Rig::of(|ui| _ = ui.icon(monoui::Icon::CLOCK).value("Left", 5_u8));
    assert_eq!(rig.lines(9, 1), ["◷ Left  5"]);
}

#[test]
fn a_part_that_must_stay_is_cut_and_then_noted_as_lost() {
    let mut rig = Rig::of(|ui| ui.row(|ui| _ = (ui.label("abcdef"), ui.label("g"))));
    assert_eq!(rig.lines(4, 1), ["abc…"]);
    let faults = rig.notes(4, 1, |note| {
        matches!(note, Note::Cut(_) | Note::Shed { .. }).then(|| format!("{note:?}"))
    });
    assert_eq!(faults, ["Cut(\"abcdef\")", "Shed { is_essential: true }"]);
}

#[test]
fn a_row_takes_any_number_of_parts() {
    let mut rig = Rig::of(|ui| {
        ui.layout(Layout::ROW.gap(Length::Cells(0)), |ui| (0..40_u8).for_each(|n| ui.add(n % 10)))
    });
    assert_eq!(rig.lines(40, 1), ["0123456789".repeat(4)]);
}

#[test]
fn frames_padding_and_rules_nest() {
    let mut rig = Rig::of(|ui| {
        ui.row(|ui| {
            ui.layout(Layout::COLUMN.framed().padding(Length::Dots(2)), |ui| {
                ui.label("In");
                ui.rule();
                ui.small().label("21°");
            });
            ui.rule();
            ui.add(Block('#'));
        });
    });
    insta::assert_snapshot!(rig.both((64, 32), (12, 3)));
}

#[test]
fn a_dashboard_sheds_its_bars_on_a_small_module() {
    let mut rig = Rig::of(|ui| {
        ui.header("Pump", Time::new(9, 5, 0).unwrap());
        ui.value("Flow", 42_u8);
        ui.status_bar(|ui| _ = (ui.label("Auto"), ui.space(), ui.label("OK")));
        ui.soft_keys(&["Stop", "", "Menu"]);
    });
    let pictures = [rig.both((128, 64), (20, 4)), rig.both((128, 32), (16, 2)), rig.cells(8, 1)];
    insta::assert_snapshot!(pictures.join("\n"));
}

#[test]
fn a_submenu_keeps_to_the_area_of_its_menu() {
    let mut rig = Rig::of(|ui| {
        ui.row(|ui| {
            ui.menu("", |ui| ui.menu("Sub", |ui| _ = ui.action("In")));
            ui.size(Length::Cells(2)).add(Block('#'));
        });
    });
    assert_eq!(rig.keys("enter").lines(12, 2), [">In       ##", " Back   ← ##"]);
}

#[test]
fn shares_that_add_up_to_100_fill_their_row() {
    let mut rig = Rig::of(|ui| {
        ui.row(|ui| {
            for percent in [35, 33, 32] {
                ui.size(Length::Percent(percent)).add(Bar::new(1, 0..=1));
            }
        });
    });
    for columns in 8..=40 {
        let line = rig.lines(columns, 1).remove(0);
        assert!(line.ends_with('█') && line.matches(' ').count() == 2, "{line:?}");
    }
}

#[test]
fn a_single_soft_key_is_in_the_middle() {
    assert_eq!(Rig::of(|ui| ui.soft_keys(&["Stop"])).lines(8, 1), ["  Stop  "]);
}

#[test]
fn a_second_menu_is_left_out_even_if_the_first_is_in_a_column() {
    let mut rig = Rig::of(|ui| {
        ui.column(|ui| ui.menu("", |ui| _ = ui.action("Shown")));
        ui.menu("", |ui| _ = ui.value("Hidden", 1));
    });
    assert_eq!(rig.lines(10, 4).concat().trim_end(), ">Shown");
}

#[test]
fn a_line_outside_a_menu_takes_the_font_that_it_asks_for() {
    let picture = |screen: fn(&mut Ui)| Rig::of(screen).dots(64, 16);
    let small = picture(|ui| _ = ui.small().value("Flow", 12));
    assert_eq!(small, picture(|ui| ui.small().column(|ui| _ = ui.value("Flow", 12))));
    assert_ne!(small, picture(|ui| _ = ui.value("Flow", 12)));
}
