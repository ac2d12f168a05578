"""Formats results as Markdown and merges them into the docs."""

import os
import platform
import re
from collections.abc import Sequence
from pathlib import Path

from . import ours, peers
from .all_rows import ALL_ROWS
from .common import ROOT, THREADS
from .rows import READ
from .runner import Result

PAGE = ROOT / "docs" / "performance.md"
START, END = "<!-- table -->", "<!-- /table -->"
HEADER = (
    "| Row | Job | Input | Bezout | Fastest peer | Ratio | Required | Goal | Peak MB |\n"
    "|---|---|---|--:|---|--:|--:|--:|--:|"
)
# A forced kernel gets rows and a note of its own, beside the default's.
_FORCED = f" ({kernel})" if (kernel := os.environ.get("BEZOUT_KERNEL")) else ""


def line(result: Result) -> str:
    row = result.row
    label, seconds, peer, ratio, required = result.label, result.compute, "-", "-", f"{row.required:.3g}"
    figure = None
    required = required if row.peers or row.yardstick or row.job is READ else "-"
    if row.job is READ:
        seconds, figure = result.read, result.input_mb / result.read
        label, ratio, required = f"{label}, {result.input_mb:.1f} MB", f"{figure:.0f} MB/s", f"{required} MB/s"
    elif result.peers:
        best, name = min((time, name) for name, time in result.peers.items())
        figure = best / seconds
        peer, ratio = f"{name} {best:.3f} s", f"{figure:.1f}" if figure >= 1 else f"{figure:.2g}"
    if figure is not None and figure < row.required:
        required += " (missed)"
    goal = f"{row.goal}{' (missed)' * (figure < row.goal)}" if row.goal and figure else "-"
    name = f"`{row.name}`{_FORCED}"
    cells = [name, row.job.title, label, f"{seconds:.3f} s", peer, ratio, required, goal, f"{result.peak_mb:.0f}"]
    return f"| {' | '.join(cells)} |"


def note() -> str:
    return f"Measured{_FORCED}: {_cpu()}, {THREADS} threads; {ours.version()}; {peers.versions()}."


def _cpu() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return model[1] if model else platform.machine()


def split_page(text: str) -> tuple[str, str, str]:
    before, _, rest = text.partition(START)
    inside, end, after = rest.partition(END)
    if not end:
        raise ValueError(f"the lines {START} and {END} are missing")
    return before, inside, after


def _without_targets(row: str) -> str:
    """The manual has the figures alone."""
    cells = row.split("|")
    return "|".join(cells[:7] + cells[9:])


def merge(text: str, lines: Sequence[str], new_note: str) -> str:
    """Replaces the rows of the same names and keeps the others."""
    before, inside, after = split_page(text)
    old = inside.splitlines()
    rows = {row.split("|")[1].strip(): row for row in [*old, *map(_without_targets, lines)] if row.startswith("| `")}
    notes = {entry.partition(":")[0]: entry for entry in [*old, new_note] if entry.startswith("Measured")}
    order = {row.name: index for index, row in enumerate(ALL_ROWS)}

    def place(key: str) -> tuple[str, int]:
        _, name, forced = key.split("`")
        return forced, order.get(name, len(order))

    body = "\n".join([*map(_without_targets, HEADER.splitlines()), *(rows[key] for key in sorted(rows, key=place))])
    return "\n\n".join([before + START, body, *notes.values(), END + after])
