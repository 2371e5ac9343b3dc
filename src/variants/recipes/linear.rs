//! Matrices, systems of equations and recurrent sequences.

use super::{Effort, Recipe};
use crate::algebra::record::Record;
use crate::algebra::{Elem, Matrix, Poly, Word};
use crate::variants::draft::{Draft, Miss, require};
use crate::variants::values::Shape::{self, Special};

const LETTERS: [&str; 4] = ["x", "y", "z", "w"];

pub const RECIPES: &[Recipe] = &[
    Recipe {
        kind: "row-reduce",
        inputs: &[("matrix", Shape::Matrix, &[])],
        draw: None,
        example: "over: GF(5)\nmatrix: {random: {rows: 3, columns: 4, rank: 2}}",
    },
    Recipe {
        kind: "linear-system",
        inputs: &[("equations", Special, &["unknowns", "solutions", "max"])],
        draw: Some(equations),
        example: "over: GF(7)\nequations: {random: {unknowns: 3}}",
    },
    Recipe {
        kind: "recurrence",
        inputs: &[("sequence", Special, &["length", "complexity"])],
        draw: Some(sequence),
        example: "over: GF(3)\nsequence: {random: {complexity: 3, length: 8}}",
    },
];

/// As many equations as unknowns. The effort is the number of coefficients that are not zero.
fn equations(draft: &mut Draft<'_>) -> Effort {
    let (request, ring) = (draft.request("equations").ok_or(Miss::Rejected)?, draft.ring());
    let count = request.count("unknowns", 2..=9)?.unwrap_or(3);
    let choice = request.option("solutions").map(|node| node.choose(&["unique", "many", "none"]));
    let usual = if draft.is_steered() { draft.stream.below(3) as usize } else { 0 };
    let choice = choice.transpose().map_err(Vec::from)?.unwrap_or(usual);
    let max = request.count("max", 1..=1000)?.unwrap_or(4);
    let matrix: Matrix = draft.of_rank(count, count, count - usize::from(choice > 0), max)?;
    let mut right = matrix.apply(&draft.symbols(count, max));
    if choice == 2 {
        right = &right + &draft.damaged(&Word::zero(ring, count), 1, 0).word;
        let filled =
            |row: usize, at: usize| matrix.rows()[row].get(at).unwrap_or(&right[row]).clone();
        let has_rank = |matrix: Matrix| !ring.is_field() || matrix.reduced().1.len() == count;
        require(has_rank(Matrix::from_fn(ring, count, count + 1, filled)))?;
    }
    // An equation in one unknown is solved at sight, though over GF(2) two unknowns need one.
    require(
        ring.size() == Some(2) && count == 2 || matrix.rows().iter().all(|row| row.weight() > 1),
    )?;
    let columns = matrix.transposed();
    require(!right.is_zero() && columns.rows().iter().all(|column| !column.is_zero()))?;
    let name = |at: usize| {
        if count <= LETTERS.len() { LETTERS[at].to_owned() } else { format!("x_{}", at + 1) }
    };
    let line = |(row, value): (&Word, &Elem)| {
        let term = |(at, entry): (usize, &Elem)| {
            Poly::monomial(entry.clone(), 1).to_string().replace('x', &name(at))
        };
        let terms: Vec<String> =
            row.iter().enumerate().filter(|(_, entry)| !entry.is_zero()).map(term).collect();
        format!("{} = {value}", terms.join(" + ").replace("+ -", "- "))
    };
    let lines: Vec<String> = matrix.rows().iter().zip(right.iter()).map(line).collect();
    draft.keep_as("equations", &lines.join("; "), Record::None);
    Ok(Some(matrix.rows().iter().map(Word::weight).sum()))
}

/// At least twice as many terms as the complexity, so that the recurrence is the only one.
fn sequence(draft: &mut Draft<'_>) -> Effort {
    let (request, ring) = (draft.request("sequence").ok_or(Miss::Rejected)?, draft.ring());
    let asked = request.count("complexity", 1..=32)?;
    let length = request.count("length", 2 * asked.unwrap_or(1)..=512)?;
    let order = asked.or(length.map(|length| (length / 2 - 1).clamp(1, 32))).unwrap_or(3);
    let taps = draft.with_lead(ring.one(), order, 2);
    // With two taps, the terms would only repeat.
    require(order < 2 || taps.terms().count() > 2)?;
    let mut terms = draft.symbols(order, 3).to_vec();
    while terms.len() < length.unwrap_or(2 * order + 2) {
        let last = terms[terms.len() - order..].iter().zip(taps.coefficients());
        terms.push(-ring.sum(last.map(|(term, tap)| term * tap)));
    }
    draft.keep("sequence", &Word::new(ring, terms));
    require(draft.solve(&draft.filled())?.answer["length"] == Record::of(&order)).map(|()| None)
}
