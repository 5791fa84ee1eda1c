//! The drivers on the pin-level models.

mod rig;

mod bring_up;
mod budgets;
mod convergence;
mod descriptions;
mod glyphs;
mod interruptions;
mod least_bytes;
mod repair;
mod sbn0064;
mod st7066;
mod st7565;
