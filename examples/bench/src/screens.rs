//! The images' own screen functions, compiled for the PC to check their pictures.

#![expect(unreachable_pub, reason = "the images export them")]

#[path = "../images/monoui/src/heat_pump.rs"]
pub(crate) mod heat_pump;
#[path = "../images/monoui/src/list.rs"]
pub(crate) mod list;
#[path = "../images/monoui/src/nest.rs"]
pub(crate) mod nest;
#[path = "../images/monoui/src/readme.rs"]
pub(crate) mod readme;
