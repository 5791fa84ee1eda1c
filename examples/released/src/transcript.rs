//! What one build tells the other.
//!
//! A script begins with the line `script PROGRAM MODULE SEED`. Each line after it is a word, and
//! then the lines of the glass after that word, all apart by tabs. The first word is empty.
//! The last line is `end`.

use std::collections::BTreeMap;
use std::error::Error;
use std::io::{BufRead, Write};
use std::iter::repeat_n;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::keys::Keys;
use crate::programs::{MODULES, PROGRAMS, Program, Running};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const WORDS_IN_A_SCRIPT: usize = 300;
/// Without it, a recording that failed half-way would be reported as the same.
const END: &str = "end";

/// Makes up every script, and writes it with what it shows.
pub(crate) fn record(out: &mut impl Write) -> Result<()> {
    PROGRAMS.iter().try_for_each(|program| record_program(program, out))?;
    Ok(writeln!(out, "{END}")?)
}

fn record_program(program: &Program, out: &mut impl Write) -> Result<()> {
    let mut unseen = program.landmarks.to_vec();
    let openings = program.openings.iter().flat_map(|&keys| repeat_n(keys, MODULES.len()));
    let openings = repeat_n("", program.scripts).chain(openings);
    for ((seed, module), opening) in (0..).zip(MODULES.iter().cycle()).zip(openings) {
        writeln!(out, "script {} {module} {seed}", program.name)?;
        let (mut running, mut keys) = ((program.start)(module), Keys::new(seed, program.own_words));
        let (mut phrase, mut played) = ([vec![""], keys.words(opening)].concat(), 0);
        while played < WORDS_IN_A_SCRIPT {
            for word in &phrase {
                running.play(word);
                writeln!(out, "{word}\t{}", running.glass().replace('\n', "\t"))?;
            }
            played += phrase.len();
            if !unseen.is_empty() {
                let text = running.text().split_whitespace().collect::<Vec<_>>().join(" ");
                unseen.retain(|landmark| !text.contains(landmark));
            }
            phrase = keys.phrase(running.is_editing());
        }
    }
    match unseen[..] {
        [] => Ok(()),
        _ => Err(format!("no script of the {} reaches {unseen:?}", program.name).into()),
    }
}

/// Plays a transcript again. The error has each program's shortest way to a difference.
pub(crate) fn compare(transcript: impl BufRead) -> Result<String> {
    let (mut scripts, mut pictures, mut differing) = (0, 0, 0);
    let mut shortest = BTreeMap::<&str, (usize, String)>::new();
    let (mut current, mut is_whole) = (None, false);
    for line in transcript.lines() {
        let line = line?;
        is_whole = line == END;
        if is_whole {
            break;
        } else if let Some(heading) = line.strip_prefix("script ") {
            current = Some(Replay::start(heading)?);
            scripts += 1;
        } else if let Some(replay) = &mut current {
            let (word, glass) = line.split_once('\t').ok_or("the transcript is cut short")?;
            pictures += 1;
            if let Some(report) = replay.difference(word, &glass.replace('\t', "\n")) {
                let found = (replay.words.len(), report);
                let known = shortest.entry(replay.program).or_insert(found.clone());
                *known = found.min(known.clone());
                differing += 1;
                // All that follows would differ too.
                current = None;
            }
        }
    }
    if differing > 0 {
        let reports: String = shortest.into_values().map(|(_, report)| report).collect();
        return Err(format!("{differing} of {scripts} scripts differ\n{reports}").into());
    }
    if pictures == 0 {
        return Err("the transcript is empty".into());
    }
    if !is_whole {
        return Err("the transcript is cut short".into());
    }
    Ok(format!("{pictures} pictures in {scripts} scripts are as they were released"))
}

struct Replay {
    program: &'static str,
    title: String,
    running: Box<dyn Running>,
    words: Vec<String>,
}

impl Replay {
    fn start(heading: &str) -> Result<Self> {
        let [name, module, seed] = heading.split(' ').collect::<Vec<_>>()[..] else {
            return Err(format!("`{heading}` names no script").into());
        };
        let program = PROGRAMS.iter().find(|program| program.name == name);
        let program = program.ok_or(format!("there is no program `{name}`"))?;
        let title = format!("{name} on {module}, seed {seed}");
        Ok(Self { program: program.name, title, running: (program.start)(module), words: vec![] })
    }

    fn difference(&mut self, word: &str, released: &str) -> Option<String> {
        self.words.push(word.into());
        let today = catch_unwind(AssertUnwindSafe(|| {
            self.running.play(word);
            self.running.glass()
        }));
        let today = today.unwrap_or_else(|_| "a panic".into());
        (today != released).then(|| {
            let (title, keys) = (&self.title, self.words.join(" "));
            format!(
                "\n{title}, after \"{}\"\nreleased:\n{released}\ntoday:\n{today}\n",
                keys.trim()
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const STARTER: Program = Program { scripts: 2, openings: &[], landmarks: &[], ..PROGRAMS[3] };

    fn transcript() -> String {
        let mut transcript = Vec::new();
        record_program(&STARTER, &mut transcript).unwrap();
        String::from_utf8(transcript).unwrap() + END
    }

    #[test]
    fn one_dot_after_one_key_is_a_difference() {
        let transcript = transcript();
        assert!(compare(transcript.as_bytes()).unwrap().contains("in 2 scripts"));

        let mut lines: Vec<_> = transcript.lines().map(String::from).collect();
        lines[3] = lines[3].replacen('#', ".", 1);
        let [first, second] = [2, 3].map(|line| lines[line].split('\t').next().unwrap());
        let report = compare(lines.join("\n").as_bytes()).unwrap_err().to_string();
        let expected = format!(
            "1 of 2 scripts differ\n\nstarter on cg12864b, seed 0, after \"{first} {second}\""
        );
        assert!(report.starts_with(&expected), "{report}");
    }

    #[test]
    fn an_empty_transcript_proves_nothing() {
        assert_eq!(compare(&b""[..]).unwrap_err().to_string(), "the transcript is empty");
    }

    #[test]
    fn a_transcript_without_its_end_is_refused() {
        let error = compare(transcript().trim_end_matches(END).as_bytes()).unwrap_err();
        assert_eq!(error.to_string(), "the transcript is cut short");
    }

    #[test]
    fn scripts_that_miss_a_landmark_are_refused() {
        let program = Program { scripts: 1, landmarks: &["Heating", "Cooling"], ..STARTER };
        let error = record_program(&program, &mut Vec::new()).unwrap_err();
        assert_eq!(error.to_string(), r#"no script of the starter reaches ["Cooling"]"#);
    }
}
