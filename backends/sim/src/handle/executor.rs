use std::pin::pin;
use std::task::{Context, Poll, Waker};

use crate::Sim;

/// Runs a future that waits for nothing but the models' handles.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    loop {
        if let Some(output) = poll_at_most(1, &mut future) {
            return output;
        }
    }
}

/// Polls a future up to this many times, and drops it if it has not finished by then.
pub fn poll_at_most<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

/// Returns `Pending` once, if the model is set to.
pub(super) fn pause(sim: &Sim) -> impl Future<Output = ()> + use<> {
    let mut pends = sim.board().pends;
    std::future::poll_fn(move |context| {
        if std::mem::take(&mut pends) {
            context.waker().wake_by_ref();
            Poll::Pending
        } else {
            Poll::Ready(())
        }
    })
}
