//! Scripts, and the passing of time.

use std::convert::Infallible;

use monoui_sim::Upset;

use super::Harness;
use crate::script::{Script, Word};

/// So much of a script's waiting, at its start and at its end, is sent frame by frame.
const WATCHED_MS: u64 = 60_000;
const NS_PER_MS: u64 = 1_000_000;
/// How many upsets the word `noise` injects: enough that some of them show on the glass.
const UPSETS_IN_NOISE: usize = 24;

/// How far a script has been played.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The words so far that are not waits.
    pub keys: u64,
    /// The waiting so far that was sent frame by frame.
    pub watched_ms: u64,
}

impl<S: Clone + 'static> Harness<S> {
    /// Lets time pass, as the script word `wait:MS` does.
    pub fn wait(&mut self, ms: u32) -> &mut Self {
        let Ok(()) = self.play_words([&Word::Wait(ms)], ms.into(), &mut look_away);
        self
    }

    pub(crate) fn play_through(&mut self, script: &Script) -> &mut Self {
        let Ok(()) = self.play(script, look_away);
        self
    }

    /// Plays a script, and calls `look` after every flush until it fails.
    ///
    /// A wait runs every tick and wakes the screen when it asks. In the first and the last minute
    /// of the script's waiting, each of those moments is flushed and the repair runs. In between,
    /// the display is flushed only after each word, so that a day passes quickly.
    #[doc(hidden)]
    pub fn play<E>(
        &mut self,
        script: &Script,
        mut look: impl FnMut(&mut Self, Progress) -> Result<(), E>,
    ) -> Result<(), E> {
        self.play_words(script.words(), script.waited_ms(), &mut look)
    }

    /// The milliseconds until a tick, the screen or the repair has something to do.
    #[doc(hidden)]
    pub fn wake_in(&self) -> Option<u32> {
        let wakes = [self.panel().wake_in(), self.device.tick_in(), self.repair_in_ms];
        wakes.into_iter().flatten().min().map(|ms| ms.max(1))
    }

    fn play_words<'w, E>(
        &mut self,
        words: impl IntoIterator<Item = &'w Word>,
        total_ms: u64,
        look: &mut dyn FnMut(&mut Self, Progress) -> Result<(), E>,
    ) -> Result<(), E> {
        let unseen = WATCHED_MS..total_ms.saturating_sub(WATCHED_MS);
        let (mut progress, mut waited_ms) = (Progress::default(), 0);
        for word in words {
            let &Word::Wait(ms) = word else {
                self.act(word);
                progress.keys += 1;
                look(self, progress)?;
                continue;
            };
            let end_ms = waited_ms + u64::from(ms);
            while waited_ms < end_ms {
                if unseen.contains(&waited_ms) {
                    let step_ms = end_ms.min(unseen.end) - waited_ms;
                    self.device.pass_unseen(step_ms as u32);
                    self.sim().advance_ns(step_ms * NS_PER_MS);
                    self.refresh();
                    waited_ms += step_ms;
                } else {
                    let is_before = waited_ms < unseen.start && !unseen.is_empty();
                    let stop_ms = if is_before { end_ms.min(unseen.start) } else { end_ms };
                    let step_ms = self.watch((stop_ms - waited_ms) as u32);
                    waited_ms += u64::from(step_ms);
                    progress.watched_ms += u64::from(step_ms);
                }
                look(self, progress)?;
            }
        }
        Ok(())
    }

    fn act(&mut self, word: &Word) {
        if *word == Word::Noise {
            self.faults_before_noise.get_or_insert(self.faults.len());
            (0..UPSETS_IN_NOISE).for_each(|_| self.sim().upset(Upset::Noise));
        }
        self.device.apply(word);
        self.flush();
    }

    /// Sleeps as firmware would, for `most_ms` at most, and returns for how long.
    fn watch(&mut self, most_ms: u32) -> u32 {
        let step_ms = self.wake_in().unwrap_or(u32::MAX).min(most_ms);
        self.device.advance(step_ms);
        self.sim().advance_ns(u64::from(step_ms) * NS_PER_MS);
        self.repair_in_ms = self.repair_in_ms.map(|ms| ms.saturating_sub(step_ms));
        self.refresh();
        step_ms
    }
}

fn look_away<S>(_: &mut Harness<S>, _: Progress) -> Result<(), Infallible> {
    Ok(())
}
