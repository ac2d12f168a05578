"""The costs of the Python package: small calls, arrays, and a Dask cluster. This is `bench/run package`."""

import pickle
from collections.abc import Callable
from functools import partial
from random import Random
from timeit import Timer
from typing import Any

import bezout
import numpy as np
from distributed import Client, LocalCluster

from .inputs import uniform


def _best(call: Any, number: int, repeat: int = 5) -> float:
    return min(Timer(call).repeat(repeat, number)) / number


def main() -> None:
    small, rng = [[2, 4, 4], [-6, 6, 12], [10, -4, -16]], np.random.default_rng(0)
    array = rng.integers(-100, 101, (1000, 1000))
    print("| Call | Time |\n|---|--:|")
    print(f"| Smith form of a 3 x 3 list | {_best(lambda: bezout.smith(small), 10_000) * 1e6:.1f} µs |")
    print(f"| Taking in a 1000 x 1000 array | {_best(lambda: bezout.Matrix(array), 5) * 1e3:.1f} ms |")
    matrix = bezout.Matrix(array)
    print(f"| Pickling it and back | {_best(lambda: pickle.loads(pickle.dumps(matrix)), 1) * 1e3:.0f} ms |")

    print("\n| Job | Size | No cluster, 2 threads | 1 worker | 2 workers | Efficiency |\n|---|--:|--:|--:|--:|--:|")
    long = uniform(Random(0), 60, 60, 10**1000)
    calls: dict[str, Callable[..., object]] = {
        "charpoly | 400": partial(bezout.charpoly, array[:400, :400]),
        "det | 60, 1000 digits": partial(bezout.det, long),
        "det | 600": partial(bezout.det, array[:600, :600]),
        "solve | 600": partial(bezout.solve, array[:600, :600], array[0, :600], ring="Q"),
    }
    times = {name: [_best(call, 1, 2)] for name, call in calls.items()}
    for workers in (1, 2):
        cluster = LocalCluster(n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
        with cluster, Client(cluster) as client:
            for name, call in calls.items():
                times[name].append(_best(partial(call, client=client), 1, 2))
    for name, (alone, one, two) in times.items():
        print(f"| {name} | {alone:.2f} s | {one:.2f} s | {two:.2f} s | {one / two / 2:.0%} |")


if __name__ == "__main__":
    main()
