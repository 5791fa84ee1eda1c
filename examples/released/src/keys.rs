//! Seeded keys that get somewhere. Keys drawn one by one seldom leave the first menu.

/// Words that are played together, each phrase with the weight by which it is drawn.
type Phrases = &'static [(u64, &'static str)];

const BROWSING: Phrases = &[
    (36, "down*N enter"),
    (8, "cw*N cw*N enter"),
    (8, "up*N enter"),
    (3, "ccw*N"),
    (10, "enter"),
    (5, "back"),
    (1, "home"),
    (1, "hold"),
    (2, "left"),
    (3, "right"),
    (1, "spin:cw*N"),
    (1, "spin:ccw*N"),
    (2, "type:3"),
    (4, "wait:90"),
    (3, "wait:1300"),
    (1, "wait:6000"),
];

const EDITING: Phrases = &[
    (8, "up*N"),
    (8, "down*N"),
    (4, "cw enter"),
    (4, "ccw enter"),
    (3, "spin:cw*N"),
    (3, "spin:ccw*N"),
    (3, "left"),
    (3, "right"),
    (16, "enter"),
    (6, "back"),
    (4, "hold"),
    (1, "home"),
    // The PIN of every program.
    (12, "type:1 type:2 type:3 type:4 enter"),
    (2, "type:7 type:0"),
    (1, "type:. type:5"),
    (1, "type:-"),
    (1, "type:A type:b"),
    (3, "wait:450"),
    (1, "wait:2500"),
];

/// Long enough for a program to go home, give up an edit and dim.
const ABSENCES: [&str; 2] = ["wait:31000", "wait:125000"];

pub(crate) struct Keys {
    random: u64,
    /// The program's languages and inputs.
    own_words: &'static [&'static str],
}

impl Keys {
    pub(crate) fn new(seed: u64, own_words: &'static [&'static str]) -> Self {
        Self { random: seed, own_words }
    }

    /// The next few words of the script.
    pub(crate) fn phrase(&mut self, is_editing: bool) -> Vec<&'static str> {
        if self.below(150) == 0 {
            return vec![self.one_of(&ABSENCES)];
        }
        if self.below(25) == 0 && !self.own_words.is_empty() {
            return vec![self.one_of(self.own_words)];
        }
        let phrases = if is_editing { EDITING } else { BROWSING };
        let lots = phrases.iter().flat_map(|&(weight, phrase)| (0..weight).map(move |_| phrase));
        let phrase = self.one_of(&lots.collect::<Vec<_>>());
        self.words(phrase)
    }

    /// Writes out repeats, so that the glass is seen after each. `N` is a count from 0 to 7.
    pub(crate) fn words(&mut self, phrase: &'static str) -> Vec<&'static str> {
        let repeated = |word: &'static str| match word.split_once('*') {
            Some((word, "N")) => vec![word; self.below(8)],
            Some((word, count)) => vec![word; count.parse().expect("a count follows `*`")],
            None => vec![word],
        };
        phrase.split_whitespace().flat_map(repeated).collect()
    }

    fn one_of(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.below(choices.len())]
    }

    /// A random number below `bound`, from SplitMix64.
    fn below(&mut self, bound: usize) -> usize {
        self.random = self.random.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut bits = self.random;
        bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((bits ^ bits >> 31) % bound as u64) as usize
    }
}
