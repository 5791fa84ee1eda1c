//! The words of the two lines at the bottom.

use monoui_headless::Flush;

use super::clock::Clock;
use super::keys::Bindings;
use crate::run::Run;

pub(super) fn cost(flush: &Flush) -> String {
    let (bytes, ms) = (flush.counts.bytes(), flush.counts.time_ns as f64 / 1e6);
    format!("{bytes} {}, {ms:.2} ms", if bytes == 1 { "byte" } else { "bytes" })
}

pub(super) fn facts<S: Clone + 'static>(run: &Run<S>, clock: &Clock) -> String {
    let mut facts = Vec::new();
    let seconds = run.harnesses[0].now_ms() / 1000;
    let time = format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if clock.is_paused {
        facts.push(format!("paused at {time}"));
    } else if clock.speed > 1 {
        facts.push(format!("{time} at {}x", clock.speed));
    }
    facts.extend(run.recording.is_on().then(|| "recording".into()));
    let faults: usize = run.harnesses.iter().map(|harness| harness.faults().len()).sum();
    facts.extend((faults > 0).then(|| format!("{faults} FAULTS")));
    let costs: Vec<_> = run.harnesses.iter().map(|harness| cost(harness.last_flush())).collect();
    facts.push(format!("last flush: {}", costs.join(" | ")));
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
        (format!("{}{letter}", if is_taken { "Alt+" } else { "" }), meaning)
    };
    let mut hints = vec![hint(("↑↓←→ Enter Esc", "UI"))];
    hints.extend([('q', "quit"), ('?', "help"), ('m', "module")].map(command));
    hints.extend(bindings.inputs.iter().map(|&(key, name)| (key.escape_debug().to_string(), name)));
    hints.push(command(('i', "inspect")));
    hints.extend(has_languages.then(|| command(('l', "language"))));
    hints.push(hint(("wheel", "knob")));
    let rest = [('h', "hold"), ('p', "pause"), ('f', "faster"), ('v', "view"), ('n', "noise")];
    hints.extend(rest.into_iter().chain([('s', "screenshot")]).map(command));
    hints
}
