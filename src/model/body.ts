import { NONE, type Row } from "../facts/facts.ts";
import type { Evaluator } from "./evaluator.ts";
import type { PrivateOwners } from "./private_owners.ts";
import type { Access, Call, Routine } from "./types.ts";
import type { Unit } from "./unit.ts";

/** The state of linking one module's rows: the function in hand, and what has been found in it. */
export class Body {
  /** By row: its access; for a call or item, the access that it is made on. */
  readonly hops: (Access | undefined)[];
  user: Routine | undefined;
  accesses: Access[] = [];
  calls: Call[] = [];
  /** The constructions of project classes, by row. */
  readonly creations = new Map<Row, Call>();
  /** The field that the result of each call is kept in. */
  readonly kept = new Map<Row, string>();
  #scope = NONE;

  constructor(readonly unit: Unit, readonly evaluator: Evaluator, readonly privateOwners: PrivateOwners) {
    this.hops = new Array(unit.rows.length);
  }

  hopAt(row: Row): Access | undefined {
    return row === NONE ? undefined : this.hops[row];
  }

  /** Goes on in the function of this number, or outside any. */
  turnTo(scope: number): void {
    if (scope === this.#scope) return;
    this.finish();
    this.#scope = scope;
    this.user = scope === NONE ? undefined : this.unit.functions[scope].main;
  }

  /** Hands the function in hand what was found in it, in lists of just the right size. */
  finish(): void {
    const { user, unit, accesses, calls, creations, kept } = this;
    const holder = user ?? unit.module;
    if (accesses.length > 0) [holder.accesses, this.accesses] = [holder.accesses.concat(accesses), []];
    if (user && calls.length > 0) [user.calls, this.calls] = [user.calls.concat(calls), []];
    if (creations.size > 0) {
      for (const [row, call] of creations) call.keptIn = kept.get(row) ?? "";
      creations.clear();
    }
    if (kept.size > 0) kept.clear();
  }
}
