"""Seeded comparisons with python-flint and SymPy."""

import random

import bezout
import flint
import pytest
import sympy
from sympy.matrices.normalforms import invariant_factors


def samples(square):
    rng = random.Random(9)
    for _ in range(60):
        rows = rng.choice([1, 2, 3, 5, 8, 13])
        cols = rows if square else rng.choice([1, 2, 4, 7, 13])
        bound, inner = rng.choice([1, 9, 2**63, 10**40]), rng.randint(1, rows + 2)
        left = flint.fmpz_mat([[rng.randint(-bound, bound) for _ in range(inner)] for _ in range(rows)])
        right = flint.fmpz_mat([[rng.choice([0, 0, 1, -2, 6]) for _ in range(cols)] for _ in range(inner)])
        yield [[int(x) for x in row] for row in (left * right).tolist()]


def test_normal_forms_agree_with_flint():
    for a in samples(square=False):
        theirs = flint.fmpz_mat(a)
        assert bezout.smith(a).invariants == [x for x in theirs.snf().entries() if x]
        assert bezout.hermite(a).form.tolist() == theirs.hnf().tolist()


@pytest.mark.parametrize("prime", [None, 2, 65521, 2**61 - 1])
def test_polynomials_agree_with_flint(prime):
    for a in samples(square=True):
        theirs = flint.nmod_mat(flint.fmpz_mat(a), prime) if prime else flint.fmpz_mat(a)
        assert bezout.det(theirs).det == int(theirs.det())
        assert bezout.charpoly(theirs).polynomial.coefficients == [int(c) for c in theirs.charpoly().coeffs()]
        assert bezout.minpoly(theirs).polynomial.coefficients == [int(c) for c in theirs.minpoly().coeffs()]


def test_results_agree_with_sympy():
    x = sympy.Symbol("x")
    for a in (sympy.Matrix(a) for a in samples(square=True) if len(a) <= 5):
        assert bezout.smith(a).invariants == [abs(s) for s in invariant_factors(a) if s]
        assert bezout.det(a / 3).det == (a / 3).det()
        assert bezout.charpoly(a).polynomial.to_sympy() == a.charpoly(x).as_expr()
        pencil = x * sympy.eye(a.rows) - a
        last = sympy.Poly(invariant_factors(pencil, domain=sympy.QQ[x])[-1], x).monic().as_expr()
        assert bezout.minpoly(a).polynomial.to_sympy() == last == bezout.smith(pencil).invariants[-1].to_sympy()
