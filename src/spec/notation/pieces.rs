//! Takes apart what a student wrote as one formula: a product of factors, or a pair with ±.

use super::approximate::CONSTANTS;
use super::evaluate::{integer, names_element};
use super::expression::{Expr, Form};
use crate::algebra::Ring;
use crate::flaw::Flaw;
use crate::spec::yaml::Scalar;
use crate::spec::{Node, limits};

const MAX_FACTORS: usize = 2 * limits::DEGREE;

impl Node {
    /// The factors of a product, each as often as its exponent says. Constants are among them.
    pub fn factors(&self, ring: &Ring) -> Result<Vec<Self>, Flaw> {
        let (scalar, mut factors) = (self.formula("a product")?.unnamed(), Vec::new());
        let is_variable = |letter: char| {
            !(names_element(letter, ring) || ring.size().is_none() && CONSTANTS.contains(&letter))
        };
        let expr = Expr::parse(&scalar.text);
        expr.and_then(|expr| split(&expr, &scalar, &is_variable, &mut factors))
            .map_err(|flaw| scalar.place(flaw))?;
        Ok(factors.into_iter().map(Self::Scalar).collect())
    }

    /// The formula with each sign in place of its ±, or else the formula alone.
    pub fn with_each_sign(&self) -> Vec<Self> {
        match self {
            Self::Scalar(scalar) if scalar.text.contains('±') || scalar.text.contains(r"\pm") => {
                let signed = |sign: &str| scalar.text.replace('±', sign).replace(r"\pm", sign);
                ["+", "-"]
                    .map(|sign: &str| Self::Scalar(Scalar::made(&signed(sign), self.span())))
                    .to_vec()
            }
            _ => vec![self.clone()],
        }
    }
}

fn split(
    expr: &Expr,
    whole: &Scalar,
    is_variable: &impl Fn(char) -> bool,
    factors: &mut Vec<Scalar>,
) -> Result<(), Flaw> {
    let piece = |part: &Expr| whole.slice(part.span.clone());
    let too_many = || {
        expr.flaw(
            format!("this product is over the limit of {MAX_FACTORS} factors"),
            "use a smaller exponent",
        )
    };
    match &expr.form {
        _ if factors.len() >= MAX_FACTORS => return Err(too_many()),
        _ if !expr.mentions(is_variable) => factors.push(piece(expr)),
        Form::Sum(terms) if terms.len() == 1 => {
            factors.push(Scalar::made("-1", piece(expr).span));
            split(&terms[0].1, whole, is_variable, factors)?;
        }
        Form::Product(parts) => {
            for (divides, part) in parts {
                if *divides {
                    let divisor = piece(part);
                    factors.push(Scalar::made(&format!("1/({})", divisor.text), divisor.span));
                } else {
                    split(part, whole, is_variable, factors)?;
                }
            }
        }
        Form::Power(base, exponent) => match usize::try_from(integer(exponent)?) {
            Ok(times @ 1..=MAX_FACTORS) => {
                (0..times).try_for_each(|_| split(base, whole, is_variable, factors))?;
            }
            _ => factors.push(piece(expr)),
        },
        _ => factors.push(piece(expr)),
    }
    Ok(())
}
