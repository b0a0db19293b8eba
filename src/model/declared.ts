import { LiteralKind, Op } from "../facts/expressions.ts";
import { EMPTY, NONE, type Row } from "../facts/facts.ts";
import type { Declared } from "./declarations.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Unit } from "./unit.ts";
import { nameOf } from "./values.ts";

const NOTHING: Declared = {
  name: "",
  lineage: EMPTY,
  class: undefined,
  isCall: false,
  text: undefined,
  arguments: () => EMPTY,
};

/** A row of a class body or decorator, as a framework sees it. */
export function declaredAt(evaluator: Evaluator, unit: Unit, row: Row): Declared {
  const { rows } = unit;
  if (row === NONE) return NOTHING;
  if (rows.op(row) === Op.Literal) return literalAt(unit, row);
  const isCall = rows.op(row) === Op.Call;
  const named = isCall ? rows.base(row) : row;
  const value = evaluator.value(unit, named);
  const cls = value?.kind === "class" ? value.of : undefined;
  // What cannot be resolved still has the name that it is written with.
  const name = nameOf(value) || (named === NONE ? "" : rows.name(named));
  return {
    name,
    lineage: cls ? [name, ...cls.ancestors.map((c) => c.qualifiedName), ...cls.libraryAncestors] : [name],
    class: cls,
    isCall,
    text: undefined,
    arguments: () => isCall ? argumentsOf(evaluator, unit, row) : EMPTY,
  };
}

function literalAt({ rows }: Unit, row: Row): Declared {
  return rows.base(row) === LiteralKind.Null ? NOTHING : { ...NOTHING, text: rows.name(row) };
}

/** A call's arguments are the rows that follow it. */
function argumentsOf(evaluator: Evaluator, unit: Unit, call: Row): ReturnType<Declared["arguments"]> {
  const { rows } = unit;
  const found = [];
  for (let row = call + 1; row < rows.length && rows.op(row) === Op.Argument; row++) {
    found.push({ keyword: rows.name(row), value: declaredAt(evaluator, unit, rows.other(row)) });
  }
  return found;
}
