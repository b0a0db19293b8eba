import { compareText, groupBy } from "../algorithms/collections.ts";
import { tangles } from "../algorithms/cycles.ts";
import { UsageError } from "../errors.ts";
import type { ImportKind } from "../facts/facts.ts";
import type { GraphReport, Problem } from "../report/types.ts";
import { nameAtDepth } from "./names.ts";

/** All imports from one part of a project to another. */
export interface Dependency {
  /** The importing part. */
  from: string;
  /** The part imported. */
  to: string;
  /** How many imports there are. */
  count: number;
  /** The strongest kind among them: `load`, then `deferred`, then `type`. */
  kind: ImportKind;
  /** How many there are of each kind. */
  kinds: Record<ImportKind, number>;
  /** Whether it lies on a cycle of `load` imports. */
  cycle: boolean;
}

/** An import graph, rolled up to packages. */
export interface PackageGraph {
  /** Changes only if a field is removed or changes meaning. */
  schemaVersion: 1;
  /** How many parts of each name are kept. */
  depth: number;
  /** The packages, and the modules that lie no deeper, each with the number of modules in it. */
  packages: { name: string; modules: number }[];
  /** The imports between them. */
  imports: Dependency[];
  /** The files that could not be read as written. */
  problems: Problem[];
}

/** Rolls a graph up to the first `depth` parts of each module's name. Imports inside a package are left out. */
export function rollUp({ modules, imports, problems }: GraphReport, depth: number): PackageGraph {
  if (!Number.isInteger(depth) || depth < 1) {
    throw new UsageError(`The depth is ${depth}. Give a whole number from 1.`);
  }
  const names = new Map(modules.map((module) => [module.path, nameAtDepth(module, depth)]));
  const between = imports.map((entry) => ({
    ...entry,
    from: names.get(entry.from)!,
    to: names.get(entry.to)!,
  }));
  return {
    schemaVersion: 1,
    depth,
    packages: [...groupBy(names.values(), (name) => name)].map(([name, all]) => ({
      name,
      modules: all.length,
    }))
      .sort((a, b) => compareText(a.name, b.name)),
    imports: dependenciesOf(between.filter(({ from, to }) => from !== to)),
    problems,
  };
}

/** One entry for each pair that any import joins. */
export function dependenciesOf(imports: GraphReport["imports"]): Dependency[] {
  const edges = [...groupBy(imports, ({ from, to }) => `${from}\0${to}`).values()].map((group) => {
    const kinds = { load: 0, deferred: 0, type: 0 };
    for (const { kind } of group) kinds[kind]++;
    const kind: ImportKind = kinds.load ? "load" : kinds.deferred ? "deferred" : "type";
    return { from: group[0].from, to: group[0].to, weight: group.length, kind, kinds };
  });
  const cyclic = new Set(tangles(edges.filter(({ kind }) => kind === "load")).flat());
  return edges.map((edge) => {
    const { from, to, weight, kind, kinds } = edge;
    return { from, to, count: weight, kind, kinds, cycle: cyclic.has(edge) };
  }).sort((a, b) => compareText(a.from, b.from) || compareText(a.to, b.to));
}
