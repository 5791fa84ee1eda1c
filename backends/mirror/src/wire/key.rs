//! An event as a number. A character is its code point, and the other events lie above those.

use monoui::Event::{self, Back, Down, Enter, Hold, Home, Left, Right, Up};
use monoui::Turn;

/// A request that brings no key.
pub const NONE: u32 = u32::MAX;

const FIRST: u32 = 0x11_0000;
/// The keys, the function keys, and the speeds of a detent in each direction come in eights.
const COUNT: u32 = 4 * 8;

/// The event of a code.
pub fn event(code: u32) -> Option<Event> {
    let index = code.wrapping_sub(FIRST);
    let place = index as usize % 8;
    match index / 8 {
        0 => [Up, Down, Left, Right, Enter, Back, Home, Hold].get(place).copied(),
        1 => Event::FUNCTION_KEYS.get(place).copied(),
        2 => Some(Event::Turn(Turn::CLOCKWISE.with_speed(place as u8))),
        3 => Some(Event::Turn(Turn::COUNTER_CLOCKWISE.with_speed(place as u8))),
        _ => char::from_u32(code).map(Event::Char),
    }
}

/// The code of an event, if this version has one.
pub fn code(wanted: Event) -> Option<u32> {
    match wanted {
        Event::Char(character) => Some(character.into()),
        _ => (FIRST..FIRST + COUNT).find(|&code| event(code) == Some(wanted)),
    }
}
