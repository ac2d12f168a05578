"""LinBox, through linbox_driver.cpp, which times itself."""

import subprocess

from ..common import CACHE, RunError
from .protocol import Problem, Trial, invariants_field

DRIVER = CACHE / "linbox_driver"


def _invariants(arguments: list[str], text: str = "") -> Trial:
    if not DRIVER.exists():
        raise RunError("its driver is not built")
    seconds, *diagonal = subprocess.check_output([str(DRIVER), *arguments], input=text, text=True).split()
    return Trial(float(seconds), lambda: invariants_field(diagonal))


def smith(problem: Problem) -> Trial:
    rows = problem.matrices[0]
    return _invariants(["smith", str(len(rows)), str(len(rows[0]))], problem.paths[0].read_text())


def sparse_smith(problem: Problem) -> Trial:
    return _invariants(["valence", str(problem.paths[0])])
