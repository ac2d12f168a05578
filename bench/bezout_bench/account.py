"""`bench/run account`: the time of each phase of the main jobs, against the time of its multiply-adds at the peak."""

import subprocess
import sys
from dataclasses import dataclass

from .common import TIMER
from .main_rows import RELEASE_ROWS, THREAD_ROWS
from .rows import HERMITE_U, SMITH_UV, SPARSE_SMITH, Row

RUNS = 5
# Phases below this share of the time are summed.
LEAST_SHARE = 0.04


@dataclass(frozen=True)
class Phase:
    name: str
    seconds: float
    multiply_adds: float
    at_peak: float


def _phases(row: Row) -> list[Phase]:
    """Those of the fastest of some runs on one thread."""
    names = {HERMITE_U: "hermite-u", SMITH_UV: "smith-uv", SPARSE_SMITH: "sparse-smith"}
    job = f"mul={row.job.ring[3:-1]}" if row.job.command == "mul" else names.get(row.job, row.job.command)
    runs: list[list[Phase]] = []
    while len(runs) < RUNS and sum(phase.seconds for run in runs for phase in run) < 2:
        output = subprocess.check_output([TIMER, job, row.inputs[0].path(False, 0), "1"], text=True)
        lines = (line.split(" ", 3) for line in output.splitlines())
        runs.append([Phase(name, *map(float, figures)) for *figures, name in lines])
    return min(runs, key=lambda run: sum(phase.seconds for phase in run))


def _sum(name: str, phases: list[Phase]) -> Phase:
    return Phase(
        name, *(sum(getattr(phase, figure) for phase in phases) for figure in ("seconds", "multiply_adds", "at_peak"))
    )


def main(patterns: list[str]) -> None:
    print("| Row | Phase | Time | Multiply-adds | Share of the peak |\n|---|---|--:|--:|--:|")
    for row in RELEASE_ROWS + THREAD_ROWS:
        if not patterns or any(pattern in row.name for pattern in patterns):
            phases = _phases(row)
            whole = _sum("**all**", phases)
            long = [phase for phase in phases if phase.seconds >= LEAST_SHARE * whole.seconds]
            rest = _sum("the rest", [phase for phase in phases if phase not in long])
            for phase in [*long, rest, whole] if len(long) > 1 else [whole]:
                counted = (
                    f"{phase.multiply_adds / 1e6:.0f} million | {phase.at_peak / phase.seconds:.0%}"
                    if phase.multiply_adds
                    else "- | -"
                )
                print(f"| `{row.name}` | {phase.name} | {phase.seconds * 1e3:.1f} ms | {counted} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
