//! From the controllers' RAM and registers to the glass.

use monoui_fonts::CellBitmap;
use monoui_fonts::rom::Rom;

use super::st7066::St7066;
use super::st7565::v0;
use super::{Chips, Ram};
use crate::{Bitmap, Cell, Cells, Config, Cursor, Dots, Glass, Layout, St7066Layout};

const ALL_POWER_CIRCUITS: u8 = 7;

impl Chips {
    pub(crate) fn glass(&self, config: &Config, backlight: bool) -> Glass {
        let is_set = |ram: &Ram, (index, bit): (usize, usize)| ram.bytes[index] >> bit & 1 == 1;
        match self {
            Self::Sbn0064(chips) => {
                let bitmap = as_mounted(config, |x, y| {
                    let chip = &chips[x / 64];
                    chip.registers.on && is_set(&chip.ram, chip.source(x % 64, y))
                });
                bare_dots(bitmap, chips.iter().all(|chip| chip.registers.on))
            }
            Self::St7565(chip, layout) => {
                let registers = chip.registers;
                let on = registers.on && registers.power == ALL_POWER_CIRCUITS;
                let is_dark =
                    |x, y| is_set(&chip.ram, chip.source(layout, x, y)) != registers.inverted;
                Glass::Dots(Dots {
                    bitmap: as_mounted(config, |x, y| on && (registers.all_on || is_dark(x, y))),
                    on,
                    inverted: registers.inverted,
                    v0: Some(v0(registers.ratio, registers.contrast)),
                    nominal_v0: Some(v0(layout.ratio, layout.contrast)),
                    contrast: None,
                })
            }
            Self::Oled(chip) => {
                let (registers, on) = (chip.registers, chip.drives_glass());
                let is_lit = |dot| registers.all_on || is_set(&chip.ram, dot) != registers.inverted;
                Glass::Dots(Dots {
                    bitmap: as_mounted(config, |x, y| on && chip.source(x, y).is_some_and(is_lit)),
                    on,
                    inverted: registers.inverted,
                    v0: None,
                    nominal_v0: None,
                    contrast: Some(registers.contrast),
                })
            }
            Self::St7066(chips, layout) => {
                Glass::Cells(cells(chips, layout, config.rom, backlight))
            }
            Self::None => match config.module.layout {
                Layout::Plain { width, height, has_cells: true } => {
                    let cells = vec![Cell::Off; width * height];
                    Glass::Cells(Cells {
                        columns: width,
                        cells,
                        on: true,
                        backlight,
                        cursors: vec![],
                    })
                }
                _ => bare_dots(as_mounted(config, |_, _| false), true),
            },
        }
    }

    /// The dots or cells whose RAM was written since the last mark.
    pub(crate) fn written(&self, config: &Config) -> Bitmap {
        as_mounted(config, |x, y| match self {
            Self::Sbn0064(chips) => chips[x / 64].ram.written[chips[x / 64].source(x % 64, y).0],
            Self::St7565(chip, layout) => chip.ram.written[chip.source(layout, x, y).0],
            Self::Oled(chip) => chip.source(x, y).is_some_and(|(index, _)| chip.ram.written[index]),
            Self::St7066(chips, layout) => cell_source(chips, layout, x, y)
                .is_some_and(|(chip, index)| chip.ram.written[index]),
            Self::None => false,
        })
    }
}

impl St7066 {
    pub(crate) fn glyph(&self, slot: usize) -> CellBitmap {
        CellBitmap::from_rows(std::array::from_fn(|row| self.cgram[slot * 8 + row]))
    }

    fn cell(&self, index: usize, rom: &Rom) -> Cell {
        match self.ram.bytes[index] {
            code @ 0..16 => Cell::Cgram { slot: code & 7, bitmap: self.glyph((code & 7).into()) },
            code => Cell::Rom { code, character: rom.character(code) },
        }
    }
}

/// A glass with no inversion and no contrast.
fn bare_dots(bitmap: Bitmap, on: bool) -> Glass {
    Glass::Dots(Dots { bitmap, on, inverted: false, v0: None, nominal_v0: None, contrast: None })
}

fn as_mounted(config: &Config, flag: impl FnMut(usize, usize) -> bool) -> Bitmap {
    let (width, height) = config.module.size();
    let mut bitmap = Bitmap::from_fn(width, height, flag);
    if config.upside_down {
        bitmap.turn_upside_down();
    }
    bitmap
}

/// The controller and the DDRAM index behind a cell, unless its line is not driven.
fn cell_source<'a>(
    chips: &'a [St7066],
    layout: &St7066Layout,
    column: usize,
    row: usize,
) -> Option<(&'a St7066, usize)> {
    let (chip, line, position) = if chips.len() == 2 {
        ((row / 2) ^ usize::from(layout.swap_enables), row % 2, column)
    } else if layout.split {
        let half = layout.columns / 2;
        (0, column / half, column % half)
    } else {
        // Rows 2 and 3 continue rows 0 and 1.
        (0, row % 2, row / 2 * layout.columns + column)
    };
    let chip = &chips[chip];
    Some((chip, chip.registers.shown_index(line, position)?))
}

fn cells(chips: &[St7066], layout: &St7066Layout, rom: &Rom, backlight: bool) -> Cells {
    let on = chips.iter().all(|chip| chip.registers.on);
    let mut glass =
        Cells { columns: layout.columns, cells: vec![], on, backlight, cursors: vec![] };
    for row in 0..layout.rows {
        for column in 0..layout.columns {
            let source = cell_source(chips, layout, column, row);
            let Some((chip, index)) = source.filter(|(chip, _)| chip.registers.on) else {
                glass.cells.push(Cell::Off);
                continue;
            };
            glass.cells.push(chip.cell(index, rom));
            let (underline, blink) = (chip.registers.cursor, chip.registers.blink);
            if (underline || blink) && chip.registers.ddram_index() == Some(index) {
                glass.cursors.push(Cursor { column, row, underline, blink });
            }
        }
    }
    glass
}
