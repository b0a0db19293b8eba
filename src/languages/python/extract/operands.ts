import { LiteralKind, Op, Use } from "../../../facts/expressions.ts";
import { NONE, type Row } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";
import { isPlainString, literalKind, literalText } from "./literals.ts";

/** Records the literals that functions compare or compute with, and what stands on the other side. */
export const operands: Visitor<Extraction> = {
  enter: {
    // A literal in an index, a keyword argument or a default is explained by where it stands.
    ...each([Kind.keyword_argument, Kind.slice, Kind.parameters], markNamed),
    [Kind.subscript]: (x, node) => {
      const index = x.tree.nextSibling(node + 1);
      if (x.tree.is(index, Kind.binary_operator) && x.tree.after[node + 1] - node < 5) markNamed(x, index);
    },
    [Kind.assignment]: (x, node) => {
      if (x.tree.is(node + 1, Kind.identifier) && /^_*[A-Z][A-Z\d_]+$/.test(x.text(node + 1))) {
        markNamed(x, node);
      }
    },
  },
  leave: {
    [Kind.comparison_operator]: readComparison,
    [Kind.binary_operator]: (x, node) => {
      if (!x.scope.inFunction) return;
      const [left, right] = [node + 1, x.tree.child(node, Field.right)];
      // Beside a string or list, a number formats or repeats.
      if (isSequence(x, left) || isSequence(x, right)) return;
      // A product of literals, such as 60 * 60, spells a single number out.
      if (literalKind(x, left) !== undefined && literalKind(x, right) !== undefined) return;
      record(x, left, right, Use.Computed);
      record(x, right, left, Use.Computed);
    },
    [Kind.case_clause]: (x, clause) => {
      const pattern = x.tree.firstChild(x.tree.firstChild(clause));
      const subject = x.tree.child(x.tree.parent[x.tree.parent[clause]], Field.subject);
      const choices = x.tree.is(pattern, Kind.union_pattern) ? x.tree.children(pattern) : [pattern];
      for (const choice of choices) record(x, choice, subject, Use.Compared | Use.Matched);
    },
  },
};

function markNamed(x: Extraction, node: Node): void {
  x.markNamed(node);
}

function isSequence(x: Extraction, node: Node): boolean {
  return literalKind(x, node) === LiteralKind.String || isDisplay(x, node);
}

function isDisplay({ tree }: Extraction, node: Node): boolean {
  return tree.is(node, Kind.list) || tree.is(node, Kind.tuple) || tree.is(node, Kind.set);
}

function readComparison(x: Extraction, comparison: Node): void {
  if (!x.scope.inFunction) return;
  let left = comparison + 1;
  for (let right; (right = x.tree.nextSibling(left)) !== NONE; left = right) {
    const operator = x.between(left, right);
    if (operator.endsWith("in")) {
      // `"key" in mapping` looks a key up, as an index does.
      if (!isDisplay(x, right)) continue;
      for (const choice of x.tree.children(right)) record(x, choice, left, Use.Compared | Use.Matched);
    } else {
      const uses = operator === "==" || operator === "!=" ? Use.Compared | Use.Matched : Use.Compared;
      record(x, left, right, uses);
      record(x, right, left, uses);
    }
  }
}

function record(x: Extraction, literal: Node, operand: Node, uses: number): void {
  const kind = literal === NONE ? undefined : literalKind(x, literal);
  if (kind === undefined || kind === LiteralKind.Boolean || kind === LiteralKind.Null) return;
  if (kind === LiteralKind.String && !isPlainString(x, literal)) return;
  const other: Row = literalKind(x, operand) === undefined ? x.rowOf(operand) : NONE;
  x.rows.mark(x.locate(x.rows.add(Op.Literal, kind, other, literalText(x, literal)), literal), uses);
}
