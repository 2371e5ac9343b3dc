//! Division, and the kinds that use Euclid's algorithm. The effort is the number of steps.

use num_integer::Integer;

use super::euclid::{Euclid, below, pair};
use super::{Effort, Recipe};
use crate::algebra::Poly;
use crate::algebra::integers::factorize;
use crate::algebra::record::Record;
use crate::flaw::gather;
use crate::spec::{Input, Modulus, Node};
use crate::variants::draft::{Draft, Drawn, Miss, Try, require};
use crate::variants::request::Request;
use crate::variants::values::Shape::{Polynomial, Special};
use crate::variants::values::Usual;

const GCD_DEGREE: &[&str] = &["gcd-degree"];

pub const RECIPES: &[Recipe] = &[
    Recipe {
        kind: "simplify",
        inputs: &[("expression", Polynomial, &[]), ("modulo", Polynomial, &[])],
        draw: None,
        example: "over: GF(5)\nlet:\n  f: {random: {degree: 2}}\n  g: {random: {degree: 3}}\n\
                  expression: <<f>> * <<g>>\nmodulo: {random: {degree: 3, monic: yes}}",
    },
    Recipe {
        kind: "divide",
        inputs: &[("dividend", Polynomial, &["exact"]), ("divisor", Polynomial, &["exact"])],
        draw: Some(divide),
        example: "over: GF(16)\ndividend: {random: {degree: 5}}\ndivisor: {random: {degree: 2}}",
    },
    Recipe {
        kind: "gcd",
        inputs: &[("f", Polynomial, GCD_DEGREE), ("g", Polynomial, GCD_DEGREE)],
        draw: Some(|draft| Ok(pair(draft, ["f", "g"], None)?.effort())),
        example: "over: GF(5)\nf: {random: {degree: 5}}\ng: {random: {degree: 4, gcd-degree: 2}}",
    },
    Recipe {
        kind: "inverse",
        inputs: &[("polynomial", Polynomial, GCD_DEGREE), ("modulo", Polynomial, &[])],
        draw: Some(inverse),
        example: "over: GF(3)\npolynomial: {random: {}}\nmodulo: {random: {degree: 4, irreducible: yes}}",
    },
    Recipe {
        kind: "congruence",
        inputs: &[
            ("f", Polynomial, GCD_DEGREE),
            ("g", Polynomial, &[]),
            ("modulo", Polynomial, &[]),
        ],
        draw: Some(congruence),
        example: "over: GF(3)\nf: {random: {}}\ng: {random: {}}\nmodulo: x^4 + 1",
    },
    Recipe {
        kind: "crt",
        inputs: &[(
            "congruences",
            Special,
            &["count", "degree", "irreducible", "from", "to", "moduli"],
        )],
        draw: Some(congruences),
        example: "over: GF(3)\ncongruences: {random: {count: 2, degree: 2}}",
    },
];

fn divide(draft: &mut Draft<'_>) -> Effort {
    let usual = Usual { degree: Some(2), is_monic: draft.ring().size().is_none() };
    let g = draft.input("divisor", |draft, request| draft.polynomial(request, usual))?;
    let asking = ["dividend", "divisor"]
        .into_iter()
        .filter_map(|key| draft.request(key))
        .find(|request| request.has("exact"));
    let exact = asking.map(|request| request.flag("exact")).transpose()?.flatten();
    let f = draft.input("dividend", |draft, request| {
        let f = draft.polynomial(request, Usual { degree: Some(g.degree() + 3), ..Usual::ANY })?;
        if f.degree() <= g.degree() {
            let hint = format!("give the dividend a `degree` of {} or more", g.degree() + 1);
            return Err(request
                .flaw("degree", "this division would end in one step", &hint)
                .into());
        }
        let (ring, max) = (draft.ring(), request.max()?.min(4));
        if g.is_zero() || request.is_constrained() || exact != Some(true) && ring.size().is_some() {
            return Ok(f);
        }
        // Built from its answer, which over Q and Z then has small whole numbers.
        let lead =
            f.lead().checked_div(&g.lead()).filter(|_| request.has("monic")).unwrap_or(f.lead());
        let quotient = draft.with_lead(lead, f.degree() - g.degree(), max);
        let remainder = draft.symbols(if exact == Some(true) { 0 } else { g.degree() }, max);
        Ok(quotient * &g + Poly::new(ring, remainder.to_vec()))
    })?;
    let Some(Ok((quotient, remainder))) =
        (!g.is_zero()).then(|| f.divide_observed(&g, |_, _, _| ()))
    else {
        // The solver says why it cannot divide by a fixed divisor.
        return require(draft.request("divisor").is_none()).map(|()| None);
    };
    let (steps, exact) =
        (quotient.terms().count(), exact.or((!draft.is_steered()).then_some(false)));
    require(
        steps > 1 && (g.degree() == 0 || exact.is_none_or(|wanted| wanted == remainder.is_zero())),
    )?;
    Ok(Some(steps))
}

