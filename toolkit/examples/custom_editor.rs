//! An editor of one's own: the days of a week, each switched with the knob.

use core::ops::Range;

use monoui::embedded_graphics::geometry::Size;
use monoui::frame::CellSource;
use monoui::heapless::String;
use monoui::{CustomEditor, Event, Panel, Ui};

const INITIALS: &str = "MTWTFSS";
const SUNDAY: u8 = 6;

/// Bit 0 of its value is Monday. The cursor is the day that a turn switches.
struct Weekdays;

impl CustomEditor for Weekdays {
    type Value = u8;

    fn handle(&self, days: &mut u8, day: &mut u8, event: Event) -> bool {
        match event {
            Event::Enter if *day == SUNDAY => return true,
            Event::Enter | Event::Right => *day = (*day + 1).min(SUNDAY),
            Event::Left => *day = day.saturating_sub(1),
            _ if event.rise() != 0 => *days ^= 1 << *day,
            _ => {}
        }
        false
    }

    fn write(&self, days: u8, day: u8, text: &mut String<32>) -> Range<usize> {
        for (bit, initial) in INITIALS.chars().enumerate() {
            text.push(if days >> bit & 1 == 1 { initial } else { '-' }).ok();
        }
        usize::from(day)..usize::from(day) + 1
    }
}

fn screen(ui: &mut Ui, days: &mut u8) {
    ui.menu("Timer", |ui| {
        if ui.custom("Days", days, &Weekdays).committed() {
            println!("This is when to save {days:#09b}.");
        }
    });
}

fn main() {
    let (mut panel, mut days) = (Panel::new(), 0b001_1111);
    for event in [Event::Enter, Event::CLOCKWISE].into_iter().chain([Event::Enter; 7]) {
        panel.handle(event, 0, |ui| screen(ui, &mut days));
        let (mut view, mut line) = (panel.view(0, |ui| screen(ui, &mut days)), [' '; 16]);
        view.survey_cells(Size::new(16, 1), &mut Default::default());
        view.draw_row(0, &mut |column, cell| line[usize::from(column)] = cell.character());
        println!("│{}│ after {event:?}", std::string::String::from_iter(line));
    }
}
