//! The text of the manual.

use std::collections::HashSet;

use monoui::Event;
use monoui::inspect::RowKind;

use super::markdown::{ADDRESS_BREAK, escaped};
use crate::script::{Script, Word};
use crate::walk::{Atlas, KnownRow, Screen};

/// The manual names only so many rows of one list or loop.
const MOST_SIBLINGS: usize = 32;

pub(super) fn picture_name(index: usize) -> String {
    format!("screen-{}.png", index + 1)
}

/// The Markdown, and the script that leads to each of its pictures.
pub(super) fn write<'a>(name: &str, atlas: &'a Atlas) -> (String, Vec<&'a Script>) {
    let page = Page { atlas, screens: in_tree_order(atlas) };
    let mut text = format!("# {}: operator's manual\n\n## Menu tree\n\n", escaped(name));
    let mut listed = HashSet::new();
    for screen in &page.screens {
        page.tree(screen, 0, &mut listed, &mut text);
    }
    for &event in &atlas.hotkeys {
        text += &format!("\nThe key **{}** works on every screen.\n", key_name(event));
    }
    text += "\n## Screens\n";
    let mut scripts = Vec::new();
    for screen in &page.screens {
        let names: Vec<_> = screen.path.iter().map(|name| escaped(name)).collect();
        let heading = if names.is_empty() { name_of(screen) } else { names.join(" › ") };
        text += &section(scripts.len(), &heading);
        text += &page.keys(screen);
        text += &page.table(screen);
        scripts.push(&screen.script);
    }
    if !atlas.dialogs.is_empty() {
        text += "\n## Messages\n";
    }
    for message in &atlas.dialogs {
        text += &section(scripts.len(), &escaped(&message.name));
        if !message.text.trim().is_empty() {
            text += &format!("\n{}\n", escaped(&message.text.replace('\n', " ")));
        }
        scripts.push(&message.script);
    }
    (text, scripts)
}

fn key_name(event: Event) -> String {
    match event {
        Event::Char(character) => escaped(&character.to_string()),
        _ => Word::Key(event).to_string(),
    }
}

fn section(index: usize, heading: &str) -> String {
    let (number, picture) = (index + 1, picture_name(index));
    // A picture's description is plain text, in which a comment would show.
    let description = heading.replace(ADDRESS_BREAK, "");
    format!("\n<a id=\"screen-{number}\"></a>\n\n### {heading}\n\n![{description}]({picture})\n")
}

/// Each screen after the one that leads to it, and otherwise as they were found.
fn in_tree_order(atlas: &Atlas) -> Vec<&Screen> {
    let rank = |path: &[String]| atlas.screens.iter().position(|screen| screen.path == path);
    let mut screens: Vec<&Screen> = Vec::new();
    for screen in &atlas.screens {
        if !screens.iter().any(|known| are_twins(known, screen)) {
            screens.push(screen);
        }
    }
    screens.sort_by_cached_key(|it| {
        (1..=it.path.len()).map(|length| rank(&it.path[..length])).collect::<Vec<_>>()
    });
    screens
}

/// Whether two screens have the same path and rows. The walk finds the submenu of a list's item
/// anew whenever the item has moved, and the manual shows it once.
fn are_twins(one: &Screen, other: &Screen) -> bool {
    let row = |entry: &KnownRow| (entry.row.site, entry.row.label.clone());
    one.path == other.path && one.entries.iter().map(row).eq(other.entries.iter().map(row))
}

fn name_of(screen: &Screen) -> String {
    let names = screen.path.last().into_iter().chain(&screen.title);
    names.map(|it| escaped(it)).find(|it| !it.is_empty()).unwrap_or("First screen".into())
}

/// The rows that an operator needs to be told of.
fn entries(screen: &Screen) -> impl Iterator<Item = &KnownRow> {
    let runs = screen.entries.chunk_by(|one, other| one.row.site == other.row.site);
    // The lines that a log gains on the walk are of no interest.
    let is_news = |entry: &KnownRow| entry.is_conditional && is_passive(entry);
    let entries = runs.flat_map(move |run| {
        run.iter().take(MOST_SIBLINGS).filter(move |entry| run.len() == 1 || !is_news(entry))
    });
    entries.filter(|it| it.row.kind != RowKind::Back && !it.row.label.trim().is_empty())
}

fn is_passive(entry: &KnownRow) -> bool {
    matches!(entry.row.kind, RowKind::Heading | RowKind::Value)
}

struct Page<'a> {
    atlas: &'a Atlas,
    screens: Vec<&'a Screen>,
}

