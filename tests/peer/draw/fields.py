"""Elements of finite fields and of Z_n, logarithms and ElGamal's cipher."""

import math
from random import Random

from pari import Pari
from problem import Problem, Record
from rings import (
    EXTENSION_FIELDS,
    LARGE_FIELDS,
    PRIME_FIELDS,
    RESIDUE_RINGS,
    SMALL_FIELDS,
    Ring,
    any_field,
    pick,
)


def finite_ring(rng: Random) -> Ring:
    return pick(rng, PRIME_FIELDS, EXTENSION_FIELDS, LARGE_FIELDS, RESIDUE_RINGS)


def evaluate(rng: Random, pari: Pari) -> Problem:
    ring = any_field(rng)
    b, c, d, e, f = (ring.element(rng, nonzero=True) for _ in range(5))
    expression = f"({b} + {c})^{rng.randint(2, 5)} / {d} - {e}*{f}^{rng.randint(-3, 3)}"
    return Problem(
        {"kind": "evaluate", "over": ring.name, "expression": expression},
        {"value": pari.value(f"{ring.setup}; one * ({expression})")},
    )


def order(rng: Random, pari: Pari) -> Problem:
    ring = finite_ring(rng)
    element = ring.element(rng)
    return Problem(
        {"kind": "order", "over": ring.name, "element": element},
        {"order": pari.value(f"{ring.setup}; unit_order(one * {element})")},
    )


def primitive_elements(rng: Random, pari: Pari) -> Problem:
    ring = pick(rng, PRIME_FIELDS, EXTENSION_FIELDS, RESIDUE_RINGS)
    return Problem(
        {"kind": "primitive-elements", "over": ring.name},
        {"elements": pari.value(f"{ring.setup}; primitive_elements()")},
    )


def field_table(rng: Random, pari: Pari) -> Problem:
    ring = rng.choice(SMALL_FIELDS)
    return Problem(
        {"kind": "field-table", "over": ring.name},
        {"powers": pari.value(f"{ring.setup}; powers(least_primitive(a), size - 2)")},
    )


def minimal_polynomial(rng: Random, pari: Pari) -> Problem:
    ring = rng.choice(EXTENSION_FIELDS)
    element = ring.element(rng)
    method = rng.choice(["conjugates", "linear-dependence"])
    return Problem(
        {"kind": "minimal-polynomial", "over": ring.name, "element": element, "method": method},
        {"polynomial": pari.value(f"{ring.setup}; Vecrev(minpoly(one * {element}))")},
    )


def cosets(rng: Random, pari: Pari) -> Problem:
    ring = rng.choice(SMALL_FIELDS)
    n = rng.choice([n for n in range(2, 64) if math.gcd(n, ring.size) == 1])
    return Problem(
        {"kind": "cosets", "over": ring.name, "n": n},
        {"cosets": pari.value(f"{ring.setup}; cyclotomic_cosets({n})")},
    )


def power(rng: Random, pari: Pari) -> Problem:
    ring = finite_ring(rng)
    base = ring.element(rng)
    exponent = rng.choice([rng.randint(-50, 5), rng.randint(6, 5000), rng.getrandbits(70)])
    return Problem(
        {"kind": "power", "over": ring.name, "base": base, "exponent": exponent},
        {"value": pari.value(f"{ring.setup}; power_or_null(one * {base}, {exponent})")},
    )


def log(rng: Random, pari: Pari) -> Problem:
    ring = pick(rng, SMALL_FIELDS, LARGE_FIELDS)
    base, element = ring.element(rng, nonzero=True), ring.element(rng, nonzero=True)
    method = rng.choice(["table", "baby-giant", "pohlig-hellman"])
    return Problem(
        {"kind": "log", "over": ring.name, "base": base, "element": element, "method": method},
        {"log": pari.value(f"{ring.setup}; least_log(one * {element}, one * {base})")},
    )


def elgamal(rng: Random, pari: Pari) -> Problem:
    ring = pick(rng, EXTENSION_FIELDS, LARGE_FIELDS)
    generator = ring.formula(rng.choice(pari.vector(f"{ring.setup}; primitive_elements()")))
    key, nonce = rng.randint(1, ring.size - 2), rng.randint(1, ring.size - 2)
    message = ring.element(rng, nonzero=True)
    expected = pari.record(
        f"{ring.setup}; answer_elgamal(one * {generator}, {key}, one * {message}, {nonce})"
    )
    spec: Record = {"kind": "elgamal", "over": ring.name, "generator": generator}
    encrypt: Record = {"private-key": key, "message": message, "nonce": nonce}
    decrypt: Record = {"private-key": key, "ciphertext": expected["ciphertext"]}
    return Problem(spec | rng.choice([encrypt, decrypt]), expected)


DRAWS = [
    evaluate,
    order,
    primitive_elements,
    field_table,
    minimal_polynomial,
    cosets,
    power,
    log,
    elgamal,
]
