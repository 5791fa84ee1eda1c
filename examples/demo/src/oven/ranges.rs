//! The values that the rows offer, which are also those that can be stored.

use monoui::Range;

pub(crate) const TARGET: Range<u8> = Range::new(50, 250).step(5).unit("°C");
pub(crate) const GRILL: Range<u8> = Range::new(50, 100).step(10).unit("%");
pub(crate) const TIMER: Range<u32> = Range::new(60, 6 * 3600).step(60);
pub(crate) const CONTRAST: Range<u8> = Range::new(16, 48);
pub(crate) const OFFSET: Range<i8> = Range::new(-50, 50).step(5).decimals(1).unit("°C").plus_sign();
