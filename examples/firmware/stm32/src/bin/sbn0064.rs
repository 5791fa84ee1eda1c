//! The oven on an STM32F411 Black Pill: a Bolymin BG12864A on the 8-bit bus, and a knob.
//!
//! The module runs on 5 V, and only ever gets the board's 3.3 V as a high level, which its sheet
//! allows. R/W is grounded, so it never drives a line.
//!
//! | Black Pill | Goes to |
//! |---|---|
//! | PA0 to PA7 | DB0 to DB7 |
//! | PB12, PB13 | D/I, E |
//! | PB14, PB15 | CS1, CS2 |
//! | PB6, PB7, PB8 | The knob's A, B and button, whose other ends go to ground |
//! | 5V | VDD, /RST |
//! | GND | VSS, R/W |

#![no_std]
#![no_main]

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m_rt::{entry, exception};
use monoui::input::Knob;
use monoui_demo::oven::{self, Oven};
use monoui_drivers::{Budget, Repair, Sbn0064, presets, sbn0064};
use panic_halt as _;
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::timer::SysEvent;
use stm32f4xx_hal::{pac, rcc};

static MILLISECONDS: AtomicU32 = AtomicU32::new(0);

#[exception]
fn SysTick() {
    MILLISECONDS.fetch_add(1, Relaxed);
}

#[entry]
fn main() -> ! {
    let (board, core) = (pac::Peripherals::take().unwrap(), cortex_m::Peripherals::take().unwrap());
    let mut rcc = board.RCC.freeze(rcc::Config::hsi().sysclk(84.MHz()));
    let a = board.GPIOA.split(&mut rcc);
    let b = board.GPIOB.split(&mut rcc);

    let mut knob = Knob::new(b.pb6.into_pull_up_input(), b.pb7.into_pull_up_input())
        .with_button(b.pb8.into_pull_up_input());
    let data = (
        a.pa0.into_push_pull_output(),
        a.pa1.into_push_pull_output(),
        a.pa2.into_push_pull_output(),
        a.pa3.into_push_pull_output(),
        a.pa4.into_push_pull_output(),
        a.pa5.into_push_pull_output(),
        a.pa6.into_push_pull_output(),
        a.pa7.into_push_pull_output(),
    );
    let (rs, e) = (b.pb12.into_push_pull_output(), b.pb13.into_push_pull_output());
    let selects = (b.pb14.into_push_pull_output(), b.pb15.into_push_pull_output());
    // This delay takes nanoseconds for microseconds, so the bus must not be told to trust it.
    let delay = board.TIM2.delay_us(&mut rcc);
    let bus = sbn0064::Parallel::new(data, rs, e, selects, delay);
    let mut lcd = Sbn0064::new(presets::BG12864A, bus);

    let mut ticker = core.SYST.counter_us(&rcc.clocks);
    ticker.start(1.millis()).unwrap();
    ticker.listen(SysEvent::Update);

    let (mut panel, mut oven, mut repair) = (oven::PANEL, Oven::default(), Repair::default());
    loop {
        let now = MILLISECONDS.load(Relaxed);
        oven.tick(now);
        panel.poll(&mut knob, now, |ui| oven::screen(ui, &mut oven));
        lcd.repair(&mut repair, now);
        // The budget brings the loop back to the knob before it can miss a detent.
        let view = panel.view(now, |ui| oven::screen(ui, &mut oven));
        lcd.show_within(view, Budget::micros(1000).at(now)).ok();
    }
}
