//! Division, and the kinds that use Euclid's algorithm. The effort is the number of steps.

use num_integer::Integer;

use super::{Effort, Recipe};
use crate::algebra::Poly;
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
        inputs: &[("dividend", Polynomial, &["exact"]), ("divisor", Polynomial, &[])],
        draw: Some(divide),
        example: "over: GF(16)\ndividend: {random: {degree: 5}}\ndivisor: {random: {degree: 2}}",
    },
    Recipe {
        kind: "gcd",
        inputs: &[("f", Polynomial, GCD_DEGREE), ("g", Polynomial, GCD_DEGREE)],
        draw: Some(|draft| Ok(Some(pair(draft, ["f", "g"], None)?.steps))),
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
    let exact =
        draft.request("dividend").map(|request| request.flag("exact")).transpose()?.flatten();
    let f = draft.input("dividend", |draft, request| {
        let f = draft.polynomial(request, Usual { degree: Some(g.degree() + 3), ..Usual::ANY })?;
        if f.degree() <= g.degree() {
            let hint = format!("give the dividend a degree of {} or more", g.degree() + 1);
            return Err(request
                .flaw("degree", "this division would end in one step", &hint)
                .into());
        }
        if exact != Some(true) || g.is_zero() {
            return Ok(f);
        }
        Ok(draft.with_lead(f.lead(), f.degree() - g.degree(), 3) * &g)
    })?;
    // The solver says why it cannot divide by this.
    if g.is_zero() || g.lead().inverse().is_none() {
        return Ok(None);
    }
    let (quotient, remainder) = f.div_rem(&g);
    let steps = quotient.terms().count();
    require(steps > 1 && (g.degree() == 0 || remainder.is_zero() == exact.unwrap_or(false)))?;
    Ok(Some(steps))
}

struct Euclid {
    larger: Poly,
    gcd: Poly,
    steps: usize,
}

impl Euclid {
    /// Nothing if it meets a lead that is not a unit.
    fn run(f: &Poly, g: &Poly) -> Option<Self> {
        let (mut a, mut b, mut steps) = (f.clone(), g.clone(), 0);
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
            });
        }
        while !b.is_zero() {
            b.lead().inverse()?;
            steps += usize::from(a.degree() >= b.degree());
            (b, a) = (a.rem(&b), b);
        }
        Some(Self { larger: f.clone(), gcd: a, steps })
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
    let is_free = |request: &Request<'_>| !request.is_constrained() && !request.has("from");
    let (f, g) = match requests {
        [Some(first), Some(second)] if is_free(&first) && is_free(&second) => {
            let (f, g) =
                with_common_factor(draft, [first, second], asked.or(usual_gcd).unwrap_or(1))?;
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
    require(!is_drawn || euclid.steps > 1 && asked.or(usual_gcd).is_none_or(is_wanted))?;
    Ok(euclid)
}

/// By default, a remainder modulo `modulus` that is as long as it can be.
fn below(draft: &mut Draft<'_>, request: Request<'_>, modulus: &Poly) -> Try<Poly> {
    let size = i64::try_from(modulus.lead().lift()).ok().filter(|size| (2..1 << 62).contains(size));
    match size.filter(|_| modulus.is_integer() && !request.has("from")) {
        Some(size) => Ok(Poly::constant(draft.ring().integer(draft.stream.within(1..=size - 1)))),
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
            let lead =
                if request.flag("monic")? == Some(true) { ring.one() } else { draft.non_zero(1) };
            Ok(draft.with_lead(lead, degree - shared, 1) * &gcd)
        };
        return Ok((cofactor(requests[0], first)?, cofactor(requests[1], second)?));
    }
    // Elsewhere the algorithm is run backwards with monic quotients, so that it meets no fraction.
    let (mut larger, mut smaller) = (gcd, Poly::zero(ring));
    for degree in std::iter::repeat_n(1, low - shared).chain([first.abs_diff(second)]) {
        (larger, smaller) = (draft.with_lead(ring.one(), degree, 2) * &larger + smaller, larger);
    }
    Ok(if first >= second { (larger, smaller) } else { (smaller, larger) })
}

fn inverse(draft: &mut Draft<'_>) -> Effort {
    if draft.mapping.get("modulo").is_none() {
        return draft.plain("polynomial", Polynomial).map(|()| None);
    }
    Ok(Some(pair(draft, ["modulo", "polynomial"], Some(0))?.steps))
}

/// It has a solution, unless `answer` is there to ask for something else.
fn congruence(draft: &mut Draft<'_>) -> Effort {
    let euclid = pair(draft, ["modulo", "f"], Some(0))?;
    let g = draft.optional("g", |draft, request| below(draft, request, &euclid.larger))?;
    let is_usual = draft.request("g").is_some_and(|request| !request.has("answer"));
    require(g.filter(|_| is_usual).is_none_or(|g| g.exact_quotient(&euclid.gcd).is_some()))?;
    Ok(Some(euclid.steps))
}

/// Drawn moduli are coprime.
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
    for modulus in &moduli {
        let remainder = match modulus.degree() {
            0 => below(draft, request.without_options(), modulus)?,
            degree => Poly::new(draft.ring(), draft.symbols(degree, 5).to_vec()),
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
