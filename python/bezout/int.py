"""Integers: gcds, congruences, factoring and units."""

import operator
from typing import SupportsIndex

from . import results
from ._result import run
from .errors import NoInverse, NoSolution

__all__ = ["congruence", "crt", "factor", "gcd", "inverse", "order", "phi", "primitive_root", "units"]


def _inputs(*numbers: SupportsIndex) -> tuple[list[int], ...]:
    return tuple([operator.index(number)] for number in numbers)


def gcd(*numbers: SupportsIndex, steps: bool = False) -> results.IntGcd:
    """The greatest common divisor, as a combination of the numbers.

    >>> gcd(12, 18).coefficients
    [-1, 1]
    """
    return run(results.IntGcd, "int gcd", _inputs(*numbers), steps=steps)


def crt(*classes: tuple[SupportsIndex, SupportsIndex]) -> results.ResidueClass:
    """The integers with each `(residue, modulus)`, or `NoSolution`. The moduli need not be coprime.

    >>> crt((1, 4), (3, 6)).residue
    9
    """
    return run(results.ResidueClass, "int crt", tuple([*map(operator.index, pair)] for pair in classes), NoSolution)


def inverse(a: SupportsIndex, n: SupportsIndex) -> results.ResidueClass:
    """The inverse of a modulo n, or `NoInverse`.

    >>> inverse(3, 7).residue
    5
    """
    return run(results.ResidueClass, "int inverse", _inputs(a, n), NoInverse)


def congruence(a: SupportsIndex, b: SupportsIndex, n: SupportsIndex) -> results.ResidueClass:
    """All x with a x = b modulo n, or `NoSolution`.

    >>> found = congruence(6, 4, 10)
    >>> found.residue, found.modulus
    (4, 5)
    """
    return run(results.ResidueClass, "int congruence", _inputs(a, b, n), NoSolution)


def factor(n: SupportsIndex) -> results.Factorization:
    """The prime factors.

    >>> [(factor.prime, factor.power) for factor in factor(12).factors]
    [(2, 2), (3, 1)]
    """
    return run(results.Factorization, "int factor", _inputs(n))


def phi(n: SupportsIndex) -> results.Phi:
    """The number of units modulo n.

    >>> phi(40).phi
    16
    """
    return run(results.Phi, "int phi", _inputs(n))


def order(a: SupportsIndex, n: SupportsIndex) -> results.Order:
    """The multiplicative order of a modulo n, or `NoAnswer`.

    >>> order(2, 7).order
    3
    """
    return run(results.Order, "int order", _inputs(a, n))


def primitive_root(n: SupportsIndex) -> results.PrimitiveRoot:
    """The least generator of the units modulo n, or `NoAnswer`.

    >>> primitive_root(23).root
    5
    """
    return run(results.PrimitiveRoot, "int primitive-root", _inputs(n))


def units(n: SupportsIndex) -> results.Units:
    """The structure of the group of units modulo n.

    >>> units(40).torsion
    [2, 2, 4]
    """
    return run(results.Units, "int units", _inputs(n))
