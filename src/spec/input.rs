//! The types that an input may have, and how each is read.

use std::cell::Cell;

use serde::{Serialize, Serializer};

use super::{Node, limits, notation};
use crate::algebra::probability::Probability;
use crate::algebra::{Elem, Matrix, Poly, Received, Ring, Word};
use crate::codes::{Code, WordOrder};
use crate::flaw::{Flaw, counted, gather, suggest};
use crate::markup::{self, Author, Block};

/// The settings under which a problem is read and solved.
#[derive(Debug)]
pub struct Context {
    /// The ring of coefficients; for a kind that takes a code, the code's alphabet.
    pub over: Ring,
    pub roots_in: Option<Ring>,
    /// `None` unless it was set, since its default depends on the kind.
    pub word_order: Option<WordOrder>,
    /// `over` as the spec set it, and whether that was beside the code or further in.
    pub(super) over_as_set: Option<Ring>,
    pub(super) is_over_beside_code: bool,
    /// The problem's own code, once it is read, and where it starts in the file.
    pub(super) code: Option<(usize, Code)>,
    /// The letter that the problem's first polynomial used as its variable.
    pub(super) variable: Cell<Option<char>>,
}

impl Context {
    pub fn new(over: Option<Ring>) -> Self {
        Self {
            over: over.clone().unwrap_or_else(|| Ring::prime_field(2)),
            roots_in: None,
            word_order: None,
            over_as_set: over,
            is_over_beside_code: false,
            code: None,
            variable: Cell::new(None),
        }
    }

    pub fn code(&self) -> Option<&Code> {
        self.code.as_ref().map(|(_, code)| code)
    }
}

pub trait Input: Sized {
    /// What the value is, as in "a polynomial".
    const FORM: &'static str;
    const CHOICES: &'static [&'static str] = &[];
    const REQUIRED: bool = true;

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>>;

    /// The value when the key is left out, if it may be.
    fn absent() -> Option<Self> {
        None
    }
}

impl<T: Input> Input for Option<T> {
    const FORM: &'static str = T::FORM;
    const CHOICES: &'static [&'static str] = T::CHOICES;
    const REQUIRED: bool = false;

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
        T::read(node, context).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }
}

impl Node {
    /// The place of this word among the choices.
    pub fn choose(&self, choices: &[&str]) -> Result<usize, Flaw> {
        let word = self.scalar(&format!("one of {}", choices.join(", ")))?.text.trim();
        let found = choices.iter().position(|choice| choice.eq_ignore_ascii_case(word));
        found.ok_or_else(|| self.flaw(format!("unknown value `{word}`"), suggest(word, choices)))
    }

    /// The items of a list, or the lines or `;`-separated pieces of a scalar.
    pub fn items(&self, wanted: &str) -> Result<Vec<Self>, Flaw> {
        let split = |node: &Self| -> Result<Vec<Self>, Flaw> {
            let inner = notation::without_enclosure(node.scalar(wanted)?);
            Ok(inner.split(&[";", "\n", "\\\\"]).into_iter().map(Self::Scalar).collect())
        };
        let items = match self {
            Self::List(_, items) if matches!(items[..], [Self::Scalar(_)]) => split(&items[0])?,
            Self::List(_, items) => items.clone(),
            _ => split(self)?,
        };
        if items.is_empty() {
            return Err(self.flaw(
                format!("expected {wanted}, but the list is empty"),
                "write one item on each line, after `- `",
            ));
        }
        Ok(items)
    }
}

/// Implements `Input` for a type that is written as one scalar.
macro_rules! scalar_input {
    ($type:ty, $form:literal, $read:expr) => {
        impl Input for $type {
            const FORM: &'static str = $form;

            fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
                let read: fn(&str, &Context) -> Result<Self, Flaw> = $read;
                Ok(node.read($form, |text| read(text, context))?)
            }
        }
    };
}

