import type { Knot } from "../facts/facts.ts";
import type { BaseExtraction } from "./extraction.ts";
import type { Node } from "./syntax_tree.ts";
import { each, type Visitor } from "./walk.ts";

/** A function below this complexity needs no advice on what to extract. */
const MIN_COMPLEXITY = 4;
/** A chain with this many cases, that is most of its function, is better replaced than extracted. */
const MIN_DISPATCH_CASES = 4;

/** The block to extract first from a function: the one that comes nearest to halving its decisions. */
export function bestKnot(candidates: Knot[], complexity: number): Knot | null {
  if (complexity < MIN_COMPLEXITY) return null;
  const half = (complexity - 1) / 2;
  const distance = ({ kind, decisions }: Knot) =>
    kind === "dispatch" && decisions > half ? 0 : Math.abs(decisions - half);
  let best: Knot | null = null;
  for (const knot of candidates) {
    if (knot.decisions < 2 || (knot.kind !== "dispatch" && knot.decisions === complexity - 1)) continue;
    if (!best || distance(knot) < distance(best)) best = knot;
  }
  return best;
}

/**
 * Measures the share of a function's complexity that each kind of block has. It must run before the visitor that
 * counts the block itself. `casesOf` counts, up to `most`, the cases of a chain of branches.
 */
export function measuresKnots<X extends BaseExtraction>(
  blocks: Map<number, Knot["kind"]>,
  casesOf: (x: X, node: Node, most: number) => number,
): Visitor<X> {
  return {
    enter: each([...blocks.keys()], ({ scope }) => void scope.entered.push(scope.function?.complexity ?? 0)),
    leave: each([...blocks.keys()], (x, node) => {
      const { scope, tree, lines } = x;
      const decisions = (scope.function?.complexity ?? 0) - scope.entered.pop()!;
      if (decisions < 2) return;
      const kind = casesOf(x, node, MIN_DISPATCH_CASES) >= MIN_DISPATCH_CASES
        ? "dispatch"
        : blocks.get(tree.kind[node])!;
      const line = x.line(node);
      scope.knots.push({
        kind,
        line,
        endLine: lines.lastCodeLine(line, lines.lineAt(tree.end[node] - 1)),
        decisions,
      });
    }),
  };
}
