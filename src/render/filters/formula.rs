//! Builds formulas the way a person writes them: no `1x`, `+ 0`, `x^1` or `+ -3`.

use tera::{Kwargs, TeraResult, Value};

use super::inspect::{is_one, is_zero};
use super::items;
use super::typeset::typeset;
use crate::render::values::{self, Recorded};

pub fn raised(base: &str, exponent: u64) -> String {
    match exponent {
        0 => "1".to_owned(),
        1 => base.to_owned(),
        _ => [base, "^{", itoa::Buffer::new().format(exponent), "}"].concat(),
    }
}

/// The characters outside all brackets and braces.
fn outermost(tex: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    tex.char_indices().filter(move |&(_, character)| {
        match character {
            '(' | '{' | '[' => depth += 1,
            ')' | '}' | ']' => depth -= 1,
            _ => {}
        }
        depth == 0
    })
}

pub fn is_sum(tex: &str) -> bool {
    tex.bytes().any(|byte| matches!(byte, b'+' | b'-'))
        && outermost(tex).any(|(at, character)| at > 0 && matches!(character, '+' | '-'))
}

pub fn bracketed_if_sum(tex: &str) -> String {
    if is_sum(tex) { ["(", tex, ")"].concat() } else { tex.to_owned() }
}

/// Safe to put after an operator or another factor.
pub fn bracketed(tex: &str) -> String {
    if tex.starts_with('-') { format!("({tex})") } else { bracketed_if_sum(tex) }
}

/// Two factors, with a dot unless the second is bracketed or is a letter after a constant.
fn times(left: &str, right: &str, right_is_constant: bool) -> String {
    let looks_numeric = right.starts_with(|c: char| c.is_ascii_digit())
        || right.starts_with(r"\tfrac")
        || right.starts_with(r"\mathtt");
    let needs_dot =
        looks_numeric || right_is_constant && !(right.starts_with('(') && is_sum(&right[1..]));
    let separator = match () {
        () if needs_dot => r" \cdot ",
        () if left.starts_with(r"\mathtt") => r"\,",
        () => " ",
    };
    [left, separator, right].concat()
}

pub fn scaled(coefficient: &str, symbol: &str) -> String {
    match coefficient {
        "-1" => format!("-{symbol}"),
        _ => times(&bracketed_if_sum(coefficient), symbol, false),
    }
}

/// Joins terms that carry their own minus signs, and passes over empty ones.
pub fn signed_sum(terms: impl IntoIterator<Item = String>) -> String {
    let mut sum = String::with_capacity(64);
    for term in terms.into_iter().filter(|term| !term.is_empty()) {
        sum.extend(match term.strip_prefix('-') {
            _ if sum.is_empty() => ["", &term],
            Some(size) => [" - ", size],
            None => [" + ", &term],
        });
    }
    if sum.is_empty() { sum + "0" } else { sum }
}

/// Each item as TeX, with nothing in place of a zero.
fn terms(value: &Value, options: &Kwargs) -> TeraResult<Vec<String>> {
    items(value)?
        .iter()
        .map(|item| if is_zero(item) { Ok(String::new()) } else { typeset(item, options) })
        .collect()
}

pub fn factor(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    Ok(bracketed(&typeset(value, options)?).into())
}

pub fn sum(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let terms = terms(value, options)?;
    let keeps_brackets = options.get("brackets")?.unwrap_or(false)
        && terms.iter().filter(|term| !term.is_empty()).count() > 1;
    Ok(signed_sum(
        terms.into_iter().map(|term| if keeps_brackets { bracketed_if_sum(&term) } else { term }),
    )
    .into())
}

/// The first item less the others, with `+` in characteristic 2.
pub fn difference(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let known = options
        .get::<Value>("over")?
        .into_iter()
        .chain(items(value)?.iter().cloned())
        .find_map(|item| values::recorded(&item));
    let sign =
        if known.is_some_and(|(_, style)| style.ring.characteristic() == 2) { "" } else { "-" };
    let term = |(at, term): (usize, String)| match term.strip_prefix('-') {
        _ if at == 0 || term.is_empty() => term,
        Some(size) if !is_sum(&term) => size.to_owned(),
        _ => [sign, &bracketed(&term)].concat(),
    };
    Ok(signed_sum(terms(value, options)?.into_iter().enumerate().map(term)).into())
}

pub fn product(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let mut factors = items(value)?.into_owned();
    if factors.iter().any(is_zero) {
        return Ok("0".into());
    }
    if factors.iter().all(is_one) {
        factors.truncate(1);
    } else {
        factors.retain(|factor| !is_one(factor));
    }
    let mut product =
        factors.first().map_or(Ok("1".to_owned()), |first| typeset(first, options))?;
    for (at, factor) in factors.iter().enumerate().skip(1) {
        let (right, is_constant) =
            (bracketed(&typeset(factor, options)?), values::tag(factor) == Some("element"));
        product = match (at, product.as_str()) {
            (1, "-1") => format!("-{right}"),
            (1, first) => times(&bracketed_if_sum(first), &right, is_constant),
            (_, earlier) => times(earlier, &right, is_constant),
        };
    }
    Ok(product.into())
}

