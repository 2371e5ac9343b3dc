//! Division, and the kinds that use Euclid's algorithm. The effort is the number of steps.

use num_integer::Integer;

use super::{Effort, Recipe};
use crate::algebra::Poly;
use crate::algebra::integers::factorize;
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

struct Euclid {
    larger: Poly,
    gcd: Poly,
    steps: usize,
    /// Of the longest numerator or denominator that it met, if it met a fraction.
    fraction_bits: u64,
}

impl Euclid {
    /// Nothing if it meets a lead that is not a unit.
    fn run(f: &Poly, g: &Poly) -> Option<Self> {
        let (mut a, mut b, mut steps, mut fraction_bits) = (f.clone(), g.clone(), 0, 0);
        if f.is_integer() && g.is_integer() {
            let (mut a, mut b) = (f.lead().lift(), g.lead().lift());
            while b.bits() > 0 {
                steps += usize::from(a.magnitude() >= b.magnitude());
                (b, a) = (a.mod_floor(&b), b);
            }
            return Some(Self {
                larger: f.clone(),
                gcd: Poly::constant(f.ring().integer(a)),
                steps,
                fraction_bits,
            });
        }
        while !b.is_zero() {
            let inverse = b.lead().inverse()?;
            fraction_bits = fraction_bits.max(if inverse.bits() > 1 {
                inverse.bits().max(b.bits())
            } else {
                0
            });
            steps += usize::from(a.degree() >= b.degree());
            (b, a) = (a.rem(&b), b);
        }
        Some(Self { larger: f.clone(), gcd: a, steps, fraction_bits })
    }

    fn effort(&self) -> Option<usize> {
        Some(self.steps + self.fraction_bits as usize)
    }

    fn is_coprime(&self) -> bool {
        self.gcd.is_constant_unit()
    }
}

/// Two inputs for Euclid's algorithm. The second has by default one degree less than the first.
fn pair(draft: &mut Draft<'_>, keys: [&str; 2], usual_gcd: Option<usize>) -> Try<Euclid> {
    let requests = keys.map(|key| draft.request(key));
    let asking = requests.into_iter().flatten().find(|request| request.has("gcd-degree"));
    let asked = asking.map(|request| request.count("gcd-degree", 0..=32)).transpose()?.flatten();
    let mut wanted = asked.or(usual_gcd.filter(|_| !draft.is_steered()));
    let is_free = |request: &Request<'_>| !request.is_constrained() && !request.has("from");
    let (f, g) = match requests {
        [Some(first), Some(second)] if is_free(&first) && is_free(&second) => {
            let shared =
                wanted.unwrap_or_else(|| usize::from(!draft.is_steered() || draft.stream.flip()));
            let (f, g) = with_common_factor(draft, [first, second], *wanted.insert(shared))?;
            draft.keep(keys[0], &f);
            draft.keep(keys[1], &g);
            (f, g)
        }
        _ => {
            let f =
                draft.input(keys[0], |draft, request| draft.polynomial(request, Usual::MONIC))?;
            let g = draft.input(keys[1], |draft, request| below(draft, request, &f))?;
            (f, g)
        }
    };
    let euclid = Euclid::run(&f, &g).ok_or(Miss::Rejected)?;
    let is_wanted = |degree: usize| {
        if degree == 0 { euclid.is_coprime() } else { euclid.gcd.degree() == degree }
    };
    let is_drawn = requests.iter().any(Option::is_some);
    require(!is_drawn || euclid.steps > 1 && wanted.is_none_or(is_wanted))?;
    // Where the pair cannot be built to avoid fractions, short ones are waited for.
    require(!is_drawn || euclid.fraction_bits <= 2 * euclid.steps as u64)?;
    Ok(euclid)
}

/// By default, a remainder modulo `modulus`: as long as it can be, unless there are few such.
fn below(draft: &mut Draft<'_>, request: Request<'_>, modulus: &Poly) -> Try<Poly> {
    let size = i64::try_from(modulus.lead().lift()).ok().filter(|size| (2..1 << 62).contains(size));
    match size.filter(|_| modulus.is_integer() && !request.has("from")) {
        Some(size) => Ok(Poly::constant(draft.ring().integer(draft.stream.within(1..=size - 1)))),
        None if draft.ring().size().is_some_and(|size| size <= 3)
            && !request.has("degree")
            && !request.has("monic")
            && !request.is_constrained() =>
        {
            Ok(Poly::new(draft.ring(), draft.symbols(modulus.degree(), 1).to_vec()))
        }
        None => draft
            .polynomial(request, Usual { degree: modulus.degree().checked_sub(1), ..Usual::ANY }),
    }
}

fn with_common_factor(
    draft: &mut Draft<'_>,
    requests: [Request<'_>; 2],
    shared: usize,
) -> Try<(Poly, Poly)> {
    let first = requests[0].degree()?.ok_or_else(|| requests[0].lacks("degree", "degree: 5"))?;
    let second = requests[1].degree()?.unwrap_or(first.saturating_sub(1));
    let (low, ring) = (first.min(second), draft.ring());
    if low <= shared {
        let message =
            format!("with a gcd of degree {shared}, Euclid's algorithm would end in one step");
        return Err(requests[1]
            .flaw("degree", message, "raise the degrees, or lower `gcd-degree`")
            .into());
    }
    let gcd = draft.with_lead(ring.one(), shared, 2);
    if ring.is_finite_field() {
        let mut cofactor = |request: Request<'_>, degree: usize| -> Try<Poly> {
            let lead = draft.lead(request, false)?;
            Ok(draft.with_lead(lead, degree - shared, 1) * &gcd)
        };
        return Ok((cofactor(requests[0], first)?, cofactor(requests[1], second)?));
    }
    // Elsewhere the algorithm is run backwards with monic quotients, so that it meets no fraction.
    let (mut larger, mut smaller) = (gcd, Poly::zero(ring));
    for degree in std::iter::repeat_n(1, low - shared).chain([first.abs_diff(second)]) {
        (larger, smaller) = (draft.with_lead(ring.one(), degree, 2) * &larger + smaller, larger);
    }
    require(!larger.coefficient(0).is_zero() && !smaller.coefficient(0).is_zero())?;
    Ok(if first >= second { (larger, smaller) } else { (smaller, larger) })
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
    draft.values.push(Drawn {
        key: "congruences".to_owned(),
        node,
        record: serde_json::Value::Null,
    });
    Ok(None)
}
