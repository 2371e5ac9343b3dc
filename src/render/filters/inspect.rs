//! Takes recorded values apart.

use std::collections::BTreeMap;

use tera::{Kwargs, TeraResult, Value};

use super::expected;
use crate::algebra::Elem;
use crate::render::values::{Recorded, Style, element_number, probability, recorded};

/// A polynomial's coefficients from the constant up, a word's symbols or a matrix's rows.
pub fn entries(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    entries_of(value).map(Value::from)
}

pub fn entries_of(value: &Value) -> TeraResult<Vec<Value>> {
    match recorded(value) {
        Some((Recorded::Polynomial(poly), style)) => {
            Ok(listed(poly.coefficients().iter().map(Some), &style))
        }
        Some((Recorded::Word(word), style)) => Ok(listed(word.symbols(), &style)),
        Some((Recorded::Matrix(matrix), style)) => {
            Ok(matrix.rows().iter().map(|row| style.present(row)).collect())
        }
        _ => Err(expected("a list, polynomial, word or matrix", value)),
    }
}

fn listed<'a>(elements: impl Iterator<Item = Option<&'a Elem>>, style: &Style) -> Vec<Value> {
    let one =
        |element: Option<&Elem>| element.map_or(Value::none(), |own| style.present_element(own));
    elements.map(one).collect()
}

/// A polynomial's non-zero terms, highest first.
pub fn terms(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    let Some((Recorded::Polynomial(poly), style)) = recorded(value) else {
        return Err(expected("a polynomial", value));
    };
    let term = |(power, coefficient): (usize, &Elem)| -> Value {
        let fields = [("power", power.into()), ("coefficient", style.present_element(coefficient))];
        BTreeMap::from(fields).into()
    };
    Ok(poly.terms().rev().map(term).collect::<Vec<Value>>().into())
}

pub fn degree(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    match recorded(value) {
        Some((Recorded::Polynomial(poly), _)) => Ok(poly.degree().into()),
        _ => Err(expected("a polynomial", value)),
    }
}

pub fn ring(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    let (_, style) = recorded(value).ok_or_else(|| expected("a value in a ring", value))?;
    Ok(style.present(&style.ring))
}

/// The exponent of a non-zero element of an extension field, and otherwise none.
pub fn log(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    match recorded(value) {
        Some((Recorded::Element(element), _)) => Ok(element.log().into()),
        _ => Err(expected("an element", value)),
    }
}

/// The powers of a finite field's primitive element, from the exponent 0.
pub fn powers(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    match recorded(value) {
        Some((Recorded::Ring, style)) if style.ring.is_extension() => {
            let generator = style.ring.primitive_element();
            let powers: Vec<Elem> = (0..style.ring.q() - 1).map(|i| generator.pow(i)).collect();
            Ok(listed(powers.iter().map(Some), &style).into())
        }
        _ => Err(expected("an extension field", value)),
    }
}

pub fn is_zero(value: &Value) -> bool {
    if let Some(number) = element_number(value) {
        return number == 0;
    }
    match recorded(value) {
        Some((Recorded::Element(element), _)) => element.is_zero(),
        Some((Recorded::Polynomial(poly), _)) => poly.is_zero(),
        Some((Recorded::Word(word), _)) => word.word.is_zero() && word.erasures.is_empty(),
        Some(_) => false,
        None => probability(value).map_or_else(
            || spells(value, 0) || value.as_str() == Some(""),
            |chance| chance.is_zero(),
        ),
    }
}

pub fn is_one(value: &Value) -> bool {
    match recorded(value) {
        Some((Recorded::Element(element), _)) => element.is_one(),
        Some((Recorded::Polynomial(poly), _)) => poly.is_one(),
        Some(_) => false,
        None => probability(value)
            .map_or_else(|| spells(value, 1), |chance| chance.complement().is_zero()),
    }
}

/// Whether a number, or TeX for one, is `number`: `0001` is the vector for 1.
fn spells(value: &Value, number: u64) -> bool {
    let written =
        value.as_str().map(|tex| tex.trim().trim_start_matches(r"\mathtt{").trim_end_matches('}'));
    value.as_u64().or_else(|| written?.parse().ok()) == Some(number)
}
