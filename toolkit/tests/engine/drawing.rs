//! Plays a case on two panels, of which only one is drawn.

use crate::change::Changer;
use crate::device::Device;
use crate::generate::{Case, Step};
use crate::{Checked, Invariant, ensure};

/// How far a reader scrolls depends on the glass, and its end turns the page. So readers are in
/// pages only where both panels have seen the glass.
pub(crate) fn compare(case: &Case, have_both_seen_the_glass: bool) -> Checked {
    let mut pair = [Some(case.glass), None].map(|glass| {
        let mut device = Device::new(case);
        device.screen.hides_readers_in_pages = !have_both_seen_the_glass;
        device.view(Some(case.glass).filter(|_| have_both_seen_the_glass));
        (device, Changer::new(&case.app), glass)
    });
    for (index, step) in case.steps.iter().enumerate() {
        for (device, changer, glass) in &mut pair {
            match *step {
                Step::Key(key) => _ = device.handle(key),
                Step::View => _ = device.view(None),
                Step::Frame => _ = device.view(*glass),
                Step::Wait(ms) => device.now += ms,
                Step::Change(ref change, aim) => changer.apply(change, aim, device),
            }
            changer.note(step);
        }
        let [drawn, undrawn] = pair.each_ref().map(|(Device { panel, trail, app, .. }, ..)| {
            (panel.depth(), panel.is_editing(), trail, app)
        });
        ensure!(
            drawn == undrawn,
            Invariant::Drawing,
            "after step {index}, (depth, editing, way to the focus, application) is\n\
             {drawn:?} when drawn, and\n{undrawn:?} when not"
        );
    }
    Ok(())
}
