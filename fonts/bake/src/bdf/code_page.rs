//! The character sets from before Unicode.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, KOI8_R, KOI8_U, MACINTOSH, SHIFT_JIS};
use encoding_rs::{WINDOWS_874, WINDOWS_1251};
use oem_cp::{code_table::DECODING_TABLE_CP_MAP, code_table_type::TableType};

/// The parts of ISO 8859 that are also called Latin-2, Latin-3 and so on.
const LATIN_PARTS: [u16; 9] = [2, 3, 4, 9, 10, 13, 14, 15, 16];

#[derive(Clone, Copy)]
pub(super) enum CodePage {
    OneByte(&'static Encoding),
    /// A set with no characters from 0x80 to 0x9F. `encoding_rs` follows the web, which may put
    /// those of Windows there.
    Iso(&'static Encoding),
    /// `encoding_rs` has two Belarusian letters where this set has box-drawing lines.
    Koi8U,
    /// The Cronyx fonts: the Russian letters of Windows, after signs that are mostly Latin-1's.
    Rawin,
    Dos(&'static TableType),
    TwoBytes(&'static Encoding),
    /// A national standard of 94 rows of 94. Fonts leave out the top bit of both bytes.
    Rows(&'static Encoding),
}

impl CodePage {
    /// From a name in small letters and digits.
    pub(super) fn labelled(label: &str) -> Option<Self> {
        let web = |label: String| Encoding::for_label(label.as_bytes());
        let iso = |part: u16| web(format!("iso-8859-{part}")).map(Self::Iso);
        let number_after = |start: &str| label.strip_prefix(start)?.parse::<u16>().ok();
        Some(match label {
            "koi8r" => Self::OneByte(KOI8_R),
            "koi8ru" => Self::OneByte(KOI8_U),
            "koi8u" => Self::Koi8U,
            "rawinr" => Self::Rawin,
            "tis620" => Self::Iso(WINDOWS_874),
            "appleroman" | "macroman" => Self::OneByte(MACINTOSH),
            "jisx0201" => Self::Iso(SHIFT_JIS),
            "gb2312" => Self::Rows(GBK),
            "jisx0208" => Self::Rows(EUC_JP),
            "ksc5601" | "ksx1001" => Self::Rows(EUC_KR),
            "gbk" => Self::TwoBytes(GBK),
            "big5" | "big5eten" => Self::TwoBytes(BIG5),
            _ if label.starts_with("iso8859") => iso(number_after("iso8859")?)?,
            _ if label.starts_with("latin") => {
                iso(*LATIN_PARTS.get(usize::from(number_after("latin")?).checked_sub(2)?)?)?
            }
            _ => {
                let starts = ["cp", "codepage", "windows", "win", "microsoft", "ibm", "dos", "oem"];
                match starts.into_iter().find_map(number_after)? {
                    page @ (874 | 1250..=1258) => Self::OneByte(web(format!("windows-{page}"))?),
                    page => Self::Dos(DECODING_TABLE_CP_MAP.get(&page)?),
                }
            }
        })
    }

    pub(super) fn has_one_byte(self) -> bool {
        !matches!(self, Self::TwoBytes(_) | Self::Rows(_))
    }

    /// For a code beyond ASCII.
    pub(super) fn character(self, code: u32) -> Option<char> {
        match (self, u16::try_from(code).ok()?.to_be_bytes()) {
            (Self::OneByte(encoding), [0, byte])
            | (Self::Iso(encoding), [0, byte @ 0xA0..=0xFF]) => decode(encoding, &[byte]),
            (Self::Koi8U, [0, byte @ (0xAE | 0xBE)]) => decode(KOI8_R, &[byte]),
            (Self::Koi8U, [0, byte]) => decode(KOI8_U, &[byte]),
            (Self::Rawin, [0, byte]) => {
                decode(WINDOWS_1251, &[byte]).filter(|&it| byte >= 0xC0 || it == char::from(byte))
            }
            (Self::Dos(table), [0, byte]) => table.decode_char_checked(byte),
            (Self::TwoBytes(encoding), bytes) => decode(encoding, &bytes),
            (Self::Rows(encoding), bytes) => decode(encoding, &bytes.map(|byte| byte | 0x80)),
            _ => None,
        }
    }
}

fn decode(encoding: &'static Encoding, bytes: &[u8]) -> Option<char> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes)?.parse().ok()
}
