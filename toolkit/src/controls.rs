//! What takes the focus or the keys: menus, their rows, editors and dialogs.
//!
//! A row calls `begin_row`, lets `is_chosen` or `edit` react to the event, and draws itself.

mod dialog;
mod editors;
mod line;
mod menu;
mod rows;
mod table;

pub use editors::{CustomEditor, Gate, PinLock, charset};
pub use table::{Column, TableRow};
