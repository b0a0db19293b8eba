import { LiteralKind, Op, Use } from "../../../facts/expressions.ts";
import { NONE, type Row, Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import type { Extraction } from "./extraction.ts";
import { readImportCall } from "./modules.ts";

const MAX_LITERAL = 80;

/** Gives rows to the expressions that have a symbolic value, and to the literals that functions compare or compute with. */
export const expressions: Visitor<Extraction> = {
  enter: {
    ...each<Extraction>([
      Kind.if_statement,
      Kind.while_statement,
      Kind.ternary_expression,
      Kind.switch_statement,
    ], (x, node) => {
      x.markCondition(x.tree.firstChild(node));
    }),
    // A literal in a property, an attribute, a default, an index or a constant is explained by where it stands.
    ...each<Extraction>(
      [Kind.pair, Kind.jsx_attribute, Kind.required_parameter, Kind.subscript_expression],
      (x, node) => {
        const value = x.tree.children(node).at(-1) ?? NONE;
        if (value !== NONE && x.tree.after[value] - value < 12) x.markNamed(value);
      },
    ),
    [Kind.variable_declarator]: (x, node) => {
      if (x.tree.is(node + 1, Kind.identifier) && /^_*[A-Z][A-Z\d_]+$/.test(x.text(node + 1))) {
        x.markNamed(node);
      }
    },
    [Kind.expression_statement]: (x, node) => {
      if (x.tree.is(node + 1, Kind.call_expression) || x.tree.is(node + 1, Kind.await_expression)) {
        x.note(Trait.HasEffects);
      }
    },
  },
  leave: {
    [Kind.member_expression]: (x, node) => x.setValue(node, member(x, node + 1, x.tree.after[node] - 1)),
    [Kind.subscript_expression]: (x, node) => {
      const index = x.tree.child(node, Field.index);
      if (x.tree.is(index, Kind.string)) return x.setValue(node, member(x, node + 1, index));
      const base = x.rowOf(node + 1);
      if (base !== NONE) x.setValue(node, x.rows.add(Op.Item, base));
    },
    ...each<Extraction>(
      [Kind.call_expression, Kind.new_expression],
      (x, node) => x.setValue(node, readCall(x, node)),
    ),
    ...each<Extraction>([
      Kind.parenthesized_expression,
      Kind.await_expression,
      Kind.non_null_expression,
      Kind.satisfies_expression,
    ], (x, node) => {
      x.setValue(node, x.rowOf(x.tree.firstChild(node)));
    }),
    [Kind.as_expression]: (x, node) => {
      // A cast to `any` hides the class from the compiler, not from us.
      const type = x.tree.nextSibling(node + 1);
      x.setValue(
        node,
        type === NONE || x.tree.is(type, Kind.predefined_type) ? x.rowOf(node + 1) : readAnnotation(x, type),
      );
    },
    [Kind.ternary_expression]: (x, node) => {
      const [, yes, no] = x.tree.children(node).map((part) => x.knownValue(part));
      for (const row of [yes, no]) x.rows.mark(row ?? NONE, Use.Fallback);
      x.setValue(node, x.rows.either(yes ?? NONE, no ?? NONE));
    },
    [Kind.binary_expression]: readBinary,
    [Kind.switch_case]: (x, node) => {
      const subject = x.unwrapped(x.tree.firstChild(x.tree.parent[x.tree.parent[node]]));
      record(x, x.tree.firstChild(node), subject, Use.Compared | Use.Matched);
    },
    [Kind.pair]: (x, node) =>
      x.rows.mark(x.knownValue(x.tree.child(node, Field.value)), Use.Passed | Use.Named),
  },
};

function member(x: Extraction, object: Node, name: Node): Row {
  return x.locate(x.rows.add(Op.Member, x.rowOf(object), NONE, x.name(name)), name);
}

function readCall(x: Extraction, call: Node): Row {
  const { tree, rows } = x;
  const first = tree.firstChild(tree.child(call, Field.arguments));
  const module = readImportCall(x, call, first);
  if (module !== NONE) return module;
  const isSuper = tree.is(call + 1, Kind.super);
  const callee = isSuper
    ? x.locate(rows.add(Op.Member, x.rowOf(call + 1), NONE, "constructor"), call)
    : x.rowOf(tree.firstChild(call));
  const uses = first === NONE ? 0 : Use.WithArguments;
  rows.mark(callee, Use.Called | uses);
  for (let argument = first; argument !== NONE; argument = tree.nextSibling(argument)) {
    rows.mark(x.knownValue(argument), Use.Passed);
    if (tree.is(argument, Kind.this)) x.note(Trait.SharesSelf);
  }
  const row = x.locate(rows.add(Op.Call, callee), call);
  rows.mark(row, uses);
  return row;
}

function readBinary(x: Extraction, node: Node): void {
  const [left, right] = [node + 1, x.tree.child(node, Field.right)];
  const operator = x.between(left, right);
  if (operator === "??" || operator === "||") {
    x.rows.mark(x.knownValue(right), Use.Fallback);
    return x.setValue(node, x.rows.either(x.rowOf(left), x.rowOf(right)));
  }
  const uses = /^[=!]==?$/.test(operator)
    ? Use.Compared | Use.Matched
    : /^[<>]=?$/.test(operator)
    ? Use.Compared
    : /^[-+*/%]/.test(operator)
    ? Use.Computed
    : 0;
  const kinds = [x.literalKind(left), x.literalKind(right)];
  // Beside a string a number is formatted, and a product of literals spells a single number out.
  if (
    uses === 0 || !kinds.includes(undefined) || (uses === Use.Computed && kinds.includes(LiteralKind.String))
  ) return;
  record(x, left, right, uses);
  record(x, right, left, uses);
}

function record(x: Extraction, literal: Node, operand: Node, uses: number): void {
  const kind = x.literalKind(literal);
  if (!x.scope.inFunction || (kind !== LiteralKind.Integer && !x.tree.is(literal, Kind.string))) return;
  // The words that `typeof` gives are the language's own.
  if (operand === NONE || x.code.startsWith("typeof", x.tree.start[operand])) return;
  const row = x.rows.add(Op.Literal, kind, x.rowOf(operand), x.name(literal).slice(0, MAX_LITERAL));
  x.rows.mark(x.locate(row, literal), uses);
}
