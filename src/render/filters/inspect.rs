//! Takes recorded values apart.

use tera::{Kwargs, TeraResult, Value};

use super::expected;
use crate::algebra::{Elem, Received, Word};
use crate::render::values::{Recorded, Style, map, recorded};

/// A polynomial's coefficients from the constant up, a word's symbols or a matrix's rows.
pub fn entries(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    presented(value).map(Value::from)
}

pub fn presented(value: &Value) -> TeraResult<Vec<Value>> {
    entries_of(value, |entry: Option<Recorded>, style: &Style| match entry {
        Some(Recorded::Element(element)) => style.present_element(&element),
        Some(Recorded::Word(row)) => style.present(&row),
        _ => Value::none(),
    })
}

/// Something made of each entry; an erased symbol is none.
pub fn entries_of<T>(
    value: &Value,
    make: impl Fn(Option<Recorded>, &Style) -> T,
) -> TeraResult<Vec<T>> {
    let unfit = || expected("a list, polynomial, word or matrix", value);
    let (recorded, style) = recorded(value).ok_or_else(unfit)?;
    let element = |element: Option<&Elem>| make(element.cloned().map(Recorded::Element), &style);
    let row = |row: &Word| {
        let row = Received { word: row.clone(), erasures: Vec::new() };
        make(Some(Recorded::Word(row)), &style)
    };
    match recorded {
        Recorded::Polynomial(poly) => {
            Ok(poly.coefficients().iter().map(Some).map(element).collect())
        }
        Recorded::Word(word) => Ok(word.symbols().map(element).collect()),
        Recorded::Matrix(matrix) => Ok(matrix.rows().iter().map(row).collect()),
        _ => Err(unfit()),
    }
}

/// A polynomial's non-zero terms, highest first.
pub fn terms(value: &Value, _: &Kwargs) -> TeraResult<Value> {
    let Some((Recorded::Polynomial(poly), style)) = recorded(value) else {
        return Err(expected("a polynomial", value));
    };
    let term = |(power, coefficient): (usize, &Elem)| -> Value {
        map(&[("coefficient", style.present_element(coefficient)), ("power", power.into())])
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
            let power = |exponent: u64| style.present_element(&generator.pow(exponent));
            Ok((0..style.ring.q() - 1).map(power).collect::<Vec<Value>>().into())
        }
        _ => Err(expected("an extension field", value)),
    }
}
