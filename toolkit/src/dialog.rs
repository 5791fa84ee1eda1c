//! Messages, questions and alarms. The application owns the flag that says one is up.

mod contest;
mod notice;
mod question;
mod toast;

pub(crate) use self::contest::{Contest, Dialog};
use self::notice::{Buttons, Notice};
use crate::frame::area::Area;
use crate::in_use;
use crate::input::event::Event;
use crate::inspect::Note;
use crate::response::Response;
use crate::ui::{Scope, Ui};
use crate::value::Word;

const DIALOG_DEPTH: u8 = u8::MAX - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Answer {
    /// No view has shown it, so a key was meant for something else.
    Unseen,
    /// No, and the user has not moved yet.
    Untouched,
    No,
    Yes,
}

impl Answer {
    fn after(self, event: Event) -> Self {
        match event {
            Event::Left => Self::No,
            Event::Right => Self::Yes,
            _ if event.travel() == 0 => self,
            _ if self == Self::Yes => Self::No,
            _ => Self::Yes,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Message,
    Question,
    Alarm { priority: u8 },
}

/// Dialogs take the whole glass and every key while their flag is set, over any screen or edit,
/// and that goes on afterwards. Text that does not fit is shown a part at a time.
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
    /// ask for [`pressed`](Self::pressed) keys. It holds widgets and layout, but no menu and no other
    /// dialog: call a question that is to cover it before it.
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
        let urgency = if let Kind::Alarm { priority } = kind { 2 + u16::from(priority) } else { 1 };
        if !self.contend(*is_up, urgency, title) {
            return Response::NONE;
        }
        let response = self.answer(kind);
        if response == Response::NONE {
            self.draw_notice(self.glass, kind, self.state.dialog.answer, title, text);
        } else {
            (*is_up, self.contest) = (false, Contest::VOID);
        }
        response
    }

    fn own_dialog(&mut self, is_up: bool, body: &mut dyn FnMut(&mut Ui)) {
        if !self.contend(is_up, 1, "") {
            return;
        }
        if self.state.dialog.answer == Answer::Unseen {
            self.event = None;
        }
        self.note_dialog("", "", false);
        let outer = (self.depth, self.reached, self.scope, self.scan);
        let metrics = self.metrics();
        // Deeper than any level and past its open row, the body is in view and can open nothing.
        in_use::NESTING.set();
        (self.depth, self.reached, self.visible_from) = (DIALOG_DEPTH, u8::MAX, 0);
        self.scope = Scope::Screen;
        self.painter.set_metrics(metrics.body());
        self.run_screen(body);
        self.painter.set_metrics(metrics);
        (self.depth, self.reached, self.scope, self.scan) = outer;
        self.visible_from = u8::MAX;
    }

    /// Whether this is the body of a [`dialog`](Self::dialog).
    pub(crate) fn is_in_dialog(&self) -> bool {
        in_use::DIALOGS.is_set() && (self.depth, self.reached) == (DIALOG_DEPTH, u8::MAX)
    }

    fn answer(&mut self, kind: Kind) -> Response {
        let dialog = &mut self.state.dialog;
        match (self.event.take(), kind) {
            _ if dialog.answer == Answer::Unseen => Response::NONE,
            (Some(Event::Enter), Kind::Question) if dialog.answer != Answer::Yes => {
                Response::CANCELLED
            }
            (Some(Event::Enter), _) => Response::COMMITTED,
            (Some(Event::Back | Event::Hold | Event::Home), Kind::Message | Kind::Question) => {
                Response::CANCELLED
            }
            (event, _) => {
                dialog.answer = event.map_or(dialog.answer, |event| dialog.answer.after(event));
                Response::NONE
            }
        }
    }

    fn draw_notice(&mut self, area: Area, kind: Kind, answer: Answer, title: &str, text: &str) {
        if self.painter.is_blind() {
            return;
        }
        self.note_dialog(title, text, kind == Kind::Question);
        let buttons = match kind {
            Kind::Question => Buttons::Question(self.word(Word::No), self.word(Word::Yes), answer),
            _ => Buttons::Ok(self.word(Word::Ok)),
        };
        let is_alarm = matches!(kind, Kind::Alarm { .. });
        let mut notice = Notice { title, text, buttons, is_alarm, turn: 0 };
        let outer = self.metrics();
        self.painter.set_metrics(outer.body());
        if notice.takes_turns(outer.body(), area) {
            notice.turn = self.ticks() / Notice::TICKS_A_TURN;
        }
        self.painter.show(area, &notice);
        self.painter.set_metrics(outer);
    }

    fn note_dialog(&mut self, title: &str, text: &str, is_question: bool) {
        let dialog = self.state.dialog;
        // Without one in the state, it is the question of the focused row.
        let site =
            if dialog.is_shown() { dialog.caller.site.into() } else { self.state.level.site };
        self.painter.note(Note::Dialog { site, title, text, is_question });
    }
}
