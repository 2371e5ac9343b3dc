//! Polynomials to factor, to test, or to find the roots of.

use super::{Effort, Recipe};
use crate::algebra::Poly;
use crate::algebra::factoring::finite::least_factor;
use crate::variants::draft::{Draft, Try, require};
use crate::variants::request::Request;
use crate::variants::values::Shape::{Number, Polynomial};
use crate::variants::values::Usual;

pub const RECIPES: &[Recipe] = &[
    Recipe {
        kind: "roots",
        inputs: &[("polynomial", Polynomial, &[])],
        draw: Some(roots),
        example: "over: GF(7)\npolynomial: {random: {degree: 4, roots: 2}}",
    },
    Recipe {
        kind: "irreducible",
        inputs: &[("polynomial", Polynomial, &[])],
        draw: Some(irreducible),
        example: "over: GF(3)\npolynomial: {random: {degree: 5}}",
    },
    Recipe {
        kind: "factor",
        inputs: &[("polynomial", Polynomial, &[])],
        draw: Some(factor),
        example: "over: GF(5)\npolynomial: {random: {factors: [1, 1, 2]}}",
    },
    Recipe {
        kind: "list-irreducibles",
        inputs: &[("degree", Number, &[])],
        draw: None,
        example: "over: {one-of: [GF(2), GF(3)]}\ndegree: {random: {from: 2, to: 3}}",
    },
    Recipe {
        kind: "quotient-ring",
        inputs: &[("modulo", Polynomial, &[])],
        draw: None,
        example: "over: GF(3)\nmodulo: {random: {degree: 2, monic: yes}}",
    },
];

/// Draws by the options if they speak of the factors, and otherwise as `usual` does for a degree.
fn unless_constrained(
    draft: &mut Draft<'_>,
    usual: impl FnOnce(&mut Draft<'_>, usize, usize) -> Try<Poly>,
) -> Try<Poly> {
    draft.input("polynomial", |draft, request: Request<'_>| {
        let ring = draft.ring();
        let has_factors = ring.is_field() || ring.size().is_none();
        match request.degree()?.filter(|degree| (2..=32).contains(degree)) {
            Some(degree) if has_factors && !request.is_constrained() => {
                let max = request.max()?;
                let lead = if request.flag("monic")? == Some(false) {
                    draft.non_zero(max)
                } else {
                    ring.one()
                };
                Ok(usual(draft, degree, max)?.scaled(&lead))
            }
            _ => draft.polynomial(request, Usual::MONIC),
        }
    })
}

/// Two roots, or one for a cubic.
fn roots(draft: &mut Draft<'_>) -> Effort {
    unless_constrained(draft, |draft, degree, max| {
        draft.with_roots(if degree == 3 { 1 } else { 2 }, degree, max)
    })?;
    Ok(None)
}

/// Yes and no are as likely. From degree 4 there is no root, so both take the same first steps.
fn irreducible(draft: &mut Draft<'_>) -> Effort {
    unless_constrained(draft, |draft, degree, max| {
        let first = draft.stream.within(1 + i64::from(degree > 3)..=degree as i64 / 2) as usize;
        let degrees = if draft.stream.flip() { vec![degree] } else { vec![first, degree - first] };
        draft.product(&degrees, max)
    })?;
    Ok(None)
}

/// The effort is the number of factors. Over Q, one of them is quadratic and the others linear.
fn factor(draft: &mut Draft<'_>) -> Effort {
    let mut count = None;
    unless_constrained(draft, |draft, degree, max| {
        if draft.ring().size().is_none() {
            let mut degrees = vec![1; degree - 1];
            degrees.extend((degree == 2).then_some(1));
            degrees[0] += usize::from(degree > 2);
            return draft.product(&degrees, max);
        }
        let poly = draft.with_lead(draft.ring().one(), degree, max);
        let rests = std::iter::successors(Some(poly.clone()), |rest| {
            Some(rest.div_rem(&least_factor(rest)?).0)
        });
        count = Some(rests.count() - 1);
        require(count > Some(1)).map(|()| poly)
    })?;
    Ok(count)
}
