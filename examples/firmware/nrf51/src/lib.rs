//! What the programs for QEMU's micro:bit share.

#![no_std]

use cortex_m::peripheral::syst::SystClkSource;
use monoui::{Panel, Ui, View};
use monoui_demo::oven::{self, Oven};
use monoui_mirror::{Mirror, Shows};
use nrf51_hal::gpio::{Disconnected, Level, p0};
use nrf51_hal::uart::{self, Baudrate, Parity, Uart};
use nrf51_hal::{Timer, pac};
use panic_halt as _;

pub type Screen<'a> = &'a mut dyn FnMut(&mut Ui);

/// The port that a micro:bit passes on over USB.
pub fn serial(
    uart: pac::UART0,
    txd: p0::P0_24<Disconnected>,
    rxd: p0::P0_25<Disconnected>,
) -> Uart<pac::UART0> {
    let txd = txd.into_push_pull_output(Level::High).degrade();
    let pins = uart::Pins { rxd: rxd.into_floating_input().degrade(), txd, cts: None, rts: None };
    let serial = Uart::new(uart, pins, Parity::EXCLUDED, Baudrate::BAUD115200);
    wake_qemu();
    serial
}

/// QEMU does not notice that the receiver has started, and holds back characters that came before
/// until something else wakes it. A running timer does.
fn wake_qemu() {
    const TEN_MS: u32 = 160_000;
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TEN_MS);
    timer.clear_current();
    timer.enable_counter();
}

/// Runs the oven with a mirror in place of its display and its keys.
///
/// QEMU's UART never overflows. On a real nRF51 the port would need buffers and an interrupt.
pub fn run_mirrored<G, const BANDS: usize>(mut mirror: Mirror<G, BANDS>) -> !
where
    G: for<'a> Shows<View<'a, Screen<'a>>>,
{
    let board = pac::Peripherals::take().unwrap();
    let pins = p0::Parts::new(board.GPIO);
    let mut serial = serial(board.UART0, pins.p0_24, pins.p0_25);
    // This HAL is ready to write only once a byte has gone. The mirror's PC passes over a zero.
    // SAFETY: `serial` owns the UART, and is not in use meanwhile.
    unsafe { (*pac::UART0::ptr()).txd.write(|byte| byte.bits(0)) };
    let mut microseconds = Timer::periodic(board.TIMER0);
    microseconds.start(u32::MAX);

    let (mut panel, mut oven): (Panel, _) = (oven::PANEL, Oven::default());
    let (mut now, mut counted_us) = (0_u32, 0_u32);
    loop {
        // The timer wraps after 71 minutes, and the panel's clock must go on.
        let passed_ms = microseconds.read().wrapping_sub(counted_us) / 1000;
        (now, counted_us) =
            (now.wrapping_add(passed_ms), counted_us.wrapping_add(passed_ms * 1000));

        oven.tick(now);
        let mut screen = |ui: &mut Ui| oven::screen(ui, &mut oven);
        panel.poll(&mut mirror, now, &mut screen);
        mirror.follow(&panel);
        mirror.show(panel.view(now, &mut screen as Screen), &mut serial, now);
    }
}
