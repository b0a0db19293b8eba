import { append, groupBy } from "../../../algorithms/collections.ts";
import { type Edge, edgesToCut, shortestCycle, tangles } from "../../../algorithms/cycles.ts";
import { count, listed } from "../../../text/words.ts";
import { type Draft, place } from "../../rule.ts";
import { MAX_RELATED, relatedHop } from "./chains.ts";
import type { Hop } from "./graph.ts";
import { lineage, parentOf } from "./names.ts";
import type { ContractOf, Scope } from "./scope.ts";

const DEFAULT_DEPTH = 10;

/** The imports by which one child of a package depends on another. */
interface Link extends Edge<string> {
  hops: Hop[];
}

/** The links between siblings, by their parent. */
function linksByParent(hops: Hop[]): Map<string, Link[]> {
  const between = hops.flatMap((hop) => {
    const [above, below] = [lineage(hop.from).reverse(), lineage(hop.to).reverse()];
    const fork = above.findIndex((name, i) => name !== below[i]);
    return fork > 0 && fork < below.length ? { from: above[fork], to: below[fork], hop } : [];
  });
  const links = new Map<string, Link[]>();
  for (const group of groupBy(between, ({ from, to }) => `${from}\n${to}`).values()) {
    const { from, to } = group[0];
    append(links, parentOf(from), { from, to, weight: group.length, hops: group.map(({ hop }) => hop) });
  }
  return links;
}

/** The children of a package, each with all below it, must form no cycle. One finding for each package. */
export function* checkAcyclicSiblings(
  scope: Scope,
  contract: ContractOf<"acyclic_siblings">,
): Iterable<Draft> {
  const { depth = DEFAULT_DEPTH, skip_descendants = [] } = contract;
  const skipped = new Set(scope.resolve("skip_descendants", skip_descendants));
  const packages = new Set<string>();
  let generation = scope.resolve("ancestors", contract.ancestors);
  for (let level = 0; level <= depth && generation.length > 0; level++) {
    for (const name of generation) packages.add(name);
    generation = generation.flatMap((name) => scope.graph.childrenOf(name))
      .filter((name) => !skipped.has(name) && !packages.has(name));
  }
  const links = linksByParent(scope.hops());
  for (const name of packages) {
    const knots = tangles(links.get(name) ?? []);
    if (knots.length > 0) yield describeTangles(scope, scope.graph.spelled(name), knots);
  }
}

function describeTangles(scope: Scope, parent: string, knots: Link[][]): Draft {
  const spelled = (name: string) => scope.graph.spelled(name);
  const short = (name: string) => spelled(name).slice(parent.length + 1);
  const cuts = knots.map((knot) => edgesToCut(knot));
  const cycle = shortestCycle(knots[0], cuts[0]);
  const cut = [cycle[0], ...cuts.flat().filter((link) => link !== cycle[0])];
  const hops = cut.flatMap(({ hops }) => hops);
  const ring = [...cycle, cycle[0]].map(({ from }) => short(from)).join(" -> ");
  return scope.finding([parent], {
    at: hops[0].imports[0],
    symbol: parent,
    message: `the children of ${parent} must form no cycle, but ${ring}. ` +
      `Removing ${count(hops.length, "import")} would leave none.`,
    fix: `remove ${listed(hops.map(({ to, imports }) => `${spelled(to)} from ${place(imports[0])}`), 3)}.`,
    evidence: {
      package: parent,
      cut: hops.map(({ from, to, imports }) => {
        return { from: spelled(from), to: spelled(to), lines: imports.map(({ line }) => line) };
      }),
    },
    related: hops.slice(1, MAX_RELATED + 1).map((hop) => relatedHop(scope, hop)),
    parts: scope.parts(knots.flat().flatMap(({ hops }) => hops)),
  });
}
