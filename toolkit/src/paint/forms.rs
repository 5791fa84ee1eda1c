//! Whether a program draws dots, cells or both. The form that it never asks for is not linked.

use crate::in_use::Flag;

static DOTS: Flag = Flag::new();
static CELLS: Flag = Flag::new();

pub(super) fn use_dots() {
    DOTS.set();
}

pub(super) fn use_cells() {
    CELLS.set();
}

pub(super) fn has_dots() -> bool {
    DOTS.is_set()
}

pub(super) fn has_cells() -> bool {
    CELLS.is_set()
}
