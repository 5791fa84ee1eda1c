//! How the stack grows with submenus, and with rows and columns in each other.

use anyhow::{Context, Result};
use monoui::Panel;
use serde::{Deserialize, Serialize};

use crate::cases::{Case, case};
use crate::measure::replay;
use crate::picture::Twin;
use crate::protocol::Cue::{self, Change, Down, Enter, Up};
use crate::screens::nest::{self, Nest};
use crate::script::Script;
use crate::toolchain::Toolchain;
use crate::trace::{Detail, Trace};

pub(crate) const LEVELS: usize = 5;

const IMAGE: Case = Case {
    check: || {
        let (state, screen) = (Nest::MENU, nest::screen);
        Twin { panel: Panel::new(), state, screen, change: Nest::deepen }.same_picture()
    },
    ..case("nesting", "")
};

/// The peak stack with one level, with two, and so on.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Nesting {
    pub(crate) menus: [u64; LEVELS],
    pub(crate) rows_and_columns: [u64; LEVELS],
}

impl Nesting {
    pub(crate) fn measure(toolchain: &Toolchain) -> Result<Self> {
        let image = toolchain.build(IMAGE.workspace, IMAGE.binary, IMAGE.level)?;
        let peak = |cues: Vec<Cue>| -> Result<u64> {
            let trace = Trace::record(&image, &cues, Detail::Writes).context(IMAGE.name)?;
            replay(&IMAGE, &Script { cues, steps: Vec::new() }, &trace).context(IMAGE.name)?;
            Ok(trace.working_stack())
        };
        let mut nesting = Self::default();
        for level in 1..=LEVELS {
            nesting.menus[level - 1] = peak(edit_in_menu(level))?;
            nesting.rows_and_columns[level - 1] = peak(vec![Change; level])?;
        }
        Ok(nesting)
    }
}

/// Opens submenus until `level` menus are open, and edits the number of the innermost.
fn edit_in_menu(level: usize) -> Vec<Cue> {
    [vec![Enter; level - 1], vec![Down, Enter, Up, Enter]].concat()
}

#[cfg(test)]
mod tests {
    use monoui_headless::{App, Harness};

    use super::*;

    #[test]
    fn the_scripts_reach_the_deepest_level() {
        let app = App::new("nest", Nest::MENU, nest::screen);
        let mut harness = Harness::new(&app, "cg12864b");
        for cue in edit_in_menu(LEVELS) {
            harness.keys(&format!("{cue:?}").to_lowercase());
        }
        harness.assert_shows("41");
        for _ in 0..LEVELS {
            harness.change(Nest::deepen).assert_shows("Innermost");
        }
    }
}
