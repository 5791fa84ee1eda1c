use monoui::{Event, PinLock, Range, Ui};
use monoui_headless::{App, Harness, Manual, Picture, Setup};
use pulldown_cmark::{Event as Part, Options, Parser, Tag, TextMergeStream};

#[derive(Clone)]
struct Boiler {
    target: u8,
    mode: u8,
    boost: bool,
    seconds: u32,
    is_dry: bool,
    lock: PinLock,
}

fn screen(ui: &mut Ui, it: &mut Boiler) {
    ui.alarm(&mut it.is_dry, 0, "Dry", "Fill the tank");
    ui.label("Ready");
    ui.screen_on(Event::Enter, |ui| {
        ui.menu("Menu", |ui| {
            ui.number("Water", &mut it.target, Range::new(30, 80).step(5).unit("°C"));
            ui.choice("Mode", &mut it.mode, &[(0, "Eco"), (1, "Comfort")]);
            if it.mode == 1 {
                ui.toggle("Boost", &mut it.boost);
            }
            ui.pin("Service", &mut it.lock).menu(|ui| {
                ui.duration("Purge", &mut it.seconds, 10..=300);
            });
        });
    });
}

fn app() -> App<Boiler> {
    let lock = PinLock::new(8642, 4);
    let boiler = Boiler { target: 55, mode: 0, boost: false, seconds: 90, is_dry: false, lock };
    App::new("Boiler", boiler, screen).pin("8642").starting_state("dry", |it| it.is_dry = true)
}

fn manual_of<S: Clone + 'static>(app: &App<S>) -> Manual<'_, S> {
    Manual::new(app).setups([Setup::named("char20x4").unwrap()])
}

fn markdown_of<S: Clone + 'static>(app: &App<S>) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::read_to_string(manual_of(app).write(&folder).unwrap().page).unwrap()
}

#[test]
fn it_has_the_tree_each_range_and_default_and_the_messages_but_no_pin() {
    let manual = markdown_of(&app());
    let tree = "
- [First screen](#screen-1)
  - [Menu](#screen-2)
    - Water
    - Mode
    - Boost
    - [Service](#screen-3)
      - Purge
";
    let table = "
| Water | 30°C to 80°C, in steps of 5°C | 55°C |
| Mode | Eco, Comfort | Eco |
| Boost (not always shown) | Off, On | Off |
| Service | Asks for a PIN, then opens [Service](#screen-3) |  |
";
    let parts =
        [tree, table, "| Purge | 00:10 to 05:00 | 01:30 |", "(screen-4.png)\n\nFill the tank"];
    for part in parts {
        assert!(manual.contains(part), "{part}\n{manual}");
    }
    assert!(!manual.contains("8642"));
}

#[test]
fn it_writes_a_picture_of_each_screen_and_leaves_other_files_alone() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name: &str| std::fs::read(folder.path().join(name)).unwrap();
    std::fs::write(folder.path().join("README.md"), "mine").unwrap();
    assert_eq!(manual_of(&app()).write(&folder).unwrap().screens, 4);
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 6);
    assert_eq!(read("README.md"), b"mine");

    let mut service = Harness::new(&app(), "char20x4");
    service.keys("enter").choose("Service").keys("type:8642 enter").assert_shows("Purge");
    let mut png = Vec::new();
    Picture::write_png(&[service.picture()], &mut png).unwrap();
    assert!(read("screen-3.png") == png);
}

#[test]
fn labels_stay_text_whatever_they_contain() {
    const LABELS: &[&str] = &[
        "*a* _b_ `c` ~~d~~",
        "a|b\\|c\\",
        "<script>x</script>",
        "![i](x.png) [l](y) [^1]",
        "# Heading #",
        "1. One",
        "2) Two",
        "- item",
        "+ item",
        "> quote",
        "---",
        "&amp; $x$ {#id}",
        "../../up",
    ];
    fn screen(ui: &mut Ui, (label, is_up): &mut (&'static str, bool)) {
        ui.message(is_up, label, label);
        ui.menu(label, |ui| {
            ui.choice(label, &mut 0, &[(0, *label)]);
            ui.menu(label, |_| {});
        });
    }
    /// The structure, and the text in it.
    fn parsed(label: &'static str) -> (Vec<String>, String) {
        let manual = markdown_of(&App::new(label, (label, true), screen));
        let (mut structure, mut text) = (Vec::new(), String::new());
        let options = Options::all() - Options::ENABLE_SMART_PUNCTUATION;
        for part in Parser::new_ext(&manual, options) {
            match part {
                Part::Text(part) => text += &part,
                Part::Start(Tag::Link { dest_url, .. }) => structure.push(dest_url.to_string()),
                other => structure.push(format!("{other:?}")),
            }
        }
        (structure, text)
    }
    let (structure, text) = parsed("Plain");
    for label in LABELS {
        assert_eq!(parsed(label), (structure.clone(), text.replace("Plain", label)));
    }
    assert_eq!(parsed("a\n\n\u{1B}[2J").0, structure);
}

/// GitHub's Markdown makes a link of any address within one run of text, escaped or not.
#[test]
fn an_address_in_a_label_is_whole_to_the_eye_but_in_no_one_run_of_text() {
    fn screen(ui: &mut Ui, (label, is_up): &mut (&'static str, bool)) {
        ui.message(is_up, "Service", label);
        ui.menu("Menu", |ui| {
            ui.choice(label, &mut 0, &[(0, *label)]);
        });
    }
    for (label, start) in [
        ("a@b.example", "a@"),
        ("Ask a_@b.example.", "_@"),
        ("mailto:a@b.example", "a@"),
        ("www.b.example", "www."),
        ("(WWW.b.example)", "WWW."),
        ("https://b.example", "s://"),
    ] {
        let manual = markdown_of(&App::new("Boiler", (label, true), screen));
        let mut shown = String::new();
        for part in TextMergeStream::new(Parser::new_ext(&manual, Options::ENABLE_TABLES)) {
            match part {
                Part::Text(run) => {
                    assert!(!run.contains(start), "{run}");
                    shown += &run;
                }
                Part::Start(_) | Part::End(_) => shown += "\n",
                _ => {}
            }
        }
        // In the tree, in the three columns of the table, and in the message.
        assert_eq!(shown.lines().filter(|line| *line == label).count(), 5, "{manual}");
    }
}
