use embedded_storage::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use monoui::{Event, Panel, PinLock, Range};
use monoui_settings::setting::{Number, Text};
use monoui_settings::{Error, Sectors, Store, settings};

use crate::appliance::{Appliance, SETTINGS, changed, loaded, screen, start, used};
use crate::chip::{AsyncChip, Chip, run};

/// A main loop, whose clock is about to wrap.
struct Device {
    state: Appliance,
    panel: Panel,
    store: Store<Chip, Appliance>,
    now_ms: u32,
}

type Outcome = Result<bool, Error<NorFlashErrorKind>>;

impl Device {
    fn new() -> Self {
        let mut state = Appliance::new();
        let (store, _) = start(Chip::blank(2), SETTINGS, &mut state);
        Self { state, panel: Panel::new(), store, now_ms: u32::MAX - 1000 }
    }

    fn press(&mut self, events: &[Event]) {
        for &event in events {
            self.panel.handle(event, self.now_ms, |ui| screen(ui, &mut self.state));
            assert_eq!(self.after(0), Ok(false));
        }
    }

    fn after(&mut self, ms: u32) -> Outcome {
        self.now_ms = self.now_ms.wrapping_add(ms);
        self.store.poll(&self.state, &self.panel, self.now_ms)
    }
}

#[test]
fn every_kind_of_value_comes_back() {
    let (found, report) = loaded(&used::<4, 1024>(2, 0));
    assert_eq!(found, Appliance::customised());
    assert_eq!(format!("{report:?}"), "Sound, missing [], rejected []");
}

#[test]
fn an_edit_is_saved_when_it_is_confirmed_and_the_quiet_time_has_passed() {
    let mut device = Device::new();
    let reads = device.store.flash_mut().reads;
    device.press(&[Event::Enter, Event::Up, Event::Up]);
    assert_eq!((device.state.target, device.after(600_000)), (190, Ok(false)));
    assert_eq!(device.store.wake_in(), None);
    device.now_ms = u32::MAX - 1000;
    device.press(&[Event::Enter]);
    assert_eq!(device.store.wake_in(), Some(2000));
    assert_eq!((device.after(1999), device.store.wake_in()), (Ok(false), Some(1)));
    assert_eq!(device.store.flash_mut().reads, reads, "the flash is left alone until then");
    assert_eq!((device.after(1), device.store.wake_in()), (Ok(true), None));
    assert_eq!(loaded(device.store.flash_mut()).0.target, 190);
}

#[test]
fn a_cancelled_or_undone_edit_writes_nothing() {
    let mut device = Device::new();
    device.press(&[Event::Enter, Event::Up, Event::Back, Event::Down, Event::Enter, Event::Enter]);
    assert_eq!((device.store.wake_in(), device.after(10_000)), (None, Ok(false)));
    assert_eq!(device.store.save(&device.state), Ok(false));
    assert_eq!(device.store.flash_mut().operations, 0);
}

#[test]
fn another_change_starts_the_quiet_time_again() {
    let mut device = Device::new();
    device.store = device.store.with_quiet_time(500);
    device.press(&[Event::Down, Event::Enter]);
    device.state.watts = 1;
    assert_eq!((device.after(400), device.after(499)), (Ok(false), Ok(false)));
    assert_eq!(device.after(1), Ok(true));
}

#[test]
fn a_value_that_never_rests_is_saved_about_once_a_minute() {
    let mut device = Device::new();
    let saved_at = (1..=200).filter(|&second| {
        device.state.count = second;
        device.after(1000).unwrap()
    });
    assert_eq!(saved_at.collect::<Vec<_>>(), [61, 122, 183]);
}

#[test]
fn only_what_changed_is_written() {
    let before: Chip = used(2, 0);
    let after = changed(before.clone(), |it| it.zones[1].0 = false);
    let used = |chip: &Chip| chip.bytes.iter().rposition(|&byte| byte != 0xFF).unwrap();
    assert_eq!(used(&after) - used(&before), 20);
}

