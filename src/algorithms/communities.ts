import { graphology } from "../deps/graphology.ts";
import { louvain } from "../deps/louvain.ts";
import { groupBy } from "./collections.ts";

/** The Louvain communities of the nodes that the weighted links name. The same links give the same answer. */
export function communities<Node>(links: Iterable<[Node, Node, number]>): Node[][] {
  const graph = new graphology.UndirectedGraph<Record<string, never>, { weight: number }>();
  const keys = new Map<Node, string>();
  const keyOf = (node: Node) => keys.get(node) ?? keys.set(node, graph.addNode(keys.size)).get(node)!;
  for (const [a, b, added] of links) {
    if (a !== b) graph.updateEdge(keyOf(a), keyOf(b), ({ weight = 0 }) => ({ weight: weight + added }));
  }
  // Without the random walk, nodes are visited in the order given, so there is nothing to seed.
  const assigned = louvain(graph, { randomWalk: false });
  return [...groupBy(keys.keys(), (node) => assigned[keys.get(node)!]).values()];
}
