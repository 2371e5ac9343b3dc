"""Random codes, each described once for showwork and once for gp."""

from dataclasses import dataclass
from random import Random

from pari import Pari, literal
from problem import Record
from rings import GF2, SMALL_FIELDS, Ring, field


@dataclass(frozen=True)
class Code:
    alphabet: Ring
    # The keys that a problem about this code starts from.
    settings: Record
    # A gp expression for the code; gp/codes.gp says what it holds.
    construction: str

    def call(self, function: str, *arguments: str) -> str:
        return f"{self.alphabet.setup}; {function}({', '.join([self.construction, *arguments])})"

    def parameter(self, pari: Pari, name: str) -> int:
        return pari.integer(self.call("mapget", f'"{name}"'))


@dataclass(frozen=True)
class CyclicCode(Code):
    first_root: int


# The alphabet, the length, and the field of the zeros where it is not the default.
BCH_LENGTHS: list[tuple[Ring, int, Ring | None]] = [
    (GF2, 7, None),
    (GF2, 15, None),
    (GF2, 15, field(2, 4, "x^4 + x^3 + 1")),
    (GF2, 15, field(2, 4, "x^4 + x^3 + x^2 + x + 1")),
    (GF2, 21, None),
    (GF2, 31, None),
    (field(3), 8, field(3, 2, "x^2 + 1")),
    (field(3), 13, None),
    (field(2, 2), 15, None),
    (field(5), 12, None),
]


def cyclic_code(
    rng: Random, alphabet: Ring, settings: Record, code: Record, zeros: str
) -> CyclicCode:
    """Add the conventions that BCH and Reed-Solomon codes share."""
    first_root = rng.choice([0, 1, 1, 1, 2])
    layout = rng.choice(["systematic", "product"])
    order = rng.choice(["ascending", "descending"])
    code = code | {"first-root": first_root, "layout": layout}
    return CyclicCode(
        alphabet,
        settings | {"over": alphabet.name, "word-order": order, "code": code},
        f'cyclic_code({code["n"]}, {zeros}, {first_root}, "{layout}", "{order}")',
        first_root,
    )


def bch(rng: Random) -> CyclicCode:
    alphabet, n, roots_in = rng.choice(BCH_LENGTHS)
    distance = rng.randint(3, min(7, n // 2))
    code: Record = {"family": "bch", "n": n}
    code |= {"t": distance // 2} if distance % 2 else {"distance": distance}
    settings: Record = {"roots-in": roots_in.name} if roots_in else {}
    root = f"root_of_unity({n}, {roots_in.modulus if roots_in else 0})"
    return cyclic_code(rng, alphabet, settings, code, f"{root}, {distance - 1}")


def reed_solomon(rng: Random) -> CyclicCode:
    alphabet = rng.choice([ring for ring in SMALL_FIELDS if 5 <= ring.size <= 27])
    # A length below q - 1 makes it a shortened code.
    n = min(alphabet.size - 1, rng.randint(5, 16))
    checks = rng.randint(2, min(6, n - 1))
    code: Record = {"family": "reed-solomon", "n": n, "k": n - checks}
    return cyclic_code(rng, alphabet, {}, code, f"least_primitive(a), {checks}")


def evaluation(rng: Random) -> Code:
    alphabet = rng.choice([ring for ring in SMALL_FIELDS if ring.size >= 5])
    points = rng.sample(range(alphabet.size), min(alphabet.size, rng.randint(4, 9)))
    k = rng.randint(1, len(points) - 2)
    code: Record = {"family": "reed-solomon", "points": points, "k": k}
    return Code(alphabet, {"over": alphabet.name, "code": code}, f"evaluation_code({points}, {k})")


def reed_muller(rng: Random) -> Code:
    r, m = rng.choice([(0, 3), (1, 3), (1, 4), (2, 4), (1, 5), (2, 5)])
    return Code(GF2, {"code": f"RM({r},{m})"}, f"reed_muller_code({r}, {m})")


def linear(rng: Random, pari: Pari, given_by: str = "generator") -> Code:
    """A code with few enough words for gp to list them all."""
    alphabet, most = rng.choice(
        [(GF2, 6), (GF2, 4), (field(3), 4), (field(2, 2), 3), (field(5), 3)]
    )
    k = rng.randint(1, most)
    n = k + rng.randint(2, most + 2)
    height = k if given_by == "generator" else n - k
    while True:
        rows = [alphabet.word(rng, n) for _ in range(height)]
        matrix = f"read_matrix({literal(rows)})"
        if pari.integer(f"{alphabet.setup}; matrank({matrix})") == height:
            break
    generator = matrix if given_by == "generator" else f"matker({matrix})~"
    code: Record = {"family": "linear", given_by: rows}
    return Code(alphabet, {"over": alphabet.name, "code": code}, f"linear_code({generator})")
