//! Three user interfaces that run unchanged in the preview and in firmware.

#![no_std]

pub mod gallery;
pub mod oven;
pub mod reference;
