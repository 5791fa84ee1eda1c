//! Menus in menus, or rows and columns in each other, to any depth. Each level is a function of its
//! own. The benchmark compiles this file too, to check the picture.

use monoui::Ui;

#[derive(Clone)]
pub struct Nest {
    /// Of rows and columns. With none, the screen is the menu.
    levels: u8,
    value: u8,
}

impl Nest {
    pub const MENU: Self = Self { levels: 0, value: 40 };

    pub fn deepen(&mut self) {
        self.levels += 1;
    }
}

pub fn screen(ui: &mut Ui, nest: &mut Nest) {
    match nest.levels {
        0 => menu(ui, &mut nest.value),
        levels => rows_and_columns(ui, levels),
    }
}

#[inline(never)]
fn menu(ui: &mut Ui, value: &mut u8) {
    ui.menu("Menu", |ui| {
        menu(ui, value);
        ui.number("Number", value, 0..=99);
    });
}

fn rows_and_columns(ui: &mut Ui, levels: u8) {
    let inside = |ui: &mut Ui| rows_and_columns(ui, levels - 1);
    match levels {
        0 => ui.label("Innermost"),
        _ if levels % 2 == 1 => ui.row(inside),
        _ => ui.column(inside),
    }
}
