//! A paragraph of plain words and runs, as the one string that `pdf::prose` sets.

use super::run::{self, FACES};
use crate::markup::Inline;
use crate::markup::math::Font;

/// Starts each piece, and is followed by the digit of its face or by `FORMULA`.
const START: char = '\u{e007}';
const FORMULA: char = '$';
/// A longer one is an address or the like, in which Typst knows more places to break.
const LONGEST_WORD: usize = 40;

#[cfg(feature = "pdf")]
pub enum Piece<'a> {
    /// With the place of its face in `FACES`.
    Words(usize, &'a str),
    Formula(&'a str),
}

pub fn of(inlines: &[Inline]) -> Option<String> {
    let mut text = String::with_capacity(32 * inlines.len());
    push(inlines, Font::Upright, &mut text).map(|()| text)
}

fn push(inlines: &[Inline], font: Font, text: &mut String) -> Option<()> {
    let is_long = |word: &str| word.len() > LONGEST_WORD;
    for inline in inlines {
        match inline {
            Inline::Text(words) if run::is_plain(words) && !words.split(' ').any(is_long) => {
                let face = FACES.iter().position(|&face| face == font)?;
                text.extend([START, char::from_digit(face as u32, 10)?]);
                text.push_str(words);
            }
            Inline::Math(math) => {
                text.extend([START, FORMULA]);
                text.push_str(&run::of_math(math)?);
            }
            Inline::Emphasis(inner) if font == Font::Upright => push(inner, Font::Italic, text)?,
            Inline::Strong(inner) if font == Font::Upright => push(inner, Font::Bold, text)?,
            _ => return None,
        }
    }
    Some(())
}

#[cfg(feature = "pdf")]
pub fn pieces(text: &str) -> impl Iterator<Item = Piece<'_>> {
    text.split(START).filter_map(|piece| match piece.strip_prefix(FORMULA) {
        Some(run) => Some(Piece::Formula(run)),
        None => {
            let (digit, words) = piece.split_at_checked(1)?;
            Some(Piece::Words(digit.parse().ok().filter(|&face| face < FACES.len())?, words))
        }
    })
}
