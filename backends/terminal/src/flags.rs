//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use monoui::fonts::rom::Rom;
use monoui_headless::unstable::Output;
use monoui_headless::{Error, Setup};
use monoui_sim::{Bus, Module};

use crate::streams::print;

const MOST_MODULES: usize = 32;
const SCRIPTED: [&str; 7] = ["keys", "replay", "record", "print", "png", "gif", "vcd"];
const WITHOUT_TERMINAL: [&str; 7] = ["list", "print", "png", "gif", "vcd", "audit", "manual"];

const SCRIPTS: &str = "\
A script is words apart by spaces or commas, with # comments:
  up down left right enter back home hold cw ccw  f1 to f8  type:TEXT  wait:MS  WORD*N
  lang:CODE  input:NAME  state:NAME  char:U+0020  spin:cw  spin:ccw  noise

Exit status: 0; 1 if the audit or a model found a fault; 2 for a wrong call.";

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

fn text(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

fn path(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    text(name, value, help).value_parser(value_parser!(PathBuf))
}

/// The flags that `monoui-mirror` has too.
pub(crate) fn scripting() -> [Arg; 5] {
    [
        text("keys", "SCRIPT", "Run this script first").action(ArgAction::Append),
        path("replay", "FILE", "Run the script in this file first, before --keys"),
        path("record", "FILE", "Save this run as a script"),
        switch("print", "Run the script, print the glass and exit"),
        path("png", "FILE", "Run the script, save a picture and exit"),
    ]
}

pub(crate) fn baud() -> Arg {
    text("baud", "RATE", "The speed of the port")
        .value_parser(value_parser!(u32))
        .default_value("115200")
}

pub(crate) fn command(apps: &[&'static str]) -> Command {
    let one_of = |name, help, values: Vec<&'static str>| {
        text(name, "NAME", help).value_parser(PossibleValuesParser::new(values)).ignore_case(true)
    };
    let app = one_of("app", "The application", apps.to_vec()).default_value(apps[0]);
    Command::new(apps[0])
        .about("Shows the UI on simulated modules, through the real drivers")
        .after_help(SCRIPTS)
        .args_override_self(true)
        .args((apps.len() > 1).then_some(app))
        .args([
            text(
                "module",
                "NAME",
                "A module, or a size such as 250x122 or char24x4; repeat it for several",
            )
            .action(ArgAction::Append),
            switch("list", "List the modules, with size and buses"),
            one_of("bus", "The bus", Bus::ALL.iter().map(|bus| bus.name()).collect()),
            one_of(
                "rom",
                "The character ROM that is fitted",
                Setup::ROMS.map(|rom| rom.0).to_vec(),
            ),
            text("lang", "CODE", "One of the application's languages"),
        ])
        .args(scripting())
        .args([
            path("gif", "FILE", "Run the script, save it as an animation and exit"),
            path("vcd", "FILE", "Run the script, save the pins from power-on and exit"),
            switch("watch", "Build again when a source is saved, and come back to the same screen")
                .conflicts_with_all(WITHOUT_TERMINAL),
            text("cargo-flag", "FLAG", "One more flag for the builds of --watch")
                .action(ArgAction::Append)
                .allow_hyphen_values(true)
                .requires("watch")
                .conflicts_with_all(WITHOUT_TERMINAL),
            path("serve", "PORT", "Play a device for monoui-mirror; `pty` makes a new port")
                .conflicts_with_all(WITHOUT_TERMINAL)
                .conflicts_with_all(["watch", "cargo-flag"]),
            baud().requires("serve").conflicts_with_all(WITHOUT_TERMINAL).conflicts_with("watch"),
            switch("no-repair", "Turn the background repair off"),
            switch("audit", "Check every screen, on each module and in each language")
                .conflicts_with_all(SCRIPTED),
            path("manual", "DIR", "Write an operator's manual in Markdown")
                .conflicts_with_all(SCRIPTED),
            path("settings", "FILE", "Keep the settings in this flash image"),
        ])
}

/// Reads a command line, unless it asks for help, which is then printed.
pub(crate) fn parse(
    command: Command,
    line: impl Iterator<Item = OsString>,
) -> Result<Option<ArgMatches>, Error> {
    match command.try_get_matches_from(line) {
        Ok(matches) => Ok(Some(matches)),
        Err(help) if help.kind() == ErrorKind::DisplayHelp => print(help).map(|()| None),
        Err(error) => Err(one_line(&error)),
    }
}

/// The cause and the tip of an error of several paragraphs, without the usage.
fn one_line(error: &clap::Error) -> Error {
    let text = error.to_string();
    let is_rest = |part: &&str| part.starts_with("Usage:") || part.starts_with("For more");
    let parts = text.trim_start_matches("error: ").split("\n\n").take_while(|it| !is_rest(it));
    let parts = parts.map(|part| part.split_whitespace().collect::<Vec<_>>().join(" "));
    Error::new(parts.collect::<Vec<_>>().join("; "))
}

/// What the flags say.
#[derive(Default)]
pub(crate) struct Flags {
    /// `None` in a program of one application.
    pub(crate) app: Option<String>,
    /// Empty unless `--module` was given.
    pub(crate) modules: Vec<Module>,
    pub(crate) fitting: Fitting,
    pub(crate) list: bool,
    pub(crate) language: Option<String>,
    pub(crate) keys: Vec<String>,
    pub(crate) replay: Option<PathBuf>,
    pub(crate) record: Option<PathBuf>,
    pub(crate) watch: bool,
    pub(crate) cargo_flags: Vec<String>,
    pub(crate) print: bool,
    pub(crate) png: Option<PathBuf>,
    pub(crate) gif: Option<PathBuf>,
    pub(crate) vcd: Option<PathBuf>,
    pub(crate) serve: Option<PathBuf>,
    pub(crate) baud: u32,
    pub(crate) audit: bool,
    pub(crate) manual: Option<PathBuf>,
    pub(crate) settings: Option<PathBuf>,
}

/// How every module is fitted.
#[derive(Clone, Copy, Default)]
pub(crate) struct Fitting {
    bus: Option<Bus>,
    rom: Option<&'static Rom>,
    repair: bool,
    record_pins: bool,
}

impl Flags {
    pub(crate) fn new(matches: &ArgMatches) -> Result<Self, Error> {
        let text = |name| matches.get_one::<String>(name);
        let texts = |name| matches.get_many::<String>(name).into_iter().flatten();
        let path = |name| matches.get_one::<PathBuf>(name).cloned();
        let rom = |name: &String| Setup::ROMS.iter().find(|rom| rom.0.eq_ignore_ascii_case(name));
        if texts("module").count() > MOST_MODULES {
            return Err(Error::new(format_args!("give --module at most {MOST_MODULES} times")));
        }
        Ok(Self {
            app: matches.try_get_one::<String>("app").ok().flatten().cloned(),
            modules: texts("module").map(|name| module(name)).collect::<Result<_, _>>()?,
            fitting: Fitting {
                bus: text("bus").map(|name| name.parse()).transpose()?,
                rom: text("rom").and_then(rom).map(|rom| rom.1),
                repair: !matches.get_flag("no-repair"),
                record_pins: path("vcd").is_some(),
            },
            list: matches.get_flag("list"),
            language: text("lang").cloned(),
            watch: matches.get_flag("watch"),
            cargo_flags: texts("cargo-flag").cloned().collect(),
            serve: path("serve"),
            gif: path("gif"),
            vcd: path("vcd"),
            audit: matches.get_flag("audit"),
            manual: path("manual"),
            settings: path("settings"),
            ..Self::of_scripting(matches)
        })
    }

    /// Reads only the flags of [`scripting`] and [`baud`]. The others keep their defaults.
    pub(crate) fn of_scripting(matches: &ArgMatches) -> Self {
        let path = |name| matches.get_one::<PathBuf>(name).cloned();
        Self {
            keys: matches.get_many("keys").into_iter().flatten().cloned().collect(),
            replay: path("replay"),
            record: path("record"),
            print: matches.get_flag("print"),
            png: path("png"),
            baud: matches.get_one("baud").copied().unwrap_or_default(),
            ..Self::default()
        }
    }

    /// Fails if one file would take the place of another. Only a recording may carry on its replay.
    pub(crate) fn check_files(&self) -> Result<(), Error> {
        let files = [
            ("--png", &self.png),
            ("--gif", &self.gif),
            ("--vcd", &self.vcd),
            ("--settings", &self.settings),
            ("--record", &self.record),
            ("--replay", &self.replay),
        ];
        let mut given = files.iter().filter_map(|(flag, path)| Some((*flag, path.as_ref()?)));
        while let Some((flag, path)) = given.next().filter(|(flag, _)| *flag != "--record") {
            if let Some((other, _)) = given.clone().find(|(_, it)| Output::replaces(path, it)) {
                let path = path.display();
                return Err(Error::new(format_args!(
                    "{flag} and {other} name the same file, `{path}`"
                )));
            }
        }
        Ok(())
    }

    pub(crate) fn is_batch(&self) -> bool {
        self.print || self.png.is_some() || self.gif.is_some() || self.vcd.is_some()
    }

    /// The modules that were asked for, or else these. One of them must have the bus.
    pub(crate) fn setups(&self, otherwise: &[&str]) -> Result<Vec<Setup>, Error> {
        let modules = match self.modules.as_slice() {
            [] => otherwise.iter().map(|name| module(name)).collect::<Result<_, _>>()?,
            modules => modules.to_vec(),
        };
        match self.fitting.bus {
            Some(bus) if modules.iter().all(|module| !module.buses().contains(&bus)) => {
                Err(monoui_sim::Error::UnsupportedBus(modules[0], bus).into())
            }
            _ => Ok(modules.into_iter().map(|module| self.fitting.setup(module)).collect()),
        }
    }
}

impl Fitting {
    /// A module that lacks the bus keeps its default.
    pub(crate) fn setup(self, module: Module) -> Setup {
        let Self { bus, rom, repair, record_pins } = self;
        let setup = Setup::from(module).with_repair(repair).with_waveform(record_pins);
        let setup = rom.map_or(setup, |rom| setup.with_rom(rom));
        bus.filter(|bus| module.buses().contains(bus)).map_or(setup, |bus| setup.with_bus(bus))
    }
}

pub(crate) fn module(name: &str) -> Result<Module, Error> {
    let setup = Setup::named(name);
    setup.map(|it| it.module()).map_err(|error| Error::new(format_args!("{error} (see --list)")))
}

/// What `--list` prints.
pub(crate) fn module_list() -> String {
    let line = |module: &Module| {
        let controller = module.controller();
        let unit = if Setup::from(*module).is_character() { "characters" } else { "dots" };
        let (width, height) = module.size();
        let size = format!("{width}x{height} {unit}");
        let buses: Vec<_> = module.buses().iter().map(|bus| bus.name()).collect();
        format!("{:<17}{size:<17}{controller:<10}{}\n", module.name, buses.join(" "))
    };
    Module::ALL.iter().map(line).collect()
}
