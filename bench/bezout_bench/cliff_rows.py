"""The rows for lattices, sparse graphs, fractions and certificates. Each side has one thread."""

import subprocess
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from math import isqrt, log, prod
from pathlib import Path
from random import Random

from flint import fmpz, fmpz_mat, fmpz_poly
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import splu

from .common import BINARY, CACHE, Answer, read_matrix
from .inputs import Entries, Generator, Input, column, random, residues
from .rows import P16, Job, Row, Yardstick


def _coppersmith(rng: Random, n: int) -> Entries:
    """For a root below 2^200 of a cubic modulo a number of 1,024 bits."""
    modulus, x = rng.getrandbits(1024) | 1 << 1023 | 1, fmpz_poly([0, 1 << 200])
    f, top = fmpz_poly([*(rng.randrange(modulus) for _ in range(3)), 1])(x), (n - 1) // 3
    rows = (x ** (i % 3) * f ** (i // 3) * modulus ** (top - i // 3) for i in range(n))
    return [[row[j] for j in range(n)] for row in rows]


def _knapsack(bits: int) -> Generator:
    return lambda rng, n: [[rng.getrandbits(bits), *(int(i == j) for j in range(n))] for i in range(n)]


def _q_ary(rng: Random, n: int) -> Entries:
    q, half = 1048573, n // 2
    return [
        [rng.randrange(q) if i < half <= j else (i == j) * (1 if i < half else q) for j in range(n)] for i in range(n)
    ]


def _ntru(rng: Random, n: int) -> Entries:
    """With a random public key."""
    q, half = 2048, n // 2
    key = [rng.randrange(q) for _ in range(half)]
    return [
        [key[(j - i) % half] if i < half <= j else (i == j) * (1 if i < half else q) for j in range(n)]
        for i in range(n)
    ]


def _relation(_rng: Random, n: int) -> Entries:
    """The powers of the sum of the square root of 2 and the cube root of 3, to 3,000 bits."""
    bits = 3000
    x = int(fmpz(2 << 2 * bits).root(2) + fmpz(3 << 3 * bits).root(3))
    return [[(x**i << bits) >> bits * i, *(int(i == j) for j in range(n))] for i in range(n)]


def _coordinates(n: int, entries: Iterable[tuple[tuple[int, int], int]]) -> Entries:
    return [[n, n, "M"], *([i + 1, j + 1, x] for (i, j), x in sorted(entries) if x and max(i, j) < n), [0, 0, 0]]


def _laplacian(n: int, edges: Iterable[tuple[int, int]]) -> Entries:
    """Without its last vertex."""
    entries: Counter[tuple[int, int]] = Counter()
    for i, j in edges:
        entries.update([(i, i), (j, j)])
        entries.subtract([(i, j), (j, i)])
    return _coordinates(n - 1, entries.items())


def _grid(_rng: Random, n: int) -> Entries:
    side = isqrt(n)
    across = ((v, v + 1) for v in range(side * side) if (v + 1) % side)
    return _laplacian(side * side, [*across, *((v, v + side) for v in range(side * side - side))])


def _cubic(rng: Random, n: int) -> Entries:
    """A cycle with a random perfect matching."""
    order = rng.sample(range(n), n)
    return _laplacian(n, [*((v, (v + 1) % n) for v in range(n)), *zip(order[::2], order[1::2], strict=True)])


def _bits(rng: Random, n: int) -> Entries:
    return _coordinates(n, (((i, j), 1) for i in range(n) for j in rng.sample(range(n), 21)))


def _same_lattice(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
    a, basis = fmpz_mat(read_matrix(paths[0])), fmpz_mat([list(map(int, row)) for row in answer["form"]["entries"]])
    # The last columns of each of these inputs are independent.
    square = [fmpz_mat([row[-a.nrows() :] for row in m.tolist()]) for m in (a, basis)]
    transform, denominator = square[0].transpose().solve(square[1].transpose()).numer_denom()
    if denominator != 1 or abs(transform.det()) != 1 or transform.transpose() * a != basis:
        yield "the basis is not one of the lattice"
    if basis.lll(delta=0.98) != basis:
        yield "FLINT reduces the basis further"


def _trees(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
    """Compares the number of spanning trees with its logarithm from a sparse factorisation in floating point."""
    (size, _, _), *entries, _ = (line.split() for line in paths[0].read_text().splitlines())
    rows, columns, values = zip(*((int(i) - 1, int(j) - 1, float(x)) for i, j, x in entries), strict=True)
    pivots = splu(csc_matrix((values, (rows, columns)), shape=(int(size), int(size)))).U.diagonal()
    count = int(answer["det"]) if "det" in answer else prod(map(int, answer["invariants"]))
    if abs(log(count) - sum(map(log, abs(pivots)))) > 1e-6:
        yield "the number of spanning trees is not SuperLU's"


LLL = Job("LLL", "lll", "lll", "rank", "Z", _same_lattice, False, threads=1)
DET = Job("Sparse det", "det", "det", "det", "Z", _trees, False, threads=1)
SMITH = Job("Sparse Smith", "smith", "smith", "invariants", "Z", _trees, False, threads=1)
BITS = Job("Sparse rank over GF(2)", "sparse_rank", "rank", "rank", "GF(2)", None, False, threads=1)
SOLVE_Q = Job("Solve over Q", "solve_fractions", "solve", "solution", "Q", None, False, threads=1)
DET_Q = Job("det over Q", "det_fractions", "det", "det", "Q", None, False, threads=1)

DENSE_DET = Job("det", "det", "det", "det", threads=1)


def grid(size: int) -> Input:
    return Input("grid with vertices", _grid, size, 196, "sms")


def cubic(size: int) -> Input:
    return Input("cubic graph with vertices", _cubic, size, 200, "sms")


def _certificate_rows(command: str, field: str, ring: str, inputs: list[Input], required: float) -> list[Row]:
    plain, file = Job(command, command, command, field, ring, dense=False, threads=1), CACHE / "certificate.json"

    def certify(paths: Sequence[Path]) -> list[object]:
        subprocess.run(
            [BINARY, command, *paths, "--ring", ring, "--certificate", file], check=True, capture_output=True
        )
        return [file]

    title, name = f"{command} over {ring}", f"{command}-{ring[0].lower()}"
    jobs = {
        "certify": replace(
            plain, title=f"Certificate of {title}", arguments=lambda paths: [*paths, "--certificate", file]
        ),
        "verify": replace(plain, title=f"Verifying {title}", command="verify", field="", arguments=certify),
    }
    yardstick = Yardstick("The plain job", plain, inputs, is_whole=True)
    return [Row(f"cliff-{verb}-{name}", job, inputs, [], required, yardstick) for verb, job in jobs.items()]


_BOTH, _DENSE = ["flint", "fpylll"], Yardstick("Our det of random 1000", DENSE_DET, [random(1000)])
_HILBERT = Input("Hilbert", lambda _, n: [[f"1/{i + j + 1}" for j in range(n)] for i in range(n)], 300)
_FRACTIONS = Input(
    "fractions",
    lambda rng, n: [[f"{rng.randint(-99, 99)}/{rng.randint(1, 99)}" for _ in range(n)] for _ in range(n)],
    200,
)

CLIFF_ROWS = [
    Row("cliff-lll-coppersmith", LLL, [Input("Coppersmith", _coppersmith, 20, 6)], ["flint"]),
    Row("cliff-lll-random", LLL, [random(200)], ["flint"]),
    Row("cliff-lll-long", LLL, [Input("knapsack of 20000 bits,", _knapsack(20_000), 20, 3)], ["flint"]),
    Row("cliff-lll-knapsack", LLL, [Input("knapsack of 1000 bits,", _knapsack(1000), 60)], _BOTH, 2),
    *(Row(f"cliff-lll-q-ary-{n}", LLL, [Input("q-ary", _q_ary, n)], _BOTH, 2) for n in (100, 160)),
    Row("cliff-lll-ntru", LLL, [Input("NTRU", _ntru, 120, 12)], _BOTH),
    Row("cliff-lll-relation", LLL, [Input("integer relation", _relation, 40)], _BOTH),
    Row("cliff-bits", BITS, [Input("21 bits in a row,", _bits, 10_000, 300, "sms")], ["m4ri"], 2),
    Row("cliff-hilbert", SOLVE_Q, [_HILBERT, column(300)], ["flint"], 2),
    Row("cliff-fractions", DET_Q, [_FRACTIONS], ["flint"], 2),
    Row("cliff-grid-det", DET, [grid(10_000)], [], 1 / 10, _DENSE),
    Row("cliff-grid-smith", SMITH, [grid(10_000)], [], 1 / 20, _DENSE),
    Row("cliff-cubic-smith", SMITH, [cubic(5000)], [], 1 / 15, _DENSE),
    *_certificate_rows("rank", "rank", "Q", [random(200)], 1 / 5),
    *_certificate_rows("solve", "solution", "Q", [random(200), column(200)], 1 / 5),
    *_certificate_rows("det", "det", f"GF({P16})", [residues(P16, 500)], 1 / 5),
    *_certificate_rows("det", "det", "Z", [random(150)], 1 / 30),
    *_certificate_rows("hermite", "form", "Z", [random(100)], 1 / 30),
    *_certificate_rows("smith", "invariants", "Z", [random(100)], 1 / 30),
]
