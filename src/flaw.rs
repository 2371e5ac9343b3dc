//! What is wrong with a piece of input, and how to mend it.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    /// The bytes of the text that are at fault.
    pub span: Range<usize>,
    pub message: String,
    pub hint: String,
}

impl Flaw {
    pub fn new(span: Range<usize>, message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { span, message: message.into(), hint: hint.into() }
    }

    /// The same flaw in a text that has `offset` bytes before this one.
    pub fn shifted(self, offset: usize) -> Self {
        Self { span: self.span.start + offset..self.span.end + offset, ..self }
    }
}

/// Comparing a longer one with every name would take long and find nothing.
const LONGEST_NAME: usize = 64;

/// The known name that a misspelt one most likely means.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed =
        typed[..typed.floor_char_boundary(LONGEST_NAME)].to_lowercase().replace(['_', ' '], "-");
    let likeness =
        |name: &str| strsim::normalized_damerau_levenshtein(&typed, &name.to_lowercase());
    // The others cannot be half alike.
    let length = typed.chars().count();
    let shares_half = |name: &&str| {
        let shared = name.chars().filter(|own| typed.contains(own.to_ascii_lowercase())).count();
        2 * shared >= length.max(name.chars().count())
    };
    let scored = known.into_iter().filter(shares_half).map(|name| (likeness(name), name));
    let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best })?;
    (best.0 >= 0.5).then_some(best.1)
}

/// A hint that suggests the nearest known name, or else lists them all.
pub fn suggest(typed: &str, known: &[&str]) -> String {
    match nearest(typed, known.iter().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None => format!("expected one of: {}", known.join(", ")),
    }
}

impl From<Flaw> for Vec<Flaw> {
    fn from(flaw: Flaw) -> Self {
        vec![flaw]
    }
}

/// All of the values, or all of the flaws.
pub fn gather<T, E: Into<Vec<Flaw>>>(
    results: impl IntoIterator<Item = Result<T, E>>,
) -> Result<Vec<T>, Vec<Flaw>> {
    let (mut values, mut flaws, mut failed) = (Vec::new(), Vec::new(), false);
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(found) => {
                failed = true;
                flaws.extend(found.into());
            }
        }
    }
    if failed { Err(flaws) } else { Ok(values) }
}

/// "1 row", "2 rows".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A character in a message, with its number unless it is ASCII, since it may be invisible.
pub fn described(character: char) -> String {
    let number = if character.is_ascii_graphic() {
        String::new()
    } else {
        format!(" (U+{:04X})", u32::from(character))
    };
    format!("`{character}`{number}")
}
