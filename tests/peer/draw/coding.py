"""Constructing and measuring codes, encoding, CRCs and error probabilities."""

from random import Random

import codes
from pari import Pari, literal
from problem import Problem, Record, nearly_equal
from rings import GF2, field


def design(rng: Random, pari: Pari) -> Problem:
    code = rng.choice([codes.bch, codes.reed_solomon])(rng)
    return Problem({"kind": "design", **code.settings}, pari.record(code.call("answer_design")))


def encode(rng: Random, pari: Pari) -> Problem:
    families = [codes.bch, codes.reed_solomon, codes.evaluation, codes.reed_muller]
    code = codes.linear(rng, pari) if rng.random() < 0.2 else rng.choice(families)(rng)
    message = code.alphabet.word(rng, code.parameter(pari, "k"))
    return Problem(
        {"kind": "encode", **code.settings, "message": message},
        {"codeword": pari.value(code.call("encode", literal(message)))},
    )


def listable_code(rng: Random, pari: Pari) -> codes.Code:
    return codes.linear(rng, pari, given_by=rng.choice(["generator", "parity-check"]))


def distance(rng: Random, pari: Pari) -> Problem:
    code = listable_code(rng, pari)
    return Problem({"kind": "distance", **code.settings}, {"distance": code.parameter(pari, "d")})


def weights(rng: Random, pari: Pari) -> Problem:
    code = listable_code(rng, pari)
    return Problem(
        {"kind": "weights", **code.settings}, {"weights": pari.value(code.call("weights"))}
    )


def crc(rng: Random, pari: Pari) -> Problem:
    ring = rng.choice([GF2, GF2, field(3), field(2, 2)])
    generator = f"{ring.polynomial(rng, 1, 7, monic=True)}*x + 1"
    order = rng.choice(["ascending", "descending"])
    spec: Record = {"kind": "crc", "over": ring.name, "word-order": order, "generator": generator}
    setting = f'poly({generator}), "{order}"'
    message = ring.word(rng, rng.randint(4, 16))
    sent = pari.record(f"{ring.setup}; answer_crc_message({literal(message)}, {setting})")
    if rng.random() < 0.5:
        return Problem(spec | {"message": message}, sent)
    received = rng.choice([sent["codeword"], ring.word(rng, rng.randint(10, 20))])
    return Problem(
        spec | {"received": received},
        pari.record(f"{ring.setup}; answer_crc_received({literal(received)}, {setting})"),
    )


def error_probability(rng: Random, pari: Pari) -> Problem:
    p = f"{rng.randint(1, 9)}/{rng.choice([20, 100, 1000, 10**6])}"
    n = rng.randint(7, 63)
    t = rng.randint(0, n // 4)
    blocks = rng.choice([1, 10, 100, 582400])
    at_most = rng.randint(0, min(5, blocks - 1))
    return Problem(
        {"kind": "error-probability", "p": p, "n": n, "t": t, "blocks": blocks, "at-most": at_most},
        pari.record(f"answer_error_probability({p}, {n}, {t}, {blocks}, {at_most})"),
        agree=nearly_equal,
    )


DRAWS = [design, encode, distance, weights, crc, error_probability]
