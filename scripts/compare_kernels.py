"""Usage: compare_kernels.py REFERENCE COMMAND KERNEL...

On seeded input, COMMAND must print with each kernel and 3 threads what REFERENCE prints with the portable one and 1.
"""

import os
import random
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from compare_reports import cases


def large_cases() -> Iterator[list[str]]:
    """Those that reach each kind of tile."""
    rng = random.Random(0)

    def matrix(size: int, bound: int) -> str:
        return f"[{';'.join(' '.join(str(rng.randint(-bound, bound)) for _ in range(size)) for _ in range(size))}]"

    for job in ("det", "hermite", "smith --transforms", "charpoly"):
        yield [*job.split(), matrix(90, 100)]
    yield ["hermite", matrix(7, 10**900)]
    yield ["det", matrix(130, 2**14)]
    for ring in ("GF(2)", "GF(251)", "GF(65521)", "GF(16777213)", "GF(2^61-1)", "Z/2^32", "GF(2^127-1)"):
        yield ["inverse", matrix(70, 2**62), "--ring", ring]
    for job in ("inverse", "charpoly"):
        rows = (",".join(f"a^{rng.randrange(255)}" for _ in range(70)) for _ in range(70))
        yield [job, f"[{';'.join(rows)}]", "--ring", "GF(2)[a]/(a^8+a^4+a^3+a^2+1)"]


def all_cases() -> list[list[str]]:
    return [*islice(cases(1), 0, None, 3), *large_cases()]


def main(reference: str, command: str, *kernels: str) -> int:
    def run(program: str, kernel: str, threads: int, case: list[str]) -> tuple[int, str]:
        arguments = [*shlex.split(program), *case, "--format", "json", "--threads", str(threads)]
        done = subprocess.run(arguments, env=os.environ | {"BEZOUT_KERNEL": kernel}, capture_output=True, text=True)
        return done.returncode, done.stdout

    def verdict(case: list[str]) -> str:
        expected = run(reference, "portable", 1, case)
        if any(run(command, kernel, 3, case) != expected for kernel in kernels):
            print("differs:", *(f"'{word[:200]}'" for word in case))
            return "differ"
        return "answered alike" if expected[1] else "refused alike"

    with ThreadPoolExecutor(2) as pool:
        verdicts = list(pool.map(verdict, all_cases()))
    print(", ".join(f"{verdicts.count(kind)} {kind}" for kind in ("answered alike", "refused alike", "differ")))
    return int("differ" in verdicts or "answered alike" not in verdicts)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
