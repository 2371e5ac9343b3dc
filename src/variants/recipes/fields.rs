//! Elements of fields, exponents and ciphers.

use num_integer::Integer as _;

use super::{Effort, Recipe};
use crate::algebra::integers::prime_power;
use crate::algebra::record::Record;
use crate::algebra::{Elem, Word};
use crate::spec::Input;
use crate::variants::draft::{Draft, Miss, Try, require};
use crate::variants::request::Request;
use crate::variants::values::Shape::{Element, Number, Special};

pub const RECIPES: &[Recipe] = &[
    Recipe {
        kind: "evaluate",
        inputs: &[],
        draw: None,
        example: "over: GF(16)\nlet: {b: {random: {}}, c: {random: {}}, d: {random: {}}}\n\
                  expression: (<<b>> + <<c>>) / <<d>>",
    },
    Recipe {
        kind: "construct-field",
        inputs: &[("size", Number, &[])],
        draw: Some(field_size),
        example: "size: {random: {from: 4, to: 50}}",
    },
    Recipe {
        kind: "field-table",
        inputs: &[("generator", Element, &[])],
        draw: Some(|draft| {
            written(draft, "generator", |draft, request| draft.element(request, true)).map(|_| None)
        }),
        example: "over: GF(16)\ngenerator: {random: {}}",
    },
    Recipe {
        kind: "order",
        inputs: &[("element", Element, &[])],
        draw: Some(|draft| {
            written(draft, "element", |draft, request| draft.element(request, false)).map(|_| None)
        }),
        example: "over: GF(64)\nelement: {random: {primitive: no}}",
    },
    Recipe {
        kind: "roots-of-unity",
        inputs: &[("n", Number, &[])],
        draw: Some(|draft| {
            let units = draft.ring().q() as i64 - 1;
            number_with(draft, "n", 3, units, |n| n > 0 && units % n == 0)
        }),
        example: "over: GF(64)\nn: {random: {from: 3, to: 21}}",
    },
    Recipe {
        kind: "subfield",
        inputs: &[("size", Number, &[])],
        draw: Some(|draft| {
            let (p, q) = (draft.ring().characteristic() as i64, draft.ring().q() as i64);
            number_with(draft, "size", p, q.isqrt(), |size| {
                size >= p && p.pow(size.ilog(p)) == size
            })
        }),
        example: "over: GF(64)\nsize: {random: {from: 4, to: 16}}",
    },
    Recipe {
        kind: "minimal-polynomial",
        inputs: &[("element", Element, &[])],
        draw: Some(minimal_polynomial),
        example: "over: GF(32)\nelement: {random: {}}",
    },
    Recipe {
        kind: "cosets",
        inputs: &[("n", Number, &[])],
        draw: Some(coprime_length),
        example: "over: GF(3)\nn: {random: {from: 10, to: 28}}",
    },
    Recipe {
        kind: "list-codes",
        inputs: &[("n", Number, &[])],
        draw: Some(coprime_length),
        example: "family: cyclic\nn: {random: {from: 7, to: 17}}",
    },
    Recipe {
        kind: "power",
        inputs: &[("base", Element, &[]), ("exponent", Number, &[])],
        draw: Some(power),
        example: "over: GF(101)\nbase: {random: {}}\nexponent: {random: {from: 33, to: 99}}",
    },
    Recipe {
        kind: "log",
        inputs: &[("base", Element, &[]), ("element", Element, &[])],
        draw: Some(log),
        example: "over: GF(41)\nbase: {random: {}}\nelement: {random: {}}",
    },
    Recipe {
        kind: "elgamal",
        inputs: &[
            ("generator", Element, &[]),
            ("private-key", Number, &[]),
            ("message", Element, &[]),
            ("nonce", Number, &[]),
            ("ciphertext", Special, &[]),
        ],
        draw: Some(elgamal),
        example: "over: GF(47)\ngenerator: 5\nprivate-key: {random: {}}\nmessage: {random: {}}\nnonce: {random: {}}",
    },
    Recipe {
        kind: "caesar",
        inputs: &[("shift", Number, &[]), ("ciphertext", Special, &["plaintext"])],
        draw: Some(caesar),
        example: "ciphertext: {random: {plaintext: Every field of four elements has characteristic two}}",
    },
];

/// An element spelled as a polynomial in α. As a power, it would give its logarithm away.
fn written<'a>(
    draft: &mut Draft<'a>,
    key: &str,
    draw: impl FnOnce(&mut Draft<'a>, Request<'a>) -> Try<Elem>,
) -> Try<Elem> {
    let element = draft.input(key, draw)?;
    let is_extension = draft.ring().is_extension();
    // As a polynomial, α³ is still a power.
    let is_power = is_extension && draft.ring().q() > 4 && element.to_poly().terms().count() == 1;
    require(!is_power || key == "base" || draft.request(key).is_none())?;
    if let Some(drawn) = draft.values.last_mut().filter(|drawn| is_extension && drawn.key == key) {
        drawn.node = drawn.node.reworded(&element.to_poly().to_string().replace('x', "a"));
    }
    Ok(element)
}

