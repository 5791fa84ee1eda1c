use super::{
    Layout, Module, OledController, OledLayout, Sbn0064Layout, Selects, St7066Layout, St7565Layout,
};

const PLAIN: St7565Layout = St7565Layout::STANDARD;
const FROM_RIGHT: St7565Layout = St7565Layout { segments_reversed: true, ..PLAIN };
const FROM_BOTTOM: St7565Layout = St7565Layout { commons_reversed: true, ..PLAIN };
const OLED: OledLayout = OledLayout::STANDARD;
const SEQUENTIAL: OledLayout = OledLayout { alternating_commons: false, ..OLED };

impl Module {
    /// Clover CV12864B: 128x64, with no reset pin.
    pub const CV12864B: Self = sbn0064("cv12864b", Selects::TWO_ACTIVE_LOW, false);
    /// Bolymin BG12864A: 128x64.
    pub const BG12864A: Self = sbn0064("bg12864a", Selects::TWO_ACTIVE_LOW, true);
    /// G1906A7SBW6B-A0: 192x64. That CS1 is the left third is assumed.
    pub const G1906: Self = sbn0064("g1906", Selects::THREE_ACTIVE_LOW, true);
    /// Clover CG12864B: 128x64. That its glass starts at segment 0 is assumed.
    pub const CG12864B: Self =
        st7565("cg12864b", St7565Layout { ratio: 6, contrast: 0x12, ..PLAIN });
    /// Display Elektronik DEM 40491: 40x4 cells. That E1 is the top half is assumed.
    pub const DEM40491: Self = st7066("dem40491", 40, 4, false);
    /// 8x1 cells.
    pub const CHAR8X1: Self = st7066("char8x1", 8, 1, false);
    /// 8x2 cells.
    pub const CHAR8X2: Self = st7066("char8x2", 8, 2, false);
    /// 16x1 cells, wired as 8x2.
    pub const CHAR16X1: Self = st7066("char16x1", 16, 1, true);
    /// 16x1 cells on one line of the controller.
    pub const CHAR16X1_LINEAR: Self = st7066("char16x1-linear", 16, 1, false);
    /// 16x2 cells.
    pub const CHAR16X2: Self = st7066("char16x2", 16, 2, false);
    /// 16x4 cells.
    pub const CHAR16X4: Self = st7066("char16x4", 16, 4, false);
    /// 20x2 cells.
    pub const CHAR20X2: Self = st7066("char20x2", 20, 2, false);
    /// 20x4 cells.
    pub const CHAR20X4: Self = st7066("char20x4", 20, 4, false);
    /// 24x2 cells.
    pub const CHAR24X2: Self = st7066("char24x2", 24, 2, false);
    /// 40x2 cells.
    pub const CHAR40X2: Self = st7066("char40x2", 40, 2, false);
    /// EA DOGM128: 128x64.
    pub const DOGM128: Self =
        st7565("dogm128", St7565Layout { first_segment: 4, contrast: 0x18, ..FROM_RIGHT });
    /// EA DOGM132: 132x32.
    pub const DOGM132: Self = st7565(
        "dogm132",
        St7565Layout { width: 132, height: 32, ratio: 3, contrast: 0x1F, ..FROM_RIGHT },
    );
    /// Newhaven NHD-C12864: 128x64.
    pub const NHD_C12864: Self =
        st7565("nhd-c12864", St7565Layout { ratio: 5, contrast: 0x2A, ..FROM_RIGHT });
    /// Newhaven NHD-C12832: 128x32.
    pub const NHD_C12832: Self =
        st7565("nhd-c12832", St7565Layout { height: 32, ratio: 3, contrast: 0x0A, ..FROM_RIGHT });
    /// ERC12864: 128x64.
    pub const ERC12864: Self = st7565("erc12864", St7565Layout { contrast: 0x18, ..FROM_BOTTOM });
    /// The ERC12864 that needs a lower voltage.
    pub const ERC12864_ALT: Self =
        st7565("erc12864-alt", St7565Layout { contrast: 0x05, ..FROM_BOTTOM });
    /// Topway LM6059, as Adafruit sold it: 128x64.
    pub const LM6059: Self = st7565(
        "lm6059",
        St7565Layout { first_segment: 1, start_line: 32, contrast: 0x18, ..FROM_BOTTOM },
    );
    /// TG12864R, with an NT7534: 128x64. That its glass starts at segment 1 is as u8g2 has it.
    pub const TG12864R: Self = st7565(
        "tg12864r",
        St7565Layout { first_segment: 1, start_line: 32, contrast: 0x09, ..FROM_BOTTOM },
    );
    /// JLX12864, with an ST7567: 128x64. That its column wraps is assumed.
    pub const JLX12864: Self = st7565(
        "jlx12864",
        St7565Layout { column_wraps: true, ratio: 3, contrast: 0x0A, ..FROM_RIGHT },
    );
    /// The mini12864 printer panel, with a UC1701: 128x64.
    pub const MINI12864: Self =
        st7565("mini12864", St7565Layout { ratio: 3, contrast: 0x27, ..FROM_BOTTOM });
    /// The 0.96-inch OLED with an SSD1306: 128x64.
    pub const SSD1306: Self = oled("ssd1306", OLED);
    /// The 0.91-inch OLED: 128x32.
    pub const SSD1306_128X32: Self =
        oled("ssd1306-128x32", OledLayout { height: 32, ..SEQUENTIAL });
    /// The 0.69-inch OLED: 96x16.
    pub const SSD1306_96X16: Self = oled(
        "ssd1306-96x16",
        OledLayout { width: 96, height: 16, first_segment: 32, ..SEQUENTIAL },
    );
    /// The 0.42-inch OLED: 72x40.
    pub const SSD1306_72X40: Self = oled(
        "ssd1306-72x40",
        OledLayout {
            width: 72,
            height: 40,
            first_segment: 28,
            needs_internal_reference: true,
            ..OLED
        },
    );
    /// The 0.66-inch OLED: 64x48.
    pub const SSD1306_64X48: Self =
        oled("ssd1306-64x48", OledLayout { width: 64, height: 48, first_segment: 32, ..OLED });
    /// The 0.49-inch OLED: 64x32.
    pub const SSD1306_64X32: Self =
        oled("ssd1306-64x32", OledLayout { width: 64, height: 32, first_segment: 32, ..OLED });
    /// The 1.3-inch OLED with an SH1106: 128x64.
    pub const SH1106: Self =
        oled("sh1106", OledLayout { controller: OledController::Sh1106, first_segment: 2, ..OLED });

