//! A controller from outside the crate gets the buses, budgets and retries of the others.

use monoui_drivers::bus::Step;
use monoui_drivers::controller::{Controller, Shows};
use monoui_drivers::{Budget, Display, st7565};
use monoui_sim::{Bus, Failure, Sim};

/// Streams a text as data, with no addresses.
struct Teletype {
    text: &'static [u8],
    sent: usize,
}

struct Text(&'static [u8]);

impl Controller for Teletype {
    type Interface = st7565::Interface;

    fn next_step(&mut self, with_contents: bool) -> Option<Step<'_>> {
        let data = &self.text[self.sent..];
        (with_contents && !data.is_empty()).then_some(Step::Write { chips: 1, commands: &[], data })
    }

    fn sent(&mut self, data_bytes: u8) {
        self.sent += usize::from(data_bytes);
    }

    fn recover(&mut self) {}

    fn restart(&mut self) {
        self.sent = 0;
    }

    fn repair(&mut self, _piece: u8) -> u8 {
        0
    }
}

impl Shows<Text> for Teletype {
    fn survey(&mut self, text: &mut Text) {
        self.text = text.0;
    }

    fn draw_next(&mut self, _text: &mut Text) -> bool {
        false
    }
}

#[test]
fn a_new_controller_is_budgeted_and_resumed_like_the_others() {
    let sim = Sim::new("cg12864b", Bus::Spi).unwrap();
    let bus = st7565::Spi::new(sim.spi(), sim.pin(monoui_sim::Pin::A0), sim.delay());
    let mut display = Display::from_parts(Teletype { text: b"", sent: 0 }, bus, None);
    sim.log_transfers(true);
    assert_eq!(display.show_within(Text(b"hello"), Budget::bytes(2)), Ok(false));
    sim.fail_at(0, Failure::Lost);
    assert!(display.show(Text(b"hello")).is_err());
    display.show(Text(b"hello")).unwrap();
    assert_eq!(sim.take_transfers().iter().map(|it| it.byte).collect::<Vec<_>>(), b"hello");
}
