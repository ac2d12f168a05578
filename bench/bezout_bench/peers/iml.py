"""IML, through passagemath."""

from sage.all__sagemath_modules import ZZ, matrix

from .protocol import Problem, Trial, matrix_field, timed


def solve(problem: Problem) -> Trial:
    a, b = (matrix(ZZ, rows) for rows in problem.matrices)
    return timed(lambda: a._solve_iml(b), lambda pair: matrix_field((pair[0] / pair[1]).rows()))
