//! The tools, used as an application's own tests would use them.

mod apps;
mod audit;
mod controls;
mod drawing;
mod frames;
mod gaps;
mod harness;
mod jobs;
mod kiln;
mod large;
mod manual;
mod output;
mod pictures;
mod plain;
mod scripts;
mod snapshots;
mod stale;
mod stored;
mod time;
mod walk;
mod ways_back;
mod wizards;

use std::panic::{AssertUnwindSafe, catch_unwind};

/// What a call that has to panic says.
fn panic_of<T>(call: impl FnOnce() -> T) -> String {
    let panic = catch_unwind(AssertUnwindSafe(call)).map(drop).expect_err("it did not panic");
    *panic.downcast::<String>().unwrap()
}
