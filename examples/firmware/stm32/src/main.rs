//! The oven on an STM32F411 Black Pill: a 20x4 over I2C and four buttons, in a control loop.
//!
//! The loop runs every 10 ms. A whole frame takes 30 ms on this bus, so the display gets a budget
//! in each round and catches up over the next few.
//!
//! The HAL's I2C has no timeout, so the display must not be able to stop the control. The pins' own
//! pull-ups turn an unplugged module into an error. If a line is held low, the watchdog resets the
//! board, which switches the heater off.
//!
//! | Black Pill | Goes to |
//! |---|---|
//! | PB6, PB7 | The backpack's SCL and SDA. Both pins tolerate its pull-ups to 5 V |
//! | PA1, PA2, PA3, PA4 | The Up, Down, Enter and Back buttons, whose other ends go to ground |
//! | PC13 | The board's own LED, which stands for the heater |
//! | 5V, GND | The backpack's VCC and GND |

#![no_std]
#![no_main]

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m_rt::{entry, exception};
use monoui::Event;
use monoui::input::Button;
use monoui_demo::oven::{self, Oven};
use monoui_drivers::st7066::{Backpack, Module, Pcf8574};
use monoui_drivers::{Budget, Repair, St7066, presets};
use panic_halt as _;
use stm32f4xx_hal::gpio::PinState;
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::timer::SysEvent;
use stm32f4xx_hal::watchdog::IndependentWatchdog;
use stm32f4xx_hal::{pac, rcc};

const MODULE: Module<20, 4> = Module { glyphs: oven::GLYPHS, ..presets::CHAR20X4 };
/// `0x3F` on a backpack with a PCF8574A.
const ADDRESS: u8 = 0x27;
const I2C_HZ: u32 = 100_000;
const PERIOD_MS: u32 = 10;
const WATCHDOG_MS: u32 = 100;
const DISPLAY_BUDGET: Budget = Budget::micros(4000);

static MILLISECONDS: AtomicU32 = AtomicU32::new(0);

#[exception]
fn SysTick() {
    MILLISECONDS.fetch_add(PERIOD_MS, Relaxed);
}

#[entry]
fn main() -> ! {
    let (board, core) = (pac::Peripherals::take().unwrap(), cortex_m::Peripherals::take().unwrap());
    let mut rcc = board.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let a = board.GPIOA.split(&mut rcc);
    let b = board.GPIOB.split(&mut rcc);
    // The LED is lit when its pin is low.
    let mut heater =
        board.GPIOC.split(&mut rcc).pc13.into_push_pull_output_in_state(PinState::High);

    let mut buttons = (
        Button::new(a.pa1.into_pull_up_input(), Event::Up),
        Button::new(a.pa2.into_pull_up_input(), Event::Down),
        Button::new(a.pa3.into_pull_up_input(), Event::Enter),
        Button::new(a.pa4.into_pull_up_input(), Event::Back),
    );
    let scl = b.pb6.into_alternate_open_drain().internal_pull_up(true);
    let sda = b.pb7.into_alternate_open_drain().internal_pull_up(true);
    let i2c = board.I2C1.i2c((scl, sda), I2C_HZ.Hz(), &mut rcc);
    let delay = board.TIM2.delay_us(&mut rcc);
    let mut lcd = St7066::new(MODULE, Pcf8574::new(i2c, ADDRESS, I2C_HZ, Backpack::COMMON, delay));

    let mut ticker = core.SYST.counter_us(&rcc.clocks);
    ticker.start(PERIOD_MS.millis()).unwrap();
    ticker.listen(SysEvent::Update);
    let mut watchdog = IndependentWatchdog::new(board.IWDG);
    watchdog.start(WATCHDOG_MS.millis());

    let (mut panel, mut oven, mut repair) = (oven::PANEL, Oven::default(), Repair::default());
    loop {
        cortex_m::asm::wfi();
        let now = MILLISECONDS.load(Relaxed);

        oven.tick(now);
        let heats = oven.is_running() && oven.degrees() < oven.preferences.target.into();
        heater.set_state((!heats).into());
        watchdog.feed();

        panel.poll(&mut buttons, now, |ui| oven::screen(ui, &mut oven));
        lcd.set_backlight(!panel.is_dimmed());
        lcd.repair(&mut repair, now);
        // With the time, the waits of initialisation pass between rounds. An error, such as an
        // unplugged module, must not stop the control: the next round tries again.
        let view = panel.view(now, |ui| oven::screen(ui, &mut oven));
        lcd.show_within(view, DISPLAY_BUDGET.at(now)).ok();
    }
}
