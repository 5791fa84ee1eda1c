//! The bytes of a flush against a search of every plan, which shares nothing with the drivers.
//!
//! A plan is any sequence of page, column and data writes that puts the changed bytes on the glass
//! in the order of a sweep. It may rewrite any other byte and start from the address that is held.

use std::collections::{HashSet, VecDeque};

use monoui_sim::{Bus, Registers, TransferKind};

use crate::rig::{Random, Rig, Setup};

/// A page and a column. An ST7066 has one page.
type Address = (usize, usize);

struct Addressing<'a> {
    pages: usize,
    /// The columns that can be set and written. They show a byte of the frame.
    columns: &'a [usize],
    /// The bytes that setting a column takes.
    column_cost: usize,
    /// Where the counter goes after a write.
    after: fn(usize) -> usize,
}

/// The length of the shortest plan, by breadth-first search with one byte for each edge.
fn shortest_plan(addressing: &Addressing, held: Address, changes: &[Address]) -> usize {
    // The address, the changes done, and the bytes of a column command that have been sent.
    let mut queue = VecDeque::from([((held, 0, 0), 0)]);
    let (mut seen, mut jumped) = (HashSet::new(), HashSet::new());
    while let Some((((page, column), done, begun), length)) = queue.pop_front() {
        if done == changes.len() {
            return length;
        }
        let mut next = Vec::new();
        if begun + 1 < addressing.column_cost {
            next.push(((page, usize::MAX), done, begun + 1));
        } else if jumped.insert((page, done)) {
            next.extend(addressing.columns.iter().map(|&column| ((page, column), done, 0)));
        }
        if begun == 0 {
            next.extend((0..addressing.pages).map(|page| ((page, column), done, 0)));
            if addressing.columns.binary_search(&column).is_ok() {
                let done = done + usize::from(changes[done] == (page, column));
                next.push(((page, (addressing.after)(column)), done, 0));
            }
        }
        queue.extend(next.into_iter().filter(|&state| seen.insert(state)).map(|s| (s, length + 1)));
    }
    panic!("no plan reaches {changes:?}")
}

/// Changes a few bytes close to each other and to the last ones, where plans differ most.
fn change_near(
    rig: &mut Rig,
    random: &mut Random,
    column: &mut usize,
    spread: usize,
) -> Vec<(usize, usize)> {
    let (rows, width) = (rig.picture.bytes.len(), rig.picture.bytes[0].len());
    let (before, mut row) = (rig.picture.bytes.clone(), random.below(rows));
    for _ in 0..=random.below(5) {
        if random.below(3) == 0 {
            row = random.below(rows);
        }
        *column = (*column + width - 1 + random.below(spread)) % width;
        rig.picture.bytes[row][*column] = b'A' + random.below(26) as u8;
    }
    let places = (0..rows).flat_map(|row| (0..width).map(move |column| (row, column)));
    places.filter(|&(row, column)| before[row][column] != rig.picture.bytes[row][column]).collect()
}

fn held(rig: &Rig, chip: usize) -> Address {
    match rig.sim.registers()[chip] {
        Registers::St7565(registers) => (registers.page.into(), registers.column.into()),
        Registers::Sbn0064(registers) => (registers.page.into(), registers.column.into()),
        Registers::Oled(registers) => (registers.page.into(), registers.column.into()),
        Registers::St7066(registers) => (0, registers.address.into()),
        other => panic!("no address is known in {other:?}"),
    }
}

/// Graphic sweeps go round from the page that was written last.
fn sweep_from(page: usize, changes: &mut [Address]) {
    changes.sort_by_key(|&address| (address.0 < page, address));
}

fn started(name: &str, bus: Bus) -> Rig {
    let mut rig = Setup::new(name, bus).build();
    rig.show();
    rig.sim.log_transfers(true);
    rig
}

fn bytes_by_chip(rig: &Rig) -> [usize; 3] {
    let transfers = rig.sim.take_transfers();
    [0, 1, 2].map(|chip| transfers.iter().filter(|transfer| transfer.chip == chip).count())
}

#[test]
fn an_st7565_flush_is_as_short_as_the_best_plan() {
    for (name, offset) in [("cg12864b", 0), ("lm6059", 1)] {
        let (mut rig, mut random, mut near) = (started(name, Bus::Spi), Random::new(13), 100);
        let columns: Vec<_> = (offset..offset + 128).collect();
        let addressing =
            Addressing { pages: 8, columns: &columns, column_cost: 2, after: |column| column + 1 };
        for _ in 0..60 {
            let (held, mut changes) =
                (held(&rig, 0), change_near(&mut rig, &mut random, &mut near, 7));
            changes.iter_mut().for_each(|(_, column)| *column += offset);
            sweep_from(held.0, &mut changes);
            let best = shortest_plan(&addressing, held, &changes);
            assert_eq!(rig.show().bytes() as usize, best, "from {held:?} to {changes:?}");
        }
        rig.assert_right();
    }
}

/// The bytes on the wire of a write to an OLED, framed in the cheaper of I2C's two ways.
fn oled_write(bus: Bus, commands: usize, data: usize) -> usize {
    let (address, control) = (1, 1);
    let joined = address + commands * (control + 1) + control + data;
    let apart = address + control + commands + address + control + data;
    if bus == Bus::I2c { joined.min(apart) } else { commands + data }
}

