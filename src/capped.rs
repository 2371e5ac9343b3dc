//! Stops whatever is writing once it has written too much.

use std::io::{self, Write};

pub struct Capped<W> {
    pub inner: W,
    pub written: usize,
    most: usize,
}

impl<W> Capped<W> {
    pub fn new(inner: W, most: usize) -> Self {
        Self { inner, written: 0, most }
    }

    pub fn is_over(&self) -> bool {
        self.written > self.most
    }
}

impl<W: Write> Write for Capped<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.written += bytes.len();
        if self.is_over() {
            Err(io::ErrorKind::FileTooLarge.into())
        } else {
            self.inner.write_all(bytes)
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
