use serde::{Deserialize, Serialize};

use super::clock::Pace;
use super::glass::Zoom;

/// How the user has set the preview up. It outlives a rebuild.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct View {
    pub(super) pace: Pace,
    pub(super) zoom: Option<Zoom>,
    pub(super) pan: (u16, u16),
    pub(super) shows_inspector: bool,
    pub(super) was_editing_text: bool,
    pub(super) is_typing: bool,
}

impl View {
    /// Letters go to the application for as long as its text editor is open.
    pub(super) fn follow_editor(&mut self, is_editing_text: bool) {
        if std::mem::replace(&mut self.was_editing_text, is_editing_text) != is_editing_text {
            self.is_typing = is_editing_text;
        }
    }

    /// Goes on to the next zoom, and returns what to tell the user.
    pub(super) fn next_zoom(&mut self, has_cells: bool) -> String {
        self.zoom = Zoom::after(self.zoom, has_cells);
        format!("View: {}", self.zoom.map_or("the largest that fits", Zoom::name))
    }

    pub(super) fn pan_by(&mut self, x: i16, y: i16) {
        self.pan = (self.pan.0.saturating_add_signed(x), self.pan.1.saturating_add_signed(y));
    }
}
