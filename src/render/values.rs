//! Hands recorded values to templates. Each carries its ring and notation along, so a filter
//! cannot typeset it in the wrong field.

use std::cell::RefCell;

use num_rational::BigRational;
use serde_json::Value as Json;
use tera::{Map, Value};

use crate::algebra::probability::Probability;
use crate::algebra::tagged::{TAG, ring_from_id};
use crate::algebra::{Elem, Matrix, Poly, Received, Ring, RingKey, Word};
use crate::solve::Worked;
use crate::spec::Notation;

const NOTATIONS: [(&str, Notation); 5] = [
    ("power", Notation::Power),
    ("polynomial", Notation::Polynomial),
    ("vector", Notation::Vector),
    ("integer", Notation::Integer),
    ("hex", Notation::Hex),
];

pub fn notation_named(name: &str) -> Option<Notation> {
    NOTATIONS.iter().find(|(known, _)| *known == name).map(|&(_, notation)| notation)
}

/// How the elements of one ring are written.
#[derive(Clone, Debug)]
pub struct Style {
    pub ring: Ring,
    pub notation: Notation,
    /// A field that shares a solution with a larger one leaves the letter α to that one.
    pub is_secondary: bool,
}

impl Style {
    pub fn new(ring: Ring, notation: Option<Notation>, is_secondary: bool) -> Self {
        let default =
            if ring.has_primitive_modulus() { Notation::Power } else { Notation::Polynomial };
        Self { notation: notation.unwrap_or(default), ring, is_secondary }
    }

    /// The letter for the class of x.
    pub fn symbol(&self) -> &'static str {
        if self.is_secondary { r"\omega" } else { r"\alpha" }
    }

    /// The letter for the least primitive element.
    pub fn power_symbol(&self) -> &'static str {
        match (self.ring.has_primitive_modulus(), self.is_secondary) {
            (true, _) => self.symbol(),
            (false, false) => r"\gamma",
            (false, true) => r"\delta",
        }
    }

    fn fields(&self, tag: &str, value: Value) -> Map {
        let notation = NOTATIONS
            .iter()
            .find(|(_, known)| *known == self.notation)
            .map_or("", |&(name, _)| name);
        Map::from_iter([
            (TAG.into(), tag.into()),
            ("ring".into(), self.ring.id().into()),
            ("notation".into(), notation.into()),
            ("is_secondary".into(), self.is_secondary.into()),
            ("value".into(), value),
        ])
    }

    /// The element with this number. The same few come up again and again, and are cheap to share.
    fn numbered(&self, index: u64) -> Value {
        type Place = (RingKey, Notation, bool, u64);
        thread_local!(static KNOWN: RefCell<Vec<Option<(Place, Value)>>> = RefCell::new(vec![None; 256]));
        let place = (self.ring.key(), self.notation, self.is_secondary, index);
        KNOWN.with_borrow_mut(|known| {
            match &mut known[index.wrapping_add(self.ring.size().unwrap_or(0)) as usize % 256] {
                Some((own, value)) if *own == place => value.clone(),
                slot => slot.insert((place, self.fields("element", index.into()).into())).1.clone(),
            }
        })
    }

    /// `present` for one element.
    pub fn present_element(&self, element: &Elem) -> Value {
        if self.ring.size().is_some() {
            self.numbered(element.index())
        } else {
            self.present(element)
        }
    }

    /// A value of this ring that a filter has made, ready for a template.
    pub fn present(&self, value: &impl serde::Serialize) -> Value {
        convert(&serde_json::to_value(value).unwrap_or_default(), &|ring: Ring| Self {
            ring,
            ..self.clone()
        })
    }

    /// The ring itself, with all that a template may want to say about it.
    fn describe(&self) -> Value {
        let ring = &self.ring;
        let mut fields = self.fields("ring", ring.spelled_out().into());
        fields.extend([
            ("size".into(), ring.size().into()),
            ("characteristic".into(), ring.characteristic().into()),
            ("degree".into(), ring.degree().into()),
            ("is_field".into(), ring.is_field().into()),
            ("is_extension".into(), ring.is_extension().into()),
            ("is_primitive".into(), ring.has_primitive_modulus().into()),
            ("modulus".into(), self.present(&ring.modulus())),
            (
                "generator".into(),
                self.present(&ring.is_extension().then(|| ring.primitive_element())),
            ),
            ("minus_one".into(), self.present(&-ring.one())),
            ("minus".into(), if ring.characteristic() == 2 { "+" } else { "-" }.into()),
            ("symbol".into(), self.symbol().into()),
            ("power_symbol".into(), self.power_symbol().into()),
        ]);
        fields.into()
    }
}

/// The style of each ring in one solution.
pub fn styles(worked: &Worked) -> impl Fn(Ring) -> Style {
    let over = serde_json::to_value(&worked.over).unwrap_or_default();
    let mut rings = Vec::new();
    for value in [&over, &worked.inputs, &worked.steps, &worked.answer] {
        collect_rings(value, &mut rings);
    }
    let largest =
        rings.into_iter().filter_map(ring_from_id).filter(Ring::is_extension).max_by_key(Ring::q);
    move |ring: Ring| {
        let is_secondary = largest.as_ref().is_some_and(|largest| *largest != ring);
        Style::new(ring, worked.notation, is_secondary)
    }
}

