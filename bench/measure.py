"""Runs a command, then writes its wall time and peak memory as JSON on a last line of stderr.

Only the kernel knows a process's true peak, and Deno does not expose its account of a child.
"""

import json
import resource
import subprocess
import sys
import time

# Linux counts in kibibytes, macOS in bytes.
RSS_UNIT = 1 if sys.platform == "darwin" else 1024

started = time.perf_counter()
status = subprocess.call(sys.argv[1:])
seconds = time.perf_counter() - started
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * RSS_UNIT
print("\n" + json.dumps({"seconds": seconds, "peakBytes": peak}), file=sys.stderr)
sys.exit(status if status >= 0 else 128 - status)
