//! The bytes of version 1, as `docs/mirror-protocol.md` has them.

use std::time::Duration;

use monoui::embedded_graphics::geometry::Size;
use monoui::frame::CellFrame;
use monoui_headless::unstable::Link;
use monoui_mirror::wire::{self, Status, frame};
use monoui_mirror::{Access, CellMirror};

use crate::bench::{BAUD, Bench};
use crate::device::{Kind, Port};

fn framed(message: &[u8]) -> Vec<u8> {
    let mut bytes = vec![0; message.len() + frame::OVERHEAD];
    frame::write(message, &mut bytes).unwrap();
    bytes
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_example_in_the_manual_is_what_both_ends_send() {
    let request = Link::new(0, BAUD).request(Duration::ZERO);
    let mut port = Port { received: request.iter().copied().collect(), ..Port::default() };
    let (mut mirror, mut frame) =
        (CellMirror::<2, 1>::new(Access::Control), CellFrame::<2, 1>::new());
    frame.print("OK");
    let mut answer = Vec::new();
    for _ in 0..3 {
        mirror.show(&mut frame, &mut port, 1000);
        answer.extend(port.unsent.drain(..));
    }
    let frames = answer.split(|&byte| byte == 0).filter(|frame| !frame.is_empty());
    let mut example = format!("PC      {}\n", hex(&request));
    example.extend(frames.map(|frame| format!("device  00 {} 00\n", hex(frame))));
    assert!(include_str!("../../../../docs/mirror-protocol.md").contains(&example), "{example}");
}

/// What a PC that has asked once says of this answer.
fn fault_after(change: impl FnOnce(&mut Vec<u8>), size: Size, flags: u8) -> Option<String> {
    let mut pc = Link::new(0, BAUD);
    pc.request(Duration::ZERO);
    let status = Status { flags, size, number: 1, ticket: 0, now_ms: 0, check: 0 };
    let mut message = status.to_words().map(u32::to_ne_bytes).concat();
    change(&mut message);
    pc.receive(&framed(&message));
    pc.fault()
}

#[test]
fn another_version_and_an_absurd_size_are_refused() {
    let usual = Size::new(128, 64);
    assert_eq!(fault_after(|_| {}, usual, 0), None);
    let later = |message: &mut Vec<u8>| *message = vec![wire::STATUS, 2, 0xAA];
    assert_eq!(
        fault_after(later, usual, 0).unwrap(),
        "the device speaks version 2 of the protocol, and this program 1"
    );
    assert_eq!(
        fault_after(|_| {}, Size::new(65535, 65535), 0).unwrap(),
        "the device claims a glass of 65535x65535 dots, and a mirror has 1x1 to 512x512"
    );
    for size in [Size::new(0, 4), Size::new(20, 0), Size::new(81, 4), Size::new(20, 33)] {
        assert!(fault_after(|_| {}, size, Status::CELLS).is_some(), "{size}");
    }
}

#[test]
fn a_request_of_another_version_is_answered_and_presses_nothing() {
    let mut bench = Bench::new(Kind::Cells);
    let ticket = bench.pc.status().unwrap().ticket;
    for (version, heard) in [(2, 0), (wire::VERSION, 1)] {
        let key = wire::key::code(monoui::Event::Down).unwrap();
        let request = wire::Request { wants_all: false, number: 9, ticket, key, began_ms: 0 };
        let mut message = request.to_words().map(u32::to_ne_bytes).concat();
        message[1] = version;
        bench.device.port.unsent.clear();
        bench.device.port.received.extend(framed(&message));
        (0..2).for_each(|_| bench.device.turn());
        assert_eq!(bench.device.heard.len(), heard);
        assert!(!bench.device.port.unsent.is_empty());
    }
}
