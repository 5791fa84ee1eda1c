//! A port for a mirror that runs on the PC.

use std::collections::VecDeque;
use std::convert::Infallible;

use embedded_io::{ErrorType, Read, ReadReady, Write, WriteReady};

/// What a buffered port of firmware would hold.
#[derive(Debug, Default)]
pub struct Buffers {
    received: VecDeque<u8>,
    to_send: Vec<u8>,
}

impl Buffers {
    /// Takes bytes from the line.
    pub fn receive(&mut self, bytes: &[u8]) {
        self.received.extend(bytes);
    }

    /// The bytes for the line.
    pub fn take_sent(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.to_send)
    }
}

impl ErrorType for Buffers {
    type Error = Infallible;
}

impl ReadReady for Buffers {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(!self.received.is_empty())
    }
}

impl Read for Buffers {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        Ok(std::io::Read::read(&mut self.received, bytes).unwrap_or(0))
    }
}

impl WriteReady for Buffers {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

impl Write for Buffers {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.to_send.extend(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
