//! Messages, questions and alarms. The application owns the flag that says one is up.

mod notice;
mod question;

use self::notice::{Buttons, Notice};
use crate::engine::Response;
use crate::engine::overlay::{Answer, Urgency};
use crate::frame::area::Area;
use crate::input::event::Event;
use crate::inspect::Note;
use crate::ui::{Screen, Ui};
use crate::value::Word;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Message,
    Question,
    Alarm { priority: u8 },
}

impl Kind {
    fn urgency(self) -> Urgency {
        match self {
            Self::Alarm { priority } => Urgency::Alarm { priority },
            Self::Message | Self::Question => Urgency::Ordinary,
        }
    }

    /// How an event ends a dialog of this kind, if it does.
    fn end(self, event: Event, answer: Answer) -> Response {
        match (event, self) {
            (Event::Enter, Self::Question) if answer != Answer::Yes => Response::CANCELLED,
            (Event::Enter, _) => Response::COMMITTED,
            (Event::Back | Event::Hold | Event::Home, Self::Message | Self::Question) => {
                Response::CANCELLED
            }
            _ => Response::NONE,
        }
    }
}

/// Dialogs take the whole glass and every key while their flag is set. The screen or edit under
/// them goes on afterwards. Text that does not fit is shown a part at a time.
///
/// A dialog is up only while its call is reached, so call alarms from the top of the screen
/// function. An alarm, and any dialog that no key raised, takes no answer until a
/// [`view`](crate::Panel::view) has shown it.
impl Ui<'_> {
    /// A message with an OK button. Enter or Back clears `is_up`.
    ///
    /// ```
    /// let mut is_done = true;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.message(&mut is_done, "Done", "Bread is ready.");
    /// ui.label("Idle");
    /// # }, "
    ///
    /// // 20x4 cells:
    /// // │        Done        │
    /// // │  Bread is ready.   │
    /// // │                    │
    /// // │        [OK]        │
    /// // 16x1 cells, after Enter:
    /// // │Idle            │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn message(&mut self, is_up: &mut bool, title: &str, text: &str) -> Response {
        self.here().notice(is_up, Kind::Message, title, text)
    }

    /// A question that starts on No. Either answer clears `is_up`, and only Yes is
    /// [`chosen`](Response::chosen).
    ///
    /// ```
    /// let (mut is_asking, mut is_running) = (true, false);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// is_running |= ui.confirm(&mut is_asking, "Timer", "Start now?").chosen();
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │   Start now?   │
    /// // │  [No]    Yes   │
    /// // 16x2 cells, after Right:
    /// // │   Start now?   │
    /// // │   No    [Yes]  │
    /// // 72x24 dots:
    /// // │                                                                        │
    /// // │      ▄▀▀▀▄  █                 █                            ▄▀▀▀▄       │
    /// // │      ▀▄▄▄  ▀█▀▀   ▀▀▀▄ █▄▀▀▄ ▀█▀▀        █▄▀▀▄ ▄▀▀▀▄ █   █   ▄▀        │
    /// // │      ▄   █  █  ▄ ▄▀▀▀█ █      █  ▄       █   █ █   █ █ █ █   ▀         │
    /// // │       ▀▀▀    ▀▀   ▀▀▀▀ ▀       ▀▀        ▀   ▀  ▀▀▀   ▀ ▀    ▀         │
    /// // │                                                                        │
    /// // │    █▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀█         ██████████████████████████████     │
    /// // │    █     █   █            █         ██████ ███ ███████████████████     │
    /// // │    █     █▀▄ █ ▄▀▀▀▄      █         ███████▄▀▄██▀▄▄▄▀█▀▄▄▄████████     │
    /// // │    █     █  ▀█ █   █      █         ████████ ███ ▄▄▄▄██▄▄▄▀███████     │
    /// // │    █     ▀   ▀  ▀▀▀       █         ████████▄████▄▄▄██▄▄▄▄████████     │
    /// // │    █▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█         ██████████████████████████████     │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    #[must_use = "nothing happens unless you act on `.chosen()`"]
    pub fn confirm(&mut self, is_up: &mut bool, title: &str, text: &str) -> Response {
        self.here().notice(is_up, Kind::Question, title, text)
    }

    /// An alarm, which comes before messages, questions and alarms of a lower priority. Only Enter
    /// acknowledges it, and clears `is_raised`. So set the flag when the fault begins, and not for
    /// as long as it lasts.
    ///
    /// ```
    /// let mut is_raised = true;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.alarm(&mut is_raised, 1, "Door open", "Close the door.");
    /// # }, "
    ///
    /// // 20x4 cells:
    /// // │♪    Door open     ♪│
    /// // │  Close the door.   │
    /// // │                    │
    /// // │        [OK]        │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn alarm(
        &mut self,
        is_raised: &mut bool,
        priority: u8,
        title: &str,
        text: &str,
    ) -> Response {
        self.here().notice(is_raised, Kind::Alarm { priority }, title, text)
    }

    /// A dialog of your own, such as the progress of a long job. No key closes it, but `body` can
    /// ask for [`pressed`](Self::pressed) keys. It holds widgets and layout, but no menu and no
    /// other dialog: call a question that is to cover it before it.
    ///
    /// ```
    /// let mut percent = Some(40_u8);
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.dialog(percent.is_some(), |ui| {
    ///     ui.label("Exporting");
    ///     ui.progress("", percent.unwrap_or(0), 0..=100);
    ///     if ui.pressed(monoui::Event::Back) || ui.pressed(monoui::Event::Hold) {
    ///         percent = None;
    ///     }
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │Exporting       │
    /// // │████▊....... 40%│
    /// // 64x20 dots:
    /// // │▄▄▄▄▄                          ▄      ▄                         │
    /// // │█     ▄   ▄ ▄ ▄▄   ▄▄▄  ▄ ▄▄  ▄█▄▄   ▄▄   ▄ ▄▄   ▄▄▄▄           │
    /// // │█▀▀▀   ▀▄▀  █▀  █ █   █ █▀  ▀  █      █   █▀  █ █   █           │
    /// // │█▄▄▄▄ ▄▀ ▀▄ █▀▄▄▀ ▀▄▄▄▀ █      ▀▄▄▀  ▄█▄  █   █  ▀▀▀█           │
    /// // │            █                                   ▀▄▄▄▀           │
    /// // │▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄           ▄    ▄   ▄▄    │
    /// // │█ ▄▄▄▄▄▄▄▄▄▄▄▄▄▄                     █         ▄▀█  ▄▀ ▀▄ ▀▀ ▄▀ │
    /// // │█ ██████████████                     █        █▄▄█▄ █   █  ▄▀   │
    /// // │█▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄█           █   ▀▄▀  ▀  ██ │
    /// // │                                                                │
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    pub fn dialog(&mut self, is_up: bool, mut body: impl FnMut(&mut Ui)) {
        self.here().own_dialog(is_up, &mut body);
    }

    /// An [`action`](Self::action) that first asks a question, in the place of its menu.
    ///
    /// ```
    /// let mut entries = 17;
    /// # monoui::doc_pictures::check(&mut |ui| {
    /// ui.menu("Log", |ui| {
    ///     if ui.confirmed_action("Erase", "Erase the log?").chosen() {
    ///         entries = 0;
    ///     }
    ///     ui.value("Entries", entries);
    /// });
    /// # }, "
    ///
    /// // 16x2 cells:
    /// // │>Erase          │
    /// // │ Entries      17│
    /// // 16x2 cells, after Enter:
    /// // │ Erase the log? │
    /// // │  [No]    Yes   │
    /// // 16x2 cells, after Right, Enter:
    /// // │>Erase          │
    /// // │ Entries       0│
    /// # ");
    /// ```
    #[track_caller]
    #[inline(always)]
    #[must_use = "nothing happens unless you act on `.chosen()`"]
    pub fn confirmed_action(&mut self, label: &str, question: &str) -> Response {
        self.row_here(|ui| ui.question_row(label, question))
    }

    fn notice(&mut self, is_up: &mut bool, kind: Kind, title: &str, text: &str) -> Response {
        if !self.meet_dialog(*is_up, kind.urgency(), title) {
            return Response::NONE;
        }
        let event = self.take_dialog_event();
        let response = event.map_or(Response::NONE, |event| kind.end(event, self.dialog_answer()));
        if response != Response::NONE {
            *is_up = false;
            self.close_dialog(response);
        } else if let (Some(event), Kind::Question) = (event, kind) {
            self.move_answer(event);
        }
        if let Some(area) = self.dialog_area() {
            self.draw_notice(area, kind, self.dialog_answer(), title, text);
        }
        response
    }

    fn own_dialog(&mut self, is_up: bool, body: Screen) {
        if self.meet_dialog(is_up, Urgency::Ordinary, "") {
            self.run_dialog(body);
        }
    }

    fn draw_notice(&mut self, area: Area, kind: Kind, answer: Answer, title: &str, text: &str) {
        self.note_dialog(title, text, kind == Kind::Question);
        let buttons = match kind {
            Kind::Question => Buttons::Question(self.word(Word::No), self.word(Word::Yes), answer),
            _ => Buttons::Ok(self.word(Word::Ok)),
        };
        let is_alarm = matches!(kind, Kind::Alarm { .. });
        let mut notice = Notice { title, text, buttons, is_alarm, turn: 0 };
        let outer = self.metrics();
        self.painter().set_metrics(outer.body());
        if notice.takes_turns(outer.body(), area) {
            notice.turn = self.ticks() / Notice::TICKS_A_TURN;
            if self.is_still() {
                self.painter().note(Note::Cut(text));
            }
        }
        self.painter().show(area, &notice);
        self.painter().set_metrics(outer);
    }
}
