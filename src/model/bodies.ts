/** Turns a module's rows into the accesses, calls and literals that rules read. */
import { Op, Use } from "../facts/expressions.ts";
import { NONE, type Row } from "../facts/facts.ts";
import type { Evaluator } from "./evaluator.ts";
import { findInherited, findMember, isA } from "./hierarchy.ts";
import type { Access, Call, Class, Receiver, Routine } from "./types.ts";
import { EMPTY, type Unit } from "./unit.ts";
import { nameOf, type Value } from "./values.ts";

/** For each private name, the one class that defines it (with its descendants), or `null` if several do. */
export type PrivateOwners = Map<string, Class | null>;

/** Indexes private names. `classes` has every ancestor before its descendants. */
export function indexPrivateOwners(classes: Class[]): PrivateOwners {
  const owners: PrivateOwners = new Map();
  for (const cls of classes) {
    if (!cls.module.judged) continue;
    for (const members of [cls.methods, cls.fields]) {
      for (const { name, visibility } of members.values()) {
        if (visibility !== "private") continue;
        const first = owners.get(name);
        if (first === undefined) owners.set(name, cls);
        else if (first && !isA(cls, first)) owners.set(name, null);
      }
    }
  }
  return owners;
}

const ROOT_KINDS: Partial<Record<Op, Access["rootKind"]>> = {
  [Op.Self]: "self",
  [Op.OwnClass]: "self",
  [Op.Super]: "self",
  [Op.Parameter]: "parameter",
  [Op.Variable]: "variable",
  [Op.Global]: "global",
  [Op.Import]: "global",
  [Op.Class]: "global",
};

/** How many plain assignments an object is followed through. */
const MAX_ALIASES = 8;

export class BodyLinker {
  /** By row of the current module: its access; for a call or item, the access that it is made on. */
  #accesses: (Access | undefined)[] = [];
  #creations = new Map<Row, Call>();

  constructor(private readonly evaluator: Evaluator, private readonly privateOwners: PrivateOwners) {}

  link(unit: Unit): void {
    const { rows } = unit;
    this.#accesses = new Array(rows.length);
    this.#creations.clear();
    for (let row = 0; row < rows.length; row++) {
      const op = rows.op(row);
      if (op === Op.Item) this.#accesses[row] = this.#accesses[rows.base(row)];
      // Rows without a place belong to annotations or are shared.
      if (rows.line(row) === 0) continue;
      const scope = rows.scope(row);
      const user = scope === NONE ? undefined : unit.functions[scope].main;
      if (op === Op.Member) this.#linkAccess(unit, row, user);
      else if (op === Op.Call) this.#linkCall(unit, row, user);
      else this.#linkLiteral(unit, row, user);
    }
  }

  #linkAccess(unit: Unit, row: Row, user: Routine | undefined): void {
    const { rows, module } = unit;
    const [base, name, uses] = [rows.base(row), rows.name(row), rows.uses(row)];
    const value = this.evaluator.valueOf(unit, base);
    const receiver = receiverOf(value, rows.op(base));
    const via = base === NONE ? undefined : this.#accesses[base];
    let owner: Class | undefined;
    if (value?.kind === "instance" || value?.kind === "class" || value?.kind === "parent") owner = value.of;
    else if (receiver === "unknown" && unit.language.visibility(name) === "private") {
      owner = this.privateOwners.get(name) ?? undefined;
    }
    let start = base;
    while (!via && rows.op(start) === Op.Item) start = rows.base(start);
    const rootKind = via?.rootKind ?? ROOT_KINDS[rows.op(start)!] ?? "other";
    const access: Access = this.#accesses[row] = {
      module,
      line: rows.line(row),
      column: rows.column(row),
      name,
      uses,
      user,
      receiver,
      owner,
      member: owner && (receiver === "parent" ? findInherited : findMember)(owner, name),
      via,
      root: via?.root ?? (rootKind === "other" ? "" : rows.name(start)),
      rootKind,
      source: uses & Use.Written ? writtenName(unit, rows.other(row)) : "",
      passedTo: "",
      argument: "",
    };
    module.accesses.push(access);
    user?.accesses.push(access);

    if (this.#creations.size === 0) return;
    const kept = uses & Use.Written && receiver === "self"
      ? this.#creationOf(unit, rows.other(row))
      : undefined;
    if (kept) kept.keptIn = name;
    if (uses & Use.Called) this.#creationOf(unit, base)?.invoked.push(name);
  }

  /** The construction that a row's object comes from, if only plain assignments lie between. */
  #creationOf({ rows }: Unit, row: Row): Call | undefined {
    for (let steps = 0; steps < MAX_ALIASES && rows.op(row) === Op.Variable; steps++) row = rows.base(row);
    return this.#creations.get(row);
  }

  #linkCall(unit: Unit, row: Row, user: Routine | undefined): void {
    const { rows, module } = unit;
    const [base, first] = [rows.base(row), rows.other(row)];
    const callee = this.evaluator.valueOf(unit, base);
    const access = this.#accesses[row] = base === NONE ? undefined : this.#accesses[base];
    if (rows.op(first) === Op.Member && this.#accesses[first]) {
      this.#accesses[first].passedTo = nameOf(callee);
    } else if (access && rows.op(first) === Op.Literal) access.argument = rows.name(first);
    // `cls()` makes whichever subclass it is called on.
    const creates = callee?.kind === "class" && namesClass(unit, base) ? callee.of : undefined;
    if (!creates && callee?.kind !== "routine") return;
    const call: Call = {
      module,
      line: rows.line(row),
      column: rows.column(row),
      uses: rows.uses(row),
      user,
      routine: callee?.kind === "routine" ? callee.of : undefined,
      creates,
      keptIn: "",
      invoked: creates ? [] : EMPTY,
    };
    module.calls.push(call);
    user?.calls.push(call);
    if (creates) this.#creations.set(row, call);
  }

  #linkLiteral(unit: Unit, row: Row, user: Routine | undefined): void {
    const { rows, module } = unit;
    const other = rows.other(row);
    module.literals.push({
      module,
      line: rows.line(row),
      column: rows.column(row),
      kind: rows.base(row),
      text: rows.name(row),
      uses: rows.uses(row),
      user,
      operand: writtenName(unit, rows.op(other) === Op.Call ? rows.base(other) : other),
      access: rows.op(other) === Op.Member ? this.#accesses[other] : undefined,
    });
  }
}

function receiverOf(value: Value | undefined, op: Op | undefined): Receiver {
  if (op === Op.Self || op === Op.OwnClass) return "self";
  switch (value?.kind) {
    case "class":
    case "instance":
    case "parent":
    case "module":
    case "library":
      return value.kind;
    case "collection":
    case "routine":
      return "library";
    default:
      return "unknown";
  }
}

/** Whether a callee is a class by its name, rather than one held in a variable, parameter or field. */
function namesClass(unit: Unit, row: Row): boolean {
  const { rows } = unit;
  while (rows.op(row) === Op.Member || rows.op(row) === Op.Item) row = rows.base(row);
  return rows.op(row) === Op.Global || rows.op(row) === Op.Class || rows.op(row) === Op.Import;
}

/** The name of a variable or member; empty for anything else. */
function writtenName({ rows }: Unit, row: Row): string {
  const op = rows.op(row);
  return op === Op.Member || op === Op.Parameter || op === Op.Variable || op === Op.Global
    ? rows.name(row)
    : "";
}
