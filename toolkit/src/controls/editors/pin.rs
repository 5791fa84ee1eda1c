use super::marked::Marked;
use crate::engine::Response;
use crate::engine::editor::{Draft, Editor};
use crate::engine::path::LevelKind;
use crate::input::event::Event;
use crate::inspect::{Refusal, RowKind};
use crate::paint::{Icon, Reading};
use crate::ui::{Row, Screen, Title, Ui};
use crate::value::arithmetic::divide;
use crate::value::{Seconds, ShortText, Span, Word};

/// A PIN, and the count of wrong tries, for [`Ui::pin`].
///
/// It keeps casual users out. The tries are counted in RAM, so a restart forgets them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PinLock {
    code: u32,
    digits: u8,
    tries: u8,
    wrong_tries: u8,
    lockout_ms: u32,
    locked_at: Option<u32>,
}

impl PinLock {
    /// A PIN of 1 to 9 digits, with zeros in front as needed: `PinLock::new(42, 4)` is 0042.
    /// Three wrong tries lock it for 30 seconds.
    ///
    /// It has more digits if the code does. Of a code of ten, the last nine count.
    pub const fn new(code: u32, mut digits: u8) -> Self {
        let code = code % 1_000_000_000;
        if digits > 9 {
            digits = 9;
        }
        while digits == 0 || code >= 10_u32.pow(digits as u32) {
            digits += 1;
        }
        Self { code, digits, tries: 3, wrong_tries: 0, lockout_ms: 30_000, locked_at: None }
    }

    /// After `tries` wrong tries in a row, no PIN is taken for `ms`.
    #[must_use]
    pub const fn with_lockout(self, tries: u8, ms: u32) -> Self {
        Self { tries, lockout_ms: ms, ..self }
    }

    /// Changes the PIN to what [`new`](Self::new) makes of these, and keeps the lock-out.
    pub const fn set_code(&mut self, code: u32, digits: u8) {
        let new = Self::new(code, digits);
        (self.code, self.digits) = (new.code, new.digits);
    }

    /// The PIN as a number.
    pub const fn code(&self) -> u32 {
        self.code
    }

    /// How many digits the PIN has, with its zeros in front.
    pub const fn digits(&self) -> u8 {
        self.digits
    }

    /// The wrong tries since the last right one or the end of the last lock-out.
    pub const fn wrong_tries(&self) -> u8 {
        self.wrong_tries
    }

    /// The milliseconds that the lock-out still lasts.
    fn locked_ms(&mut self, now: u32) -> u32 {
        let Some(locked_at) = self.locked_at else { return 0 };
        let left = self.lockout_ms.saturating_sub(now.wrapping_sub(locked_at));
        if left == 0 {
            (self.locked_at, self.wrong_tries) = (None, 0);
        }
        left
    }

    fn try_code(&mut self, code: u32, now: u32) -> bool {
        self.wrong_tries = if code == self.code { 0 } else { self.wrong_tries.saturating_add(1) };
        if self.wrong_tries >= self.tries.max(1) {
            self.locked_at = Some(now);
        }
        code == self.code
    }
}

/// A row that asks for a PIN. [`Gate::menu`] says what is behind it.
#[must_use = "call `.menu(..)` to say what the PIN guards"]
#[derive(Debug)]
pub struct Gate<'u, 'a> {
    ui: &'u mut Ui<'a>,
    title: &'u str,
    look: Option<Title>,
    is_open: bool,
    response: Response,
}

impl Gate<'_, '_> {
    /// The submenu that the right PIN opens. Leaving it locks it again.
    ///
    /// The response is committed for a right PIN, and cancelled for a wrong one or none.
    pub fn menu(self, body: impl FnOnce(&mut Ui)) -> Response {
        if self.is_open {
            let mut body = Some(body);
            self.ui.guarded_menu(self.title, self.look, &mut |ui: &mut Ui| {
                body.take().into_iter().for_each(|body| body(ui));
            });
        }
        self.response
    }
}

