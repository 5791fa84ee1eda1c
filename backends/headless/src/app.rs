use std::fmt;
use std::rc::Rc;

use monoui::fonts::cells::GlyphSet;
use monoui::fonts::rom::Rom;
use monoui::{Event, Panel, Ui};

use crate::{AnyPanel, Error, Limits};

/// An application: a state, its screen function, and what the tools should know about them.
///
/// The preview, the tests, the audit and the manual all take this one description.
///
/// Its closures may capture what they only read. Keep all that changes in the state: the tools work
/// on clones of it, and every clone shares the closures.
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
    pub(crate) screen: Screen<S>,
    pub(crate) panel: AnyPanel,
    modules: &'static [&'static str],
    pub(crate) controls: &'static [Event],
    pub(crate) tick: Option<Tick<S>>,
    pub(crate) glyphs: &'static [&'static GlyphSet],
    pub(crate) contrast: Contrast<S>,
    pub(crate) is_inverted: Rc<dyn Fn(&S) -> bool>,
    pub(crate) changes: Vec<Change<S>>,
    pub(crate) pins: Vec<&'static str>,
    audit_roms: Vec<(&'static str, &'static Rom)>,
    pub(crate) limits: Option<Limits>,
    /// Makes the same application again, for a thread of its own.
    pub(crate) maker: Option<fn() -> Self>,
}

type Screen<S> = Rc<dyn Fn(&mut Ui, &mut S)>;
type Contrast<S> = Rc<dyn Fn(&S, u8) -> u8>;
type Simulation<S> = Rc<dyn Fn(&mut S, u32)>;

#[derive(Clone)]
pub(crate) struct Tick<S> {
    pub(crate) period_ms: u32,
    pub(crate) run: Simulation<S>,
}

/// A change of the state that a script can name.
#[derive(Clone)]
pub(crate) struct Change<S> {
    pub(crate) kind: ChangeKind,
    pub(crate) name: &'static str,
    key: Option<char>,
    pub(crate) apply: Rc<dyn Fn(&mut S)>,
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

impl<S: 'static> App<S> {
    /// An application that starts in `state`.
    pub fn new(name: &'static str, state: S, screen: impl Fn(&mut Ui, &mut S) + 'static) -> Self {
        Self {
            name,
            state,
            screen: Rc::new(screen),
            panel: AnyPanel::new(Panel::new()),
            modules: DEFAULT_MODULES,
            controls: KNOB,
            tick: None,
            glyphs: &[],
            contrast: Rc::new(|_, usual| usual),
            is_inverted: Rc::new(|_| false),
            changes: Vec::new(),
            pins: Vec::new(),
            audit_roms: Vec::new(),
            limits: None,
            maker: None,
        }
    }

    /// The application that `make` describes, with an audit that uses all cores.
    ///
    /// A state and its closures need not be `Send`, so each thread calls `make` for its own. After
    /// any further call but [`modules`](Self::modules), [`limits`](Self::limits) and
    /// [`audit_rom`](Self::audit_rom) it is another application, and has one core again.
    ///
    /// ```
    /// use monoui_headless::App;
    ///
    /// fn app() -> App<u8> {
    ///     App::made_by(|| App::new("dial", 5, |ui, level| _ = ui.number("Level", level, 0..=9)))
    /// }
    /// ```
    pub fn made_by(make: fn() -> Self) -> Self {
        Self { maker: Some(make), ..make() }
    }

    /// Drops the `maker`, which would make the application without the change that follows.
    fn altered(self) -> Self {
        Self { maker: None, ..self }
    }

    /// Starts with this panel, for its theme, options and limits.
    pub fn panel<const DEPTH: usize, const TEXT: usize>(self, panel: Panel<DEPTH, TEXT>) -> Self {
        Self { panel: AnyPanel::new(panel), ..self.altered() }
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
        Self { controls, ..self.altered() }
    }

    /// Simulates the rest of the product: `tick` gets the state and the time in milliseconds, at
    /// time 0 and every `period_ms`.
    pub fn tick(self, period_ms: u32, tick: impl Fn(&mut S, u32) + 'static) -> Self {
        Self {
            tick: Some(Tick { period_ms: period_ms.max(1), run: Rc::new(tick) }),
            ..self.altered()
        }
    }

    /// Gives character modules these glyph sets, as the firmware gives them to its driver.
    pub fn glyphs(self, glyphs: &'static [&'static GlyphSet]) -> Self {
        Self { glyphs, ..self.altered() }
    }

    /// Sets the contrast before each flush: up to 63 on an ST7565P, and 255 on an OLED. `contrast`
    /// gets the state and the value of the module's preset, since each glass needs another.
    pub fn contrast(self, contrast: impl Fn(&S, u8) -> u8 + 'static) -> Self {
        Self { contrast: Rc::new(contrast), ..self.altered() }
    }

    /// Swaps dark and light while this holds of the state. Only an ST7565P or an OLED can.
    pub fn inverted(self, is_inverted: impl Fn(&S) -> bool + 'static) -> Self {
        Self { is_inverted: Rc::new(is_inverted), ..self.altered() }
    }

    /// Adds a language, which `--lang CODE` and the script word `lang:CODE` choose. List first the
    /// one that the state starts in.
    ///
    /// # Panics
    ///
    /// If a script could not name it: see [`input`](Self::input).
    #[track_caller]
    pub fn language(self, code: &'static str, choose: impl Fn(&mut S) + 'static) -> Self {
        self.change(ChangeKind::Language, code, None, choose)
    }

    /// Adds a simulated input, such as a door switch, which `key` in the preview and the script
    /// word `input:NAME` operate. The audit operates it too.
    ///
    /// # Panics
    ///
    /// If the name is taken, or is not made of letters, digits, `-` and `_`.
    #[track_caller]
    pub fn input(self, name: &'static str, key: char, operate: impl Fn(&mut S) + 'static) -> Self {
        self.change(ChangeKind::Input, name, Some(key), operate)
    }

    /// Adds a state that keys alone do not lead to, such as an alarm. The audit and the manual
    /// start from it too, and the script word `state:NAME` enters it.
    ///
    /// # Panics
    ///
    /// If a script could not name it: see [`input`](Self::input).
    #[track_caller]
    pub fn starting_state(self, name: &'static str, enter: impl Fn(&mut S) + 'static) -> Self {
        self.change(ChangeKind::State, name, None, enter)
    }

    /// Adds a PIN for the audit and the manual to try wherever one is asked for.
    pub fn pin(mut self, digits: &'static str) -> Self {
        self.pins.push(digits);
        self.altered()
    }

    /// Lets the audit and the manual go further, or less far.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits: Some(limits), ..self }
    }

    /// Makes the audit and the manual use this character ROM for a language, unless they are told
    /// another.
    pub fn audit_rom(mut self, language: &'static str, rom: &'static Rom) -> Self {
        self.audit_roms.push((language, rom));
        self
    }

    #[track_caller]
    fn change(
        mut self,
        kind: ChangeKind,
        name: &'static str,
        key: Option<char>,
        apply: impl Fn(&mut S) + 'static,
    ) -> Self {
        let is_word = name.chars().all(|it| it.is_alphanumeric() || "-_".contains(it));
        assert!(is_word && !name.is_empty(), "{name:?} must be letters, digits, `-` and `_`");
        assert!(self.find(kind, name).is_err(), "{name:?} is given twice");
        self.changes.push(Change { kind, name, key, apply: Rc::new(apply) });
        self.altered()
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
        self.maker = None;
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
        let choose = self.find(ChangeKind::Language, code)?.apply.clone();
        choose(self.state_mut());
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
