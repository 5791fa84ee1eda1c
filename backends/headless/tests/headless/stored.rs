//! Files that users keep. Every later release must open these as they are: add fixtures, and
//! change none.

use std::fs;
use std::path::{Path, PathBuf};

use monoui::fonts::cells;
use monoui::{Align, Area, Metrics, Painter, Widget, Wish};
use monoui_headless::unstable::Script;
use monoui_headless::{App, Harness};

use crate::kiln::app;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

#[test]
fn a_script_of_the_first_release_means_the_same() {
    let path = fixture("script-0.1.txt");
    let words = "lang:de input:lid state:hot enter spin:ccw ccw*3 cw spin:cw down*2 up right left \
        enter down enter*2 wait:250*2 enter down right enter type:A type:b char:U+0023 type:1 \
        char:U+0020 type:z*2 char:U+0008 enter hold enter back enter home noise wait:15000";
    assert_eq!(Script::read(&path, &app()).unwrap().to_string(), words);

    let mut harness = Harness::new(&app(), "char20x4");
    let kiln = harness.replay(path).assert_shows("1170°C").state();
    assert_eq!((kiln.target, kiln.name.as_str(), kiln.fan), (1170, "Ab#1 z", true));
    assert!(kiln.is_german && kiln.is_open);
    assert_eq!((harness.now_ms(), harness.panel().depth()), (15_500, 0));
}

/// It owes nothing to a theme or a font.
#[derive(Hash)]
struct Pattern;

impl Widget for Pattern {
    fn wish(&self, _: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, _: Area) {
        painter.outline(Area::new(0, 0, 132, 32));
        painter.dot(3, 2);
    }

    fn draw_cells(&self, painter: &mut Painter, _: Area) {
        painter.text(Area::new(1, 1, 15, 1), "#é 5°. |", Align::Left);
    }
}

#[test]
fn snapshots_of_the_first_release_are_read_and_written_the_same() {
    static GLYPHS: [&cells::GlyphSet; 1] = [&cells::LATIN_1];
    let app = App::new("pattern", (), |ui, _| ui.add(Pattern)).glyphs(&GLYPHS);
    for (module, name) in
        [("dogm132", "snapshot-dots-0.1.txt"), ("char16x2", "snapshot-cells-0.1.txt")]
    {
        // A copy, since `MONOUI_UPDATE` must not reach a fixture.
        let copy = tempfile::NamedTempFile::new().unwrap();
        fs::copy(fixture(name), &copy).unwrap();
        let art = Harness::new(&app, module).assert_snapshot(&copy).picture().to_string();
        assert_eq!(art, fs::read_to_string(fixture(name)).unwrap().replace("\r\n", "\n"));
    }
}
