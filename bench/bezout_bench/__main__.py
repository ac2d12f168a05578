"""The command line of bench/run."""

import argparse
import sys

from . import runner, table
from .all_rows import ALL_ROWS
from .common import MissingData, RunError


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run", description="Time Bezout beside its peers.")
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", help="run the rows whose names contain one of these")
    parser.add_argument("--list", action="store_true", help="list the rows and stop")
    parser.add_argument("--ours", action="store_true", help="time only bezout")
    parser.add_argument("--quick", action="store_true", help="use tiny inputs, to test the harness")
    parser.add_argument("--write", action="store_true", help="update the measured rows in docs/performance.md")
    parser.add_argument("--timeout", type=float, default=120, metavar="S", help="limit for each process (default 120)")
    args = parser.parse_intermixed_args()

    known = ALL_ROWS
    for pattern in args.patterns:
        if not any(pattern in row.name for row in known):
            parser.error(f"no row's name contains {pattern!r}; see --list")
    rows = [row for row in known if not args.patterns or any(pattern in row.name for pattern in args.patterns)]
    if args.list:
        for row in rows:
            print(f"{row.name:22}{row.job.title:24}{row.inputs[0].label(args.quick):24}{', '.join(row.peers)}")
        return 0
    if args.write:
        if args.quick or args.ours:
            parser.error("--write needs a full measurement: drop --quick and --ours")
        try:
            table.split_page(table.PAGE.read_text())
        except (OSError, ValueError) as error:
            parser.error(f"cannot update {table.PAGE}: {error}")

    note = table.note()
    failures = []
    print(table.HEADER, flush=True)
    for row in rows:
        try:
            result = runner.run(row, quick=args.quick, with_peers=not args.ours, timeout=args.timeout)
        except MissingData as error:
            print(f"skipping {row.name}: {error}", file=sys.stderr)
            continue
        except RunError as error:
            failures.append(f"{row.name}: bezout failed: {error}")
            continue
        line = table.line(result)
        print(line, flush=True)
        failures += [f"{row.name}: {failure}" for failure in result.failures]
        # Row by row, so that an interrupted run keeps what it measured.
        if args.write and not result.failures:
            table.PAGE.write_text(table.merge(table.PAGE.read_text(), [line], note))
    print(f"\n{note}", flush=True)
    for failure in failures:
        print(f"FAILED {failure}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
