//! How text, icons and bars share the ROM and the eight CGRAM slots.

use embedded_graphics::geometry::Size;
use monoui_drivers::frame::{Cell, CellBitmap, CellFrame, CellSource, Priority, RowDigests, Shape};
use monoui_drivers::st7066::{Shortage, Shown};
use monoui_drivers::{Budget, St7066, cells, presets, rom};
use monoui_sim::{Config, Module, Sim};

use crate::rig::{Characters, Random, Rw, characters, glyph, st7066_bus};

const ROMS: [&rom::Rom; 4] = [&rom::A00, &rom::A02, &rom::ST7066_0B, &rom::CYRILLIC];

type Frame = CellFrame<16, 2, 32>;

fn display(rom: &'static rom::Rom) -> (Sim, Characters) {
    characters(Config { rom, ..Config::new(Module::CHAR16X2) })
}

fn frame(cells: impl IntoIterator<Item = impl Into<Cell>>) -> Frame {
    let mut frame = Frame::new();
    cells.into_iter().for_each(|cell| frame.put(cell));
    frame
}

/// The glass as text, with each CGRAM cell named after its dots: `A` is `glyph(0)`, and so on.
fn text(sim: &Sim) -> String {
    let name = |_, bitmap| {
        let sets = [&cells::BASIC, &cells::LATIN_1, &cells::CYRILLIC];
        let letters = sets.into_iter().flat_map(|set| set.iter());
        let pictures = (0..26).map(|number| (char::from(b'A' + number), dots(glyph(number))));
        let mut known = pictures.chain([('█', CellBitmap::FULL)]).chain(letters);
        known.find(|(_, dots)| *dots == bitmap).map_or('\u{FFFD}', |(name, _)| name)
    };
    sim.glass().into_cells().unwrap().text_with(name).replace('\n', "").trim_end().into()
}

fn dots(cell: Cell) -> CellBitmap {
    let Shape::Picture(bitmap) = cell.shape() else { panic!("{cell:?} has no dots") };
    bitmap
}

/// Shows `source`, and returns the data bytes that it took.
fn show(sim: &Sim, lcd: &mut Characters, source: impl CellSource) -> u64 {
    let before = sim.counts();
    lcd.show(source).unwrap();
    assert_eq!(sim.take_faults(), []);
    (sim.counts() - before).data
}

#[test]
fn eight_different_glyphs_fill_all_64_bytes() {
    let (sim, mut lcd) = display(&rom::A00);
    show(&sim, &mut lcd, frame((0..8).map(glyph)));
    let expected = std::array::from_fn(|number| dots(glyph(number as u8)));
    assert_eq!(sim.cgram(0), Some(expected));
    assert_eq!(lcd.slots(0), expected.map(Some));
    assert_eq!(text(&sim), "ABCDEFGH");
}

#[test]
fn a_ninth_glyph_falls_back_changes_no_other_and_gets_the_first_slot_that_comes_free() {
    let (sim, mut lcd) = display(&rom::A00);
    show(&sim, &mut lcd, frame((0..9).map(glyph)));
    assert_eq!(text(&sim), "ABCDEFGH*");
    assert_eq!(show(&sim, &mut lcd, frame([9, 1, 2, 3, 4, 5, 6, 7, 0].map(glyph))), 2);
    assert_eq!(text(&sim), "*BCDEFGHA");
    show(&sim, &mut lcd, frame([9, 1, 2, 3, 4, 5, 6, 7].map(glyph)));
    assert_eq!(text(&sim), "JBCDEFGH");
}

#[test]
fn umlauts_take_one_cell_each_on_every_rom_named_or_not() {
    for rom in ROMS {
        let (sim, mut lcd) = display(rom);
        show(&sim, &mut lcd, frame("Größe 5°C Ä".chars()));
        let shown: Vec<_> = text(&sim).chars().collect();
        assert_eq!(shown.len(), 11);
        for (shown, wanted) in shown.into_iter().zip("Größe 5°C Ä".chars()) {
            let looks_alike = rom.code(wanted).is_some() && rom.code(wanted) == rom.code(shown);
            assert!(shown == wanted || looks_alike, "{shown} for {wanted}");
        }

        let sim = Config { rom, ..Config::new(Module::CHAR16X2) }.build().unwrap();
        let mut lcd = St7066::new(presets::CHAR16X2, st7066_bus(&sim, Rw::Grounded));
        lcd.show(frame("Größe 5°C Ä".chars())).unwrap();
        assert_eq!(text(&sim), "Grose 5°C A", "with the basic glyphs alone");
    }
}

