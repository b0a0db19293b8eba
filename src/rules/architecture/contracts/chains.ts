/** Finds the chains of imports from one group of modules to others, and words them. */
import { append, groupBy } from "../../../algorithms/collections.ts";
import { count } from "../../../text/words.ts";
import { type Draft, place } from "../../rule.ts";
import type { Hop } from "./graph.ts";
import type { Scope } from "./scope.ts";

/** How one group of modules reaches another. */
export interface Route {
  /** The name of the group reached. */
  target: string;
  /** The shortest chain. */
  chain: Hop[];
  /** The first and the last import of every chain. Those between change too freely to tell chains apart. */
  ends: Hop[];
}

/** Where a search goes. */
export interface Search {
  /** The groups that a name is in, of those that must not be reached. */
  targetsOf(name: string): string[];
  /** Whether a chain may go on through a name. */
  passes(name: string): boolean;
}

/** The hops of a breadth-first walk, in the order in which it takes them. */
function walk(starts: Iterable<string>, next: (name: string) => Hop[], end: "from" | "to"): Hop[] {
  const [seen, hops] = [new Set(starts), [] as Hop[]];
  for (const name of seen) {
    for (const hop of next(name)) {
      hops.push(hop);
      seen.add(hop[end]);
    }
  }
  return hops;
}

/** A route to each target that `sources` reach. One search serves all targets. */
export function routesFrom(scope: Scope, sources: Set<string>, { targetsOf, passes }: Search): Route[] {
  const onward = (name: string) =>
    sources.has(name) || passes(name) ? scope.hopsFrom(name).filter(({ to }) => !sources.has(to)) : [];
  const incoming = groupBy(walk(sources, onward, "to"), ({ to }) => to);
  const reached = new Map<string, string[]>();
  for (const name of incoming.keys()) for (const target of targetsOf(name)) append(reached, target, name);

  return [...reached].map(([target, names]) => {
    const goals = new Set(names);
    // Walking back and then forth again leaves only the hops of chains that end on first meeting the target.
    const back = (name: string) => incoming.get(name)?.filter(({ from }) => !goals.has(from)) ?? [];
    const leading = groupBy(walk(goals, back, "from"), ({ from }) => from);
    const starts = [...leading.keys()].filter((name) => sources.has(name)).sort();
    const hops = walk(starts, (name) => leading.get(name) ?? [], "to");
    const reachedBy = new Map(hops.toReversed().map((hop) => [hop.to, hop]));
    const chain: Hop[] = [];
    for (let hop = hops.find(({ to }) => goals.has(to)); hop; hop = reachedBy.get(hop.from)) chain.push(hop);
    const ends = hops.filter(({ from, to }) => sources.has(from) || goals.has(to));
    return { target, chain: chain.reverse(), ends };
  });
}

/** The most imports that a finding lists besides its chain. */
export const MAX_RELATED = 20;

/** A hop as a related place. */
export function relatedHop({ graph }: Scope, { from, to, imports }: Hop): NonNullable<Draft["related"]>[0] {
  return { at: imports[0], note: `${graph.spelled(from)} imports ${graph.spelled(to)}` };
}

/** The finding for a route. `why` follows "a must not import b". */
export function describeRoute(scope: Scope, source: string, { target, chain, ends }: Route, why = ""): Draft {
  const spelled = (name: string) => scope.graph.spelled(name);
  const [from, to, last] = [spelled(source), spelled(target), chain.at(-1)!];
  const steps = chain.map((hop) => `${spelled(hop.from)} (line ${hop.imports[0].line})`);
  const others = ends.filter((hop) => hop !== chain[0] && hop !== last);
  const more = others.length > 0
    ? ` Other chains begin or end at ${count(others.length, "more import")}.`
    : "";
  return scope.finding([from, to], {
    at: chain[0].imports[0],
    message: `${from} must not import ${to}${why}, but ${[...steps, spelled(last.to)].join(" -> ")}.${more}`,
    fix: chain.length === 1
      ? `remove the import of ${spelled(last.to)}: move what it provides, or have the caller pass it in.`
      : `cut one link of the chain, such as the import of ${spelled(last.to)} at ${place(last.imports[0])}.`,
    evidence: {
      from,
      to,
      chain: chain.map(({ from, to, imports }) => {
        return { from: spelled(from), to: spelled(to), lines: imports.map(({ line }) => line) };
      }),
    },
    related: [...chain.slice(1), ...others.slice(0, MAX_RELATED)].map((hop) => relatedHop(scope, hop)),
    parts: scope.parts(ends),
  });
}

/**
 * The findings among groups of which some must not import others. `objection` gives the words for such a pair.
 * A chain through a third group is left to the pair that is at fault.
 */
export function* crossings(
  scope: Scope,
  groups: string[],
  objection: (from: string, to: string) => string | undefined,
): Iterable<Draft> {
  const owner = new Map<string, string>();
  // Where groups nest, the inner one has its modules.
  for (const group of groups.toSorted((a, b) => a.length - b.length)) {
    for (const name of scope.graph.family(group)) owner.set(name, group);
  }
  for (const source of groups) {
    const members = new Set(scope.graph.family(source).filter((name) => owner.get(name) === source));
    const routes = routesFrom(scope, members, {
      targetsOf: (name) => owner.has(name) && objection(source, owner.get(name)!) ? [owner.get(name)!] : [],
      passes: (name) => !owner.has(name),
    });
    for (const route of routes) yield describeRoute(scope, source, route, objection(source, route.target));
  }
}
