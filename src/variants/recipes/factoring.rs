//! Polynomials to factor, to test, or to find the roots of.

use super::{Effort, Recipe};
use crate::algebra::factoring::finite::least_factor;
use crate::algebra::{Poly, Ring, RingKey};
use crate::variants::draft::{Draft, Try, require};
use crate::variants::request::Request;
use crate::variants::values::Shape::{Number, Polynomial};
use crate::variants::values::{Usual, is_real};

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
        match request.degree()?.filter(|degree| (2..=32).contains(degree)) {
            Some(degree) if !request.is_constrained() => {
                let lead = draft.lead(request, true)?;
                Ok(usual(draft, degree, request.max()?)?.scaled(&lead))
            }
            _ => draft.polynomial(request, Usual::MONIC),
        }
    })
}

fn is_composite(ring: &Ring) -> bool {
    ring.size().is_some() && !ring.is_field()
}

/// Two roots, or one for a cubic; over C, a pair that are not real. A ring that has few such
/// polynomials, or no unique factors, gets any with a root.
fn roots(draft: &mut Draft<'_>) -> Effort {
    unless_constrained(draft, |draft, degree, max| {
        let ring = draft.ring();
        if is_composite(ring) || ring.size().is_some_and(|size| size <= 3) {
            return Ok(Poly::with_root(&draft.coefficient(max))
                * draft.with_lead(ring.one(), degree - 1, max));
        }
        let usual = match degree {
            2 if ring.key() == RingKey::Complexes => 0,
            _ if degree == 3 || ring.size().is_none() && degree % 2 == 1 => 1,
            _ => 2,
        };
        draft.with_roots(usual, degree, max)
    })?;
    Ok(None)
}

/// Yes and no are as likely. From degree 4 there is no root, so both take the same first steps.
/// For Eisenstein's test, with or without a shift, it is one that the test settles.
fn irreducible(draft: &mut Draft<'_>) -> Effort {
    let method =
        draft.mapping.get("method").and_then(|method| method.choose(&["eisenstein", "shift"]).ok());
    unless_constrained(draft, |draft, degree, max| {
        let ring = draft.ring();
        if let Some(shifts) = method.filter(|_| ring.size().is_none()) {
            let p = [2, 3, 5][draft.stream.below(3) as usize];
            let lower = draft.with_lead(ring.zero(), degree, max.min(3));
            require(lower.coefficient(0).lift() % p != 0.into())?;
            let poly = Poly::monomial(ring.one(), degree) + lower.scaled(&ring.integer(p));
            return Ok(if shifts == 1 { poly.translated(&draft.non_zero(1)) } else { poly });
        }
        if is_composite(ring) || is_real(ring) {
            return Ok(draft.with_lead(ring.one(), degree, max));
        }
        let first = draft.stream.within(1 + i64::from(degree > 3)..=degree as i64 / 2) as usize;
        let degrees = if draft.stream.flip() { vec![degree] } else { vec![first, degree - first] };
        draft.product(&degrees, max)
    })?;
    Ok(None)
}

/// The effort is the number of factors, and above all of roots. In characteristic 0, one factor is
/// quadratic and the others are linear.
fn factor(draft: &mut Draft<'_>) -> Effort {
    let mut effort = None;
    unless_constrained(draft, |draft, degree, max| {
        let ring = draft.ring();
        let is_free = draft.is_steered() && !is_real(ring) && draft.stream.flip();
        if ring.size().is_none() && !is_free {
            let quadratics = usize::from(degree > 2 || ring.key() == RingKey::Complexes);
            return draft
                .product(&[vec![2; quadratics], vec![1; degree - 2 * quadratics]].concat(), max);
        }
        let poly = draft.with_lead(ring.one(), degree, max);
        let (mut rest, mut degrees) = (poly.clone(), Vec::new());
        while let Some(factor) = ring.is_finite_field().then(|| least_factor(&rest)).flatten() {
            degrees.push(factor.degree());
            rest = rest.div_rem(&factor).0;
        }
        effort = Some(degrees.len() + 3 * usize::from(degrees.contains(&1)));
        require(degrees.len() != 1 || draft.is_steered()).map(|()| poly)
    })?;
    Ok(effort)
}
