"""Usage: peak.py SECONDS COMMAND... Runs the command and prints its peak memory in bytes and its seconds.

A child's ru_maxrss starts from its parent's, so the parent must be a small process like this one.
"""

import resource
import signal
import subprocess
import sys
import time


def _stop(_signal: int, _frame: object) -> None:
    raise TimeoutError


if __name__ == "__main__":
    # The timeout of `subprocess` polls, which would add to a short time.
    signal.signal(signal.SIGALRM, _stop)
    signal.setitimer(signal.ITIMER_REAL, float(sys.argv[1]))
    start = time.perf_counter()
    try:
        status = subprocess.run(sys.argv[2:], stdout=sys.stderr, check=False).returncode
    except TimeoutError:
        sys.exit(f"no answer in {sys.argv[1]} s")
    seconds = time.perf_counter() - start
    print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024), seconds)
    sys.exit(f"exit status {status}" if status else 0)