/// The variables of a kind's template, with any `others` written in the same style.
pub fn context(worked: &Worked, others: &[(&'static str, &Json)]) -> tera::Context {
    let over = serde_json::to_value(&worked.over).unwrap_or_default();
    let variables = [
        ("over", &over),
        ("inputs", &worked.inputs),
        ("steps", &worked.steps),
        ("answer", &worked.answer),
    ];
    let style = styles(worked);
    let mut context = tera::Context::new();
    for &(name, value) in variables.iter().chain(others) {
        context.insert_value(name, convert(value, &style));
    }
    context.insert("detail", &worked.detail);
    context.insert("is_paper", &false);
    context.insert("is_key", &false);
    context
}

fn collect_rings<'a>(value: &'a Json, rings: &mut Vec<&'a str>) {
    match value {
        Json::Object(fields) => match tagged(fields) {
            Some((_, ring, _)) => rings.extend((!rings.contains(&ring)).then_some(ring)),
            None => fields.values().for_each(|value| collect_rings(value, rings)),
        },
        Json::Array(items) => items.iter().for_each(|value| collect_rings(value, rings)),
        _ => {}
    }
}

pub fn convert(value: &Json, style: &dyn Fn(Ring) -> Style) -> Value {
    let fields = match value {
        Json::Object(fields) => fields,
        Json::Array(items) => {
            return items.iter().map(|item| convert(item, style)).collect::<Vec<Value>>().into();
        }
        _ => return Value::from_serializable(value),
    };
    let Some((tag, id, content)) = tagged(fields) else {
        let field = |(key, value): (&String, &Json)| (key.clone().into(), convert(value, style));
        return Map::from_iter(fields.iter().map(field)).into();
    };
    match (ring_from_id(id).map(style), tag, content.as_u64()) {
        (None, ..) => Value::none(),
        (Some(own), "ring", _) => own.describe(),
        (Some(own), "element", Some(index)) => own.numbered(index),
        (Some(own), ..) => own.fields(tag, convert(content, style)).into(),
    }
}

/// The tag, the ring's id and the content of a recorded value. Their order saves looking them up.
fn tagged(fields: &serde_json::Map<String, Json>) -> Option<(&str, &str, &Json)> {
    let mut entries = fields.iter();
    let [(first, tag), (second, ring), (_, content)] =
        [entries.next()?, entries.next()?, entries.next()?];
    (first == TAG && second == "ring").then_some((tag.as_str()?, ring.as_str()?, content))
}

/// A recorded value, read back from a template.
pub enum Recorded {
    Ring,
    Element(Elem),
    Polynomial(Poly),
    Word(Received),
    Matrix(Matrix),
}

/// Among so few keys, looking at each is quicker than hashing.
fn field<'a>(value: &'a Value, name: &str) -> Option<&'a Value> {
    value.as_map()?.iter().find(|(key, _)| key.as_str() == Some(name)).map(|(_, field)| field)
}

pub fn tag(value: &Value) -> Option<&str> {
    field(value, TAG)?.as_str()
}

pub fn recorded(value: &Value) -> Option<(Recorded, Style)> {
    let tag = tag(value)?;
    let [Some(id), Some(notation), Some(is_secondary), Some(content)] =
        ["ring", "notation", "is_secondary", "value"].map(|name| field(value, name))
    else {
        return None;
    };
    let ring = ring_from_id(id.as_str()?)?;
    let element = |bare: &Value| match ring.size() {
        Some(size) => bare.as_u64().filter(|&index| index < size).map(|index| ring.element(index)),
        None => bare.to_string().parse::<BigRational>().ok().map(|value| ring.rational(value)),
    };
    let elements =
        |bare: &Value| bare.as_array()?.iter().map(element).collect::<Option<Vec<Elem>>>();
    let recorded = match tag {
        "ring" => Recorded::Ring,
        "element" => Recorded::Element(element(content)?),
        "polynomial" => Recorded::Polynomial(Poly::new(&ring, elements(content)?)),
        "word" => {
            Recorded::Word(Received::new(&ring, content.as_array()?.iter().map(element).collect()))
        }
        "matrix" => {
            let rows = content.as_array()?.iter().map(|row| Some(Word::new(&ring, elements(row)?)));
            let rows = rows.collect::<Option<Vec<Word>>>()?;
            Recorded::Matrix(Matrix::new(&ring, rows.first().map_or(0, |row| row.len()), rows))
        }
        _ => return None,
    };
    let (notation, is_secondary) = (notation_named(notation.as_str()?)?, is_secondary.is_truthy());
    Some((recorded, Style { ring, notation, is_secondary }))
}

pub fn probability(value: &Value) -> Option<Probability> {
    // JSON has no infinity, so the logarithm of 0 arrives as null.
    let ln =
        |key: &'static str| Some(value.get_from_path(key)?.as_f64().unwrap_or(f64::NEG_INFINITY));
    (tag(value)? == "probability")
        .then_some(Probability { ln: ln("ln")?, ln_complement: ln("ln_complement")? })
}
