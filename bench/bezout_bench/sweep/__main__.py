"""The command line of `bench/run sweep`."""

import argparse
import math
import shelve
import sys
from collections.abc import MutableMapping
from dataclasses import dataclass, field
from random import Random

from flint import fmpz_mat

from .. import cliff_rows, ours
from ..common import CACHE, read_matrix
from ..inputs import Input, random, uniform
from . import rings, timing
from .kinds import KINDS, SIZES, STRUCTURED, Kind

# A series goes on to the next size while Bezout takes less than this, and a peer is dropped from it at the same time.
BUDGET = 0.15
# No method is meant to grow faster than the size to this power, and noise may add this factor.
STEEPEST, NOISE = 5, 2.5
# For each job, the usual size and the exponent of the size in its cost.
GROWTH = {
    "mul": (200, 3),
    "rank": (300, 3),
    "det": (200, 3),
    "solve": (200, 3),
    "hermite": (200, 3),
    "smith": (200, 3),
    "inverse": (50, 4),
    "charpoly": (80, 4),
}


@dataclass
class Series:
    peers: list[str] = field(default_factory=lambda: ["FLINT", "PARI"])
    times: list[tuple[int, timing.Timing]] = field(default_factory=list)
    ratios: dict[int, float] = field(default_factory=dict)

    def jumps(self) -> list[int]:
        pairs = zip(self.times, self.times[1:], strict=False)
        return [
            n
            for (m, old), (n, new) in pairs
            if new.seconds > NOISE * (n / m) ** STEEPEST * old.seconds
            or new.peak_mb > NOISE * (n / m) ** 3 * old.peak_mb
        ]


def sweep(kind: Kind, jobs: list[str], known: MutableMapping[str, timing.Timing | None]) -> dict[str, Series]:
    series = {job: Series() for job in jobs}
    for n in (n for n in SIZES if n <= kind.largest):
        alive = [job for job in jobs if not series[job].times or series[job].times[-1][1].seconds < BUDGET]
        if not alive:
            break
        path = Input(f"sweep {kind.name}", kind.generate, n).path(quick=False, operand=0)
        rows = read_matrix(path)
        is_singular = n <= 16 and fmpz_mat(rows).rank() < n
        for job in (job for job in alive if not (is_singular and job in ("solve", "inverse"))):
            mine, one = timing.ours(job, path), series[job]
            one.times.append((n, mine))
            for peer in list(one.peers):
                key = f"{peer} {job} {path.name}"
                found = known[key] = known[key] if key in known else timing.theirs(peer, job, rows, 5 * BUDGET)
                if found and found.checksum not in (None, mine.checksum):
                    sys.exit(f"FAILED {job} of {path.name} disagrees with {peer}")
                if found:
                    one.ratios[n] = min(one.ratios.get(n, math.inf), found.seconds / mine.seconds)
                if not found or found.seconds > BUDGET:
                    one.peers.remove(peer)
    return series


def table(kinds: list[Kind], patterns: list[str], known: MutableMapping[str, timing.Timing | None]) -> None:
    print("Each cell is the fastest peer's time over Bezout's. A * marks a jump in Bezout's time or memory.\n")
    print(f"| Job | Input | {' | '.join(map(str, SIZES))} | Last |\n|---|---|{'--:|' * (len(SIZES) + 1)}")
    for kind in kinds:
        jobs = [
            job for job in kind.jobs if not patterns or any(pattern in f"{job} {kind.name}" for pattern in patterns)
        ]
        for job, series in sweep(kind, jobs, known).items():
            cells = [
                (f"{series.ratios[n]:.1f}" if n in series.ratios else "") + "*" * (n in series.jumps()) for n in SIZES
            ]
            size, last = series.times[-1]
            print(f"| {job} | {kind.name} | {' | '.join(cells)} | {last.seconds:.2f} s at {size} |", flush=True)


def growth() -> None:
    print("| Job | Size | Time | At 10 times the size | Exponent | Stated |\n|---|--:|--:|--:|--:|--:|")
    for job, (n, stated) in GROWTH.items():
        usual, large = (timing.ours(job, random(size).path(quick=False, operand=0)).seconds for size in (n, 10 * n))
        print(
            f"| {job} | {n} | {usual:.4f} s | {large:.2f} s | {math.log10(large / usual):.1f} | {stated} |", flush=True
        )


def graphs() -> None:
    print("| Job | Graph | Vertices | Time | Peak MB | At 10 times the vertices | Peak MB | Exponent | Stated |")
    print(f"|---|---|{'--:|' * 7}")
    for job in (cliff_rows.DET, cliff_rows.SMITH):
        for family, n, stated in ((cliff_rows.grid, 1000, 2.5), (cliff_rows.cubic, 500, 3)):
            usual, large = (ours.measure(job, [family(size).path(quick=False, operand=0)], 120) for size in (n, 10 * n))
            figures = [f"{run.compute:.3f} s | {run.peak_mb:.0f}" for run in (usual, large)]
            exponent = math.log10(large.compute / usual.compute)
            print(f"| {job.title} | {family.__name__} | {n} | {' | '.join(figures)} | {exponent:.1f} | {stated} |")


def million() -> None:
    print("| A million 4 x 4 | Bezout | FLINT, from Python |\n|---|--:|--:|")
    matrices = [uniform(Random(seed), 4, 4, 100) for seed in range(1000)]
    for job in ("det", "hermite", "smith"):
        print(f"| {job} | {timing.ours(job, None).seconds:.2f} s | {timing.flint_million(job, matrices):.2f} s |")


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run sweep", description="Look for cliffs.")
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", help="only series such as `smith` or `det banded`")
    parser.add_argument("--reuse", action="store_true", help="keep the peers' times from earlier runs, for tuning")
    parser.add_argument(
        "--growth", action="store_true", help="time ten times the usual sizes, and a million tiny inputs"
    )
    parser.add_argument("--structured", action="store_true", help="time Laplacians, Hilbert matrices and the like")
    parser.add_argument("--rings", action="store_true", help="time the rows of the other rings at smaller sizes")
    args = parser.parse_args()
    if args.rings:
        rings.table(args.patterns)
    elif args.growth:
        growth()
        print()
        graphs()
        print()
        million()
    else:
        with shelve.open(str(CACHE / "sweep-peers"), "c" if args.reuse else "n") as known:
            table(STRUCTURED if args.structured else KINDS, args.patterns, known)


if __name__ == "__main__":
    main()
