//! A test of the benchmark fails if `docs/widgets.md` has a call that this file lacks.

use core::hint::black_box;
use core::net::Ipv4Addr;

use monoui::embedded_graphics::image::ImageRaw;
use monoui::embedded_graphics::pixelcolor::BinaryColor;
use monoui::embedded_graphics::prelude::{Dimensions, DrawTarget};
use monoui::heapless::String;
use monoui::widgets::{
    Bar, Battery, BigNumber, CharGrid, Chart, Dial, History, Picture, Progress, Signal, Sparkline,
};
use monoui::{Align, Date, Event, Icon, Layout, Length, Number, PinLock, Priority, Range};
use monoui::{AmPm, Column, CustomEditor, Title};
use monoui::{Seconds, Time, Ui, Words, charset};

pub struct Values {
    text: &'static str,
    labels: &'static [&'static str],
    options: &'static [(u8, &'static str)],
    range: Range<i16>,
    number: i16,
    float: f32,
    floats: Range<f32>,
    seconds: u32,
    bits: u8,
    is_on: bool,
    name: String<12>,
    time: Time,
    date: Date,
    address: Ipv4Addr,
    lock: PinLock,
    history: History<i16, 50>,
    grid: CharGrid<16, 4>,
}

impl Values {
    pub fn new() -> Self {
        Self {
            text: "Text",
            labels: &["Label"],
            options: &[(0, "Option")],
            range: Range::new(0, 100),
            number: 0,
            float: 0.0,
            floats: Range::new(0.0, 1.0),
            seconds: 0,
            bits: 0,
            is_on: false,
            name: String::new(),
            time: Time::from_seconds(0),
            date: const { Date::new(2028, 2, 29).unwrap() },
            address: Ipv4Addr::LOCALHOST,
            lock: PinLock::new(1234, 4),
            history: History::new(),
            grid: CharGrid::new(),
        }
    }

    pub fn work(&mut self) {
        self.history.push(self.number);
        self.is_on = self.history == *black_box(&self.history);
        self.grid.print(self.text);
        self.grid.move_to(self.bits, self.bits);
        self.grid.clear_to_end_of_row();
    }
}

pub fn screen(ui: &mut Ui, values: &mut Values) {
    let (text, labels) = (values.text, values.labels);
    ui.words(black_box(&Words::GERMAN));
    ui.home_after(values.seconds);
    ui.dim_after(values.seconds);
    ui.redraw_in(values.seconds);
    if let Some(letter) = ui.typed() {
        values.grid.put(letter);
    }
    dialogs(ui, values);
    keys(ui, values);
    ui.tabs(labels, |ui, tab| match tab {
        0 => gauges(ui, values),
        1 => texts(ui, values),
        2 => instrument(ui, values),
        _ => ui.title(black_box(Title::Scrolling)).menu(text, |ui| rows(ui, values)),
    });
    ui.screen_on(Event::Hold, |ui| ui.pages(labels.len(), |ui, _| ui.reader(text)));
    ui.screen_for(1, |ui| _ = ui.adjust(&mut values.number, values.range));
}

fn keys(ui: &mut Ui, values: &mut Values) {
    if values.is_on {
        ui.stop_animation();
        ui.visit_disabled_rows();
        ui.accelerate_held_keys();
    }
    if ui.hotkey(Event::F8) || ui.catch_back() || ui.navigation_failed() {
        values.is_on = ui.toast_text(values.text);
    }
    match ui.function_keys(values.labels) {
        Some(Event::F1) => ui.confirm_edit(),
        Some(Event::F2) => ui.focus(values.seconds),
        Some(Event::F3) => ui.focus_row(values.bits.into()),
        Some(_) => ui.open_path(black_box(&[1, 2])),
        None => {}
    }
}

fn instrument(ui: &mut Ui, values: &mut Values) {
    let (text, float) = (values.text, values.float);
    let (range, floats) = (values.range.at_least(values.number), values.floats.at_most(float));
    ui.by_module(|ui, _| ui.ticker(text));
    ui.big().tuner(text, &mut values.number, range);
    ui.big().am_pm(text, &mut values.time);
    ui.add(AmPm(values.time));
    ui.gauge(text, float, floats);
    ui.add(Chart::new(&[float; 2], floats));
    let columns = black_box([Column::new(text, 1); 2]);
    ui.menu(text, |ui| {
        ui.line(text, |ui| {
            ui.unlabelled().number(text, &mut values.float, floats);
            values.is_on |= ui.button().action(text).chosen();
        });
        ui.text_with_cursor(text, &mut values.name, text);
        ui.custom(text, &mut values.bits, &Own);
        ui.table(text, &columns, values.bits.into(), |row, _| _ = row.add(Number::new(float)));
    });
}

