//! The store on a model of NOR flash.

mod appliance;
mod arrays;
mod chip;
mod damage;
mod eeprom;
mod format;
mod large;
mod other_implementation;
mod power_cuts;
mod saving;
mod tables;
mod upgrades;
mod wear;
