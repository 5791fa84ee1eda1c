//! u8g2 is C and in no registry, so its figures are stated and not measured here.

use crate::measure::Figures;
use crate::tables::Row;

/// The reference menu on an ST7565P. It sends every frame whole, and redraws when idle as it does
/// for a value.
pub(crate) fn menus() -> [Row; 3] {
    [
        ("u8g2 2.36 + MUI", 12_812, 1932, [304, 305, 306, 305, 270]),
        ("u8g2, no editors or Unicode", 8876, 1668, [170, 170, 172, 170, 148]),
        ("The same, page buffer", 8964, 764, [388, 389, 390, 389, 336]),
    ]
    .map(|(title, flash, ram, steps)| {
        let (title, figures) = stated(title, flash, ram, &steps);
        (title, Figures { bus_bytes: vec![1048; steps.len()], ..figures })
    })
}

/// The heat pump on an ST7565P, and on a CV12864B.
pub(crate) fn heat_pumps() -> [Row; 2] {
    [
        stated("u8g2 + MUI, ST7565P", 12_692, 1796, &[232, 232, 217, 233, 218, 233]),
        stated("u8g2 + MUI, CV12864B", 12_968, 1796, &[547, 547, 533, 548, 534, 548]),
    ]
}

fn stated(title: &str, flash: u64, ram: u64, thousands: &[u64]) -> Row {
    let instructions = thousands.iter().map(|count| count * 1000).collect();
    let figures = Figures { flash, ram, ram_parts: None, instructions, bus_bytes: Vec::new() };
    (format!("{title} (stated)"), figures)
}
