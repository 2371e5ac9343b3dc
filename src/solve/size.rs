//! Bounds the working of a sheet, which every other limit leaves free to add up.

use std::io;

use serde::Serialize;

use crate::capped::Capped;
use crate::flaw::Flaw;
use crate::spec::Task;

/// As tagged JSON. In memory, with the templates' copy, it takes about ten times as much.
pub const MOST_BYTES: usize = 24 << 20;

/// Its bytes, unless they are over the limit.
pub fn of(values: &impl Serialize) -> Option<usize> {
    let mut counter = Capped::new(io::sink(), MOST_BYTES);
    serde_json::to_writer(&mut counter, values).ok().map(|()| counter.written)
}

pub fn refusal(task: &Task<'_>) -> Flaw {
    let message = format!(
        "the working up to here is over the limit of {} MiB of recorded values for one sheet",
        MOST_BYTES >> 20
    );
    task.kind.flaw(message, "use smaller problems, or split the sheet")
}
