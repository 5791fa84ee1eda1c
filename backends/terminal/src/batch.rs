//! `--print`, `--png`, `--gif` and `--vcd`: a script on the virtual clock, with no terminal.

use std::path::PathBuf;

use monoui_headless::{Error, Film, Harness, Output, Picture, Script};

use crate::flags::Flags;
use crate::launch::Run;
use crate::streams::print;

/// The pin changes are held in memory, at up to 400 bytes for each byte on the bus.
const MOST_BYTES_IN_A_WAVEFORM: u64 = 1_000_000;

pub(crate) struct Outputs {
    print: bool,
    png: Option<Output>,
    gif: Option<Output>,
    vcd: Option<Output>,
}

impl Outputs {
    /// Fails if a file cannot be written, or would take the place of another.
    pub(crate) fn create(flags: &Flags, modules: usize) -> Result<Self, Error> {
        if flags.vcd.is_some() && modules > 1 {
            return Err(Error::new("--vcd holds the pins of one module: give one --module"));
        }
        let files = [
            ("--png", &flags.png),
            ("--gif", &flags.gif),
            ("--vcd", &flags.vcd),
            ("--record", &flags.record),
            ("--replay", &flags.replay),
        ];
        let create = |number: usize| {
            let (flag, Some(path)) = files[number] else { return Ok(None) };
            let output = Output::create(path)?;
            let is_same = |other: &Option<PathBuf>| other.iter().any(|it| output.replaces(it));
            match files[number + 1..].iter().find(|(_, other)| is_same(other)) {
                Some((other, _)) => Err(Error::new(format_args!(
                    "{flag} and {other} name the same file, `{}`",
                    path.display()
                ))),
                None => Ok(Some(output)),
            }
        };
        Ok(Self { print: flags.print, png: create(0)?, gif: create(1)?, vcd: create(2)? })
    }
}

pub(crate) fn run<S: Clone + 'static>(
    run: &mut Run<S>,
    script: &Script,
    outputs: Outputs,
) -> Result<(), Error> {
    let mut films: Vec<_> = run.harnesses.iter().map(|it| Film::new(it.picture())).collect();
    run.play(script, |number, harness, progress| {
        if outputs.vcd.is_some() && harness.sim().counts().bytes() > MOST_BYTES_IN_A_WAVEFORM {
            return Err(Error::new("a waveform holds at most a million bytes: shorten the script"));
        }
        match outputs.gif {
            Some(_) => films[number].add(progress, harness.picture()),
            None => Ok(()),
        }
    })?;

    // No file takes its place until all of them have been written.
    let pictures: Vec<_> = run.harnesses.iter().map(Harness::picture).collect();
    let files = [
        outputs.png.map(|png| png.fill(|file| Picture::write_png(&pictures, file))).transpose()?,
        outputs.gif.map(|gif| gif.fill(|file| Film::write_gif(&films, file))).transpose()?,
        outputs.vcd.map(|it| it.fill(|file| run.harnesses[0].sim().write_vcd(file))).transpose()?,
    ];
    run.finish()?;
    files.into_iter().flatten().try_for_each(Output::commit)?;
    match pictures.as_slice() {
        _ if !outputs.print => Ok(()),
        [picture] => print(picture),
        _ => {
            let names = run.harnesses.iter().map(|harness| harness.setup().module.name);
            let parts = names.zip(&pictures).map(|(name, picture)| format!("{name}\n{picture}"));
            print(parts.collect::<Vec<_>>().join("\n"))
        }
    }
}
