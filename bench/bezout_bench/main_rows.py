"""The main jobs beside the first release, and beside one thread."""

from dataclasses import replace

from .complexes import matching
from .inputs import column, laplacian, random, residues, thousand_digits
from .rows import (
    DET,
    HERMITE,
    HERMITE_U,
    MUL_P16,
    MUL_P61,
    P16,
    P61,
    SMITH,
    SMITH_UV,
    SOLVE_Q,
    SPARSE_SMITH,
    Row,
    Yardstick,
)

_JOBS = [
    Row("hermite", HERMITE, [random(500)], [], 2.5),
    Row("smith", SMITH, [random(400)], [], 2.5),
    Row("hermite-large", HERMITE, [random(2000)], [], 2),
    Row("smith-laplacian", SMITH, [laplacian(400)], [], 2),
    Row("hermite-u", HERMITE_U, [random(200)], [], 2),
    Row("smith-uv", SMITH_UV, [random(200)], [], 2),
    Row("det", DET, [random(1000)], [], 2),
    Row("solve", SOLVE_Q, [random(1000), column(1000)], [], 2),
    Row("hermite-digits", HERMITE, [thousand_digits(20)], [], 3),
    Row("smith-digits", SMITH, [thousand_digits(20)], [], 3),
    Row("sparse", SPARSE_SMITH, [matching(11, 4)], [], 2),
    Row("p16", MUL_P16, [residues(P16, 4000)] * 2, [], 1.2),
    Row("p61", MUL_P61, [residues(P61, 2000)] * 2, [], 1.2),
]

RELEASE_ROWS = [
    replace(row, name=f"release-{row.name}", yardstick=Yardstick("0d839f5", row.job, row.inputs, is_released=True))
    for row in _JOBS
]
THREAD_ROWS = [
    Row(
        f"threads-{job.command}",
        job,
        [random(1000)],
        [],
        1.6,
        Yardstick("One thread", replace(job, threads=1), [random(1000)]),
    )
    for job in (HERMITE, SMITH)
]
