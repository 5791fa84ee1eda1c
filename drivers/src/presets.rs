//! Ready descriptions of modules. Every field can be overridden. A description of your own
//! always ends in `..preset`, so it keeps compiling when a field is added:
//!
//! ```
//! use monoui_drivers::{presets, st7565};
//!
//! const DARKER: st7565::Module = st7565::Module { contrast: 22, ..presets::CG12864B };
//! const _: () = assert!(DARKER.upside_down().check().is_ok());
//! ```

use crate::from_preset::FromPreset;
use crate::sbn0064::{self, Selects};
use crate::ssd1306::{self, Chip};
use crate::st7066;
use crate::st7565::{self, Bias, Booster};

/// Clover CV12864B: 128x64, two SBN0064G, no reset pin.
pub const CV12864B: sbn0064::Module = sbn0064::Module {
    width: 128,
    height: 64,
    selects: Selects::TWO_ACTIVE_LOW,
    busy_us: 15,
    reset_ms: 5,
    power_up_ms: 50,
    _rest_from_a_preset: FromPreset,
};
/// Bolymin BG12864A: 128x64, two SBN0064G.
pub const BG12864A: sbn0064::Module = CV12864B;
/// G1906A7SBW6B-A0: 192x64, three SBN0064G.
pub const G1906: sbn0064::Module<192> =
    sbn0064::Module { width: 192, selects: Selects::THREE_ACTIVE_LOW, ..CV12864B.with_buffers() };

/// Clover CG12864B: 128x64, ST7565P.
pub const CG12864B: st7565::Module = st7565::Module {
    width: 128,
    height: 64,
    column_offset: 0,
    start_line: 0,
    mirror_x: false,
    mirror_y: false,
    bias: Bias::Ninth,
    ratio: 6,
    contrast: 0x12,
    booster: Some(Booster::UpToFour),
    power: 7,
    reset_ms: 1,
    power_step_ms: 0,
    _rest_from_a_preset: FromPreset,
};
/// Electronic Assembly DOGM128: 128x64.
pub const DOGM128: st7565::Module =
    st7565::Module { mirror_x: true, ratio: 7, contrast: 0x18, ..CG12864B };
/// Electronic Assembly DOGM132: 132x32.
pub const DOGM132: st7565::Module<132, 4> =
    st7565::Module { width: 132, height: 32, ratio: 3, contrast: 0x1F, ..DOGM128.with_buffers() };
/// Newhaven NHD-C12864: 128x64.
pub const NHD_C12864: st7565::Module =
    st7565::Module { column_offset: 4, ratio: 5, contrast: 0x2A, ..DOGM128 };
/// Newhaven NHD-C12832: 128x32.
pub const NHD_C12832: st7565::Module<128, 4> =
    st7565::Module { height: 32, ratio: 3, contrast: 0x0A, ..NHD_C12864.with_buffers() };
/// EastRising ERC12864: 128x64.
pub const ERC12864: st7565::Module =
    st7565::Module { mirror_y: true, bias: Bias::Seventh, ratio: 7, contrast: 0x18, ..CG12864B };
/// The ERC12864 glass that is too dark with [`ERC12864`].
pub const ERC12864_ALT: st7565::Module =
    st7565::Module { bias: Bias::Ninth, contrast: 0x05, ..ERC12864 };
/// Topway LM6059, sold by Adafruit: 128x64.
pub const LM6059: st7565::Module =
    st7565::Module { column_offset: 1, start_line: 32, power_step_ms: 50, ..ERC12864 };
/// TG12864R: 128x64, NT7534.
pub const TG12864R: st7565::Module =
    st7565::Module { column_offset: 1, start_line: 32, contrast: 0x09, booster: None, ..ERC12864 };
/// JLX12864: 128x64, ST7567.
pub const JLX12864: st7565::Module = st7565::Module {
    bias: Bias::Seventh,
    ratio: 3,
    contrast: 0x0A,
    booster: None,
    power_step_ms: 50,
    ..NHD_C12864
};
/// The mini12864 of 3D printers: 128x64, UC1701.
pub const MINI12864: st7565::Module =
    st7565::Module { mirror_y: true, ratio: 3, contrast: 0x27, reset_ms: 6, ..CG12864B };

/// The usual 0.96 inch OLED: 128x64, SSD1306.
pub const SSD1306: ssd1306::Module = ssd1306::Module {
    chip: Chip::Ssd1306,
    width: 128,
    height: 64,
    column_offset: 0,
    row_offset: 0,
    mirror_x: true,
    mirror_y: true,
    alternate_rows: true,
    contrast: 0xCF,
    clock: 0x80,
    precharge: 0xF1,
    deselect_level: 0x30,
    charge_pump: true,
    internal_reference: false,
    power_up_ms: 100,
    _rest_from_a_preset: FromPreset,
};
/// The 0.91 inch OLED: 128x32, SSD1306.
pub const SSD1306_128X32: ssd1306::Module<128, 4> =
    ssd1306::Module { height: 32, alternate_rows: false, contrast: 0x8F, ..SSD1306.with_buffers() };
