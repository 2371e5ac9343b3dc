"""A word that gp encoded and damaged within the radius, put to every decoder that applies."""

import math
from dataclasses import dataclass
from random import Random

import codes
from pari import Pari, literal
from problem import Json, Problem, Record
from rings import GF2

ALGEBRAIC_METHODS = ["peterson", "berlekamp-massey", "euclid"]
# The decoders that search are left out past this many words, to keep the run short.
MOST_WORDS_SEARCHED = 2048


@dataclass(frozen=True)
class Transmission:
    code: codes.Code
    n: int
    k: int
    distance: int
    # Positions, counted from 0 at the left.
    errors: list[int]
    erasures: list[int]
    received: list[Json]
    expected: Record

    def problems(self, methods: list[str], working: Record | None = None) -> list[Problem]:
        word = ["?" if at in self.erasures else symbol for at, symbol in enumerate(self.received)]
        spec: Record = {"kind": "decode", **self.code.settings, "received": word}
        expected = self.expected | (working or {})
        return [Problem(spec | {"method": method}, expected) for method in methods]

    def search_methods(self) -> list[str]:
        q = self.code.alphabet.size
        radius = (self.distance - 1) // 2
        words = {"exhaustive": q**self.k, "syndrome": math.comb(self.n, radius) * (q - 1) ** radius}
        return [method for method, count in words.items() if count <= MOST_WORDS_SEARCHED]

    def errors_can_be_trapped(self) -> bool:
        """Trapping is only sure to find errors that lie within n - k places in a row."""
        spread = max(self.errors, default=0) - min(self.errors, default=0)
        return not self.erasures and spread < self.n - self.k


def transmit(rng: Random, pari: Pari, code: codes.Code) -> Transmission:
    n, k, distance = (code.parameter(pari, name) for name in "nkd")
    erased = rng.randint(0, distance - 1) if rng.random() < 0.3 else 0
    radius = (distance - 1 - erased) // 2
    # Faults are likeliest at the full radius, so that is drawn most often.
    wrong = rng.choice([radius, radius, rng.randint(0, radius)])
    positions = rng.sample(range(n), wrong + erased)
    errors, erasures = positions[:wrong], positions[wrong:]
    message = code.alphabet.word(rng, k)
    noise = [code.alphabet.symbol(rng, nonzero=True) if at in errors else 0 for at in range(n)]
    received = pari.vector(code.call("damage", literal(message), literal(noise), literal(erasures)))
    expected = pari.record(code.call("answer_decode", literal(message), literal(received)))
    return Transmission(code, n, k, distance, errors, erasures, received, expected)


def decode_cyclic(rng: Random, pari: Pari, code: codes.CyclicCode) -> list[Problem]:
    sent = transmit(rng, pari, code)
    damaged = literal(sent.errors + sent.erasures)
    working = pari.record(code.call("syndromes_and_locator", literal(sent.received), damaged))
    others = sent.search_methods()
    if sent.errors_can_be_trapped():
        others.append("error-trapping")
    return sent.problems(ALGEBRAIC_METHODS, working) + sent.problems(others)


def decode_bch(rng: Random, pari: Pari) -> list[Problem]:
    return decode_cyclic(rng, pari, codes.bch(rng))


def decode_up_to_two_bits(rng: Random, pari: Pari) -> list[Problem]:
    """These methods apply so narrowly that they need a draw of their own."""
    while True:
        code = codes.bch(rng)
        if code.alphabet == GF2 and code.first_root == 1:
            sent = transmit(rng, pari, code)
            if sent.distance <= 5 and not sent.erasures:
                return sent.problems(["table-search", "quadratic"])


def decode_reed_solomon(rng: Random, pari: Pari) -> list[Problem]:
    return decode_cyclic(rng, pari, codes.reed_solomon(rng))


def decode_evaluation(rng: Random, pari: Pari) -> list[Problem]:
    sent = transmit(rng, pari, codes.evaluation(rng))
    return sent.problems(["berlekamp-welch", *sent.search_methods()])


def decode_reed_muller(rng: Random, pari: Pari) -> list[Problem]:
    sent = transmit(rng, pari, codes.reed_muller(rng))
    return sent.problems(["majority", *sent.search_methods()])


def decode_linear(rng: Random, pari: Pari) -> list[Problem]:
    code = codes.linear(rng, pari)
    while code.parameter(pari, "d") < 3:
        code = codes.linear(rng, pari)
    sent = transmit(rng, pari, code)
    return sent.problems(sent.search_methods())


DRAWS = [
    decode_bch,
    decode_up_to_two_bits,
    decode_reed_solomon,
    decode_evaluation,
    decode_reed_muller,
    decode_linear,
]
