//! Its row is at the same line and column as that of `setup`, in a file whose name is as long.

pub(super) fn row(ui: &mut monoui::Ui) {
    ui.menu("Admin", |ui| ui.label("Secret"));
}
