//! `--serve`, with a test in the place of `monoui-mirror`.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use monoui_headless::Board;
use tempfile::tempdir;

use crate::{PROGRAM, printed, run};

struct Server(Child);

impl Server {
    fn start(folder: &Path, flags: &[&str]) -> (Self, Board) {
        let mut command = Command::new(PROGRAM);
        command.current_dir(folder).args(flags).args(["--serve", "pty"]);
        let mut server = Self(command.stdin(Stdio::null()).stdout(Stdio::piped()).spawn().unwrap());
        let line = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let link = folder.join("port");
        std::os::unix::fs::symlink(line.strip_prefix("Serving on ").unwrap(), &link).unwrap();
        (server, Board::open(link, 115_200).unwrap())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

#[test]
fn a_served_application_shows_the_previews_glass_for_the_same_keys() {
    const KEYS: &str = "enter down down enter up*2 enter";
    for module in ["cg12864b", "ssd1306-128x32", "dem40491"] {
        let folder = tempdir().unwrap();
        let (_server, mut board) = Server::start(folder.path(), &["--module", module]);
        let wanted = printed(".", &["--module", module, "--keys", KEYS, "--print"]);
        assert_eq!(board.keys(KEYS).unwrap().picture().unwrap().to_string(), wanted);
    }
}

#[test]
fn a_signal_ends_it_with_the_settings_saved_and_the_board_then_reports_its_port_gone() {
    let folder = tempdir().unwrap();
    let flags = ["--app", "reference", "--module", "char20x4", "--settings", "flash"];
    let (mut server, mut board) = Server::start(folder.path(), &flags);
    board.keys("enter up enter").unwrap();
    // The board must not reconnect to another test's port, which may get the same number.
    std::fs::remove_file(folder.path().join("port")).unwrap();
    Command::new("kill").arg(server.0.id().to_string()).status().unwrap();
    assert!(server.0.wait().unwrap().success());
    assert!(printed(&folder, &[&flags[..], &["--print"]].concat()).contains("185"));
    assert!(board.picture().is_err());
}

#[test]
fn it_serves_one_module_and_nothing_else() {
    for flags in [&["--print"][..], &["--module", "g1906", "--module", "char8x1"], &["--watch"]] {
        let output = run(".", &[flags, &["--serve", "pty"]].concat());
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{flags:?}");
    }
}
