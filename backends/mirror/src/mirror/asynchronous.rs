//! The mirror on an async port.

use core::future::pending;

use embassy_futures::select::{Either, select};
use embassy_futures::yield_now;
use embedded_io_async::{Read, Write};

use super::Mirror;
use crate::glass::{Glass, Shows};

/// A packet of full-speed USB, which some ports hand over only whole.
const PACKET: usize = 64;
/// How soon a port that has failed is tried again.
const RETRY_MS: u8 = 100;

enum Step {
    GoOn,
    NeedsTheLoop,
    Failed,
}

impl<G: Glass, const BANDS: usize> Mirror<G, BANDS> {
    /// Draws what [`exchange`](Self::exchange) sends next, and does no I/O. While no PC is
    /// watching, it does not look at `source`. `now_ms` is the panel's clock.
    pub fn prepare<S>(&mut self, mut source: S, now_ms: u32)
    where
        G: Shows<S>,
    {
        if self.survey(&mut source, now_ms) && self.outbox.unsent().is_empty() {
            self.post_next(&mut source, now_ms);
        }
    }

    /// Sends and receives until the mirror needs another turn of the main loop. With no PC that is
    /// never, so **run it while the loop sleeps**, in a `select` with whatever else ends the sleep.
    /// Let that include [`wake_in`](monoui::input::Input::wake_in).
    ///
    /// The future may be dropped at any point. A port that then loses or repeats bytes only makes
    /// the mirror slower. A buffered one does neither.
    pub async fn exchange(&mut self, receiver: &mut impl Read, sender: &mut impl Write) {
        let has_failed_before = self.wake_in.take().is_some();
        loop {
            let step = self.step(receiver, sender).await;
            if let Step::Failed = step {
                self.wake_in = Some(RETRY_MS);
            }
            // A port that is always ready must not keep other tasks waiting.
            yield_now().await;
            match step {
                Step::GoOn => {}
                // The loop already sleeps until the retry. To return would make it spin on a port
                // that fails at once, such as an unplugged USB port.
                Step::Failed if has_failed_before => pending().await,
                Step::Failed | Step::NeedsTheLoop => return,
            }
        }
    }

    async fn step(&mut self, receiver: &mut impl Read, sender: &mut impl Write) -> Step {
        let is_idle = self.outbox.unsent().is_empty() && !self.post_piece();
        if is_idle && (self.lap.is_running() || self.wants_lap()) {
            return Step::NeedsTheLoop;
        }
        let (mut packet, unsent) = ([0; PACKET], self.outbox.unsent());
        let send = async { if is_idle { pending().await } else { sender.write(unsent).await } };
        match select(receiver.read(&mut packet), send).await {
            Either::First(Ok(count @ 1..)) => {
                let requests = packet.into_iter().take(count).filter(|&byte| self.receive(byte));
                if requests.count() > 0 { Step::NeedsTheLoop } else { Step::GoOn }
            }
            Either::Second(Ok(count @ 1..)) => {
                self.outbox.note_sent(count);
                Step::GoOn
            }
            _ => Step::Failed,
        }
    }
}
