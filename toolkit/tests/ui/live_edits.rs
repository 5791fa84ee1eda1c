//! A live edit shares its value with the application, and neither gets a surprise.

use monoui::Range;

use crate::rig::Rig;

#[test]
fn no_end_of_an_edit_undoes_a_cut_off_by_the_firmware() {
    for ending in ["wait:20000", "back", "hold", "home", "enter"] {
        let mut rig = Rig::new(180_u8, |ui, heat| {
            ui.home_after(20_000);
            ui.menu("", |ui| _ = ui.live().number("Heat", heat, Range::new(0, 240).step(10)));
        });
        assert_eq!(rig.keys("enter up").state, 190);
        rig.state = 0;
        rig.keys(ending);
        assert_eq!((rig.state, rig.panel.is_editing()), (0, false), "{ending}");
    }
}

#[test]
fn a_cancelled_choice_goes_back_to_its_value_though_the_options_have_moved() {
    let mut rig = Rig::new(('b', vec![('b', "Barn"), ('c', "Cellar")]), |ui, (probe, probes)| {
        ui.menu("", |ui| _ = ui.live().choice("Probe", probe, probes));
    });
    assert_eq!(rig.keys("enter up").state.0, 'c');
    rig.state.1.insert(0, ('a', "Attic"));
    assert_eq!(rig.keys("back").state.0, 'b');
}

#[test]
fn an_edit_in_a_loop_that_grows_is_cancelled_and_its_row_hears_that() {
    let mut rig = Rig::new((vec![30_u8], 0), |ui, (speeds, cancels)| {
        ui.menu("", |ui| {
            for speed in speeds {
                *cancels += u32::from(ui.live().number("Fan", speed, 0..=99).cancelled());
            }
        });
    });
    assert_eq!(rig.keys("enter up*2").state, (vec![32], 0));
    rig.state.0.push(70);
    assert_eq!(rig.keys("back").state, (vec![30, 70], 1));
}

#[test]
fn a_digit_never_takes_the_value_against_the_step() {
    let stepped = |start: u16, digit| {
        ["ccw", "cw"].map(|key| {
            let mut rig = Rig::new(start, |ui, volts| {
                let range = Range::new(0, 3000).decimals(2);
                ui.menu("", |ui| _ = ui.live().digits("Output", volts, range));
            });
            rig.keys(&format!("enter right*{digit} {key}")).state
        })
    };
    assert_eq!([stepped(500, 0), stepped(500, 1)], [[500, 1500], [400, 600]]);
    for start in [0, 500, 990, 2999, 3000] {
        for digit in 0..4 {
            let [lowered, raised] = stepped(start, digit);
            assert!((lowered..=raised).contains(&start), "{lowered} {start} {raised} at {digit}");
        }
    }
}

#[test]
fn a_twin_that_takes_the_place_of_a_live_edit_is_not_cut_to_its_range() {
    let mut rig = Rig::new(vec![(5_u8, 9_u8)], |ui, zones| {
        ui.menu("", |ui| {
            zones.iter_mut().for_each(|(heat, most)| _ = ui.live().number("Heat", heat, 0..=*most));
        });
    });
    rig.keys("enter up").state.insert(0, (6, 3));
    assert_eq!(rig.keys("wait:0").state[0], (6, 3));
}