    /// Every preset.
    pub const ALL: &[Self] = &[
        Self::CV12864B,
        Self::BG12864A,
        Self::G1906,
        Self::CG12864B,
        Self::DEM40491,
        Self::CHAR8X1,
        Self::CHAR8X2,
        Self::CHAR16X1,
        Self::CHAR16X1_LINEAR,
        Self::CHAR16X2,
        Self::CHAR16X4,
        Self::CHAR20X2,
        Self::CHAR20X4,
        Self::CHAR24X2,
        Self::CHAR40X2,
        Self::DOGM128,
        Self::DOGM132,
        Self::NHD_C12864,
        Self::NHD_C12832,
        Self::ERC12864,
        Self::ERC12864_ALT,
        Self::LM6059,
        Self::TG12864R,
        Self::JLX12864,
        Self::MINI12864,
        Self::SSD1306,
        Self::SSD1306_128X32,
        Self::SH1106,
        Self::SSD1306_96X16,
        Self::SSD1306_72X40,
        Self::SSD1306_64X48,
        Self::SSD1306_64X32,
    ];
}

const fn sbn0064(name: &'static str, selects: Selects, has_reset: bool) -> Module {
    Module {
        name,
        layout: Layout::Sbn0064(Sbn0064Layout { selects, has_reset, ..Sbn0064Layout::STANDARD }),
    }
}

const fn st7565(name: &'static str, layout: St7565Layout) -> Module {
    Module { name, layout: Layout::St7565(layout) }
}

const fn oled(name: &'static str, layout: OledLayout) -> Module {
    Module { name, layout: Layout::Oled(layout) }
}

const fn st7066(name: &'static str, columns: usize, rows: usize, split: bool) -> Module {
    let layout = St7066Layout { columns, rows, split, ..St7066Layout::STANDARD };
    Module { name, layout: Layout::St7066(layout) }
}
