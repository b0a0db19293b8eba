import { type Knot, NONE } from "../../../facts/facts.ts";
import { measuresKnots } from "../../knots.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, type Visitor } from "../../walk.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const LOOPS = [Kind.for_statement, Kind.for_in_statement, Kind.while_statement, Kind.do_statement];

/** McCabe complexity, counted as for Python: each branch, loop, case, handler and short-circuit operator. */
export const complexity: Visitor<Extraction> = {
  enter: {
    ...each(
      [...LOOPS, Kind.if_statement, Kind.ternary_expression, Kind.switch_case, Kind.catch_clause],
      count,
    ),
    ...each<Extraction>([Kind.binary_expression, Kind.augmented_assignment_expression], (x, node) => {
      if (/^(?:&&|\|\||\?\?)/.test(x.between(node + 1, x.tree.nextSibling(node + 1)))) count(x);
    }),
  },
};

function count({ scope }: Extraction): void {
  if (scope.function) scope.function.complexity++;
}

const BLOCKS = new Map<number, Knot["kind"]>([
  ...LOOPS.map((kind) => [kind, "loop"] as const),
  [Kind.if_statement, "branch"],
  [Kind.switch_case, "branch"],
  [Kind.switch_statement, "dispatch"],
  [Kind.try_statement, "try block"],
]);

/** How many cases an `if … else if …` chain has, from its first; 0 from any other. Counting stops at `most`. */
function casesOf({ tree }: Extraction, node: Node, most: number): number {
  let cases = 0;
  if (tree.is(tree.parent[node], Kind.else_clause)) return cases;
  for (; tree.is(node, Kind.if_statement) && cases < most; cases++) {
    const last = tree.children(node).at(-1)!;
    node = tree.is(last, Kind.else_clause) ? tree.firstChild(last) : NONE;
  }
  return cases;
}

export const knots: Visitor<Extraction> = measuresKnots(BLOCKS, casesOf);
