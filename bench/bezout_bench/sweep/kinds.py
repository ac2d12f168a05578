"""The kinds of input, and the jobs that suit each."""

from dataclasses import dataclass
from functools import partial
from math import ceil, lcm
from random import Random

from .. import inputs
from ..inputs import Entries, Generator, uniform

SIZES = (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 160, 250, 400, 640, 1000)
ANY_SHAPE = ("mul", "rank", "hermite", "smith")
SINGULAR = (*ANY_SHAPE, "det", "charpoly", "minpoly")
NONSINGULAR = (*SINGULAR, "solve", "inverse")


@dataclass(frozen=True)
class Kind:
    name: str
    generate: Generator
    jobs: tuple[str, ...]
    largest: int = SIZES[-1]


def _random(bound: int, rng: Random, n: int) -> Entries:
    return uniform(rng, n, n, bound)


def _banded(rng: Random, n: int) -> Entries:
    return [[rng.randint(1, 100) if abs(i - j) <= 2 else 0 for j in range(n)] for i in range(n)]


def _identity(_: Random, n: int) -> Entries:
    return [[int(i == j) for j in range(n)] for i in range(n)]


def _lattice(dimension: int, _: Random, n: int) -> Entries:
    """The Laplacian of the first n points of a grid, with all other points joined in the vertex that is left out."""
    side = ceil(n ** (1 / dimension))
    points = [[v // side**axis % side for axis in range(dimension)] for v in range(n)]
    return [
        [2 * dimension * (p == q) - (sum(abs(x - y) for x, y in zip(p, q, strict=True)) == 1) for q in points]
        for p in points
    ]


def _relations(rng: Random, n: int) -> Entries:
    """Exponents of smooth numbers, as in the computation of a class group: the small primes are the common ones."""
    return [
        [(rng.random() < 3 / (j + 3)) * rng.choice((-2, -1, -1, 1, 1, 2)) + (i == j) for j in range(n)]
        for i in range(n + 10)
    ]


def _toeplitz(rng: Random, n: int) -> Entries:
    (diagonals,) = uniform(rng, 1, 2 * n, 100)
    return [diagonals[n - i : 2 * n - i] for i in range(n)]


def _hilbert(_: Random, n: int) -> Entries:
    return [[lcm(*range(i + 1, i + n + 1)) // (i + j + 1) for j in range(n)] for i in range(n)]


def _one_huge(rng: Random, n: int) -> Entries:
    rows = uniform(rng, n, n, 100)
    rows[n // 2][n // 3] = rng.getrandbits(30_000)
    return rows


KINDS = [
    Kind("1 bit", partial(_random, 1), NONSINGULAR),
    Kind("8 bits", partial(_random, 255), NONSINGULAR),
    Kind("64 bits", partial(_random, 2**64 - 1), NONSINGULAR, 400),
    Kind("1000 digits", partial(_random, 10**1000 - 1), NONSINGULAR, 64),
    Kind("tall", lambda rng, n: uniform(rng, 2 * n, n, 100), ANY_SHAPE),
    Kind("wide", lambda rng, n: uniform(rng, n, 2 * n, 100), ANY_SHAPE),
    Kind("half rank", inputs.half_rank(0).generate, SINGULAR),
    Kind("planted", inputs.planted(0).generate, NONSINGULAR),
    Kind("unimodular", inputs.unimodular(0).generate, NONSINGULAR),
    Kind("banded", _banded, NONSINGULAR),
    Kind("nilpotent", inputs.nilpotent(0).generate, SINGULAR),
    Kind("identity", _identity, NONSINGULAR),
]
# Ordinary problems whose structure a method may stumble on.
STRUCTURED = [
    Kind("grid", partial(_lattice, 2), NONSINGULAR),
    Kind("cube", partial(_lattice, 3), NONSINGULAR),
    Kind("random graph", inputs.laplacian(0).generate, SINGULAR),
    Kind("relations", _relations, ANY_SHAPE),
    Kind("Toeplitz", _toeplitz, NONSINGULAR),
    Kind("Hilbert", _hilbert, NONSINGULAR, 400),
    Kind("Vandermonde", lambda _, n: [[i**j for j in range(n)] for i in range(1, n + 1)], NONSINGULAR, 400),
    Kind("one huge entry", _one_huge, NONSINGULAR, 400),
]
