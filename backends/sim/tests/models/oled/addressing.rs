use monoui_sim::{Module, Rule};

use super::{registers, started};
use crate::host::{Host, broken, dark, dots};

/// The x and page on the glass that each of so many bytes goes to.
fn path(host: &Host, bytes: usize) -> Vec<(usize, usize)> {
    let next = |_| {
        host.sim.mark();
        host.data(&[0xFF]);
        let (x, y) = host.sim.written().points()[0];
        (x, y / 8)
    };
    (0..bytes).map(next).collect()
}

#[test]
fn horizontal_and_vertical_addressing_go_round_their_window() {
    let host = started(Module::SSD1306);
    host.commands(&[0x20, 0x00, 0x21, 5, 7, 0x22, 2, 3]);
    assert_eq!(path(&host, 7), [(5, 2), (6, 2), (7, 2), (5, 3), (6, 3), (7, 3), (5, 2)]);
    host.commands(&[0x20, 0x01, 0x21, 5, 7, 0x22, 2, 3]);
    assert_eq!(path(&host, 7), [(5, 2), (5, 3), (6, 2), (6, 3), (7, 2), (7, 3), (5, 2)]);
    assert_eq!(broken(&host.sim), []);
}

#[test]
fn page_addressing_wraps_within_its_page_even_at_a_window_that_was_left_behind() {
    let host = started(Module::SSD1306);
    host.commands(&[0xB4, 0x0E, 0x17]);
    assert_eq!(path(&host, 3), [(126, 4), (127, 4), (126, 4)]);
    host.commands(&[0x21, 0, 3, 0x02, 0x10]);
    assert_eq!(path(&host, 3), [(2, 4), (3, 4), (2, 4)]);
}

#[test]
fn page_commands_in_horizontal_mode_move_the_address_as_u8g2_expects() {
    let host = started(Module::SSD1306);
    host.commands(&[0x20, 0x00, 0x17, 0x0F, 0xB3]);
    assert_eq!(path(&host, 2), [(127, 3), (0, 4)]);
}

#[test]
fn an_sh1106_shows_columns_2_to_129_and_stops_at_131() {
    let host = started(Module::SH1106);
    host.data(&[1, 1, 2]);
    host.commands(&[0x18, 0x01]);
    host.data(&[4, 5, 6, 7]);
    assert_eq!(dark(&host.sim), [(0, 1), (127, 2)]);
    assert_eq!(host.sim.ram(0).unwrap()[129..133], [4, 5, 7, 0]);
    assert_eq!(broken(&host.sim), []);
}

#[test]
fn data_beyond_the_last_column_is_lost() {
    for (module, low) in [(Module::SSD1306, 0x00), (Module::SH1106, 0x04)] {
        let host = started(module);
        host.commands(&[0x18, low]);
        host.data(&[0xFF; 200]);
        assert!(host.sim.ram(0).unwrap().iter().all(|&byte| byte == 0));
        assert_eq!(broken(&host.sim), [Rule::BadAddress]);
    }
}

#[test]
fn an_sh1106_reads_after_a_dummy_and_returns_from_read_modify_write() {
    let host = started(Module::SH1106);
    host.data(&[0x11, 0x22, 0x33]);
    host.commands(&[0x00]);
    host.read();
    assert_eq!([host.read(), host.read()], [0x11, 0x22]);

    host.commands(&[0x01, 0xE0]);
    for _ in 0..2 {
        host.read();
        host.data(&[host.read() | 0x80]);
    }
    host.commands(&[0xEE]);
    assert_eq!(host.sim.ram(0).unwrap()[..3], [0x11, 0xA2, 0xB3]);
    assert_eq!((registers(&host.sim).column, broken(&host.sim)), (1, vec![]));
}

#[test]
fn scrolling_forbids_writes_and_leaves_its_pages_moved() {
    let host = started(Module::SSD1306);
    host.data(&[1]);
    host.commands(&[0xB1, 0x00]);
    host.data(&[1]);
    host.commands(&[0x27, 0x00, 1, 0, 1, 0x00, 0xFF, 0x2F]);
    let moved = dots(&host.sim);
    assert_eq!((moved.bitmap.points(), broken(&host.sim)), (vec![(0, 0), (1, 8)], vec![]));
    host.commands(&[0x2E]);
    assert_eq!(dots(&host.sim), moved);

    host.commands(&[0x2F]);
    host.data(&[1]);
    assert_eq!(broken(&host.sim), [Rule::NotAllowed]);
    host.commands(&[0x29]);
    assert_eq!(broken(&host.sim), [Rule::NotAllowed]);
}
