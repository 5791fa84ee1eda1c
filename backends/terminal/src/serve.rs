//! `--serve`: the preview plays a device, with the mirror that firmware has.

use std::path::Path;
use std::sync::atomic::Ordering;
use std::time::Duration;

use monoui::embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellSource, DotSource, PageDigests, RowDigests};
use monoui::input::Input;
use monoui_headless::unstable::{Buffers, Contents, Port, Word};
use monoui_headless::{Error, Picture};
use monoui_mirror::wire::{MOST_CELLS, MOST_DOTS};
use monoui_mirror::{Access, CellMirror, DotMirror, Mirror, Shows};

use crate::live::{Clock, Pace, stop_signal};
use crate::run::Run;
use crate::streams::{complain, print};

/// In place of a port's name, it asks for a new pseudo-terminal.
const NEW_PORT: &str = "pty";
/// How long one read waits for bytes.
const TURN: Duration = Duration::from_millis(10);

type AnyDots = DotMirror<{ MOST_DOTS.width as usize }, { MOST_DOTS.height as usize / 8 }>;
type AnyCells = CellMirror<{ MOST_CELLS.width as usize }, { MOST_CELLS.height as usize }>;

pub(crate) fn open(path: &Path, baud: u32) -> Result<Port, Error> {
    if path == Path::new(NEW_PORT) { Port::pseudo_terminal() } else { Port::open(path, baud) }
}

/// Serves the only module until a signal comes, or the port goes.
pub(crate) fn run<S: Clone + 'static>(run: &mut Run<S>, port: Port) -> Result<(), Error> {
    let picture = run.harnesses[0].picture();
    let (width, height) = picture.glass().size();
    let size = Size::new(width as u32, height as u32);
    let (has_dots, access) = (matches!(picture.glass(), Contents::Dots(_)), Access::Control);
    let most = if has_dots { MOST_DOTS } else { MOST_CELLS };
    if size.component_min(most) != size {
        return Err(Error::new(format_args!("a mirror shows {most} at most, and not {size}")));
    }
    let glass = Shown { picture, has_changed: true };
    let served = match has_dots {
        true => serve(run, port, AnyDots::new(access).with_size(size), glass),
        false => serve(run, port, AnyCells::new(access).with_size(size), glass),
    };
    served.and(run.finish())
}

fn serve<S: Clone + 'static, G: for<'a> Shows<&'a mut Shown>, const BANDS: usize>(
    run: &mut Run<S>,
    mut port: Port,
    mut mirror: Mirror<G, BANDS>,
    mut glass: Shown,
) -> Result<(), Error> {
    let stop = stop_signal().map_err(|it| Error::new(format_args!("cannot take signals: {it}")))?;
    print(format_args!("Serving on {}\n", Error::new(port.path().display())))?;
    let (mut clock, mut line) = (Clock::new(), Buffers::default());
    while !stop.load(Ordering::SeqCst) {
        let is_busy = mirror.wake_in(run.harnesses[0].now_ms()) == Some(0);
        let received = port.read(if is_busy { Duration::ZERO } else { TURN })?;
        line.receive(&received);
        let passed_ms = clock.take_ms(Pace::default());
        let key = mirror.poll(run.harnesses[0].now_ms());
        let wait = (passed_ms > 0).then_some(Word::Wait(passed_ms));
        for word in wait.into_iter().chain(key.map(Word::Key)) {
            run.recording.add(&word).unwrap_or_else(complain);
            run.play_word(word)?;
        }

        let harness = &run.harnesses[0];
        if mirror.is_watched() || !received.is_empty() {
            glass.update(harness.picture());
        }
        mirror.set_panel_state(harness.panel().is_dimmed(), harness.panel().is_editing());
        mirror.show(&mut glass, &mut line, harness.now_ms());
        port.write(&line.take_sent())?;
    }
    Ok(())
}

/// The model's glass as a source. So here too, all that is seen has been through the real driver.
struct Shown {
    picture: Picture,
    has_changed: bool,
}

impl Shown {
    fn update(&mut self, picture: Picture) {
        self.has_changed |= picture.glass() != self.picture.glass();
        self.picture = picture;
    }

    fn survey(&mut self) -> u8 {
        if std::mem::take(&mut self.has_changed) { u8::MAX } else { 0 }
    }
}

impl DotSource for Shown {
    fn survey_dots(&mut self, _: Size, _: &mut PageDigests) -> u8 {
        self.survey()
    }

    fn draw_page(&mut self, page: u8, columns: &mut [u8]) {
        for (x, column) in columns.iter_mut().enumerate() {
            let dot = |bit| self.picture.dot(x, usize::from(page) * 8 + bit) == Some(true);
            *column = (0..8).filter(|&bit| dot(bit)).map(|bit| 1 << bit).sum();
        }
    }
}

impl CellSource for Shown {
    fn survey_cells(&mut self, _: Size, _: &mut RowDigests) -> u8 {
        self.survey()
    }

    fn draw_row(&mut self, row: u8, put: &mut dyn FnMut(u8, &Cell)) {
        let Contents::Cells(rows) = self.picture.glass() else { return };
        for (column, look) in (0..).zip(&rows[usize::from(row)]) {
            put(column, &Cell::picture(look.name, look.dots, b'?').with_cursor(look.cursor));
        }
    }
}
