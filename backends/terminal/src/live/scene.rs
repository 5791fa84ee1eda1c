//! All that is on the terminal, and where it goes.

use monoui_headless::unstable::Contents;
use monoui_headless::{Harness, Picture};
use monoui_sim::Bitmap;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Rect, Size};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};

use super::glass::{self, Zoom};
use super::palette::Palette;
use super::problem::{self, Extent};
use super::status::Badge;
use super::{help, inspector};
use crate::watch::Problem;

const STATUS_LINES: u16 = 2;
const INSPECTOR_WIDTH: u16 = 64;

/// The terminal is drawn again only when this changes.
#[derive(PartialEq)]
pub(super) struct Scene {
    pub(super) panes: Vec<Pane>,
    pub(super) zoom: Option<Zoom>,
    pub(super) pan: (u16, u16),
    pub(super) problem: Option<(Problem, Extent)>,
    pub(super) badge: Option<Badge>,
    pub(super) message: Option<String>,
    pub(super) facts: String,
    pub(super) hints: Vec<(String, &'static str)>,
    pub(super) help: Option<Vec<String>>,
}

/// One module in its frame, with the inspector under it.
#[derive(PartialEq)]
pub(super) struct Pane {
    /// A name, and two more words that are shown if there is room, such as the size and the bus.
    title: [String; 3],
    picture: Picture,
    marks: Option<Bitmap>,
    inspector: Vec<String>,
}

/// The place and zoom of each pane, and the size of them all.
struct Arrangement {
    places: Vec<(Rect, Zoom)>,
    size: Size,
}

impl Scene {
    /// Returns the pan, brought within the picture.
    pub(super) fn draw(&self, buffer: &mut Buffer, palette: Palette) -> (u16, u16) {
        let whole = buffer.area;
        let status_top = whole.height.saturating_sub(STATUS_LINES);
        let mut room = Size::new(whole.width, status_top);
        if let Some((problem, extent)) = &self.problem {
            let spare = room.height.saturating_sub(self.arrangement(room).size.height);
            let height = extent.height(problem, room, spare);
            room.height -= height;
            problem::draw(problem, palette, Rect::new(0, room.height, room.width, height), buffer);
        }
        let Arrangement { places, size } = self.arrangement(room);
        let mut canvas = Buffer::empty(Rect::new(0, 0, size.width, size.height));
        for (pane, (area, zoom)) in self.panes.iter().zip(places) {
            pane.draw(area, zoom, palette, &mut canvas);
        }

        let shown = Size::new(size.width.min(room.width), size.height.min(room.height));
        let hidden = (size.width - shown.width, size.height - shown.height);
        let pan = (self.pan.0.min(hidden.0), self.pan.1.min(hidden.1));
        let (left, top) = ((room.width - shown.width) / 2, (room.height - shown.height) / 2);
        for y in 0..shown.height {
            for x in 0..shown.width {
                buffer[(left + x, top + y)] = std::mem::take(&mut canvas[(pan.0 + x, pan.1 + y)]);
            }
        }

        let mut facts = vec![match &self.message {
            Some(message) => message.as_str().bold(),
            None => Span::raw(&self.facts),
        }];
        if hidden != (0, 0) && self.message.is_none() && room.height == status_top {
            let (width, height) = (size.width, size.height + STATUS_LINES);
            facts
                .insert(0, format!("Too small, needs {width}x{height}: Shift+arrows pan. ").bold());
        }
        if let Some(badge) = &self.badge {
            let badge = match badge {
                Badge::Watching => "watching ·".into(),
                Badge::Busy(text) => text.as_str().bold().reversed(),
                Badge::Failed => Span::styled(" failed ", palette.alert().bold().reversed()),
            };
            facts.splice(0..0, [badge, " ".into()]);
        }
        for (y, line) in (status_top..whole.height).zip([facts.into(), self.hints(whole.width)]) {
            buffer.set_line(0, y, &line, whole.width);
        }
        if let Some(lines) = &self.help {
            help::draw(lines, buffer);
        }
        pan
    }

