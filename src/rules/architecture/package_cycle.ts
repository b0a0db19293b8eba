import { distinct, groupBy } from "../../algorithms/collections.ts";
import { edgesToCut, shortestCycle, tangles } from "../../algorithms/cycles.ts";
import type { Module, Package } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { defineRule, type Draft, place } from "../rule.ts";
import { dependencies, type Dependency, runtimeImports, siblingsAbove, taken } from "./dependencies.ts";

const GATHERED_PACKAGES = 3;

type Link = Dependency<Package>;

export const packageCycle = defineRule({
  id: "package-cycle",
  group: "architecture",
  severity: "warning",
  summary: "Sibling packages that depend on each other at load time, directly or round a ring.",
  reason:
    "Two packages that need each other are one package in two folders: neither can be released, replaced or " +
    "understood without the other.",
  exempt:
    "A package and its own children. Deferred and type-only imports, those of tests, and those of an entry point that only re-exports.",
  example: {
    bad: {
      "cart/basket.py": "from catalog.product import Product\nfrom catalog.sales import markdown\n",
      "cart/coupons.py": "RATE = 0.1\n",
      "catalog/product.py": "class Product: ...\n",
      "catalog/sales.py": "from cart.coupons import RATE\n\nmarkdown = RATE\n",
    },
    fixed: {
      "cart/basket.py": "from catalog.product import Product\nfrom catalog.sales import markdown\n",
      "catalog/coupons.py": "RATE = 0.1\n",
      "catalog/product.py": "class Product: ...\n",
      "catalog/sales.py": "from catalog.coupons import RATE\n\nmarkdown = RATE\n",
    },
  },
  *check({ modules }) {
    const links = dependencies(runtimeImports(withoutEntryPoints(modules)), ({ module, to, kind }) => {
      return kind === "load" && to!.judged ? siblingsAbove(module.package, to!.package) : undefined;
    });
    for (const tangle of tangles(links)) {
      const outgoing = groupBy(tangle, (link) => link.from);
      const weaker = new Set<Link>();
      for (const link of tangle) {
        const back = outgoing.get(link.to)!.find((other) => other.to === link.from);
        if (!back || weaker.has(back) || back.weight < link.weight) continue;
        weaker.add(link);
        yield describe([link, back]);
      }
      // Rings of three or more that would outlast the mending of every pair.
      for (const ring of tangles(tangle.filter((link) => !weaker.has(link)))) {
        yield describe(shortestCycle(ring, edgesToCut(ring).sort((a, b) => a.weight - b.weight)));
      }
    }
  },
});

/** A file that defines nothing, and that nothing imports, only gathers the packages for a bundle or a user. */
function withoutEntryPoints(modules: Module[]): Module[] {
  const imported = new Set<Module | undefined>();
  for (const { imports } of modules) for (const { to } of imports) imported.add(to);
  return modules.filter((module) => imported.has(module) || !onlyGathers(module));
}

/** Describes a cycle that starts with the link to remove. */
function describe(cycle: Link[]): Draft {
  const [{ from, to, imports }, back] = cycle;
  const names = distinct(imports.flatMap(({ names }) => names)).filter((name) => name !== "*");
  const what = names.length > 0 ? named(names, 4) : `what it uses of ${imports[0].to!.name}`;
  const packages = cycle.map((link) => link.from.name);
  return {
    at: imports[0],
    symbol: from.name,
    message: cycle.length === 2
      ? `${from.name} and ${to.name} depend on each other: ${
        count(imports.length, "import")
      } this way, ${back.weight} back.`
      : `${cycle.length} packages depend on each other in a ring: ${[...packages, from.name].join(" → ")}.`,
    fix: `stop ${from.name} importing ${to.name}: move ${what} to a package that both can import, ` +
      `or move the code that needs ${names.length > 1 ? "them" : "it"} (${
        place(imports[0])
      }) into ${to.name}.`,
    evidence: {
      packages,
      imports: imports.length,
      importsBack: back.weight,
      cut: imports.map(({ module, to, line }) => ({ from: module.path, to: to!.path, lines: [line] })),
    },
    related: [
      ...imports.map((at) => ({ at, note: `to cut: imports ${named(taken(at), 4)}` })),
      ...cycle.slice(1).map((link) => ({
        at: link.imports[0],
        note: `${link.from.name} imports ${link.to.name}`,
      })),
    ],
    key: packages.slice(1),
    // Both directions, since which is the weaker can change.
    parts: cycle.flatMap((link) => link.imports).map((statement) => [statement.module, statement.to!]),
  };
}

/** A package's own module is loaded with the package, whether or not an import names it. */
function onlyGathers({ name, package: home, classes, functions, imports }: Module): boolean {
  return classes.length + functions.length === 0 && name !== home.name &&
    distinct(imports.flatMap(({ to, kind }) => kind === "load" ? to?.package ?? [] : [])).length >=
      GATHERED_PACKAGES &&
    imports.every(({ names }) => names.every((taken) => taken === "*"));
}
