import type { Knot } from "../facts/facts.ts";

/** A function below this complexity needs no advice on what to extract. */
const MIN_COMPLEXITY = 4;
/** A chain with this many cases, that is most of its function, is better replaced than extracted. */
export const MIN_DISPATCH_CASES = 4;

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
