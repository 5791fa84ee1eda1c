use crate::error::printable;

/// Text that stays text anywhere on a line of Markdown, in a table and in a link too.
pub(super) fn escaped(text: &str) -> String {
    let text = printable(text);
    let text = text.trim();
    let mut markdown = String::new();
    for (at, character) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
        let starts_a_list = before.bytes().all(|byte| byte.is_ascii_digit())
            && (after.is_empty() || after.starts_with(' '));
        let is_markup = match character {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '|' | '~' | '&' | '$' => true,
            '!' | '@' | '{' | '}' | '^' => true,
            '-' | '+' | '=' => at == 0 && !after.starts_with(|it: char| it.is_ascii_digit()),
            ')' => starts_a_list,
            '.' => starts_a_list || before.to_ascii_lowercase().ends_with("www"),
            // An address or an emoji.
            ':' => after.starts_with(|it: char| it == '/' || it.is_ascii_alphabetic()),
            _ => false,
        };
        markdown.extend(is_markup.then_some('\\'));
        markdown.push(character);
    }
    markdown
}
