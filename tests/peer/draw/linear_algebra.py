"""Elimination and linear recurrences."""

from random import Random

from pari import Pari, PariError, literal
from problem import Json, Problem, Record
from rings import Ring, any_field

UNKNOWNS = ["u", "v", "y", "z"]


def matrix_of_any_rank(rng: Random, pari: Pari, ring: Ring, rows: int, columns: int) -> list[Json]:
    """A product of two matrices, since one random matrix nearly always has full rank."""
    inner = rng.randint(max(1, rows - 2), rows + 1)
    left = literal([ring.word(rng, inner) for _ in range(rows)])
    right = literal([ring.word(rng, columns) for _ in range(inner)])
    return pari.vector(f"{ring.setup}; read_matrix({left}) * read_matrix({right})")


def row_reduce(rng: Random, pari: Pari) -> Problem:
    ring = any_field(rng)
    rows = matrix_of_any_rank(rng, pari, ring, rng.randint(2, 4), rng.randint(2, 6))
    return Problem(
        {"kind": "row-reduce", "over": ring.name, "matrix": rows},
        pari.record(f"{ring.setup}; answer_row_reduce(read_matrix({literal(rows)}))"),
    )


def equation(ring: Ring, row: Json) -> str:
    assert isinstance(row, list)
    *left, right = map(ring.formula, row)
    terms = [f"{coefficient}*{UNKNOWNS[index]}" for index, coefficient in enumerate(left)]
    return f"{' + '.join(terms)} = {right}"


def linear_system(rng: Random, pari: Pari) -> Problem:
    ring = any_field(rng)
    unknowns = rng.randint(2, len(UNKNOWNS))
    if rng.random() < 0.5:
        # A random square system usually has just one solution.
        rows: list[Json] = [ring.word(rng, unknowns + 1) for _ in range(unknowns)]
    else:
        rows = matrix_of_any_rank(rng, pari, ring, unknowns + rng.randint(0, 1), unknowns + 1)
    equations = [equation(ring, row) for row in rows]
    names = literal([f'"{name}"' for name in UNKNOWNS[:unknowns]])
    return Problem(
        {"kind": "linear-system", "over": ring.name, "equations": equations},
        pari.record(f"{ring.setup}; answer_linear_system(read_matrix({literal(rows)}), {names})"),
    )


def recurrence(rng: Random, pari: Pari) -> Problem:
    ring = any_field(rng)
    sequence = ring.word(rng, rng.randint(3, 8))
    if rng.random() < 0.5:
        # Random terms need about half their number of taps; these need fewer.
        taps = literal(ring.word(rng, rng.randint(1, 3)))
        sequence = pari.vector(f"{ring.setup}; shift_register({taps}, {literal(sequence)}, 10)")
    terms = f"read_word({literal(sequence)})"
    length = pari.integer(f"{ring.setup}; linear_complexity({terms})")

    def run_register(answer: Record) -> Record:
        connection = f"read_polynomial({literal(answer.get('connection'))})"
        try:
            fits = pari.value(f"{ring.setup}; boolean(generates({connection}, {length}, {terms}))")
        except PariError:
            return {}
        return {"connection fits": fits}

    return Problem(
        {"kind": "recurrence", "over": ring.name, "sequence": sequence},
        {"length": length, "connection fits": True},
        substitute=run_register,
    )


DRAWS = [row_reduce, linear_system, recurrence]
