//! All that touches the flash. It is written once, as async code, and compiled twice: the blocking
//! form has each `async` and `.await` taken out. Run as a future, it would be twice as large.

#![expect(clippy::duplicate_mod, reason = "one source gives both forms")]

#[path = "io"]
pub(crate) mod blocking {
    use embedded_storage::nor_flash::NorFlash;
    use maybe_async::must_be_sync as in_both_forms;

    mod log;
    mod pages;
    pub(crate) mod transfer;
}

#[path = "io"]
pub(crate) mod asynch {
    use embedded_storage_async::nor_flash::NorFlash;
    use maybe_async::must_be_async as in_both_forms;

    mod log;
    mod pages;
    pub(crate) mod transfer;
}
