//! Tables that line up in a terminal too.

/// A blank line and a table, or nothing if there are no `lines`. Empty columns are left out.
pub(crate) fn table(head: &[&str], lines: Vec<Vec<String>>) -> String {
    let cell = |line: &[String], column: usize| line.get(column).cloned().unwrap_or_default();
    let mut texts = vec![String::from("|"); lines.len() + 2];
    for (column, title) in head.iter().enumerate() {
        let cells: Vec<_> = lines.iter().map(|line| cell(line, column)).collect();
        let Some(widest @ 1..) = cells.iter().map(String::len).max() else { continue };
        let width = widest.max(title.len());
        let rule = "-".repeat(width - 1) + if column == 0 { "-" } else { ":" };
        for (text, cell) in texts.iter_mut().zip([title.to_string(), rule].iter().chain(&cells)) {
            *text += &match column {
                0 => format!(" {cell:width$} |"),
                _ => format!(" {cell:>width$} |"),
            };
        }
    }
    if lines.is_empty() { String::new() } else { format!("\n{}\n", texts.join("\n")) }
}

/// With commas between the thousands.
pub(crate) fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