#[test]
fn wrong_tries_of_a_pin_are_not_a_change_and_its_lockout_stays() {
    let mut state = Appliance { lock: PinLock::new(1, 1).with_lockout(5, 9), ..Appliance::new() };
    let (mut store, _) = start(used::<4, 1024>(2, 0), SETTINGS, &mut state);
    assert_eq!(state.lock, PinLock::new(42, 6).with_lockout(5, 9));
    let mut panel = Panel::new();
    for _ in 0..7 {
        panel.handle(Event::Enter, 0, |ui| {
            ui.menu("", |ui| _ = ui.pin("", &mut state.lock).menu(|_| {}));
        });
    }
    assert_eq!((state.lock.wrong_tries(), store.save(&state)), (1, Ok(false)));
}

#[test]
fn a_save_that_fails_says_so_and_is_tried_again_ever_more_rarely() {
    let mut device = Device::new();
    device.press(&[Event::Down, Event::Enter]);
    device.store.flash_mut().is_off = true;
    for ms in [2000, 5000, 10_000, 20_000, 40_000, 80_000] {
        assert_eq!((device.store.wake_in(), device.after(ms - 1)), (Some(ms), Ok(false)));
        assert_eq!(device.after(1), Err(Error::Flash(NorFlashErrorKind::Other)));
    }
    device.store.flash_mut().is_off = false;
    assert_eq!((device.after(160_000), device.store.wake_in()), (Ok(true), None));
    assert!(loaded(device.store.flash_mut()).0.fan);
}

#[test]
fn a_value_out_of_range_is_reported_and_the_others_are_saved() {
    let mut state = Appliance::new();
    let (mut store, _) = start(used::<4, 1024>(2, 0), SETTINGS, &mut state);
    (state.target, state.count) = (251, 9);
    assert_eq!((store.save(&state), store.wake_in()), (Err(Error::BadValue(1)), None));
    assert_eq!(loaded(store.flash_mut()).0, Appliance { target: 235, ..state });
}

#[test]
fn a_factory_reset_leaves_nothing_but_the_label() {
    let mut state = Appliance::new();
    let (mut store, _) = start(used::<4, 1024>(3, 100), SETTINGS, &mut state);
    store.factory_reset(&mut state).unwrap();
    assert_eq!((&state, &loaded(store.flash_mut()).0), (&Appliance::new(), &Appliance::new()));
    assert!(store.flash_mut().bytes.iter().filter(|&&byte| byte != 0xFF).count() <= 28);
}

#[test]
fn flash_outside_the_range_is_left_alone() {
    let mut chip = <Chip>::holding(&[0x33; 4096]);
    let (mut store, mut state) = (Store::new(&mut chip, 1024..3072, SETTINGS), Appliance::new());
    store.load(&mut state).unwrap();
    for step in 1..200 {
        state.edit(step);
        store.save(&state).unwrap();
    }
    assert_eq!(loaded(&<Chip>::holding(&chip.bytes[1024..3072])).0, state);
    assert_eq!([&chip.bytes[..1024], &chip.bytes[3072..]], [[0x33; 1024]; 2]);
}

#[test]
fn a_wrong_range_or_description_is_an_error() {
    #[expect(clippy::reversed_empty_ranges)]
    for range in [0..1024, 4..2052, 0..2500, 2048..0, 39_936..41_984, 0..33_792] {
        let mut store = Store::new(<Chip>::blank(40), range, SETTINGS);
        assert_eq!(store.load(&mut Appliance::new()).unwrap_err(), Error::BadRange);
    }
    const LOW: Number<u8> = Number::new(4, 3, Range::new(5, 9));
    settings! { const WRONG for (u8,) as "" { LOW => 0 } }
    let mut store = Store::new(<Chip>::blank(2), 0..2048, WRONG);
    assert_eq!(store.load(&mut (5,)).unwrap_err(), Error::BadDefault(4));

    const A: Text = Text::new(1, "", "");
    const B: Text = Text::new(2, "", "");
    const C: Text = Text::new(3, "", "");
    type Long = heapless::String<255>;
    settings! { const LARGE for (Long, Long, Long) as "" { A => 0, B => 1, C => 2 } }
    let mut store = Store::new(<Chip>::blank(2), 0..2048, LARGE);
    assert_eq!(store.load(&mut Default::default()).unwrap_err(), Error::Full);
}

