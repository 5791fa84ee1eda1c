//! The program `monoui-mirror`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Arg, Command, value_parser};
use monoui_headless::unstable::{Output, Port};
use monoui_headless::{Board, Error, Picture};

use crate::flags::{self, Flags};
use crate::live::{self, Terminal};
use crate::recording::Recording;
use crate::run::{Verdict, exit_status};
use crate::streams::{complain, has_terminal, print};

const PROGRAM: &str = "monoui-mirror";

const SCRIPTS: &str = "\
A script is words apart by spaces or commas, with # comments:
  up down left right enter back home hold cw ccw  f1 to f8  type:TEXT  wait:MS  WORD*N
  char:U+0020  spin:cw  spin:ccw

Exit status: 0; or 2 for a wrong call, or a device that cannot be reached or takes no keys.";

fn command() -> Command {
    let port = Arg::new("port")
        .value_name("PORT")
        .value_parser(value_parser!(PathBuf))
        .help("The serial port. Without it, the ports of this computer are listed");
    Command::new(PROGRAM)
        .about("Shows and operates the panel of real firmware, over a serial line")
        .after_help(SCRIPTS)
        .args_override_self(true)
        .arg(port)
        .args([flags::baud()].into_iter().chain(flags::scripting()).map(|it| it.requires("port")))
}

/// Does what the command line of `monoui-mirror` says.
#[doc(hidden)]
#[must_use = "return it from `main`"]
pub fn run_mirror() -> ExitCode {
    exit_status(try_run().map(|()| Verdict::Clean))
}

fn try_run() -> Result<(), Error> {
    let Some(matches) = flags::parse(command(), std::env::args_os())? else { return Ok(()) };
    let Some(port) = matches.get_one::<PathBuf>("port") else { return list_ports() };
    // Whatever can be refused is refused before a key is pressed.
    let flags = Flags::of_scripting(&matches);
    flags.check_files()?;
    let (script, mut recording) = Board::parse_with(|app| Recording::begin(&flags, None, app))?;
    Board::check(&script)?;
    let png = flags.png.as_ref().map(Output::create).transpose()?;
    let mut board = Board::open(port, flags.baud)?;
    if flags.is_batch() {
        let picture = board.play(&script)?.picture()?;
        let png =
            png.map(|it| it.fill(|file| Picture::write_png(std::slice::from_ref(&picture), file)));
        let png = png.transpose()?;
        recording.save(PROGRAM)?;
        png.map(Output::commit).transpose()?;
        return if flags.print { print(picture) } else { Ok(()) };
    }
    if !has_terminal() {
        return Err(Error::new("the view needs a terminal; without one, use --print or --png"));
    }
    board.play(&script)?;
    let ended = live::mirror::run(Terminal::open()?, &mut board, port, &mut recording);
    ended.and(recording.save(PROGRAM))
}

fn list_ports() -> Result<(), Error> {
    let ports = Port::list()?;
    if ports.is_empty() {
        complain("No serial port was found.");
    }
    ports.iter().try_for_each(|port| print(format_args!("{}\n", Error::new(port.display()))))
}
