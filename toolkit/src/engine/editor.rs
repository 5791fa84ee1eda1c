//! What an editor is: a way from events to a value that fits in 32 bits.

use crate::in_use::Flag;
use crate::input::event::Event;

static LIVE_DRAFTS: Flag = Flag::new();
static COVERING_DRAFTS: Flag = Flag::new();
static FINAL_DRAFTS: Flag = Flag::new();

/// A value while it is being edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Draft {
    pub(crate) value: u32,
    /// What has been typed into the current field. A choice keeps its option's last place here, and
    /// a text a fingerprint.
    pub(crate) entry: u16,
    /// The field, letter or option that the cursor is on.
    pub(crate) cursor: u8,
    /// How many digits have been typed into the field. The PIN, tuner and text editors keep a flag
    /// of their own here.
    pub(crate) count: u8,
    pub(crate) is_negative: bool,
    pub(crate) is_touched: bool,
    pub(crate) modes: Modes,
    /// Even a live edit waits for its confirmation, since a cancel could not put the value back.
    pub(crate) is_held_back: bool,
    /// It needs what is in the panel's text buffer.
    pub(crate) holds_text: bool,
}

/// Each mode is read only through a method of [`Draft`] that checks its link-time flag, so a
/// program that never uses the mode links no code for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modes {
    is_live: bool,
    covers_menu: bool,
    is_final: bool,
}

impl Draft {
    pub(crate) const fn new(value: u32) -> Self {
        Self {
            value,
            entry: 0,
            cursor: 0,
            count: 0,
            is_negative: false,
            is_touched: false,
            modes: Modes { is_live: false, covers_menu: false, is_final: false },
            is_held_back: false,
            holds_text: false,
        }
    }

    /// Links the code for live edits.
    #[inline(always)]
    pub(crate) fn allow_live() {
        LIVE_DRAFTS.set();
    }

    /// Each step goes to the application at once.
    pub(crate) fn is_live(&self) -> bool {
        LIVE_DRAFTS.is_set() && self.modes.is_live
    }

    pub(super) fn set_live(&mut self, is_asked: bool) {
        self.modes.is_live = is_asked && !self.is_held_back;
    }

    /// This draft, for an editor that is drawn in place of its menu.
    pub(crate) fn covering(mut self) -> Self {
        COVERING_DRAFTS.set();
        self.modes.covers_menu = true;
        self
    }

    pub(super) fn covers_menu(&self) -> bool {
        COVERING_DRAFTS.is_set() && self.modes.covers_menu
    }

    /// Whether the Enter being handled comes from `Ui::confirm_edit`. It then confirms wherever the
    /// cursor is.
    pub(crate) fn is_final(&self) -> bool {
        FINAL_DRAFTS.is_set() && self.modes.is_final
    }

    /// Returns whether the edit ends. It does not unless the glass shows what it would write.
    pub(super) fn confirm(&mut self, editor: &mut dyn Editor) -> bool {
        FINAL_DRAFTS.set();
        self.modes.is_final = true;
        let is_confirmed = editor.handle(self, Event::Enter);
        self.modes.is_final = false;
        is_confirmed
    }

    /// This draft, with the cursor and the typing of another.
    pub(crate) const fn with_cursor_of(self, other: &Self) -> Self {
        Self { entry: other.entry, cursor: other.cursor, count: other.count, ..self }
    }
}

pub(crate) trait Editor {
    /// Starts from the application's value: when the edit begins, and when the application changes
    /// it under a live edit or an untouched draft.
    fn begin(&mut self, value: u32) -> Draft {
        Draft::new(value)
    }

    /// Brings a draft into line with the range or the options, which may have changed.
    fn follow(&mut self, _draft: &mut Draft) {}

    /// Returns whether the edit is confirmed. See also [`Draft::is_final`].
    fn handle(&mut self, draft: &mut Draft, event: Event) -> bool;

    /// The value for the application, of a draft that has been touched.
    fn result(&self, draft: &Draft) -> u32 {
        draft.value
    }
}
