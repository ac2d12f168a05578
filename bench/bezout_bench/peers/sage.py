"""Sage's own algorithms, through passagemath."""

from sage.all__sagemath_modules import ZZ, matrix

from .protocol import Problem, Trial, matrix_field, timed


def hermite(problem: Problem) -> Trial:
    a = matrix(ZZ, problem.matrices[0])
    # Named, because the default may hand the matrix to FLINT, which is timed on its own.
    return timed(lambda: a.hermite_form(algorithm="padic"), lambda h: matrix_field(h.rows()))
