import { distinct } from "../../algorithms/collections.ts";
import { edgesToCut, shortestCycle, tangles } from "../../algorithms/cycles.ts";
import type { Module } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { defineRule, type Draft, place } from "../rule.ts";
import { dependencies, type Dependency, importsInCycles } from "./dependencies.ts";

type Link = Dependency<Module>;

export const importCycle = defineRule({
  id: "import-cycle",
  group: "architecture",
  aliases: ["CD001", "circular-reference", "circular-dependency"],
  severity: "critical",
  summary:
    "Modules that import each other on loading, once for each tangle. Info when only deferred imports close it.",
  reason:
    "Modules in a cycle cannot be understood, tested or reused apart, and whether they load at all can depend " +
    "on which is imported first.",
  exempt: "Imports for type checking only.",
  example: {
    bad: {
      "order.py": "from tax import vat\n\nCURRENCY = 'EUR'\n",
      "tax.py": "from order import CURRENCY\n\nvat = 0.2\n",
    },
    fixed: {
      "order.py": "from money import CURRENCY\nfrom tax import vat\n",
      "tax.py": "from money import CURRENCY\n\nvat = 0.2\n",
      "money.py": "CURRENCY = 'EUR'\n",
    },
  },
  options: {
    max_cycle_length: {
      default: null as number | null,
      description: "Pass over a tangle with no cycle this short.",
    },
    allow_self_cycles: { default: false, description: "Pass over a module that imports itself." },
  },
  *check({ model, modules, options }) {
    const judged = new Set(modules);
    const links = dependencies(importsInCycles(model.modules), ({ module, to }) => {
      return module === to && options(module).allow_self_cycles ? undefined : [module, to!];
    });
    for (const whole of tangles(links)) {
      if (!whole.some((link) => judged.has(link.from))) continue;
      const atLoad = tangles(whole.flatMap(loadPart));
      const knots = [...atLoad.flatMap((tangle) => loadKnots(tangle)), ...deferredKnots(whole, atLoad)];
      for (const knot of knots) {
        const at = [...knot.cycle, ...knot.links].find((link) => judged.has(link.from));
        if (at && knot.cycle.length <= (options(at.from).max_cycle_length ?? Infinity)) {
          yield describe(knot, at);
        }
      }
    }
  },
});

/** A tangle, the links to cut, and a short cycle that starts with one of those. */
interface Knot {
  links: Link[];
  cut: Link[];
  cycle: Link[];
  deferred: boolean;
}

/** A link's load-time statements. The more names they take, the more work it is to remove them. */
function loadPart(link: Link): Link[] {
  const imports = link.imports.filter((statement) => statement.kind === "load");
  const names = imports.flatMap((statement) => statement.names);
  // A package that hands on its modules' names is doing its job; the import back to it is the one to go.
  const handsOn = link.from.name === link.from.package.name &&
    link.to.path.startsWith(`${link.from.package.path}/`);
  const weight = 10 + Math.min(names.length, 10) + (handsOn || names.includes("*") ? 20 : 0);
  return imports.length === 0 ? [] : [{ ...link, imports, weight }];
}

function loadKnots(links: Link[]): Knot[] {
  const cut = edgesToCut(links);
  const through = cut.filter((link) => link.from !== link.to);
  return [{ links, cut, cycle: shortestCycle(links, through.length > 0 ? through : cut), deferred: false }];
}

/** What is left of a tangle when each load-time tangle in it, already reported, counts as one module. */
function deferredKnots(whole: Link[], atLoad: Link[][]): Knot[] {
  const leader = new Map(
    atLoad.flatMap((tangle) => tangle.map((link) => [link.from, tangle[0].from] as const)),
  );
  const between = whole.map((link) => {
    const weight = link.imports.some((statement) => statement.kind === "load") ? whole.length : 1;
    return { from: leader.get(link.from) ?? link.from, to: leader.get(link.to) ?? link.to, weight, link };
  }).filter(({ from, to }) => from !== to);
  if (between.length === 0) return [];
  const cut = edgesToCut(between).sort((a, b) => a.weight - b.weight).map(({ link }) => link);
  return [{ links: between.map(({ link }) => link), cut, cycle: shortestCycle(whole, cut), deferred: true }];
}

