//! What real HALs do that their traits do not promise.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::{ErrorKind, ErrorType, SpiBus};
use embedded_hal_bus::spi::ExclusiveDevice;
use monoui_drivers::presets::{self, AnyModule};
use monoui_drivers::{Budget, St7565, sbn0064, ssd1306, st7066, st7565};
use monoui_sim::{Bus, Delay, Line, Pin, Sim, block_on, poll_at_most};

use crate::rig::{Hal, Picture, Random, Rig, Setup};

/// Shows a first frame as a control loop would, and returns the milliseconds that it took.
fn first_frame(setup: Setup) -> u32 {
    let mut rig = setup.build();
    rig.picture.fill(&mut Random::new(50));
    let now_ms = |rig: &Rig| (rig.sim.now_ns() / 1_000_000) as u32;
    while !rig.show_within(Budget::micros(4000).at(now_ms(&rig))).0 {
        rig.sim.advance_ns(1_000_000);
    }
    rig.assert_right();
    now_ms(&rig)
}

#[test]
fn with_each_hals_delay_a_first_frame_keeps_the_timing_and_comes_in_time() {
    for hal in Hal::REAL {
        let ms = first_frame(Setup { hal, ..Setup::new("cv12864b", Bus::EightBit) });
        assert!(ms < 150, "{ms} ms with {hal:?}");
    }
    for setup in Setup::kinds() {
        assert!(first_frame(setup) <= first_frame(Setup { hal: Hal::Ideal, ..setup }), "{setup:?}");
    }
}

#[test]
fn a_module_that_needs_no_wait_asks_no_delay_for_nothing() {
    for mut setup in Setup::kinds() {
        setup.config.check_timing = false;
        setup.module = match setup.module {
            AnyModule::Sbn0064(module) => AnyModule::Sbn0064(sbn0064::Module {
                busy_us: 0,
                reset_ms: 0,
                power_up_ms: 0,
                ..module
            }),
            AnyModule::St7565(module) => {
                AnyModule::St7565(st7565::Module { reset_ms: 0, ..module })
            }
            AnyModule::Ssd1306(module) => {
                AnyModule::Ssd1306(ssd1306::Module { power_up_ms: 0, ..module })
            }
            AnyModule::St7066(module) => {
                let timing =
                    st7066::Timing { byte_us: 0, clear_us: 0, power_up_ms: 0, ..module.timing };
                AnyModule::St7066(st7066::Module { timing, ..module })
            }
            other => panic!("{other:?} is not tested"),
        };
        setup.running(&mut Random::new(51));
    }
}

/// An SPI peripheral whose transfer stops at whichever bit it has reached when its future is dropped.
struct Shifter {
    clock: Line,
    data: Line,
    delay: Delay,
}

impl ErrorType for Shifter {
    type Error = ErrorKind;
}

impl SpiBus for Shifter {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), ErrorKind> {
        for high in bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 != 0))
        {
            self.clock.set_low().unwrap();
            self.data.set_state(high.into()).unwrap();
            self.delay.delay_ns(250).await;
            self.clock.set_high().unwrap();
            self.delay.delay_ns(250).await;
        }
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }

    async fn read(&mut self, _read: &mut [u8]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }

    async fn transfer(&mut self, _read: &mut [u8], _write: &[u8]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }

    async fn transfer_in_place(&mut self, _bytes: &mut [u8]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }
}

#[test]
fn a_transfer_that_is_dropped_with_cs_low_at_any_bit_shifts_no_later_command() {
    let sim = Sim::new("cg12864b", Bus::Spi).unwrap();
    let [clock, data, cs, a0, reset] = sim.pins([Pin::Sck, Pin::Si, Pin::Cs1, Pin::A0, Pin::Rst]);
    let shifter = Shifter { clock, data, delay: sim.delay() };
    let device = ExclusiveDevice::new(shifter, cs, sim.delay()).unwrap();
    let bus = st7565::Spi::new(device, a0, sim.delay()).with_reset(reset);
    let (mut lcd, mut picture) = (St7565::new(presets::CG12864B, bus), Picture::blank((128, 64)));
    block_on(lcd.show_async(&mut picture)).unwrap();
    let settings = sim.registers()[0].settings();
    sim.set_pending(true);
    for polls in 1.. {
        picture.bytes[polls % 8][40..42].fill(polls as u8);
        if poll_at_most(polls, lcd.show_async(&mut picture)).is_some() {
            return assert!(polls > 64);
        }
        sim.advance_ns(1000);
        sim.log_transfers(true);
        block_on(lcd.show_async(&mut picture)).unwrap();
        sim.log_transfers(false);
        let first: Vec<_> = sim.take_transfers().iter().take(2).map(|it| it.byte).collect();
        assert_eq!(first, [0xE3, 0xEE], "after {polls} polls");
        assert!(picture.is_on(&sim.glass()), "after {polls} polls");
        assert_eq!(sim.registers()[0].settings(), settings, "after {polls} polls");
    }
}
