use super::Metrics;
use super::letters::Letters;

/// The lines of a text, broken at newlines, between words, and inside a word that is too long.
#[derive(Clone)]
pub(crate) struct Lines<'a> {
    rest: &'a str,
    width: i32,
    metrics: Metrics,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str, width: i32, metrics: Metrics) -> Self {
        Self { rest: text, width, metrics }
    }

    /// The text of the lines that are still to come.
    pub(crate) fn rest(&self) -> &'a str {
        self.rest
    }

    /// Where the line ends, and where the next one starts.
    fn find_break(&self) -> (usize, usize) {
        let mut letters = Letters::new(self.rest, self.metrics);
        let (mut width, mut start, mut between_words) = (0, 0, None);
        while let Some(letter) = letters.next() {
            let end = self.rest.len() - letters.rest().len();
            match letter {
                '\r' if letters.rest().starts_with('\n') => return (start, end + 1),
                '\n' => return (start, end),
                ' ' => between_words = Some((start, end)),
                _ => {}
            }
            width += self.metrics.advance(letter);
            // Spaces may hang over the edge. A line has one letter at least, so the text ends.
            if width > self.width && letter != ' ' {
                let inside_word = if start == 0 { end } else { start };
                return between_words.unwrap_or((inside_word, inside_word));
            }
            if letter == '-' && start > 0 {
                between_words = Some((end, end));
            }
            (start, width) = (end, width.min(self.width + 1));
        }
        (start, start)
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        if self.rest.is_empty() {
            return None;
        }
        let (end, next) = self.find_break();
        let line = self.rest.get(..end)?;
        self.rest = self.rest.get(next..)?;
        Some(line.trim_ascii_end())
    }
}
