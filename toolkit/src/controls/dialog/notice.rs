//! How a dialog looks.

use crate::engine::overlay::Answer;
use crate::frame::area::{Align, Area};
use crate::paint::{Icon, Ink, Lines, Metrics, Painter, Widget, Wish};
use crate::value::arithmetic::{divide, fitting};

#[derive(Hash)]
pub(super) struct Notice<'a> {
    pub(super) title: &'a str,
    pub(super) text: &'a str,
    pub(super) buttons: Buttons<'a>,
    pub(super) is_alarm: bool,
    /// Counts up from the last key, to show a long text a part at a time.
    pub(super) turn: u32,
}

#[derive(Clone, Copy, Hash)]
pub(super) enum Buttons<'a> {
    Ok(&'a str),
    /// The words for no and yes.
    Question(&'a str, &'a str, Answer),
}

/// Where the parts go. A title or buttons with no room of their own take turns with the text.
struct Plan {
    title: Area,
    text: Area,
    buttons: Area,
}

impl Notice<'_> {
    /// About two seconds.
    pub(super) const TICKS_A_TURN: u32 = 8;

    pub(super) fn takes_turns(&self, metrics: Metrics, area: Area) -> bool {
        let plan = self.plan(metrics, area);
        self.text_turns(metrics, &plan) > 1 || self.has_button_turn(&plan)
    }

    fn is_question(&self) -> bool {
        matches!(self.buttons, Buttons::Question(..))
    }

    fn plan(&self, metrics: Metrics, mut area: Area) -> Plan {
        let line = metrics.line_height();
        let (bar, least_text) = (line + metrics.pick(2, 0), if self.is_question() { 1 } else { 2 });
        let has_buttons = area.height() >= bar + least_text * line + metrics.pick(2, 0);
        let buttons = area.cut_bottom(if has_buttons { bar } else { 0 });
        let fits = metrics.text_width(self.title) + self.icons_width(metrics) <= area.width();
        let has_title = !self.title.is_empty() && fits && area.height() >= bar + line;
        let title = area.cut_top(if has_title { bar } else { 0 });
        Plan { title, text: area.shrunk(metrics.pick(1, 0), 0), buttons }
    }

    fn icons_width(&self, metrics: Metrics) -> i32 {
        if self.is_alarm { metrics.pick(18, 0) } else { 0 }
    }

    fn lines(&self, metrics: Metrics, plan: &Plan) -> impl Iterator<Item = &str> {
        // A title with no line of its own goes before the text. A question with a text leaves it
        // out, so that the question itself comes first.
        let is_needed = plan.title.is_empty() && (!self.is_question() || self.text.is_empty());
        let title = if is_needed { self.title } else { "" };
        let width = plan.text.width();
        Lines::new(title, width, metrics).chain(Lines::new(self.text, width, metrics))
    }

    fn lines_a_turn(metrics: Metrics, plan: &Plan) -> u32 {
        fitting(plan.text.height(), metrics.line_height()).max(1) as u32
    }

    fn text_turns(&self, metrics: Metrics, plan: &Plan) -> u32 {
        let last = (self.lines(metrics, plan).count() as u32).saturating_sub(1);
        divide(last, Self::lines_a_turn(metrics, plan)).0 + 1
    }

    fn has_button_turn(&self, plan: &Plan) -> bool {
        self.is_question() && plan.buttons.is_empty()
    }

    fn draw_all(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        let plan = self.plan(metrics, area);
        let text_turns = self.text_turns(metrics, &plan);
        let has_button_turn = self.has_button_turn(&plan);
        // Once the user has moved between the buttons, their turn comes first, to show the move.
        let has_moved = matches!(self.buttons, Buttons::Question(.., Answer::No | Answer::Yes));
        let start = if has_button_turn && has_moved { text_turns } else { 0 };
        let turn = divide(self.turn.wrapping_add(start), text_turns + u32::from(has_button_turn)).1;
        self.draw_title(painter, plan.title);
        self.draw_buttons(painter, if turn == text_turns { plan.text } else { plan.buttons });
        let count = Self::lines_a_turn(metrics, &plan) as usize;
        let lines = || self.lines(metrics, &plan).skip(turn as usize * count).take(count);
        let height = lines().count() as i32 * metrics.line_height();
        let mut text = plan.text.aligned(plan.text.width(), height, Align::Left);
        for line in lines() {
            let mut place = text.cut_top(metrics.line_height());
            let goes_on = text.is_empty() && turn + 1 < text_turns + u32::from(has_button_turn);
            let (width, mark) = (metrics.text_width(line), metrics.text_width(metrics.ellipsis()));
            if goes_on && width + mark <= place.width() {
                place = place.aligned(width + mark, place.height(), Align::Center);
                painter.text(place.cut_right(mark), metrics.ellipsis(), Align::Left);
            }
            painter.text(place, line, Align::Center);
        }
    }

    fn draw_title(&self, painter: &mut Painter, area: Area) {
        let metrics = painter.metrics();
        if area.is_empty() {
            return;
        }
        painter.text(area, self.title, Align::Center);
        if self.is_alarm && area.width() - metrics.text_width(self.title) >= metrics.pick(18, 4) {
            let mut ends = area.shrunk(metrics.pick(2, 0), 0);
            for end in [ends.cut_left(metrics.pick(5, 1)), ends.cut_right(metrics.pick(5, 1))] {
                painter.draw(end, Icon::BELL);
            }
        }
        let mut bar = area;
        painter.fill(if self.is_alarm { bar } else { bar.cut_bottom(1) }, Ink::Flip);
    }

    fn draw_buttons(&self, painter: &mut Painter, mut area: Area) {
        match self.buttons {
            _ if area.is_empty() => {}
            Buttons::Ok(label) => draw_button(painter, area, label, true),
            Buttons::Question(no, yes, answer) => {
                let metrics = painter.metrics();
                let (no_width, yes_width) = (metrics.text_width(no), metrics.text_width(yes));
                if no_width + yes_width + 3 * metrics.cell_width() > area.width() {
                    return draw_button(
                        painter,
                        area,
                        if answer == Answer::Yes { yes } else { no },
                        true,
                    );
                }
                let left =
                    area.cut_left(no_width + ((area.width() - no_width - yes_width + 1) >> 1));
                draw_button(painter, left, no, answer != Answer::Yes);
                draw_button(painter, area, yes, answer == Answer::Yes);
            }
        }
    }
}

fn draw_button(painter: &mut Painter, area: Area, label: &str, is_focused: bool) {
    let metrics = painter.metrics();
    let width = metrics.text_width(label);
    let button =
        area.aligned(width + metrics.pick(12, 2), metrics.line_height() + 2, Align::Center);
    if metrics.is_dots() {
        painter.text(button, label, Align::Center);
        if is_focused {
            painter.fill(button, Ink::Flip)
        } else {
            painter.outline(button)
        }
        return;
    }
    // Where only one bracket's cell is free, the label keeps the rest.
    let text = button.aligned(width, 1, Align::Center);
    painter.text(text, label, Align::Left);
    if is_focused {
        painter.put(text.x() - 1, text.y(), '[');
        painter.put(text.right(), text.y(), ']');
    }
}

impl Widget for Notice<'_> {
    fn wish(&self, _metrics: Metrics) -> Wish {
        Wish::FILL
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        self.draw_all(painter, area);
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        self.draw_all(painter, area);
    }
}
