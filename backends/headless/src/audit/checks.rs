//! What can be wrong with one frame.

use std::collections::{HashMap, HashSet};

use monoui::embedded_graphics::geometry::Size;
use monoui::fonts::cells::GlyphSet;
use monoui::frame::Shape;
use monoui::inspect::{Glass, Refusal};
use monoui::{Event, Priority};
use monoui_drivers::st7066::{Shortage, Shown};

use super::progress::Progress;
use super::{Finding, FindingKind};
use crate::display::Display;
use crate::error::printable;
use crate::script::Word;
use crate::walk::{Moment, Observer, hash, wording};
use crate::{Error, Setup};

const NO_FOCUS: &str = "cannot get the focus: a list needs a menu, a menu's row needs `ui.line`, \
                        and a dialog has none";
/// Large enough for any screen to show all its controls.
const ROOMY_GLASS: Glass = Glass::Dots(Size::new(1024, 512));

pub(super) struct Checks<'a> {
    progress: &'a Progress,
    display: Display,
    language: Option<&'static str>,
    findings: Vec<Finding>,
    known: HashSet<(FindingKind, u64)>,
    /// By row and digest, a hash of the cells of that row which a ROM may lack.
    rare_cells: HashMap<(usize, u32), u64>,
    /// A hash of the screen and its rare cells, for each frame that the driver has been given.
    checked_cells: HashSet<u64>,
}

impl<'a> Checks<'a> {
    pub(super) fn new(
        glyphs: &'static [&'static GlyphSet],
        setup: Setup,
        language: Option<&'static str>,
        progress: &'a Progress,
    ) -> Result<Self, Error> {
        let display = Display::new(Setup { record_pins: false, ..setup }, glyphs)?;
        let (findings, known, rare_cells, checked_cells) = Default::default();
        Ok(Self { progress, display, language, findings, known, rare_cells, checked_cells })
    }

    pub(super) fn into_findings(self) -> Vec<Finding> {
        self.findings
    }

    /// A fault is reported where it is first seen. `identity` says which sights are the same fault.
    fn find(&mut self, moment: &Moment, kind: FindingKind, identity: u64, detail: String) {
        if !self.known.insert((kind, identity)) {
            return;
        }
        let mut path = moment.path();
        match (moment.outline.dialog_name(), moment.outline.focused()) {
            (Some(name), _) => path.push(name.into()),
            (None, Some(row)) if moment.is_editing() => path.push(row.label.clone()),
            _ => {}
        }
        self.findings.push(Finding {
            kind,
            detail: printable(&detail),
            setup: self.display.setup,
            language: self.language,
            path,
            script: moment.history.script().to_string(),
        });
    }

    fn missing_glyph(&mut self, moment: &Moment, character: char) {
        let detail = format!("no glyph for `{character}` (U+{:04X})", u32::from(character));
        self.find(moment, FindingKind::MissingGlyph, character.into(), detail);
    }

    fn check_arrangement(&mut self, moment: &Moment) {
        let in_dots = || moment.bands.frame().replay().look(ROOMY_GLASS).0;
        if moment.outline.is_by_module && !moment.outline.has_controls_of(&in_dots()) {
            let detail = "`ui.by_module` gives characters other controls than dots".into();
            self.find(moment, FindingKind::OtherControls, moment.place(), detail);
        }
    }

    /// For each row, a hash of its cells without the plain letters and digits. Frames that differ
    /// only in those need the same glyphs and slots, so one check does for all.
    fn rare_cells(&mut self, moment: &Moment) -> Vec<u64> {
        let (glass, bands) = (self.display.setup.glass(), &moment.bands);
        let Glass::Cells(size) = glass else { return Vec::new() };
        let key = |row: usize| (row, bands.digest(row));
        let new_rows =
            Vec::from_iter(bands.all().filter(|&row| !self.rare_cells.contains_key(&key(row))));
        if !new_rows.is_empty() {
            let mut device = bands.frame().replay();
            let mut view = device.view();
            view.survey(glass);
            for row in new_rows {
                let mut cells = view.row(row as u8, size.width);
                let is_plain =
                    |letter: char| letter.is_ascii_alphanumeric() || " .".contains(letter);
                cells.retain(|cell| cell.shape() != Shape::Text || !is_plain(cell.character()));
                self.rare_cells.insert(key(row), hash(cells));
            }
        }
        bands.all().map(|row| self.rare_cells[&key(row)]).collect()
    }

    /// Only the driver knows what the ROM and the slots make of a frame.
    fn check_cells(&mut self, moment: &Moment) {
        let rare_cells = self.rare_cells(moment);
        if !self.checked_cells.insert(hash((screen(moment), rare_cells))) {
            return;
        }
        self.display.show(&mut moment.bands.frame().replay(), false);
        let mut crowded_out = Vec::new();
        for placement in self.display.placements(moment.bands.frame()) {
            let character = placement.cell.character();
            match placement.shown {
                // A cell of low priority is meant to look right as its fallback too.
                _ if placement.cell.priority() == Priority::Low => {}
                Shown::Fallback { reason: Shortage::NoGlyph, .. } => {
                    self.missing_glyph(moment, character);
                }
                Shown::Fallback { reason: Shortage::NoSlot, .. }
                    if !crowded_out.contains(&character) =>
                {
                    crowded_out.push(character);
                }
                _ => {}
            }
        }
        if !crowded_out.is_empty() {
            let characters: String = crowded_out.iter().collect();
            let detail = format!("more than eight glyphs need CGRAM, so `{characters}` fall back");
            self.find(moment, FindingKind::CgramOverflow, screen(moment), detail);
        }
    }
}

