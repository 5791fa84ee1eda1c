//! The async form, in a loop that sleeps until the mirror wakes it.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_io_async::{ErrorKind, ErrorType, Read, Write};
use monoui::Event::{Down, Enter, Up};
use monoui::input::Input;
use monoui::{Panel, Ui};
use monoui_demo::reference::{self, Settings};
use monoui_headless::unstable::Link;
use monoui_mirror::{Access, DotMirror};

use crate::bench::{BAUD, Bench};
use crate::device::{Kind, Port};

/// Either half of a port, or of one that has been unplugged.
struct Half<'a>(Option<&'a RefCell<Port>>);

impl ErrorType for Half<'_> {
    type Error = ErrorKind;
}

impl Read for Half<'_> {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        let port = self.0.ok_or(ErrorKind::NotConnected)?;
        poll_fn(|_| match std::io::Read::read(&mut port.borrow_mut().received, bytes) {
            Ok(count @ 1..) => Poll::Ready(Ok(count)),
            _ => Poll::Pending,
        })
        .await
    }
}

impl Write for Half<'_> {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        let port = self.0.ok_or(ErrorKind::NotConnected)?;
        poll_fn(|_| {
            let unsent = &mut port.borrow_mut().unsent;
            let count = bytes.len().min(16 - unsent.len());
            unsent.extend(&bytes[..count]);
            if count == 0 { Poll::Pending } else { Poll::Ready(Ok(count)) }
        })
        .await
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

#[test]
fn keys_and_pictures_arrive_however_often_the_sleep_is_cut_short() {
    let keys = [Enter, Up, Enter, Down, Down];
    for longest_sleep_ms in [1, 2, 7, u32::MAX] {
        let (port, mut pc) = (RefCell::new(Port::default()), Link::new(1, BAUD));
        let (mut panel, mut settings) = (Panel::new(), Settings::DEFAULT);
        let mut mirror = DotMirror::<128, 8>::new(Access::Control);
        let (mut receiver, mut sender) = (Half(Some(&port)), Half(Some(&port)));
        let mut now = 0;
        while now < 1500 {
            let mut screen = |ui: &mut Ui| reference::screen(ui, &mut settings);
            panel.poll(&mut mirror, now, &mut screen);
            mirror.prepare(panel.view(now, &mut screen), now);
            let sleep_ms = mirror.wake_in(now).unwrap_or(u32::MAX).min(longest_sleep_ms);
            let mut exchange = pin!(mirror.exchange(&mut receiver, &mut sender));
            for _ in 0..sleep_ms.min(1500) {
                now += 1;
                if now == 500 {
                    keys.into_iter().for_each(|key| pc.press(key));
                }
                port.borrow_mut().received.extend(pc.request(Duration::from_millis(now.into())));
                pc.receive(&Vec::from_iter(port.borrow_mut().unsent.drain(..)));
                if exchange.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready() {
                    break;
                }
            }
        }
        let wanted = Bench::new(Kind::Dots).glass_after(&keys);
        assert_eq!(pc.picture().unwrap().to_string(), wanted, "{longest_sleep_ms} ms");

        // The PC falls silent, and the mirror wakes the loop to notice that.
        for _ in 0..2 {
            now += mirror.wake_in(now).unwrap_or(0);
            mirror.prepare(panel.view(now, |_| {}), now);
        }
        assert_eq!((mirror.is_watched(), mirror.wake_in(now)), (false, None));
    }
}

#[test]
fn with_no_pc_it_lets_the_loop_sleep_and_on_a_failing_port_it_does_not_spin() {
    let wakes = |mirror: &mut DotMirror<8, 1>, port| {
        let (mut receiver, mut sender) = (Half(port), Half(port));
        let mut exchange = pin!(mirror.exchange(&mut receiver, &mut sender));
        (0..100).any(|_| exchange.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
    };
    let (mut mirror, port) = (DotMirror::new(Access::View), RefCell::default());
    assert_eq!((wakes(&mut mirror, Some(&port)), mirror.wake_in(0)), (false, None));
    assert_eq!((wakes(&mut mirror, None), mirror.wake_in(0)), (true, Some(100)));
    assert_eq!((wakes(&mut mirror, None), mirror.wake_in(0)), (false, Some(100)));
}
