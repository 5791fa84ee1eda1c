//! Replays the pin trace of the nRF51 firmware into the models, and compares each frame with the
//! glass that the preview gives for the same keys.

use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use monoui_demo::oven::{self, Oven};
use monoui_headless::{App, Harness};
use monoui_sim::{Bus, Config, Glass, Module, Pin, PinChange};

use crate::qemu;
use crate::toolchain::Toolchain;

/// The firmware's character for each module.
const MODULES: [(char, &str, Bus); 3] = [
    ('1', "g1906", Bus::EightBit),
    ('2', "cg12864b", Bus::Intel8080),
    ('3', "char20x4", Bus::FourBit),
];

/// The firmware's character for each word of a script.
const WORDS: [(char, &str); 9] = [
    ('u', "up"),
    ('d', "down"),
    ('l', "left"),
    ('r', "right"),
    ('e', "enter"),
    ('b', "back"),
    ('+', "cw"),
    ('-', "ccw"),
    ('.', "wait:1000"),
];

/// The live home screen, an edit, the chart, and a change to Russian.
const KEYS: &str = "++-...eddeuedddddr..ldededdebb.";

/// The firmware's pin P0.14, which goes high at the end of each frame.
const FRAME_DONE: usize = 14;

pub(crate) fn run(toolchain: &Toolchain, report: &mut String) -> Result<()> {
    let image = toolchain.build("examples/firmware/nrf51", "oven-nrf51", "s")?;
    let app = App::new("oven", Oven::default(), oven::screen)
        .panel(oven::PANEL)
        .glyphs(oven::GLYPHS)
        .tick(1000, Oven::tick);
    for (choice, module, bus) in MODULES {
        let frames = replay(&image, choice, module, bus).context(module)?;
        ensure!(frames.len() == KEYS.len() + 1, "{module}: only {} frames came", frames.len());
        let mut preview = Harness::new(&app, module);
        for (count, frame) in frames.iter().enumerate() {
            if let Some((_, word)) = WORDS.iter().find(|(key, _)| KEYS[..count].ends_with(*key)) {
                preview.keys(word);
            }
            let (keys, expected) = (&KEYS[..count], preview.sim().glass());
            ensure!(
                looks(frame) == looks(&expected),
                "{module}, after {keys:?}, shows\n{frame}and the preview\n{expected}"
            );
        }
        writeln!(report, "{module} on the {bus} bus: {} frames as in the preview", frames.len())?;
    }
    Ok(())
}

/// What a viewer sees, whichever CGRAM slot a glyph is in.
fn looks(glass: &Glass) -> (String, Vec<monoui::frame::CellBitmap>) {
    let mut glyphs = Vec::new();
    let text = match glass {
        Glass::Dots(_) => glass.to_string(),
        Glass::Cells(cells) => cells.text_with(|_, dots| {
            glyphs.push(dots);
            '\0'
        }),
    };
    (text, glyphs)
}

/// The glass at the end of each frame.
fn replay(image: &Path, choice: char, module: &str, bus: Bus) -> Result<Vec<Glass>> {
    // QEMU's time is not real. The drivers' own tests check the timing.
    let sim = Config { bus, check_timing: false, ..Config::new(Module::named(module)?) }.build()?;
    let strobe = if bus == Bus::Intel8080 { Pin::Wr } else { Pin::E };
    let wiring =
        [&Pin::DATA[..], &[Pin::Rs, strobe, Pin::Cs1, Pin::Cs2, Pin::Cs3, Pin::Rst]].concat();
    let mut frames = Vec::new();
    let options = ["-trace", "nrf51_gpio_update_output_irq"];
    qemu::run(image, &options, &format!("{choice}{KEYS}q"), |line| {
        let Some((_, change)) = line.split_once("nrf51_gpio_update_output_irq ") else {
            return Ok(());
        };
        let ["line", number, "value", level] = change.split(' ').collect::<Vec<_>>()[..] else {
            bail!("cannot read this line of QEMU's log: {line}");
        };
        let (number, high) = (number.parse::<usize>()?, level == "1");
        if number == FRAME_DONE && high {
            frames.push(sim.glass());
        }
        // A level of -1 is a pin that nothing drives.
        let pin = wiring.get(number).filter(|&&pin| sim.has_pin(pin) && level != "-1");
        sim.replay(pin.map(|&pin| PinChange { time_ns: 0, pin, high }));
        Ok(())
    })?;
    if let Some(fault) = sim.take_faults().first() {
        bail!("{fault}");
    }
    Ok(frames)
}
