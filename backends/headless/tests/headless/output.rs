use std::{fs, io};

use monoui_headless::unstable::Output;

#[test]
fn a_file_changes_only_on_commit_and_leaves_nothing_beside_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.txt");
    fs::write(&path, "old").unwrap();
    let fill = || Output::create(&path).unwrap().fill(|file| file.write_all(b"new")).unwrap();

    drop(fill());
    let broken = Output::create(&path).unwrap().fill(|file| {
        file.write_all(&[0; 100_000])?;
        Err(io::Error::other("the disk is full"))
    });
    assert!(broken.unwrap_err().to_string().ends_with("out.txt`: the disk is full"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");

    fill().commit().unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_directory_and_a_missing_one_are_refused_at_once() {
    let folder = tempfile::tempdir().unwrap();
    assert!(Output::create(&folder).unwrap_err().to_string().ends_with("it is a directory"));
    assert!(Output::create(folder.path().join("no/such.png")).is_err());
    assert!(Output::create("").is_err());
}

#[cfg(unix)]
#[test]
fn a_link_is_followed_and_the_permissions_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (link, target) = (folder.path().join("link"), folder.path().join("target"));
    symlink("target", &link).unwrap();
    let write = |text: &[u8]| Output::write(&link, |file| file.write_all(text));
    write(b"one").unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    write(b"two").unwrap();
    assert!(link.is_symlink() && Output::replaces(&link, &target));
    assert_eq!(fs::read_to_string(&target).unwrap(), "two");
    assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o640);
}