/// The 0.69 inch OLED: 96x16, SSD1306.
pub const SSD1306_96X16: ssd1306::Module<96, 2> = ssd1306::Module {
    width: 96,
    height: 16,
    contrast: 0xAF,
    deselect_level: 0x20,
    ..SSD1306_128X32.with_buffers()
};
/// The 0.42 inch OLED: 72x40, SSD1306B.
pub const SSD1306_72X40: ssd1306::Module<72, 5> = ssd1306::Module {
    width: 72,
    height: 40,
    column_offset: 28,
    contrast: 0xAF,
    precharge: 0x22,
    deselect_level: 0x20,
    internal_reference: true,
    ..SSD1306.with_buffers()
};
/// The 0.66 inch OLED: 64x48, SSD1306.
pub const SSD1306_64X48: ssd1306::Module<64, 6> = ssd1306::Module {
    width: 64,
    height: 48,
    column_offset: 32,
    precharge: 0x22,
    deselect_level: 0,
    ..SSD1306.with_buffers()
};
/// The 0.49 inch OLED: 64x32, SSD1306.
pub const SSD1306_64X32: ssd1306::Module<64, 4> =
    ssd1306::Module { height: 32, ..SSD1306_64X48.with_buffers() };
/// The usual 1.3 inch OLED: 128x64, SH1106.
pub const SH1106: ssd1306::Module = ssd1306::Module {
    chip: Chip::Sh1106,
    column_offset: 2,
    contrast: 0x80,
    clock: 0x50,
    precharge: 0x22,
    deselect_level: 0x35,
    ..SSD1306
};

/// Display Elektronik DEM 40491, and other 40x4 modules: two ST7066.
pub const DEM40491: st7066::Module<40, 4, 2> = st7066::Module::STANDARD;
/// Any 8x1 module.
pub const CHAR8X1: st7066::Module<8, 1> = st7066::Module::STANDARD;
/// Any 8x2 module.
pub const CHAR8X2: st7066::Module<8, 2> = st7066::Module::STANDARD;
/// The usual 16x1 module, which is an 8x2 inside.
pub const CHAR16X1: st7066::Module<16, 1> =
    st7066::Module { two_lines: true, split: Some(8), ..CHAR16X1_LINEAR };
/// A 16x1 module with one line of addresses.
pub const CHAR16X1_LINEAR: st7066::Module<16, 1> = st7066::Module::STANDARD;
/// Any 16x2 module.
pub const CHAR16X2: st7066::Module<16, 2> = st7066::Module::STANDARD;
/// Any 16x4 module.
pub const CHAR16X4: st7066::Module<16, 4> = st7066::Module::STANDARD;
/// Any 20x2 module.
pub const CHAR20X2: st7066::Module<20, 2> = st7066::Module::STANDARD;
/// Any 20x4 module.
pub const CHAR20X4: st7066::Module<20, 4> = st7066::Module::STANDARD;
/// Any 24x2 module.
pub const CHAR24X2: st7066::Module<24, 2> = st7066::Module::STANDARD;
/// Any 40x2 module.
pub const CHAR40X2: st7066::Module<40, 2> = st7066::Module::STANDARD;

/// A preset to choose at run time.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Preset {
    /// In lower case, as on the preview's command line.
    pub name: &'static str,
    /// Its description.
    pub module: AnyModule,
}

/// A module with its controller's largest buffers, so that one display type serves every preset.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum AnyModule {
    /// For `Sbn0064<B, 192, 8>`.
    Sbn0064(sbn0064::Module<192, 8>),
    /// For `St7565<B, 132, 8>`.
    St7565(st7565::Module<132, 8>),
    /// For `St7066<B, 40, 4, 2>`.
    St7066(st7066::Module<40, 4, 2>),
    /// For `Ssd1306<B, 132, 8>`.
    Ssd1306(ssd1306::Module<132, 8>),
}

macro_rules! by_name {
    ($($name:literal: $controller:ident($module:ident),)*) => {
        &[$(Preset { name: $name, module: AnyModule::$controller($module.with_buffers()) }),*]
    };
}

/// Every preset.
pub const ALL: &[Preset] = by_name![
    "cv12864b": Sbn0064(CV12864B),
    "bg12864a": Sbn0064(BG12864A),
    "g1906": Sbn0064(G1906),
    "cg12864b": St7565(CG12864B),
    "dem40491": St7066(DEM40491),
    "char8x1": St7066(CHAR8X1),
    "char8x2": St7066(CHAR8X2),
    "char16x1": St7066(CHAR16X1),
    "char16x1-linear": St7066(CHAR16X1_LINEAR),
    "char16x2": St7066(CHAR16X2),
    "char16x4": St7066(CHAR16X4),
    "char20x2": St7066(CHAR20X2),
    "char20x4": St7066(CHAR20X4),
    "char24x2": St7066(CHAR24X2),
    "char40x2": St7066(CHAR40X2),
    "dogm128": St7565(DOGM128),
    "dogm132": St7565(DOGM132),
    "nhd-c12864": St7565(NHD_C12864),
    "nhd-c12832": St7565(NHD_C12832),
    "erc12864": St7565(ERC12864),
    "erc12864-alt": St7565(ERC12864_ALT),
    "lm6059": St7565(LM6059),
    "tg12864r": St7565(TG12864R),
    "jlx12864": St7565(JLX12864),
    "mini12864": St7565(MINI12864),
    "ssd1306": Ssd1306(SSD1306),
    "ssd1306-128x32": Ssd1306(SSD1306_128X32),
    "sh1106": Ssd1306(SH1106),
    "ssd1306-96x16": Ssd1306(SSD1306_96X16),
    "ssd1306-72x40": Ssd1306(SSD1306_72X40),
    "ssd1306-64x48": Ssd1306(SSD1306_64X48),
    "ssd1306-64x32": Ssd1306(SSD1306_64X32),
];

/// The preset of this name, in any letter case.
pub fn named(name: &str) -> Option<&'static Preset> {
    ALL.iter().find(|preset| preset.name.eq_ignore_ascii_case(name))
}