#[test]
fn ascii_that_a_rom_lacks_never_passes_through_as_its_code() {
    for rom in ROMS {
        for told in [rom, &rom::COMMON] {
            let sim = Config { rom, ..Config::new(Module::CHAR16X2) }.build().unwrap();
            let module = monoui_drivers::st7066::Module { rom: told, ..presets::CHAR16X2 };
            let mut lcd = St7066::new(module, st7066_bus(&sim, Rw::Grounded));
            lcd.show(frame("C:\\~{a|b}\0\n猫".chars())).unwrap();
            assert_eq!(text(&sim), "C:\\~{a|b}???");
        }
    }
}

#[test]
fn a_module_can_bring_its_own_fallbacks() {
    let sim = Config::new(Module::CHAR16X2).build().unwrap();
    let fallback = |character| (character == '猫').then_some(b'c');
    let module = monoui_drivers::st7066::Module { fallback, ..presets::CHAR16X2 };
    St7066::new(module, st7066_bus(&sim, Rw::Grounded)).show(frame("猫é°".chars())).unwrap();
    assert_eq!(text(&sim), "c?°");
}

#[test]
fn the_rom_comes_first_with_its_look_alikes() {
    let (sim, mut lcd) = display(&rom::CYRILLIC);
    let full = Cell::picture('x', CellBitmap::FULL, b'#');
    let blank = Cell::picture('x', CellBitmap::BLANK, b'#');
    let symbol = Cell::symbol('Я', dots(glyph(0)), b'#');
    show(&sim, &mut lcd, frame("Духовка".chars().map(Cell::new).chain([full, blank, symbol])));
    assert_eq!(text(&sim), "Дyxoвкa█ Я");
    assert_eq!(lcd.slots(0), [None; 8]);
}

#[test]
fn equal_dots_share_a_slot_and_a_glyph_that_stays_or_returns_is_not_sent_again() {
    let (sim, mut lcd) = display(&rom::A00);
    let twin = Cell::picture('x', dots(glyph(0)), b'x');
    assert_eq!(show(&sim, &mut lcd, frame([glyph(0), twin, glyph(1), glyph(0)])), 2 * 8 + 4);
    assert_eq!(show(&sim, &mut lcd, frame([glyph(1), twin, glyph(1), glyph(0)])), 1);
    assert_eq!(show(&sim, &mut lcd, frame("text".chars())), 4);
    assert_eq!(show(&sim, &mut lcd, frame([glyph(1), glyph(0)])), 4);
    assert_eq!(text(&sim), "BA");
}

#[test]
fn priority_decides_who_falls_back_to_a_plain_letter_or_a_whole_block() {
    let (sim, mut lcd) = display(&rom::A02);
    let partial = Cell::picture('▌', dots(glyph(20)), b'#').with_priority(Priority::Low);
    let full = Cell::picture('█', CellBitmap::FULL, b'#').with_priority(Priority::High);
    let digits = |count| (0..count).map(|number| glyph(number).with_priority(Priority::High));
    for (count, expected) in [(5, "█UдABCDE"), (6, "██дABCDEF"), (7, "██dABCDEFG"), (5, "█UдABCDE")]
    {
        show(&sim, &mut lcd, frame([full, partial, 'д'.into()].into_iter().chain(digits(count))));
        assert_eq!(text(&sim), expected);
    }
}

#[test]
fn each_controller_has_eight_slots_of_its_own() {
    let (sim, mut lcd) = characters(Config::new(Module::DEM40491));
    let mut frame = CellFrame::<40, 4, 16>::new();
    (0..16).for_each(|number| frame.set(number / 4, number % 4, glyph(number)));
    show(&sim, &mut lcd, frame);
    assert_eq!(text(&sim).split_whitespace().collect::<Vec<_>>(), ["AEIM", "BFJN", "CGKO", "DHLP"]);
}

/// Puts its cells on the first row in this order.
struct Puts(Vec<(u8, Cell)>);

impl CellSource for &Puts {
    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        self.0.iter().filter(|_| row == 0).for_each(|(column, cell)| put(*column, cell));
    }
}

#[test]
fn cells_that_are_drawn_over_or_lie_beyond_the_glass_take_no_slot() {
    let (sim, mut lcd) = display(&rom::A00);
    let hidden = (0..8).map(|column| (column, glyph(10 + column).with_priority(Priority::High)));
    let beyond = [16, 39, 255].map(|column| (column, glyph(20)));
    let seen = (0..8).rev().map(|column| (column, glyph(column)));
    let puts = Puts(hidden.chain(beyond).chain(seen).collect());
    show(&sim, &mut lcd, &puts);
    assert_eq!(text(&sim), "ABCDEFGH");
    assert_eq!(show(&sim, &mut lcd, &puts), 0);
}

