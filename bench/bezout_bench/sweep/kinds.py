"""The kinds of input, and the jobs that suit each."""

from dataclasses import dataclass
from functools import partial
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
