//! What each kind can draw, and how its inputs are made to suit each other.

mod codes;
mod division;
mod euclid;
mod factoring;
mod fields;
mod linear;

pub use codes::code_keys;

use super::draft::{Draft, Try};
use super::values::Shape;

/// The effort of what was drawn, where that varies.
type Effort = Try<Option<usize>>;

pub struct Recipe {
    pub kind: &'static str,
    /// Each input that can be drawn, with its options besides those of its shape.
    inputs: &'static [(&'static str, Shape, &'static [&'static str])],
    /// Without one, each input is drawn by its options alone.
    draw: Option<fn(&mut Draft<'_>) -> Effort>,
    /// The lines that follow `kind:` in a spec that runs.
    example: &'static str,
}

pub fn all() -> impl Iterator<Item = &'static Recipe> {
    [division::RECIPES, factoring::RECIPES, fields::RECIPES, linear::RECIPES, codes::RECIPES]
        .into_iter()
        .flatten()
}

pub fn recipe(kind: &str) -> Option<&'static Recipe> {
    all().find(|recipe| recipe.kind == kind)
}

impl Recipe {
    /// Each input that can be drawn, with all of its options.
    pub fn inputs(&self) -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
        self.inputs.iter().map(|&(key, shape, own)| (key, [shape.options(), own].concat()))
    }

    pub fn example(&self) -> String {
        format!("kind: {}\n{}\n", self.kind, self.example)
    }

    pub(super) fn draw(&self, draft: &mut Draft<'_>) -> Effort {
        match self.draw {
            Some(draw) => draw(draft),
            None => self
                .inputs
                .iter()
                .try_for_each(|&(key, shape, _)| draft.plain(key, shape))
                .map(|()| None),
        }
    }
}
