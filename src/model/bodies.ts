/** Turns a module's rows into the accesses, calls and literals that rules read. */
import { LiteralKind, Op, Use } from "../facts/expressions.ts";
import { added, EMPTY, NONE, type Row } from "../facts/facts.ts";
import { RowAccess, writtenName } from "./access.ts";
import type { Evaluator } from "./evaluator.ts";
import { findInherited, findMember, isA } from "./hierarchy.ts";
import type { Access, Call, Class, Receiver, Routine } from "./types.ts";
import type { Unit } from "./unit.ts";
import type { Value } from "./values.ts";

/** For each private name, the one class that defines it (with its descendants), or `null` if several do. */
export type PrivateOwners = Map<string, Class | null>;

/** Indexes private names. `classes` has every ancestor before its descendants. */
export function indexPrivateOwners(classes: Class[]): PrivateOwners {
  const owners: PrivateOwners = new Map();
  for (const cls of classes) {
    if (!cls.module.judged) continue;
    for (const { name, visibility } of cls.members.values()) {
      if (visibility !== "private") continue;
      const first = owners.get(name);
      if (first === undefined) owners.set(name, cls);
      else if (first && !isA(cls, first)) owners.set(name, null);
    }
  }
  return owners;
}

/** How many plain assignments an object is followed through. */
const MAX_ALIASES = 8;

export class BodyLinker {
  /** By row of the module in hand: its access; for a call or item, the access that it is made on. */
  readonly #byRow: (Access | undefined)[] = [];
  readonly #creations = new Map<Row, Call>();
  /** The field that the result of each call is kept in. */
  readonly #kept = new Map<Row, string>();
  /** The function in hand, and what has been found in it. */
  #user: Routine | undefined;
  readonly #accesses: Access[] = [];
  readonly #calls: Call[] = [];

  constructor(private readonly evaluator: Evaluator, private readonly privateOwners: PrivateOwners) {}

  link(unit: Unit): void {
    const { rows } = unit;
    let scope = NONE;
    for (let row = 0; row < rows.length; row++) {
      const op = rows.op(row);
      const isHop = (op === Op.Item || op === Op.Call) && rows.base(row) !== NONE;
      this.#byRow[row] = isHop ? this.#byRow[rows.base(row)] : undefined;
      // Rows without a place belong to annotations or are shared.
      if (rows.line(row) === 0) continue;
      if (rows.scope(row) !== scope) this.#enter(unit, scope = rows.scope(row));
      if (op === Op.Member) this.#linkAccess(unit, row);
      else if (op === Op.Call) this.#linkCall(unit, row);
      else this.#linkLiteral(unit, row);
    }
    this.#enter(unit, NONE);
  }

