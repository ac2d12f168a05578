"""FFLAS-FFPACK, which backs Sage's dense matrices modulo small primes."""

from typing import Any

from sage.all__sagemath_modules import GF, matrix
from sage.matrix.matrix_modn_dense_double import Matrix_modn_dense_double

from .protocol import Problem, Trial, matrix_field, polynomial_text, timed


def _matrices(problem: Problem) -> list[Any]:
    # Named, so that Sage cannot fall back to a slower class unnoticed.
    field = GF(problem.modulus)
    return [matrix(field, rows, implementation=Matrix_modn_dense_double) for rows in problem.matrices]


def mul_mod(problem: Problem) -> Trial:
    a, b = _matrices(problem)
    return timed(lambda: a * b, lambda product: matrix_field(product.rows()))


def rank_mod(problem: Problem) -> Trial:
    return timed(_matrices(problem)[0].rank, int)


def charpoly_mod(problem: Problem) -> Trial:
    return timed(_matrices(problem)[0].charpoly, lambda f: polynomial_text(f.list()))
