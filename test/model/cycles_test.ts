import assert from "node:assert/strict";
import { edgesToCut, shortestCycle, tangles } from "../../src/algorithms/cycles.ts";

const graph = (text) =>
  text.split(" ").map(([from, to, weight = 1]) => ({ from, to, weight: Number(weight) }));
const spelled = (edges) => edges.map(({ from, to }) => from + to).join(" ");

Deno.test("tangles finds each strongly connected set, self-loops too", () => {
  assert.deepEqual(tangles(graph("ab ba bc cd de ec ff fg")).map(spelled), ["ab ba", "cd de ec", "ff"]);
});

Deno.test("tangles survives a ring of 50,000 nodes", () => {
  const ring = Array.from({ length: 50000 }, (_, i) => ({ from: i, to: (i + 1) % 50000, weight: 1 }));
  const [tangle] = tangles(ring);
  assert.deepEqual([tangle.length, edgesToCut(tangle).length, shortestCycle(tangle, [ring[7]]).length], [
    50000,
    1,
    50000,
  ]);
});

Deno.test("edgesToCut takes the edge that all cycles share, and the cheaper of two", () => {
  assert.equal(spelled(edgesToCut(graph("ab ac ad be ce de ea"))), "ea");
  assert.equal(spelled(edgesToCut(graph("ab5 bc2 ca5"))), "bc");
});

Deno.test("shortestCycle prefers the short way round", () => {
  const edges = graph("ab bc cd da be ea");
  assert.equal(spelled(shortestCycle(edges, edges)), "ab be ea");
});
