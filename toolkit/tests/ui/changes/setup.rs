//! Its row is at the same line and column as that of `admin`, in a file whose name is as long.

pub(super) fn row(ui: &mut monoui::Ui, is_done: &mut bool) {
    ui.menu("Setup", |ui| *is_done |= ui.action("Finish").chosen());
}
