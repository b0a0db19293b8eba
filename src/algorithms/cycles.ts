/** Finds the tangles of a directed graph, a short cycle in each, and the edges to cut. */
import { append, groupBy } from "./collections.ts";
import { strongComponents } from "./components.ts";

/** A directed edge, with what it costs to remove. */
export interface Edge<Node> {
  from: Node;
  to: Node;
  weight: number;
}

/** Searches stop refining after this many steps for each edge, which keeps large tangles linear. */
const STEPS_PER_EDGE = 400;
const SIFTING_PASSES = 8;

/** Numbers the nodes in the order in which the edges name them. */
function numbered<Node>(edges: Edge<Node>[]): { size: number; from: number[]; to: number[] } {
  const ids = new Map<Node, number>();
  const idOf = (node: Node) => ids.get(node) ?? ids.set(node, ids.size).size - 1;
  const [from, to] = [edges.map((edge) => idOf(edge.from)), edges.map((edge) => idOf(edge.to))];
  return { size: ids.size, from, to };
}

const lists = (size: number): number[][] => Array.from({ length: size }, () => []);

/** The edges of each strongly connected set that has any. An edge from a node to itself counts. */
export function tangles<E extends Edge<unknown>>(edges: E[]): E[][] {
  const { size, from, to } = numbered(edges);
  const graph = lists(size);
  from.forEach((node, i) => graph[node].push(to[i]));
  const component = strongComponents(graph);
  const groups = new Map<number, E[]>();
  edges.forEach((edge, i) =>
    component[from[i]] === component[to[i]] && append(groups, component[from[i]], edge)
  );
  return [...groups.values()];
}

/** The shortest cycle of a tangle that begins with one of the edges in `through`. */
export function shortestCycle<E extends Edge<unknown>>(tangle: E[], through: E[]): E[] {
  const outgoing = groupBy(tangle, (edge) => edge.from);
  let best: E[] = [];
  let budget = tangle.length * STEPS_PER_EDGE;
  for (const first of through) {
    if (budget < 0 || (best.length > 0 && best.length <= 2)) break;
    const reachedBy = new Map<unknown, E>([[first.to, first]]);
    let frontier = [first.to];
    for (
      let length = 2;
      !reachedBy.has(first.from) && frontier.length > 0 && length !== best.length;
      length++
    ) {
      const edges = frontier.flatMap((node) => outgoing.get(node) ?? []);
      budget -= edges.length;
      frontier = edges.filter((edge) => !reachedBy.has(edge.to) && reachedBy.set(edge.to, edge)).map((edge) =>
        edge.to
      );
    }
    if (!reachedBy.has(first.from)) continue;
    const cycle: E[] = [];
    for (let edge = reachedBy.get(first.from)!; edge !== first; edge = reachedBy.get(edge.from)!) {
      cycle.push(edge);
    }
    best = [first, ...cycle.reverse()];
  }
  return best;
}

/**
 * A cheap set of edges without which no cycle is left. The cheapest is NP-hard to find, so this lines the nodes up
 * with few edges pointing back, and then spares each of those that closes no cycle after all.
 */
export function edgesToCut<E extends Edge<unknown>>(edges: E[]): E[] {
  const { size, from, to } = numbered(edges);
  const [outgoing, incoming] = [lists(size), lists(size)];
  edges.forEach((_, i) => from[i] !== to[i] && outgoing[from[i]].push(i) && incoming[to[i]].push(i));
  const graph = { from, to, outgoing, incoming, weights: edges.map((edge) => edge.weight) };
  const position = sifted(graph, finishingOrder(graph));

  const isCut = edges.map((_, i) => position[from[i]] >= position[to[i]]);
  const seen = new Int32Array(size).fill(-1);
  let budget = edges.length * STEPS_PER_EDGE;
  const closesCycle = (edge: number): boolean => {
    for (const pending = [to[edge]]; pending.length > 0 && budget > 0;) {
      const node = pending.pop()!;
      if (node === from[edge]) return true;
      for (const next of outgoing[node]) {
        budget--;
        if (isCut[next] || seen[to[next]] === edge) continue;
        seen[to[next]] = edge;
        pending.push(to[next]);
      }
    }
    return budget <= 0;
  };
  const dearestFirst = [...edges.keys()].filter((i) => isCut[i]).sort((a, b) =>
    edges[b].weight - edges[a].weight
  );
  for (const edge of dearestFirst) isCut[edge] = closesCycle(edge);
  return edges.filter((_, i) => isCut[i]);
}

interface Indexed {
  from: number[];
  to: number[];
  weights: number[];
  outgoing: number[][];
  incoming: number[][];
}

/** A depth-first order, started at the head of the cheapest edge so that a plain ring is cut there. */
function finishingOrder({ to, outgoing, weights }: Indexed): Float64Array {
  const position = new Float64Array(outgoing.length);
  const next = new Int32Array(outgoing.length).fill(-1);
  const cheapest = weights.reduce((best, weight, i) => weight < weights[best] ? i : best, 0);
  let place = outgoing.length;
  for (const root of [to[cheapest], ...outgoing.keys()]) {
    for (const path = next[root] < 0 ? [root] : []; path.length > 0;) {
      const node = path[path.length - 1];
      const edge = outgoing[node][++next[node]];
      if (edge === undefined) position[path.pop()!] = place--;
      else if (next[to[edge]] < 0) path.push(to[edge]);
    }
  }
  return position;
}

/** Moves each node to the gap among its neighbours where the least weight points back, until none gains. */
function sifted({ from, to, weights, outgoing, incoming }: Indexed, position: Float64Array): Float64Array {
  for (let [pass, moved] = [0, true]; moved && pass < SIFTING_PASSES; pass++) {
    moved = false;
    for (const node of outgoing.keys()) {
      // Moving past a successor turns that edge back; moving past a predecessor turns that one forward.
      const steps = [
        ...outgoing[node].map((edge) => ({ at: position[to[edge]], cost: weights[edge] })),
        ...incoming[node].map((edge) => ({ at: position[from[edge]], cost: -weights[edge] })),
      ].sort((a, b) => a.at - b.at);
      let [cost, present, least, gap] = [0, 0, 0, -1];
      steps.forEach((step, i) => {
        cost += step.cost;
        if (step.at < position[node]) present = cost;
        if (cost < least && steps[i + 1]?.at !== step.at) [least, gap] = [cost, i];
      });
      if (least >= present) continue;
      const [before, after] = [steps[gap]?.at ?? steps[0].at - 2, steps[gap + 1]?.at ?? steps[gap].at + 2];
      position[node] = (before + after) / 2;
      moved = true;
    }
    // Whole, distinct places again.
    [...position.keys()].sort((a, b) => position[a] - position[b]).forEach((node, place) =>
      position[node] = place
    );
  }
  return position;
}
