"""LinBox, through linbox_driver.cpp, which times itself."""

import subprocess

from ..common import CACHE, RunError
from .protocol import Problem, Trial, invariants_field

DRIVER = CACHE / "linbox_driver"


def smith(problem: Problem) -> Trial:
    if not DRIVER.exists():
        raise RunError("its driver is not built")
    rows = problem.matrices[0]
    command = [str(DRIVER), "smith", str(len(rows)), str(len(rows[0]))]
    seconds, *diagonal = subprocess.check_output(command, input=problem.paths[0].read_text(), text=True).split()
    return Trial(float(seconds), lambda: invariants_field(diagonal))
