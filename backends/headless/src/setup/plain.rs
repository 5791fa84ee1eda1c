//! A size in place of a module's name.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use monoui_sim::{Layout, Module};

use crate::Error;
use crate::error::shortened;

/// The PNG of the largest has 13 million pixels.
const MOST_DOTS: (usize, usize) = (1024, 512);
const MOST_CELLS: (usize, usize) = (80, 25);

/// The plain glass that a name such as `250x122` or `char24x4` stands for. `None` for any other
/// name.
pub(super) fn named(name: &str) -> Option<Result<Module, Error>> {
    let lower = name.to_lowercase();
    let (prefix, unit, most) = match lower.starts_with("char") {
        true => ("char", "characters", MOST_CELLS),
        false => ("", "dots", MOST_DOTS),
    };
    let (width, height) = lower[prefix.len()..].split_once(['x', '×'])?;
    let (width, height) = (length(width)?, length(height)?);
    if !(1..=most.0).contains(&width) || !(1..=most.1).contains(&height) {
        let (name, (width, height)) = (shortened(name), most);
        return Some(Err(Error::new(format_args!(
            "`{name}` is no size for a plain glass, which has from 1x1 to {width}x{height} {unit}"
        ))));
    }
    if prefix.is_empty() && width >= 8 && height <= 4 {
        return Some(Err(Error::new(format_args!(
            "no text fits on {width}x{height} dots: for characters, write `char{width}x{height}`"
        ))));
    }
    let name = format!("{prefix}{width}x{height}");
    let layout = Layout::Plain { width, height, has_cells: !prefix.is_empty() };
    // `char016x2` is the preset, so that a name always means one thing.
    Some(Ok(Module::named(&name).unwrap_or_else(|_| Module { name: interned(name), layout })))
}

fn length(digits: &str) -> Option<usize> {
    let is_number = !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(usize::MAX))
}

/// A module's name is `'static`, so it has to be leaked. This leaks each name only once.
fn interned(name: String) -> &'static str {
    static NAMES: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    let name = names.get(name.as_str()).copied().unwrap_or_else(|| name.leak());
    names.insert(name);
    name
}
