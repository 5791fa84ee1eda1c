use super::executor::pause;
use crate::Sim;

/// A blocking and async `DelayNs` that moves the virtual clock by exactly what is asked.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Sim);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance_ns(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pause(&self.0).await;
        self.0.advance_ns(ns.into());
    }
}
