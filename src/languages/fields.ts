import { Op } from "../facts/expressions.ts";
import { type FieldFact, type FieldOrigin, NONE, type Row } from "../facts/facts.ts";
import type { BaseExtraction } from "./extraction.ts";
import type { Scope } from "./scope.ts";

/** What is put in a field: its row, and its annotation's. */
export interface Held {
  value: Row;
  type: Row;
}

/** The field of a class body's scope, made if it is new. It is placed where it first appears in the best kind of place. */
export function fieldOf(
  scope: Scope,
  name: string,
  [line, column]: [number, number],
  origin: FieldOrigin,
): FieldFact {
  let field = scope.fields!.get(name);
  if (!field) {
    field = {
      name,
      line,
      column,
      origin,
      setOnInstance: false,
      traits: 0,
      type: NONE,
      initial: NONE,
      value: NONE,
      hash: 0,
    };
    scope.fields!.set(name, field);
    scope.class!.fields.push(field);
  } else if (
    field.origin === "method" ? origin !== "method" : field.origin === "constructor" && origin === "body"
  ) {
    Object.assign(field, { line, column, origin });
  }
  return field;
}

/** Notes what a field may hold. */
export function hold({ rows }: BaseExtraction, field: FieldFact, { value, type }: Held): void {
  if (field.type === NONE) field.type = type;
  field.value = rows.either(field.value, value);
}

/** An assignment to a member of the method's own object, whose row is `member`. */
export function storeField(x: BaseExtraction, member: Row, stored: Held): FieldFact | undefined {
  const { rows, scope } = x;
  const owner = scope.ownerScope;
  if (!owner || owner.index !== rows.base(rows.base(member))) return undefined;
  const origin = scope.function?.kind === "constructor" ? "constructor" : "method";
  const field = fieldOf(owner, rows.name(member), [rows.line(member), rows.column(member)], origin);
  field.setOnInstance = true;
  hold(x, field, stored);
  if (origin === "constructor" && rows.op(stored.value) === Op.Parameter) {
    (scope.copied ??= new Set()).add(stored.value);
  }
  return field;
}
