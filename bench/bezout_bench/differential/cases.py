"""Random inputs over each ring, and the peers' answers to each job on them."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from random import Random
from typing import Any

import bezout
import flint
from cypari import pari

from ..common import Matrix
from ..peers.pari import column_form, to_pari

# The name of a job, Bezout's answer and the peer's.
Case = tuple[str, object, object]

# Both sides of each size at which the product changes its method.
PRIMES = [
    2,
    3,
    7,
    8191,
    8209,
    65521,
    65537,
    33554393,
    33554467,
    2**31 - 1,
    2**32 + 15,
    2**52 - 47,
    2**52 + 21,
    2**63 - 25,
    2**64 - 59,
]
LARGE_PRIMES = [2**64 + 13, 2**127 - 1]
MODULI = [4, 6, 12, 360, 2**13, 2**16, 2**25, 2**32, 3**30, 2**63, 2**64 - 1, 2**64, 6**40]
# A ring, the variables of its entries, and a PARI function that takes such an entry into it.
FORMAL_RINGS = [
    ("Z[i]", "i", "e -> subst(e, i, I)"),
    ("Q[i]", "i", "e -> subst(e, i, I)"),
    ("Z[t]", "t", "e -> e"),
    ("Q[t]", "t", "e -> e"),
    ("Q(t)", "t", "e -> e"),
    ("GF(2)[t]", "t", "e -> e * Mod(1, 2)"),
    ("GF(65521)[t]", "t", "e -> e * Mod(1, 65521)"),
    ("GF(5)(t)", "t", "e -> e * Mod(1, 5)"),
    ("GF(3)[t]/(t^3-t+1)", "t", "e -> Mod(e * Mod(1, 3), (t^3 - t + 1) * Mod(1, 3))"),
    ("Q[t]/(t^3-2)", "t", "e -> Mod(e, t^3 - 2)"),
    ("Q[t]/(t^3-t^2)", "t", "e -> Mod(e, t^3 - t^2)"),
    ("Z[t]/(t^2+5)", "t", "e -> Mod(e, t^2 + 5)"),
    ("Q[t,u]", "tu", "e -> e"),
]


def integer_matrix(rng: Random, largest: int) -> Matrix:
    """Often square, and often of low rank, sparse, or with entries at the edge of a word."""
    rows = rng.randint(1, largest)
    cols = rows if rng.random() < 0.6 else rng.randint(1, largest)
    bound = 2 ** rng.choice([1, 1, 3, 3, 7, 15, 23, 31, 32, 52, 62, 63, 64, 130] if largest < 40 else [1, 3, 7, 31, 64])
    density, is_extreme = rng.choice([1, 1, 0.6, 0.2]), rng.random() < 0.15

    def entry() -> int:
        return rng.choice([bound, bound - 1, -bound, 1 - bound]) if is_extreme else rng.randint(-bound, bound)

    a = [[entry() if rng.random() < density else 0 for _ in range(cols)] for _ in range(rows)]
    if rng.random() < 0.6:
        return a
    scales = flint.fmpz_mat(rows, rows)
    for i in range(rows):
        scales[i, i] = rng.choice([0, 1, 1, 1, 2, 4, 6, 11_863_279])  # The last is the first prime that is tried.
    mixer = flint.fmpz_mat([[rng.randint(-1, 1) for _ in range(rows)] for _ in range(rows)])
    return _rows(mixer * scales * flint.fmpz_mat(a), int)


def _rows(a: Any, convert: Callable[[Any], Any]) -> list[list[Any]]:
    return [list(map(convert, row)) for row in a.tolist()]


def _fraction(x: Any) -> Fraction:
    return Fraction(int(x.p), int(x.q))


def _inverse(a: bezout.Matrix) -> object:
    try:
        return bezout.inverse(a).inverse.tolist()
    except bezout.NoInverse:
        return None


def _shared(a: bezout.Matrix, theirs: Any, convert: Callable[[Any], Any], is_field: bool) -> Iterator[Case]:
    """The jobs that all of FLINT's matrix types have."""
    yield "mul", (a @ a.T).tolist(), _rows(theirs * theirs.transpose(), convert)
    rank = theirs.rank()
    yield "rank", bezout.rank(a).rank, rank
    kernel = bezout.kernel(a).kernel
    yield "kernel", (kernel.cols, any(map(any, (a @ kernel).tolist()))), (a.cols - rank, False)
    if is_field:
        yield "rref", bezout.rref(a).form.tolist(), _rows(theirs.rref()[0], convert)
    if a.rows == a.cols:
        yield "det", bezout.det(a).det, convert(theirs.det())
        yield "charpoly", bezout.charpoly(a).polynomial.coefficients, [*map(convert, theirs.charpoly().coeffs())]
        mine, other = bezout.minpoly(a).polynomial.coefficients, [*map(convert, theirs.minpoly().coeffs())]
        if mine != other and a.ring in ("Z", "Q"):
            # FLINT 3.6 can stop after one prime: it gives x^2 - 29 x for [-2^63 0; 0 0]. PARI decides.
            matrix = pari.matrix(a.rows, a.rows, [pari(str(x)) for x in theirs.entries()])
            other = [Fraction(str(c)) for c in matrix.minpoly().Vecrev()]
        yield "minpoly", mine, other
        if is_field:
            yield "inverse", _inverse(a), _rows(theirs.inv(), convert) if rank == a.rows else None


