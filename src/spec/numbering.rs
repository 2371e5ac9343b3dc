//! Numbers problems and their parts: 2, (b), (i).

/// Where a problem stands in the numbering.
#[derive(Clone, Default)]
pub struct Place {
    pub depth: usize,
    pub id: String,
    pub label: String,
    pub reference: String,
}

impl Place {
    pub fn child(&self, index: usize) -> Self {
        let name = match self.depth {
            1 => letters(index),
            2 => roman(index + 1),
            _ => (index + 1).to_string(),
        };
        let label = if self.depth == 0 { name.clone() } else { format!("({name})") };
        let id = format!("{}{}{name}", self.id, if self.depth > 1 { "." } else { "" });
        Self { depth: self.depth + 1, id, reference: format!("{}{label}", self.reference), label }
    }

    pub fn named(self, id: &str) -> Self {
        let id = &id.trim().replace('\n', " ");
        let label = if self.depth == 1 { id.to_owned() } else { format!("({id})") };
        Self { id: id.to_owned(), label, reference: id.to_owned(), ..self }
    }
}

/// a, b, …, z, aa, ab, …
fn letters(index: usize) -> String {
    let mut name = (index / 26).checked_sub(1).map(letters).unwrap_or_default();
    name.push(char::from(b'a' + (index % 26) as u8));
    name
}

fn roman(mut number: usize) -> String {
    let mut numeral = String::new();
    for (value, digits) in [
        (100, "c"),
        (90, "xc"),
        (50, "l"),
        (40, "xl"),
        (10, "x"),
        (9, "ix"),
        (5, "v"),
        (4, "iv"),
        (1, "i"),
    ] {
        numeral.push_str(&digits.repeat(number / value));
        number %= value;
    }
    numeral
}
