"""Runs a command, then writes its wall time, peak memory and exit code as JSON on a last line of stderr.

Only the kernel knows a process's true peak, and Deno does not expose its account of a child.

Usage: measure.py LIMIT_SECONDS COMMAND...
"""

import json
import os
import resource
import signal
import subprocess
import sys
import threading
import time

# Linux counts in kibibytes, macOS in bytes.
RSS_UNIT = 1 if sys.platform == "darwin" else 1024

limit = float(sys.argv[1])
started = time.perf_counter()
# In a group of its own, so that its workers can be stopped with it.
child = subprocess.Popen(sys.argv[2:], start_new_session=True)


def stop(*_):
    os.killpg(child.pid, signal.SIGKILL)


signal.signal(signal.SIGINT, stop)
# `wait` with a timeout polls, which would blur short times.
timer = threading.Timer(limit, stop)
timer.start()
code = child.wait()
seconds = time.perf_counter() - started
timer.cancel()
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * RSS_UNIT
print("\n" + json.dumps({"seconds": seconds, "peakBytes": peak, "code": code}), file=sys.stderr)
