//! The thermostat on a Raspberry Pi Pico: a 16x2 with an I2C backpack, and four buttons.
//!
//! | Pico | Goes to |
//! |---|---|
//! | GP4, GP5 | The backpack's SDA and SCL, through a level shifter: it pulls them up to 5 V |
//! | GP10, GP11, GP12, GP13 | The Up, Down, Enter and Back buttons, whose other ends go to ground |
//! | VBUS, GND | The backpack's VCC and GND |

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{self, Pull};
use embassy_rp::i2c::{self, I2c};
use embassy_time::{Delay, Instant, Timer};
use monoui::input::Button;
use monoui::{Event, Panel};
use monoui_drivers::*;
use panic_halt as _;
use starter_ui::{Thermostat, screen};

const I2C_HZ: u32 = 100_000;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let mut buttons = (
        Button::new(gpio::Input::new(board.PIN_10, Pull::Up), Event::Up),
        Button::new(gpio::Input::new(board.PIN_11, Pull::Up), Event::Down),
        Button::new(gpio::Input::new(board.PIN_12, Pull::Up), Event::Enter),
        Button::new(gpio::Input::new(board.PIN_13, Pull::Up), Event::Back),
    );
    let mut config = i2c::Config::default();
    config.frequency = I2C_HZ;
    let i2c = I2c::new_blocking(board.I2C0, board.PIN_5, board.PIN_4, config);

    // These two lines choose the module. A backpack with a PCF8574A is at `0x3F`.
    let bus = st7066::Pcf8574::new(i2c, 0x27, I2C_HZ, st7066::Backpack::COMMON, Delay);
    let mut lcd = St7066::new(presets::CHAR16X2, bus);
    let (mut panel, mut thermostat) = (Panel::new(), Thermostat::DEFAULT);
    loop {
        let now = Instant::now().as_millis() as u32;
        panel.poll(&mut buttons, now, |ui| screen(ui, &mut thermostat));
        // The budget brings the loop back to the keys in time. After an error, the next call sends
        // again whatever is in doubt.
        let view = panel.view(now, |ui| screen(ui, &mut thermostat));
        if lcd.show_within(view, Budget::micros(1000).at(now)) != Ok(false) {
            Timer::after_millis(1).await;
        }
    }
}
