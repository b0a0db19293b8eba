import { LiteralKind, Op, Use } from "../facts/expressions.ts";
import type { Row } from "../facts/facts.ts";
import type { Body } from "./body.ts";
import { writtenName } from "./row_access.ts";
import type { Literal } from "./types.ts";

/** The literal of a row, with what it is compared or computed with. */
export function literalOf(body: Body, row: Row): Literal {
  const { unit, user, hops } = body;
  const { rows, module } = unit;
  const other = rows.other(row);
  return {
    module,
    line: rows.line(row),
    column: rows.column(row),
    kind: rows.base(row),
    text: rows.name(row),
    uses: rows.uses(row) | (isCheckedWord(body, row) ? Use.Named : 0),
    user,
    operand: writtenName(unit, rows.op(other) === Op.Call ? rows.base(other) : other),
    access: rows.op(other) === Op.Member ? hops[other] : undefined,
  };
}

/** A member of a union of words is as safe as a named constant. Only an operand known to be any string has none. */
function isCheckedWord({ unit, evaluator }: Body, row: Row): boolean {
  const { rows, language, module } = unit;
  if (rows.base(row) !== LiteralKind.String || !language.checksWords(module.path)) return false;
  const other = rows.other(row);
  // What a variable is first given says little: `let mode: Mode = "auto"`, `const mode = given ?? "auto"`.
  const operand = evaluator.value(unit, rows.op(other) === Op.Variable ? rows.other(other) : other);
  return operand?.kind !== "library" || operand.maker?.name !== language.literalTypes[LiteralKind.String];
}
