/** Collects a class's fields from its body and from what its methods store on `self`. */
import { Op } from "../../../facts/expressions.ts";
import { NONE } from "../../../facts/facts.ts";
import { fieldOf, type Held, hold } from "../../fields.ts";
import type { Node } from "../../syntax_tree.ts";
import { Field, Kind } from "../vocabulary.ts";
import type { Extraction } from "./extraction.ts";
import { hashOf } from "./hash.ts";

/** What an assignment stores: its row, its annotation's row, and its node. */
export interface Stored extends Held {
  source: Node;
}

/** Builtins whose result depends on nothing but their arguments. */
const PURE = new Set(["len", "sum", "min", "max", "abs", "round", "int", "float", "str", "bool"]);
const FORMULAS = [Kind.binary_operator, Kind.string, Kind.comparison_operator, Kind.call];
/** A derived value is a short formula. */
const MAX_FORMULA_NODES = 60;

/** An assignment or annotation of a name in a class body. */
export function declareField(x: Extraction, target: Node, stored: Stored): void {
  const field = fieldOf(x.scope, x.text(target), [x.line(target), x.column(target)], "body");
  hold(x, field, stored);
  field.initial = stored.value;
  field.hash = hashOf(x, target, x.tree.after[x.tree.parent[target]]);
}

/** Whether an expression is a formula over the object's other fields, or the parameters just kept in them. */
export function isDerived(x: Extraction, source: Node, name: string): boolean {
  const { tree } = x;
  if (source === NONE || tree.after[source] - source > MAX_FORMULA_NODES) return false;
  if (!FORMULAS.includes(tree.kind[x.unwrapped(source)])) return false;
  let inputs = 0;
  for (let node = source; node < tree.after[source]; node++) {
    if (!fitsFormula(x, node, name)) return false;
    if (isVariable(x, node)) inputs++;
  }
  return inputs > 0;
}

function isVariable({ tree }: Extraction, node: Node): boolean {
  const field = tree.field[node];
  return tree.kind[node] === Kind.identifier && field !== Field.function && field !== Field.attribute;
}

/** Whether a node can be part of a formula for the field `name`. */
function fitsFormula(x: Extraction, node: Node, name: string): boolean {
  const { tree } = x;
  if (tree.kind[node] === Kind.call) return PURE.has(x.text(node + 1));
  if (!isVariable(x, node)) return tree.field[node] !== Field.attribute || x.text(node) !== name;
  const row = x.lookUpLocal(x.text(node));
  return (x.rows.op(row) === Op.Self && tree.field[node] === Field.object) ||
    x.scope.copied?.has(row) === true;
}
