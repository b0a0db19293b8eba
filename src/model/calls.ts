import { Op } from "../facts/expressions.ts";
import { added, EMPTY, type Row } from "../facts/facts.ts";
import type { Body } from "./body.ts";
import type { Call } from "./types.ts";
import type { Unit } from "./unit.ts";
import type { Value } from "./values.ts";

/** Links a construction of a project class, or a call of a plain project function. */
export function linkCall(body: Body, row: Row): void {
  const { unit, evaluator, user } = body;
  const { rows, module } = unit;
  // What a variable, parameter or field holds may be any subclass or function; so may `cls`.
  if (!isNamed(unit, rows.base(row))) return;
  const callee = evaluator.value(unit, rows.base(row));
  const creates = callee?.kind === "class" ? callee.of : undefined;
  const routine = callee?.kind === "routine" && !callee.of.owner ? callee.of : undefined;
  if (!creates && !routine) return;
  const call: Call = {
    module,
    line: rows.line(row),
    column: rows.column(row),
    uses: rows.uses(row),
    user,
    routine,
    creates,
    keptIn: "",
    invoked: EMPTY,
  };
  if (creates) creates.constructedAt ??= call;
  if (user) record(body, row, call);
}

function record({ calls, creations }: Body, row: Row, call: Call): void {
  calls.push(call);
  if (call.creates) creations.set(row, call);
}

/** Whether an expression is a definition or import by its name, or a path from one. */
function isNamed({ rows }: Unit, row: Row): boolean {
  while (rows.op(row) === Op.Member || rows.op(row) === Op.Item) row = rows.base(row);
  const op = rows.op(row);
  return op === Op.Global || op === Op.Class || op === Op.Import || op === Op.Function;
}

/** Notes `decode(x.field)` and `x.field.method(",")` on the access of a string field. */
export function linkDecoder({ unit, evaluator, hops }: Body, call: Row): void {
  const { rows } = unit;
  const callee = rows.base(call);
  const first = rows.other(call);
  const isSeparator = rows.op(first) === Op.Literal && rows.op(callee) === Op.Member;
  const subject = isSeparator ? rows.base(callee) : first;
  const access = rows.op(subject) === Op.Member ? hops[subject] : undefined;
  if (access?.member?.kind !== "field" || access.member.category !== "string") return;
  access.decoder = isSeparator
    ? `${rows.name(callee)}(${rows.name(first)})`
    : libraryName(evaluator.value(unit, callee));
  if (access.decoder) access.member.decodings = added(access.member.decodings, access);
}

function libraryName(value: Value | undefined): string {
  return value?.kind === "library" ? value.name : "";
}
