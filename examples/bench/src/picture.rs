//! Checks the glass that an image's bus traffic makes.

use anyhow::{Result, bail, ensure};
use embedded_graphics::geometry::Size;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use monoui::frame::{Cell, CellSource, DotSource, Shape};
use monoui::{Event, Panel, Ui, View};
use monoui_sim::{self as sim, Bitmap, Cells, Glass, Pin, Sim};

use crate::protocol::{Cue, register};

/// Gets each cue and the glass after it, and says what is wrong.
pub(crate) type Check = Box<dyn FnMut(Cue, &Glass) -> Result<()>>;

/// Does to a model what an image's register writes stand for.
pub(crate) fn replay(sim: &Sim, writes: &[(usize, u32)]) -> Result<()> {
    let mut transaction = Vec::new();
    for &(register, value) in writes {
        let set = |pin| sim.pin(pin).set_state((value != 0).into());
        match register {
            register::SPI => sim.spi().write(&[value as u8])?,
            register::I2C => transaction.push(value as u8),
            register::I2C_END => sim.i2c().write(value as u8, &std::mem::take(&mut transaction))?,
            register::DATA => sim.port().write(value as u8)?,
            register::DELAY_NS => sim.advance_ns(value.into()),
            register::RS => set(Pin::Rs)?,
            register::E => set(Pin::E)?,
            register::E2 => set(Pin::E2)?,
            register::CS1 => set(Pin::Cs1)?,
            register::CS2 => set(Pin::Cs2)?,
            register::CS3 => set(Pin::Cs3)?,
            register::D0..=register::D7 => set(Pin::DATA[register - register::D0])?,
            register::RESET => set(Pin::Rst)?,
            // It leads to a PC, and not to the module.
            register::SERIAL => {}
            _ => bail!("the image wrote to register {register}, which leads nowhere"),
        }
    }
    Ok(())
}

/// An image's screen function on the PC, drawn whole at every step and with no driver.
pub(crate) struct Twin<S> {
    pub(crate) panel: Panel,
    pub(crate) state: S,
    pub(crate) screen: fn(&mut Ui, &mut S),
    /// What [`Cue::Change`] does.
    pub(crate) change: fn(&mut S),
}

impl<S: 'static> Twin<S> {
    /// Does what the image does on this cue.
    pub(crate) fn follow(&mut self, cue: Cue) -> View<'_, impl FnMut(&mut Ui)> {
        let event = match cue {
            Cue::Up => Some(Event::Up),
            Cue::Down => Some(Event::Down),
            Cue::Enter => Some(Event::Enter),
            Cue::Back => Some(Event::Back),
            Cue::End | Cue::Nothing | Cue::Change => None,
        };
        if cue == Cue::Change {
            (self.change)(&mut self.state);
        }
        let mut screen = |ui: &mut Ui| (self.screen)(ui, &mut self.state);
        if let Some(event) = event {
            self.panel.handle(event, 0, &mut screen);
        }
        self.panel.view(0, screen)
    }

    /// Asks for the same picture, to the dot.
    pub(crate) fn same_picture(mut self) -> Check {
        Box::new(move |cue, glass| match glass {
            Glass::Dots(dots) => compare_dots(self.follow(cue), &dots.bitmap),
            Glass::Cells(cells) => compare_cells(self.follow(cue), cells),
        })
    }
}

fn compare_dots(mut source: impl DotSource, glass: &Bitmap) -> Result<()> {
    let (width, height) = (glass.width(), glass.height());
    source.survey_dots(Size::new(width as u32, height as u32), &mut Default::default());
    let mut pages = vec![vec![0; width]; height / 8];
    for (page, columns) in (0..).zip(&mut pages) {
        source.draw_page(page, columns);
    }
    let frame = Bitmap::from_fn(width, height, |x, y| pages[y / 8][x] >> (y % 8) & 1 != 0);
    ensure!(frame == *glass, "the screen function draws{frame:?}");
    Ok(())
}

fn compare_cells(mut source: impl CellSource, glass: &Cells) -> Result<()> {
    let size = Size::new(glass.columns() as u32, glass.rows() as u32);
    source.survey_cells(size, &mut Default::default());
    for row in 0..glass.rows() {
        let mut cells = vec![Cell::BLANK; glass.columns()];
        source.draw_row(row as u8, &mut |column, cell| cells[usize::from(column)] = *cell);
        for (column, cell) in cells.into_iter().enumerate() {
            let is_shown = match (glass.get(column, row), cell.shape()) {
                (sim::Cell::Rom { character, .. }, _) => character == Some(cell.character()),
                (sim::Cell::Cgram { bitmap, .. }, Shape::Symbol(dots) | Shape::Picture(dots)) => {
                    bitmap == dots
                }
                // The driver draws text that the ROM lacks.
                (sim::Cell::Cgram { bitmap, .. }, Shape::Text) => {
                    monoui_fonts::cells::basic(cell.character()) == Some(bitmap.columns())
                }
                _ => false,
            };
            ensure!(is_shown, "column {column} of row {row} should be {:?}", cell.character());
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use monoui_headless::{App, Harness};

    use super::*;
    use crate::cases::reference_twin;

    #[test]
    fn a_glass_that_is_one_key_behind_is_refused() {
        for module in ["cg12864b", "char20x4"] {
            let twin = reference_twin();
            let app = App::new("reference", twin.state.clone(), twin.screen);
            let glass = Harness::new(&app, module).sim().glass();
            let mut check = twin.same_picture();
            check(Cue::Nothing, &glass).unwrap();
            assert!(check(Cue::Down, &glass).is_err(), "{module}");
        }
    }
}
