//! A panel and its application, called as firmware calls them.

use std::cell::RefCell;

use embedded_graphics::geometry::Size;
use monoui::frame::{CellSource, DotSource};
use monoui::inspect::{Glass, Note};
use monoui::{Event, Panel};

use crate::app::{Id, Node};
use crate::generate::Case;
use crate::screen::{Heard, Screen};

pub(crate) struct Device {
    pub(crate) panel: Panel,
    pub(crate) app: Node,
    pub(crate) screen: Screen,
    pub(crate) now: u32,
    /// The nodes from the first screen down to the focus, after the last call.
    pub(crate) trail: Vec<Id>,
}

#[derive(Default)]
pub(crate) struct Frame {
    /// What the controls heard while it was drawn.
    pub(crate) log: Vec<Heard>,
    pub(crate) lines: Vec<String>,
    pub(crate) has_enabled_row: bool,
    pub(crate) focuses: usize,
    pub(crate) focused_value: Option<String>,
    pub(crate) dialog: Option<Id>,
}

impl Device {
    pub(crate) fn new(case: &Case) -> Self {
        let panel = if case.wraps { Panel::new().with_wrapping() } else { Panel::new() };
        let panel = if case.has_back_rows { panel } else { panel.without_back_rows() };
        Self { panel, app: case.app.clone(), screen: Screen::default(), now: 0, trail: Vec::new() }
    }

    pub(crate) fn handle(&mut self, event: Event) -> Vec<Heard> {
        self.panel.handle(event, self.now, |ui| self.screen.run(ui, &mut self.app));
        self.take_log()
    }

    /// Takes one view, and draws it if there is a glass.
    pub(crate) fn view(&mut self, glass: Option<Glass>) -> (Vec<Heard>, Option<Frame>) {
        let screen = RefCell::new(&mut self.screen);
        let mut view = self.panel.view(self.now, |ui| screen.borrow_mut().run(ui, &mut self.app));
        let settled = screen.borrow().log.len();
        let frame = glass.map(|glass| {
            let mut frame = Frame::default();
            match glass {
                Glass::Cells(size) => frame.lines = draw_cells(&mut view, size),
                Glass::Dots(size) => draw_dots(&mut view, size),
            }
            let mut is_on_focus = false;
            view.inspect(glass, |note| match note {
                Note::Row { is_enabled, is_focused, .. } => {
                    frame.has_enabled_row |= is_enabled;
                    frame.focuses += usize::from(is_focused);
                    is_on_focus = is_focused;
                }
                Note::Value { text, .. } if is_on_focus => frame.focused_value = Some(text.into()),
                Note::Dialog { title, .. } => frame.dialog = title[1..].parse().ok(),
                _ => {}
            });
            Frame { log: screen.borrow_mut().log.split_off(settled), ..frame }
        });
        (self.take_log(), frame)
    }

    fn take_log(&mut self) -> Vec<Heard> {
        let log = std::mem::take(&mut self.screen.log);
        let paths = last_pass(&log).iter().filter_map(|heard| match *heard {
            Heard::Response(id, response) if response.focused() => Some(self.app.path(id)),
            Heard::Content(id) => Some(self.app.path(id)),
            _ => None,
        });
        let levels = |path: &[&Node]| path.iter().filter(|node| node.is_level()).count();
        let deepest = paths.max_by_key(|path| (levels(path), path.len())).unwrap_or_default();
        self.trail = deepest.iter().map(|node| node.id).collect();
        log
    }
}

pub(crate) fn last_pass(log: &[Heard]) -> &[Heard] {
    log.rsplit(|heard| *heard == Heard::Pass).next().unwrap_or_default()
}

fn draw_cells(view: &mut impl CellSource, size: Size) -> Vec<String> {
    view.survey_cells(size, &mut Default::default());
    let line = |row| {
        let mut line = vec![' '; size.width as usize];
        view.draw_row(row, &mut |column, cell| line[usize::from(column)] = cell.character());
        line.into_iter().collect()
    };
    (0..size.height as u8).map(line).collect()
}

fn draw_dots(view: &mut impl DotSource, size: Size) {
    view.survey_dots(size, &mut Default::default());
    for page in 0..size.height.div_ceil(8) {
        view.draw_page(page as u8, &mut vec![0; size.width as usize]);
    }
}
