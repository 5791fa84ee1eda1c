//! The store on a model of NOR flash.

mod appliance;
mod arrays;
mod chip;
mod damage;
mod format;
mod power_cuts;
mod saving;
mod upgrades;
mod wear;
