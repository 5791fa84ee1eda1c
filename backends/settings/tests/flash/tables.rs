//! Tables of parameters, and `f32`.

use monoui::Event::{Down, Enter, Up};
use monoui::{Panel, Range, Ui};
use monoui_settings::setting::{Number, Parameter, Table};
use monoui_settings::{Error, settings};

use crate::appliance::start;
use crate::chip::Chip;

const SPEED: Range<i16> = Range::new(-100, 100);
const TABLE: Table<i16> = Table::new(&[
    Parameter::new(1, "Top", 90, SPEED),
    Parameter::new(100, "Step", -5, Range::new(-9, 9)).numbered(12),
    Parameter::new(2, "Creep", 10, SPEED),
]);

type Drive = ([i16; TABLE.len()],);
settings! { const DRIVE for Drive as "drive" { TABLE[_] => 0[_] } }

#[test]
fn a_table_tells_its_defaults_and_where_each_id_is() {
    assert_eq!(TABLE.defaults(), [90, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, 10]);
    let found =
        |id| TABLE.find(id).map(|(at, it)| (at, it.label(), it.default(), it.range().max()));
    let expected = [Some((13, "Creep", 10, 100)), Some((12, "Step", -5, 9)), None, None];
    assert_eq!([2, 111, 112, 0].map(found), expected);
}

#[test]
fn its_rows_edit_the_array_within_each_range() {
    let edited = |ids: core::ops::Range<u16>, keys: &[_]| {
        let (mut panel, mut values) = (Panel::new(), TABLE.defaults::<14>());
        for &key in keys {
            panel.handle(key, 0, |ui: &mut Ui| {
                ui.menu("Drive", |ui| TABLE.rows(ui, &mut values, ids.clone()));
            });
        }
        values
    };
    assert_eq!(edited(1..100, &[Down, Enter, Up, Enter])[13], 11);
    let keys = [&[Down, Down, Enter][..], &[Down; 6], &[Enter]].concat();
    assert_eq!(edited(100..200, &keys)[..5], [90, -5, -5, -9, -5]);
}

#[test]
fn its_values_go_by_their_ids_when_it_is_reordered_and_grows() {
    const LATER: Table<i16> = Table::new(&[
        Parameter::new(2, "Creep", 10, Range::new(0, 20)),
        Parameter::new(1, "Top", 90, SPEED),
        Parameter::new(100, "Step", 0, Range::new(-9, 9)).numbered(13),
    ]);
    settings! { const UPGRADED for ([i16; 15],) as "drive" { LATER[_] => 0[_] } }

    let (mut store, _) = start(<Chip>::blank(2), DRIVE, &mut ([0; 14],));
    store.save(&([-100, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1, -2, -3, 50],)).unwrap();
    let mut state = ([0; 15],);
    let (_, report) = start(store.release(), UPGRADED, &mut state);
    assert_eq!(state.0, [10, -100, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1, -2, -3, 0]);
    assert_eq!(format!("{report:?}"), "Sound, missing [112], rejected [2]");
}

#[test]
fn an_f32_comes_back_bit_for_bit_and_one_that_is_no_number_is_refused() {
    const GAIN: Number<f32> = Number::new(1, 1.0, Range::new(-4.0, 4.0).decimals(2));
    settings! { const LOOP for (f32,) as "loop" { GAIN => 0 } }
    let (mut store, _) = start(<Chip>::blank(2), LOOP, &mut (0.0,));
    let mut found = (0.0_f32,);
    for gain in [0.1, -4.0, -0.0, 1e-20, core::f32::consts::PI] {
        assert_eq!(store.save(&(gain,)), Ok(true));
        store.load(&mut found).unwrap();
        assert_eq!(found.0.to_bits(), gain.to_bits());
    }
    for gain in [f32::NAN, f32::INFINITY, 4.01] {
        assert_eq!(store.save(&(gain,)), Err(Error::BadValue(1)), "{gain}");
    }
}
