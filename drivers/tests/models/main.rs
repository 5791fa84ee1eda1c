//! The drivers on the pin-level models.

mod rig;

mod bring_up;
mod budgets;
mod convergence;
mod descriptions;
mod figures;
mod glyphs;
mod hals;
mod interruptions;
mod least_bytes;
mod main_loop;
mod other_displays;
mod own_controller;
mod release;
mod repair;
mod sbn0064;
mod ssd1306;
mod st7066;
mod st7565;
