//! What one frame holds, gathered from the notes of `View::inspect`.

use std::collections::BTreeMap;

use monoui::inspect::{Glass, Note, Refusal, RowKind};
use monoui::{Area, Event, Number};

#[derive(Clone, Debug, Default)]
pub(crate) struct Outline {
    /// An id for each open submenu or screen, from the outermost inwards.
    pub(crate) levels: Vec<u32>,
    pub(crate) title: Option<String>,
    pub(crate) rows: Vec<Row>,
    /// The texts that nothing covers, in the order of drawing.
    pub(crate) texts: Vec<(Area, String)>,
    pub(crate) overlaps: Vec<(String, String)>,
    pub(crate) cuts: Vec<String>,
    pub(crate) missing_glyphs: Vec<char>,
    pub(crate) sheds_essential: bool,
    /// What the toolkit refused, each with the label of its row if it was about one.
    pub(crate) refusals: Vec<(Refusal, Option<String>)>,
    pub(crate) dialog: Option<Dialog>,
    /// The page in view, and how many there are.
    pub(crate) pages: Option<(u8, u8)>,
    /// A reader's first line in view, and the greatest that this can be.
    pub(crate) reader: Option<(u32, u32)>,
    pub(crate) listens: Vec<Event>,
    pub(crate) hotkeys: Vec<Event>,
    /// The screen calls `Ui::adjust`.
    pub(crate) adjusts: bool,
    /// The label of each row whose range is the wrong way round, or none for that of `Ui::adjust`.
    pub(crate) reversed_ranges: Vec<Option<String>>,
    /// It is arranged in one way for dots and in another for cells.
    pub(crate) is_by_module: bool,
    /// The site and the title of each dialog that is not up.
    pub(crate) dormant_dialogs: Vec<(u32, String)>,
    /// The site of each list, and how many rows it has.
    pub(crate) lists: Vec<(u32, usize)>,
    /// The key of each screen that only code opens, and whether it is open.
    pub(crate) screens_for: Vec<(u32, bool)>,
    first_of_site: BTreeMap<u32, usize>,
    /// No text has been drawn since the last row began, so a note is about that row.
    is_in_row: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub(crate) index: u32,
    pub(crate) column: u8,
    pub(crate) site: u32,
    /// Other rows in the outline come from the same call.
    pub(crate) has_siblings: bool,
    pub(crate) label: String,
    pub(crate) kind: RowKind,
    pub(crate) enabled: bool,
    pub(crate) focused: bool,
    pub(crate) value: String,
    pub(crate) unit: String,
    pub(crate) range: Option<Span>,
    pub(crate) options: Vec<(String, bool)>,
}

/// The range of a number that a row edits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) min: Number,
    pub(crate) max: Number,
    pub(crate) step: Number,
    pub(crate) steps: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Dialog {
    pub(crate) site: u32,
    pub(crate) title: String,
    pub(crate) text: String,
    pub(crate) is_question: bool,
}

impl Dialog {
    /// Whether it is from `Ui::dialog`, so that Enter need not close it.
    pub(crate) fn is_own(&self) -> bool {
        self.title.is_empty() && self.text.is_empty() && !self.is_question
    }
}

impl Row {
    /// Grows in the order in which the focus takes the controls.
    pub(crate) fn position(&self) -> (u32, u8) {
        (self.index, self.column)
    }

    pub(crate) fn is_item(&self) -> bool {
        !matches!(self.kind, RowKind::Heading | RowKind::Back)
    }

    /// Whether Enter opens a submenu or a screen, at once or after a PIN.
    pub(crate) fn leads_on(&self) -> bool {
        matches!(self.kind, RowKind::Submenu | RowKind::Pin)
    }

    pub(crate) fn is_action(&self) -> bool {
        matches!(self.kind, RowKind::Action | RowKind::Question)
    }

    /// Whether Enter does anything on it but leave.
    pub(crate) fn is_operable(&self) -> bool {
        !matches!(self.kind, RowKind::Value | RowKind::Heading | RowKind::Back)
    }
}

impl Outline {
    pub(crate) fn take(&mut self, note: Note) {
        match note {
            Note::Text { area, text, .. } => self.add_text(area, text),
            Note::Cover(cover) => {
                self.texts.retain(|(area, _)| area.intersection(&cover).is_empty());
            }
            Note::Cut(text) => self.cuts.push(text.into()),
            Note::MissingGlyph(character) => self.missing_glyphs.push(character),
            Note::Shed { is_essential, .. } => self.sheds_essential |= is_essential,
            Note::Title(title) => self.title = Some(title.into()),
            Note::Row { index, column, site, label, kind, is_enabled, is_focused, .. } => {
                self.is_in_row = true;
                let first = *self.first_of_site.entry(site).or_insert(self.rows.len());
                let has_siblings =
                    self.rows.get_mut(first).map(|it| it.has_siblings = true).is_some();
                self.rows.push(Row {
                    index,
                    column,
                    site,
                    has_siblings,
                    label: label.into(),
                    kind,
                    enabled: is_enabled,
                    focused: is_focused,
                    value: String::new(),
                    unit: String::new(),
                    range: None,
                    options: Vec::new(),
                });
            }
            Note::Pages { current, count, .. } => self.pages = Some((current, count)),
            Note::Reader { first_line, last_first_line, .. } => {
                self.reader = Some((first_line, last_first_line));
            }
            Note::Dialog { site, title, text, is_question, .. } => {
                self.dialog =
                    Some(Dialog { site, title: title.into(), text: text.into(), is_question });
            }
            Note::DormantDialog { site, title, .. } => {
                self.dormant_dialogs.push((site, title.into()))
            }
            Note::List { site, count, .. } => self.lists.push((site, count)),
            Note::ScreenFor { key, is_open, .. } => self.screens_for.push((key, is_open)),
            Note::Listens(event) if !self.listens.contains(&event) => self.listens.push(event),
            Note::Hotkey(event) if !self.hotkeys.contains(&event) => self.hotkeys.push(event),
            Note::Level(level) => self.levels.push(level),
            Note::Adjusts => self.adjusts = true,
            Note::ByModule => self.is_by_module = true,
            Note::ReversedRange => self.reversed_ranges.push(self.subject()),
            Note::Refusal(refusal) => self.refusals.push((refusal, self.subject())),
            note => self.describe_row(note),
        }
    }

