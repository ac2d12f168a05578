"""Simplicial complexes and their boundary matrices, as inputs."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations, product
from math import isqrt
from pathlib import Path
from random import Random

from .common import MissingData
from .inputs import Entries, Input, family

Resources = Sequence[frozenset[object]]


def _boundary(resources: Resources, dimension: int) -> Entries:
    """In SMS, for the complex whose faces are the sets of vertices that share no resource."""
    faces: list[tuple[int, ...]] = [()]
    for _ in range(dimension + 1):
        numbers = {face: number for number, face in enumerate(faces, 1)}
        faces = [
            (*face, vertex)
            for face in faces
            for vertex in range(face[-1] + 1 if face else 0, len(resources))
            if all(resources[vertex].isdisjoint(resources[other]) for other in face)
        ]
    yield len(faces), len(numbers), "M"
    for row, face in enumerate(faces, 1):
        for omitted in reversed(range(len(face))):
            yield row, numbers[face[:omitted] + face[omitted + 1 :]], (-1) ** omitted
    yield 0, 0, 0


def _boundary_input(name: str, resources: Callable[[], Resources], dimension: int) -> Input:
    return Input(name, lambda _, d: _boundary(resources(), d), dimension, quick_size=1, suffix="sms")


def matching(points: int, dimension: int) -> Input:
    return _boundary_input(f"matching {points},", lambda: [*map(frozenset, combinations(range(points), 2))], dimension)


def chessboard(rows: int, cols: int, dimension: int) -> Input:
    def squares() -> Resources:
        return [frozenset({row, rows + col}) for row, col in product(range(rows), range(cols))]

    return _boundary_input(f"chessboard {rows} x {cols},", squares, dimension)


@family
def torus(rng: Random, triangles: int) -> Entries:
    """With its vertices numbered at random."""
    side = max(isqrt(triangles // 2), 3)
    labels = rng.sample(range(side * side), side * side)
    for i, j in product(range(side), repeat=2):
        a, b, c, d = (labels[(i + di) % side * side + (j + dj) % side] for di, dj in product((0, 1), repeat=2))
        yield from ((a, b, d), (a, c, d))


@dataclass(frozen=True)
class Published:
    """A public file that is not ours to ship, looked for under BEZOUT_BENCH_DATA."""

    name: str

    def label(self, _quick: bool) -> str:
        return self.name

    def path(self, quick: bool, _operand: int) -> Path:
        folder = os.environ.get("BEZOUT_BENCH_DATA")
        found = next(Path(folder).rglob(self.name), None) if folder and not quick else None
        if found is None:
            raise MissingData(f"it needs a full run, and {self.name} under BEZOUT_BENCH_DATA")
        return found