/// The cheapest of all ways to divide `changes` among writes. A write goes on from the column that
/// is held, or sets one, and an OLED's new page always comes with a column.
fn cheapest_writes(bus: Bus, held: Address, changes: &[Address]) -> usize {
    let Some(&(page, first)) = changes.first() else { return 0 };
    let on_page = changes.iter().take_while(|change| change.0 == page);
    let plans = on_page.enumerate().map(|(index, &(_, last))| {
        let addressed = oled_write(bus, 2 + usize::from(held.0 != page), last + 1 - first);
        let goes_on =
            (held.0 == page && held.1 <= first).then(|| oled_write(bus, 0, last + 1 - held.1));
        let rest = cheapest_writes(bus, (page, last + 1), &changes[index + 1..]);
        goes_on.map_or(addressed, |bytes| bytes.min(addressed)) + rest
    });
    plans.min().unwrap()
}

#[test]
fn an_oled_flush_is_as_short_on_the_wire_as_the_best_plan() {
    for (name, offset) in [("ssd1306-96x16", 0), ("sh1106", 2)] {
        for bus in [Bus::I2c, Bus::Spi] {
            let (mut rig, mut random, mut near) = (started(name, bus), Random::new(18), 0);
            for _ in 0..200 {
                let held = held(&rig, 0);
                let mut changes = change_near(&mut rig, &mut random, &mut near, 11);
                changes.iter_mut().for_each(|(_, column)| *column += offset);
                sweep_from(held.0, &mut changes);
                let best = cheapest_writes(bus, held, &changes);
                assert_eq!(rig.show().wire_bytes as usize, best, "{bus}: {held:?} to {changes:?}");
            }
            rig.assert_right();
        }
    }
}

#[test]
fn each_sbn0064_gets_as_few_bytes_as_its_best_plan() {
    let (mut rig, mut random, mut near) = (started("g1906", Bus::EightBit), Random::new(14), 0);
    let columns: Vec<_> = (0..64).collect();
    // The wrap from 63 to 0 is not in the chip's sheet, so no plan may use it.
    let addressing =
        Addressing { pages: 8, columns: &columns, column_cost: 1, after: |column| column + 1 };
    let (mut last_page, mut wrapped) = (7, [true; 3]);
    for _ in 0..150 {
        let mut changes = change_near(&mut rig, &mut random, &mut near, 7);
        sweep_from(last_page, &mut changes);
        last_page = changes.last().map_or(last_page, |&(page, _)| page);
        let best = [0, 1, 2].map(|chip| {
            let own = changes.iter().filter(|(_, column)| column / 64 == chip);
            let own: Vec<_> = own.map(|&(page, column)| (page, column % 64)).collect();
            let (page, column) = held(&rig, chip);
            let held = (page, if wrapped[chip] { 64 } else { column });
            wrapped[chip] = own.last().map_or(wrapped[chip], |&(_, column)| column == 63);
            shortest_plan(&addressing, held, &own)
        });
        let strobes = rig.show().wire_bytes as usize;
        assert_eq!(bytes_by_chip(&rig), best, "{changes:?}");
        assert!(strobes <= best.iter().sum());
    }
    rig.assert_right();
}

#[test]
fn an_st7066_flush_is_as_short_as_the_best_plan() {
    type Place = fn(usize, usize) -> (usize, usize);
    let layouts: [(&str, Place); 4] = [
        ("char20x4", |row, column| (0, [0x00, 0x40, 0x14, 0x54][row] + column)),
        ("char16x4", |row, column| (0, [0x00, 0x40, 0x10, 0x50][row] + column)),
        ("char16x1", |_, column| (0, column / 8 * 0x40 + column % 8)),
        ("dem40491", |row, column| (row / 2, row % 2 * 0x40 + column)),
    ];
    for (name, place) in layouts {
        let (mut rig, mut random, mut near) = (started(name, Bus::EightBit), Random::new(15), 0);
        let (width, rows) = rig.setup.config.module.size();
        let mut columns: Vec<_> =
            (0..rows * width).map(|n| place(n / width, n % width).1).collect();
        columns.sort();
        // The sheet promises that 27 leads to 40, and not that 67 leads to 00.
        let after = |address| if address == 0x27 { 0x40 } else { address + 1 };
        let addressing = Addressing { pages: 1, columns: &columns, column_cost: 1, after };
        for _ in 0..150 {
            let changes = change_near(&mut rig, &mut random, &mut near, 7);
            let best = [0, 1, 2].map(|chip| {
                let places = changes.iter().map(|&(row, column)| place(row, column));
                let mut own: Vec<_> =
                    places.filter(|at| at.0 == chip).map(|at| (0, at.1)).collect();
                own.sort();
                if own.is_empty() {
                    return 0;
                }
                // Only that wrap, or the clear at the start, leaves the counter at 00.
                let held = Some(held(&rig, chip)).filter(|held| held.1 != 0).unwrap_or((0, 0x68));
                shortest_plan(&addressing, held, &own)
            });
            rig.show();
            assert_eq!(bytes_by_chip(&rig), best, "{name}: {changes:?}");
        }
        rig.assert_right();
    }
}

#[test]
fn an_st7565_column_is_always_set_with_both_nibbles() {
    let (mut rig, mut random) = (started("cg12864b", Bus::Spi), Random::new(16));
    for _ in 0..50 {
        rig.picture.scribble(&mut random);
        rig.show();
    }
    let transfers = rig.sim.take_transfers();
    let kinds: Vec<_> = transfers
        .iter()
        .map(|it| (it.kind == TransferKind::Command).then_some(it.byte >> 4))
        .collect();
    assert!(kinds.contains(&Some(1)));
    assert!(kinds.windows(2).all(|pair| (pair[0] == Some(1)) == (pair[1] == Some(0))));
}

#[test]
fn without_a_copy_only_the_pages_that_changed_are_sent() {
    let mut random = Random::new(17);
    let mut rig = Setup { low_ram: true, ..Setup::new("cg12864b", Bus::Spi) }.running(&mut random);
    rig.picture.change(&mut random, 5, 70);
    assert_eq!(rig.show().bytes(), 3 + 128);
    rig.assert_right();
}
