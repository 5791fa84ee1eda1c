//! A slow and plain microcontroller, for tests that are not about bus timing.

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use monoui_sim::{Bus, Cells, Config, Dots, Layout, Module, Pin, Rule, Sim};

pub(crate) const US: u64 = 1000;
pub(crate) const MS: u64 = 1_000_000;

pub(crate) struct Host {
    pub(crate) sim: Sim,
    /// The strobes of an E-clocked bus that are pulsed.
    pub(crate) enables: &'static [Pin],
    /// The wait after each byte.
    pub(crate) rest_ns: u64,
}

impl Host {
    pub(crate) fn new(module: Module, bus: Bus) -> Self {
        Self::with(Config { bus, ..Config::new(module) })
    }

    pub(crate) fn with(config: Config) -> Self {
        Self { sim: config.build().unwrap(), enables: &[Pin::E], rest_ns: 3 * MS }
    }

    pub(crate) fn set(&self, pin: Pin, high: bool) {
        self.sim.pin(pin).set_state(high.into()).unwrap();
    }

    /// Sets CS1, CS2 and CS3 from a string such as `"LHH"`.
    pub(crate) fn select(&self, levels: &str) {
        for (level, pin) in levels.chars().zip([Pin::Cs1, Pin::Cs2, Pin::Cs3]) {
            self.set(pin, level == 'H');
        }
    }

    pub(crate) fn reset(&self) {
        let is_oled = matches!(self.sim.config().module.layout, Layout::Oled(_));
        for high in [false, true] {
            self.set(Pin::Rst, high);
            self.sim.advance_ns(if is_oled { 10 * US } else { US });
        }
    }

    /// One strobe, which reads if there is no byte to write. It ends 100 ns after its last edge.
    pub(crate) fn strobe(&self, rs: bool, byte: Option<u8>) -> u8 {
        let mut port = self.sim.port();
        self.set(Pin::Rs, rs);
        self.set(Pin::Rw, byte.is_none());
        match byte {
            Some(byte) => port.write(byte).unwrap(),
            None => port.release().unwrap(),
        }
        let set_strobe = |active: bool| match self.sim.config().bus {
            Bus::Intel8080 => self.set(if byte.is_some() { Pin::Wr } else { Pin::Rd }, !active),
            _ => self.enables.iter().for_each(|&pin| self.set(pin, active)),
        };
        self.sim.advance_ns(900);
        set_strobe(true);
        self.sim.advance_ns(US);
        let seen = port.read().unwrap();
        set_strobe(false);
        self.sim.advance_ns(100);
        seen
    }

    fn transfer(&self, rs: bool, byte: Option<u8>) -> u8 {
        let seen = match self.sim.config().bus {
            Bus::Spi => {
                self.set(Pin::A0, rs);
                self.sim.spi().write(byte.as_slice()).unwrap();
                0
            }
            Bus::I2c => {
                let (address, control) = (self.sim.config().i2c_address, u8::from(rs) << 6);
                let mut seen = [0];
                match byte {
                    Some(byte) => self.sim.i2c().write(address, &[control, byte]).unwrap(),
                    None => self.sim.i2c().write_read(address, &[control], &mut seen).unwrap(),
                }
                seen[0]
            }
            Bus::FourBit => {
                self.strobe(rs, byte) & 0xF0 | self.strobe(rs, byte.map(|b| b << 4)) >> 4
            }
            _ => self.strobe(rs, byte),
        };
        self.sim.advance_ns(self.rest_ns);
        seen
    }

    pub(crate) fn commands(&self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| _ = self.transfer(false, Some(byte)));
    }

    pub(crate) fn data(&self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| _ = self.transfer(true, Some(byte)));
    }

    pub(crate) fn status(&self) -> u8 {
        self.transfer(false, None)
    }

    pub(crate) fn read(&self) -> u8 {
        self.transfer(true, None)
    }

    /// The ST7066's initialisation by instruction, ending with a clear display that is on.
    pub(crate) fn start_st7066(&self, two_lines: bool) {
        let four_bit = self.sim.config().bus == Bus::FourBit;
        let steps = [(40 * MS, 0x30), (4100 * US, 0x30), (100 * US, 0x30), (100 * US, 0x20)];
        for (wait_ns, byte) in &steps[..3 + usize::from(four_bit)] {
            self.sim.advance_ns(*wait_ns);
            self.strobe(false, Some(*byte));
        }
        self.sim.advance_ns(100 * US);
        let function = if four_bit { 0x20 } else { 0x30 } | u8::from(two_lines) << 3;
        self.commands(&[function, 0x08, 0x01, 0x06, 0x0C]);
    }
}

/// The rules that were broken since the last call, each once.
pub(crate) fn broken(sim: &Sim) -> Vec<Rule> {
    let mut rules: Vec<_> = sim.take_faults().iter().map(|fault| fault.rule).collect();
    rules.sort();
    rules.dedup();
    rules
}

pub(crate) fn dots(sim: &Sim) -> Dots {
    sim.glass().into_dots().unwrap()
}

pub(crate) fn dark(sim: &Sim) -> Vec<(usize, usize)> {
    dots(sim).bitmap.points()
}

pub(crate) fn cells(sim: &Sim) -> Cells {
    sim.glass().into_cells().unwrap()
}

pub(crate) fn rows(sim: &Sim) -> Vec<String> {
    sim.glass().to_string().lines().map(|row| row.trim_end().into()).collect()
}
