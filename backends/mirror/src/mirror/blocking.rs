//! The mirror on a port that says whether it is ready.

use core::slice;

use embedded_io::{Read, ReadReady, Write, WriteReady};

use super::Mirror;
use crate::glass::{Glass, Shows};

/// So many bytes are read in one call at most, so that a flood cannot hold the loop.
const MOST_READ: usize = 256;
/// How soon the loop should turn again while bytes wait for the port, and while a PC is watching.
const BUSY_MS: u8 = 1;
const WATCHED_MS: u8 = 10;

impl<G: Glass, const BANDS: usize> Mirror<G, BANDS> {
    /// Reads what has arrived, and sends as much of what has changed as the port takes at once. The
    /// next call carries on. While no PC is watching, it does not look at `source`.
    ///
    /// It never flushes the port, since that would wait. `now_ms` is the panel's clock.
    // Inlined into the main loop, it would keep its stack while the real display draws.
    #[inline(never)]
    pub fn show<S, P>(&mut self, mut source: S, port: &mut P, now_ms: u32)
    where
        G: Shows<S>,
        P: Read + ReadReady + Write + WriteReady,
    {
        self.read_from(port);
        self.wake_in = None;
        if self.survey(&mut source, now_ms) {
            while self.write_to(port) && self.post_next(&mut source, now_ms) {}
            let is_busy = !self.outbox.unsent().is_empty() || self.wants_lap();
            self.wake_in = Some(if is_busy { BUSY_MS } else { WATCHED_MS });
        }
    }

    // Reading and writing go a byte at a time: some ports say that they are ready when they are for
    // one byte, and then block until the whole buffer is done.

    #[inline(never)]
    fn read_from(&mut self, port: &mut (impl Read + ReadReady)) {
        let mut byte = 0;
        for _ in 0..MOST_READ {
            if !matches!(port.read_ready(), Ok(true)) {
                return;
            }
            if let Ok(1) = port.read(slice::from_mut(&mut byte)) {
                self.receive(byte);
            }
        }
    }

    /// Returns whether the outbox is empty.
    fn write_to(&mut self, port: &mut (impl Write + WriteReady)) -> bool {
        while let Some(byte) = self.outbox.unsent().get(..1) {
            if !(matches!(port.write_ready(), Ok(true)) && matches!(port.write(byte), Ok(1))) {
                return false;
            }
            self.outbox.note_sent(1);
        }
        true
    }
}
