//! The PC's end of the mirror's protocol. It does no I/O, and has no clock.

use std::time::Duration;

use monoui::Event;
use monoui_mirror::wire::frame::{self, Reader};
use monoui_mirror::wire::{self, Request, Status, key, piece};

use super::canvas::{Canvas, Extent};
use super::keys::Keys;
use crate::Picture;

const LONGEST_WORDS: usize = (piece::LONGEST + frame::CHECK).div_ceil(4);
const REQUEST_BYTES: usize = Request::WORDS * 4 + frame::OVERHEAD;
/// A start bit, eight of data and a stop bit.
const BITS_A_BYTE: u32 = 10;
/// The count and the bytes of the bands of a 128x64, which stand in until the size is known.
const USUAL_BANDS: (usize, usize) = (8, 128);

const ASK_EVERY: Duration = Duration::from_millis(100);
/// A device that has been asked for this long in vain is silent.
const SILENCE: Duration = Duration::from_secs(3);

/// How far the way to a picture from after [`Link::refresh`] has come.
///
/// The first answer may end a lap, the device's round over its bands, that began before the call.
/// The answer to a request that is sent after that answer cannot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Freshness {
    /// It waits for the answer to the request of this number.
    First(u32),
    Second(u32),
    Fresh,
}

/// Give it what arrives, and send what it [requests](Self::request).
#[derive(Debug)]
pub struct Link {
    baud: u32,
    reader: Reader<LONGEST_WORDS>,
    canvas: Canvas,
    keys: Keys,
    /// The numbers of the last request, and of the last that was answered.
    asked: u32,
    answered: u32,
    asked_at: Option<Duration>,
    /// For how long it has asked since the last message came, and whether other bytes did.
    unanswered: Duration,
    has_noise: bool,
    /// The last status, while there is a connection.
    status: Option<Status>,
    /// Why the last status could not be used.
    incompatibility: Option<String>,
    picture: Option<Picture>,
    /// The picture has the checksum that the last status gave.
    is_right: bool,
    wants_all: bool,
    /// The device's time of the last picture that was right.
    seen_ms: u32,
    freshness: Freshness,
}

impl Link {
    /// `seed` must differ from run to run: it keeps a restarted device from taking an old key.
    pub fn new(seed: u32, baud: u32) -> Self {
        Self {
            baud: baud.max(1),
            reader: Reader::NEW,
            canvas: Canvas::new(),
            keys: Keys::default(),
            asked: seed,
            answered: seed.wrapping_add(1),
            asked_at: None,
            unanswered: Duration::ZERO,
            has_noise: false,
            status: None,
            incompatibility: None,
            picture: None,
            is_right: false,
            wants_all: true,
            seen_ms: 0,
            freshness: Freshness::First(seed.wrapping_add(1)),
        }
    }

    /// The bytes to send at this time, which are mostly none.
    pub fn request(&mut self, now: Duration) -> Vec<u8> {
        // On a slow line, requests and their answers leave most of it to the picture.
        let interval = ASK_EVERY.max(self.time_for(4 * REQUEST_BYTES));
        let next = self.asked.wrapping_add(1);
        let is_urgent = self.keys.has_unsent() && self.status.is_some()
            || [Freshness::First(next), Freshness::Second(next)].contains(&self.freshness);
        if self.asked_at.is_none_or(|then| now.saturating_sub(then) >= interval) {
            self.unanswered += interval;
        } else if !is_urgent {
            return Vec::new();
        }
        if self.unanswered > SILENCE {
            self.hang_up();
        }
        (self.asked, self.asked_at) = (next, Some(now));
        let ticket = self.status.map(|status| status.ticket);
        let key = ticket.and_then(|ticket| self.keys.send(ticket));
        let request = Request {
            wants_all: std::mem::take(&mut self.wants_all),
            number: self.asked,
            ticket: ticket.unwrap_or(0),
            key: key.map_or(key::NONE, |key| key.code),
            began_ms: key.map_or(0, |key| key.began_ms),
        };
        let mut bytes = vec![0; REQUEST_BYTES];
        frame::write(request.to_words().map(u32::to_ne_bytes).as_flattened(), &mut bytes);
        bytes
    }