impl<'a> Ui<'a> {
    /// A row that asks for a PIN before it opens a submenu.
    ///
    /// Each digit is turned and entered, or typed, and then masked. Enter ends the last.
    ///
    /// ```
    /// let (mut lock, mut offset) = (monoui::PinLock::new(10, 2), 0_i8);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Setup", |ui| {
    ///     ui.pin("Service", &mut lock).menu(|ui| {
    ///         ui.number("Offset", &mut offset, -20..=20);
    ///     });
    /// });
    /// # }, "
    ///
    /// // 16x1 cells:
    /// // │Service        ⚿│
    /// // 16x1 cells, after Enter, Up, Enter:
    /// // │Service      >*0│
    /// // 16x2 cells, after Enter:
    /// // │>Offset        0│
    /// // │ Back          ←│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn pin<'u>(&'u mut self, label: &'u str, lock: &mut PinLock) -> Gate<'u, 'a> {
        let look = self.title_look();
        let (is_open, response) = self.here().pin_row(label, lock);
        Gate { ui: self, title: label, look, is_open, response }
    }

    fn pin_row(&mut self, label: &str, lock: &mut PinLock) -> (bool, Response) {
        let row = self.begin_row(label, RowKind::Pin);
        let locked_ms = lock.locked_ms(self.now());
        let kind = if row.is_outside_menu() { LevelKind::PinScreen } else { LevelKind::Pin };
        if self.is_open(row, kind, label) {
            return (true, Response::NONE);
        }
        if self.is_at_depth_limit() {
            self.refuse(row, label, Refusal::TooDeep);
            return (false, row.response());
        }
        let (mut code, mut entry) = (0, TypedPin { digits: lock.digits });
        let row = row.never_live().locked_if(locked_ms > 0);
        let edited = self.edit(row, label, &mut code, &mut entry);
        let is_right = edited.committed() && lock.try_code(code, self.now());
        if is_right {
            self.open_level(kind, label);
        }
        if locked_ms > 0 {
            self.draw_lockout(row, label, locked_ms);
        } else if edited.editing() {
            let mut text = ShortText::new();
            let mark = entry.write(self.draft(), &mut text);
            self.draw_row(row.with_cursor(), label, &Marked::new(&text, mark..mark + 1, ""));
        } else if lock.wrong_tries > 0 {
            self.draw_reading(row, label, Reading::words(self.word(Word::Wrong)));
        } else {
            self.draw_row(row, label, &Icon::LOCK);
        }
        let has_failed = edited.cancelled() || edited.committed() && !is_right;
        let response = Response::COMMITTED.when(is_right) | Response::CANCELLED.when(has_failed);
        (false, row.response() | response | Response::EDITING.when(edited.editing()))
    }

    /// Outside a menu it has no area to share, so it takes the whole glass.
    fn guarded_menu(&mut self, title: &str, look: Option<Title>, body: Screen) {
        let mut menu = |ui: &mut Ui| {
            if ui.is_in_menu() || ui.claim_screen() {
                let outer = ui.begin_rows(title, look);
                body.run(ui);
                ui.end_menu(outer);
            }
        };
        if self.is_in_menu() { menu(self) } else { self.enter_screen(&mut menu) }
    }

    /// Takes turns between the word and the time that is left, two seconds each.
    fn draw_lockout(&mut self, row: Row, label: &str, locked_ms: u32) {
        if row.is_shown() && self.is_still() {
            self.redraw_in(locked_ms);
            self.draw_reading(row, label, Reading::words(self.word(Word::Locked)));
        } else if row.is_shown() {
            let (seconds, ms) = divide(locked_ms - 1, 1000);
            self.redraw_in(ms + 1);
            let left = Seconds(seconds + 1).text();
            let reading = match seconds & 2 {
                0 => Reading::words(self.word(Word::Locked)),
                _ => Reading::number(&left, ""),
            };
            self.draw_reading(row, label, reading);
        }
    }
}

/// The draft's `value` has the digits before the cursor, and `entry` the one under it. `count` is 1
/// if that one was typed, which masks it.
struct TypedPin {
    digits: u8,
}

impl TypedPin {
    /// Returns where the cursor is.
    fn write(&self, draft: &Draft, text: &mut ShortText) -> usize {
        let cursor = draft.cursor.min(self.digits - 1);
        for index in 0..self.digits {
            let is_turning = index == cursor && draft.count == 0;
            let _ = text.push(match char::from_digit(draft.entry.into(), 10) {
                Some(digit) if is_turning => digit,
                _ if index <= cursor => '*',
                _ => '-',
            });
        }
        cursor.into()
    }

    fn next_digit(draft: &mut Draft) {
        draft.value = draft.value.wrapping_mul(10).wrapping_add(draft.entry.into());
        (draft.cursor, draft.entry, draft.count) = (draft.cursor + 1, 0, 0);
    }
}

impl Editor for TypedPin {
    fn begin(&mut self, _value: u32) -> Draft {
        Draft { is_touched: true, ..Draft::new(0) }
    }

    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool {
        const DIGIT: Span = Span::ring(9);
        let is_last = draft.cursor >= self.digits - 1;
        match event {
            Event::Enter if is_last => return true,
            // With digits missing, it would only count as a wrong try.
            Event::Enter if draft.is_final() => {}
            Event::Enter | Event::Right if !is_last => Self::next_digit(draft),
            Event::Left | Event::Char('\u{8}') => {
                // A typed last digit is still under the cursor.
                if draft.count == 0 {
                    draft.value = divide(draft.value, 10).0;
                    draft.cursor = draft.cursor.saturating_sub(1);
                }
                (draft.entry, draft.count) = (0, 0);
            }
            Event::Char(character @ '0'..='9') => {
                (draft.entry, draft.count) = (character as u16 - u16::from(b'0'), 1);
                if !is_last {
                    Self::next_digit(draft);
                }
            }
            Event::Up | Event::Down | Event::Turn(_) => {
                (draft.entry, draft.count) = (DIGIT.stepped(draft.entry.into(), event) as u16, 0);
            }
            _ => {}
        }
        false
    }

    fn result(&self, draft: &Draft) -> u32 {
        draft.value.wrapping_mul(10).wrapping_add(draft.entry.into())
    }
}
