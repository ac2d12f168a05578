"""The jobs and the rows of the table."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from . import checks
from .common import THREADS, Answer
from .complexes import Published, chessboard, matching, torus
from .inputs import (
    Input,
    column,
    consistent,
    consistent_column,
    derogatory,
    half_rank,
    laplacian,
    letters,
    linear_in_3_letters,
    low_rank,
    nilpotent,
    plant,
    planted,
    polynomials,
    powers,
    random,
    residues,
    second_order,
    split_rank,
    split_rank_in_w,
    tall,
    tangent_projection,
    thousand_digits,
    unimodular,
    wide,
)


@dataclass(frozen=True)
class Job:
    title: str
    function: str  # Its name in each peer's module.
    command: str  # Bezout's command and flags.
    field: str  # The field of the answer that the peers must agree with.
    ring: str = "Z"
    check: Callable[[Sequence[Path], Answer], Iterable[str]] | None = None
    dense: bool = True  # Only dense jobs have a bound on memory.
    comparable: Callable[[Any], object] = lambda value: value  # The part of the field that a peer gives.
    threads: int = THREADS
    arguments: Callable[[Sequence[Path]], Iterable[object]] = lambda paths: paths  # What follows the command.
    respelled: bool = False  # Peers write its elements their own way, so both answers go through `convert`.


@dataclass(frozen=True)
class Yardstick:
    """A run of Bezout that stands in the place of a peer."""

    name: str
    job: Job
    inputs: Sequence[Input | Published]
    is_whole: bool = False  # Both sides are timed from the start of the process to its end.
    is_released: bool = False  # It is run by the first release.


@dataclass(frozen=True)
class Row:
    name: str
    job: Job
    inputs: Sequence[Input | Published]
    peers: list[str]
    required: float = 1  # The least speed-up over the fastest peer; for READ, the least MB/s.
    yardstick: Yardstick | None = None

    @property
    def goal(self) -> int | None:
        """The speed-up that the project aims at, on the rows that must do more than keep up."""
        is_headline = self.job in (HERMITE, HERMITE_U, SMITH, SMITH_UV, FROBENIUS, SPARSE_SMITH, HOMOLOGY)
        return None if self.required <= 1 or self.job is READ else 100 if is_headline else 10


P16, P61 = 65521, 2**61 - 1
LETTERS = ",".join(f"a{i}{j}" for i in range(4) for j in range(4))

MUL_P16 = Job("Product mod 65521", "mul_mod", "mul", "product", f"GF({P16})")
MUL_P61 = Job("Product mod 2^61 - 1", "mul_mod", "mul", "product", f"GF({P61})")
RANK_P16 = Job("Rank mod 65521", "rank_mod", "rank", "rank", f"GF({P16})")
RANK = Job("Rank", "rank", "rank", "rank")
DET = Job("det", "det", "det", "det")
HERMITE = Job("Hermite", "hermite", "hermite", "form")
HERMITE_U = Job("Hermite with U", "hermite_u", "hermite --transforms", "form", check=checks.hermite_transform)
SMITH = Job("Smith", "smith", "smith", "invariants")
SMITH_UV = Job("Smith with U, V", "smith_uv", "smith --transforms", "invariants", check=checks.smith_transforms)
SOLVE_Q = Job("Solve over Q", "solve", "solve", "solution", "Q")
INVERSE_Q = Job("Inverse over Q", "inverse", "inverse", "inverse", "Q")
KERNEL = Job("Integer kernel", "kernel", "kernel", "kernel", check=checks.integer_kernel)
SOLVE_MOD = Job("Solve mod 2^32", "solve_mod", "solve", "count", f"Z/{2**32}", check=checks.solution_mod(2**32))
CHARPOLY_P16 = Job("Charpoly mod 65521", "charpoly_mod", "charpoly", "polynomial", f"GF({P16})")
CHARPOLY = Job("Charpoly over Z", "charpoly", "charpoly", "polynomial")
MINPOLY = Job("Minpoly over Z", "minpoly", "minpoly", "polynomial")
FROBENIUS = Job("Frobenius form over Q", "frobenius", "frobenius", "invariants", "Q")
FROBENIUS_P16 = Job("Frobenius form mod 65521", "frobenius_mod", "frobenius", "invariants", f"GF({P16})")
FROBENIUS_P = Job(
    "Frobenius form with P", "frobenius_p", "frobenius --transforms", "invariants", "Q", checks.conjugation
)
DET_POLY = Job("det over GF(65521)[x]", "det_poly", "det", "det", f"GF({P16})[x]")
HERMITE_POLY = Job("Hermite over GF(65521)[x]", "hermite_poly", "hermite", "form", f"GF({P16})[x]")
SMITH_POLY = Job("Smith over Q[x]", "smith_poly", "smith", "invariants", "Q[x]")
MCMILLAN = Job("Poles and zeros", "mcmillan", "mcmillan", "degree", "Q(s)")
REALIZE = Job("Minimal realisation", "realize", "realize", "order", "Q(s)")
PENROSE = Job("Moore-Penrose over Q", "moore_penrose", "ginv --kind moore-penrose", "inverse", "Q")
GRAM_MOD = Job("Gram method over Z/360", "ginv", "ginv --gram", "ranks", "Z/360")
GRAM_ORDER = Job("Gram method over Z[w]/(w^2+5)", "ginv", "ginv --gram", "ranks", "Z[w]/(w^2+5)")
GRAM_SPHERE = Job("Gram method on the sphere", "ginv", "ginv --gram", "ranks", "Q[x,y,z]/(x^2+y^2+z^2-1)")
INVERSE_LETTERS = Job("Inverse over rational functions", "inverse", "inverse", "inverse", f"Q({LETTERS})")
RREF_LETTERS = Job("Echelon form over Q(x,y,z)", "rref", "rref", "form", "Q(x,y,z)")
SPARSE_SMITH = Job("Sparse Smith", "sparse_smith", "smith", "invariants", dense=False)
HOMOLOGY = Job("Homology", "homology", "homology", "groups", dense=False, comparable=checks.ranks_and_torsion)
RANK_2 = replace(RANK_P16, title="Rank over GF(2)", ring="GF(2)")
# Timed by its `read` phase. Rank is the cheapest command to carry it.
READ = Job("Reading", "rank", "rank", "rank")

ROWS = [
    Row("mul-p16", MUL_P16, [residues(P16, 2000)] * 2, ["fflas"], 3),
    Row("mul-p61", MUL_P61, [residues(P61, 2000)] * 2, ["flint"], 3),
    Row("rank-p16", RANK_P16, [residues(P16, 2000)], ["fflas"], 2),
    Row("det-random", DET, [random(1000)], ["flint"], 5),
    Row("det-powers", DET, [powers(401)], ["flint"], 3),
    Row("hermite-random", HERMITE, [random(500)], ["sage", "flint"], 5),
    Row("hermite-tall", HERMITE, [tall(200)], ["flint"], 3),
    Row("hermite-powers", HERMITE, [powers(211)], ["pari"], 3),
    Row("hermite-u-random", HERMITE_U, [random(200)], ["flint"], 5),
    Row("smith-random", SMITH, [random(400)], ["linbox", "flint"], 10),
    Row("smith-laplacian", SMITH, [laplacian(400)], ["flint"], 5),
    Row("smith-powers", SMITH, [powers(211)], ["pari"], 10),
    Row("smith-uv-random", SMITH_UV, [random(200)], ["flint"], 10),
    Row("solve-random", SOLVE_Q, [random(1000), column(1000)], ["iml", "flint"], 3),
    Row("inverse-random", INVERSE_Q, [random(200)], ["pari", "flint"], 3),
    Row("kernel-wide", KERNEL, [wide(200)], ["pari"]),
    Row("solve-mod", SOLVE_MOD, [consistent(500), consistent_column(500)], ["pari"]),
    Row("charpoly-p16", CHARPOLY_P16, [residues(P16, 1000)], ["fflas"], 3),
    Row("charpoly-random", CHARPOLY, [random(300)], ["flint"], 3),
    Row("charpoly-nilpotent", CHARPOLY, [nilpotent(200)], ["flint"]),
    Row("minpoly-random", MINPOLY, [random(300)], ["flint"]),
    Row("minpoly-derogatory", MINPOLY, [derogatory(300)], ["flint"]),
    Row("frobenius-random", FROBENIUS, [random(60)], ["pari"], 100),
    Row("frobenius-p-random", FROBENIUS_P, [random(40)], ["pari"]),
    Row("frobenius-derogatory", FROBENIUS_P16, [derogatory(300)], ["pari"]),
    Row("det-polynomial", DET_POLY, [polynomials(32, 0, P16 - 1, 32)], ["sage"], 20),
    Row("hermite-polynomial", HERMITE_POLY, [polynomials(32, 0, P16 - 1, 32)], ["sage"], 5),
    Row("smith-polynomial", SMITH_POLY, [polynomials(4, -9, 9, 8)], ["pari"], 10),
    Row("mcmillan-plant", MCMILLAN, [plant(55)], []),
    Row("realize-second-order", REALIZE, [second_order(10)], []),
    Row("moore-penrose", PENROSE, [low_rank(120)], ["sage"], 5),
    *(Row(f"gram-mod-{n}", GRAM_MOD, [split_rank(n)], []) for n in (6, 12, 24)),
    *(Row(f"gram-order-{n}", GRAM_ORDER, [split_rank_in_w(n)], []) for n in (6, 12, 15)),
    Row("gram-sphere", GRAM_SPHERE, [tangent_projection(4)], []),
    Row("inverse-letters", INVERSE_LETTERS, [letters(4)], []),
    Row("rref-letters", RREF_LETTERS, [linear_in_3_letters(7)], []),
    Row("sparse-matching", SPARSE_SMITH, [matching(11, 4)], ["linbox"], 20),
    Row("sparse-chessboard", SPARSE_SMITH, [chessboard(7, 6, 4)], ["linbox"], 20),
    Row("sparse-sl6", SPARSE_SMITH, [Published("SL6_D_8.sms")], ["linbox"], 20),
    Row("sparse-large-matching", SPARSE_SMITH, [matching(12, 3)], []),
    Row("sparse-large-chessboard", SPARSE_SMITH, [chessboard(7, 7, 5)], []),
    Row("homology-rp5", HOMOLOGY, [Published("RP5_24.facets")], ["sage"], 500),
    Row("homology-hom", HOMOLOGY, [Published("Hom_C6_compl_K5.facets")], []),
    *(Row(f"homology-torus-{k}", HOMOLOGY, [torus(10**k)], []) for k in (5, 6)),
    Row("rank-binary", RANK_2, [residues(2, 4000)], ["sage"], 0.5),
    # No ordinary kind of input may lose to the fastest peer.
    Row("det-planted", DET, [planted(300)], ["flint"]),
    Row("det-unimodular", DET, [unimodular(400)], ["flint"]),
    Row("det-half-rank", DET, [half_rank(300)], ["flint", "pari"]),
    Row("det-digits", DET, [thousand_digits(50)], ["flint"]),
    Row("rank-wide", RANK, [wide(500)], ["flint", "pari"]),
    Row("rank-half-rank", RANK, [half_rank(400)], ["flint", "pari"]),
    Row("hermite-planted", HERMITE, [planted(120)], ["flint", "pari"]),
    Row("hermite-unimodular", HERMITE, [unimodular(200)], ["flint", "pari"]),
    Row("hermite-wide", HERMITE, [wide(200)], ["flint"]),
    Row("hermite-half-rank", HERMITE, [half_rank(200)], ["flint"]),
    Row("hermite-digits", HERMITE, [thousand_digits(20)], ["flint"]),
    Row("smith-planted", SMITH, [planted(120)], ["flint", "pari"]),
    Row("smith-unimodular", SMITH, [unimodular(200)], ["flint", "pari"]),
    Row("smith-wide", SMITH, [wide(150)], ["flint"]),
    Row("smith-half-rank", SMITH, [half_rank(200)], ["flint"]),
    Row("smith-digits", SMITH, [thousand_digits(20)], ["flint", "pari"]),
    Row("read", READ, [random(2000)], [], 100),
]
