"""Copies the standard library's sources and prints which of them parse. Usage: copy_stdlib.py DIR"""

import json
import platform
import shutil
import sys
import sysconfig
from pathlib import Path

from python_sources import parse_all

library = sysconfig.get_path("stdlib")
valid, skipped = [], 0
for path, tree in parse_all(library):
    # Invalid files are copied too: the scan has to get past them.
    target = Path(sys.argv[1], path)
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(Path(library, path), target)
    if tree is None:
        skipped += 1
    else:
        valid.append(path)

json.dump({"version": platform.python_version(), "valid": valid, "skipped": skipped}, sys.stdout)
