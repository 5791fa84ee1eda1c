//! The screen function of a generated application, which logs what each control hears.

use monoui::heapless::String;
use monoui::{CustomEditor, Event, Number, PinLock, Range, Response, Ui};

use crate::app::{Editor, Form, Id, Kind, Limits, Node, Rows};

pub(crate) const DIM_MS: u32 = 10_000;
pub(crate) const HOME_MS: u32 = 30_000;
/// What opens a `screen_on`.
pub(crate) const SHORTCUT: Event = Event::Char('m');
pub(crate) const HOTKEY: Event = Event::F1;
/// Added to a duration's value and range, since seconds cannot be negative.
pub(crate) const DURATION_ZERO: i32 = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Heard {
    /// The screen function was called.
    Pass,
    Response(Id, Response),
    Written(Id),
    Hotkey,
    Opened(Id),
    Closing(Id),
    /// The body of a level ran.
    Body(Id),
    /// A menu, or what a screen has in place of one, was described.
    Content(Id),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Navigation {
    Back,
    Home,
    Open(&'static [Id]),
    Focus(Id),
    CancelEdit,
    ConfirmEdit,
}

#[derive(Default)]
pub(crate) struct Screen {
    pub(crate) log: Vec<Heard>,
    /// What the next pass asks of the panel.
    pub(crate) navigation: Option<Navigation>,
    pub(crate) hides_readers_in_pages: bool,
}

impl Screen {
    pub(crate) fn run(&mut self, ui: &mut Ui, app: &mut Node) {
        self.log.push(Heard::Pass);
        ui.home_after(HOME_MS);
        ui.dim_after(DIM_MS);
        match self.navigation.take() {
            Some(Navigation::Back) => ui.back(),
            Some(Navigation::Home) => ui.home(),
            Some(Navigation::Open(keys)) => ui.open(keys),
            Some(Navigation::Focus(key)) => ui.focus(key),
            Some(Navigation::CancelEdit) => ui.cancel_edit(),
            Some(Navigation::ConfirmEdit) => ui.confirm_edit(),
            None => {}
        }
        app.children.iter_mut().for_each(|part| self.part(ui, part));
        // Last, so that all else has had its chance to take the key.
        self.log.extend(ui.hotkey(HOTKEY).then_some(Heard::Hotkey));
    }

    fn part(&mut self, ui: &mut Ui, node: &mut Node) {
        if matches!(node.kind, Kind::Menu | Kind::Reader | Kind::Editor(_)) {
            self.log.push(Heard::Content(node.id));
        }
        match &mut node.kind {
            Kind::ScreenOn => {
                let ui = ui.key(node.id).enabled(node.is_enabled);
                ui.screen_on(SHORTCUT, |ui| self.level(ui, node));
            }
            Kind::Pages => ui.pages(node.children.len(), |ui, page| {
                let page = &mut node.children[page];
                if page.kind != Kind::Reader || !self.hides_readers_in_pages {
                    self.part(ui, page);
                }
            }),
            Kind::Menu => ui.enabled(node.is_enabled).group(0, |ui| {
                ui.row(|ui| self.loose(ui, node, 0..1));
                ui.menu("", |ui| self.menu(ui, node));
                self.loose(ui, node, 1..u32::MAX);
            }),
            Kind::Reader => ui.reader("1\n2\n3\n4\n5\n6"),
            Kind::Editor(editor) => self.editor(ui, node.id, "", editor),
            _ => self.rows(ui, node),
        }
    }

    fn level(&mut self, ui: &mut Ui, node: &mut Node) {
        self.log.extend(ui.opened().then_some(Heard::Opened(node.id)));
        self.log.push(Heard::Body(node.id));
        self.log.extend(ui.closing().then_some(Heard::Closing(node.id)));
        if matches!(node.kind, Kind::Submenu | Kind::Pin) {
            self.log.push(Heard::Content(node.id));
            self.menu(ui, node);
        } else {
            node.children.iter_mut().for_each(|part| self.part(ui, part));
        }
    }

    /// The groups stand for places in the source. They are the same in every menu, so that only
    /// the panel tells one page's rows from another's.
    fn menu(&mut self, ui: &mut Ui, menu: &mut Node) {
        for (place, rows) in (0..).zip(&mut menu.children) {
            if menu.kind != Kind::Menu || rows.kind != Kind::Rows(Rows::Loose) {
                ui.enabled(rows.is_enabled).group(place, |ui| self.rows(ui, rows));
            }
        }
    }

    fn loose(&mut self, ui: &mut Ui, menu: &mut Node, places: std::ops::Range<u32>) {
        for (place, rows) in (0..).zip(&mut menu.children) {
            if rows.kind == Kind::Rows(Rows::Loose) && places.contains(&place) {
                ui.enabled(rows.is_enabled).group(place, |ui| {
                    rows.children.iter_mut().for_each(|row| self.control(ui, row));
                });
            }
        }
    }

    /// Where `ui.menu` would be no row, a submenu is a screen with a menu.
    fn control(&mut self, ui: &mut Ui, node: &mut Node) {
        if node.kind != Kind::Submenu {
            return self.row(ui, node, None);
        }
        let label = &format!("#{}", node.id);
        ui.enabled(node.is_enabled).screen(label, |ui| ui.menu("", |ui| self.level(ui, node)));
    }

    fn rows(&mut self, ui: &mut Ui, node: &mut Node) {
        let (Kind::Rows(style), rows) = (&node.kind, &mut node.children) else { unreachable!() };
        let mut add = |ui: &mut Ui, row: &mut Node| match style {
            Rows::KeyedLoop | Rows::KeyedList => self.row(ui.key(row.id), row, None),
            Rows::Line | Rows::Loose => self.control(ui, row),
            Rows::ListOfLines => ui.key(row.id).line("", |ui| {
                _ = ui.enabled(row.is_enabled).action("");
                self.control(ui, row);
            }),
            Rows::Groups => ui.group(row.id, |ui| self.row(ui, row, None)),
            _ => self.row(ui, row, (*style == Rows::Twins).then_some(node.id)),
        };
        match style {
            Rows::List | Rows::KeyedList | Rows::ListOfLines => {
                ui.list(rows.len(), |ui, i| add(ui, &mut rows[i]))
            }
            Rows::Line | Rows::Loose => {
                ui.line("", |ui| rows.iter_mut().for_each(|row| add(ui, row)))
            }
            Rows::Lists => rows.iter_mut().for_each(|row| ui.list(1, |ui, _| add(ui, row))),
            _ => rows.iter_mut().for_each(|row| add(ui, row)),
        }
    }

    /// Twins take their label from their loop, so that those of two pages differ.
    fn row(&mut self, ui: &mut Ui, node: &mut Node, twins: Option<Id>) {
        let (id, twins) = (node.id, twins.filter(|_| matches!(node.kind, Kind::Editor(_))));
        let label = &format!("#{}", twins.unwrap_or(id));
        ui.enabled(node.is_enabled);
        let response = match &mut node.kind {
            Kind::Submenu => return ui.menu(label, |ui| self.level(ui, node)),
            Kind::ScreenRow => return ui.screen(label, |ui| self.level(ui, node)),
            Kind::Pin => ui.pin(label, &mut PinLock::new(0, 1)).menu(|ui| self.level(ui, node)),
            Kind::Editor(editor) => return self.editor(ui, id, label, editor),
            Kind::Dialog { priority: Some(priority), is_up } => {
                ui.alarm(is_up, *priority, label, "")
            }
            Kind::Dialog { priority: None, is_up } => ui.confirm(is_up, label, ""),
            _ => ui.action(label),
        };
        self.note(id, response);
    }

    fn editor(&mut self, ui: &mut Ui, id: Id, label: &str, editor: &mut Editor) {
        let (old, value) = (editor.value, &mut editor.value);
        if editor.is_live && editor.form != Form::Adjust {
            ui.live();
        }
        let response = match editor.form {
            Form::Number => ui.number(label, value, range(editor.range, |end| end)),
            Form::Slider => ui.slider(label, value, range(editor.range, |end| end)),
            Form::Digits => ui.digits(label, value, range(editor.range, |end| end)),
            Form::Tuner => ui.tuner(label, value, range(editor.range, |end| end)),
            Form::Custom => ui.custom(label, value, &Counter),
            Form::Float => {
                let to_float = |hundredths| hundredths as f32 / 100.0;
                let mut float = to_float(old);
                let range = stepless(editor.range, to_float).step_by(to_float(editor.range.step));
                let response = ui.number(label, &mut float, range);
                *value = (float * 100.0).round() as i32;
                response
            }
            Form::Adjust => ui.adjust(value, range(editor.range, |end| end)),
            Form::Choice => ui.choice(label, value, &editor.options),
            Form::ChoiceList => ui.choice_list(label, value, &editor.options),
            Form::Duration => {
                let to_seconds = |value| (value + DURATION_ZERO) as u32;
                let mut seconds = to_seconds(old);
                let response = ui.duration(label, &mut seconds, range(editor.range, to_seconds));
                *value = seconds as i32 - DURATION_ZERO;
                response
            }
            Form::Text => {
                let mut text: String<40> = (0..old).map(|_| 'x').collect();
                let response = ui.text(label, &mut text, "x");
                *value = text.len() as i32;
                response
            }
        };
        self.log.extend((*value != old).then_some(Heard::Written(id)));
        self.note(id, response);
    }

    fn note(&mut self, id: Id, response: Response) {
        self.log.extend((response != Response::default()).then_some(Heard::Response(id, response)));
    }
}

struct Counter;

impl CustomEditor for Counter {
    type Value = i32;

    fn handle(&self, draft: &mut i32, _cursor: &mut u8, event: Event) -> bool {
        *draft += crate::values::rise(event);
        event == Event::Enter
    }

    fn write(&self, value: i32, _cursor: u8, text: &mut String<32>) -> std::ops::Range<usize> {
        text.push_str(&Number::new(value).text()).unwrap();
        0..0
    }
}

fn range<T: monoui::Integer>(limits: Limits, convert: impl Fn(i32) -> T) -> Range<T> {
    stepless(limits, convert).step(limits.step as u32)
}

fn stepless<T: monoui::Numeric>(limits: Limits, convert: impl Fn(i32) -> T) -> Range<T> {
    let range = Range::new(convert(limits.min), convert(limits.max));
    if limits.wraps { range.wrapping() } else { range }
}
