//! The 200 parameters. One table gives their groups, rows, ranges and defaults.

use monoui::{Range, Ui, formatted};

use super::Supply;

/// One parameter, or several in a row that are numbered from 1.
struct Run {
    name: &'static str,
    count: usize,
    default: u16,
    range: Range<u16>,
}

const fn run(name: &'static str, count: usize, default: u16, range: Range<u16>) -> Run {
    Run { name, count, default, range }
}

const TRIM: Range<u16> = Range::new(9500, 10_500).decimals(4).without_acceleration().step(25);
const PERCENT: Range<u16> = Range::new(0, 100).step(5).unit("%");
const MILLISECONDS: Range<u16> = Range::new(10, 5000).step_from_value(50).unit("ms");
const GAIN: Range<f32> = Range::new(0.1, 4.0).decimals(3).step(5);

const LIMITS: &[Run] = &[
    run("Lowest", 1, 0, Supply::VOLTAGE.step(10)),
    run("Highest", 1, 3000, Supply::VOLTAGE.step(10)),
    run("Trip at", 1, 5000, Supply::CURRENT.step(50)),
    run("Trip after", 1, 100, MILLISECONDS),
    run("Too hot", 1, 85, Range::new(40, 100).unit("°C")),
];
const REGULATOR: &[Run] = &[
    run("Rise time", 1, 100, MILLISECONDS),
    run("Fall time", 1, 200, MILLISECONDS),
    run("Damping", 1, 50, PERCENT),
    run("Leads", 1, 0, Range::new(0, 500).step(10).decimals(3).unit(" ohm")),
];
const GROUPS: [(&str, &[Run]); 8] = [
    ("Limits", LIMITS),
    ("Regulator", REGULATOR),
    ("Voltage trim", &[run("Point", 32, 10_000, TRIM)]),
    ("Current trim", &[run("Point", 32, 10_000, TRIM)]),
    ("Step voltages", &[run("Step", 32, 500, Supply::VOLTAGE.step(10))]),
    ("Step currents", &[run("Step", 32, 1000, Supply::CURRENT.step(50))]),
    ("Step times", &[run("Step", 32, 1000, MILLISECONDS)]),
    ("Fan curve", &[run("Point", 30, 50, PERCENT)]),
];
/// The place of the group that also has the gain.
const GAIN_GROUP: usize = 1;

// The places of those that the supply itself reads.
const LOWEST: usize = 0;
const HIGHEST: usize = 1;
const TRIP_CURRENT: usize = 2;
/// The least that the two voltage limits are apart.
const LEAST_SPAN: u16 = 100;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Parameters {
    /// In the order of the table.
    values: [u16; 199],
    gain: f32,
}

impl Default for Parameters {
    fn default() -> Self {
        let runs = GROUPS.iter().flat_map(|(_, runs)| *runs);
        let mut defaults = runs.flat_map(|run| core::iter::repeat_n(run.default, run.count));
        Self { values: core::array::from_fn(|_| defaults.next().unwrap_or(0)), gain: 1.0 }
    }
}

impl Parameters {
    pub(super) fn lowest(&self) -> u16 {
        self.values[LOWEST]
    }

    pub(super) fn highest(&self) -> u16 {
        self.values[HIGHEST]
    }

    pub(super) fn highest_mut(&mut self) -> &mut u16 {
        &mut self.values[HIGHEST]
    }

    pub(super) fn highest_range(&self) -> Range<u16> {
        self.limited(HIGHEST, LIMITS[HIGHEST].range)
    }

    pub(super) fn trip_milliamps(&self) -> u16 {
        self.values[TRIP_CURRENT]
    }

    /// The two voltage limits follow each other, so that they cannot cross.
    fn limited(&self, place: usize, range: Range<u16>) -> Range<u16> {
        match place {
            LOWEST => range.at_most(self.highest().saturating_sub(LEAST_SPAN)),
            HIGHEST => range.at_least(self.lowest().saturating_add(LEAST_SPAN)),
            _ => range,
        }
    }
}

pub(super) fn rows(ui: &mut Ui, parameters: &mut Parameters) {
    let mut first = 0;
    for (group, (name, runs)) in GROUPS.into_iter().enumerate() {
        ui.menu(name, |ui| {
            if group == GAIN_GROUP {
                ui.number("Loop gain", &mut parameters.gain, GAIN);
            }
            runs.iter().fold(first, |first, run| {
                ui.list(run.count, |ui, index| row(ui, parameters, run, first, index));
                first + run.count
            });
        });
        first += runs.iter().map(|run| run.count).sum::<usize>();
    }
}

fn row(ui: &mut Ui, parameters: &mut Parameters, run: &Run, first: usize, index: usize) {
    let range = parameters.limited(first + index, run.range);
    let Some(value) = parameters.values.get_mut(first + index) else { return };
    let numbered = (run.count > 1).then(|| formatted!("{} {}", run.name, index + 1));
    ui.number(numbered.as_deref().unwrap_or(run.name), value, range);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_has_a_row_for_each_value() {
        let rows = GROUPS.iter().flat_map(|(_, runs)| *runs).map(|run| run.count);
        assert_eq!(rows.sum::<usize>(), Parameters::default().values.len());
    }
}
