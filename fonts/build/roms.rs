//! What each character ROM shows, turned into the sorted runs that `Rom` searches.

use std::fmt::Write;

/// Marks a code that is blank, or whose picture is not known or is no single character.
const UNUSED: char = '_';

/// Pairs of a character and the ASCII that is drawn the same way, which every ROM has.
const LATIN_SHAPES: &str = "АA ВB ЕE КK МM НH ОO РP СC ТT ХX Ьb аa еe оo рp сc уy хx ІI іi";

/// More such pairs, which the map of shared codes leaves out to stay small.
const RARER_LATIN_SHAPES: &str =
    "ЅS ЈJ ѕs јj ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo ‐- –- −- ’'";

struct Chart {
    name: &'static str,
    /// A first code and the characters from there on. The ASCII that all ROMs share is left out.
    rows: &'static [(u8, &'static str)],
    /// Pairs of a character that the ROM lacks and the one of its own that passes for it.
    look_alikes: &'static str,
}

const CHARTS: [Chart; 5] = [
    Chart { name: "COMMON", rows: &[], look_alikes: "" },
    Chart {
        name: "A00",
        rows: &[
            (0x5C, "¥"),
            (0x7B, "{|}→←"),
            (0xA0, "_｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"),
            (0xB0, "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"),
            (0xC0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"),
            (0xD0, "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"),
            (0xE0, "αäβεμσρg√_jˣ¢£ñö"),
            (0xF0, "pqθ∞ΩüΣπ_y千万円÷_█"),
        ],
        look_alikes: "°ﾟ ßβ µμ ·･ •･ \u{2126}Ω ∑Σ 。｡ 「｢ 」｣ 、､ ・･ ーｰ",
    },
    Chart {
        name: "A02",
        rows: &[
            (0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
            (0x5C, "\\"),
            (0x7B, "{|}~⌂"),
            (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
            (0x90, "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"),
            (0xA0, "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"),
            (0xB0, "°±²³₧µ¶·ω¹º»¼½¾¿"),
            (0xC0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"),
            (0xD0, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"),
            (0xE0, "àáâãäåæçèéêëìíîï"),
            (0xF0, "ðñòóôõö÷øùúûüýþÿ"),
        ],
        look_alikes: "ГΓ ФØ ΦØ фø φø ΠП ЁË ёë ЇÏ їï ĐÐ μµ \u{2126}Ω ∑Σ ↲↵ ♫♬ ►▶ ◄◀ •·",
    },
    Chart {
        name: "ST7066_0B",
        rows: &[
            (0x10, "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫_∼²³"),
            (0x5C, "\\"),
            (0x7B, "{|}~_"),
            (0x80, "ÇüéâäàåçêëèïîìÄÅ"),
            (0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"),
            (0xA0, "áíóú¢£¥_ƒ¡ÃãÕõØø"),
            (0xB0, "_¨°`´½¼×÷≤≥«»≠√_"),
            (0xC0, "⌠⌡∞◸↵↑↓→←┌┐└┘•®©"),
            (0xD0, "™_§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
            (0xE0, "βγδεζηθικλμνξπρσ"),
            (0xF0, "τυχψω▼▶◀_↤_⇥____"),
        ],
        look_alikes: "ßβ µμ \u{2126}Ω ∑Σ ∆Δ ГΓ ПΠ ФΦ ёë їï ·• ↲↵ ►▶ ◄◀",
    },
    Chart {
        name: "CYRILLIC",
        rows: &[
            (0x7B, "___↵_"),
            (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"),
            (0xB0, "ЮЯбвгёжзийклмнпт"),
            (0xC0, "чшъыьэюя«»„”№¿ƒ£"),
            (0xD0, "_________↑↓____·"),
            (0xE0, "ДЦЩдфцщ´¨˜éçĳ🔔__"),
            (0xF0, "¼⅓½¾_________§¶█"),
        ],
        look_alikes: "ËЁ ëё ΓГ ΠП ΦФ ↲↵ •·",
    },
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Run {
    first: u32,
    code: u32,
    look_alike: bool,
    length: u32,
}

/// One constant of runs for each ROM.
pub(crate) fn source() -> String {
    let mut source = String::new();
    for chart in &CHARTS {
        writeln!(source, "const {}_RUNS: &[Run] = &[", chart.name).unwrap();
        for Run { first, code, look_alike, length } in chart.runs() {
            writeln!(source, "Run::new({first}, {code}, {length}, {look_alike}),").unwrap();
        }
        source.push_str("];\n");
    }
    source
}

impl Chart {
    fn runs(&self) -> Vec<Run> {
        let mut singles = self.singles();
        singles.sort();
        let mut runs: Vec<Run> = Vec::new();
        for single in singles {
            match runs.last_mut() {
                Some(run) if run.is_followed_by(single) => run.length += 1,
                _ => runs.push(single),
            }
        }
        runs
    }

    fn singles(&self) -> Vec<Run> {
        let shown: Vec<(char, u32)> = (self.rows.iter())
            .flat_map(|&(code, row)| row.chars().zip(u32::from(code)..))
            .filter(|&(character, _)| character != UNUSED)
            .collect();
        let code_of = |wanted| shown.iter().find(|(c, _)| *c == wanted).map(|&(_, code)| code);
        let rarer = if self.rows.is_empty() { "" } else { RARER_LATIN_SHAPES };
        let look_alikes = [LATIN_SHAPES, rarer, self.look_alikes]
            .into_iter()
            .flat_map(str::split_whitespace)
            .map(|pair| (pair.chars().next().unwrap(), pair.chars().last().unwrap()))
            .chain([('\u{A0}', ' ')])
            .filter(|&(character, _)| code_of(character).is_none())
            .map(|(character, like)| match like {
                ' '..='z' => (character, like.into()),
                _ => (character, code_of(like).expect("a look-alike is in its ROM")),
            });
        let single = |look_alike| {
            move |(first, code): (char, u32)| Run {
                first: first.into(),
                code,
                look_alike,
                length: 1,
            }
        };
        shown.iter().copied().map(single(false)).chain(look_alikes.map(single(true))).collect()
    }
}

impl Run {
    /// What the six bits of a packed run can count.
    const LONGEST: u32 = 63;

    fn is_followed_by(self, next: Self) -> bool {
        self.length < Self::LONGEST
            && self.look_alike == next.look_alike
            && (self.first + self.length, self.code + self.length) == (next.first, next.code)
    }
}
