//! Makes the pictures of `docs/widgets.md` from the gallery.

use std::error::Error;
use std::fs::{self, File};
use std::path::Path;

use monoui_headless::{Harness, Picture};

const MODULES: [&str; 2] = ["cg12864b", "char16x2"];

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

/// The name of each file, the rows that lead to what it shows, and the keys to give there.
const OTHERS: [(&str, &[&str], &str); 4] = [
    ("more-icons", &["Text, images", "Icons"], "down*8"),
    ("dialog", &["Dialogs", "Your own"], "wait:2500"),
    ("rows", &["Menus", "Kinds of row"], ""),
    ("rows-with-values", &["Menus", "Kinds of row"], "down enter*2 up*3 enter back down"),
];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/pictures/widgets");
    fs::create_dir_all(&folder)?;
    let app = monoui_demo::apps::gallery();
    let write = |name: &str, path: &[&str], keys: &str| -> Result<(), Box<dyn Error>> {
        let forms = MODULES.map(|module| {
            let mut harness = Harness::new(&app, module);
            path.iter().for_each(|label| _ = harness.choose(label));
            harness.keys(keys).picture()
        });
        Ok(Picture::write_png(&forms, File::create(folder.join(name).with_extension("png"))?)?)
    };
    let menus =
        [("Gauges", GAUGES), ("Text, images", TEXT), ("Editors", EDITORS), ("Dialogs", DIALOGS)];
    for (menu, pictures) in menus {
        for (name, row) in pictures {
            write(name, &[menu, row], "")?;
        }
    }
    OTHERS.iter().try_for_each(|(name, path, keys)| write(name, path, keys))
}