    fn hints(&self, width: u16) -> Line<'_> {
        let mut line = Line::default();
        for (key, meaning) in &self.hints {
            let spans = [key.as_str().bold(), format!(" {meaning}  ").into()];
            if line.width() + spans[0].width() + spans[1].width() > usize::from(width) + 2 {
                break;
            }
            line.extend(spans);
        }
        line
    }

    /// The largest that fits, or else the smallest.
    fn arrangement(&self, room: Size) -> Arrangement {
        let [.., smallest] = Zoom::AUTOMATIC;
        let fits = |it: &Arrangement| it.size.width <= room.width && it.size.height <= room.height;
        let mut automatic = Zoom::AUTOMATIC.iter().map(|&zooms| self.arrange(zooms, room.width));
        match self.zoom {
            Some(zoom) => self.arrange((zoom, zoom), room.width),
            None => automatic.find(fits).unwrap_or_else(|| self.arrange(smallest, room.width)),
        }
    }

    /// Side by side, in as many rows as it takes.
    fn arrange(&self, (for_dots, for_cells): (Zoom, Zoom), width: u16) -> Arrangement {
        let (mut places, mut size) = (Vec::new(), Size::ZERO);
        let (mut x, mut y) = (0_u16, 0);
        for pane in &self.panes {
            let has_dots = matches!(pane.picture.glass(), Contents::Dots(_));
            let zoom = if has_dots { for_dots } else { for_cells };
            let wanted = pane.size(zoom);
            if x > 0 && x.saturating_add(wanted.width) > width {
                (x, y) = (0, size.height);
            }
            let area = Rect::new(x, y, wanted.width, wanted.height);
            size = Size::new(size.width.max(area.right()), size.height.max(area.bottom()));
            x = area.right().saturating_add(1);
            places.push((area, zoom));
        }
        Arrangement { places, size }
    }
}

impl Pane {
    pub(super) fn new<S: Clone + 'static>(harness: &Harness<S>, inspects: bool) -> Self {
        let (setup, picture) = (harness.setup(), harness.picture());
        let (width, height) = setup.module().size();
        Self {
            title: match setup.is_plain() {
                true => [setup.module().name.into(), "plain".into(), "glass".into()],
                false => [
                    setup.module().name.into(),
                    format!("{width}x{height}"),
                    setup.bus().to_string(),
                ],
            },
            marks: inspects.then(|| harness.last_flush().written.clone()),
            inspector: if inspects { inspector::lines(harness) } else { vec![] },
            picture,
        }
    }

    pub(super) fn of_board(port: &str, picture: Picture) -> Self {
        let (width, height) = picture.glass().size();
        let title = [port.into(), format!("{width}x{height}"), "mirror".into()];
        Self { title, picture, marks: None, inspector: Vec::new() }
    }

    fn framed_size(&self, zoom: Zoom) -> Size {
        let glass = glass::size(&self.picture, zoom);
        Size::new(glass.width.max(self.title[0].len() as u16) + 2, glass.height + 2)
    }

    fn size(&self, zoom: Zoom) -> Size {
        let framed = self.framed_size(zoom);
        let least_width = if self.inspector.is_empty() { 0 } else { INSPECTOR_WIDTH };
        Size::new(framed.width.max(least_width), framed.height + self.inspector.len() as u16)
    }

    fn draw(&self, area: Rect, zoom: Zoom, palette: Palette, buffer: &mut Buffer) {
        let (framed, glass) = (self.framed_size(zoom), glass::size(&self.picture, zoom));
        let frame = Rect { height: framed.height, ..area }
            .centered_horizontally(Constraint::Length(framed.width));
        let [name, size, bus] = &self.title;
        let mut titles = [format!(" {name} {size} {bus} "), format!(" {name} {bus} ")].into_iter();
        let title = titles.find(|it| it.len() <= glass.width.into()).unwrap_or(name.clone());
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(Style::new().dim())
            .title(title.not_dim());
        let inner = block.inner(frame).centered_horizontally(Constraint::Length(glass.width));
        block.render(frame, buffer);
        glass::draw(&self.picture, self.marks.as_ref(), (zoom, palette), inner, buffer);
        for (y, line) in (frame.bottom()..).zip(&self.inspector) {
            buffer.set_stringn(area.x + 1, y, line, usize::from(area.width) - 1, Style::new());
        }
    }
}
