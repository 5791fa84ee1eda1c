//! What `--watch` adds to the preview.

use std::time::Duration;

use monoui_headless::Error;

use super::terminal::Terminal;
use super::{Ending, Live, problem};
use crate::panics;
use crate::watch::Stage;

/// How soon a save, or the end of a build, is noticed.
pub(super) const LONGEST_SLEEP: Duration = Duration::from_millis(100);

impl<S: Clone + 'static> Live<'_, S> {
    /// Returns whether a new program is ready to take over.
    pub(super) fn follow_sources(&mut self) -> bool {
        let Some(watch) = &mut self.watch else { return false };
        let was_building = watch.rebuild().stage() != Stage::Watching;
        let is_ready = watch.poll(self.run, &self.view);
        if !was_building && watch.rebuild().stage() != Stage::Watching {
            self.message = None;
        }
        if was_building && self.problem_extent == problem::Extent::Hidden {
            self.problem_extent = Default::default();
        }
        is_ready
    }

    /// Takes the keys that have been read already, since the new program cannot read them again.
    pub(super) fn wind_up(&mut self, terminal: &mut Terminal) -> Result<Ending, Error> {
        let events = terminal.stop_reading();
        let quits = self.take(events.into_iter().map(Ok))? || terminal.is_told_to_stop();
        Ok(if quits { Ending::Quit } else { Ending::Rebuilt })
    }

    /// Runs a step, and returns whether the application panicked. While the sources are watched,
    /// such a panic is shown and undone, and does not end the preview.
    pub(super) fn catch_panic(
        &mut self,
        step: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<bool, Error> {
        if self.watch.is_none() {
            return step(self).map(|()| false);
        }
        match (panics::caught(|| step(self)), &mut self.watch) {
            (Err(panic), Some(watch)) => {
                self.problem_extent = Default::default();
                watch.recover(self.run, &panic).map(|()| true)
            }
            (returned, _) => returned.unwrap_or(Ok(())).map(|()| false),
        }
    }

    pub(super) fn start_over(&mut self) -> Result<(), Error> {
        let Some(watch) = &mut self.watch else { return Ok(()) };
        watch.start_over(self.run, self.language)?;
        self.say("Started over, as after power-on.");
        Ok(())
    }
}
