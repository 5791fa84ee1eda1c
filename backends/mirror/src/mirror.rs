//! The mirror, apart from its port.

mod asynchronous;
mod blocking;
mod outbox;

use monoui::embedded_graphics::geometry::Size;
use monoui::fonts::cells::GlyphSet;
use monoui::input::{Input, Press};
use monoui::{Event, Panel};

use self::outbox::Outbox;
use crate::glass::{Cells, Dots, Glass, Shows};
use crate::lap::Lap;
use crate::session::{Access, PATIENCE_MS, Session};
use crate::wire::frame::Reader;
use crate::wire::{MOST_CELLS, MOST_DOTS, Request, Status, piece};

/// The mirror of a graphic module that is `WIDTH` dots wide and has `PAGES` pages of eight rows, up
/// to 512 and 64. A 128x64 has a `DotMirror<128, 8>`, and a 128x32 a `DotMirror<128, 4>`.
pub type DotMirror<const WIDTH: usize, const PAGES: usize> = Mirror<Dots<WIDTH>, PAGES>;

/// The mirror of a character module of up to 80 `COLUMNS` and 32 `ROWS`.
pub type CellMirror<const COLUMNS: usize, const ROWS: usize> = Mirror<Cells<COLUMNS>, ROWS>;

/// A display and an [`Input`] at the far end of a serial line. Name it as [`DotMirror`] or
/// [`CellMirror`].
///
/// On each turn of the main loop, let the panel poll it, and then call [`show`](Self::show). With
/// an async port, call [`prepare`](Self::prepare) and [`exchange`](Self::exchange) instead. It only
/// borrows the port, so a log can share the line.
///
/// None of them fails. The PC notices what the line has lost, and asks for it again.
// In this order the small fields are within reach of a Cortex-M0's short offsets.
#[derive(Debug)]
#[repr(C)]
#[must_use = "nothing is sent until `show` is called"]
pub struct Mirror<G, const BANDS: usize> {
    /// In how many milliseconds the port needs the next turn of the loop.
    wake_in: Option<u8>,
    /// What [`follow`](Self::follow) found, as flags of a status.
    panel_flags: u8,
    width: u16,
    height: u16,
    session: Session,
    lap: Lap<BANDS>,
    /// With room for a request and its CRC.
    inbox: Reader<{ Request::WORDS + 1 }>,
    outbox: Outbox,
    glass: G,
}

impl<const WIDTH: usize, const PAGES: usize> DotMirror<WIDTH, PAGES> {
    /// A mirror that no PC has asked yet.
    pub const fn new(access: Access) -> Self {
        const { assert!(fits(WIDTH, PAGES * 8, MOST_DOTS), "a mirror has 1x8 to 512x512 dots") };
        Self::of(Dots::NEW, WIDTH, PAGES * 8, access)
    }
}

impl<const COLUMNS: usize, const ROWS: usize> CellMirror<COLUMNS, ROWS> {
    /// A mirror that no PC has asked yet.
    pub const fn new(access: Access) -> Self {
        const { assert!(fits(COLUMNS, ROWS, MOST_CELLS), "a mirror has 1x1 to 80x32 cells") };
        Self::of(Cells::NEW, COLUMNS, ROWS, access)
    }

    /// Sends the dots of the letters in these sets. The PC has those that come with monoui, so only
    /// sets of your own need it.
    pub const fn with_glyphs(mut self, glyphs: &'static [&'static GlyphSet]) -> Self {
        self.glass.set_glyphs(glyphs);
        self
    }
}

const fn fits(width: usize, height: usize, most: Size) -> bool {
    0 < width && width <= most.width as usize && 0 < height && height <= most.height as usize
}

impl<G: Glass, const BANDS: usize> Mirror<G, BANDS> {
    const fn of(glass: G, width: usize, height: usize, access: Access) -> Self {
        Self {
            wake_in: None,
            panel_flags: 0,
            width: width as u16,
            height: height as u16,
            session: Session::new(access),
            lap: Lap::NEW,
            inbox: Reader::NEW,
            outbox: Outbox::EMPTY,
            glass,
        }
    }

    /// For a glass that is smaller than the type says, such as 250x122 in a `DotMirror<250, 16>`.
    /// It cannot make the glass larger.
    pub fn with_size(mut self, size: Size) -> Self {
        self.width = size.width.min(self.width.into()).max(1) as u16;
        self.height = size.height.min(self.height.into()).max(1) as u16;
        self
    }

    /// Changes what the PC may do, at once. A key that the panel has not yet taken is dropped.
    pub fn set_access(&mut self, access: Access) {
        self.session.set_access(access);
    }

