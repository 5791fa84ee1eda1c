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