#[test]
fn inspection_tells_where_each_cell_came_from() {
    let (sim, mut lcd) = display(&rom::A00);
    let mut frame = frame((0..8).map(glyph).chain("é猫ä".chars().map(Cell::new)));
    show(&sim, &mut lcd, &mut frame);
    let mut shown = Vec::new();
    lcd.inspect(&mut frame, |placement| shown.push((placement.cell.character(), placement.shown)));
    assert_eq!(shown.len(), 32);
    let expected = [
        ('▒', Shown::Slot { slot: 7, bitmap: dots(glyph(7)) }),
        ('é', Shown::Fallback { code: b'e', reason: Shortage::NoSlot }),
        ('猫', Shown::Fallback { code: b'?', reason: Shortage::NoGlyph }),
        ('ä', Shown::Rom(0xE1)),
    ];
    assert_eq!(shown[7..11], expected);
}

#[test]
fn under_any_shortage_the_strongest_have_slots_and_no_cell_that_stays_ever_shows_other_dots() {
    let priority =
        |number: u8| [Priority::Low, Priority::Normal, Priority::High][number as usize % 3];
    let cell = |number| glyph(number).with_priority(priority(number));
    let ((sim, mut lcd), mut random) = (display(&rom::A00), Random::new(50));
    let (mut numbers, mut evictions) = ([0; 32], 0);
    show(&sim, &mut lcd, frame(numbers.map(cell)));
    for _ in 0..150 {
        let (before, seen_before) = (numbers, text(&sim).into_bytes());
        let (first, span) = (random.below(14), 1 + random.below(12));
        for _ in 0..=random.below(60) {
            numbers[random.below(32)] = (first + random.below(span)) as u8;
        }
        let mut frame = frame(numbers.map(cell));
        let is_own = |seen: &[u8], index: usize| seen[index] == b'A' + numbers[index];
        let stayed: Vec<_> = (0..32).filter(|&index| before[index] == numbers[index]).collect();
        while !lcd.show_within(&mut frame, Budget::bytes(4)).unwrap() {
            let seen: Vec<_> = text(&sim).chars().map(|character| character as u8).collect();
            let mut had_dots = stayed.iter().filter(|&&index| is_own(&seen_before, index));
            assert!(had_dots.all(|&index| is_own(&seen, index) || seen[index] == b'*'));
        }

        let seen = text(&sim).into_bytes();
        let (own, short): (Vec<_>, Vec<_>) = (0..32).partition(|&index| is_own(&seen, index));
        let weakest_holder = own.iter().map(|&index| priority(numbers[index])).min();
        let holders: std::collections::HashSet<_> = own.iter().map(|&at| numbers[at]).collect();
        for &index in &short {
            assert_eq!((seen[index], holders.len()), (b'*', 8));
            assert!(Some(priority(numbers[index])) <= weakest_holder);
            if seen_before.contains(&(b'A' + numbers[index])) {
                let mut newcomers =
                    holders.iter().filter(|&it| !seen_before.contains(&(b'A' + it)));
                assert!(newcomers.all(|&newcomer| priority(newcomer) > priority(numbers[index])));
                evictions += 1;
            }
        }
        assert_eq!(show(&sim, &mut lcd, &mut frame), 0);
    }
    assert!(evictions > 20);
}

/// A frame that knows which of its rows changed.
struct Rows(Frame, u8);

impl CellSource for Rows {
    fn survey_cells(&mut self, _size: Size, _digests: &mut RowDigests) -> u8 {
        self.1
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        self.0.draw_row(row, put);
    }
}

#[test]
fn drawing_only_the_changed_rows_shares_out_the_slots_as_drawing_all_does() {
    let ((sim, mut lcd), (other_sim, mut other)) = (display(&rom::A00), display(&rom::A00));
    let (mut cells, mut random) = ([Cell::BLANK; 32], Random::new(51));
    let (mut short_frames, mut changed) = (0, 0b11);
    for _ in 0..400 {
        show(&sim, &mut lcd, Rows(frame(cells), changed));
        show(&other_sim, &mut other, frame(cells));
        assert_eq!(text(&sim), text(&other_sim));
        short_frames += u32::from(text(&sim).contains('*'));
        let (row, glyphs) = (random.below(2), random.below(8));
        for (column, cell) in cells[16 * row..][..16].iter_mut().enumerate() {
            *cell = if column < glyphs { glyph(random.below(20) as u8) } else { Cell::new('x') };
        }
        changed = 1 << row;
    }
    assert!((20..200).contains(&short_frames), "{short_frames}");
}
