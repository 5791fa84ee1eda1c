//! The oven on a Raspberry Pi under Linux: an ST7565P on SPI, and three buttons.
//!
//! | GPIO | Header pin | Goes to |
//! |---|---|---|
//! | 8, 11, 10 | 24, 23, 19 | /CS1, SCL (D6), SDA (D7) |
//! | 24, 25 | 18, 22 | A0, /RES |
//! | 4, 5, 6 | 7, 29, 31 | The Up, Down and Enter buttons, whose other ends go to ground |
//! | | 17, 20 | VDD (3.3 V), VSS |
//!
//! GPIO 4 to 6 have their pull-ups on from reset. Holding Enter goes back.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use monoui::Event;
use monoui::input::Button;
use monoui_demo::oven::{self, Oven};
use monoui_drivers::{Repair, St7565, presets, st7565};

const POLL_EVERY: Duration = Duration::from_millis(10);

fn main() -> Result<()> {
    let mut chip = Chip::new("/dev/gpiochip0").context("cannot open /dev/gpiochip0")?;
    let mut pin = |number, direction| -> Result<CdevPin> {
        let handle = chip.get_line(number).and_then(|line| line.request(direction, 1, "oven"));
        handle.and_then(CdevPin::new).with_context(|| format!("cannot have GPIO {number}"))
    };
    let mut buttons = [
        Button::new(pin(4, LineRequestFlags::INPUT)?, Event::Up),
        Button::new(pin(5, LineRequestFlags::INPUT)?, Event::Down),
        Button::new(pin(6, LineRequestFlags::INPUT)?, Event::Enter),
    ];

    let mut spi = SpidevDevice::open("/dev/spidev0.0")
        .context("cannot open /dev/spidev0.0: turn SPI on with raspi-config")?;
    spi.configure(SpidevOptions::new().max_speed_hz(4_000_000).mode(SpiModeFlags::SPI_MODE_0))?;
    let bus = st7565::Spi::new(spi, pin(24, LineRequestFlags::OUTPUT)?, Delay)
        .with_reset(pin(25, LineRequestFlags::OUTPUT)?);
    let mut lcd = St7565::new(presets::CG12864B, bus);

    let (mut panel, mut oven, mut repair) = (oven::PANEL, Oven::default(), Repair::default());
    let start = Instant::now();
    loop {
        // It wraps after 49 days, which the toolkit allows for.
        let now = start.elapsed().as_millis() as u32;
        oven.tick(now);
        panel.poll(&mut buttons, now, |ui| oven::screen(ui, &mut oven));
        lcd.set_contrast(oven.preferences.contrast_for_cg12864b());
        lcd.repair(&mut repair, now);
        lcd.show(panel.view(now, |ui| oven::screen(ui, &mut oven)))?;
        std::thread::sleep(POLL_EVERY);
    }
}
