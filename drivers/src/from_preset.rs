/// The last field of every description. Other crates can only copy it, with `..preset`, so a new
/// field breaks nobody. `#[non_exhaustive]` would forbid that syntax too.
///
/// ```compile_fail,E0063
/// use monoui_drivers::st7066::Timing;
/// let timing = Timing { byte_us: 80, clear_us: 2200, power_up_ms: 50 };
/// ```
///
/// ```
/// use monoui_drivers::st7066::Timing;
/// let timing = Timing { byte_us: 80, ..Timing::NORMAL };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct FromPreset;
