//! `--settings`.

use std::fs;
use std::path::Path;

use monoui_demo::apps;
use monoui_headless::Harness;
use tempfile::tempdir;

use crate::{printed, run};

/// The glass of a 20x4 module after a script, with the settings in the file `f`.
#[track_caller]
fn shown(folder: impl AsRef<Path>, app: &str, keys: &str) -> String {
    let flags =
        ["--settings", "f", "--module", "char20x4", "--print", "--app", app, "--keys", keys];
    printed(folder, &flags)
}

#[test]
fn an_edit_is_there_at_the_next_start() {
    let folder = tempdir().unwrap();
    let edited = shown(&folder, "reference", "enter up enter");
    assert!(edited.contains("185"), "{edited}");
    assert_eq!(shown(&folder, "reference", ""), edited);
    assert!(shown(&folder, "reference", "down*7 enter up*7").contains("180"));
    assert!(shown(&folder, "reference", "").contains("180"));
}

#[test]
fn both_ends_of_every_row_of_the_reference_menu_are_kept() {
    let folder = tempdir().unwrap();
    for key in ["up", "down"] {
        let edit = format!("enter {key}*121 enter down");
        let keys = format!("{edit} enter down {edit} {edit} enter down enter down {edit} up*7");
        for scroll in ["", "down*4", "down*7"] {
            let folder = tempfile::tempdir_in(&folder).unwrap();
            let edited = shown(&folder, "reference", &format!("{keys} {scroll}"));
            assert_eq!(shown(&folder, "reference", scroll), edited);
        }
    }
}

#[test]
fn the_oven_keeps_its_language_and_counts_down_from_its_timer() {
    let folder = tempdir().unwrap();
    let pizza = shown(&folder, "oven", "lang:de enter down enter enter wait:5000");
    assert!(pizza.contains("11:55"), "{pizza}");
    let restarted = shown(&folder, "oven", "");
    assert!(["240°", "Backen", "12:00"].iter().all(|it| restarted.contains(it)), "{restarted}");
}

#[test]
fn a_live_edit_that_is_open_at_exit_is_left_out_and_what_came_before_is_saved() {
    let to_contrast = "enter down*20 up enter down down";
    let (interrupted, cancelled) = (tempdir().unwrap(), tempdir().unwrap());
    let editing = shown(&interrupted, "oven", &format!("cw {to_contrast} enter up*3"));
    assert!(editing.contains("35"), "{editing}");
    shown(&cancelled, "oven", "cw");
    let [interrupted, cancelled] = [interrupted, cancelled].map(|it| fs::read(it.path().join("f")));
    assert!(interrupted.unwrap() == cancelled.unwrap());
}

#[test]
fn several_modules_save_what_one_does() {
    let (folder, keys) = (tempdir().unwrap(), "enter up enter wait:3000 down enter");
    shown(&folder, "reference", keys);
    let modules = ["--module", "g1906", "--module", "char16x2", "--module", "cg12864b"];
    let flags = ["--app", "reference", "--settings", "g", "--print", "--keys", keys];
    assert!(run(&folder, &[&flags[..], &modules].concat()).status.success());
    assert!(
        fs::read(folder.path().join("f")).unwrap() == fs::read(folder.path().join("g")).unwrap()
    );
}

#[test]
fn a_file_that_is_no_image_of_this_application_is_refused_and_left_alone() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("f");
    shown(&folder, "oven", "");
    let ovens = fs::read(&path).unwrap();
    // A mark, and a label that says version 2.
    let mut newer = b"\0\0\0\0\x29\x82\x73\x02\x07\0\x31\xF5\0\0\0\0\0\0\x02\0".to_vec();
    newer.resize(8192, 0xFF);
    for (contents, flags, cause) in [
        (&[][..], "--print", "it has 0 bytes"),
        (&ovens[..4096], "--print", "it has 4096 bytes"),
        (&[b'a'; 8192], "--print", "not a flash image"),
        (&[0; 8192], "--print", "not a flash image"),
        (&ovens, "--print", "another application"),
        (&newer, "--print", "format 2"),
        (&[0xFF; 8192], "--png=./f", "--png and --settings name the same file"),
    ] {
        fs::write(&path, contents).unwrap();
        let output = run(
            &folder,
            &["--app", "reference", "--settings", "f", "--keys", "enter up enter", flags],
        );
        let complaint = String::from_utf8(output.stderr).unwrap();
        assert!(complaint.contains(cause) && complaint.lines().count() == 1, "{complaint}");
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(fs::read(&path).unwrap() == contents);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}

#[test]
fn a_damaged_image_is_opened_with_a_warning_and_mended_by_the_next_save() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("f");
    shown(&folder, "reference", "enter up enter");
    let mut image = fs::read(&path).unwrap();
    image[..4].fill(0xFF);
    fs::write(&path, image).unwrap();
    let output =
        run(&folder, &["--app", "reference", "--settings", "f", "--keys", "down enter", "--print"]);
    assert!(
        output.status.success() && String::from_utf8(output.stderr).unwrap().contains("damaged")
    );
    let mended = shown(&folder, "reference", "");
    assert!(mended.contains("185") && mended.contains(" On"), "{mended}");
}

#[test]
fn the_supply_keeps_each_of_its_200_parameters() {
    let (mut edits, mut views) = (String::new(), Vec::new());
    for (group, rows) in [5, 5, 32, 32, 32, 32, 32, 30].into_iter().enumerate() {
        let open = format!("home f4 down*2 enter {}enter ", "down ".repeat(group));
        edits += &open;
        for row in 0..rows {
            let is_at_its_least = [(0, 0), (1, 4)].contains(&(group, row));
            edits +=
                if is_at_its_least { "enter up enter down " } else { "enter down enter down " };
            views.extend(
                (row % 3 == 2 || row == rows - 1).then(|| open.clone() + &"down ".repeat(row)),
            );
        }
    }
    let folder = tempdir().unwrap();
    shown(&folder, "supply", &edits);
    assert_eq!(fs::read(folder.path().join("f")).unwrap().len(), 3 * 4096);

    let [mut edited, mut fresh] = [(); 2].map(|()| Harness::new(&apps::supply(), "char20x4"));
    edited.keys(&edits);
    for view in views {
        let [edited, fresh] =
            [&mut edited, &mut fresh].map(|it| it.keys(&view).picture().to_string());
        assert_eq!(shown(&folder, "supply", &view), edited);
        let mut rows = edited.lines().zip(fresh.lines()).skip(1);
        assert!(rows.all(|(edited, fresh)| edited != fresh), "a row kept its default:\n{edited}");
    }
}