struct Own;

impl CustomEditor for Own {
    type Value = u8;

    fn handle(&self, draft: &mut u8, cursor: &mut u8, event: Event) -> bool {
        (*draft, *cursor) = black_box((*draft, *cursor));
        event == Event::Enter
    }

    fn write(&self, _: u8, _: u8, text: &mut String<32>) -> core::ops::Range<usize> {
        black_box(text);
        black_box(0..1)
    }
}

fn dialogs(ui: &mut Ui, Values { text, is_on, bits, .. }: &mut Values) {
    ui.message(is_on, text, text);
    ui.alarm(is_on, *bits, text, text);
    if ui.confirm(is_on, text, text).chosen() {
        ui.toast(text);
    }
    ui.dialog(*is_on, |ui| *is_on = !ui.pressed(Event::Back));
}

fn gauges(ui: &mut Ui, values: &Values) {
    let &Values { text, number, range, bits, ref history, .. } = values;
    let step = ui.beat(values.seconds);
    ui.header(text, Battery::new(number, range).charging(values.is_on));
    ui.row(|ui| {
        ui.add(Bar::new(number, range).around_zero());
        ui.add(Bar::new(number, range).vertical());
        ui.add(Dial::new(number, range).divisions(bits));
        ui.add(Progress::new(number, range));
        ui.add(Progress::busy(step));
    });
    ui.column(|ui| {
        ui.add(BigNumber::new(range.number(number)).places(bits));
        ui.add(BigNumber::time(values.time));
        ui.add(BigNumber::am_pm(values.time));
        ui.add(BigNumber::seconds(Seconds(values.seconds)));
        ui.add(Sparkline::new(history, range));
        ui.add(Sparkline::auto(history));
        ui.add(Chart::new(history, range).zoomed().mark(number));
        ui.add(Chart::auto(history));
    });
    ui.status_bar(|ui| ui.add(Signal::new(number, range)));
    ui.soft_keys(values.labels);
}

fn texts(ui: &mut Ui, values: &Values) {
    const IMAGE: ImageRaw<BinaryColor> = ImageRaw::new(&[0x55; 32], 16);
    let text = values.text;
    ui.layout(black_box(Layout::COLUMN.framed()), |ui| {
        ui.large().label(text);
        ui.small().align(black_box(Align::Center)).paragraph(text);
        ui.size(black_box(Length::Fill(1))).space();
        ui.priority(black_box(Priority::Low)).rule();
    });
    ui.add(Number::new(values.number).decimals(values.bits).unit(text));
    ui.add(values.time);
    ui.add(values.date);
    ui.add(Seconds(values.seconds));
    ui.add(black_box(Icon::BELL));
    ui.char_grid(&values.grid);
    ui.add(Picture::new(&IMAGE, text));
    ui.canvas(text, |canvas| canvas.fill_solid(&canvas.bounding_box(), BinaryColor::On));
}

fn rows(ui: &mut Ui, values: &mut Values) {
    let (text, range) = (values.text, values.range);
    ui.heading(text);
    if ui.icon(Icon::CHECK).enabled(values.is_on).action(text).chosen() {
        ui.open(&[1]);
    }
    if ui.action_with(text, values.number).chosen() {
        ui.home();
    }
    if ui.confirmed_action(text, text).chosen() {
        ui.back();
    }
    ui.menu_with(text, values.time, |ui| ui.group(values.seconds, |ui| editors(ui, values)));
    ui.screen(text, |ui| ui.label(text));
    ui.list(values.bits.into(), |ui, index| _ = ui.value(text, index as u16));
    ui.gauge(text, values.number, range);
    ui.progress(text, values.number, range);
    ui.busy(text);
}

fn editors(ui: &mut Ui, values: &mut Values) {
    let (text, range) = (values.text, values.range);
    ui.number(text, &mut values.number, range);
    ui.live().slider(text, &mut values.number, range);
    ui.digits(text, &mut values.number, range);
    ui.toggle(text, &mut values.is_on);
    ui.choice(text, &mut values.bits, values.options);
    ui.choice_list(text, &mut values.bits, values.options);
    ui.multi_choice(text, &mut values.bits, values.labels);
    ui.text(text, &mut values.name, black_box(charset::LETTERS));
    ui.time(text, &mut values.time);
    ui.duration(text, &mut values.seconds, black_box(0..=3599));
    ui.date(text, &mut values.date, black_box(2000..=2099));
    ui.ipv4(text, &mut values.address);
    ui.pin(text, &mut values.lock).menu(|ui| ui.heading(text));
}
