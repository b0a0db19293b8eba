/** Turns a module's rows into the accesses, calls and literals that rules read. */
import { Op } from "../facts/expressions.ts";
import { added } from "../facts/facts.ts";
import { linkAccess } from "./accesses.ts";
import { Body } from "./body.ts";
import { linkCall, linkDecoder } from "./calls.ts";
import type { Evaluator } from "./evaluator.ts";
import { literalOf } from "./literals.ts";
import type { PrivateOwners } from "./private_owners.ts";
import type { Unit } from "./unit.ts";

export function linkBodies(unit: Unit, evaluator: Evaluator, privateOwners: PrivateOwners): void {
  const { rows, module } = unit;
  const body = new Body(unit, evaluator, privateOwners);
  for (let row = 0; row < rows.length; row++) {
    const op = rows.op(row);
    if (op === Op.Item || op === Op.Call) body.hops[row] = body.hopAt(rows.base(row));
    // Rows without a place belong to annotations or are shared.
    if (rows.line(row) === 0) continue;
    body.turnTo(rows.scope(row));
    if (op === Op.Member) linkAccess(body, row);
    else if (op === Op.Literal) module.literals = added(module.literals, literalOf(body, row));
    else {
      linkDecoder(body, row);
      linkCall(body, row);
    }
  }
  body.finish();
}
