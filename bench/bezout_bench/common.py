"""Settings and types that both sides of the benchmark share."""

import os
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("BEZOUT_BENCH_CACHE", ROOT / "target" / "bench"))
BINARY = os.environ.get("BEZOUT_BIN", str(ROOT / "target" / "release" / "bezout"))
TIMER = Path(os.environ.get("BEZOUT_TIMER", CACHE.parent / "release" / "bezout-timer"))
# A peer's process hears of its row's number through this variable.
THREADS_VARIABLE = "BEZOUT_BENCH_THREADS"
THREADS = int(os.environ.get(THREADS_VARIABLE, 2))

# Fields as `bezout --format json` spells them, so that answers over any ring compare with ==.
Answer = dict[str, Any]
Matrix = list[list[int]]

# Determinants are longer than Python's default limit.
sys.set_int_max_str_digits(0)


class RunError(Exception):
    """A program gave no answer."""


class MissingData(Exception):
    """A published input is not on this machine."""


def read_matrix(path: Path) -> Matrix:
    with path.open() as lines:
        return [list(map(int, line.split())) for line in lines]
