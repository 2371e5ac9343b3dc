//! Shares the parts of one sheet among the cores.

use rayon::prelude::*;

/// Fewer parts than this are done sooner than threads start and stop.
pub const FEWEST: usize = 4;

/// The results in order.
pub fn map<T: Send, U: Send>(items: Vec<T>, work: impl Fn(T) -> U + Send + Sync) -> Vec<U> {
    if items.len() < FEWEST {
        items.into_iter().map(work).collect()
    } else {
        items.into_par_iter().map(work).collect()
    }
}
