use embedded_io::WriteReady;
use monoui::Event::{Back, Down, Enter, Up};
use monoui::embedded_graphics::prelude::Size;
use monoui::fonts::cells;
use monoui::frame::{CellFrame, Cursor, DotSource};
use monoui_headless::Picture;
use monoui_headless::unstable::{Contents, Link};
use monoui_mirror::wire::Status;
use monoui_mirror::{Access, CellMirror, DotMirror};

use crate::bench::{BAUD, Bench, cut, flawless};
use crate::device::{Device, Kind, Port};

#[test]
fn after_each_key_the_pc_shows_what_the_module_shows() {
    let keys = [Enter, Up, Up, Enter, Down, Enter, Down, Enter, Up, Back, Down, Down, Down, Down];
    for kind in [Kind::Dots, Kind::Cells] {
        let mut bench = Bench::new(kind);
        for count in 0..=keys.len() {
            bench.press(&keys[count.saturating_sub(1)..count]);
            assert_eq!(bench.picture(), bench.glass_after(&keys[..count]), "{kind:?} {count}");
        }
    }
}

#[test]
fn nothing_is_sent_until_a_pc_asks_nor_once_it_has_gone() {
    let mut device = Device::new(Kind::Dots);
    (0..3000).for_each(|_| device.turn());
    assert_eq!(device.port.unsent.len(), 0);

    let mut bench = Bench::new(Kind::Dots);
    bench.to_device.fault = cut();
    bench.pass(2200);
    bench.to_pc.sent.clear();
    bench.device.settings.fan = true;
    bench.pass(1000);
    assert_eq!(bench.to_pc.sent.len(), 0);
}

/// The port of the tests panics wherever a real one would block.
#[test]
fn a_port_that_nobody_empties_holds_nothing_up() {
    let (mut device, mut pc) = (Device::new(Kind::Dots), Link::new(1, BAUD));
    for ms in 0..1000 {
        device.port.received.extend(pc.request(std::time::Duration::from_millis(ms)));
        device.settings.timer = ms as u8 % 100;
        device.turn();
    }
    assert_eq!(device.port.write_ready(), Ok(false));
}

#[test]
fn the_bytes_and_times_in_the_manual_are_those_on_the_line() {
    let mut table = String::new();
    for (kind, name) in [(Kind::Dots, "128x64"), (Kind::Cells, "20x4")] {
        let mut bench = Bench::new(kind);
        let mut row = format!("| {name} |");
        let mut measure = |bench: &mut Bench, act: &dyn Fn(&mut Bench), wanted: String| {
            bench.pass(250);
            bench.to_pc.sent.clear();
            act(bench);
            let ms = bench.until(|bench| bench.shown() == wanted);
            row += &format!(" {} bytes, {ms} ms |", bench.to_pc.sent.len());
            ms
        };
        let first = bench.glass_after(&[]);
        measure(&mut bench, &|bench| bench.pc = Link::new(77, BAUD), first);
        let moved = bench.glass_after(&[Down]);
        let move_ms = measure(&mut bench, &|bench| bench.pc.press(Down), moved);
        let changed = bench.glass_after(&[Enter, Up, Enter, Down]);
        measure(&mut bench, &|bench| bench.device.settings.temperature = 185, changed);
        assert!(move_ms <= 100, "{move_ms} ms");
        table += &format!("{row}\n");
    }
    assert!(include_str!("../../../../docs/mirror.md").contains(&table), "measured:\n{table}");
}

#[test]
fn every_move_of_the_focus_shows_within_100_ms_even_one_that_scrolls() {
    let mut bench = Bench::new(Kind::Dots);
    for count in 1..8 {
        bench.pass(150);
        let wanted = bench.glass_after(&vec![Down; count]);
        bench.pc.press(Down);
        let ms = bench.until(|bench| bench.shown() == wanted);
        assert!(ms <= 100, "move {count} took {ms} ms");
    }
}

