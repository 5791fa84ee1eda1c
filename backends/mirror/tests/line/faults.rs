//! Bytes that are dropped, flipped, repeated and inserted, in both directions.

use std::collections::VecDeque;

use monoui::Event::{self, Back, Down, Enter, Up};
use monoui_headless::unstable::Link;
use monoui_mirror::wire::{self, frame};

use crate::bench::{BAUD, Bench, Fault, Random, flawless};
use crate::device::{Device, Kind};

/// Spoils one byte in so many.
fn noisy(seed: u64, one_in: usize) -> Fault {
    let (mut random, mut past) = (Random(seed), Vec::new());
    Box::new(move |byte, line: &mut VecDeque<u8>| {
        past.push(byte);
        match (random.below(one_in), random.below(7)) {
            (1.., _) => line.push_back(byte),
            (_, 0) => {}
            (_, 1) => line.push_back(byte ^ 1 << random.below(8)),
            (_, 2) => line.extend([byte, byte]),
            (_, 3) => line.extend(random.bytes(5).into_iter().chain([byte])),
            (_, 4) => line.extend(b"[INFO] heater on\r\n".iter().chain(&[byte])),
            // Whole frames come again, from just now or from long ago.
            (_, 5) => line.extend(&past[past.len().saturating_sub(60)..]),
            _ => line.extend(past.iter().skip(random.below(past.len())).take(90).chain(&[byte])),
        }
    })
}

#[test]
fn on_a_noisy_line_each_key_is_pressed_once_and_the_picture_comes_right() {
    for seed in 0..24 {
        let mut bench = Bench::new(if seed % 2 == 0 { Kind::Dots } else { Kind::Cells });
        (bench.to_device.fault, bench.to_pc.fault) = (noisy(seed, 60), noisy(!seed, 200));
        let mut random = Random(seed);
        let keys: Vec<_> =
            (0..12).map(|_| [Down, Down, Up, Enter, Back][random.below(5)]).collect();
        for key in &keys {
            bench.press(&[*key]);
            bench.pass(random.below(80) as u32);
        }
        assert_eq!((bench.pc.take_key_trouble(), &bench.device.heard), (None, &keys), "{seed}");
        assert_eq!(bench.picture(), bench.glass_after(&keys), "{seed}");
    }
}

#[test]
fn on_a_line_that_is_hardly_usable_each_key_is_still_pressed_once() {
    for seed in 0..16 {
        let mut bench = Bench::new(Kind::Cells);
        (bench.to_device.fault, bench.to_pc.fault) = (noisy(seed, 6), noisy(!seed, 8));
        let keys: Vec<_> = ('a'..='j').map(Event::Char).collect();
        keys.iter().for_each(|key| {
            bench.press(&[*key]);
            bench.pass(300);
        });
        (bench.to_device.fault, bench.to_pc.fault) = (flawless(), flawless());
        assert_eq!(bench.picture(), bench.glass_after(&[]), "{seed}");
        assert_eq!((&bench.device.heard, &bench.pc.take_pressed()), (&keys, &keys), "{seed}");
    }
}

/// Random bytes, and random messages in sound frames, which get past the check.
fn rubbish(random: &mut Random, kinds: &[u8]) -> Vec<u8> {
    let length = [random.below(100), 20, 24][random.below(3)];
    let mut message = random.bytes(length);
    if random.below(2) == 0 {
        return message;
    }
    let start = [kinds[random.below(kinds.len())], wire::VERSION];
    message.iter_mut().zip(start).for_each(|(byte, known)| *byte = known);
    let mut bytes = vec![0; length + frame::OVERHEAD];
    frame::write(&message, &mut bytes).unwrap();
    bytes
}

#[test]
fn random_bytes_into_the_device_neither_panic_nor_press_a_key() {
    let (mut device, mut random) = (Device::new(Kind::Cells), Random(1));
    let mut answered = 0;
    for _ in 0..20_000 {
        device.port.received.extend(rubbish(&mut random, &[wire::REQUEST]));
        device.turn();
        answered += device.port.unsent.drain(..).count();
    }
    assert_eq!(device.heard, []);
    assert!(answered > 0, "some of it should pass for a request");
}

#[test]
fn random_bytes_into_the_pc_neither_panic_nor_leave_a_trace() {
    let (mut random, mut bench) = (Random(2), Bench::new(Kind::Dots));
    let mut stranger = Link::new(0, BAUD);
    for _ in 0..20_000 {
        let bytes = rubbish(&mut random, &[wire::STATUS, wire::PIECE]);
        stranger.receive(&bytes);
        bench.pc.receive(&bytes);
    }
    assert_eq!(stranger.picture(), None);
    assert_eq!((bench.picture(), &bench.device.heard[..]), (bench.glass_after(&[]), &[][..]));
}
