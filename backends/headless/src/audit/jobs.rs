//! Shares out the walks of an audit among the cores.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use super::checks::Checks;
use super::progress::Progress;
use super::report::Walked;
use crate::walk::walk;
use crate::{App, Error, Limits, Setup};

/// As much as a main thread has, for a tour goes as deep as the menus do.
const STACK_BYTES: usize = 8 << 20;

/// One walk. It stands for modules that get the same frames.
pub(super) struct Job {
    pub(super) setups: Vec<Setup>,
    pub(super) language: Option<&'static str>,
}

/// Returns what each job found, in their order.
pub(super) fn run<S: Clone + 'static>(app: &App<S>, jobs: &[Job]) -> Result<Vec<Walked>, Error> {
    let (next, progress) = (AtomicUsize::new(0), Progress::new(jobs.len()));
    let limits = app.limits.unwrap_or_default();
    let work = |app: &App<S>| {
        let taken =
            std::iter::from_fn(|| Some(next.fetch_add(1, Relaxed)).filter(|&it| it < jobs.len()));
        Vec::from_iter(taken.map(|index| (index, jobs[index].run(app, limits, &progress))))
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let mut results = thread::scope(|scope| {
        let spawn = |make: fn() -> App<S>| {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            // Without this thread, the others have more to do.
            builder.spawn_scoped(scope, move || work(&make())).ok()
        };
        let helpers = Vec::from_iter((1..cores.min(jobs.len())).filter_map(|_| spawn(app.maker?)));
        let mut results = work(app);
        for helper in helpers {
            results.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, walked)| walked).collect()
}

impl Job {
    fn run<S: Clone + 'static>(
        &self,
        app: &App<S>,
        limits: Limits,
        progress: &Progress,
    ) -> Result<Walked, Error> {
        let mut checks = Checks::new(app.glyphs, self.setups[0], self.language, progress)?;
        let atlas = walk(app, (self.setups[0].glass(), self.language), limits, &mut checks);
        progress.count_walk();
        Ok(Walked::new(checks.into_findings(), &atlas))
    }
}
