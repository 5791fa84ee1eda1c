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