def over_integers(rng: Random, rows: Matrix) -> Iterator[Case]:
    a, theirs = bezout.Matrix(rows), flint.fmpz_mat(rows)
    yield from _shared(a, theirs, int, is_field=False)
    form = theirs.hnf()
    invariants = sorted(int(s) for s in to_pari(_rows(form, int)).matsnf() if s)
    yield "hermite", bezout.hermite(a).form.tolist(), _rows(form, int)
    yield "smith", bezout.smith(a).invariants, invariants
    if rng.random() < 0.5:
        u = flint.fmpz_mat(bezout.hermite(a, transforms=True).left.tolist())
        yield "hermite with U", (u * theirs, abs(u.det())), (form, 1)
        found = bezout.smith(a, transforms=True)
        u, v = flint.fmpz_mat(found.left.tolist()), flint.fmpz_mat(found.right.tolist())
        diagonal = [[invariants[i] if i == j < len(invariants) else 0 for j in range(a.cols)] for i in range(a.rows)]
        yield "smith with U, V", (_rows(u * theirs * v, int), abs(u.det() * v.det())), (diagonal, 1)
    elif max(a.shape) <= 20:
        kernel, basis = bezout.kernel(a).kernel.T, to_pari(rows).matkerint()
        if kernel.rows:
            yield (
                "integer kernel",
                column_form([[*map(int, map(str, row))] for row in kernel]).mathnf(),
                column_form([[*map(int, column)] for column in basis]).mathnf(),
            )


def over_rationals(rng: Random, rows: Matrix) -> Iterator[Case]:
    entries = [[Fraction(x, rng.choice([1, 1, 2, 3, 10])) for x in row] for row in rows]
    theirs = flint.fmpq_mat([[flint.fmpq(x.numerator, x.denominator) for x in row] for row in entries])
    yield from _shared(bezout.Matrix(entries, "Q"), theirs, _fraction, is_field=True)
    if len(rows) == len(rows[0]) <= 5:
        invariants = [pari(str(f)) for f in bezout.frobenius(rows).invariants]
        yield "frobenius", invariants, list(to_pari(rows).matfrobenius(1))[::-1]


def over_prime_field(rng: Random, rows: Matrix) -> Iterator[Case]:
    prime = rng.choice(PRIMES + LARGE_PRIMES)
    rows = [[x % prime for x in row] for row in rows]
    theirs = flint.nmod_mat(rows, prime) if prime < 2**64 else flint.fmpz_mod_mat(rows, flint.fmpz_mod_ctx(prime))
    yield from _shared(bezout.Matrix(rows, f"GF({prime})"), theirs, int, is_field=True)


def over_residues(rng: Random, rows: Matrix) -> Iterator[Case]:
    n = rng.choice(MODULI)
    rows = [[x % n for x in row] for row in rows]
    a, lifted = bezout.Matrix(rows, f"Z/{n}"), flint.fmpz_mat(rows)
    yield "mul", (a @ a.T).tolist(), _rows(lifted * lifted.transpose(), lambda x: int(x % n))
    # The lattice of the rows and of n times the identity, which PARI gives by columns and from the last.
    lattice = column_form(rows).mathnfmodid(n)
    form = [[int(x) for x in column][::-1] for column in lattice][::-1]
    yield "howell", bezout.howell(a).form.tolist(), [row for i, row in enumerate(form) if row[i] != n]
    invariants = sorted(int(s) for s in lattice.matsnf())
    yield "smith", bezout.smith(a).invariants, [s for s in invariants if s != n]
    column = [rng.choice([0, 1, 2, n // 2]) for _ in rows]
    try:
        count = bezout.solve(a, column).count
    except bezout.NoSolution:
        count = 0
    yield "solve", count, math.prod(invariants) * (to_pari(rows).matsolvemod(n, pari(column).Col()).type() != "t_INT")
    if a.rows == a.cols:
        yield "det", bezout.det(a).det, int(lifted.det() % n)
        yield "charpoly", bezout.charpoly(a).polynomial.coefficients, [int(c % n) for c in lifted.charpoly().coeffs()]


def over_formal_ring(rng: Random, rows: Matrix) -> Iterator[Case]:
    (ring, variables, into), size = rng.choice(FORMAL_RINGS), min(len(rows), rng.choice([3, 3, 4, 7]))

    def entry() -> str:
        terms = (
            f"({rng.randint(-4, 4)})*{rng.choice(variables)}^{rng.randint(0, 2)}" for _ in range(rng.randint(0, 3))
        )
        return "+".join(terms) or "0"

    texts = [[entry() for _ in range(size)] for _ in range(size)]
    if rng.random() < 0.3:
        texts[-1] = [f"({x})*{variables[0]}" for x in texts[0]]
    a, convert = bezout.Matrix(texts, ring), pari(into)
    theirs = pari.matrix(size, size, [convert(pari(x)) for row in texts for x in row])
    # Berkowitz's method needs no division.
    polynomial = theirs.charpoly("x", 3)
    yield "det", convert(pari(str(bezout.det(a).det))), (-1) ** size * polynomial.polcoef(0, "x")
    coefficients = [convert(pari(str(c))) for c in bezout.charpoly(a).polynomial.coefficients]
    yield "charpoly", coefficients, list(polynomial.Vecrev())
    if ring != "Q[t]/(t^3-t^2)":
        yield "rank", bezout.rank(a).rank, int(theirs.matrank())
    if ring in ("Q[t]", "GF(2)[t]", "GF(65521)[t]") and theirs != 0:
        invariants = [s / s.pollead() for s in (theirs * convert(pari("Pol(1, t)"))).matsnf() if s != 0][::-1]
        yield "smith", [convert(pari(str(s))) for s in bezout.smith(a).invariants], invariants


FAMILIES = [
    over_integers,
    over_integers,
    over_rationals,
    over_prime_field,
    over_prime_field,
    over_residues,
    over_formal_ring,
]
