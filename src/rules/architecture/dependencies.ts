/** Import statements gathered into edges between modules, and between packages. */
import { strongComponents } from "../../algorithms/components.ts";
import type { Edge } from "../../algorithms/cycles.ts";
import type { Import, Module, Package } from "../../model/types.ts";

/** All the statements by which one node depends on another. */
export interface Dependency<Node> extends Edge<Node> {
  imports: Import[];
}

/** Gathers imports by the pair of nodes that `ends` gives each; it leaves out one for which it gives none. */
export function dependencies<Node>(
  imports: Iterable<Import>,
  ends: (statement: Import) => [Node, Node] | undefined,
): Dependency<Node>[] {
  const bySource = new Map<Node, Map<Node, Dependency<Node>>>();
  const all: Dependency<Node>[] = [];
  for (const statement of imports) {
    const pair = ends(statement);
    if (!pair) continue;
    const [from, to] = pair;
    const outgoing = bySource.get(from) ?? bySource.set(from, new Map()).get(from)!;
    let edge = outgoing.get(to);
    if (!edge) {
      outgoing.set(to, edge = { from, to, weight: 0, imports: [] });
      all.push(edge);
    }
    edge.imports.push(statement);
    edge.weight++;
  }
  return all;
}

/** The imports of project modules that run, on loading or later. */
export function runtimeImports(modules: Module[]): Import[] {
  const found: Import[] = [];
  for (const module of modules) {
    for (const statement of module.imports) {
      if (statement.to && statement.kind !== "type") found.push(statement);
    }
  }
  return found;
}

/** Those of a whole project's runtime imports that lie on a cycle. Most do not, and need no edge made for them. */
export function importsInCycles(modules: Module[]): Import[] {
  const imports = runtimeImports(modules);
  const graph: number[][] = modules.map(() => []);
  for (const { module, to } of imports) graph[module.id].push(to!.id);
  const component = strongComponents(graph);
  return imports.filter(({ module, to }) => component[module.id] === component[to!.id]);
}

/** The two sibling packages that hold `a` and `b`; none if one of them holds the other. */
export function siblingsAbove(a: Package, b: Package): [Package, Package] | undefined {
  while (a.depth > b.depth) a = a.parent!;
  while (b.depth > a.depth) b = b.parent!;
  if (a === b) return undefined;
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!];
  return [a, b];
}

/** What an import takes, for messages: its names, or else the module. */
export function taken(statement: Import): string[] {
  return statement.names.length > 0 && !statement.names.includes("*")
    ? statement.names
    : [statement.to!.name];
}
