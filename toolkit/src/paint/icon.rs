use crate::frame::area::{Align, Area};
use crate::frame::{Cell, CellBitmap, Priority};
use crate::paint::{Ink, Metrics, Painter, Widget, Wish};

/// A 5x8 picture that takes one cell: before a row's label, or as a widget of its own.
///
/// ```
/// use monoui::Icon;
///
/// const DROP: Icon = Icon::new('♦', b'o', [
///     0b00100,
///     0b00100,
///     0b01010,
///     0b10001,
///     0b10001,
///     0b01110,
///     0b00000,
///     0b00000,
/// ]);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.row(|ui| [DROP, Icon::CHECK, Icon::BELL, Icon::LOCK].iter().for_each(|icon| ui.add(icon)));
/// # }, "
///
/// // 8x1 cells:
/// // │♦ ✓ ♪ ⚿ │
/// // 42x8 dots:
/// // │  █             ▄        ▄█▄        ▄▀▀▀▄ │
/// // │▄▀ ▀▄          ▄▀        ███        █▄▄▄█ │
/// // │▀▄▄▄▀       ▀▄▄▀        ▀▀▀▀▀       ██ ██ │
/// // │              ▀           ▀         ▀▀▀▀▀ │
/// # ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Icon {
    character: char,
    bitmap: CellBitmap,
    fallback: u8,
    /// One of the toolkit's own signs: the ROM's character will do, and so will the fallback.
    is_sign: bool,
}

impl Icon {
    pub(crate) const OPEN: Self = Self::sign('→', b'>', [0x00, 0x22, 0x14, 0x08, 0x00]);
    pub(crate) const LEAVE: Self = Self::sign('←', b'<', [0x00, 0x08, 0x14, 0x22, 0x00]);
    pub(crate) const UP: Self = Self::sign('↑', b'^', [0x04, 0x02, 0x7F, 0x02, 0x04]);
    pub(crate) const DOWN: Self = Self::sign('↓', b'v', [0x10, 0x20, 0x7F, 0x20, 0x10]);
    pub(crate) const UP_DOWN: Self = Self::sign('↕', b':', [0x14, 0x22, 0x7F, 0x22, 0x14]);
    pub(crate) const ELLIPSIS: Self = Self::sign('…', b'.', [0x40, 0x00, 0x40, 0x00, 0x40]);

    /// A tick.
    pub const CHECK: Self = Self::new('✓', b'*', [0, 1, 1, 2, 18, 12, 4, 0]);
    /// A cross.
    pub const CROSS: Self = Self::new('✗', b'x', [0, 17, 10, 4, 10, 17, 0, 0]);
    /// A bell.
    pub const BELL: Self = Self::new('♪', b'!', [4, 14, 14, 14, 31, 0, 4, 0]);
    /// A clock.
    pub const CLOCK: Self = Self::new('◷', b'T', [0, 14, 21, 23, 17, 14, 0, 0]);
    /// A padlock.
    pub const LOCK: Self = Self::new('⚿', b'$', [14, 17, 17, 31, 27, 27, 31, 0]);
    /// A thermometer.
    pub const THERMOMETER: Self = Self::new('♨', b't', [4, 10, 10, 14, 14, 31, 31, 14]);
    /// Sliders, for settings.
    pub const SETTINGS: Self = Self::new('⚙', b'=', [8, 31, 8, 0, 2, 31, 2, 0]);
    /// A triangle that points right.
    pub const PLAY: Self = Self::new('▸', b'>', [8, 12, 14, 15, 14, 12, 8, 0]);
    /// A square.
    pub const STOP: Self = Self::new('■', b'#', [0, 31, 31, 31, 31, 31, 0, 0]);

    /// From eight rows of five dots. It stands for `character` in text output, and a character
    /// module shows the ASCII `fallback` when its CGRAM is full.
    pub const fn new(character: char, fallback: u8, rows: [u8; 8]) -> Self {
        Self::from_bitmap(character, fallback, CellBitmap::from_rows(rows))
    }

    /// The same from a bitmap, such as that of a 5x8 BMP file.
    pub const fn from_bitmap(character: char, fallback: u8, bitmap: CellBitmap) -> Self {
        Self { character, bitmap, fallback, is_sign: false }
    }

    pub(crate) const fn sign(character: char, fallback: u8, columns: [u8; 5]) -> Self {
        Self { character, bitmap: CellBitmap::from_columns(columns), fallback, is_sign: true }
    }

    fn draw_large(&self, painter: &mut Painter, area: Area) {
        for (x, column) in (0..).zip(self.bitmap.columns()) {
            for y in (0..8).filter(|y| column >> y & 1 != 0) {
                painter.fill(Area::exact(area.x() + 2 * x, area.y() + 2 * y, 2, 2), Ink::Set);
            }
        }
    }
}

impl From<Icon> for Cell {
    fn from(Icon { character, bitmap, fallback, is_sign }: Icon) -> Self {
        if is_sign {
            Self::symbol(character, bitmap, fallback).with_priority(Priority::Low)
        } else {
            Self::picture(character, bitmap, fallback)
        }
    }
}

impl Widget for Icon {
    fn wish(&self, metrics: Metrics) -> Wish {
        let scale = metrics.icon_scale();
        Wish::new(metrics.pick(6 * scale, 1), metrics.pick(8 * scale, 1))
    }

    fn draw_dots(&self, painter: &mut Painter, area: Area) {
        if painter.metrics().icon_scale() > 1 && area.width() >= 10 && area.height() >= 16 {
            return self.draw_large(painter, area.aligned(10, 16, Align::Left));
        }
        let area = area.aligned(5, 8, Align::Left);
        painter.bitmap(area.x(), area.y(), 5, self.bitmap.columns());
    }

    fn draw_cells(&self, painter: &mut Painter, area: Area) {
        painter.put_icon(area.x(), area.y(), self);
    }
}
