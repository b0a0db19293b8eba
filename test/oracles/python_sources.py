"""A folder's Python files, as the running interpreter parses them."""

import ast
import os
import warnings
from pathlib import Path

INSTALLED_PACKAGES = {"site-packages", "dist-packages"}


def parse_all(root):
    """Yields each file's path relative to the root, with its tree, or None if it does not parse."""
    for folder, subfolders, names in os.walk(root):
        subfolders[:] = sorted(set(subfolders) - INSTALLED_PACKAGES)
        for name in sorted(names):
            if name.endswith((".py", ".pyi")):
                path = Path(folder, name)
                yield path.relative_to(root).as_posix(), _parse(path)


def _parse(path):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Bytes, so that byte-order marks and coding lines count as they do on import.
            return ast.parse(path.read_bytes())
    except (SyntaxError, ValueError, RecursionError):
        return None
