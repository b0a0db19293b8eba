"""Prints the complexity of every function that radon reports. Usage: radon_complexity.py DIR"""

import json
import sys

from python_sources import parse_all
from radon.visitors import Class, ComplexityVisitor

# radon recurses once for each operand, and generated formulas have thousands.
sys.setrecursionlimit(20_000)


def reported_functions(tree):
    visitor = ComplexityVisitor.from_ast(tree)
    pending = visitor.functions + visitor.classes
    while pending:
        block = pending.pop()
        if isinstance(block, Class):
            pending += block.methods + block.inner_classes
        else:
            pending += block.closures
            yield block


functions, skipped = [], 0
for path, tree in parse_all(sys.argv[1]):
    if tree is None:
        skipped += 1
        continue
    functions += (
        {"path": path, "line": block.lineno, "name": block.fullname, "complexity": block.complexity}
        for block in reported_functions(tree)
    )

json.dump({"functions": functions, "skipped": skipped}, sys.stdout)
