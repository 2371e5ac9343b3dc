//! Stops a template once it has written too much.

use std::io::{self, Write};

pub struct Capped {
    pub bytes: Vec<u8>,
    pub is_over: bool,
    most: usize,
}

impl Capped {
    pub fn new(most: usize) -> Self {
        Self { bytes: Vec::new(), is_over: false, most }
    }
}

impl Write for Capped {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.is_over |= self.bytes.len() + bytes.len() > self.most;
        if self.is_over {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.bytes.extend_from_slice(bytes);
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
