"""PARI, through cypari."""

from typing import Any

from cypari import pari
from flint import fmpz_mat

from ..common import THREADS, Answer, Matrix
from .protocol import Problem, Trial, invariants_field, matrix_field, polynomial_text, timed

# Growing the stack during a computation would count against PARI.
pari.allocatemem(2**30, 2**32, silent=True)
pari.default("nbthreads", THREADS)


def to_pari(rows: Matrix) -> Any:
    return pari.matrix(len(rows), len(rows[0]), [entry for row in rows for entry in row])


def column_form(rows: Matrix) -> Any:
    """PARI's Hermite form works on columns, from the last one: transpose and reverse both ways."""
    return to_pari([row[::-1] for row in rows]).mattranspose()


def rank(problem: Problem) -> Trial:
    return timed(to_pari(problem.matrices[0]).matrank, int)


def det(problem: Problem) -> Trial:
    return timed(to_pari(problem.matrices[0]).matdet, str)


def hermite(problem: Problem) -> Trial:
    rows = problem.matrices[0]
    a = column_form(rows)

    def convert(h: Any) -> Answer:
        form = [[int(h[i, j]) for i in reversed(range(h.nrows()))] for j in reversed(range(h.ncols()))]
        return matrix_field(form + [[0] * len(rows[0])] * (len(rows) - len(form)))

    return timed(a.mathnf, convert)


def smith(problem: Problem) -> Trial:
    return timed(to_pari(problem.matrices[0]).matsnf, invariants_field)


def _rows(a: Any) -> list[list[Any]]:
    return [[a[i, j] for j in range(a.ncols())] for i in range(a.nrows())]


def inverse(problem: Problem) -> Trial:
    a = to_pari(problem.matrices[0])
    return timed(lambda: a**-1, lambda x: matrix_field(_rows(x)))


def kernel(problem: Problem) -> Trial:
    def canonical(basis: Any) -> Answer:
        form = fmpz_mat([list(map(int, row)) for row in _rows(basis)]).transpose().hnf()
        return matrix_field(form.transpose().tolist())

    return timed(to_pari(problem.matrices[0]).matkerint, canonical)


def solve_mod(problem: Problem) -> Trial:
    a, b = map(to_pari, problem.matrices)
    n = int(problem.ring.removeprefix("Z/"))
    # The second part is a basis of the lattice of homogeneous solutions, whose index gives their number.
    return timed(lambda: a.matsolvemod(n, b[0], 1), lambda found: str(n ** a.ncols() // abs(int(found[1].matdet()))))


def _invariants(polynomials: Any) -> list[str]:
    return [polynomial_text(f.Vecrev()) for f in reversed(list(polynomials))]


def frobenius(problem: Problem) -> Trial:
    a = to_pari(problem.matrices[0])
    return timed(lambda: a.matfrobenius(1), _invariants)


def frobenius_p(problem: Problem) -> Trial:
    a = to_pari(problem.matrices[0])
    return timed(lambda: a.matfrobenius(2), lambda pair: _invariants(pair[0].matfrobenius(1)))


def frobenius_mod(problem: Problem) -> Trial:
    a = to_pari(problem.matrices[0]) * pari(1).Mod(problem.modulus)
    return timed(lambda: a.matfrobenius(1), lambda found: _invariants(found.lift()))


def smith_poly(problem: Problem) -> Trial:
    a = pari("[" + ";".join(map(",".join, problem.texts)) + "]")
    return timed(a.matsnf, lambda found: _invariants([pari.Pol(f) / pari.pollead(f) for f in found]))
