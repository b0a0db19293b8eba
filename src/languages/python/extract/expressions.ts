import { LiteralKind, Op, Use } from "../../../facts/expressions.ts";
import { EMPTY, NONE, type Row, Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import { each, SKIP, type Visitor } from "../../walk.ts";
import { Field, Kind } from "../vocabulary.ts";
import { readAnnotation } from "./annotations.ts";
import type { Extraction } from "./extraction.ts";
import { isPlainString, literalKind, literalText } from "./literals.ts";

/** The longest string, with its quotes, that is kept as a call's first argument: enough for a separator. */
const MAX_SEPARATOR = 6;

/** Gives rows to the expressions that have a symbolic value. */
export const expressions: Visitor<Extraction> = {
  enter: {
    [Kind.type]: () => SKIP,
    ...each(
      [Kind.if_statement, Kind.elif_clause, Kind.while_statement, Kind.assert_statement],
      enterCondition,
    ),
    ...each([Kind.if_clause, Kind.match_statement], enterCondition),
    [Kind.conditional_expression]: (x, node) => x.markCondition(x.tree.nextSibling(node + 1)),
  },
  leave: {
    [Kind.attribute]: (x, node) => {
      const name = x.tree.after[node] - 1;
      const [base, text] = [x.rowOf(node + 1), x.text(name)];
      const ownClass = text === "__class__" && x.rows.op(base) === Op.Self;
      x.setValue(
        node,
        ownClass
          ? x.rows.add(Op.OwnClass, x.rows.base(base))
          : x.locate(x.rows.add(Op.Member, base, NONE, text), name),
      );
    },
    [Kind.call]: (x, node) => x.setValue(node, readCall(x, node)),
    [Kind.subscript]: (x, node) => {
      const base = x.rowOf(node + 1);
      const sliced = x.tree.is(x.tree.nextSibling(node + 1), Kind.slice);
      if (base !== NONE && !sliced) x.setValue(node, x.rows.add(Op.Item, base));
    },
    ...each<Extraction>([Kind.await, Kind.parenthesized_expression], (x, node) => {
      const inner = x.tree.firstChild(node);
      x.setValue(node, x.tree.is(inner, Kind.identifier) ? x.rowOf(inner) : x.knownValue(inner));
    }),
    [Kind.boolean_operator]: (x, node) => {
      if (x.isInCondition(node)) return;
      const right = x.tree.child(node, Field.right);
      if (x.between(node + 1, right) === "or") chooseBetween(x, node, [node + 1, right]);
    },
    [Kind.conditional_expression]: (x, node) => {
      chooseBetween(x, node, [node + 1, x.tree.nextSibling(x.tree.nextSibling(node + 1))]);
    },
  },
};

function enterCondition(x: Extraction, statement: Node): void {
  x.markCondition(x.tree.firstChild(statement));
}

/** `given or Default()`, and `given if given else Default()`. */
function chooseBetween(x: Extraction, node: Node, [first, second]: [Node, Node]): void {
  const [a, b] = [x.rowOf(first), x.rowOf(second)];
  const isGiven = (row: Row) => x.rows.op(row) !== Op.Call && x.rows.op(row) !== Op.Literal;
  if (isGiven(a) || x.tree.kind[node] === Kind.boolean_operator) x.rows.mark(b, Use.Fallback);
  if (isGiven(b)) x.rows.mark(a, Use.Fallback);
  x.setValue(node, x.rows.either(a, b));
}

function readCall(x: Extraction, call: Node): Row {
  const { tree, rows } = x;
  const callee = x.rowOf(call + 1);
  const list = tree.child(call, Field.arguments);
  const first = tree.is(list, Kind.argument_list) ? tree.firstChild(list) : list;
  const special = readBuiltin(x, callee, first);
  if (special !== NONE) return special;

  rows.mark(callee, first === NONE ? Use.Called : Use.Called | Use.WithArguments);
  const declares = x.scope.class !== undefined || tree.kind[tree.parent[call]] === Kind.decorator;
  const values = readArguments(x, first, declares);
  const row = x.locate(rows.add(Op.Call, callee, firstArgument(x, first)), call);
  if (first !== NONE) rows.mark(row, Use.WithArguments);
  for (const [keyword, value] of values) rows.add(Op.Argument, row, value, keyword);
  return row;
}

/** Marks what a call passes. If the call `declares` something, gives each argument's keyword and row. */
function readArguments(x: Extraction, first: Node, declares: boolean): [string, Row][] {
  const { tree, rows } = x;
  const values: [string, Row][] = declares ? [] : EMPTY;
  for (let argument = first; argument !== NONE; argument = tree.nextSibling(argument)) {
    const named = tree.kind[argument] === Kind.keyword_argument;
    const value = named ? tree.child(argument, Field.value) : argument;
    rows.mark(x.knownValue(value), named ? Use.Passed | Use.Named : Use.Passed);
    if (isSelf(x, value)) x.note(Trait.SharesSelf);
    if (declares) values.push([named ? x.text(argument + 1) : "", x.rowOf(value)]);
  }
  return values;
}

function firstArgument(x: Extraction, node: Node): Row {
  if (!isPlainString(x, node)) return x.knownValue(node);
  if (x.tree.end[node] - x.tree.start[node] > MAX_SEPARATOR) return NONE;
  return x.rows.add(Op.Literal, LiteralKind.String, NONE, literalText(x, node));
}

/** The calls whose result follows from their arguments: `super()`, `type(self)`, `cast(T, x)`. */
function readBuiltin(x: Extraction, callee: Row, first: Node): Row {
  const { rows, scope: { ownerScope } } = x;
  const op = rows.op(callee);
  if (op !== Op.Global && op !== Op.Member) return NONE;
  const name = rows.name(callee);
  if (name === "cast") return readCast(x, callee, first);
  if (!ownerScope || op !== Op.Global) return NONE;
  if (name === "super") return rows.add(Op.Super, ownerScope.index);
  return name === "type" && isSelf(x, first) ? rows.add(Op.OwnClass, ownerScope.index) : NONE;
}

function readCast(x: Extraction, callee: Row, first: Node): Row {
  if (x.tree.nextSibling(first) === NONE || literalKind(x, first) === LiteralKind.Integer) return NONE;
  const typing = x.rows.op(callee) === Op.Global || x.rows.op(x.rows.base(callee)) === Op.Global;
  return typing ? readAnnotation(x, first) : NONE;
}

/** Whether a node is the name of the method's own object. */
export function isSelf(x: Extraction, node: Node): boolean {
  return x.scope.ownerScope !== undefined && x.tree.is(node, Kind.identifier) &&
    x.rows.op(x.lookUpLocal(x.text(node))) === Op.Self;
}
