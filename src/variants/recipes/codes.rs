//! Codes, and the words that are sent in them.

use super::{Effort, Recipe};
use crate::algebra::factoring::finite::distinct_factors;
use crate::algebra::record::Record;
use crate::algebra::{Elem, Matrix, Poly, Received, Word};
use crate::codes::{Code, fewest_dependent_columns, has_dependent_columns};
use crate::solve::marking::Value;
use crate::spec::{Input, Node};
use crate::variants::draft::{Draft, Miss, Try, require};
use crate::variants::request::Request;
use crate::variants::values::Shape::{self, Number, Polynomial, Probability, Special};
use crate::variants::values::{MATRIX_SIDE, Usual};

/// The additions that one look for dependent columns may take.
const SEARCH: u64 = 1 << 18;

pub const RECIPES: &[Recipe] = &[
    Recipe {
        kind: "design",
        inputs: &[],
        draw: None,
        example: "code: {family: cyclic, n: 21, generator: {random: {degree: 9}}}",
    },
    Recipe {
        kind: "matrices",
        inputs: &[],
        draw: None,
        example: "code: {family: linear, generator: {random: {rows: 3, columns: 6, distance: 3}}}",
    },
    Recipe {
        kind: "is-generator",
        inputs: &[("matrix", Special, &[])],
        draw: Some(candidate_generator),
        example: "code: RM(1,3)\nmatrix: {random: {}}",
    },
    Recipe {
        kind: "encode",
        inputs: &[("message", Shape::Word, &[])],
        draw: Some(encode),
        example: "code: BCH(15,7)\nmessage: {random: {}}",
    },
    Recipe {
        kind: "decode",
        inputs: &[("received", Special, &["errors", "erasures", "fails"])],
        draw: Some(decode),
        example: "code: BCH(15,7)\nreceived: {random: {errors: 2}}",
    },
    Recipe {
        kind: "crc",
        inputs: &[
            ("generator", Polynomial, &[]),
            ("message", Shape::Word, &[]),
            ("received", Special, &["length", "errors"]),
        ],
        draw: Some(crc),
        example: "generator: x^4 + x + 1\nmessage: {random: {length: 10}}",
    },
    Recipe {
        kind: "error-probability",
        inputs: &[
            ("p", Probability, &[]),
            ("n", Number, &[]),
            ("t", Number, &[]),
            ("blocks", Number, &[]),
            ("at-most", Number, &[]),
        ],
        draw: None,
        example: "p: {random: {from: 0.01, to: 0.09}}\nn: {random: {from: 15, to: 31}}\nt: 2",
    },
];

/// What can be drawn in the mapping of a code.
pub fn code_keys(family: &str) -> &'static Recipe {
    const MATRIX: &[&str] = &["rows", "columns", "distance"];
    const fn keys(
        inputs: &'static [(&'static str, Shape, &'static [&'static str])],
        draw: Option<fn(&mut Draft<'_>) -> Effort>,
    ) -> Recipe {
        Recipe { kind: "code", inputs, draw, example: "" }
    }
    const LINEAR: Recipe = keys(
        &[("generator", Special, MATRIX), ("parity-check", Special, MATRIX)],
        Some(linear_code),
    );
    const CYCLIC: Recipe = keys(&[("generator", Special, &["degree"])], Some(cyclic_code));
    const OTHER: Recipe = keys(
        &[
            ("n", Number, &[]),
            ("k", Number, &[]),
            ("t", Number, &[]),
            ("first-root", Number, &[]),
            ("erasure", Probability, &[]),
        ],
        None,
    );
    match family {
        "linear" => &LINEAR,
        "cyclic" => &CYCLIC,
        _ => &OTHER,
    }
}

