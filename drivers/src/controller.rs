//! The part of a driver that knows a chip and does no I/O.
//!
//! A controller yields [`Step`]s, and a [`Display`](crate::Display) sends them. Asking for a step
//! again gives the same one until [`Controller::sent`] confirms it, so nothing counts as shown
//! before its write has succeeded.

use crate::bus::{Byte, Step};

/// What every controller does, whatever it shows.
pub trait Controller {
    /// What the module asks of its bus.
    type Interface;

    /// The next step of initialisation or of a changed setting, and then, `with_contents`, of
    /// what has been drawn so far.
    fn next_step(&mut self, with_contents: bool) -> Option<Step<'_>>;

    /// Confirms the last step. A budget may have cut its data down to `data_bytes`.
    fn sent(&mut self, data_bytes: u8);

    /// Contents that go a byte at a time, after the steps. Making a step of each would cost more
    /// than writing it.
    #[doc(hidden)]
    fn next_byte(&self) -> Option<Byte> {
        None
    }

    /// Confirms that byte.
    #[doc(hidden)]
    fn byte_sent(&mut self) {}

    /// The last step may have been carried out in part.
    fn recover(&mut self);

    /// Starts again as at power-on, keeping the settings.
    fn restart(&mut self);

    /// Plans to resend one piece of what the module holds, and returns the next piece's number.
    /// Piece 0 is the settings. If it is not ready for more, it plans nothing and returns `piece`.
    fn repair(&mut self, piece: u8) -> u8;
}

/// A controller that can show the source `S`.
#[diagnostic::on_unimplemented(
    message = "this display cannot show a `{S}`",
    note = "a graphic display shows a `DotSource`, and a character display a `CellSource`"
)]
pub trait Shows<S>: Controller {
    /// Starts a frame.
    fn survey(&mut self, source: &mut S);

    /// Draws the next part of the frame, and returns whether there was one. It is called whenever
    /// the steps have run out.
    fn draw_next(&mut self, source: &mut S) -> bool;
}