    /// Takes bytes from the line, whatever they are.
    pub fn receive(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.has_noise = true;
            let Some(message) = self.reader.take(byte) else { continue };
            match (message, Status::read(message)) {
                (_, Some(status)) => self.take_status(status),
                (&[wire::STATUS, version, ..], _) if version != wire::VERSION => {
                    let ours = wire::VERSION;
                    self.refuse(format!(
                        "the device speaks version {version} of the protocol, \
                         and this program {ours}"
                    ));
                }
                _ if self.canvas.paint(message) => self.note_heard(),
                _ => {}
            }
        }
    }

    fn take_status(&mut self, status: Status) {
        // A line may repeat itself, and may hold what was meant for an earlier program.
        let is_awaited = status.number.wrapping_sub(self.answered)
            < self.asked.wrapping_add(1).wrapping_sub(self.answered);
        let is_outdated = self.status.is_some_and(|it| it.ticket == status.ticket.wrapping_add(1));
        if !is_awaited || is_outdated {
            return;
        }
        let extent = match Extent::of(status) {
            Ok(extent) => extent,
            Err(reason) => return self.refuse(reason),
        };
        self.note_heard();
        self.keys.follow(status, status.number != self.answered);
        (self.answered, self.status, self.incompatibility) = (status.number, Some(status), None);

        self.is_right = self.canvas.check(extent) == status.check;
        self.wants_all = !self.is_right;
        if self.is_right {
            self.seen_ms = status.now_ms;
        }
        let (contents, is_dimmed) = (self.canvas.contents(extent), status.has(Status::DIMMED));
        self.picture = Some(Picture::of_board(contents, is_dimmed, status.now_ms));

        let answers = |number: u32| status.number.wrapping_sub(number) as i32 >= 0;
        self.freshness = match self.freshness {
            Freshness::First(it) if answers(it) => Freshness::Second(self.asked.wrapping_add(1)),
            Freshness::Second(it) if answers(it) && self.is_right => Freshness::Fresh,
            unchanged => unchanged,
        };
    }

    fn note_heard(&mut self) {
        (self.unanswered, self.has_noise) = (Duration::ZERO, false);
    }

    fn refuse(&mut self, reason: String) {
        self.note_heard();
        self.hang_up();
        self.incompatibility = Some(reason);
    }

    /// Forgets the connection, and with it the keys that wait. The picture stays.
    pub fn hang_up(&mut self) {
        if self.has_keys() {
            self.keys.fail("the connection was lost, so the key may not have been pressed");
        }
        (self.status, self.incompatibility, self.is_right) = (None, None, false);
    }

    /// Why the device cannot be shown, if it is silent or does not fit this program.
    pub fn fault(&self) -> Option<String> {
        let silence = match self.has_noise {
            true => "bytes arrive, but none from a mirror: check the baud rate and the firmware",
            false => "the device does not answer: check the cable, the baud rate and the firmware",
        };
        self.incompatibility.clone().or_else(|| (self.unanswered > SILENCE).then(|| silence.into()))
    }

    /// The last status, while there is a connection.
    pub fn status(&self) -> Option<Status> {
        self.status
    }

    /// The picture as of the last status.
    pub fn picture(&self) -> Option<&Picture> {
        self.picture.as_ref()
    }

    /// Whether that picture is all that the device sent.
    pub fn is_right(&self) -> bool {
        self.is_right
    }

    /// Asks for a picture that the device draws after this call. A silent device gets a new chance.
    pub fn refresh(&mut self) {
        self.note_heard();
        self.incompatibility = None;
        self.freshness = Freshness::First(self.asked.wrapping_add(1));
    }

    /// Whether that picture has come, and the last one is right.
    pub fn is_fresh(&self) -> bool {
        self.freshness == Freshness::Fresh && self.is_right
    }

    /// Adds a key to those that wait. With no connection it is dropped, and never pressed later.
    pub fn press(&mut self, event: Event) {
        match self.status {
            Some(_) => self.keys.push(event, self.seen_ms),
            None => self.keys.fail("there is no connection, so the key was not pressed"),
        }
    }

    /// Whether a key has yet to be taken.
    pub fn has_keys(&self) -> bool {
        !self.keys.is_empty()
    }

    /// The keys that the panel has taken since the last call.
    pub fn take_pressed(&mut self) -> Vec<Event> {
        self.keys.take_pressed()
    }

    /// Why keys were given up since the last call.
    pub fn take_key_trouble(&mut self) -> Option<&'static str> {
        self.keys.take_trouble()
    }

    pub(super) fn drop_keys(&mut self) {
        self.keys.clear();
        self.keys.take_pressed();
    }

    /// How long a picture or a key may take on a line that loses much.
    pub(super) fn patience(&self) -> Duration {
        let extent = self.status.and_then(|status| Extent::of(status).ok());
        let (count, bytes) = extent.map_or(USUAL_BANDS, Extent::bands);
        3 * SILENCE + self.time_for(8 * count * bytes)
    }

    fn time_for(&self, bytes: usize) -> Duration {
        Duration::from_secs(bytes as u64) * BITS_A_BYTE / self.baud
    }
}
