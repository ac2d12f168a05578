"""Checks for what is not unique, and so cannot be compared with a peer's answer. Each yields its complaints."""

import re
from collections.abc import Callable, Iterator, Sequence
from math import prod
from pathlib import Path

from flint import fmpz_mat

from .common import Answer, read_matrix

TRANSFORM_GROWTH = 1.2
_NUMBER = re.compile(r"\d+")


def hermite_transform(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
    a, h, u = fmpz_mat(read_matrix(paths[0])), _matrix(answer["form"]), _matrix(answer["left"])
    if u * a != h:
        yield "U A is not H"
    yield from _transforms(a, [int(h[i, j]) for i, j in enumerate(answer["pivots"])], U=u)


def smith_transforms(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
    a, u, v = fmpz_mat(read_matrix(paths[0])), _matrix(answer["left"]), _matrix(answer["right"])
    invariants = list(map(int, answer["invariants"]))
    s = fmpz_mat(a.nrows(), a.ncols())
    for i, invariant in enumerate(invariants):
        s[i, i] = invariant
    if u * a * v != s:
        yield "U A V is not S"
    yield from _transforms(a, invariants, U=u, V=v)


def _transforms(a: fmpz_mat, diagonal: list[int], **transforms: fmpz_mat) -> Iterator[str]:
    det = abs(int(a.det())) if a.nrows() == a.ncols() else 0
    # With the product checked, this proves the transforms unimodular without their costly determinants.
    if det and det != prod(diagonal):
        yield "the diagonal does not multiply to the determinant"
    for name, transform in transforms.items():
        bits = max(entry.bit_length() for entry in transform.entries())
        if det and bits > TRANSFORM_GROWTH * det.bit_length():
            yield f"{name} has entries of {bits} bits, and the determinant has {det.bit_length()}"
        if not det and abs(transform.det()) != 1:
            yield f"{name} is not unimodular"


def _matrix(field: Answer) -> fmpz_mat:
    return fmpz_mat([list(map(int, row)) for row in field["entries"]])


def memory_bound_mb(paths: Sequence[Path], answer: Answer) -> float:
    """Ten times the input and the answer, at 8 bytes for each word of each number, plus 100 MB."""
    words = sum(_words(path.read_text().splitlines()) for path in paths) + _words(answer)
    return 10 * 8 * words / 1e6 + 100


def _words(value: object) -> int:
    if isinstance(value, dict):
        return sum(map(_words, value.values()))
    if isinstance(value, list):
        return sum(map(_words, value))
    if isinstance(value, str):
        return sum(1 if len(n) < 20 else (int(n).bit_length() + 63) // 64 for n in _NUMBER.findall(value))
    return 0


def solution_mod(modulus: int) -> Callable[[Sequence[Path], Answer], Iterator[str]]:
    def check(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
        a, b = (fmpz_mat(read_matrix(path)) for path in paths)
        if any(entry % modulus for entry in (a * _matrix(answer["solution"]) - b).entries()):
            yield "A X is not B"

    return check


def conjugation(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
    p = _matrix(answer["transform"])
    if fmpz_mat(read_matrix(paths[0])) * p != p * _matrix(answer["form"]) or p.rank() < p.nrows():
        yield "P is not an invertible matrix with A P = P F"


def integer_kernel(paths: Sequence[Path], answer: Answer) -> Iterator[str]:
    a, kernel = fmpz_mat(read_matrix(paths[0])), _matrix(answer["kernel"])
    if not (a * kernel).is_zero() or kernel.ncols() != a.ncols() - a.rank():
        yield "the kernel is not that of A over Q"


def ranks_and_torsion(groups: list[Answer]) -> object:
    return [[group["rank"], group["torsion"]] for group in groups]
