//! Nothing moves on e-paper.

use monoui::inspect::Note;
use monoui::{Title, Ui};

use crate::rig::Rig;

type Screen = fn(&mut Ui);

const LONG: &str = "A text that is far too long for this glass";

#[test]
fn with_animation_stopped_the_glass_rests_and_what_it_cannot_show_is_noted() {
    let screens: [(Screen, bool); 5] = [
        (|ui| ui.menu("", |ui| _ = ui.action(LONG)), true),
        (|ui| ui.title(Title::Scrolling).menu(LONG, |_| {}), true),
        (|ui| ui.ticker(LONG), true),
        (|ui| _ = ui.message(&mut true, "", LONG), true),
        (|ui| _ = ui.busy(""), false),
    ];
    for (index, (screen, is_cut)) in screens.into_iter().enumerate() {
        for is_still in [false, true] {
            let mut rig = Rig::of(move |ui| {
                if is_still {
                    ui.stop_animation();
                }
                screen(ui);
            });
            let first = rig.cells(12, 3);
            assert_eq!(rig.panel.wake_in().is_none(), is_still, "{index}");
            assert_eq!(rig.keys("wait:2304").cells(12, 3) == first, is_still, "{index}");
            let cuts = rig.notes(12, 3, |note| matches!(note, Note::Cut(_)).then_some(()));
            assert_eq!(!cuts.is_empty(), is_still && is_cut, "{index}");
        }
    }
}
