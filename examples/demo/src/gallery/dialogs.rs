use monoui::widgets::Progress;
use monoui::{Event, Priority, Ui, formatted};

const FILES: u8 = 12;

#[derive(Clone, Debug, Default)]
pub(super) struct Dialogs {
    has_message: bool,
    has_question: bool,
    has_door_alarm: bool,
    has_heat_alarm: bool,
    /// The files that are done, while an export runs.
    exported: Option<u8>,
}

impl Dialogs {
    /// Does a step of the export, as a main loop would.
    pub(super) fn work(&mut self) {
        self.exported = self.exported.filter(|&files| files < FILES).map(|files| files + 1);
    }
}

/// Dialogs stand at the top of the screen function, so that they can interrupt any screen.
pub(super) fn show(ui: &mut Ui, dialogs: &mut Dialogs) {
    ui.message(&mut dialogs.has_message, "Done", "Bread is ready.");
    if ui.confirm(&mut dialogs.has_question, "Timer", "Start now?").chosen() {
        ui.toast("Started");
    }
    ui.alarm(&mut dialogs.has_door_alarm, 1, "Door open", "Close the door.");
    ui.alarm(&mut dialogs.has_heat_alarm, 2, "Too hot", "Let it cool.");
    ui.dialog(dialogs.exported.is_some(), |ui| export(ui, &mut dialogs.exported));
}

fn export(ui: &mut Ui, exported: &mut Option<u8>) {
    let files = exported.unwrap_or(0);
    ui.header("Export", formatted!("{files} of {FILES}"));
    ui.space();
    ui.add(Progress::new(files, 0..=FILES));
    ui.space();
    ui.priority(Priority::Normal).soft_keys(&["Cancel"]);
    if ui.pressed(Event::Enter) || ui.pressed(Event::Back) {
        *exported = None;
    }
}

pub(super) fn rows(ui: &mut Ui, dialogs: &mut Dialogs) {
    dialogs.has_message |= ui.action("Message").chosen();
    dialogs.has_question |= ui.action("Question").chosen();
    if ui.confirmed_action("Asking row", "Erase the log?").chosen() {
        ui.toast("Erased");
    }
    if ui.action("Toast").chosen() {
        ui.toast("Saved");
    }
    dialogs.has_door_alarm |= ui.action("Alarm").chosen();
    if ui.action("Two alarms").chosen() {
        (dialogs.has_door_alarm, dialogs.has_heat_alarm) = (true, true);
    }
    if ui.action("Your own").chosen() {
        dialogs.exported = Some(0);
    }
}
