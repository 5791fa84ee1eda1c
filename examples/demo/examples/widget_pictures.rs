//! Makes the pictures of `docs/widgets.md` from the gallery.

use std::error::Error;
use std::fs::{self, File};
use std::path::Path;

use monoui_headless::{Harness, Picture};

const MODULES: [&str; 2] = ["cg12864b", "char16x2"];
/// Into the light half of a blinking cursor, which would hide its digit.
const SETTLING_MS: u32 = 400;

/// The name of each file, and the label of the row that opens what it shows.
type Pictures = &'static [(&'static str, &'static str)];

const GAUGES: Pictures = &[
    ("bars", "Bars"),
    ("upright-bars", "Upright bars"),
    ("dial", "Dial"),
    ("progress", "Progress"),
    ("big-number", "Big number"),
    ("big-clock", "Big clock"),
    ("sparkline", "Sparkline"),
    ("chart", "Chart"),
    ("battery", "Battery"),
    ("signal", "Signal"),
];

const TEXT: Pictures = &[
    ("labels", "Labels"),
    ("paragraph", "Paragraph"),
    ("reader", "Reader"),
    ("char-grid", "Char grid"),
    ("icons", "Icons"),
    ("picture", "Picture"),
    ("canvas", "Canvas"),
];

const EDITORS: Pictures = &[
    ("number", "Decimal"),
    ("slider", "Slider"),
    ("digits", "Digits"),
    ("toggle", "Toggle"),
    ("choice", "Choice"),
    ("choice-list", "List"),
    ("multi-choice", "Multiple"),
    ("text", "Text"),
    ("time", "Time"),
    ("duration", "Duration"),
    ("date", "Date"),
    ("ipv4", "IP"),
    ("pin", "PIN 1234"),
];

const DIALOGS: Pictures = &[
    ("message", "Message"),
    ("confirm", "Question"),
    ("confirmed-action", "Asking row"),
    ("alarm", "Alarm"),
    ("toast", "Toast"),
];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/pictures/widgets");
    fs::create_dir_all(&folder)?;
    let app = monoui_demo::apps::gallery();
    let menus =
        [("Gauges", GAUGES), ("Text, images", TEXT), ("Editors", EDITORS), ("Dialogs", DIALOGS)];
    for (menu, pictures) in menus {
        for (name, row) in pictures {
            let forms = MODULES.map(|module| {
                Harness::new(&app, module).choose(menu).choose(row).wait(SETTLING_MS).picture()
            });
            Picture::write_png(&forms, File::create(folder.join(name).with_extension("png"))?)?;
        }
    }
    Ok(())
}
