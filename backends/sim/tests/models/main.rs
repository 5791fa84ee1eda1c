//! The models against byte sequences and waveforms from the data sheets, and against other drivers.

mod backpack;
mod descriptions;
mod host;
mod injection;
mod oled;
mod other_drivers;
mod other_oled_drivers;
mod sbn0064;
mod st7066;
mod st7565;
mod timing;
mod waveform;