/// A multiplier and what it multiplies, kept apart by brackets or a dot so that both can be seen.
pub fn multiple(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let [multiplier, base] = &items(value)?[..] else {
        return Err(super::expected("a multiplier and what it multiplies", value));
    };
    let (left, right) = (typeset(multiplier, options)?, bracketed(&typeset(base, options)?));
    let left = bracketed_if_sum(&left);
    // Among integers, 7 = 1 · 5 + 2 shows which number is the divisor.
    let is_integer = matches!(values::recorded(base), Some((Recorded::Polynomial(poly), _)) if poly.is_integer());
    Ok(match left.as_str() {
        _ if is_one(multiplier) && !is_integer => right,
        "-1" if !is_integer => format!("-{right}"),
        _ if right.starts_with('(') => format!("{left}{right}"),
        _ => format!(r"{left} \cdot {right}"),
    }
    .into())
}

/// Coefficients times `symbols`, or times the falling powers of `var` for a polynomial's.
pub fn combination(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let coefficients = items(value)?.into_owned();
    let mut pairs: Vec<(Value, String)> = Vec::new();
    if let Some(variable) = options.get::<&str>("var")? {
        let symbol =
            |power: usize| if power == 0 { String::new() } else { raised(variable, power as u64) };
        pairs.extend(
            coefficients.into_iter().enumerate().rev().map(|(power, c)| (c, symbol(power))),
        );
    } else {
        pairs.extend(coefficients.into_iter().zip(options.must_get::<Vec<String>>("symbols")?));
    }
    pairs.retain(|(coefficient, _)| !is_zero(coefficient));
    let is_alone = pairs.len() == 1;
    let term = |(coefficient, symbol): &(Value, String)| -> TeraResult<String> {
        let text = typeset(coefficient, options)?;
        Ok(match values::recorded(coefficient) {
            _ if symbol.is_empty() && is_alone => text,
            _ if symbol.is_empty() => bracketed_if_sum(&text),
            Some((Recorded::Element(element), style)) => style.term(&element, symbol),
            _ if is_one(coefficient) => symbol.clone(),
            _ => scaled(&text, symbol),
        })
    };
    Ok(signed_sum(pairs.iter().map(term).collect::<TeraResult<Vec<String>>>()?).into())
}

/// Safe to put under an exponent.
pub fn as_base(base: &str) -> String {
    let is_simple = |tex: &str| {
        let name = tex
            .strip_prefix('\\')
            .map_or(tex.len() == 1, |name| name.bytes().all(|b| b.is_ascii_alphabetic()));
        name || tex.bytes().all(|b| b.is_ascii_digit())
            || tex.starts_with('(') && outermost(tex).count() == 1
    };
    let stem = base
        .split_once('_')
        .filter(|(_, index)| outermost(index).count() == 1)
        .map_or(base, |(stem, _)| stem);
    if is_simple(stem) { base.to_owned() } else { format!("({base})") }
}

/// The value raised to `to`, a number or TeX.
pub fn power(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let (base, exponent) = (typeset(value, options)?, options.must_get::<Value>("to")?);
    let grouped = as_base(&base);
    Ok(match exponent.as_u64() {
        Some(1) => base,
        Some(exponent) => raised(&grouped, exponent),
        None => format!("{grouped}^{{{}}}", typeset(&exponent, options)?),
    }
    .into())
}

/// `a &= b = c`, without repeats or empty links. With `lines`, each link has a line of its own.
pub fn chain(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let mut links = items(value)?
        .iter()
        .map(|item| typeset(item, options))
        .collect::<TeraResult<Vec<String>>>()?;
    links.retain(|link| !link.is_empty());
    let shows = |byte: &u8| !matches!(byte, b' ' | b'{' | b'}');
    links.dedup_by(|one, other| one.bytes().filter(shows).eq(other.bytes().filter(shows)));
    let later = if options.get("lines")?.unwrap_or(false) { "\n&= " } else { " = " };
    let first = if options.get("inline")?.unwrap_or(false) { " = " } else { " &= " };
    Ok(match &links[..] {
        [left, rest @ ..] if !rest.is_empty() => [left, first, &rest.join(later)].concat(),
        _ => links.concat(),
    }
    .into())
}

pub fn set(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let members = typeset(&items(value)?.into_owned().into(), options)?;
    Ok(if members.is_empty() { r"\varnothing".to_owned() } else { format!(r"\{{{members}\}}") }
        .into())
}

pub fn tuple(value: &Value, options: &Kwargs) -> TeraResult<Value> {
    let members = items(value)?;
    let listed = typeset(&members.to_vec().into(), options)?;
    Ok(if members.len() == 1 { listed } else { format!("({listed})") }.into())
}