scalar_input!(u64, "a whole number", |text, _| notation::whole_number(text));
scalar_input!(Probability, "a probability", |text, _| notation::probability(text));
scalar_input!(Ring, "a ring or field", |text, _| notation::ring(text));
scalar_input!(Elem, "an element", |text, context| notation::element(text, &context.over));
scalar_input!(Poly, "a polynomial", |text, context| notation::polynomial(
    text,
    &context.over,
    &context.variable
));

impl Input for Received {
    const FORM: &'static str = "a word, with ? for an erasure";

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
        let ring = &context.over;
        let symbols = match node {
            Node::List(_, items) if items.len() > 1 => gather(
                items.iter().map(|item| item.read("a symbol", |text| notation::symbol(text, ring))),
            )?,
            Node::List(_, items) if items.len() == 1 => return Self::read(&items[0], context),
            _ => {
                let inner = notation::without_enclosure(node.scalar("a word")?);
                notation::word(&inner.text, ring).map_err(|flaw| inner.place(flaw))?
            }
        };
        if symbols.is_empty() || symbols.len() > limits::WORD_LENGTH {
            let message = format!(
                "this word has {} symbols; the limit is 1 to {}",
                symbols.len(),
                limits::WORD_LENGTH
            );
            return Err(node.flaw(message, "write a word as `1011`, `1 a a^2` or a list").into());
        }
        Ok(Self::new(ring, symbols))
    }
}

impl Input for Word {
    const FORM: &'static str = "a word";

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
        let received = Received::read(node, context)?;
        if let Some(position) = received.erasures.first() {
            let message = format!("symbol {position} is erased, but every symbol is needed here");
            return Err(node.flaw(message, "`?` belongs only in a received word").into());
        }
        Ok(received.word)
    }
}

impl Input for Matrix {
    const FORM: &'static str = "a matrix, as a list of rows";

    fn read(node: &Node, context: &Context) -> Result<Self, Vec<Flaw>> {
        let items = node.items("a matrix")?;
        let rows = gather(items.iter().map(|item| Word::read(item, context)))?;
        let width = rows[0].len();
        if let Some(at) = rows.iter().position(|row| row.len() != width) {
            let length = counted(rows[at].len(), "symbol");
            let message = format!("row {} has {length}, but row 1 has {width}", at + 1);
            return Err(items[at]
                .flaw(message, "every row of a matrix has the same length")
                .into());
        }
        if rows.len() * width > limits::MATRIX_ENTRIES {
            let message =
                format!("this matrix is over the limit of {} entries", limits::MATRIX_ENTRIES);
            return Err(node.flaw(message, "use a smaller matrix").into());
        }
        Ok(Self::new(&context.over, width, rows))
    }
}

/// Markdown with TeX math, written by the user. It never passes through a template.
#[derive(Clone, Debug)]
pub struct Prose {
    pub text: String,
    pub blocks: Vec<Block>,
}

impl Prose {
    pub(super) fn parse(node: &Node) -> Result<Self, Vec<Flaw>> {
        let scalar = node.scalar("text")?;
        let place = |flaws: Vec<Flaw>| {
            flaws.into_iter().map(|flaw| scalar.place(flaw)).collect::<Vec<Flaw>>()
        };
        check_printable(&scalar.text).map_err(|flaw| scalar.place(flaw))?;
        let blocks = markup::parse(&scalar.text, Author::User).map_err(place)?;
        Ok(Self { text: scalar.text.clone(), blocks })
    }
}

/// In double quotes YAML turns the start of `\beta` or `\frac` into a control character.
pub(super) fn check_printable(text: &str) -> Result<(), Flaw> {
    match text.find(|c: char| c.is_control() && c != '\n' && c != '\t') {
        None => Ok(()),
        Some(at) => {
            let hint =
                "inside double quotes a backslash is a YAML escape: use single quotes around TeX";
            Err(Flaw::new(at..at + 1, "this text holds a control character", hint))
        }
    }
}

impl Input for Prose {
    const FORM: &'static str = "Markdown with TeX math";

    fn read(node: &Node, _: &Context) -> Result<Self, Vec<Flaw>> {
        Self::parse(node)
    }
}

impl Serialize for Prose {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text)
    }
}
