//! Rows with columns.

use monoui::{Align, Column, Ui};

use crate::rig::Rig;

const COLUMNS: [Column; 4] = [
    Column::new("No", 3).align(Align::Right),
    Column::new("Fault", 5).wide(),
    Column::new("Unit", 4).optional(),
    Column::new("Code", 4).align(Align::Right).optional(),
];

fn log(ui: &mut Ui, chosen: &mut Vec<usize>) {
    chosen.extend(ui.table("Log", &COLUMNS, 200, |row, index| {
        row.add(index).add("Hot").add("Fan").add(7).add("past the last");
    }));
}

#[test]
fn the_headings_stay_over_their_columns_while_the_rows_scroll() {
    let mut rig = Rig::new(Vec::new(), log);
    let lines =
        ["  No Fault    Unit Code ", "  99 Hot      Fan     7↑", ">100 Hot      Fan     7↓"];
    assert_eq!(rig.keys("down*100").lines(24, 3), lines);
    assert_eq!(rig.keys("enter up enter").state, [100, 99]);
}

#[test]
fn a_small_module_leaves_out_optional_columns_and_then_the_headings() {
    let mut rig = Rig::new(Vec::new(), log);
    assert_eq!(rig.lines(16, 3), ["  No Fault  Unit", ">  0 Hot    Fan ", "↓  1 Hot    Fan "]);
    assert_eq!(rig.lines(12, 2), [">  0 Hot    ", "↓  1 Hot    "]);
}

#[test]
fn in_a_menu_it_is_a_submenu() {
    let mut rig = Rig::new(Vec::new(), |ui, chosen| ui.menu("", |ui| log(ui, chosen)));
    assert_eq!(rig.lines(8, 1), ["Log    →"]);
    assert_eq!(rig.keys("enter down enter down*200 enter").state, [1]);
    assert_eq!(rig.panel.depth(), 0);
}
