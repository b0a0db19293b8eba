"""Writes seeded random contracts to an INI file, and prints whether Import Linter finds each kept.

Usage: random_contracts.py DIR PACKAGE FILE SEED COUNT EXCLUDE_TYPE_IMPORTS
"""

import copy
import json
import random
import sys

import grimp
from importlinter import configuration
from importlinter.contracts import acyclic_siblings, forbidden, independence, layers, protected

folder, package, file, seed, count, exclude_types = sys.argv[1:]
sys.path.insert(0, folder)
configuration.configure()
rng = random.Random(int(seed))
graph = grimp.build_graph(
    package, include_external_packages=True, exclude_type_checking_imports=exclude_types == "True", cache_dir=None
)
own = sorted(name for name in graph.find_descendants(package) if ".locale" not in name)
libraries = sorted(name for name in graph.modules if graph.is_module_squashed(name))
parents = [name for name in [package, *own] if 3 <= len(graph.find_children(name)) <= 25]
# Most packages have no cycle, so those that do are drawn more often.
tangled = [name for name in parents if graph.nominate_cycle_breakers(name)] or parents
edges = [(a, b) for a in own for b in sorted(graph.find_modules_directly_imported_by(a))]


def chance(share):
    return rng.random() < share


def children(parent):
    return sorted(graph.find_children(parent))


def expression():
    if chance(0.3):
        return rng.choice(parents[1:]) + rng.choice([".*", ".**"])
    return rng.choice(own if chance(0.6) else parents[1:])


def blurred(name):
    """The name, or a pattern that matches it."""
    parts = name.split(".")
    if len(parts) > 2 and chance(0.5):
        i = rng.randrange(1, len(parts))
        parts[i:] = ["**"] if i > 1 and chance(0.5) else ["*", *parts[i + 1 :]]
    return ".".join(parts)


def ignores(near):
    nearby = [edge for edge in edges if edge[0].startswith(near.split(".*")[0])] or edges
    return sorted({f"{blurred(a)} -> {blurred(b)}" for a, b in rng.choices(nearby, k=rng.randint(1, 8))})


def make_forbidden():
    source = expression()
    target = rng.choice(libraries) if chance(0.3) else source.rpartition(".")[0] if chance(0.15) else expression()
    return source, {
        "source_modules": [source],
        "forbidden_modules": [target],
        "allow_indirect_imports": str(chance(0.3)),
        "as_packages": str(chance(0.7)),
    }


def make_layers():
    parent = rng.choice(parents)
    contained = chance(0.5)
    names = [name.rpartition(".")[2] if contained else name for name in children(parent)]
    rng.shuffle(names)
    lines = [names.pop(), f"({names.pop()})", "(absent)" if contained else f"({parent}.absent)"]
    lines[rng.randrange(2)] += rng.choice([" | ", " : "]) + names.pop()
    options = {"layers": lines}
    if contained:
        options["containers"] = [parent]
        if chance(0.4):
            options |= {"exhaustive": "True", "exhaustive_ignores": names[chance(0.4) :]}
    return parent, options


def make_independence():
    parent = rng.choice(parents)
    modules = [f"{parent}.*"] if chance(0.15) else rng.sample(children(parent), 3 if chance(0.2) else 2)
    return parent, {"modules": modules}


def make_protected():
    target = rng.choice(own)
    importers = sorted(graph.find_modules_that_directly_import(target))
    allowed = {blurred(name) for name in importers if chance(0.7)} or {expression()}
    return rng.choice(importers or own), {
        "protected_modules": [blurred(target) if chance(0.4) else target],
        "allowed_importers": sorted(allowed),
        "as_packages": str(chance(0.6)),
    }


def make_acyclic_siblings():
    parent = rng.choice(tangled if chance(0.5) else parents)
    options = {"ancestors": [parent + (".*" if chance(0.25) else "")]}
    if chance(0.5):
        options["depth"] = str(rng.randint(0, 2))
    if chance(0.4):
        options["skip_descendants"] = rng.sample(children(parent), 2)
    return parent, options


KINDS = [
    (forbidden.ForbiddenContract, make_forbidden),
    (layers.LayersContract, make_layers),
    (independence.IndependenceContract, make_independence),
    (protected.ProtectedContract, make_protected),
    (acyclic_siblings.AcyclicSiblingsContract, make_acyclic_siblings),
]
session = {
    "root_packages": [package],
    "include_external_packages": "True",
    "exclude_type_checking_imports": exclude_types,
}
sections = {"importlinter": session}
verdicts = []
for i in range(int(count)):
    kind, make = KINDS[i % len(KINDS)]
    near, options = make()
    if chance(0.5):
        options[rng.choice(["ignore_imports", "ignored_imports"])] = ignores(near)
    options = {"name": f"c{i}", "type": kind.type_name} | {key: value for key, value in options.items() if value}
    check = kind(options["name"], session, options).check(copy.deepcopy(graph), verbose=False)
    sections[f"importlinter:contract:{i}"] = options
    verdicts.append({"options": options, "kept": check.kept})

with open(file, "w") as out:
    for heading, options in sections.items():
        print(f"[{heading}]", file=out)
        for key, value in options.items():
            print(key, "=", value if isinstance(value, str) else "\n    ".join(["", *value]), file=out)
json.dump(verdicts, sys.stdout)
