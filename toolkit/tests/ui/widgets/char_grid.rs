//! The grid as a terminal, and the part of it that is in view.

use std::fmt::Write;

use monoui::frame::Cursor;
use monoui::widgets::CharGrid;

use super::bitmap;
use crate::rig::Rig;

type Grid = CharGrid<6, 3>;

fn rows(grid: &Grid) -> Vec<String> {
    (0..3).map(|row| grid.row(row).collect::<String>().trim_end().to_owned()).collect()
}

fn printed(text: &str) -> Grid {
    let mut grid = Grid::new();
    grid.print(text);
    grid
}

fn shown(grid: Grid) -> Rig<Grid> {
    Rig::new(grid, |ui, grid| ui.char_grid(grid))
}

#[test]
fn text_wraps_and_a_newline_after_a_full_row_skips_none() {
    let mut grid = Grid::new();
    write!(grid, "{:>4}°C\r\nabcdefg", 18).unwrap();
    assert_eq!(rows(&grid), ["  18°C", "abcdef", "g"]);
    assert_eq!(grid.position(), (1, 2));
}

#[test]
fn a_log_scrolls_only_when_there_is_more_to_show() {
    assert_eq!(rows(&printed("1\n2\n3\n")), ["1", "2", "3"]);
    assert_eq!(rows(&printed("1\n2\n3\n4")), ["2", "3", "4"]);
    assert_eq!(rows(&printed("1\n2\n3\n\n5")), ["3", "", "5"]);
}

#[test]
fn a_visible_cursor_gets_its_row_at_once() {
    let mut grid = printed("1\n2\n3\n");
    grid.set_cursor(Cursor::Underline);
    assert_eq!(rows(&grid), ["2", "3", ""]);
    grid.print("4\n");
    assert_eq!(rows(&grid), ["3", "4", ""]);
}

#[test]
fn without_wrap_and_scroll_what_passes_the_edge_is_dropped() {
    let mut grid = Grid::new();
    grid.set_wrap(false);
    grid.set_scroll(false);
    grid.print("abcdefgh\n2\n3\nlost\nlost");
    assert_eq!(rows(&grid), ["abcdef", "2", "3"]);
}

#[test]
fn an_accent_of_a_dropped_letter_lands_on_no_other() {
    let mut grid = Grid::new();
    grid.set_wrap(false);
    grid.print("aaaaaae\u{301}");
    assert_eq!(rows(&grid)[0], "aaaaaa");
}

#[test]
fn return_tab_and_backspace_move_the_cursor() {
    assert_eq!(rows(&printed("abcde\rX\tY"))[0], "XbcdY");
    assert_eq!(rows(&printed("\t\ta"))[..2], ["", "a"]);
    assert_eq!(rows(&printed("\u{8}abc\u{8}"))[0], "ab");
    assert_eq!(rows(&printed("abcdefg\u{8}\u{8}X"))[..2], ["abcdeX", ""]);
}

#[test]
fn other_control_characters_leave_no_trace() {
    let controls = ('\0'..='\u{9F}').filter(|c| c.is_control() && !"\n\r\t\u{8}".contains(*c));
    assert_eq!(printed(&String::from_iter(controls)), Grid::new());
}

#[test]
fn any_character_fits_a_cell_and_an_accent_joins_its_letter() {
    assert_eq!(rows(&printed("\u{301}e\u{301}Д🔥\u{10FFFF}"))[0], "éД🔥\u{10FFFF}");
}

#[test]
fn moving_and_clearing_stay_inside() {
    let mut grid = printed("abcdef\nghi");
    grid.move_to(2, 0);
    grid.clear_to_end_of_row();
    grid.move_to(200, 200);
    grid.put('z');
    assert_eq!(rows(&grid), ["ab", "ghi", "     z"]);
    grid.clear();
    assert_eq!(grid, Grid::new());
}

#[test]
fn a_small_area_follows_the_cursor() {
    let mut rig = shown(printed("abcdef\nghijkl\nmnopqr"));
    rig.state.set_cursor(Cursor::Underline);
    for (column, row) in (0..6).flat_map(|column| (0..3).map(move |row| (column, row))) {
        rig.state.move_to(column, row);
        let cells = rig.grid(3, 2).concat();
        let marked = cells.iter().filter(|cell| cell.cursor() == Cursor::Underline);
        let expected = rig.state.row(row).nth(column.into());
        assert!(marked.map(|cell| cell.character()).eq(expected), "at {column}, {row}");
    }
}

#[test]
fn a_small_area_shows_the_last_text_of_a_log() {
    assert_eq!(shown(printed("one\ntwo\n")).lines(4, 1), ["two "]);
    assert_eq!(shown(printed("one\ntwo\nsix\n")).lines(4, 2), ["two ", "six "]);
    assert_eq!(shown(printed("abcde")).lines(4, 1), ["bcde"]);
    assert_eq!(shown(printed("abcdef")).lines(4, 1), ["cdef"]);
}

#[test]
fn only_what_blinks_wakes_the_panel() {
    let mut rig = shown(printed("a"));
    rig.lines(6, 1);
    assert_eq!(rig.panel.wake_in(), None);

    rig.state.set_blink(true);
    rig.state.print("b");
    let (lines, dots) = (rig.lines(2, 1), rig.dots(12, 10));
    rig.now += rig.panel.wake_in().unwrap();
    assert_eq!([lines, rig.lines(2, 1)], [["ab"], ["a "]]);
    assert_ne!(rig.dots(12, 10), dots);
    assert_eq!(rig.dots(12, 10), shown(printed("a")).dots(12, 10));
}

#[test]
fn a_blinking_cursor_is_the_controllers_own_or_a_block_that_comes_and_goes() {
    let mut rig = shown(Grid::new());
    rig.state.set_cursor(Cursor::Blink);
    assert_eq!(rig.grid(6, 1)[0][0].cursor(), Cursor::Blink);
    assert_eq!(rig.panel.wake_in(), None);
    assert_eq!(rig.pages(7, 8), [[0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0]]);
    rig.now += rig.panel.wake_in().unwrap();
    assert_eq!(rig.pages(7, 8), [[0; 7]]);
}

#[test]
fn inverse_text_falls_back_to_plain_text() {
    let mut grid = printed("A");
    grid.set_inverse(true);
    grid.print("Aé");
    let [plain, inverse, other] = shown(grid).grid(3, 1)[0][..] else { panic!() };
    assert_eq!((bitmap(&inverse), inverse.fallback()), (bitmap(&plain).inverted(), b'A'));
    assert_eq!(other, 'é'.into());
}
