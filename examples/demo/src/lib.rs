//! Four user interfaces that run unchanged in the preview and in firmware.

#![no_std]

#[cfg(feature = "preview")]
pub mod apps;
pub mod gallery;
pub mod oven;
pub mod reference;
#[cfg(feature = "stored")]
pub mod stored;
pub mod supply;

#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/tutorial.md")]
struct Tutorial;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/recipes.md")]
struct Recipes;
