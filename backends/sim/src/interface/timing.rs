/// The limits of a parallel bus, in nanoseconds. Pairs are for a write and for a read.
#[derive(Debug)]
pub(super) struct Timing {
    pub(super) cycle: u64,
    pub(super) pulse: [u64; 2],
    pub(super) gap: u64,
    pub(super) address_setup: u64,
    pub(super) address_hold: u64,
    pub(super) rw_hold: [u64; 2],
    pub(super) data_setup: u64,
    pub(super) data_hold: u64,
    pub(super) read_delay: u64,
    /// How long the chip goes on driving the bus after a read.
    pub(super) output_hold: u64,
}

pub(super) const SBN0064G: Timing = Timing {
    cycle: 1000,
    pulse: [450, 450],
    gap: 450,
    address_setup: 140,
    address_hold: 10,
    rw_hold: [10, 20],
    data_setup: 200,
    data_hold: 10,
    read_delay: 320,
    output_hold: 20,
};

/// At 3.3 V. The 8080 and 6800 tables have the same figures.
pub(super) const ST7565: Timing = Timing {
    cycle: 240,
    pulse: [80, 140],
    gap: 80,
    address_setup: 0,
    address_hold: 0,
    rw_hold: [0, 0],
    data_setup: 40,
    data_hold: 0,
    read_delay: 70,
    output_hold: 50,
};

/// The strictest figure of the HD44780U and the ST7066, at 5 V and at 3 V.
pub(super) const ST7066: Timing = Timing {
    cycle: 1200,
    pulse: [480, 480],
    gap: 0,
    address_setup: 60,
    address_hold: 20,
    rw_hold: [20, 20],
    data_setup: 195,
    data_hold: 10,
    read_delay: 360,
    output_hold: 10,
};

/// The limits of SPI, in nanoseconds.
#[derive(Debug)]
pub(super) struct SerialTiming {
    pub(super) cycle: u64,
    /// How long the clock is high, and how long it is low.
    pub(super) pulse: u64,
    pub(super) address_setup: u64,
    pub(super) address_hold: u64,
    pub(super) data_setup: u64,
    pub(super) data_hold: u64,
    pub(super) select_setup: u64,
    pub(super) select_hold: u64,
}

/// At 3.3 V.
pub(super) const ST7565_SERIAL: SerialTiming = SerialTiming {
    cycle: 50,
    pulse: 25,
    address_setup: 20,
    address_hold: 10,
    data_setup: 20,
    data_hold: 10,
    select_setup: 20,
    select_hold: 40,
};

pub(super) const SSD1306_SERIAL: SerialTiming = SerialTiming {
    cycle: 100,
    pulse: 20,
    address_setup: 15,
    address_hold: 15,
    data_setup: 15,
    data_hold: 15,
    select_setup: 20,
    select_hold: 10,
};

/// From 2.4 V up. Below that, each is twice as long.
pub(super) const SH1106_SERIAL: SerialTiming = SerialTiming {
    cycle: 250,
    pulse: 100,
    address_setup: 150,
    address_hold: 150,
    data_setup: 100,
    data_hold: 100,
    select_setup: 120,
    select_hold: 60,
};

/// The limits of I2C, in nanoseconds.
#[derive(Debug)]
pub(super) struct TwoWireTiming {
    pub(super) cycle: u64,
    pub(super) high: u64,
    pub(super) low: u64,
    pub(super) data_setup: u64,
    pub(super) data_hold: u64,
    /// The setup time of a start or a stop, and the hold time of a start.
    pub(super) condition: u64,
    /// From a stop to the next start.
    pub(super) bus_free: u64,
}

pub(super) const SH1106_TWO_WIRE: TwoWireTiming = TwoWireTiming {
    cycle: 2500,
    high: 600,
    low: 1300,
    data_setup: 100,
    data_hold: 0,
    condition: 600,
    bus_free: 1300,
};

/// Its sheet limits the clock's cycle, but neither half of it.
pub(super) const SSD1306_TWO_WIRE: TwoWireTiming =
    TwoWireTiming { high: 0, low: 0, data_hold: 300, ..SH1106_TWO_WIRE };
