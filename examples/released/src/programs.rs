//! The released programs, and how much of each is played.

use monoui_demo::apps;
use monoui_headless::Harness;

use crate::glass;

/// An ST7565P, an SBN0064 and ST7066s, with the largest and the smallest glass. The scripts take
/// them in turn.
pub(crate) const MODULES: [&str; 8] =
    ["cg12864b", "char20x4", "char16x2", "g1906", "cg12864b", "char20x4", "dem40491", "char8x1"];

pub(crate) struct Program {
    pub(crate) name: &'static str,
    /// Powers it on, on the module of this name.
    pub(crate) start: fn(&str) -> Box<dyn Running>,
    /// How many scripts are left to chance from power-on.
    pub(crate) scripts: usize,
    /// Keys to where chance seldom leads. Each begins one more script on each of [`MODULES`].
    pub(crate) openings: &'static [&'static str],
    /// Its languages and inputs, as a script says them.
    pub(crate) own_words: &'static [&'static str],
    /// Texts in its far corners. The scripts must reach each, or they prove too little.
    pub(crate) landmarks: &'static [&'static str],
}

pub(crate) const PROGRAMS: [Program; 4] = [
    Program {
        name: "oven",
        start: |module| Box::new(Harness::new(&apps::oven(), module)),
        scripts: 48,
        // To the service menu. Settings and Service are each the last row before Back.
        openings: &[
            "lang:en enter down*12 up enter down*7 up enter type:1234 enter",
            "lang:de enter down*12 up enter down*7 up enter type:1234 enter",
            "lang:ru enter down*12 up enter down*7 up enter type:1234 enter",
        ],
        own_words: &["lang:en", "lang:de", "lang:ru", "input:door"],
        landmarks: &[
            "Pizza",
            "Stop the oven?",
            "Close the door",
            "Date",
            "Sensor",
            "Fühler",
            "Датчик",
            "Reset everything?",
        ],
    },
    Program {
        name: "gallery",
        start: |module| Box::new(Harness::new(&apps::gallery(), module)),
        scripts: 64,
        openings: &[],
        own_words: &[],
        landmarks: &[
            "Unlocked",
            "Too hot",
            "Erase the log?",
            "Saved",
            "Export",
            "Entry",
            "By code",
            "Minutes",
        ],
    },
    Program {
        name: "reference",
        start: |module| Box::new(Harness::new(&apps::reference(), module)),
        scripts: 8,
        openings: &[],
        own_words: &[],
        landmarks: &["Steam", "Reset"],
    },
    Program {
        name: "starter",
        start: |module| Box::new(Harness::new(&starter_preview::app(), module)),
        scripts: 4,
        // Against the top of the range.
        openings: &["down enter up*12"],
        own_words: &[],
        landmarks: &["30°C", "Heating Off"],
    },
];

/// A harness, whatever its state is.
pub(crate) trait Running {
    fn play(&mut self, word: &str);
    fn glass(&self) -> String;
    fn text(&self) -> String;
    fn is_editing(&self) -> bool;
}

impl<S: Clone + 'static> Running for Harness<S> {
    fn play(&mut self, word: &str) {
        self.keys(word);
    }

    fn glass(&self) -> String {
        glass::describe(&self.sim().glass(), self.panel().is_dimmed())
    }

    fn text(&self) -> String {
        Harness::text(self)
    }

    fn is_editing(&self) -> bool {
        self.panel().is_editing()
    }
}