/// Which screen, editor or dialog this is.
fn screen(moment: &Moment) -> u64 {
    let edited = moment.outline.focused().filter(|_| moment.is_editing());
    match moment.outline.dialog {
        Some(_) => moment.shape(),
        None => edited.map_or(moment.place(), |row| moment.key_of(row)),
    }
}

impl Observer for Checks<'_> {
    fn compare(&mut self, before: &Moment, after: &Moment) {
        let mut bands = after.bands.all();
        if let Some(detail) = bands.find_map(|band| after.bands.check(&before.bands, band)) {
            self.find(after, FindingKind::Stale, screen(after), detail);
        }
    }

    fn see(&mut self, moment: &Moment) {
        self.progress.count_frame();
        let outline = &moment.outline;
        for text in &outline.cuts {
            // One number that does not fit is one fault, however many values it takes.
            let is_number = text.contains(|it: char| it.is_ascii_digit());
            let identity = hash((wording(text), is_number.then(|| moment.place())));
            self.find(moment, FindingKind::Cut, identity, format!("\"{text}\" is cut off"));
        }
        if outline.sheds_essential {
            let detail = "a part is left out for lack of room, and has no priority".into();
            self.find(moment, FindingKind::LeftOut, screen(moment), detail);
        }
        for &character in &outline.missing_glyphs {
            self.missing_glyph(moment, character);
        }
        for (under, over) in &outline.overlaps {
            let identity = hash((moment.place(), wording(under), wording(over)));
            let detail = format!("\"{over}\" is drawn over \"{under}\"");
            self.find(moment, FindingKind::Overlap, identity, detail);
        }
        for (refusal, label) in &outline.refusals {
            let subject = label.as_ref().map_or("a part".into(), |label| format!("\"{label}\""));
            let (kind, why) = match refusal {
                Refusal::TooDeep => (FindingKind::TooDeep, "lies past the panel's depth"),
                Refusal::TooLong => (FindingKind::Refused, "holds more than its limit"),
                Refusal::NoMenu => (FindingKind::Refused, NO_FOCUS),
                Refusal::SecondMenu => (FindingKind::Refused, "is a second menu or reader"),
                Refusal::NestedDialog => (FindingKind::Refused, "has a dialog inside a dialog"),
                _ => (FindingKind::Refused, "is refused"),
            };
            let identity = hash((moment.place(), refusal, label));
            self.find(moment, kind, identity, format!("{subject} {why}"));
        }
        for label in &outline.reversed_ranges {
            let subject = label.as_ref().map_or("a value".into(), |label| format!("\"{label}\""));
            let detail = format!("the range of {subject} turns round; see `Range::at_least`");
            self.find(moment, FindingKind::ReversedRange, hash((moment.place(), label)), detail);
        }
        if self.display.setup.is_character() {
            self.check_cells(moment);
            self.check_arrangement(moment);
        }
    }

    fn trapped(&mut self, moment: &Moment, other_key: Option<Event>) {
        let detail = match other_key.map(Word::Key) {
            Some(key) => {
                format!("no way back without `{key}`, which `App::controls` does not name")
            }
            None => "no way back".into(),
        };
        self.find(moment, FindingKind::NoWayBack, screen(moment), detail);
    }
}