/// The distance is 3 if the size allows that, and otherwise 2. No position is always zero.
fn linear_code(draft: &mut Draft<'_>) -> Effort {
    for key in ["generator", "parity-check"] {
        draft.optional(key, |draft, request| {
            let (height, n) = request.sides(true)?;
            let (q, count) =
                (draft.ring().q(), if key == "generator" { n - height } else { height });
            let has_room = q.saturating_pow(count as u32) > (n as u64).saturating_mul(q - 1);
            let distance =
                request.count("distance", 2..=7)?.unwrap_or(if has_room { 3 } else { 2 });
            let checks = independent_columns(draft, count, n, distance)?;
            let generator = checks.null_space();
            require(
                generator.height() == n - count
                    && generator.transposed().rows().iter().all(|column| !column.is_zero()),
            )?;
            require(
                fewest_dependent_columns(&checks, SEARCH)
                    .is_some_and(|word| word.weight() == distance),
            )?;
            Ok(if key == "generator" { draft.mixed(&generator, height) } else { checks })
        })?;
    }
    Ok(None)
}

/// Adds columns one by one, as in Gilbert and Varshamov's bound, so that no `distance` − 1 of them
/// are dependent.
fn independent_columns(
    draft: &mut Draft<'_>,
    height: usize,
    width: usize,
    distance: usize,
) -> Try<Matrix> {
    let mut columns: Vec<Word> = Vec::new();
    let matrix = |draft: &Draft<'_>, columns: &[Word]| {
        Matrix::new(draft.ring(), height, columns.to_vec()).transposed()
    };
    for _ in 0..24 * width {
        *draft.spent += columns.len().div_ceil(8).pow(distance as u32 - 2) / 4;
        columns.push(draft.symbols(height, 1));
        if has_dependent_columns(&matrix(draft, &columns), distance - 1, SEARCH) {
            columns.pop();
        } else if columns.len() == width {
            return Ok(matrix(draft, &columns));
        }
    }
    *draft.spent += width;
    Err(Miss::Rejected)
}

/// A divisor of x^n − 1.
fn cyclic_code(draft: &mut Draft<'_>) -> Effort {
    let (ring, n) = (draft.ring(), draft.fixed::<u64>("n")?.unwrap_or(0));
    draft.input("generator", |draft, request| {
        if !(3..=127).contains(&n) || n % ring.characteristic() == 0 {
            let message =
                "to draw a generator, the limit on `n` is 3 to 127, coprime to the field's size";
            return Err(request.flaw("degree", message, "use `one-of` for another length").into());
        }
        *draft.spent += n as usize / 4;
        let factors = distinct_factors(&Poly::unity(ring, n as usize));
        let chosen = factors.into_iter().filter(|_| draft.stream.flip());
        let divisor = chosen.fold(Poly::one(ring), |product, factor| product * factor);
        let wanted = request.count("degree", 1..=n as usize - 1)?;
        let degree = divisor.degree();
        require(wanted.map_or((2..n as usize - 1).contains(&degree), |wanted| wanted == degree))?;
        Ok(divisor)
    })?;
    Ok(None)
}

fn code<'a>(draft: &Draft<'a>) -> Try<&'a Code> {
    let missing = || {
        Node::Map(draft.mapping.clone())
            .flaw("this problem needs `code`", format!("add `code:` with {}", Code::FORM))
    };
    draft.context.code().ok_or_else(|| Miss::Flawed(missing().into()))
}

/// Half of them are bases. The others have one entry changed, or a row that depends on the rest.
fn candidate_generator(draft: &mut Draft<'_>) -> Effort {
    let code = code(draft)?;
    draft.input("matrix", |draft, request| {
        if code.k() > MATRIX_SIDE {
            let message = format!(
                "this code's dimension is over the limit of {MATRIX_SIDE} for a drawn matrix"
            );
            return Err(request.flaw("", message, "use a smaller code").into());
        }
        let mut rows = draft.mixed(&code.generator(), code.k()).rows().to_vec();
        let order = draft.stream.sample(code.k(), code.k());
        match (draft.stream.below(4), &order[..]) {
            (0, &[spoilt, first, second, ..]) => rows[spoilt] = &rows[first] + &rows[second],
            (0 | 1, _) => rows[order[0]] = draft.damaged(&rows[order[0]], 1, 0).word,
            _ => {}
        }
        Ok(Matrix::new(code.field(), code.n(), rows))
    })?;
    Ok(None)
}

/// The effort is the number of rows to add.
fn encode(draft: &mut Draft<'_>) -> Effort {
    let k = code(draft)?.k();
    let message: Word = draft.input("message", |draft, request| draft.word(request, Some(k)))?;
    Ok(Some(message.weight()))
}

