//! NOR flash that holds its user to the rules, and can lose power in the middle of an operation.

use std::future::poll_fn;
use std::ops::Range;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};
use embedded_storage_async::nor_flash as asynch;

/// How much of an operation happens when the power fails in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tear {
    Nothing,
    FirstHalf,
    SecondHalf,
    Middle,
    Ends,
    SomeBits,
    All,
}

impl Tear {
    pub(crate) const EACH: [Self; 7] = [
        Self::Nothing,
        Self::FirstHalf,
        Self::SecondHalf,
        Self::Middle,
        Self::Ends,
        Self::SomeBits,
        Self::All,
    ];

    /// The bits of a byte that reach their new value.
    fn reached(self, index: usize, len: usize, seed: usize) -> u8 {
        let is_in_the_middle = (len / 8..len - len / 8).contains(&index);
        let is_reached = match self {
            Self::SomeBits => {
                return ((index + seed * 4099).pow(2).wrapping_mul(0x9E37_79B1) >> 20) as u8;
            }
            Self::Nothing => false,
            Self::FirstHalf => index < len / 2,
            Self::SecondHalf => index >= len / 2,
            Self::Middle => is_in_the_middle,
            Self::Ends => !is_in_the_middle,
            Self::All => true,
        };
        if is_reached { 0xFF } else { 0 }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Chip<const WORD: usize = 4, const SECTOR: usize = 1024> {
    pub(crate) bytes: Vec<u8>,
    pub(crate) reads: usize,
    pub(crate) bytes_read: usize,
    /// Writes and erases.
    pub(crate) operations: usize,
    /// For each sector.
    pub(crate) erases: Vec<usize>,
    /// The power fails in the operation with this number.
    pub(crate) cut: Option<(usize, Tear)>,
    pub(crate) is_off: bool,
    /// Bytes that a write does not change.
    pub(crate) dead: Range<usize>,
}

impl<const WORD: usize, const SECTOR: usize> Chip<WORD, SECTOR> {
    pub(crate) fn blank(sectors: usize) -> Self {
        Self::holding(&vec![0xFF; sectors * SECTOR])
    }

    pub(crate) fn holding(bytes: &[u8]) -> Self {
        Self { bytes: bytes.to_vec(), erases: vec![0; bytes.len() / SECTOR], ..Self::default() }
    }

    /// The same contents after a restart, with a cut to come.
    pub(crate) fn failing(&self, operation: usize, tear: Tear) -> Self {
        Self { cut: Some((operation, tear)), ..Self::holding(&self.bytes) }
    }

    pub(crate) fn range(&self) -> Range<u32> {
        0..self.bytes.len() as u32
    }

    fn power(&self) -> Result<(), NorFlashErrorKind> {
        if self.is_off { Err(NorFlashErrorKind::Other) } else { Ok(()) }
    }

    fn change(&mut self, offset: u32, wanted: &[u8]) -> Result<(), NorFlashErrorKind> {
        self.power()?;
        let len = wanted.len();
        let tear = self.cut.filter(|&(at, _)| at == self.operations).map(|(_, tear)| tear);
        for (index, (byte, wanted)) in
            self.bytes[offset as usize..].iter_mut().zip(wanted).enumerate()
        {
            let seed = offset as usize + self.operations;
            let reached = tear.map_or(0xFF, |tear| tear.reached(index, len, seed));
            *byte = *byte & !reached | wanted & reached;
        }
        (self.operations, self.is_off) = (self.operations + 1, tear.is_some());
        self.power()
    }
}

impl<const WORD: usize, const SECTOR: usize> ErrorType for Chip<WORD, SECTOR> {
    type Error = NorFlashErrorKind;
}

impl<const WORD: usize, const SECTOR: usize> ReadNorFlash for Chip<WORD, SECTOR> {
    const READ_SIZE: usize = WORD;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, bytes.len()).expect("a read of whole words");
        (self.reads, self.bytes_read) = (self.reads + 1, self.bytes_read + bytes.len());
        bytes.copy_from_slice(&self.bytes[offset as usize..][..bytes.len()]);
        self.power()
    }

    fn capacity(&self) -> usize {
        self.bytes.len()
    }
}

impl<const WORD: usize, const SECTOR: usize> NorFlash for Chip<WORD, SECTOR> {
    const WRITE_SIZE: usize = WORD;
    const ERASE_SIZE: usize = SECTOR;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to).expect("an erase of whole sectors");
        (from..to).step_by(SECTOR).try_for_each(|start| {
            self.erases[start as usize / SECTOR] += 1;
            self.change(start, &[0xFF; SECTOR])
        })
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len()).expect("a write of whole words");
        let old = &self.bytes[offset as usize..][..bytes.len()];
        assert!(old.iter().all(|&byte| byte == 0xFF), "a write at {offset}, which is not erased");
        let taken = |(at, &byte)| if self.dead.contains(&at) { 0xFF } else { byte };
        self.change(offset, &(offset as usize..).zip(bytes).map(taken).collect::<Vec<_>>())
    }
}

/// The same chip behind an async driver, which is busy in each write and erase and in some reads.
pub(crate) struct AsyncChip(pub(crate) Chip);

async fn busy() {
    let mut is_done = false;
    poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut is_done, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

impl ErrorType for AsyncChip {
    type Error = NorFlashErrorKind;
}

impl asynch::ReadNorFlash for AsyncChip {
    const READ_SIZE: usize = 4;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        if self.0.reads.is_multiple_of(13) {
            busy().await;
        }
        self.0.read(offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl asynch::NorFlash for AsyncChip {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = 1024;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        busy().await;
        self.0.erase(from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        busy().await;
        self.0.write(offset, bytes)
    }
}

/// Runs a future. `None` if it is dropped after so many polls.
pub(crate) fn run<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}
