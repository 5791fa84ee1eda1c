//! `--print`, `--png`, `--gif` and `--vcd`: a script on the virtual clock, with no terminal.

use std::path::PathBuf;

use monoui_headless::unstable::{Film, Output, Script};
use monoui_headless::{Error, Harness, Picture};

use crate::flags::Flags;
use crate::run::Run;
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
    /// Fails if a file cannot be written.
    pub(crate) fn create(flags: &Flags, modules: usize) -> Result<Self, Error> {
        if flags.vcd.is_some() && modules > 1 {
            return Err(Error::new("--vcd holds the pins of one module: give one --module"));
        }
        let create = |path: &Option<PathBuf>| path.as_ref().map(Output::create).transpose();
        let (png, gif, vcd) = (create(&flags.png)?, create(&flags.gif)?, create(&flags.vcd)?);
        Ok(Self { print: flags.print, png, gif, vcd })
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
            let names = run.harnesses.iter().map(|harness| harness.setup().module().name);
            let parts = names.zip(&pictures).map(|(name, picture)| format!("{name}\n{picture}"));
            print(parts.collect::<Vec<_>>().join("\n"))
        }
    }
}
