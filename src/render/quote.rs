//! Typesets a value for the author's own question, as the solution would.

use serde_json::Value as Json;
use tera::Context;

use super::Templates;
use super::values::{self, Style};
use crate::algebra::Ring;
use crate::solve::Worked;
use crate::spec::Notation;

pub struct Quoter<'a> {
    templates: &'a Templates,
    style: Box<dyn Fn(Ring) -> Style + 'a>,
}

impl<'a> Quoter<'a> {
    pub fn new(
        templates: &'a Templates,
        worked: Option<&'a Worked>,
        notation: Option<Notation>,
    ) -> Self {
        let style: Box<dyn Fn(Ring) -> Style> = match worked {
            Some(worked) => Box::new(values::styles(worked)),
            None => Box::new(move |ring| Style::new(ring, notation, false)),
        };
        Self { templates, style }
    }

    /// TeX for a place inside a formula, and otherwise Markdown.
    pub fn quote(&self, record: &Json, is_in_math: bool) -> Result<String, String> {
        let mut arguments = Context::new();
        arguments.insert_value("value", values::convert(record, &self.style));
        let component = if is_in_math { "quote.math" } else { "quote.words" };
        Ok(self.templates.component(component, &arguments)?.trim().to_owned())
    }
}
