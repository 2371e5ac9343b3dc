//! Marks that are split over the steps of one problem.

use super::Marked;
use super::marking::Prompt;
use crate::flaw::{Flaw, gather};
use crate::spec::Share;

/// A step may have any name, but one that is nearly a key, or one that is used twice, is a slip.
pub fn check(shares: &[Share], prompts: &[Prompt]) -> Result<(), Vec<Flaw>> {
    let named: Vec<(&Share, &String)> =
        shares.iter().flat_map(|share| share.keys.iter().map(move |key| (share, key))).collect();
    let check = |(at, &(share, key)): (usize, &(&Share, &String))| {
        let is_near =
            |prompt: &&Prompt| key.len() > 2 && strsim::damerau_levenshtein(key, prompt.key) == 1;
        let meant =
            prompts.iter().find(is_near).filter(|_| prompts.iter().all(|prompt| prompt.key != key));
        let (message, hint) = match meant {
            Some(prompt) => (
                format!("this problem has no step `{key}`"),
                format!("did you mean `{}`?", prompt.key),
            ),
            None if named[..at].iter().any(|&(_, earlier)| earlier == key) => {
                (format!("the step `{key}` has marks twice"), "keep one of them".to_owned())
            }
            None => return Ok(()),
        };
        Err(Flaw::new(share.span.clone(), message, hint))
    };
    gather(named.iter().enumerate().map(check)).map(drop)
}

/// The part of a step's marks that an attempt earns. A step that is left out earns nothing, and
/// one that `check` knows nothing of goes by the attempt as a whole.
pub fn credit(share: &Share, Marked { prompts, marking }: &Marked) -> f64 {
    let of_key = |key: &String| match marking.items.iter().find(|item| item.key == key) {
        Some(item) => item.credit,
        None if prompts.iter().any(|prompt| prompt.key == key) => 0.0,
        None => marking.credit,
    };
    share.keys.iter().map(of_key).sum::<f64>() / share.keys.len().max(1) as f64
}
