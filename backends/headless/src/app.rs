use std::fmt;

use monoui::fonts::cells::GlyphSet;
use monoui::fonts::rom::Rom;
use monoui::{Event, Panel, Ui};

use crate::Error;

/// An application: a state, its screen function, and what the tools should know about them.
///
/// The preview, the tests, the audit and the manual all take this one description.
///
/// ```
/// use monoui::Ui;
/// use monoui_headless::App;
///
/// #[derive(Clone, Default)]
/// struct Kettle {
///     celsius: u8,
///     is_open: bool,
/// }
///
/// fn screen(ui: &mut Ui, kettle: &mut Kettle) {
///     ui.label(if kettle.is_open { "Close the lid" } else { "Heating" });
/// }
///
/// let app = App::new("kettle", Kettle::default(), screen)
///     .modules(&["char16x2"])
///     .tick(1000, |kettle, _now_ms| kettle.celsius = (kettle.celsius + 1).min(100))
///     .input("lid", 'o', |kettle| kettle.is_open = !kettle.is_open);
/// ```
#[derive(Clone)]
#[must_use]
pub struct App<S> {
    name: &'static str,
    pub(crate) state: S,
    pub(crate) screen: fn(&mut Ui, &mut S),
    pub(crate) panel: Panel,
    modules: &'static [&'static str],
    pub(crate) controls: &'static [Event],
    pub(crate) tick: Option<Tick<S>>,
    pub(crate) glyphs: &'static [&'static GlyphSet],
    pub(crate) contrast: fn(&S, u8) -> u8,
    pub(crate) is_inverted: fn(&S) -> bool,
    pub(crate) changes: Vec<Change<S>>,
    pub(crate) pins: Vec<&'static str>,
    audit_roms: Vec<(&'static str, &'static Rom)>,
}

#[derive(Clone)]
pub(crate) struct Tick<S> {
    pub(crate) period_ms: u32,
    pub(crate) run: fn(&mut S, u32),
}

/// A change of the state that a script can name.
#[derive(Clone)]
pub(crate) struct Change<S> {
    pub(crate) kind: ChangeKind,
    pub(crate) name: &'static str,
    key: Option<char>,
    pub(crate) apply: fn(&mut S),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ChangeKind {
    Language,
    Input,
    State,
}

const DEFAULT_MODULES: &[&str] =
    &["cg12864b", "cv12864b", "bg12864a", "g1906", "dem40491", "char20x4"];
const KNOB: &[Event] = &[Event::Enter, Event::Hold, Event::CLOCKWISE, Event::COUNTER_CLOCKWISE];

impl<S> App<S> {
    /// An application that starts in `state`.
    pub fn new(name: &'static str, state: S, screen: fn(&mut Ui, &mut S)) -> Self {
        Self {
            name,
            state,
            screen,
            panel: Panel::new(),
            modules: DEFAULT_MODULES,
            controls: KNOB,
            tick: None,
            glyphs: &[],
            contrast: |_, usual| usual,
            is_inverted: |_| false,
            changes: Vec::new(),
            pins: Vec::new(),
            audit_roms: Vec::new(),
        }
    }

    /// Starts with this panel, for its theme and options.
    pub fn panel(self, panel: Panel) -> Self {
        Self { panel, ..self }
    }

    /// Names the modules that the product uses. The preview starts on the first, and the audit
    /// checks them all. Without it they are `cg12864b`, `cv12864b`, `bg12864a`, `g1906`, `dem40491`
    /// and `char20x4`.
    pub fn modules(self, modules: &'static [&'static str]) -> Self {
        Self { modules: if modules.is_empty() { DEFAULT_MODULES } else { modules }, ..self }
    }

    /// Names the events that the product's keys and knob can give. The audit wants a way back from
    /// every screen with these alone. Without it they are those of a knob and its one button: both
    /// turns, `Enter` and `Hold`.
    pub fn controls(self, controls: &'static [Event]) -> Self {
        Self { controls, ..self }
    }

    /// Simulates the rest of the product: `tick` gets the state and the time in milliseconds, at
    /// time 0 and every `period_ms`.
    pub fn tick(self, period_ms: u32, tick: fn(&mut S, u32)) -> Self {
        Self { tick: Some(Tick { period_ms: period_ms.max(1), run: tick }), ..self }
    }

