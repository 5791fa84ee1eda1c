//! What the value of a dot means.

use embedded_graphics::pixelcolor::{Gray8, GrayColor, Rgb888, raw::RawU24};

use super::Error;
use super::header::{Header, Storage};

const RGB_555: [u32; 3] = [0x7C00, 0x03E0, 0x001F];
const RGB_888: [u32; 3] = [0xFF_0000, 0xFF00, 0xFF];
const FULL: u32 = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shade {
    Dark,
    Light,
    /// Too transparent to be dark on white, or light on black.
    Clear,
}

impl Shade {
    fn new(colour: Rgb888, alpha: u32) -> Self {
        let light = u32::from(Gray8::from(colour).luma());
        let is_over_half = |level: u32| 2 * level * alpha > FULL * FULL;
        if is_over_half(FULL - light) {
            Self::Dark
        } else if is_over_half(light) {
            Self::Light
        } else {
            Self::Clear
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Colours {
    /// `dark` has a bit for each of the `count` entries.
    Palette {
        dark: [u8; 32],
        count: u32,
    },
    Channels {
        rgb: [Channel; 3],
        alpha: Option<Channel>,
    },
}

impl Colours {
    /// `values` has the value of each dot, unless the rows are run-length encoded. They are checked
    /// against the palette, or searched for an alpha channel that the header does not name.
    pub(super) fn new(
        header: &Header<'_>,
        mut values: impl Iterator<Item = u32>,
    ) -> Result<Self, Error> {
        let (masks, alpha) = match (header.storage, header.bits) {
            (Storage::Masked(masks, alpha), _) => (masks, alpha),
            (_, 16) => (RGB_555, None),
            (_, 24 | 32) => (RGB_888, None),
            _ => {
                let (dark, count) = palette(header);
                let is_whole = count >= 1 << header.bits || values.all(|index| index < count);
                return is_whole.then_some(Self::Palette { dark, count }).ok_or(Error::Damaged);
            }
        };
        let mut spare = u32::MAX >> (32 - header.bits);
        let mut take = |mask: u32| {
            let channel = Channel::new(mask).filter(|_| mask & !spare == 0);
            spare &= !mask;
            channel.ok_or(Error::Channels)
        };
        let [red, green, blue] = masks;
        let rgb = [take(red)?, take(green)?, take(blue)?];
        let alpha = match alpha {
            Some(mask @ 1..) => Some(take(mask)?),
            None if header.bits == 32 => unnamed_alpha(spare, values)?,
            _ => None,
        };
        Ok(Self::Channels { rgb, alpha })
    }

    /// `None` for an index beyond the palette.
    pub(super) fn shade(&self, value: u32) -> Option<Shade> {
        Some(match self {
            Self::Palette { dark, count } => {
                let byte = dark.get(value as usize / 8).filter(|_| value < *count)?;
                if byte >> (value % 8) & 1 == 1 { Shade::Dark } else { Shade::Light }
            }
            Self::Channels { rgb: [red, green, blue], alpha } => Shade::new(
                Rgb888::new(red.level(value), green.level(value), blue.level(value)),
                alpha.map_or(FULL, |alpha| alpha.level(value).into()),
            ),
        })
    }
}

/// A bit for each dark entry, and how many entries there are.
fn palette(header: &Header<'_>) -> ([u8; 32], u32) {
    let (mut dark, mut count) = ([0; 32], 0);
    for colour in header.palette() {
        let Some(byte) = dark.get_mut(count as usize / 8) else { break };
        *byte |=
            u8::from(Shade::new(RawU24::new(colour).into(), FULL) == Shade::Dark) << (count % 8);
        count += 1;
    }
    (dark, count)
}

/// Some programs keep alpha in the spare bits, with nothing in the header to say so. Bits that are
/// the same in every dot are padding, and those that leave no dot opaque could be anything.
fn unnamed_alpha(spare: u32, values: impl Iterator<Item = u32>) -> Result<Option<Channel>, Error> {
    let range =
        |(least, most): (u32, u32), value| (least.min(value & spare), most.max(value & spare));
    match values.fold((spare, 0), range) {
        (least, most) if least == most => Ok(None),
        (_, most) => Channel::new(spare).filter(|_| most == spare).map(Some).ok_or(Error::Channels),
    }
}

/// The bits of a dot's value that hold one colour, or alpha. Only the highest eight are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Channel {
    shift: u8,
    most: u8,
    /// What one step is of 255, in 65,536ths. A dot then needs no division.
    step: u32,
}

impl Channel {
    fn new(mask: u32) -> Option<Self> {
        let bits = mask.checked_shr(mask.trailing_zeros())?;
        if bits & bits.wrapping_add(1) != 0 {
            return None;
        }
        let shift = mask.trailing_zeros() + bits.trailing_ones().saturating_sub(8);
        let most = mask >> shift;
        let step = (FULL << 16).checked_div(most)?;
        Some(Self { shift: shift as u8, most: most as u8, step })
    }

    /// From 0 to 255.
    fn level(self, value: u32) -> u8 {
        let steps = value >> self.shift & u32::from(self.most);
        ((steps * self.step + (1 << 15)) >> 16) as u8
    }
}
