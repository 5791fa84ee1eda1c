//! Pin-level models of the SBN0064G (KS0108), ST7565P and ST7066 (HD44780) LCD controllers, and of
//! the SSD1306 and SH1106 OLED controllers.
//!
//! A [`Sim`] is one module on one bus. It hands a driver embedded-hal pins, buses and delays,
//! blocking and async, and shows the [`Glass`] that results. Its clock is virtual, and a pin write
//! takes no time. RAM starts random, a write that comes while busy is dropped, and each broken
//! [`Rule`] is reported as a [`Fault`]. The models follow the data sheets; none has been compared
//! with real hardware.
//!
//! ```
//! use embedded_hal::{digital::OutputPin, spi::SpiDevice};
//! use monoui_sim::{Bus, Pin, Sim};
//!
//! let sim = Sim::new("cg12864b", Bus::Spi)?;
//! let (mut spi, mut a0) = (sim.spi(), sim.pin(Pin::A0));
//! a0.set_low()?;
//! spi.write(&[0xE2, 0xA0, 0xA4, 0xA6, 0x2F, 0xAF])?;
//!
//! let before = sim.counts();
//! sim.mark();
//! a0.set_high()?;
//! spi.write(&[0x01, 0x00, 0x01, 0x01])?;
//!
//! assert!(sim.glass().to_string().starts_with("#.##"));
//! assert_eq!((sim.counts() - before).bytes(), 4);
//! assert_eq!(sim.written().points().len(), 4 * 8);
//! assert_eq!(sim.take_faults(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Wiring
//!
//! [`Module`] has the presets and describes others. [`Config`] holds the ROM, mounting, clocks,
//! seed and I2C [`Backpack`]. A pin is wired by asking for it with [`Sim::pin`]; those in brackets
//! may be left out. Handles are `'static` and cheap to clone.
//!
//! | Controller | [`Bus`] | Handles, besides [`Sim::delay`] |
//! |---|---|---|
//! | SBN0064G | `EightBit` | `Rs E Cs1 Cs2 Cs3 D0`..`D7` (`Rw Rst`), with as many selects as it has |
//! | ST7565P | `Spi` | [`Sim::spi`], `A0` (`Rst`) |
//! | | `Intel8080` | `A0 Wr D0`..`D7` (`Rd Cs1 Rst`) |
//! | | `Motorola6800` | `A0 E D0`..`D7` (`Rw Cs1 Rst`) |
//! | ST7066 | `EightBit`, `FourBit` | `Rs E`, `E2` on 40x4, `D0` or `D4`..`D7` (`Rw Backlight`) |
//! | | `I2c` | [`Sim::i2c`], at address `0x27` |
//! | SSD1306, SH1106 | `I2c` | [`Sim::i2c`], at address `0x3C` (`Rst`) |
//! | | `Spi` | [`Sim::spi`], `A0` as D/C (`Rst`) |
//!
//! To read, turn each data [`Line`] round with [`Line::set_as_input`], or use [`Sim::port`].
//!
//! # Faults and the log
//!
//! ```
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! use monoui_sim::{Bus, TransferKind, Pin, Sim};
//!
//! let sim = Sim::new("char16x2", Bus::EightBit)?;
//! let [mut rs, mut e] = sim.pins([Pin::Rs, Pin::E]);
//! sim.log_transfers(true);
//! rs.set_low()?;
//! sim.port().write(0x38)?;
//! sim.delay().delay_ms(50);
//! e.set_high()?;
//! sim.delay().delay_ns(250);
//! e.set_low()?;
//!
//! let fault = sim.take_faults()[0];
//! assert_eq!(fault.to_string(), "pulse width on e at 50000250 ns: 250 ns, needs 480 ns");
//! let transfer = sim.take_transfers()[0];
//! assert_eq!((transfer.kind, transfer.byte), (TransferKind::Command, 0x38));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Memory stays bounded unless transfers are logged or pins recorded.
//!
//! Where the sheets are silent, the models assume this:
//!
//! - An ST7565P's settings are random until its reset pin is pulsed, and its glass is blank unless
//!   booster, regulator and follower are all on.
//! - Every strobe moves an ST7066's nibble phase on, even a dropped one. The first nibble's RS and
//!   R/W decide what the byte is.
//! - A PCF8574 starts with its outputs high. The first fall of E is no strobe.
//! - An OLED on I2C resets itself at power-on. On SPI its settings are random until its reset pin
//!   is pulsed.
//! - Its glass is dark until an `AF` follows the enabling of the charge pump. It is also dark
//!   while it fades, and on the 72x40 without the internal current reference.
//! - Its command waits for operands across transactions and data bytes. Each operand takes effect
//!   as it arrives, and `E3` as an operand is never a fault.
//! - An SSD1306 obeys `00` to `1F`, `B0` to `B7`, `21` and `22` in every addressing mode. In page
//!   mode its column wraps from the end that `21` set to the start that `00` to `1F` set.
//! - Its scrolling moves the chosen pages by one column and no further. They stay so when it ends.
//! - An SH1106's column stops at 131, and its `A0` and `A1` mirror the glass at once.
//!
//! # Injecting faults
//!
//! | To | Use |
//! |---|---|
//! | Fail the nth pin call or bus byte | [`Sim::fail_at`] |
//! | Add a pulse or a command, corrupt RAM or registers, lose a nibble or the power | [`Sim::upset`], [`Sim::upset_at`] |
//! | Do so at random | [`Sim::set_noise`] |
//! | Hold DB7 high | [`Sim::stick`] |
//! | Drop a future at any point | [`Sim::set_pending`], [`poll_at_most`] |
//!
//! ```
//! use embedded_hal_async::i2c::I2c;
//! use monoui_sim::{Bus, BusError, Failure, Sim, block_on, poll_at_most};
//!
//! let sim = Sim::new("char20x4", Bus::I2c)?;
//! let mut i2c = sim.i2c();
//! sim.fail_at(2, Failure::Lost); // The address is operation 0.
//! assert_eq!(block_on(i2c.write(0x27, &[0x08, 0x00])), Err(BusError::Injected));
//! assert!(sim.glass().into_cells().unwrap().backlight);
//!
//! sim.set_pending(true);
//! assert_eq!(poll_at_most(3, i2c.write(0x27, &[0x00, 0x08])), None);
//! assert!(!sim.glass().into_cells().unwrap().backlight);
//! # Ok::<(), monoui_sim::Error>(())
//! ```
//!
//! # Waveforms
//!
//! [`Sim::write_vcd`] saves the pins. [`Sim::replay_vcd`] and [`Sim::replay`] feed a file or a list
//! of [`PinChange`]s to a fresh model, without timing checks if the trace has no real time.
//!
//! ```
//! use embedded_hal::{digital::OutputPin, spi::SpiDevice};
//! use monoui_sim::{Config, Module, Pin};
//!
//! let config = Config::new(Module::DOGM128);
//! let sim = Config { record_pins: true, ..config }.build()?;
//! sim.pin(Pin::A0).set_low()?;
//! sim.spi().write(&[0x2F, 0xAF])?;
//! let mut file = Vec::new();
//! sim.write_vcd(&mut file)?;
//!
//! let copy = Config { check_timing: false, ..config }.build()?;
//! copy.replay_vcd(file.as_slice())?;
//! assert_eq!(copy.glass(), sim.glass());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod config;
mod controller;
mod error;
mod fault;
mod from_preset;
mod glass;
mod handle;
mod interface;
mod module;
mod monitor;
mod pin;
mod random;
mod sim;
mod trace;
mod transfer;
mod waveform;
mod wires;

pub use board::{Failure, Upset};
pub use config::{Bus, Config};
pub use controller::{
    Addressing, InterfaceState, OledRegisters, Registers, Sbn0064Registers, St7066Registers,
    St7565Registers,
};
pub use error::{BusError, Error};
pub use fault::{Fault, Place, Rule};
pub use glass::{Bitmap, Cell, Cells, Cursor, Dots, Glass};
pub use handle::{Delay, I2c, Line, Port, Spi, block_on, poll_at_most};
pub use module::{
    Backpack, Layout, Module, OledController, OledLayout, Sbn0064Layout, Selects, St7066Layout,
    St7565Layout,
};
pub use pin::Pin;
pub use sim::Sim;
pub use trace::PinChange;
pub use transfer::{Counts, Transfer, TransferKind};
