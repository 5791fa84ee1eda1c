use std::thread;

use monoui::input::{EventQueue, Input};
use monoui::{Event, Event::*, Turn};

#[test]
fn every_kind_of_event_comes_out_as_it_went_in() {
    let turns = (0..=Turn::MAX_SPEED).flat_map(|speed| {
        [Turn::CLOCKWISE, Turn::COUNTER_CLOCKWISE].map(|turn| Event::Turn(turn.with_speed(speed)))
    });
    let keys = [Up, Down, Left, Right, Enter, Back, Home, Hold];
    let queue = EventQueue::<1>::new();
    for event in turns.chain(keys).chain(['\0', 'я', '🔔', char::MAX].map(Char)) {
        queue.push(event).unwrap();
        assert_eq!(queue.pop(), Some(event));
    }
}

#[test]
fn a_full_queue_refuses_the_newest_event_and_keeps_the_rest() {
    let queue = EventQueue::<128>::new();
    let events = || ('\0'..='\x7F').map(Char);
    for _ in 0..3 {
        events().for_each(|event| queue.push(event).unwrap());
        assert_eq!(queue.push(Enter), Err(Enter));
        assert_eq!((&queue).wake_in(0), Some(0));
        assert!(std::iter::from_fn(|| (&queue).poll(0)).eq(events()));
        assert_eq!((&queue).wake_in(0), None);
    }
}

#[test]
fn events_from_another_context_arrive_whole_and_in_order() {
    static QUEUE: EventQueue = EventQueue::new();
    let events = || ('\0'..=char::MAX).step_by(521).map(Char);
    thread::spawn(move || {
        for event in events() {
            while QUEUE.push(event).is_err() {
                thread::yield_now();
            }
        }
    });
    for event in events() {
        while QUEUE.is_empty() {
            thread::yield_now();
        }
        assert_eq!(QUEUE.pop(), Some(event));
    }
}
