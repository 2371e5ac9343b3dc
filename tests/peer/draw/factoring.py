"""Roots, irreducibility and factorisation."""

from random import Random

from pari import Pari
from problem import Problem, same_in_any_order
from rings import EXTENSION_FIELDS, PRIME_FIELDS, SMALL_FIELDS, Q, Ring, Z, any_ring, pick


def field_or_integers(rng: Random) -> Ring:
    return pick(rng, PRIME_FIELDS, EXTENSION_FIELDS, [Q, Z])


def product(rng: Random, ring: Ring) -> str:
    """Built from pieces, since a random polynomial seldom has repeated or rational factors."""
    return "*".join(
        f"{ring.polynomial(rng, 1, most)}^{rng.choice([1, 1, 2])}" for most in (1, 2, 3)
    )


def roots(rng: Random, pari: Pari) -> Problem:
    ring = any_ring(rng)
    f = product(rng, ring)
    return Problem(
        {"kind": "roots", "over": ring.name, "polynomial": f},
        {"roots": pari.value(f"{ring.setup}; distinct_roots(poly({f}))")},
        agree=same_in_any_order,
    )


def irreducible(rng: Random, pari: Pari) -> Problem:
    ring = field_or_integers(rng)
    wanted = rng.random() < 0.5
    # Left to chance, the answer would nearly always be no over GF(q), and yes over Q.
    while True:
        f = "*".join(ring.polynomial(rng, 1, most) for most in rng.choice([[5], [2, 3]]))
        verdict = pari.value(f"{ring.setup}; boolean(is_irreducible(poly({f})))")
        if verdict == wanted:
            break
    finite_methods = ["roots", "trial-division", "rabin"]
    rational_methods = ["rational-roots", "mod-p", "eisenstein", "shift"]
    method = {"method": rng.choice(finite_methods if ring.size else rational_methods)}
    return Problem(
        {"kind": "irreducible", "over": ring.name, "polynomial": f, **rng.choice([method, {}])},
        {"irreducible": verdict},
    )


def factorisation(pari: Pari, ring: Ring, f: str) -> Problem:
    return Problem(
        {"kind": "factor", "over": ring.name, "polynomial": f},
        pari.record(f"{ring.setup}; answer_factor(poly({f}))"),
        agree=same_in_any_order,
    )


def factor(rng: Random, pari: Pari) -> Problem:
    ring = field_or_integers(rng)
    return factorisation(pari, ring, rng.choice([product(rng, ring), ring.polynomial(rng, 2, 7)]))


def factor_x_to_n_less_one(rng: Random, pari: Pari) -> Problem:
    return factorisation(pari, field_or_integers(rng), f"x^{rng.randint(2, 24)} - 1")


def list_irreducibles(rng: Random, pari: Pari) -> Problem:
    degree = rng.choice([1, 2, 2, 3, 3, 4, 5, 6])
    ring = rng.choice([ring for ring in SMALL_FIELDS if ring.size**degree <= 256])
    return Problem(
        {"kind": "list-irreducibles", "over": ring.name, "degree": degree},
        {"polynomials": pari.value(f"{ring.setup}; monic_irreducibles({degree})")},
    )


DRAWS = [roots, irreducible, factor, factor_x_to_n_less_one, list_irreducibles]