    /// Tells the PC whether the backlight is off, and whether a row is being edited, so that
    /// letters and Backspace go to the editor. Call it after the panel has polled its keys.
    pub fn follow<const DEPTH: usize, const TEXT: usize>(&mut self, panel: &Panel<DEPTH, TEXT>) {
        self.set_panel_state(panel.is_dimmed(), panel.is_editing());
    }

    /// As [`follow`](Self::follow), for `monoui-headless`, whose panels have another type.
    #[doc(hidden)]
    pub fn set_panel_state(&mut self, is_dimmed: bool, is_editing: bool) {
        let flag = |is_set, flag| if is_set { flag } else { 0 };
        self.panel_flags = flag(is_dimmed, Status::DIMMED) | flag(is_editing, Status::EDITING);
    }

    /// Whether a PC has asked in the last two seconds.
    pub fn is_watched(&self) -> bool {
        self.session.is_watched()
    }

    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }

    /// Takes a byte from the line, and returns whether it ended a request.
    fn receive(&mut self, byte: u8) -> bool {
        let words = self.inbox.take(byte).and_then(|it| bytemuck::try_cast_slice(it).ok());
        let Some(request) = words.and_then(Request::read) else { return false };
        if request.wants_all || !self.session.is_watched() {
            self.lap.want_all();
        }
        self.session.hear(request);
        true
    }

    /// Starts a frame, and a lap if one is due. Returns whether anybody is watching.
    fn survey<S>(&mut self, source: &mut S, now_ms: u32) -> bool
    where
        G: Shows<S>,
    {
        if !self.session.set_time(now_ms) {
            self.lap.abandon();
            self.outbox.clear();
            return false;
        }
        self.lap.note_changes(self.glass.survey(source, self.size()));
        if !self.lap.is_running() && self.wants_lap() {
            self.lap.begin();
        }
        true
    }

    fn wants_lap(&self) -> bool {
        self.session.is_watched() && (self.lap.is_due() || self.session.owes_answer())
    }

    /// Puts the lap's next message into the empty outbox, and returns whether there was one.
    fn post_next<S>(&mut self, source: &mut S, now_ms: u32) -> bool
    where
        G: Shows<S>,
    {
        if !self.lap.is_running() {
            return false;
        }
        let size = self.size();
        let count = size.height.div_ceil(G::BAND_HEIGHT) as u8;
        while !self.post_piece() {
            let Some(band) = self.lap.next_band(count) else {
                let has_news = self.lap.finish() || self.session.owes_answer();
                if has_news {
                    self.post_status(count, now_ms);
                }
                return has_news;
            };
            self.glass.draw(source, size, band);
            self.lap.compare(self.glass.band(size));
        }
        true
    }

    /// Puts the drawn band's next piece into the empty outbox, and returns whether there was one.
    // Out of line, so that its buffer is not on the stack while the source draws.
    #[inline(never)]
    fn post_piece(&mut self) -> bool {
        let Some((band, range)) = self.lap.next_piece() else { return false };
        let mut message = [0; piece::LONGEST];
        let bytes = self.glass.band(self.size()).get(range.clone()).unwrap_or_default();
        let length = piece::write(band, range.start, bytes, &mut message);
        self.outbox.post(message.get(..length).unwrap_or_default());
        true
    }

    #[inline(never)]
    fn post_status(&mut self, bands: u8, now_ms: u32) {
        let (flags, number, ticket) = self.session.answer();
        let (flags, check) = (flags | self.panel_flags | G::FLAGS, self.lap.check(bands));
        let words = Status { flags, size: self.size(), number, ticket, now_ms, check }.to_words();
        self.outbox.post(bytemuck::try_cast_slice(&words).unwrap_or_default());
    }
}

/// The PC's keys. As with a pin that changes, a byte that arrives needs a turn of the loop.
impl<G: Glass, const BANDS: usize> Input for Mirror<G, BANDS> {
    fn poll(&mut self, now_ms: u32) -> Option<Event> {
        self.poll_press(now_ms).map(Press::event)
    }

    /// A remote press began when the picture that the PC showed was sent.
    fn poll_press(&mut self, now_ms: u32) -> Option<Press> {
        self.session.take_key(now_ms)
    }

    fn wake_in(&self, _now_ms: u32) -> Option<u32> {
        // A PC that has gone sends nothing to wake the loop with.
        let until_it_has_gone = self.is_watched().then_some(PATIENCE_MS + 1);
        if self.session.has_key() {
            Some(0)
        } else {
            self.wake_in.map(u32::from).or(until_it_has_gone)
        }
    }
}
