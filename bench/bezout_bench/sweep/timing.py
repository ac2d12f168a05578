"""One job on one matrix, by each program."""

import multiprocessing
import subprocess
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from time import perf_counter
from timeit import Timer
from typing import Any

import flint
from flint import fmpq, fmpz_mat

from ..common import THREADS, TIMER, Matrix
from ..peers.pari import column_form, to_pari

PRIME = 2**61 - 1


@dataclass(frozen=True)
class Timing:
    seconds: float
    checksum: int | None = None
    peak_mb: float = 0


def ours(job: str, path: Path | None) -> Timing:
    seconds, peak, checksum = subprocess.check_output([str(TIMER), job, *([str(path)] if path else [])]).split()
    return Timing(float(seconds), int(checksum), float(peak))


def _checksum(numbers: Iterable[Any]) -> int:
    total = 0
    for x in map(fmpq, numbers):
        total = (3 * total + int(x.p % PRIME) * (1 if x.q == 1 else pow(int(x.q % PRIME), -1, PRIME))) % PRIME
    return total


def _flint(job: str, rows: Matrix) -> tuple[Callable[[], Any], Callable[[Any], Iterable[Any]]]:
    a, column = fmpz_mat(rows), fmpz_mat([[i % 7 + 1] for i in range(len(rows))])
    b = a.transpose()
    calls = {"mul": lambda: a * b, "smith": a.snf, "hermite": a.hnf, "inverse": a.inv, "solve": lambda: a.solve(column)}

    def numbers(answer: Any) -> Any:
        if job in ("rank", "det"):
            return [answer]
        return answer.coeffs() if "poly" in job else [x for x in answer.entries() if x or job != "smith"]

    return calls.get(job) or getattr(a, job), numbers


def _pari(job: str, rows: Matrix) -> Callable[[], Any]:
    a, column = to_pari(rows), to_pari([[i % 7 + 1] for i in range(len(rows))])
    b, columns = a.mattranspose(), column_form(rows)
    calls = {"mul": lambda: a * b, "rank": a.matrank, "det": a.matdet, "smith": a.matsnf, "hermite": columns.mathnf}
    calls |= {"inverse": lambda: a**-1, "solve": lambda: a.matsolve(column)}
    call: Callable[[], Any] = calls.get(job) or getattr(a, job)
    return call


def _measure(peer: str, job: str, rows: Matrix, pipe: Connection) -> None:
    # Threads do not survive a fork, so they start here.
    flint.ctx.threads = THREADS
    call, numbers = _flint(job, rows) if peer == "FLINT" else (_pari(job, rows), None)
    pipe.send(None)
    start = perf_counter()
    answer = call()
    seconds = perf_counter() - start
    pipe.send(None)
    if seconds < 0.01:
        repeats = int(2e-4 / seconds) + 1
        seconds = min(Timer(call).repeat(5, repeats)) / repeats
    pipe.send(Timing(seconds, numbers and _checksum(numbers(answer))))


def theirs(peer: str, job: str, rows: Matrix, timeout: float) -> Timing | None:
    """`None` if the peer takes too long. It runs in a process of its own, which can be stopped."""
    mine, other = multiprocessing.Pipe()
    process = multiprocessing.get_context("fork").Process(target=_measure, args=(peer, job, rows, other))
    process.start()
    other.close()
    try:
        mine.recv()
        timing: Timing | None = (mine.recv() or mine.recv()) if mine.poll(timeout) else None
        return timing
    except EOFError:
        return None
    finally:
        process.kill()
        process.join()


def flint_million(job: str, matrices: list[Matrix]) -> float:
    """The seconds for a million calls, cycling through `matrices`."""
    calls = [_flint(job, rows)[0] for rows in matrices]
    return Timer(lambda: [call() for call in calls]).timeit(10**6 // len(calls))