/// The errors and erasures. By default they fill the radius, or pass it for a word that `fails`.
fn damage(request: Request<'_>, code: &Code, fails: bool) -> Try<(usize, usize)> {
    let distance = code.designed_distance().unwrap_or(3);
    let is_erasing = matches!(code, Code::Polar(_)) && !request.has("errors");
    let usual_erasures = if is_erasing { distance - usize::from(!fails) } else { 0 };
    let erasures = request.count("erasures", 0..=code.n())?.unwrap_or(usual_erasures);
    let usual = if is_erasing {
        0
    } else {
        (distance - 1).saturating_sub(erasures) / 2 + usize::from(fails)
    };
    let room = code.n() - erasures;
    Ok((request.count("errors", 0..=room)?.unwrap_or(usual.min(room)), erasures))
}

/// Beyond the radius, every variant has the same outcome: that of `fails`, or else the usual one.
fn decode(draft: &mut Draft<'_>) -> Effort {
    let (code, request) = (code(draft)?, draft.request("received").ok_or(Miss::Rejected)?);
    let fails = request.flag("fails")?;
    let is_beyond = fails.unwrap_or_else(|| draft.is_steered() && draft.stream.flip());
    let (errors, erasures) = damage(request, code, is_beyond)?;
    let traps = draft
        .mapping
        .get("method")
        .is_some_and(|method| method.choose(&["error-trapping"]).is_ok());
    let is_sure =
        !traps && code.designed_distance().is_some_and(|distance| 2 * errors + erasures < distance);
    if is_sure && fails == Some(true) {
        let message = "this code always decodes a word with so few errors and erasures";
        return Err(request.flaw("fails", message, "raise `errors`, or leave it out").into());
    }
    let sent = match draft.fixed::<Word>("sent")?.filter(|sent| sent.len() == code.n()) {
        Some(sent) => sent,
        None => {
            let message = draft.word(request.without_options(), Some(code.k()))?;
            match code {
                Code::Cyclic(code) => {
                    code.word_order.word(&(code.poly(&message) * &code.polynomial), code.n)
                }
                _ => code.generator().combination(&message),
            }
        }
    };
    let received: Received = draft.damaged(&sent, errors, erasures);
    let symbols = received.symbols().map(|symbol| symbol.map_or("?".to_owned(), Elem::to_string));
    draft.keep_as("received", &symbols.collect::<Vec<String>>().join(" "), Record::None);
    if is_sure {
        return Ok(None);
    }
    let has_failed = draft.solve(&draft.filled())?.answer["status"].as_str() == Some("failed");
    require(fails.is_none_or(|wanted| wanted == has_failed))?;
    Ok(fails.is_none().then_some(100 * usize::from(has_failed)))
}

/// The effort is the number of subtractions. Half of the received words have an error by default.
fn crc(draft: &mut Draft<'_>) -> Effort {
    draft.optional("generator", |draft, request| draft.polynomial(request, Usual::MONIC))?;
    draft.plain("message", Shape::Word)?;
    draft.optional("received", |draft, request| {
        let codeword = |draft: &mut Draft<'_>, message: &Word| -> Try<Word> {
            let message = request.node.reworded(&Value::of(message).to_string());
            let worked =
                draft.solve(&draft.filled().without(&["received"]).with("message", message))?;
            Value::from_record(&worked.answer["codeword"]).to().ok_or(Miss::Rejected)
        };
        let checks = codeword(draft, &Word::zero(draft.ring(), 2))?.len() - 2;
        let length = request
            .count("length", checks + 2..=1024)?
            .ok_or_else(|| request.lacks("length", "length: 14"))?;
        let message = draft.word(request.without_options(), Some(length - checks))?;
        let sent = codeword(draft, &message)?;
        let errors =
            request.count("errors", 0..=length)?.unwrap_or_else(|| draft.stream.flip().into());
        Ok(draft.damaged(&sent, errors, 0).word)
    })?;
    let quotient = Value::from_record(&draft.solve(&draft.filled())?.steps["quotient"]);
    let steps = quotient.to::<Word>().map_or(0, |word| word.weight());
    require(steps > 1).map(|()| Some(steps))
}
