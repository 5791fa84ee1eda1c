use monoui_sim::{Glass, Layout, Module};

type Rgb = [u8; 3];

/// The colours of a glass, as red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Colours {
    /// Between the dots and around them.
    pub background: [u8; 3],
    /// A dot that is not set.
    pub unset: [u8; 3],
    /// A dot that is set.
    pub set: [u8; 3],
    /// Whether the backlight is on.
    pub is_lit: bool,
}

/// The background and the ink of a kind of glass.
const YELLOW_GREEN: (Rgb, Rgb) = ([0xA8, 0xC6, 0x3C], [0x16, 0x26, 0x12]);
const GREY: (Rgb, Rgb) = ([0xD2, 0xDE, 0xDA], [0x14, 0x1C, 0x2A]);
const BLUE: (Rgb, Rgb) = ([0x1E, 0x46, 0xD2], [0xE8, 0xF0, 0xFF]);
const OLED: (Rgb, Rgb) = ([0x06, 0x08, 0x0C], [0xDC, 0xF0, 0xFF]);

/// How bright an OLED is with a contrast of 0.
const DIMMEST_OLED: f32 = 0.45;
/// How dark an unset dot is at the right voltage.
const GHOST: f32 = 0.07;
/// The error of the drive voltage at which the picture has faded away, or the glass is all dark.
const VOLTAGE_MARGIN: f32 = 0.25;

impl Colours {
    pub(super) fn new(module: Module, glass: &Glass, is_dimmed: bool) -> Self {
        let (background, ink) = match module.layout {
            _ if module == Module::G1906 => BLUE,
            Layout::St7565(_) => GREY,
            Layout::Oled(_) => OLED,
            _ => YELLOW_GREEN,
        };
        // A graphic module's backlight is not on its bus.
        let (is_lit, drive, current) = match glass {
            // A plain glass.
            _ if module.chips() == 0 => (!is_dimmed, None, None),
            Glass::Cells(cells) => (cells.backlight, None, None),
            Glass::Dots(dots) => (!is_dimmed, dots.v0.zip(dots.nominal_v0), dots.contrast),
        };
        let brightness = current.map_or(1.0, |current| {
            DIMMEST_OLED + (1.0 - DIMMEST_OLED) * f32::from(current) / 255.0
        });
        let excess = drive.map_or(0.0, |(v0, nominal)| (v0 / nominal - 1.0) / VOLTAGE_MARGIN);
        let shade = |darkness: f32| {
            let colour = mix(background, ink, darkness.clamp(0.0, 1.0));
            if is_lit { colour } else { mix(colour, [0x18, 0x1A, 0x18], 0.55) }
        };
        Self {
            background: shade(0.0),
            unset: shade((GHOST * (1.0 + excess) + excess.max(0.0) * 0.6).min(0.8)),
            set: shade((brightness + excess).max(0.12)),
            is_lit,
        }
    }

    /// A pixel of which set and unset dots cover these parts, and the background the rest.
    pub(super) fn blend(self, set: f32, unset: f32) -> Rgb {
        let parts = [(self.set, set), (self.unset, unset), (self.background, 1.0 - set - unset)];
        std::array::from_fn(|at| {
            parts.iter().map(|(colour, part)| f32::from(colour[at]) * part).sum::<f32>().round()
                as u8
        })
    }
}

fn mix(from: Rgb, to: Rgb, part: f32) -> Rgb {
    std::array::from_fn(|at| {
        (f32::from(from[at]) * (1.0 - part) + f32::from(to[at]) * part).round() as u8
    })
}
