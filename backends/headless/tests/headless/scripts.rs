use monoui::Event;
use monoui_headless::unstable::{Script, Word};
use monoui_headless::{Error, Harness};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::kiln::app;

const PLAIN: &str = "# Name it\ndown*2, enter\n\nenter type:Äb#1 wait:20 # done\n";
const WORDS: &str = "down*2 enter*2 type:Ä type:b char:U+0023 type:1 wait:20";

fn parsed(text: &str) -> String {
    Script::parse(text, &app()).map_or_else(|error| error.to_string(), |it| it.to_string())
}

fn read(bytes: &[u8]) -> Result<String, Error> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    Script::read(&file, &app()).map(|script| script.to_string())
}

#[test]
fn a_file_means_the_same_however_it_was_saved() {
    let windows = PLAIN.replace('\n', " \t\r\n");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{FEFF}{windows}");
    let files: [Vec<u8>; 10] = [
        PLAIN.into(),
        marked.clone().into(),
        PLAIN.replace('\n', "\r").into(),
        PLAIN.replace('Ä', "A\u{308}").into(),
        PLAIN.replace("down", "DOWN").replace("type", "Type").replace("wait", "WAIT").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        [b"# Caf\xE9 in Latin-1\n", PLAIN.as_bytes(), b"\x1A"].concat(),
    ];
    for bytes in files {
        assert_eq!(read(&bytes).as_deref(), Ok(WORDS), "{bytes:?}");
    }
}

#[test]
fn text_in_an_unknown_encoding_is_refused_and_not_guessed() {
    let error = read(b"enter\r\ntype:Caf\xE9").unwrap_err().to_string();
    assert!(error.contains("line 2") && error.contains("not UTF-8 or UTF-16"), "{error}");
    assert!(read(&[0xFF, 0xFE, 0, 0, b'u', 0, 0, 0]).unwrap_err().to_string().contains("not text"));
}

#[test]
fn a_wrong_word_gets_its_line_and_the_nearest_valid_word() {
    for (text, message) in [
        ("up\r\n\r\ndwon*3", "line 3: unknown word `dwon`: the nearest is `down`"),
        ("ENTR", "line 1: unknown word `ENTR`: the nearest is `enter`"),
        ("wait 100", "line 1: unknown word `wait`: the nearest is `wait:MS`"),
        ("wiat:100", "line 1: unknown word `wiat:100`: the nearest is `wait:MS`"),
        ("up:3", "line 1: unknown word `up:3`: the nearest is `up`"),
        ("lang:du", "line 1: unknown language `du`: the nearest is `de`"),
        ("input:led", "line 1: unknown input `led`: the nearest is `lid`"),
        ("wait:1.5", "line 1: `wait:1.5`: it needs milliseconds, as in `wait:500`"),
        ("up*-1", "line 1: `up*-1`: a repeat needs a whole number, as in `up*3`"),
        ("up *3", "line 1: `*3`: a repeat follows its word with no space, as in `up*3`"),
        ("type:", "line 1: `type:`: the text is missing, as in `type:abc`"),
        (
            "type:\u{1B}",
            "line 1: `type:\\u{1b}`: this has a control character; save the script as plain text",
        ),
    ] {
        assert_eq!(parsed(text), message);
    }
}

#[test]
fn each_limit_takes_its_last_value_and_refuses_the_next() {
    assert_eq!(parsed("up*999999 down"), "up*999999 down");
    assert_eq!(parsed("wait:43200000*2"), "wait:43200000*2");
    assert_eq!(read(&vec![b' '; 1 << 20]).as_deref(), Ok(""));
    for events in ["up*1000000 down", "type:ab*500001", "wait:0*99999999999999999999999"] {
        assert!(parsed(events).ends_with("limit of a million events"), "{events}");
    }
    for waits in ["wait:86400000 wait:1", "wait:4294967297", "wait:1000*86401"] {
        assert!(parsed(waits).contains("limit of a day"), "{waits}");
    }
    assert!(read(&vec![b' '; (1 << 20) + 1]).unwrap_err().to_string().ends_with("limit of 1 MiB"));
    assert!(parsed(&" ".repeat((1 << 20) + 1)).ends_with("limit of 1 MiB"));
}

#[test]
fn words_name_the_applications_languages_inputs_and_states() {
    let mut harness = Harness::new(&app(), "cg12864b");
    let kiln = harness.keys("LANG:De input:lid state:hot enter spin:ccw enter").state();
    assert_eq!((kiln.is_german, kiln.is_open, kiln.target), (true, true, 1160));
}

#[test]
fn a_recorded_script_is_a_test_in_one_line() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "enter wait:300 up enter\n").unwrap();
    Harness::new(&app(), "char20x4").replay(&file).assert_shows("Target 610°C");
}

fn typed(script: &Script) -> String {
    let text = |word: &Word| match word {
        Word::Type(text) => text.clone(),
        Word::Key(Event::Char(character)) => character.to_string(),
        other => panic!("{other:?}"),
    };
    script.words().map(text).collect()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn whatever_is_typed_reads_back(texts in prop::collection::vec("(?s)([ ,#*\\n0-9a\u{308}\u{2126}]|.){1,3}", 0..6)) {
        let mut script = Script::default();
        for text in texts.iter().flat_map(|text| [text, text]) {
            script.push(Word::Type(text.clone())).unwrap();
        }
        let again = Script::parse(&script.to_string(), &app()).unwrap();
        prop_assert_eq!(typed(&again), typed(&script));
    }

    #[test]
    fn any_bytes_give_a_script_or_one_printable_line(bytes: Vec<u8>) {
        if let Err(error) = read(&bytes) {
            prop_assert!(!error.to_string().contains(char::is_control));
        }
    }
}
