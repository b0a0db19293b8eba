import { LiteralKind, Op } from "../facts/expressions.ts";
import { NONE, type Row } from "../facts/facts.ts";
import { memberOf, resultOf } from "./members.ts";
import { Symbols } from "./symbols.ts";
import type { Unit } from "./unit.ts";
import { elementOf, instanceOf, itemOf, join, NULL, type Value } from "./values.ts";

/** A value that takes more steps than this is unknown. It bounds the stack, whatever the input. */
const MAX_DEPTH = 150;

/** Works out what the rows of expression tables stand for, across modules, each once and only when asked. */
export class Evaluator {
  readonly symbols: Symbols;
  #depth = 0;

  constructor(units: Map<string, Unit>) {
    this.symbols = new Symbols(units, (unit, row) => this.value(unit, row));
  }

  value(unit: Unit, row: Row): Value | undefined {
    if (row === NONE) return undefined;
    const { values, rows } = unit;
    const known = values[row];
    if (known !== undefined || this.#depth === MAX_DEPTH) return known ?? undefined;
    // Unknown until it is known, so that a row which leads back to itself ends there.
    values[row] = null;
    this.#depth++;
    const value = MEANINGS[rows.op(row)!](this, unit, rows.base(row), row);
    this.#depth--;
    values[row] = value ?? null;
    return value;
  }
}

type Meaning = (evaluator: Evaluator, unit: Unit, base: Row, row: Row) => Value | undefined;

const MEANINGS: Record<Op, Meaning> = {
  [Op.Global]: (e, unit, base, row) =>
    base === NONE ? e.symbols.unbound(unit, unit.rows.name(row)) : e.value(unit, base),
  [Op.Variable]: (e, unit, base, row) => e.value(unit, unit.rows.other(row)) ?? e.value(unit, base),
  [Op.Parameter]: (e, unit, _, row) => e.value(unit, unit.rows.other(row)),
  [Op.Self]: (_, unit, index) => unit.classes[index].instance,
  [Op.OwnClass]: (_, unit, index) => unit.classes[index].object,
  [Op.Super]: (_, unit, index) => ({ kind: "parent", of: unit.classes[index] }),
  [Op.Import]: (e, unit, index) => e.symbols.imported(unit, index),
  [Op.Class]: (_, unit, index) => unit.classes[index].object,
  [Op.Function]: (_, unit, index) => ({
    kind: "routine",
    of: unit.functions[index].main,
    receiver: undefined,
  }),
  [Op.Member]: (e, unit, base, row) => memberOf(e, e.value(unit, base), unit.rows.name(row), unit.language),
  [Op.Call]: (e, unit, base) => resultOf(e, e.value(unit, base)),
  [Op.Argument]: () => undefined,
  [Op.Item]: (e, unit, base) => itemOf(e.value(unit, base)),
  [Op.Element]: (e, unit, base) => elementOf(e.value(unit, base)),
  [Op.Either]: (e, unit, base, row) => join(e.value(unit, base), e.value(unit, unit.rows.other(row))),
  [Op.Type]: (e, unit, base) => e.value(unit, base),
  [Op.Instance]: (e, unit, base) => instanceOf(e.value(unit, base)),
  [Op.Collection]: (e, unit, base, row) => ({
    kind: "collection",
    sort: unit.rows.name(row),
    element: e.value(unit, base),
  }),
  [Op.Literal]: (e, { language }, kind) =>
    kind === LiteralKind.Null ? NULL : e.symbols.library(language.literalTypes[kind]).result,
};
