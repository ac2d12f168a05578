"""Runs the bezout command."""

import json
import re
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .common import BINARY, CACHE, ROOT, Answer, RunError
from .rows import Job

RUNS = 5
_TIMES = re.compile(r"read ([\d.]+) s, compute ([\d.]+) s")


@dataclass(frozen=True)
class Measurement:
    read: float
    compute: float
    peak_mb: float
    process: float
    answer: Answer


def version() -> str:
    return ", ".join(subprocess.check_output([BINARY, "--version"], text=True).strip().splitlines())


def released() -> str:
    tree = subprocess.check_output([ROOT / "scripts" / "build-released"], text=True).strip()
    return f"{tree}/target/release/bezout"


def measure(job: Job, paths: Sequence[Path], timeout: float, binary: str = BINARY) -> Measurement:
    with TemporaryDirectory(dir=CACHE) as folder:
        output = Path(folder) / "answer.json"
        command = [sys.executable, "-IS", str(Path(__file__).with_name("peak.py")), str(timeout), binary]
        command += [*job.command.split(), *map(str, job.arguments(paths)), "--threads", str(job.threads)]
        command += [*(["--ring", job.ring] if job.command != "verify" else []), "--time", "--format", "json"]
        command += ["-o", str(output)]
        first = _run(command)
        others = [_run(command) for _ in range(RUNS - 1 if first[1] < 5 else 0)]
        reads, computes, peaks, processes = zip(first, *others, strict=True)
        return Measurement(min(reads), min(computes), max(peaks), min(processes), json.loads(output.read_text()))


def respelled(value: Any, ring: str) -> object:
    """An element, a polynomial in x or a matrix, in any notation that Bezout reads, as Bezout writes it."""
    matrix = value if isinstance(value, dict) else [[str(value)]]
    command = [BINARY, "convert", "-", "--ring", ring, "--format", "json"]
    done = subprocess.run(command, input=json.dumps(matrix), capture_output=True, text=True, check=False)
    return done.stdout or done.stderr + str(value)[:99]


def _run(command: list[str]) -> tuple[float, float, float, float]:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    times = _TIMES.search(done.stderr)
    if done.returncode or not times:
        raise RunError(done.stderr.strip() or "no times on standard error")
    # A phase printed as 0.000 s counts as one unit of its last digit, which understates the ratio.
    read, compute = (float(text) or 10.0 ** -len(text.partition(".")[2]) for text in times.groups())
    peak, process = map(float, done.stdout.split())
    return read, compute, peak / 1e6, process