/** The names that a module uses of another: those that it imports, or those that it takes from the module. */
function crossing({ from, to, imports }: Link): string[] {
  const names = imports.flatMap((statement) => statement.names);
  if (names.length > 0) return distinct(names);
  const defined = new Set([...to.classes, ...to.functions].map((definition) => definition.symbol));
  const used = from.functions.flatMap(({ accesses }) => accesses).filter(({ receiver }) =>
    receiver === "module"
  );
  const bases = from.classes.flatMap(({ bases }) => bases).filter((base) => base.module === to);
  return distinct([...bases, ...used].map(({ name }) => name).filter((name) => defined.has(name)));
}

function describe(knot: Knot, at: Link): Draft {
  const { links, cut, cycle, deferred } = knot;
  const modules = distinct([...links, ...cycle].map((link) => link.from));
  const [first] = cycle;
  const others = cut.filter((link) => link !== first);
  const hop = (link: Link) => {
    const names = crossing(link);
    return `imports ${names.length > 0 ? `${named(names, 4)} from ` : ""}${link.to.name}`;
  };
  return {
    at: at.imports[0],
    severity: deferred ? "info" : "critical",
    message: messageFor(knot, modules.length),
    fix: fixFor(first, others),
    evidence: {
      modules: modules.map((module) => module.path).sort(),
      cycle: cycle.map((link) => link.from.path),
      cut: cut.map((link) => ({
        from: link.from.path,
        to: link.to.path,
        lines: link.imports.map(({ line }) => line),
      })),
    },
    related: [
      ...cycle.slice(0, 20).map((link) => ({ at: link.imports[0], note: hop(link) })),
      ...others.map((link) => ({ at: link.imports[0], note: `to cut: imports ${link.to.name}` })),
    ],
    key: [deferred ? "deferred" : "load"],
    parts: links.map((link) => [link.from, link.to]),
  };
}

function messageFor({ cycle, deferred }: Knot, moduleCount: number): string {
  const [{ from, to }] = cycle;
  if (from === to) return `${from.name} imports itself.`;
  const path = [...cycle.map((link) => link.from.name), from.name];
  const shown = path.length > 9 ? [...path.slice(0, 7), `(${path.length - 8} more)`, path[0]] : path;
  return `${count(moduleCount, "module")} import each other${deferred ? " through deferred imports" : ""}` +
    `${moduleCount > cycle.length ? "; the shortest cycle is" : ":"} ${shown.join(" → ")}.`;
}

function fixFor(first: Link, others: Link[]): string {
  if (first.from === first.to) return "remove the import, and use the names directly.";
  const then = others.length > 0
    ? ` Then cut ${listed(others.map((link) => place(link.imports[0])), 3)}.`
    : "";
  return `remove the import of ${first.to.name} at ${place(first.imports[0])}: ${wayAround(first)}${then}`;
}

/** How a module can have what it needs without a link. */
function wayAround(link: Link): string {
  const names = crossing(link);
  const what = names.length > 0 && names[0] !== "*" ? named(names, 3) : "what it needs";
  if (names.length === 0 || names.some((name) => definesName(link.to, name))) {
    return `move ${what} to a module that both can import.`;
  }
  const [subject, object] = names.length === 1 ? ["it is", "it"] : ["they are", "them"];
  return `import ${what} from where ${subject} defined, or pass ${object} in.`;
}

function definesName(module: Module, name: string): boolean {
  if ([...module.classes, ...module.functions].some(({ symbol }) => symbol === name)) return true;
  return !module.imports.some(({ names }) => names.includes(name) || names.includes("*"));
}