#[test]
fn either_end_may_restart_at_any_moment() {
    for moment_ms in (0..120).step_by(7) {
        let mut bench = Bench::new(Kind::Dots);
        bench.pc.press(Down);
        bench.pass(moment_ms);
        bench.restart_device();
        bench.until(|bench| !bench.pc.has_keys());
        assert_eq!(bench.device.heard, [], "a key from before the restart, at {moment_ms} ms");
        assert_eq!(bench.picture(), bench.glass_after(&[]));

        bench.pc.press(Down);
        bench.pass(moment_ms);
        bench.pc = Link::new(0xC0FFEE, BAUD);
        bench.picture();
        let heard = bench.device.heard.clone();
        assert!(heard.len() <= 1, "{heard:?}");
        assert_eq!(bench.picture(), bench.glass_after(&heard));
    }
}

#[test]
fn a_pulled_cable_is_reported_and_the_picture_catches_up_when_it_is_back() {
    let mut bench = Bench::new(Kind::Cells);
    (bench.to_pc.fault, bench.to_device.fault) = (cut(), cut());
    bench.device.settings.temperature = 185;
    bench.until(|bench| bench.pc.fault().is_some());
    (bench.to_pc.fault, bench.to_device.fault) = (flawless(), flawless());
    let wanted = bench.glass_after(&[Enter, Up, Enter]);
    assert!(bench.until(|bench| bench.shown() == wanted) < 300);
    assert_eq!(bench.pc.fault(), None);
}

#[test]
fn the_pc_is_told_of_an_open_editor() {
    let mut bench = Bench::new(Kind::Dots);
    for (key, is_editing) in [(Enter, true), (Back, false)] {
        bench.press(&[key]);
        bench.picture();
        assert_eq!(bench.pc.status().unwrap().has(Status::EDITING), is_editing);
    }
}

/// What a PC makes of a mirror that `show` shows on.
fn picture_of(mut show: impl FnMut(&mut Port, u32)) -> Picture {
    let (mut port, mut pc) = (Port::default(), Link::new(1, BAUD));
    for ms in 0..5000 {
        port.received.extend(pc.request(std::time::Duration::from_millis(ms.into())));
        show(&mut port, ms);
        pc.receive(&Vec::from_iter(port.unsent.drain(..)));
        if pc.is_fresh() {
            break;
        }
    }
    assert!(pc.is_fresh());
    pc.picture().unwrap().clone()
}

/// A different byte at every place, which runs on below any glass.
struct Pattern;

impl DotSource for Pattern {
    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        for (x, column) in columns.iter_mut().enumerate() {
            *column = (x as u8).wrapping_mul(37) ^ page.wrapping_mul(101);
        }
    }
}

#[test]
fn a_glass_of_any_size_arrives_dot_for_dot() {
    for (width, height) in [(1, 1), (84, 48), (250, 122), (400, 300), (512, 512)] {
        let size = Size::new(width as u32, height as u32);
        let mut mirror = DotMirror::<512, 64>::new(Access::View).with_size(size);
        let picture = picture_of(|port, ms| mirror.show(Pattern, port, ms));
        assert_eq!(picture.size_in_dots(), (width, height));
        let mut columns = vec![0; width];
        for y in 0..height {
            Pattern.draw_page((y / 8) as u8, &mut columns);
            let row: Vec<_> = (0..width).map(|x| picture.dot(x, y).unwrap()).collect();
            assert!(row.into_iter().eq(columns.iter().map(|it| it >> (y % 8) & 1 != 0)), "{size}");
        }
    }
}

#[test]
fn cells_come_with_their_glyphs_and_the_cursor_and_never_as_an_escape() {
    static SETS: &[&cells::GlyphSet] = &[&cells::CYRILLIC];
    let mut frame = CellFrame::<8, 1>::new();
    frame.print("Ж");
    "\x1b[2J\u{202E}".chars().for_each(|character| frame.put(character));
    frame.set_cursor(Cursor::Underline);
    let mut mirror = CellMirror::<8, 1>::new(Access::View).with_glyphs(SETS);
    let picture = picture_of(|port, ms| mirror.show(&mut frame, port, ms));
    assert_eq!(picture.to_string(), "Ж�[2J�  \n");
    let Contents::Cells(rows) = picture.glass() else { panic!("{picture}") };
    assert_eq!(Some(rows[0][0].dots), cells::CYRILLIC.get('Ж'));
    assert_eq!(rows[0][6].cursor, Cursor::Underline);
}
