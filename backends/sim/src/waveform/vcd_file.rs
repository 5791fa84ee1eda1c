use std::io::{self, BufReader, BufWriter, Read, Write};

use vcd::{Command, IdCode, ScopeItem, SimulationCommand, TimescaleUnit, Value};

use crate::pin::{self, DATA_PINS, PIN_COUNT, Pins};
use crate::wires::optional_pins;
use crate::{Error, Pin, PinChange, Sim};

/// VCD files.
impl Sim {
    /// Writes the wired pins from power-on as one-bit wires on a 1 ns scale. Over I2C they are the
    /// expander's outputs, or an OLED's `scl` and `sda`. The backlight is left out.
    ///
    /// Fails unless [`Config::record_pins`](crate::Config::record_pins) is set.
    pub fn write_vcd(&self, output: impl Write) -> io::Result<()> {
        if !self.config().record_pins {
            return Err(io::Error::other("the pins were not recorded: set `Config::record_pins`"));
        }
        let mut writer = vcd::Writer::new(BufWriter::new(output));
        writer.timescale(1, TimescaleUnit::NS)?;
        writer
            .add_module(&self.config().module.name.replace(|c: char| !c.is_alphanumeric(), "_"))?;
        let wired = self.board().wires.wired;
        let mut codes = [None; PIN_COUNT];
        for pin in pin::each(wired & !Pin::Backlight.bit()) {
            codes[pin as usize] = Some(writer.add_wire(1, self.wire_name(pin))?);
        }
        writer.upscope()?;
        writer.enddefinitions()?;

        let changes = self.pin_changes();
        let (initial, later) = changes.split_at(wired.count_ones() as usize);
        let mut time_ns = 0;
        let mut write = |writer: &mut vcd::Writer<_>, change: &PinChange| {
            let Some(code) = codes[change.pin as usize] else { return Ok(()) };
            if std::mem::replace(&mut time_ns, change.time_ns) != change.time_ns {
                writer.timestamp(change.time_ns)?;
            }
            writer.change_scalar(code, change.high)
        };
        writer.timestamp(0)?;
        writer.begin(SimulationCommand::Dumpvars)?;
        initial.iter().try_for_each(|change| write(&mut writer, change))?;
        writer.end()?;
        later.iter().try_for_each(|change| write(&mut writer, change))?;
        if self.now_ns() > time_ns {
            writer.timestamp(self.now_ns())?;
        }
        writer.flush()
    }

    /// [Replays](Self::replay) a VCD file whose wires are named as its pins are, such as `a0`,
    /// `e1` or `d7`, in any letter case.
    ///
    /// Other wires, and the values `x` and `z`, are skipped. A wire's first value is no edge.
    /// Changes at one time happen in the file's order. On an error nothing is replayed.
    pub fn replay_vcd(&self, input: impl Read) -> Result<(), Error> {
        let invalid = |error: io::Error| Error::Vcd(error.to_string());
        // The parser wants white space after the last word.
        let mut parser = vcd::Parser::new(BufReader::new(input.chain(b"\n".as_slice())));
        let header = parser.parse_header().map_err(invalid)?;
        let mut wires = vec![];
        find_wires(&header.items, &mut wires);
        self.require_wires(wires.iter().fold(0, |pins, (_, pin)| pins | pin.bit()))?;
        let (scale, unit) = header.timescale.unwrap_or((1, TimescaleUnit::NS));

        let mut changes = vec![];
        let mut time_ns = 0;
        for command in parser {
            let (code, value) = match command.map_err(invalid)? {
                Command::Timestamp(ticks) => {
                    let ns = u128::from(ticks) * u128::from(scale) * 1_000_000_000;
                    time_ns = u64::try_from(ns / u128::from(unit.divisor()))
                        .map_err(|_| Error::Vcd(format!("time {ticks} is too late")))?;
                    continue;
                }
                Command::ChangeScalar(code, value) => (code, Some(value)),
                Command::ChangeVector(code, values) => (code, values.iter().last()),
                _ => continue,
            };
            if let Some(value @ (Value::V0 | Value::V1)) = value {
                let pins = wires.iter().filter(|wire| wire.0 == code);
                changes.extend(pins.map(|&(_, pin)| PinChange {
                    time_ns,
                    pin,
                    high: value == Value::V1,
                }));
            }
        }

        let mut board = self.board();
        let mut seen = 0;
        for change in changes {
            board.replay(change, seen & change.pin.bit() != 0);
            seen |= change.pin.bit();
        }
        let rest_ns = time_ns.saturating_sub(board.monitor.now());
        board.monitor.advance(rest_ns);
        Ok(())
    }

    fn require_wires(&self, found: Pins) -> Result<(), Error> {
        let optional = optional_pins(&self.config());
        let present = self.board().wires.present;
        if let Some(pin) = pin::each(present & !optional & !found).next() {
            return Err(Error::Vcd(format!("it has no wire `{}`", self.wire_name(pin))));
        }
        match pin::each(found & !present & (DATA_PINS | Pin::E2.bit() | Pin::Cs3.bit())).next() {
            Some(pin) => {
                Err(Error::Vcd(format!("this module and bus have no pin `{}`", pin.name())))
            }
            None => Ok(()),
        }
    }

    fn wire_name(&self, pin: Pin) -> &'static str {
        match pin {
            Pin::Rs if self.config().module.has_a0() => "a0",
            Pin::E if self.has_pin(Pin::E2) => "e1",
            _ => pin.name(),
        }
    }
}

fn find_wires(items: &[ScopeItem], wires: &mut Vec<(IdCode, Pin)>) {
    for item in items {
        match item {
            ScopeItem::Scope(scope) => find_wires(&scope.items, wires),
            ScopeItem::Var(var) if var.size == 1 => {
                wires.extend(Pin::named(&var.reference).map(|pin| (var.code, pin)));
            }
            _ => {}
        }
    }
}
