//! The words of the two lines at the bottom.

use monoui_headless::Flush;

use super::clock::Pace;
use super::keys::Bindings;
use crate::run::Run;
use crate::watch::{Rebuild, Stage};

/// What `--watch` is doing, at the start of the line.
#[derive(PartialEq)]
pub(super) enum Badge {
    Watching,
    Busy(String),
    Failed,
}

pub(super) fn badge(rebuild: &Rebuild) -> Badge {
    let seconds = rebuild.began().elapsed().unwrap_or_default().as_secs();
    match rebuild.stage() {
        Stage::Watching if rebuild.problem().is_some() => Badge::Failed,
        Stage::Watching => Badge::Watching,
        Stage::Building => Badge::Busy(format!(" building, {seconds} s ")),
        Stage::Trying | Stage::Ready => Badge::Busy(format!(" replaying, {seconds} s ")),
    }
}

pub(super) fn cost(flush: &Flush) -> String {
    let (bytes, ms) = (flush.counts.bytes(), flush.counts.time_ns as f64 / 1e6);
    format!("{bytes} {}, {ms:.2} ms", if bytes == 1 { "byte" } else { "bytes" })
}

pub(super) fn facts<S: Clone + 'static>(run: &Run<S>, pace: Pace) -> String {
    let mut facts = Vec::new();
    let seconds = run.harnesses[0].now_ms() / 1000;
    let time = format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if pace.is_paused {
        facts.push(format!("paused at {time}"));
    } else if pace.speed > 1 {
        facts.push(format!("{time} at {}x", pace.speed));
    }
    facts.extend(run.recording.is_on().then(|| "recording".into()));
    let faults: usize = run.harnesses.iter().map(|harness| harness.faults().len()).sum();
    facts.extend((faults > 0).then(|| format!("{faults} FAULTS")));
    let on_a_bus = run.harnesses.iter().filter(|harness| !harness.setup().is_plain());
    let costs: Vec<_> = on_a_bus.map(|harness| cost(harness.last_flush())).collect();
    facts.extend((!costs.is_empty()).then(|| format!("last flush: {}", costs.join(" | "))));
    facts.join(" · ")
}

/// Keys and their meanings. Those at the end are the first to go from a narrow terminal.
pub(super) fn hints(bindings: &Bindings, has_languages: bool) -> Vec<(String, &'static str)> {
    let hint = |(key, meaning): (&str, &'static str)| (key.to_owned(), meaning);
    if bindings.is_typing {
        let keys = [("Typing:", "letters go to the UI"), ("Tab", "commands"), ("Ctrl-C", "quit")];
        return keys.map(hint).to_vec();
    }
    let command = |(letter, meaning): (char, &'static str)| {
        let is_taken = bindings.inputs.iter().any(|(key, _)| *key == letter);
        let key = format!("{}{letter}", if is_taken { "Alt+" } else { "" });
        bindings.command(letter).map(|_| (key, meaning))
    };
    let mut hints = vec![hint(("↑↓←→ Enter Esc", "UI"))];
    hints.extend(
        [('q', "quit"), ('?', "help"), ('m', "module"), ('r', "restart")]
            .into_iter()
            .filter_map(command),
    );
    hints.extend(bindings.inputs.iter().map(|&(key, name)| (key.escape_debug().to_string(), name)));
    hints.extend(command(('i', "inspect")));
    hints.extend(command(('l', "language")).filter(|_| has_languages));
    hints.push(hint(("wheel", "knob")));
    let rest = [('h', "hold"), ('p', "pause"), ('f', "faster"), ('v', "view"), ('n', "noise")];
    hints.extend(rest.into_iter().chain([('s', "screenshot")]).filter_map(command));
    hints
}
