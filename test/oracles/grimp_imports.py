"""Prints what grimp says each module of a package imports from it. Usage: grimp_imports.py DIR PACKAGE"""

import json
import sys

import grimp

folder, package = sys.argv[1:]
sys.path.insert(0, folder)
graph = grimp.build_graph(package, cache_dir=None)
imports = {module: sorted(graph.find_modules_directly_imported_by(module)) for module in graph.modules}
json.dump(imports, sys.stdout)
