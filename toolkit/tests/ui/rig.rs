//! A panel with a screen and its state, and the pictures that it gives as text.

use embedded_graphics::geometry::Size;
use monoui::frame::{Cell, CellSource, DotSource};
use monoui::inspect::{Glass, Note};
use monoui::{Event, Panel, Ui};

type Screen<S> = Box<dyn Fn(&mut Ui, &mut S)>;

pub(crate) struct Rig<S> {
    pub(crate) panel: Panel,
    pub(crate) state: S,
    pub(crate) now: u32,
    screen: Screen<S>,
}

impl Rig<()> {
    pub(crate) fn of(screen: impl Fn(&mut Ui) + 'static) -> Self {
        Self::new((), move |ui, ()| screen(ui))
    }
}

impl<S> Rig<S> {
    pub(crate) fn new(state: S, screen: impl Fn(&mut Ui, &mut S) + 'static) -> Self {
        Self { panel: Panel::new(), state, now: 0, screen: Box::new(screen) }
    }

    pub(crate) fn with_panel(self, panel: Panel) -> Self {
        Self { panel, ..self }
    }

    pub(crate) fn send(&mut self, event: Event) -> &mut Self {
        self.panel.handle(event, self.now, |ui| (self.screen)(ui, &mut self.state));
        self
    }

    /// Takes key names, `WORD*N`, `type:TEXT` and `wait:MS`.
    pub(crate) fn keys(&mut self, script: &str) -> &mut Self {
        for word in script.split_whitespace() {
            let (word, times) =
                word.split_once('*').map_or((word, 1), |(word, n)| (word, n.parse().unwrap()));
            for _ in 0..times {
                match word.split_once(':') {
                    Some(("wait", ms)) => {
                        let _ = self.view();
                        self.now = self.now.wrapping_add(ms.parse().unwrap());
                        let _ = self.view();
                    }
                    Some((_, text)) => {
                        text.chars().for_each(|letter| _ = self.send(Event::Char(letter)))
                    }
                    None => _ = self.send(event(word)),
                }
            }
        }
        self
    }

    pub(crate) fn view(&mut self) -> monoui::View<'_, impl FnMut(&mut Ui)> {
        self.panel.view(self.now, |ui| (self.screen)(ui, &mut self.state))
    }

    pub(crate) fn pages(&mut self, width: u32, height: u32) -> Vec<Vec<u8>> {
        let mut view = self.view();
        view.survey_dots(Size::new(width, height), &mut Default::default());
        let page = |page| {
            let mut columns = vec![0; width as usize];
            view.draw_page(page, &mut columns);
            columns
        };
        (0..height.div_ceil(8) as u8).map(page).collect()
    }

    /// Two rows of dots to a line, in half blocks, inside a border.
    pub(crate) fn dots(&mut self, width: u32, height: u32) -> String {
        let pages = self.pages(width, height);
        let line = |y: usize| {
            let pair = |byte: &u8| [' ', '▀', '▄', '█'][usize::from(byte >> (y % 8) & 3)];
            pages[y / 8].iter().map(pair).collect()
        };
        bordered((0..height as usize).step_by(2).map(line))
    }

    pub(crate) fn grid(&mut self, columns: u32, rows: u32) -> Vec<Vec<Cell>> {
        let mut view = self.view();
        view.survey_cells(Size::new(columns, rows), &mut Default::default());
        let row = |row| {
            let mut cells = vec![Cell::BLANK; columns as usize];
            view.draw_row(row, &mut |column, cell| cells[usize::from(column)] = *cell);
            cells
        };
        (0..rows as u8).map(row).collect()
    }

    pub(crate) fn lines(&mut self, columns: u32, rows: u32) -> Vec<String> {
        let grid = self.grid(columns, rows);
        grid.iter().map(|row| row.iter().map(Cell::character).collect()).collect()
    }

    /// The character of each cell, inside a border.
    pub(crate) fn cells(&mut self, columns: u32, rows: u32) -> String {
        bordered(self.lines(columns, rows).into_iter())
    }

    /// The picture in both forms, for a snapshot.
    pub(crate) fn both(&mut self, dots: (u32, u32), cells: (u32, u32)) -> String {
        self.dots(dots.0, dots.1) + &self.cells(cells.0, cells.1)
    }

    /// What `pick` makes of each note about the frame on a character module.
    pub(crate) fn notes<T>(
        &mut self,
        columns: u32,
        rows: u32,
        pick: impl Fn(Note) -> Option<T>,
    ) -> Vec<T> {
        let mut picked = Vec::new();
        self.view()
            .inspect(Glass::Cells(Size::new(columns, rows)), |note| picked.extend(pick(note)));
        picked
    }

    /// The label of the focused row.
    pub(crate) fn focus(&mut self) -> String {
        let focused = |note: Note| match note {
            Note::Row { label, is_focused: true, .. } => Some(label.to_owned()),
            _ => None,
        };
        self.notes(40, 4, focused).concat()
    }
}

fn bordered(lines: impl Iterator<Item = String>) -> String {
    lines.map(|line| format!("│{line}│\n")).collect()
}

fn event(word: &str) -> Event {
    match word {
        "up" => Event::Up,
        "down" => Event::Down,
        "left" => Event::Left,
        "right" => Event::Right,
        "enter" => Event::Enter,
        "back" => Event::Back,
        "home" => Event::Home,
        "hold" => Event::Hold,
        "cw" => Event::CLOCKWISE,
        "ccw" => Event::COUNTER_CLOCKWISE,
        "f1" => Event::F1,
        "f2" => Event::F2,
        "erase" => Event::Char('\u{8}'),
        _ => panic!("no key is called {word}"),
    }
}
