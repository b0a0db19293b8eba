import { type Knot, NONE } from "../../../facts/facts.ts";
import { measuresKnots } from "../../knots.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, type Visitor } from "../../walk.ts";
import { Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";

const DECISIONS = [
  Kind.if_statement,
  Kind.elif_clause,
  Kind.conditional_expression,
  Kind.for_statement,
  Kind.while_statement,
  Kind.except_clause,
  Kind.except_group_clause,
  Kind.boolean_operator,
  Kind.for_in_clause,
];

/** McCabe complexity, counted as radon counts it. */
export const complexity: Visitor<Extraction> = {
  enter: {
    ...each(DECISIONS, count),
    // The `else` of a loop or `try` is a path of its own; that of an `if` is already counted.
    [Kind.else_clause]: (x, node) => countUnlessIn(x, node, Kind.if_statement),
    [Kind.if_clause]: (x, node) => countUnlessIn(x, node, Kind.case_clause),
    [Kind.case_clause]: (x, node) => isCatchAll(x, node) ? undefined : count(x, node),
    [Kind.assert_statement]: (x, node) => {
      count(x, node);
      leaveUncounted(x, node);
    },
    ...each([Kind.decorator, Kind.parameters], leaveUncounted),
  },
};

const BLOCKS = new Map<Kind, Knot["kind"]>([
  [Kind.for_statement, "loop"],
  [Kind.while_statement, "loop"],
  [Kind.if_statement, "branch"],
  [Kind.elif_clause, "branch"],
  [Kind.else_clause, "branch"],
  [Kind.case_clause, "branch"],
  [Kind.match_statement, "dispatch"],
  [Kind.try_statement, "try block"],
]);

export const knots: Visitor<Extraction> = measuresKnots(BLOCKS, ({ tree }, node) => {
  return 1 + tree.children(node).filter((child) => tree.kind[child] === Kind.elif_clause).length;
});

function count(x: Extraction, node: Node): void {
  if (x.scope.function && node >= x.uncountedUntil) x.scope.function.complexity++;
}

function countUnlessIn(x: Extraction, node: Node, parentKind: Kind): void {
  if (x.tree.kind[x.tree.parent[node]] !== parentKind) count(x, node);
}

function leaveUncounted(x: Extraction, node: Node): void {
  x.uncountedUntil = x.tree.after[node];
}

/** Whether a `case` is a wildcard or a bare capture, and the last of its `match`. */
function isCatchAll(x: Extraction, clause: Node): boolean {
  const pattern = x.tree.firstChild(clause);
  if (x.tree.nextSibling(clause) !== NONE || x.tree.is(x.tree.nextSibling(pattern), Kind.case_pattern)) {
    return false;
  }
  return /^(?!None$|True$|False$)[\p{L}_][\p{L}\p{N}_]*$/u.test(x.text(pattern));
}