impl Page<'_> {
    fn find(&self, place: Option<u64>) -> Option<(usize, &Screen)> {
        let wanted = self.atlas.screens.iter().find(|it| Some(it.place) == place)?;
        self.screens.iter().copied().enumerate().find(|(_, it)| are_twins(it, wanted))
    }

    fn link(&self, place: Option<u64>) -> Option<String> {
        let (index, screen) = self.find(place)?;
        Some(format!("[{}](#screen-{})", name_of(screen), index + 1))
    }

    fn tree(&self, screen: &Screen, depth: usize, listed: &mut HashSet<u64>, text: &mut String) {
        if !listed.insert(screen.place) {
            return;
        }
        let indent = "  ".repeat(depth);
        *text += &format!("{indent}- {}\n", self.link(Some(screen.place)).unwrap_or_default());
        for entry in entries(screen).filter(|entry| !is_passive(entry)) {
            match self.find(entry.opens).filter(|(_, inside)| !listed.contains(&inside.place)) {
                Some((_, inside)) => self.tree(inside, depth + 1, listed, text),
                None => *text += &format!("{indent}  - {}\n", escaped(&entry.row.label)),
            }
        }
        // What a key opens, and the further pages.
        for other in &self.screens {
            if other.path.split_last().is_some_and(|(_, parent)| parent == screen.path) {
                self.tree(other, depth + 1, listed, text);
            }
        }
    }

    fn keys(&self, screen: &Screen) -> String {
        let sentence = |&(event, place): &(Event, Option<u64>)| {
            Some(format!("\nThe key **{}** opens {}.\n", key_name(event), self.link(place)?))
        };
        screen.keys.iter().filter_map(sentence).collect()
    }

    fn table(&self, screen: &Screen) -> String {
        let line = |entry: &KnownRow| {
            let row = &entry.row;
            if row.kind == RowKind::Heading {
                return format!("| **{}** | | |\n", escaped(&row.label));
            }
            let note = if entry.is_conditional { " (not always shown)" } else { "" };
            let (label, default) = (escaped(&row.label), default_of(entry));
            format!("| {label}{note} | {} | {default} |\n", self.range_of(entry))
        };
        match entries(screen).map(line).collect::<String>() {
            lines if lines.is_empty() => lines,
            lines => format!("\n| Row | Range or use | Default |\n|---|---|---|\n{lines}"),
        }
    }

    fn range_of(&self, entry: &KnownRow) -> String {
        let row = &entry.row;
        let options = || row.options.iter().map(|it| escaped(&it.0)).collect::<Vec<_>>().join(", ");
        match (row.kind, row.range, self.link(entry.opens), entry.results.as_slice()) {
            (RowKind::Pin, _, Some(link), _) => format!("Asks for a PIN, then opens {link}"),
            (RowKind::Pin, ..) => "Asks for a PIN".into(),
            (_, _, Some(link), _) => format!("Opens {link}"),
            (_, Some(span), ..) => {
                let [min, max, step] =
                    [span.min, span.max, span.step].map(|it| escaped(&it.to_string()));
                format!("{min} to {max}, in steps of {step}")
            }
            (RowKind::Fields, .., [min, max]) => {
                format!("{} to {}", escaped(min), escaped(max))
            }
            (RowKind::Toggle, .., [other]) => {
                format!("{}, {}", escaped(&row.value), escaped(other))
            }
            (RowKind::Text, .., [longest]) => {
                format!("Text of up to {} characters", longest.chars().count())
            }
            (RowKind::Choice, ..) => options(),
            (RowKind::MultipleChoice, ..) => format!("Any of {}", options()),
            (RowKind::Submenu, ..) => "Opens a submenu".into(),
            (RowKind::Toggle, ..) => "Switch".into(),
            (RowKind::Action, ..) => "Action".into(),
            (RowKind::Question, ..) => "Action, after a question".into(),
            (RowKind::Value, ..) => "Reading".into(),
            _ => "Setting".into(),
        }
    }
}

fn default_of(entry: &KnownRow) -> String {
    let row = &entry.row;
    let chosen: Vec<_> = row.options.iter().filter(|it| it.1).map(|it| escaped(&it.0)).collect();
    match row.kind {
        RowKind::MultipleChoice if !chosen.is_empty() => chosen.join(", "),
        RowKind::Submenu | RowKind::Pin | RowKind::Value => String::new(),
        _ => escaped(&format!("{}{}", row.value, row.unit)),
    }
}
