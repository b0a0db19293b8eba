/** What taking a member of a value gives, and what calling one does. */
import { Op } from "../facts/expressions.ts";
import { NONE } from "../facts/facts.ts";
import type { Language } from "../languages/language.ts";
import type { Evaluator } from "./evaluator.ts";
import { findInherited, findMember, nestedClass, ownField } from "./hierarchy.ts";
import type { LinkedClass, LinkedField, LinkedRoutine } from "./definitions.ts";
import type { Collection, OfClass, Value } from "./values.ts";

export function memberOf(
  evaluator: Evaluator,
  receiver: Value | undefined,
  name: string,
  language: Language,
): Value | undefined {
  switch (receiver?.kind) {
    case "library":
      return receiver === evaluator.symbols.anyLibrary ? receiver : receiver.member(name);
    case "module":
      return evaluator.symbols.inNamespace(receiver.namespace, name);
    case "collection":
      return memberOfCollection(receiver, name, language);
    case "class":
    case "instance":
    case "parent":
      return memberOfClass(evaluator, receiver, name);
  }
}

export function resultOf(evaluator: Evaluator, callee: Value | undefined): Value | undefined {
  switch (callee?.kind) {
    case "class":
      return callee.of.instance;
    case "library":
      return callee === evaluator.symbols.anyLibrary ? callee : callee.result;
    case "producer":
      return callee.result;
    case "routine":
      return returnedBy(evaluator, callee.of, callee.receiver);
  }
}

/** What a field holds: by its relation, its annotation, or what is assigned to it. */
export function heldBy(
  evaluator: Evaluator,
  { relation, owner, fact, stored }: LinkedField,
): Value | undefined {
  if (relation && relation.kind !== "key") {
    const target = (relation.target as LinkedClass | undefined)?.instance;
    return relation.kind.endsWith("-one") ? target : { kind: "collection", sort: "query", element: target };
  }
  if (owner.kind === "enum") return owner.instance;
  if (fact.type !== NONE) return evaluator.value(owner.unit, fact.type);
  // A stored field holds a value from the database, not the descriptor that declares it.
  return stored ? evaluator.symbols.anyLibrary : evaluator.value(owner.unit, fact.value);
}

function memberOfCollection(receiver: Collection, name: string, language: Language): Value | undefined {
  const gives = language.collectionResult(receiver.sort, name);
  if (gives === "element") return { kind: "producer", result: receiver.element };
  return gives && { kind: "producer", result: gives === "same" ? receiver : { ...receiver, sort: "list" } };
}

function memberOfClass(evaluator: Evaluator, { kind, of: cls }: OfClass, name: string): Value | undefined {
  if (kind === "class" && cls.unit.language.isQuery(cls, name)) {
    return { kind: "collection", sort: "query", element: cls.instance };
  }
  const found = (kind === "parent" ? findInherited(cls, name) : findMember(cls, name)) as
    | LinkedField
    | LinkedRoutine
    | undefined;
  if (!found) return innerClass(cls, name)?.object;
  if (found.kind === "field") return declaredAbove(evaluator, found) ?? heldBy(evaluator, found);
  const isProperty = found.kind === "getter" || found.kind === "setter";
  return isProperty
    ? returnedBy(evaluator, found, cls.instance)
    : { kind: "routine", of: found, receiver: cls.instance };
}

function innerClass(cls: LinkedClass, name: string): LinkedClass | undefined {
  const outer = nestedClass(cls, name) ? cls : cls.ancestors.find((ancestor) => nestedClass(ancestor, name));
  return outer && nestedClass(outer, name);
}

/** What an ancestor declares a field to hold, when this class merely sets it. */
function declaredAbove(
  evaluator: Evaluator,
  { owner, name, inherited, fact }: LinkedField,
): Value | undefined {
  if (!inherited || fact.type !== NONE) return undefined;
  for (const ancestor of owner.ancestors) {
    const field = ownField(ancestor, name) as LinkedField | undefined;
    if (field && (field.relation || field.fact.type !== NONE)) return heldBy(evaluator, field);
  }
}

function returnedBy(
  evaluator: Evaluator,
  { unit, fact }: LinkedRoutine,
  receiver: Value | undefined,
): Value | undefined {
  const row = fact.returnType === NONE ? fact.result : fact.returnType;
  const declared = unit.rows.op(row) === Op.Type ? unit.rows.base(row) : row;
  // A method that returns its own object returns whichever it was called on.
  return unit.rows.op(declared) === Op.Self && receiver ? receiver : evaluator.value(unit, row);
}
