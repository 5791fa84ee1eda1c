use std::fs;

use crate::run;

#[test]
fn a_wrong_call_gets_one_line_and_status_2_and_touches_no_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("good.txt"), "enter").unwrap();
    fs::write(folder.path().join("bad.txt"), "enter\ndwon").unwrap();
    for (flags, cause) in [
        ("", "needs a terminal"),
        ("--record new.txt", "needs a terminal"),
        ("--print --module chr20x4", "unknown module `chr20x4`: the nearest is `char20x4`"),
        ("--print --module ssd1306_128x32", "the nearest is `ssd1306-128x32`"),
        ("--print --module 20x4", "for characters, write `char20x4`"),
        ("--print --module 2000x64", "from 1x1 to 1024x512 dots"),
        ("--print --module 250x122 --bus spi", "plain glass, so it has no spi bus"),
        ("--vcd new.vcd --module char24x4", "plain glass, so it has no pins"),
        ("--print --keys entr", "line 1: unknown word `entr`: the nearest is `enter`"),
        ("--print --keys up*1000001", "limit of a million"),
        ("--print --keys wait:86400000 --keys wait:1", "limit of a day"),
        ("--replay bad.txt --record bad.txt --print", "bad.txt, line 2: unknown word `dwon`"),
        ("--print --replay none.txt", "cannot read `none.txt`"),
        ("--print --app toaster", "oven, reference, gallery"),
        ("--print --lang fr", "unknown language `fr`"),
        ("--print --lang de --app reference", "the application has none"),
        ("--print --rom a01", "a00, a02, 0b, cyrillic"),
        ("--print --module g1906 --bus spi", "g1906 has no spi bus: use 8bit"),
        ("--pirnt", "--print"),
        ("--png", "--png"),
        ("--png good.txt --vcd no/such.vcd", "cannot write `no/such.vcd`"),
        ("--png new.png --record no/such.txt", "cannot write `no/such.txt`"),
        ("--gif .", "it is a directory"),
        ("--png new --gif ./new", "--png and --gif name the same file"),
        ("--replay good.txt --vcd good.txt", "--vcd and --replay name the same file"),
        ("--print --settings new --record new", "--settings and --record name the same file"),
        ("--print --settings new --app gallery", "`gallery` has no stored settings"),
        ("--vcd new.vcd --module char8x1 --module char8x2", "one module"),
        ("--audit --keys up", "cannot be used with"),
        ("--watch --print", "'--watch' cannot be used with '--print'"),
        ("--gif new.gif --watch", "cannot be used with '--watch'"),
        ("--watch --audit", "'--watch' cannot be used with '--audit'"),
        ("--cargo-flag --offline", "not provided: --watch"),
        ("--cargo-flag --offline --print", "cannot be used with"),
        ("--app reference --manual good.txt", "it is not a directory"),
        ("--print --module \u{1B}[2J", "\\u{1b}[2J"),
    ] {
        let output = run(&folder, &flags.split_whitespace().collect::<Vec<_>>());
        let error = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout), (Some(2), vec![]), "{flags}");
        assert!(error.lines().count() == 1 && error.contains(cause), "{flags}: {error}");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2, "{flags}");
    }
    assert_eq!(fs::read_to_string(folder.path().join("good.txt")).unwrap(), "enter");
    assert_eq!(fs::read_to_string(folder.path().join("bad.txt")).unwrap(), "enter\ndwon");
}
