//! Crossterm names even the sixteen basic colours by their index among 256. A terminal that has
//! only sixteen ignores that, or takes its `5` for blinking.

use std::io::{self, Write};

const SEQUENCE: &str = "\x1B[";

/// Buffers what is written, and passes it on with the basic colours in their own codes.
pub(super) struct BasicColours<W> {
    output: W,
    pending: Vec<u8>,
}

impl<W> BasicColours<W> {
    pub(super) fn new(output: W) -> Self {
        Self { output, pending: Vec::new() }
    }
}

impl<W: Write> Write for BasicColours<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.pending.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let text = respelled(&String::from_utf8_lossy(&self.pending));
        self.pending.clear();
        self.output.write_all(text.as_bytes())?;
        self.output.flush()
    }
}

fn respelled(text: &str) -> String {
    let mut parts = text.split(SEQUENCE);
    let mut result = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let rest = part.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';');
        let codes = &part[..part.len() - rest.len()];
        result += SEQUENCE;
        match basic_codes(codes).filter(|_| rest.starts_with('m')) {
            Some(basic) => result.extend([&basic, rest]),
            None => result += part,
        }
    }
    result
}

/// `None` unless the codes set basic colours and nothing else.
fn basic_codes(codes: &str) -> Option<String> {
    let codes: Vec<u8> = codes.split(';').map(|code| code.parse().ok()).collect::<Option<_>>()?;
    let basic = |colour: &[u8]| match *colour {
        [layer @ (38 | 48), 5, index @ ..8] => Some((layer - 8 + index).to_string()),
        [layer @ (38 | 48), 5, bright @ ..16] => Some((layer + 44 + bright).to_string()),
        _ => None,
    };
    Some(codes.chunks(3).map(basic).collect::<Option<Vec<_>>>()?.join(";"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_basic_colours_change_their_spelling() {
        assert_eq!(respelled("a\x1B[38;5;0;48;5;7mb"), "a\x1B[30;47mb");
        assert_eq!(respelled("\x1B[38;5;15m\x1B[48;5;8m"), "\x1B[97m\x1B[100m");
        let others = "\x1B[38;5;16m\x1B[38;2;38;5;1m\x1B[38;5H38;5;1m\x1B[?25l\x1B[m\x1B[39;49m";
        assert_eq!(respelled(others), others);
    }
}
