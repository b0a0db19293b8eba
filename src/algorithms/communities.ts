import { graphology } from "../deps/graphology.ts";
import { louvain } from "../deps/louvain.ts";
import { groupBy } from "./collections.ts";

/** The Louvain communities of the nodes that the weighted links name. The same links give the same answer. */
export function communities<Node>(links: Iterable<[Node, Node, number]>): Node[][] {
  const ids = new Map<Node, number>();
  const idOf = (node: Node) => ids.get(node) ?? ids.set(node, ids.size).size - 1;
  // Merged and keyed here, as graphology takes several times as long to do either.
  const edges = new Map<number, { from: number; to: number; weight: number }>();
  for (const [a, b, weight] of links) {
    if (a === b) continue;
    const [from, to] = [idOf(a), idOf(b)];
    const high = Math.max(from, to);
    const pair = high * (high - 1) / 2 + Math.min(from, to);
    const edge = edges.get(pair);
    if (edge) edge.weight += weight;
    else edges.set(pair, { from, to, weight });
  }
  const graph = new graphology.UndirectedGraph<Record<string, never>, { weight: number }>();
  const keys = Array.from({ length: ids.size }, (_, id) => graph.addNode(id));
  for (const edge of edges.values()) graph.addEdgeWithKey(graph.size, keys[edge.from], keys[edge.to], edge);
  // Without the random walk, nodes are visited in the order given, so there is nothing to seed.
  const assigned = louvain(graph, { randomWalk: false });
  return [...groupBy(ids.keys(), (node) => assigned[ids.get(node)!]).values()];
}
