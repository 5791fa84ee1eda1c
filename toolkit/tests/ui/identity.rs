//! An edit, a level or a PIN stays with the control that it began on, or ends.

use monoui::PinLock;

use crate::rig::Rig;

#[test]
fn an_edit_does_not_pass_to_the_next_list_of_a_loop() {
    let mut rig = Rig::new(vec![vec![90_u8], vec![15]], |ui, racks| {
        ui.menu("", |ui| {
            for rack in racks {
                ui.list(rack.len(), |ui, slot| _ = ui.number("Gain", &mut rack[slot], 0..=99));
            }
        });
    });
    assert!(rig.keys("enter up").panel.is_editing());
    rig.state.remove(0);
    assert_eq!(rig.keys("enter").state, [[15]]);
}

#[test]
fn an_open_pin_does_not_pass_to_the_page_that_is_left() {
    let mut rig = Rig::new(vec![("Owner", 4), ("Visitor", 0)], |ui, accounts| {
        ui.pages(accounts.len(), |ui, page| {
            let (name, code) = accounts[page];
            ui.menu("", |ui| {
                ui.pin(name, &mut PinLock::new(code, 1)).menu(|ui| _ = ui.action("Erase"));
            });
        });
    });
    assert_eq!(rig.keys("right enter enter").focus(), "Erase");
    rig.state.pop();
    assert_eq!((rig.focus().as_str(), rig.panel.depth()), ("Owner", 0));
}

#[test]
fn each_of_many_keys_opens_its_own_screen() {
    const KEYS: u32 = 500;
    for wanted in 0..KEYS {
        let route: &[u32] = vec![wanted].leak();
        let mut rig = Rig::new((Some(route), Vec::new()), |ui, (route, entered)| {
            if let Some(route) = route.take() {
                ui.open(route);
            }
            for key in 0..KEYS {
                ui.screen_for(key, |_| entered.push(key));
            }
        });
        let _ = rig.view();
        rig.state.1.dedup();
        assert_eq!(rig.state.1, [wanted]);
    }
}