    /// Gives character modules these glyph sets, as the firmware gives them to its driver.
    pub fn glyphs(self, glyphs: &'static [&'static GlyphSet]) -> Self {
        Self { glyphs, ..self }
    }

    /// Sets an ST7565P's contrast, from 0 to 63, before each flush. `contrast` gets the state and the
    /// value of the module's preset, since each glass needs another.
    pub fn contrast(self, contrast: fn(&S, u8) -> u8) -> Self {
        Self { contrast, ..self }
    }

    /// Swaps dark and light while this holds of the state. Only an ST7565P can.
    pub fn inverted(self, is_inverted: fn(&S) -> bool) -> Self {
        Self { is_inverted, ..self }
    }

    /// Adds a language, which `--lang CODE` and the script word `lang:CODE` choose. List first the
    /// one that the state starts in.
    ///
    /// # Panics
    ///
    /// If a script could not name it: see [`input`](Self::input).
    #[track_caller]
    pub fn language(self, code: &'static str, choose: fn(&mut S)) -> Self {
        self.change(Change { kind: ChangeKind::Language, name: code, key: None, apply: choose })
    }

    /// Adds a simulated input, such as a door switch, which `key` in the preview and the script
    /// word `input:NAME` operate. The audit operates it too.
    ///
    /// # Panics
    ///
    /// If the name is taken, or is not made of letters, digits, `-` and `_`.
    #[track_caller]
    pub fn input(self, name: &'static str, key: char, operate: fn(&mut S)) -> Self {
        self.change(Change { kind: ChangeKind::Input, name, key: Some(key), apply: operate })
    }

    /// Adds a state that keys alone do not lead to, such as an alarm. The audit and the manual
    /// start from it too, and the script word `state:NAME` enters it.
    ///
    /// # Panics
    ///
    /// If a script could not name it: see [`input`](Self::input).
    #[track_caller]
    pub fn starting_state(self, name: &'static str, enter: fn(&mut S)) -> Self {
        self.change(Change { kind: ChangeKind::State, name, key: None, apply: enter })
    }

    /// Adds a PIN for the audit and the manual to try wherever one is asked for.
    pub fn pin(mut self, digits: &'static str) -> Self {
        self.pins.push(digits);
        self
    }

    /// Makes the audit and the manual use this character ROM for a language, unless they are told
    /// another.
    pub fn audit_rom(mut self, language: &'static str, rom: &'static Rom) -> Self {
        self.audit_roms.push((language, rom));
        self
    }

    #[track_caller]
    fn change(mut self, change: Change<S>) -> Self {
        let name = change.name;
        let is_word = name.chars().all(|it| it.is_alphanumeric() || "-_".contains(it));
        assert!(is_word && !name.is_empty(), "{name:?} must be letters, digits, `-` and `_`");
        assert!(self.find(change.kind, name).is_err(), "{name:?} is given twice");
        self.changes.push(change);
        self
    }
}

/// For the preview.
#[doc(hidden)]
impl<S> App<S> {
    /// Its name.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The state that it starts in.
    pub fn state_mut(&mut self) -> &mut S {
        &mut self.state
    }

    /// The names of its modules. There is at least one.
    pub fn module_names(&self) -> &'static [&'static str] {
        self.modules
    }

    /// The codes of its languages.
    pub fn languages(&self) -> Vec<&'static str> {
        self.names(ChangeKind::Language).collect()
    }

    /// The key and the name of each simulated input.
    pub fn inputs(&self) -> Vec<(char, &'static str)> {
        self.changes.iter().filter_map(|change| Some((change.key?, change.name))).collect()
    }

    /// The code of a language, as the application spells it.
    pub fn language_named(&self, code: &str) -> Result<&'static str, Error> {
        self.find(ChangeKind::Language, code).map(|change| change.name)
    }

    /// Makes it start in a language.
    pub fn start_in_language(&mut self, code: &str) -> Result<(), Error> {
        (self.find(ChangeKind::Language, code)?.apply)(&mut self.state);
        Ok(())
    }

    /// The character ROM that this language is meant for.
    pub fn rom_for(&self, language: &str) -> Option<&'static Rom> {
        let named = self.audit_roms.iter().find(|(code, _)| code.eq_ignore_ascii_case(language));
        named.map(|(_, rom)| *rom)
    }

    pub(crate) fn names(&self, kind: ChangeKind) -> impl Iterator<Item = &'static str> {
        self.changes.iter().filter(move |change| change.kind == kind).map(|change| change.name)
    }

    pub(crate) fn find(&self, kind: ChangeKind, name: &str) -> Result<&Change<S>, Error> {
        let lower = name.to_lowercase();
        let is_it =
            |change: &&Change<S>| change.kind == kind && change.name.to_lowercase() == lower;
        let noun = match kind {
            ChangeKind::Language => "language",
            ChangeKind::Input => "input",
            ChangeKind::State => "state",
        };
        self.changes.iter().find(is_it).ok_or_else(|| Error::unknown(noun, name, self.names(kind)))
    }
}

impl<S> fmt::Debug for App<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("App").field("name", &self.name).finish_non_exhaustive()
    }
}
