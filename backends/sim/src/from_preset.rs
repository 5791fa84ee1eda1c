/// The type of a hidden field that only this crate can make. So a description is always written
/// with `..` and an existing one, and a later release can add a field.
///
/// ```compile_fail,E0063
/// use monoui_sim::{Sbn0064Layout, Selects};
///
/// let layout = Sbn0064Layout { selects: Selects::ENCODED, has_reset: true };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FromPreset;
