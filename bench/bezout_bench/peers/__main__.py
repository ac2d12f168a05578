"""The process of one peer. Arguments: PEER FUNCTION RING OUTPUT INPUT..."""

import json
import sys
from importlib import import_module
from pathlib import Path

from .protocol import Problem

RUNS = 3


def main() -> None:
    peer, function, ring, output, *paths = sys.argv[1:]
    job = getattr(import_module(f"{__package__}.{peer}"), function)
    problem = Problem(ring, [Path(path) for path in paths])
    # Each trial builds its matrices anew, because Sage caches answers on them.
    trial = job(problem)
    best = trial.seconds
    for _ in range(RUNS - 1 if best < 1 else 0):
        best = min(best, job(problem).seconds)
    Path(output).write_text(json.dumps([best, trial.answer()]))


if __name__ == "__main__":
    main()