#[test]
fn async_flash_gets_the_same_bytes() {
    let mut store = Store::new(AsyncChip(Chip::blank(2)), 0..2048, SETTINGS).with_quiet_time(0);
    let mut state = Appliance::new();
    run(usize::MAX, async {
        store.load_async(&mut state).await.unwrap();
        state = Appliance::customised();
        assert_eq!(store.save_async(&state).await, Ok(true));
        for step in 1..=100 {
            state.edit(step);
            assert_eq!(store.poll_async(&state, &Panel::new(), step).await, Ok(true));
        }
        assert_eq!(store.flash_mut().0.bytes, used::<4, 1024>(2, 100).bytes);
        store.factory_reset_async(&mut state).await.unwrap();
    });
    assert_eq!(loaded(&store.release().0).0, Appliance::new());
}

#[test]
fn a_save_that_is_dropped_at_any_point_is_finished_by_a_later_poll() {
    let chip: Chip = used(2, 21);
    for polls in 1.. {
        let mut store = Store::new(AsyncChip(chip.clone()), 0..2048, SETTINGS);
        let mut state = Appliance::new();
        run(usize::MAX, store.load_async(&mut state)).unwrap().unwrap();
        let old = std::mem::replace(&mut state, Appliance::new());
        if run(polls, store.save_async(&state)).is_some() {
            assert!(store.flash_mut().0.erases.contains(&1), "the save should change page");
            break;
        }
        // Even the old values need a save now, since some new ones may be in the flash.
        for now_ms in [0, 5000] {
            run(usize::MAX, store.poll_async(&old, &Panel::new(), now_ms)).unwrap().unwrap();
        }
        assert_eq!((store.wake_in(), loaded(&store.flash_mut().0).0), (None, old));
    }
}

#[test]
fn no_two_flipped_bits_of_two_settings_cancel() {
    const WORD: Number<u32> = Number::new(1, 0, Range::new(0, u32::MAX));
    settings! { const WORDS for ([u32; 40],) as "words" { WORD[40] => 0[_] } }
    let mut store = Store::new(<Chip>::blank(4), 0..4096, WORDS);
    store.load(&mut ([0; 40],)).unwrap();
    for (other, bits) in (1..40).flat_map(|other| (0..32 * 32).map(move |bits| (other, bits))) {
        let mut words = [0; 40];
        (words[0], words[other]) = (1 << (bits / 32), 1 << (bits % 32));
        assert_eq!(store.poll(&(words,), &Panel::new(), 0), Ok(false));
        assert!(store.wake_in().is_some(), "unseen: {words:x?}");
    }
}

#[test]
fn small_sectors_are_used_behind_a_driver_that_declares_large_ones() {
    /// Its driver says 128 KiB, and erases the sectors that the addresses lie in.
    struct Uneven(Chip<1, 0x4000>);

    impl ErrorType for Uneven {
        type Error = NorFlashErrorKind;
    }

    impl ReadNorFlash for Uneven {
        const READ_SIZE: usize = 1;

        fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
            self.0.read(offset, bytes)
        }

        fn capacity(&self) -> usize {
            self.0.capacity()
        }
    }

    impl NorFlash for Uneven {
        const WRITE_SIZE: usize = 1;
        const ERASE_SIZE: usize = 0x2_0000;

        fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
            self.0.erase(from, to)
        }

        fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
            self.0.write(offset, bytes)
        }
    }

    let (mut flash, mut state) = (Uneven(Chip::blank(4)), Appliance::new());
    let refusal = Store::new(&mut flash, 0x4000..0xC000, SETTINGS).load(&mut state).unwrap_err();
    assert_eq!(refusal, Error::BadRange);

    let mut store = Store::new(Sectors::<_, 0x4000>(flash), 0x4000..0xC000, SETTINGS);
    store.load(&mut state).unwrap();
    for step in 1..1200 {
        state.edit(step);
        assert_eq!(store.save(&state), Ok(true));
    }
    let mut found = Appliance::new();
    store.load(&mut found).unwrap();
    assert_eq!((found, store.release().0.0.erases), (state, vec![0, 1, 1, 0]));
}