fn number_with(
    draft: &mut Draft<'_>,
    key: &str,
    from: i64,
    to: i64,
    suits: impl Fn(i64) -> bool,
) -> Effort {
    let usual = Some(from..=to).filter(|range| !range.is_empty());
    let number = draft.optional(key, |draft, request| draft.number(request, usual))?;
    require(number.is_none_or(suits)).map(|()| None)
}

/// The size of a field that has to be constructed: a prime's square or higher power.
fn field_size(draft: &mut Draft<'_>) -> Effort {
    let is_free =
        draft.is_steered() || draft.request("size").is_some_and(|request| request.has("prime"));
    number_with(draft, "size", 4, 49, |size| {
        is_free || prime_power(size.unsigned_abs()).is_some_and(|(_, m)| m > 1)
    })
}

fn coprime_length(draft: &mut Draft<'_>) -> Effort {
    let q = draft.ring().q() as i64;
    number_with(draft, "n", 7, 31, |n| n.gcd(&q) == 1)
}

/// The effort is the number of conjugates. Those of α are left out, as the modulus is the answer.
fn minimal_polynomial(draft: &mut Draft<'_>) -> Effort {
    let element = draft.input("element", |draft, request| draft.element(request, false))?;
    let ring = draft.ring();
    let next = |conjugate: &Elem| {
        Some(conjugate.pow(ring.characteristic())).filter(|next| *next != element)
    };
    let conjugates: Vec<Elem> = std::iter::successors(Some(element.clone()), next).collect();
    let is_free = ring.q() == 4 || draft.is_steered();
    require(is_free || ring.alpha().is_none_or(|alpha| !conjugates.contains(&alpha)))?;
    Ok(Some(2 * conjugates.len()))
}

/// The squarings and products that a power takes.
fn multiplications(exponent: Option<i64>) -> Option<usize> {
    let size = exponent?.unsigned_abs();
    Some((size.checked_ilog2().unwrap_or(0) + size.count_ones()) as usize)
}

fn exponent(draft: &mut Draft<'_>, key: &str) -> Try<Option<i64>> {
    let usual = draft.ring().size().filter(|&size| size > 4).map(|size| 2..=size as i64 - 3);
    draft.optional(key, |draft, request| draft.number(request, usual))
}

fn power(draft: &mut Draft<'_>) -> Effort {
    written(draft, "base", |draft, request| draft.element(request, false))?;
    Ok(multiplications(exponent(draft, "exponent")?))
}

/// The logarithm exists, and is not 0 or 1.
fn log(draft: &mut Draft<'_>) -> Effort {
    let base = written(draft, "base", |draft, request| draft.element(request, true))?;
    written(draft, "element", |draft, request| {
        let has_options = ["order", "primitive", "answer"].iter().any(|key| request.has(key));
        match base.order().filter(|&order| order > 2 && !has_options) {
            Some(order) => Ok(base.pow(2 + draft.stream.below(order - 2))),
            None => draft.element(request, false),
        }
    })?;
    Ok(None)
}

/// The mask is not 1, which would hide nothing.
fn elgamal(draft: &mut Draft<'_>) -> Effort {
    let generator = draft.input("generator", |draft, request| draft.element(request, true))?;
    let (key, nonce) = (exponent(draft, "private-key")?, exponent(draft, "nonce")?);
    let either = |drawn: Option<i64>, name: &str| -> Try<u64> {
        Ok(drawn.map(i64::unsigned_abs).or(draft.fixed(name)?).unwrap_or(1))
    };
    let (secret, once) = (either(key, "private-key")?, either(nonce, "nonce")?);
    require(key.or(nonce).is_none() || !generator.pow(secret).pow(once).is_one())?;
    draft.optional("message", |draft, request| draft.element(request, false))?;
    draft.optional("ciphertext", |draft, request| {
        let pair = [draft.element(request, false)?, draft.element(request, false)?];
        require(!pair[0].pow(secret).is_one()).map(|()| Word::new(draft.ring(), pair))
    })?;
    Ok([key, nonce].into_iter().filter_map(multiplications).reduce(|first, second| first + second))
}

fn caesar(draft: &mut Draft<'_>) -> Effort {
    let drawn = draft.optional("shift", |draft, request| draft.number(request, Some(1..=25)))?;
    let Some(request) = draft.request("ciphertext") else {
        return Ok(None);
    };
    let plain = request
        .option("plaintext")
        .ok_or_else(|| request.lacks("plaintext", "plaintext: Some words"))?;
    let is_known = drawn.is_some() || draft.mapping.get("shift").is_some();
    let mut keys = draft.filled().without(&["ciphertext"]).with("plaintext", plain.clone());
    if !is_known {
        keys = keys.with("shift", plain.reworded(&draft.stream.within(1..=25).to_string()));
    }
    let Record::Text(cipher) = draft.solve(&keys)?.answer["ciphertext"].clone() else {
        return Err(Miss::Rejected);
    };
    draft.keep_as("ciphertext", &cipher, Record::None);
    let found = draft.solve(&draft.filled())?.answer["plaintext"].clone();
    if found != Record::Text(String::read(plain, draft.context)?) {
        let hint = "use a longer or more ordinary English text, or give `shift`";
        return Err(request
            .flaw("plaintext", "letter frequencies do not find this text", hint)
            .into());
    }
    Ok(None)
}
