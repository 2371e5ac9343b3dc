"""Arithmetic with polynomials, and the same algorithms on integers."""

from random import Random

from pari import Pari, PariError, literal
from problem import Problem, Record
from rings import RESIDUE_RINGS, Ring, Z, any_field, any_ring


def field_or_integers(rng: Random) -> Ring:
    return Z if rng.random() < 0.25 else any_field(rng)


def operand(rng: Random, ring: Ring, most_degree: int) -> str:
    """Over Z it is an integer, since Euclid's algorithm does not run in Z[x]."""
    if ring == Z:
        return str(rng.randint(2, 10**most_degree))
    return ring.polynomial(rng, 1, most_degree)


def shared_factor(rng: Random, ring: Ring) -> str:
    """Random operands are nearly always coprime, which would leave the other cases untried."""
    return f"{operand(rng, ring, 1)}*" if rng.random() < 0.4 else ""


def divisor_in(rng: Random, ring: Ring) -> str:
    return ring.polynomial(rng, 1, 4, monic=ring == Z or ring in RESIDUE_RINGS)


def simplify(rng: Random, pari: Pari) -> Problem:
    ring = any_ring(rng)
    f, g, h = (ring.polynomial(rng, 0, 3) for _ in range(3))
    expression = f"{f}^{rng.randint(1, 3)}*{g} {rng.choice('+-')} {h}"
    spec: Record = {"kind": "simplify", "over": ring.name, "expression": expression}
    result = f"poly({expression})"
    if rng.random() < 0.5:
        spec["modulo"] = divisor_in(rng, ring)
        result += f" % poly({spec['modulo']})"
    return Problem(spec, {"polynomial": pari.value(f"{ring.setup}; coefficients({result})")})


def divide(rng: Random, pari: Pari) -> Problem:
    ring = any_ring(rng)
    dividend, divisor = ring.polynomial(rng, 1, 8), divisor_in(rng, ring)
    return Problem(
        {"kind": "divide", "over": ring.name, "dividend": dividend, "divisor": divisor},
        pari.record(f"{ring.setup}; answer_divide(poly({dividend}), poly({divisor}))"),
    )


def gcd(rng: Random, pari: Pari) -> Problem:
    ring = field_or_integers(rng)
    shared = shared_factor(rng, ring)
    f, g = (rng.choice(["", "-"]) + shared + operand(rng, ring, 4) for _ in range(2))
    method = rng.choice(["back-substitution", "table"])
    divisor = pari.value(f"{ring.setup}; coefficients(normal_gcd(operand({f}), operand({g})))")

    def combine(answer: Record) -> Record:
        s, t = (f"read_polynomial({literal(answer.get(key))})" for key in "st")
        try:
            return {"s f + t g": pari.value(f"{ring.setup}; coefficients({s}*({f}) + {t}*({g}))")}
        except PariError:
            return {}

    return Problem(
        {"kind": "gcd", "over": ring.name, "f": f, "g": g, "method": method},
        {"gcd": divisor, "s f + t g": divisor},
        substitute=combine,
    )


def inverse(rng: Random, pari: Pari) -> Problem:
    ring = field_or_integers(rng)
    f, modulo = operand(rng, ring, 4), operand(rng, ring, 4)
    if rng.random() < 0.5:
        shared = shared_factor(rng, ring)
        f, modulo = shared + f, shared + modulo
    return Problem(
        {"kind": "inverse", "over": ring.name, "polynomial": f, "modulo": modulo},
        pari.record(f"{ring.setup}; answer_inverse(operand({f}), operand({modulo}))"),
    )


def congruence(rng: Random, pari: Pari) -> Problem:
    ring = field_or_integers(rng)
    shared = shared_factor(rng, ring)
    f, modulo = shared + operand(rng, ring, 3), shared + operand(rng, ring, 3)
    g = rng.choice([shared, ""]) + operand(rng, ring, 3)
    return Problem(
        {"kind": "congruence", "over": ring.name, "f": f, "g": g, "modulo": modulo},
        pari.record(
            f"{ring.setup}; answer_congruence(operand({f}), operand({g}), operand({modulo}))"
        ),
    )


def crt(rng: Random, pari: Pari) -> Problem:
    ring = field_or_integers(rng)
    shared = shared_factor(rng, ring)
    moduli = [shared + operand(rng, ring, 2) for _ in range(rng.randint(2, 3))]
    remainders = [rng.choice([shared, shared, ""]) + operand(rng, ring, 2) for _ in moduli]
    congruences = [{"remainder": r, "modulo": m} for r, m in zip(remainders, moduli, strict=True)]
    return Problem(
        {"kind": "crt", "over": ring.name, "congruences": congruences},
        pari.record(f"{ring.setup}; answer_crt({literal(remainders)}, {literal(moduli)})"),
    )


DRAWS = [simplify, divide, gcd, inverse, congruence, crt]
