"""Prints, as JSON, what Vera Syntaxis's command line reports for a folder."""

import contextlib
import io
import json
import re
import sys
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib

    # Vera always imports tomli, but asks for it only on older interpreters.
    sys.modules["tomli"] = tomllib

from vera_syntaxis.cli import main

root = Path(sys.argv[1]).resolve()
sys.argv = ["vera-syntaxis", "analyze", str(root)]
with contextlib.redirect_stdout(io.StringIO()) as report:
    main()

rows = re.findall(r"^- \[(\w+)\] (.+?):(\d+)(?::\d+)? - (.*)$", report.getvalue(), re.MULTILINE)
print(json.dumps([
    {"code": code, "path": Path(path).relative_to(root).as_posix(), "line": int(line), "message": message}
    for code, path, line, message in rows
]))
