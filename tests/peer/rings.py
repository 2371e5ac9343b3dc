"""The rings that problems are set over, and random values in them.

Formulas are written so that showwork and gp both read the same text. Words and matrices hold the
integers that stand for elements.
"""

from dataclasses import dataclass
from fractions import Fraction
from random import Random

from problem import Json


@dataclass(frozen=True)
class Ring:
    name: str
    # The gp statement that makes this the current ring.
    setup: str
    characteristic: int = 0
    degree: int = 1
    modulus: str | None = None

    @property
    def size(self) -> int:
        """The number of elements, or 0 if there are infinitely many."""
        return int(self.characteristic**self.degree)

    def symbol(self, rng: Random, *, nonzero: bool = False) -> int | str:
        if self.size:
            return rng.randrange(int(nonzero), self.size)
        numerator = rng.choice([n for n in range(-6, 7) if n or not nonzero])
        fraction = Fraction(numerator, rng.choice([1, 1, 1, 2, 3]) if self == Q else 1)
        return fraction.numerator if fraction.denominator == 1 else str(fraction)

    def word(self, rng: Random, length: int) -> list[Json]:
        return [self.symbol(rng) for _ in range(length)]

    def formula(self, symbol: Json) -> str:
        if self.degree == 1:
            return f"({symbol})"
        assert isinstance(symbol, int)
        # To gp, an integer from p up is a sum of ones, so the powers of `a` are spelt out.
        p = self.characteristic
        digits = [symbol // p**power % p for power in range(self.degree)]
        terms = [f"{digit}*a^{power}" for power, digit in enumerate(digits) if digit]
        return f"({' + '.join(terms) or 0})"

    def element(self, rng: Random, *, nonzero: bool = False) -> str:
        if self.degree > 1 and rng.random() < 0.3:
            return f"(a^{rng.randint(-3, self.size)})"
        return self.formula(self.symbol(rng, nonzero=nonzero))

    def polynomial(self, rng: Random, least: int, most: int, *, monic: bool = False) -> str:
        """A polynomial in brackets, with a degree from `least` to `most`."""
        degree = rng.randint(least, most)
        lead = "1" if monic else self.element(rng, nonzero=True)
        lower = [f"{self.element(rng)}*x^{power}" for power in reversed(range(degree))]
        return f"({' + '.join([f'{lead}*x^{degree}', *lower])})"


def field(p: int, degree: int = 1, modulus: str | None = None) -> Ring:
    if modulus is None:
        return Ring(f"GF({p**degree})", f"over_field({p}, {degree})", p, degree)
    setup = f"over_field({p}, {degree}, {modulus})"
    return Ring(f"GF({p**degree}) mod {modulus}", setup, p, degree, modulus)


Q = Ring("Q", "over_rationals()")
Z = Ring("Z", "over_integers()")
GF2 = field(2)

PRIME_FIELDS = [field(p) for p in (2, 3, 5, 7, 11, 13)]
EXTENSION_FIELDS = [
    *(field(p, m) for p, m in ((2, 2), (2, 3), (2, 4), (2, 6), (3, 2), (3, 3), (5, 2))),
    # Primitive, but not the default.
    field(2, 4, "x^4 + x^3 + 1"),
    field(3, 2, "x^2 + 2*x + 2"),
    # Not primitive.
    field(2, 4, "x^4 + x^3 + x^2 + x + 1"),
    field(3, 2, "x^2 + 1"),
    field(3, 3, "x^3 + 2*x + 2"),
    field(5, 2, "x^2 + 2"),
    field(7, 2, "x^2 + 1"),
]
SMALL_FIELDS = PRIME_FIELDS + EXTENSION_FIELDS
LARGE_FIELDS = [field(211), field(2357), field(3, 5), field(2, 8, "x^8 + x^4 + x^3 + x + 1")]
RESIDUE_RINGS = [Ring(f"Z_{n}", f"over_residues({n})", n) for n in (4, 6, 8, 9, 12, 15, 18, 25)]


def pick(rng: Random, *families: list[Ring]) -> Ring:
    """Choose the family first, so that Q comes up as often as all the extension fields do."""
    return rng.choice(rng.choice(families))


def any_field(rng: Random) -> Ring:
    return pick(rng, PRIME_FIELDS, EXTENSION_FIELDS, [Q])


def any_ring(rng: Random) -> Ring:
    return pick(rng, PRIME_FIELDS, EXTENSION_FIELDS, RESIDUE_RINGS, [Q, Z])
