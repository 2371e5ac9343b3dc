//! Bounds the working of a sheet, which every other limit leaves free to add up.

use std::io;

use serde::Serialize;

use crate::flaw::Flaw;
use crate::spec::Task;

/// As tagged JSON. In memory, with the templates' copy, it takes about twenty times as much.
pub const MOST_BYTES: usize = 24 << 20;

struct Counter(usize);

impl io::Write for Counter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 += bytes.len();
        if self.0 > MOST_BYTES { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(bytes.len()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Its bytes, unless they are over the limit.
pub fn of(values: &impl Serialize) -> Option<usize> {
    let mut counter = Counter(0);
    serde_json::to_writer(&mut counter, values).ok().map(|()| counter.0)
}

pub fn refusal(task: &Task<'_>) -> Flaw {
    let message = format!(
        "the working up to here is over the limit of {} MiB of recorded values for one sheet",
        MOST_BYTES >> 20
    );
    task.kind.flaw(message, "use smaller problems, or split the sheet")
}
