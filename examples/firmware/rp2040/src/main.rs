//! The oven on a Raspberry Pi Pico with embassy: an ST7565P on SPI, a knob, settings in flash and a
//! mirror.
//!
//! | Pico | Goes to |
//! |---|---|
//! | GP17, GP18, GP19 | /CS1, SCL (D6), SDA (D7) |
//! | GP20, GP21 | A0, /RES |
//! | GP22 | The backlight's transistor, lit when high |
//! | GP10, GP11, GP12 | The knob's A, B and button, whose other ends go to ground |
//! | GP0, GP1 | RX and TX of a 3.3 V serial adapter, for `monoui-mirror` |
//! | 3V3, GND | VDD, VSS |

#![no_std]
#![no_main]

use core::ops::Range;

use embassy_executor::Spawner;
use embassy_futures::select::select3;
use embassy_rp::flash::{Blocking, ERASE_SIZE, Flash, WRITE_SIZE};
use embassy_rp::gpio::{self, Level, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, UART0};
use embassy_rp::uart::{self, BufferedUart};
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_sync::blocking_mutex::raw::ThreadModeRawMutex;
use embassy_sync::signal::Signal;
use embassy_time::{Delay, Duration, Instant, Ticker, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use monoui::Ui;
use monoui::input::{EventQueue, Input, Knob, PushKnob};
use monoui_demo::oven::{self, Oven};
use monoui_demo::stored::OVEN;
use monoui_drivers::{Repair, St7565, presets, st7565};
use monoui_mirror::{Access, DotMirror};
use monoui_settings::{Error, Store};
use panic_halt as _;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    UART0_IRQ => uart::BufferedInterruptHandler<UART0>;
});

const FLASH_SIZE: usize = 2048 * 1024;
/// The two sectors that `memory.x` keeps free.
const SETTINGS: Range<u32> = FLASH_SIZE as u32 - 8 * 1024..FLASH_SIZE as u32;
const _: () = assert!(OVEN.fits(SETTINGS, ERASE_SIZE, WRITE_SIZE));

static EVENTS: EventQueue = EventQueue::new();
static NEW_EVENT: Signal<ThreadModeRawMutex, ()> = Signal::new();

type Contact = gpio::Input<'static>;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let board = embassy_rp::init(Default::default());

    let knob =
        Knob::new(Contact::new(board.PIN_10, Pull::Up), Contact::new(board.PIN_11, Pull::Up));
    spawner.spawn(read_knob(knob.with_button(Contact::new(board.PIN_12, Pull::Up))).unwrap());

    let mut config = spi::Config::default();
    config.frequency = 4_000_000;
    let (clock, data) = (board.PIN_18, board.PIN_19);
    let spi = spi::Spi::new_txonly(board.SPI0, clock, data, board.DMA_CH0, Interrupts, config);
    let Ok(device) = ExclusiveDevice::new(spi, Output::new(board.PIN_17, Level::High), Delay);
    let bus = st7565::Spi::new(device, Output::new(board.PIN_20, Level::Low), Delay)
        .with_reset(Output::new(board.PIN_21, Level::Low));
    let mut lcd = St7565::new(presets::CG12864B, bus);
    let mut backlight = Output::new(board.PIN_22, Level::High);

    let ([mut to_send, mut received], config) = ([[0; 128]; 2], uart::Config::default());
    let (tx, rx) = (board.PIN_0, board.PIN_1);
    let mut serial =
        BufferedUart::new(board.UART0, tx, rx, Interrupts, &mut to_send, &mut received, config);
    let (sender, receiver) = serial.split_ref();
    // Whoever can reach these two pins has the keys. `Access::View` gives only the picture.
    let mut mirror = DotMirror::<128, 8>::new(Access::Control);

    let (mut panel, mut oven, mut repair) = (oven::PANEL, Oven::default(), Repair::default());
    let flash = Flash::<_, Blocking, FLASH_SIZE>::new_blocking(board.FLASH);
    let mut store = Store::new(flash, SETTINGS, OVEN);
    // After any other error the oven runs on its defaults, and leaves the flash alone.
    let mut has_storage_fault = match store.load(&mut oven) {
        Err(Error::OtherApplication) => store.factory_reset(&mut oven).is_err(),
        loaded => loaded.is_err(),
    };

    loop {
        let now = now_ms();
        oven.tick(now);
        panel.poll(&mut (&EVENTS, &mut mirror), now, |ui| {
            screen(ui, &mut oven, &mut has_storage_fault)
        });
        mirror.follow(&panel);

        lcd.set_contrast(oven.preferences.contrast_for_cg12864b());
        let repair_in = lcd.repair(&mut repair, now);
        let mut view = panel.view(now, |ui| screen(ui, &mut oven, &mut has_storage_fault));
        // After an error, the next call sends again whatever is in doubt.
        lcd.show_async(&mut view).await.ok();
        mirror.prepare(view, now);
        backlight.set_level((!panel.is_dimmed()).into());

        // A save that fails is tried again later.
        has_storage_fault |= store.poll(&oven, &panel, now).is_err();

        let wakes = [panel.wake_in(), store.wake_in(), mirror.wake_in(now)];
        let sleep =
            Timer::after_millis(wakes.into_iter().flatten().fold(repair_in, u32::min).into());
        select3(sleep, NEW_EVENT.wait(), mirror.exchange(receiver, sender)).await;
    }
}

fn screen(ui: &mut Ui, oven: &mut Oven, has_storage_fault: &mut bool) {
    ui.alarm(has_storage_fault, 1, "Memory fault", "Settings are not kept.");
    oven::screen(ui, oven);
}

/// A task of its own, so that no detent is lost while the display is being written.
#[embassy_executor::task]
async fn read_knob(mut knob: PushKnob<Contact, Contact, Contact>) {
    let mut ticker = Ticker::every(Duration::from_millis(1));
    loop {
        // A press says when it began, so one from before an alarm cannot acknowledge it.
        while let Some(press) = knob.poll_press(now_ms()) {
            EVENTS.push_press(press).ok();
            NEW_EVENT.signal(());
        }
        ticker.next().await;
    }
}

/// It wraps after 49 days, which the toolkit allows for.
fn now_ms() -> u32 {
    Instant::now().as_millis() as u32
}
