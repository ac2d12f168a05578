"""Measures one row and checks its answers."""

import sys
from dataclasses import dataclass

from . import checks, ours, peers
from .common import BINARY, RunError
from .rows import Row


@dataclass(frozen=True)
class Result:
    row: Row
    label: str
    input_mb: float
    read: float
    compute: float
    peak_mb: float
    peers: dict[str, float]
    failures: list[str]


def run(row: Row, *, quick: bool, with_peers: bool, timeout: float) -> Result:
    job = row.job
    paths = [source.path(quick, operand) for operand, source in enumerate(row.inputs)]
    mine = ours.measure(job, paths, timeout)

    failures = list(job.check(paths, mine.answer)) if job.check else []
    # The bound is slow to compute, and never under 100 MB.
    if job.dense and mine.peak_mb > 100 and mine.peak_mb > (bound := checks.memory_bound_mb(paths, mine.answer)):
        failures.append(f"peak memory of {mine.peak_mb:.0f} MB is over the bound of {bound:.0f} MB")

    times = {}
    for peer in row.peers if with_peers else []:
        name = peers.NAMES[peer]
        try:
            times[name], value = peers.measure(peer, job.function, job.ring, paths, timeout, job.threads)
        except RunError as error:
            if job.check and str(error).startswith("no answer in"):
                # The job's own check stands in for the comparison, and the ratio is a lower bound.
                times[f"{name} stopped at"] = timeout
                continue
            print(f"{row.name}: skipping {name}: {error}", file=sys.stderr)
            continue
        expected = job.comparable(mine.answer[job.field])
        if job.respelled and value != expected:
            ring = job.ring + ("[x]" if job.field == "polynomial" else "")
            value, expected = ours.respelled(value, ring), ours.respelled(expected, ring)
        if value != expected:
            failures.append(f"`{job.field}` disagrees with {name}")
    if with_peers and row.peers and not times:
        failures.append("no peer answered, so the answer is unchecked")
    seconds = mine.compute
    if with_peers and (yardstick := row.yardstick):
        others = [source.path(quick, operand) for operand, source in enumerate(yardstick.inputs)]
        other = ours.measure(yardstick.job, others, timeout, ours.released() if yardstick.is_released else BINARY)
        seconds, times[yardstick.name] = (
            (mine.process, other.process) if yardstick.is_whole else (seconds, other.compute)
        )
        if others == paths and job.field and other.answer[job.field] != mine.answer[job.field]:
            failures.append(f"`{job.field}` disagrees with {yardstick.name}")

    input_mb = sum(path.stat().st_size for path in paths) / 1e6
    return Result(row, row.inputs[0].label(quick), input_mb, mine.read, seconds, mine.peak_mb, times, failures)
