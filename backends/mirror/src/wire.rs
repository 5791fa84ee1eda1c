//! The protocol of `docs/mirror-protocol.md`, for both ends. It serves `monoui-headless`, and may
//! change in any release.
//!
//! A *band* is a page of dots or a row of cells, as bytes. A *piece* is a part of a band.

pub mod cell;
pub mod frame;
pub mod key;
pub mod piece;

use monoui::embedded_graphics::geometry::Size;

/// The version of the protocol.
pub const VERSION: u8 = 1;

/// The largest graphic glass.
pub const MOST_DOTS: Size = Size::new(512, 512);
/// The largest character glass.
pub const MOST_CELLS: Size = Size::new(80, 32);

/// The first byte of a message from the PC.
pub const REQUEST: u8 = b'R';
/// The first byte of a [`Status`].
pub const STATUS: u8 = b'S';
/// The first byte of a [`piece`].
pub const PIECE: u8 = b'P';

/// What the PC sends, several times a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Request {
    /// The PC's picture is wrong.
    pub wants_all: bool,
    /// One more than in the last request.
    pub number: u32,
    /// The key counts only if this is the device's ticket.
    pub ticket: u32,
    /// A [`key`] code.
    pub key: u32,
    /// When the press began, on the device's clock.
    pub began_ms: u32,
}

impl Request {
    /// How many words it has.
    pub const WORDS: usize = 5;

    /// The words of the message, in the order of bytes that the line has.
    pub fn to_words(self) -> [u32; Self::WORDS] {
        let header = header(REQUEST, self.wants_all.into());
        [header, self.number, self.ticket, self.key, self.began_ms].map(u32::to_le)
    }

    /// Reads a request. One of another version only asks for an answer.
    pub fn read(message: &[u32]) -> Option<Self> {
        let &[header, number, ticket, key, began_ms] = message else { return None };
        let [kind, version, flags, _] = header.to_ne_bytes();
        (kind == REQUEST).then_some(Self {
            wants_all: flags & 1 != 0,
            number: u32::from_le(number),
            ticket: u32::from_le(ticket),
            key: if version == VERSION { u32::from_le(key) } else { key::NONE },
            began_ms: u32::from_le(began_ms),
        })
    }
}

/// What the device sends after the pieces of a picture, and in answer to a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status {
    /// The bits that this type names.
    pub flags: u8,
    /// In dots or cells.
    pub size: Size,
    /// The number of the last request.
    pub number: u32,
    /// What the next key has to bring.
    pub ticket: u32,
    /// The device's clock.
    pub now_ms: u32,
    /// The [`picture_check`] of all that has been sent.
    pub check: u32,
}

impl Status {
    /// How many words it has.
    pub const WORDS: usize = 6;
    /// The glass has cells, and not dots.
    pub const CELLS: u8 = 1;
    /// The device takes keys.
    pub const CONTROL: u8 = 2;
    /// The key that used the last ticket was not pressed.
    pub const REFUSED: u8 = 4;
    /// The backlight is off.
    pub const DIMMED: u8 = 8;
    /// A row is being edited.
    pub const EDITING: u8 = 16;

    /// The words of the message, in the order of bytes that the line has.
    pub fn to_words(self) -> [u32; Self::WORDS] {
        [
            header(STATUS, self.flags).to_le(),
            (self.size.width | self.size.height << 16).to_le(),
            self.number.to_le(),
            self.ticket.to_le(),
            self.now_ms.to_le(),
            self.check.to_le(),
        ]
    }

    /// Reads a status of this version.
    pub fn read(message: &[u8]) -> Option<Self> {
        let (&[[STATUS, VERSION, flags, _], size, number, ticket, now_ms, check], []) =
            message.as_chunks()
        else {
            return None;
        };
        let [size, number, ticket, now_ms, check] =
            [size, number, ticket, now_ms, check].map(u32::from_le_bytes);
        let size = Size::new(size & 0xFFFF, size >> 16);
        Some(Self { flags, size, number, ticket, now_ms, check })
    }

    /// Whether this flag is set.
    pub fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }
}

fn header(kind: u8, flags: u8) -> u32 {
    u32::from_le_bytes([kind, VERSION, flags, 0])
}

/// Where the right half of a band of so many bytes begins.
pub fn middle(length: usize) -> usize {
    length.div_ceil(2 * piece::GROUP) * piece::GROUP
}

/// The checks of the left and the right half of a band.
pub fn band_checks(band: &[u8]) -> [u32; 2] {
    let (left, right) = band.split_at_checked(middle(band.len())).unwrap_or((band, &[]));
    [frame::check(left), frame::check(right)]
}

/// One number for the [`band_checks`] of a whole picture.
pub fn picture_check(bands: &[[u32; 2]]) -> u32 {
    bands.as_flattened().iter().fold(0, |sum, half| sum.wrapping_mul(31).wrapping_add(*half))
}
