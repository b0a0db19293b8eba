"""Prints how many classes and functions `ast` finds in each file. Usage: ast_definitions.py DIR"""

import ast
import json
import sys
from collections import Counter

from python_sources import parse_all

files, skipped = [], 0
for path, tree in parse_all(sys.argv[1]):
    if tree is None:
        skipped += 1
        continue
    nodes = Counter(map(type, ast.walk(tree)))
    functions = nodes[ast.FunctionDef] + nodes[ast.AsyncFunctionDef]
    files.append({"path": path, "classes": nodes[ast.ClassDef], "functions": functions})

json.dump({"files": files, "skipped": skipped}, sys.stdout)
