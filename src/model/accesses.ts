import { Op, Use } from "../facts/expressions.ts";
import { added, type Row } from "../facts/facts.ts";
import type { Body } from "./body.ts";
import { findInherited, findMember } from "./hierarchy.ts";
import { RowAccess } from "./row_access.ts";
import type { Access, Class, Receiver } from "./types.ts";
import type { Unit } from "./unit.ts";
import type { Value } from "./values.ts";

/** How many plain assignments an object is followed through. */
const MAX_ALIASES = 8;

/** Links a use of a member. Outside functions, only private ones are of interest. */
export function linkAccess(body: Body, row: Row): void {
  const { unit, user } = body;
  const { rows } = unit;
  const base = rows.base(row);
  const name = rows.name(row);
  if (!user && unit.language.visibility(name) !== "private") return;
  const value = body.evaluator.value(unit, base);
  const receiver = receiverOf(value, rows.op(base));
  if (!receiver) return;
  const owner = ownerOf(body, value, receiver, name);
  const member = owner && (receiver === "parent" ? findInherited(owner, name) : findMember(owner, name));
  const access = new RowAccess(
    unit,
    row,
    name,
    rows.uses(row),
    user,
    receiver,
    owner,
    member,
    body.hopAt(base),
  );
  body.accesses.push(body.hops[row] = access);
  if (access.uses & (Use.Written | Use.Mutated)) noteWrite(body, access, rows.other(row));
  if (access.uses & Use.Called && body.creations.size > 0) noteInvocation(body, name, base);
}

/** What a member is taken from; nothing, if that belongs to a library. */
function receiverOf(value: Value | undefined, op: Op | undefined): Receiver | undefined {
  if (op === Op.Self || op === Op.OwnClass) return "self";
  return value ? RECEIVERS[value.kind] : "unknown";
}

const RECEIVERS: Partial<Record<Value["kind"], Receiver>> = {
  class: "class",
  instance: "instance",
  parent: "parent",
  module: "module",
  producer: "unknown",
  null: "unknown",
};

function ownerOf(
  { unit, privateOwners }: Body,
  value: Value | undefined,
  receiver: Receiver,
  name: string,
): Class | undefined {
  if (receiver === "module") return undefined;
  if (receiver !== "unknown") return (value as { of: Class } | undefined)?.of;
  return unit.language.visibility(name) === "private" ? privateOwners.get(name) ?? undefined : undefined;
}

function noteWrite({ unit, kept }: Body, access: Access, value: Row): void {
  const { member, receiver, uses, name } = access;
  if (member?.kind === "field") member.writes = added(member.writes, access);
  if (receiver !== "self" || !(uses & Use.Written)) return;
  const stored = originOf(unit, value);
  if (unit.rows.op(stored) === Op.Call) kept.set(stored, name);
}

function noteInvocation({ unit, creations }: Body, name: string, object: Row): void {
  const creation = creations.get(originOf(unit, object));
  if (creation && !creation.invoked.includes(name)) creation.invoked = added(creation.invoked, name);
}

/** The row that a value comes from, if only plain assignments lie between. */
function originOf({ rows }: Unit, row: Row): Row {
  for (let steps = 0; steps < MAX_ALIASES && rows.op(row) === Op.Variable; steps++) row = rows.base(row);
  return row;
}
