use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use probe::register::{RESET, RS};
use probe::{Delay, Pin, Spi};
use st7565::modes::GraphicsMode;
use st7565::types::{BoosterRatio, PowerControlMode};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};

pub type Buffer = GraphicsPageBuffer<128, 8>;
pub type Display<'b> = ST7565<Bytes, Cg12864b, GraphicsMode<'b, 128, 8>, 128, 64, 8>;

/// Resets the module and switches it on.
pub fn initialise() {
    let mut display = ST7565::new(Bytes, Cg12864b).into_raw_mode();
    display.reset(&mut Pin::<RESET>, &mut Delay).ok();
    display.set_display_on(true).ok();
}

/// A display that draws into `buffer`, all of which its first flush sends.
#[inline(always)]
pub fn display(buffer: &mut Buffer) -> Display<'_> {
    ST7565::new(Bytes, Cg12864b).into_graphics_mode(buffer)
}

/// Smaller than display-interface-spi, which also handles formats that this driver never sends.
pub struct Bytes;

impl Bytes {
    fn send(is_data: bool, bytes: DataFormat) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = bytes else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        let Ok(()) = Pin::<RS>.set_state(is_data.into());
        let Ok(()) = Spi.write(bytes);
        Ok(())
    }
}

impl WriteOnlyDataCommand for Bytes {
    fn send_commands(&mut self, commands: DataFormat) -> Result<(), DisplayError> {
        Self::send(false, commands)
    }

    fn send_data(&mut self, data: DataFormat) -> Result<(), DisplayError> {
        Self::send(true, data)
    }
}

pub struct Cg12864b;

impl DisplaySpecs<128, 64, 8> for Cg12864b {
    const FLIP_ROWS: bool = false;
    const FLIP_COLUMNS: bool = false;
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = PowerControlMode {
        booster_circuit: true,
        voltage_regulator_circuit: true,
        voltage_follower_circuit: true,
    };
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 6;
    const ELECTRONIC_VOLUME: u8 = 0x12;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    const COLUMN_OFFSET: u8 = 0;
}
