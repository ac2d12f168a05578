"""What a peer's function takes and returns."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from time import perf_counter
from typing import Any, TypeVar

from ..common import Answer, Matrix, read_matrix

T = TypeVar("T")


@dataclass
class Problem:
    ring: str
    paths: list[Path]  # For inputs that are not dense integer matrices.

    @cached_property
    def matrices(self) -> list[Matrix]:
        return [read_matrix(path) for path in self.paths]

    @property
    def texts(self) -> list[list[str]]:
        """The entries of the first matrix, as they are written."""
        return [line.split() for line in self.paths[0].read_text().splitlines()]

    @property
    def modulus(self) -> int:
        """The p of GF(p) or GF(p)[x]."""
        return int(self.ring.removeprefix("GF(").partition(")")[0])


@dataclass(frozen=True)
class Trial:
    seconds: float
    answer: Callable[[], object]  # Deferred, since only one trial's answer is converted.


def timed(compute: Callable[[], T], convert: Callable[[T], object]) -> Trial:
    """Times `compute` alone. `convert` spells its result as Bezout's JSON does."""
    start = perf_counter()
    result = compute()
    return Trial(perf_counter() - start, lambda: convert(result))


def matrix_field(rows: Iterable[Iterable[object]]) -> Answer:
    entries = [list(map(str, row)) for row in rows]
    return {"rows": len(entries), "cols": len(entries[0]), "entries": entries}


def invariants_field(diagonal: Iterable[Any]) -> list[str]:
    """From the diagonal of a Smith form over Z, in any order."""
    return [str(entry) for entry in sorted(abs(int(entry)) for entry in diagonal) if entry]


def polynomial_text(coefficients: Iterable[object]) -> str:
    """From rational coefficients, the constant first."""
    terms = []
    for power, c in enumerate(map(str, coefficients)):
        monomial = {0: "", 1: "x"}.get(power, f"x^{power}")
        if c != "0":
            terms.append(
                c.removesuffix("1") + monomial if power and c in ("1", "-1") else f"{c}*{monomial}".rstrip("*")
            )
    return " + ".join(reversed(terms)).replace("+ -", "- ") or "0"
