use crate::in_use;
use crate::inspect::{Note, Refusal, RowKind};
use crate::paint::Reading;
use crate::panel::Seek;
use crate::ui::{Scope, Ui};
use crate::value::Word;

/// The most rows that one [`Ui::list`] shows. A longer one ends in a row that says so.
pub const MAX_LIST: usize = 65_535;

impl Ui<'_> {
    /// `count` rows of a menu, of which `row` is asked only for those in view or in focus.
    ///
    /// `row` gets the index, and adds one row of any kind. The focus keeps to the index. Where items
    /// come and go, give each row a [`key`](Self::key): an edit or a submenu then ends when another
    /// item takes its place.
    ///
    /// ```
    /// let (names, mut opened) = (["MON.CSV", "TUE.CSV", "WED.CSV"], None);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Files", |ui| {
    ///     ui.list(names.len(), |ui, index| {
    ///         if ui.action(names[index]).chosen() {
    ///             opened = Some(index);
    ///         }
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │>MON.CSV        │
    /// // │↓TUE.CSV        │
    /// // 16x2 cells, after Down, Down:
    /// // │↑TUE.CSV        │
    /// // │>WED.CSV        │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn list(&mut self, count: usize, mut row: impl FnMut(&mut Ui, usize)) {
        self.here().list_rows(count, &mut row);
    }

    fn list_rows(&mut self, count: usize, row: &mut dyn FnMut(&mut Ui, usize)) {
        in_use::LISTS.set();
        in_use::SALT.set();
        let (site, is_disabled) = (self.site(), self.is_next_disabled());
        self.next.clear();
        if self.scope != Scope::Menu || self.has_descended() {
            if self.scope != Scope::Menu && self.is_drawing() {
                self.painter.note(Note::Refusal(Refusal::NoMenu));
            }
            return;
        }
        if self.is_innermost() && self.is_visible() {
            self.painter.note(Note::List { site, count });
        }
        let length = count.min(MAX_LIST) as u32;
        let (start, matches, salt) = (self.scan.count, self.scan.matches, self.salt);
        let is_remembered = self.level().site == site;
        if is_disabled {
            self.pass_focus_over(start, length);
        }
        let wanted = self.wanted_rows(is_remembered);
        for index in wanted.start..wanted.end.min(length) {
            self.scan.count = start.wrapping_add(index);
            self.scan.matches = matches.wrapping_add(index);
            (self.scope, self.salt) = (Scope::ListRow, site);
            let was_disabled = core::mem::replace(&mut self.scan.is_disabled, is_disabled);
            row(self, index as usize);
            (self.scope, self.salt, self.scan.is_disabled) = (Scope::Menu, salt, was_disabled);
            self.next.clear();
            if self.has_descended() {
                break;
            }
        }
        self.scan.count = start.wrapping_add(length);
        // Whatever its length, so that the rows of a next list from this call keep their numbers.
        self.scan.matches = matches.wrapping_add(u32::from(is_remembered) << 16);
        if count > MAX_LIST && !self.has_descended() {
            self.next.site = !site;
            let row = self.begin_row("…", RowKind::Value);
            if self.is_innermost() {
                self.painter.note(Note::Refusal(Refusal::TooLong));
            }
            self.draw_reading(row, "…", Reading::words(self.word(Word::TooLong)));
        }
    }

    /// Takes a focus that is looking for a row to the far end of these, none of which would do.
    fn pass_focus_over(&mut self, start: u32, length: u32) {
        let is_among = self.state.level.index.wrapping_sub(start) < length;
        if self.state.seek.is_under_way()
            && is_among
            && self.is_innermost()
            && self.painter.is_blind()
        {
            let (level, is_down) = (&mut self.state.level, self.state.direction > 0);
            (level.index, level.line) =
                if is_down { (start + length - 1, u8::MAX) } else { (start, 0) };
        }
    }

    /// The indices that this pass needs of a list that starts here, if it is that long.
    fn wanted_rows(&self, is_remembered: bool) -> core::ops::Range<u32> {
        let (level, scan) = (self.level(), &self.scan);
        let (first, count, start) =
            if self.is_innermost() && self.is_drawing() && scan.window.lines > 0 {
                (scan.window.first, scan.window.lines.into(), scan.count)
            } else if self.is_innermost() && self.state.seek != Seek::Known {
                (level.index, 1, scan.count)
            } else {
                (level.occurrence, is_remembered.into(), scan.matches)
            };
        first.saturating_sub(start)..first.saturating_add(count).saturating_sub(start)
    }
}
