//! The marks of a problem.

use std::fmt;
use std::ops::Range;

use super::collections::Pair;
use super::{Node, Problem};
use crate::flaw::{Flaw, gather};

/// Marks in hundredths, so that totals are exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Marks(u64);

/// The marks of one step, or of several together.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Share {
    /// As it was written: `s and t`.
    pub label: String,
    /// The steps that it names, spelled as keys are.
    pub keys: Vec<String>,
    pub marks: Marks,
    #[serde(skip)]
    pub span: Range<usize>,
}

impl Share {
    pub(super) fn read(node: &Node) -> Result<Vec<Self>, Vec<Flaw>> {
        let share = |(label, span, value): Pair| -> Result<Self, Flaw> {
            Node::made(&label, span.clone()).words("the name of a step")?;
            let key = |name: &str| name.trim().to_lowercase().replace([' ', '-'], "_");
            let keys = label
                .replace(" and ", ",")
                .split(',')
                .map(key)
                .filter(|key| !key.is_empty())
                .collect();
            Ok(Self { label, keys, marks: value.read("a number of marks", Marks::parse)?, span })
        };
        gather(node.pairs().unwrap_or_default().into_iter().map(share))
    }
}

impl Marks {
    /// A number, or the total of a mapping from steps to numbers.
    pub(super) fn read(node: &Node, has_steps: bool) -> Result<Self, Vec<Flaw>> {
        match Share::read(node)?.iter().map(|share| share.marks).reduce(Self::plus) {
            Some(total) if has_steps => Ok(total),
            Some(_) => {
                let hint = "give each part its own `marks`";
                Err(node
                    .flaw("only a problem with a `kind` has steps to split its marks over", hint)
                    .into())
            }
            None => Ok(node.read("a number of marks", Self::parse)?),
        }
    }

    pub fn value(self) -> f64 {
        self.0 as f64 / 100.0
    }

    pub fn total<T>(problems: &[Problem<T>]) -> Option<Self> {
        problems.iter().filter_map(|problem| problem.marks).reduce(Self::plus)
    }

    pub fn plus(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    /// A share of these marks, rounded down to a tenth, so that only all of it earns them all.
    pub fn share(self, share: f64) -> Self {
        if share >= 1.0 { self } else { Self((self.0 as f64 * share / 10.0 + 1e-9) as u64 * 10) }
    }

    fn parse(text: &str) -> Result<Self, Flaw> {
        let hundredths = text.trim().replace(',', ".").parse::<f64>().map(|marks| marks * 100.0);
        match hundredths {
            Ok(value) if (0.0..=1e8).contains(&value) && (value - value.round()).abs() < 1e-6 => {
                Ok(Self(value.round() as u64))
            }
            _ => Err(Flaw::new(
                0..text.len(),
                format!("`{text}` is not a number of marks"),
                "write a number such as 3 or 1.5",
            )),
        }
    }
}

impl serde::Serialize for Marks {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.value())
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.value())
    }
}