/// Where Z_n has nilpotents, half of them are units: a unit constant, with nilpotent coefficients.
fn possible_unit(draft: &mut Draft<'_>, request: Request<'_>) -> Try<Poly> {
    let (ring, poly) = (draft.ring(), draft.polynomial(request, Usual::ANY)?);
    let size = ring.size().filter(|_| !ring.is_field()).unwrap_or(1);
    let radical = ring.integer(factorize(size).iter().map(|&(p, _)| p).product::<u64>());
    if size == 1 || radical.is_zero() || poly.degree() == 0 {
        return Ok(poly);
    }
    let unit = (poly.scaled(&radical) - Poly::constant(poly.coefficient(0) * &radical))
        + Poly::constant(draft.non_zero(1));
    let power = draft.stream.within(1..=poly.degree() as i64) as usize;
    Ok(if draft.stream.flip() { unit } else { unit + Poly::monomial(ring.one(), power) })
}

fn inverse(draft: &mut Draft<'_>) -> Effort {
    if draft.mapping.get("modulo").is_none() {
        return draft.optional("polynomial", possible_unit).map(|_| None);
    }
    Ok(pair(draft, ["modulo", "polynomial"], Some(0))?.effort())
}

/// It has a solution, unless `answer` is there to ask for something else.
fn congruence(draft: &mut Draft<'_>) -> Effort {
    let euclid = pair(draft, ["modulo", "f"], Some(0))?;
    let g = draft.optional("g", |draft, request| below(draft, request, &euclid.larger))?;
    let is_usual = !draft.is_steered();
    require(g.filter(|_| is_usual).is_none_or(|g| g.exact_quotient(&euclid.gcd).is_some()))?;
    Ok(euclid.effort())
}

/// Drawn moduli are coprime. The remainders come from a solution, unless `answer` asks otherwise.
fn congruences(draft: &mut Draft<'_>) -> Effort {
    let request = draft.request("congruences").ok_or(Miss::Rejected)?;
    let mut moduli: Vec<Poly> = Vec::new();
    if let Some(list) = request.option("moduli") {
        let read = |node: &Node| Modulus::read(node, draft.context).map(|modulus| modulus.0);
        moduli = gather(list.members(false).map_err(Vec::from)?.iter().map(read))?;
    } else {
        for _ in 0..request.count("count", 2..=8)?.unwrap_or(2) {
            let modulus = draft.polynomial(request, Usual { degree: Some(2), is_monic: true })?;
            let is_coprime =
                |other: &Poly| Euclid::run(other, &modulus).is_some_and(|run| run.is_coprime());
            require(
                !modulus.is_constant_unit() && !modulus.is_zero() && moduli.iter().all(is_coprime),
            )?;
            moduli.push(modulus);
        }
    }
    let span = request.node.span();
    let (mut items, mut remainders) = (Vec::new(), Vec::new());
    let product = moduli.iter().fold(Poly::one(draft.ring()), |product, modulus| product * modulus);
    let any = |draft: &mut Draft<'_>| match product.degree() {
        0 => below(draft, request.without_options(), &product),
        degree => Ok(Poly::new(draft.ring(), draft.symbols(degree, 3).to_vec())),
    };
    let solution = any(draft)?;
    for modulus in &moduli {
        let value = if draft.is_steered() { any(draft)? } else { solution.clone() };
        let remainder = match modulus.degree() {
            0 => Poly::constant(
                draft.ring().integer(value.coefficient(0).lift().mod_floor(&modulus.lead().lift())),
            ),
            _ => value.divide_observed(modulus, |_, _, _| ()).map_err(|_| Miss::Rejected)?.1,
        };
        remainders.push(remainder.clone());
        let entry = |poly: &Poly| Node::made(&poly.to_string(), span.clone());
        let entries = [("remainder", entry(&remainder)), ("modulo", entry(modulus))];
        items.push(Node::made_mapping(entries, span.clone()));
    }
    // With one remainder throughout, it would be the answer.
    require(remainders.iter().any(|remainder| *remainder != remainders[0]))?;
    let node = Node::List(span, items);
    draft.values.push(Drawn { key: "congruences".to_owned(), node, record: Record::None });
    Ok(None)
}
