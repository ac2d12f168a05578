"""Usage: peak.py SECONDS COMMAND... Runs the command and prints its peak memory in bytes.

A child's ru_maxrss starts from its parent's, so the parent must be a small process like this one.
"""

import resource
import subprocess
import sys

if __name__ == "__main__":
    try:
        status = subprocess.run(sys.argv[2:], stdout=sys.stderr, timeout=float(sys.argv[1]), check=False).returncode
    except subprocess.TimeoutExpired:
        sys.exit(f"no answer in {sys.argv[1]} s")
    print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
    sys.exit(f"exit status {status}" if status else 0)