    /// The label of the row that a note is about, if it is about one.
    fn subject(&self) -> Option<String> {
        self.rows.last().filter(|_| self.is_in_row).map(|row| row.label.clone())
    }

    fn describe_row(&mut self, note: Note) {
        let Some(row) = self.rows.last_mut() else { return };
        match note {
            Note::Value { text, unit, .. } => (row.value, row.unit) = (text.into(), unit.into()),
            Note::Range { min, max, step, steps, .. } => {
                row.range = Some(Span { min, max, step, steps });
            }
            Note::Option { label, is_chosen, .. } => row.options.push((label.into(), is_chosen)),
            _ => {}
        }
    }

    fn add_text(&mut self, area: Area, text: &str) {
        self.is_in_row = false;
        if area.is_empty() || text.trim().is_empty() {
            return;
        }
        let under = self.texts.iter().filter(|(other, _)| !other.intersection(&area).is_empty());
        self.overlaps.extend(under.map(|(_, other)| (other.clone(), text.into())));
        self.texts.push((area, text.into()));
    }

    /// Whether the keys would act on the same controls in both. A list notes only its rows in view.
    pub(crate) fn has_controls_of(&self, other: &Self) -> bool {
        let covers = |one: &Self, other: &Self| {
            one.rows.iter().all(|row| {
                match other.rows.iter().find(|twin| twin.position() == row.position()) {
                    // The focus counts a menu's read-only rows too, but they may look as they like.
                    Some(twin) if row.kind == RowKind::Value => twin.kind == row.kind,
                    Some(twin) => {
                        (&twin.label, twin.kind, twin.enabled, &twin.value)
                            == (&row.label, row.kind, row.enabled, &row.value)
                    }
                    None => !other.lists.is_empty() || other.sheds_essential,
                }
            })
        };
        covers(self, other) && covers(other, self)
    }

    /// Whether the screen does something of its own on this event.
    pub(crate) fn hears(&self, event: Event) -> bool {
        self.listens.contains(&event) || self.hotkeys.contains(&event)
    }

    pub(crate) fn focused(&self) -> Option<&Row> {
        self.rows.iter().find(|row| row.focused)
    }

    /// The title of the dialog that is up, or else its first words.
    pub(crate) fn dialog_name(&self) -> Option<&str> {
        let dialog = self.dialog.as_ref()?;
        let words = self.texts.iter().map(|(_, text)| text).filter(|_| dialog.is_own());
        let mut words = words.filter(|text| text.contains(char::is_alphabetic));
        let name = words.next().unwrap_or(&dialog.title).trim();
        Some(if name.is_empty() { "Message" } else { name })
    }

    /// Each big number joined to its unit, both with and without a space. A text counts as big if a
    /// lower one stands just right of it, or if it is more than one cell high.
    pub(crate) fn big_numbers(&self, glass: Glass) -> Vec<String> {
        let next = self.texts.iter().skip(1).map(Some).chain([None]);
        let spell = |((area, digits), next): (&(Area, String), Option<&(Area, String)>)| {
            let is_unit = |(after, _): &&(Area, String)| {
                let gap = after.x() - area.right();
                after.height() < area.height() && (0..area.height()).contains(&gap)
            };
            let unit = next.filter(is_unit).map_or("", |(_, unit)| unit.trim());
            let is_big = !unit.is_empty() || matches!(glass, Glass::Cells(_)) && area.height() > 1;
            is_big.then(|| [format!("{digits}{unit}"), format!("{digits} {unit}")])
        };
        self.texts.iter().zip(next).filter_map(spell).flatten().collect()
    }

    /// The texts from top to bottom. Those beside each other share a line, with a space at each
    /// gap.
    pub(crate) fn lines(&self) -> Vec<String> {
        let mut texts: Vec<_> = self.texts.iter().collect();
        texts.sort_by_key(|(area, _)| area.y());
        let mut lines: Vec<Vec<&(Area, String)>> = Vec::new();
        for text in texts {
            let middle = text.0.y() + text.0.height() / 2;
            match lines.last_mut() {
                Some(line) if middle < line[0].0.bottom() => line.push(text),
                _ => lines.push(vec![text]),
            }
        }
        let join = |mut texts: Vec<&(Area, String)>| {
            texts.sort_by_key(|(area, _)| area.x());
            let (mut line, mut end) = (String::new(), i32::MAX);
            for (area, text) in texts {
                line.extend((area.x() > end).then_some(' '));
                line.push_str(text);
                end = area.right();
            }
            line
        };
        lines.into_iter().map(join).collect()
    }
}