  /** Hands the function in hand what was found in it, in lists of just the right size, and turns to another. */
  #enter(unit: Unit, scope: number): void {
    const holder = this.#user ?? unit.module;
    if (this.#accesses.length > 0) holder.accesses = holder.accesses.concat(this.#accesses);
    if (this.#user && this.#calls.length > 0) this.#user.calls = this.#user.calls.concat(this.#calls);
    this.#accesses.length = this.#calls.length = 0;
    if (this.#kept.size > 0) {
      for (const [row, call] of this.#creations) call.keptIn = this.#kept.get(row) ?? "";
      this.#kept.clear();
    }
    if (this.#creations.size > 0) this.#creations.clear();
    this.#user = scope === NONE ? undefined : unit.functions[scope].main;
  }

  #linkAccess(unit: Unit, row: Row): void {
    const { rows, language } = unit;
    const base = rows.base(row);
    const name = rows.name(row);
    const uses = rows.uses(row);
    if (!this.#user && language.visibility(name) !== "private") return;
    const value = this.evaluator.value(unit, base);
    const receiver = receiverOf(value, rows.op(base));
    if (!receiver) return;
    let owner: Class | undefined;
    if (value?.kind === "instance" || value?.kind === "class" || value?.kind === "parent") owner = value.of;
    else if (receiver === "unknown" && language.visibility(name) === "private") {
      owner = this.privateOwners.get(name) ?? undefined;
    }
    const member = owner && (receiver === "parent" ? findInherited(owner, name) : findMember(owner, name));
    const via = base === NONE ? undefined : this.#byRow[base];
    const access = this.#byRow[row] = new RowAccess(
      unit,
      row,
      name,
      uses,
      this.#user,
      receiver,
      owner,
      member,
      via,
    );
    this.#accesses.push(access);
    if (uses & (Use.Written | Use.Mutated) && member?.kind === "field") {
      member.writes = added(member.writes, access);
    }

    const stored = uses & Use.Written && receiver === "self" ? originOf(unit, rows.other(row)) : NONE;
    if (rows.op(stored) === Op.Call) this.#kept.set(stored, name);
    const used = uses & Use.Called && this.#creations.size > 0
      ? this.#creations.get(originOf(unit, base))
      : undefined;
    if (used && !used.invoked.includes(name)) used.invoked = added(used.invoked, name);
  }

  #linkCall(unit: Unit, row: Row): void {
    const { rows, module } = unit;
    const base = rows.base(row);
    this.#linkDecoder(unit, row);
    // What a variable, parameter or field holds may be any subclass or function; so may `cls`.
    if (!isNamed(unit, base)) return;
    const callee = this.evaluator.value(unit, base);
    const creates = callee?.kind === "class" ? callee.of : undefined;
    const routine = callee?.kind === "routine" && !callee.of.owner ? callee.of : undefined;
    if (this.#user ? !creates && !routine : !creates || creates.constructedAt) return;
    const call: Call = {
      module,
      line: rows.line(row),
      column: rows.column(row),
      uses: rows.uses(row),
      user: this.#user,
      routine,
      creates,
      keptIn: "",
      invoked: EMPTY,
    };
    this.#calls.push(call);
    if (!creates) return;
    creates.constructedAt ??= call;
    this.#creations.set(row, call);
  }

  /** Notes `decode(x.field)` and `x.field.method(",")` on the access of a string field. */
  #linkDecoder(unit: Unit, call: Row): void {
    const { rows } = unit;
    const [callee, first] = [rows.base(call), rows.other(call)];
    const isSeparator = rows.op(first) === Op.Literal && rows.op(callee) === Op.Member;
    const subject = isSeparator ? rows.base(callee) : first;
    const access = rows.op(subject) === Op.Member ? this.#byRow[subject] : undefined;
    if (access?.member?.kind !== "field" || access.member.category !== "string") return;
    const value = isSeparator ? undefined : this.evaluator.value(unit, callee);
    access.decoder = isSeparator
      ? `${rows.name(callee)}(${rows.name(first)})`
      : value?.kind === "library"
      ? value.name
      : "";
    if (access.decoder) access.member.decodings = added(access.member.decodings, access);
  }

  /** A member of a union of words is as safe as a named constant. Only an operand known to be any string has none. */
  #isCheckedWord(unit: Unit, row: Row): boolean {
    const { rows, language, module } = unit;
    if (rows.base(row) !== LiteralKind.String || !language.checksWords(module.path)) return false;
    const operand = this.evaluator.value(unit, rows.other(row));
    return operand?.kind !== "library" || operand.maker?.name !== language.literalTypes[LiteralKind.String];
  }

  #linkLiteral(unit: Unit, row: Row): void {
    const { rows, module } = unit;
    const other = rows.other(row);
    module.literals = added(module.literals, {
      module,
      line: rows.line(row),
      column: rows.column(row),
      kind: rows.base(row),
      text: rows.name(row),
      uses: rows.uses(row) | (this.#isCheckedWord(unit, row) ? Use.Named : 0),
      user: this.#user,
      operand: writtenName(unit, rows.op(other) === Op.Call ? rows.base(other) : other),
      access: rows.op(other) === Op.Member ? this.#byRow[other] : undefined,
    });
  }
}

/** What a member is taken from; nothing, if that belongs to a library. */
function receiverOf(value: Value | undefined, op: Op | undefined): Receiver | undefined {
  if (op === Op.Self || op === Op.OwnClass) return "self";
  switch (value?.kind) {
    case "class":
    case "instance":
    case "parent":
    case "module":
      return value.kind;
    case "library":
    case "collection":
    case "routine":
      return undefined;
    default:
      return "unknown";
  }
}

/** Whether an expression is a definition or import by its name, or a path from one. */
function isNamed({ rows }: Unit, row: Row): boolean {
  while (rows.op(row) === Op.Member || rows.op(row) === Op.Item) row = rows.base(row);
  const op = rows.op(row);
  return op === Op.Global || op === Op.Class || op === Op.Import || op === Op.Function;
}

/** The row that a value comes from, if only plain assignments lie between. */
function originOf({ rows }: Unit, row: Row): Row {
  for (let steps = 0; steps < MAX_ALIASES && rows.op(row) === Op.Variable; steps++) row = rows.base(row);
  return row;
}
