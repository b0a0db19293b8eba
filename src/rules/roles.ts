/** What part a class or method plays, as several rules need to know. */
import { Trait } from "../facts/facts.ts";
import { findInherited } from "../model/hierarchy.ts";
import type { Class, Field, Member, Parameter, Routine } from "../model/types.ts";
import type { Context } from "./rule.ts";

/** The state of each object that a class itself introduces. */
export function ownState(cls: Class): Field[] {
  return cls.fields.filter((field) =>
    field.role === "instance" && !field.inherited && !hasComputedName(field)
  );
}

/** That state, without what an interface asks of the class. */
export function chosenState(cls: Class): Field[] {
  return ownState(cls).filter(({ name }) => !findInherited(cls, name));
}

/** A member under a computed key, such as a symbol, is a brand or a hook, and has no name to reason from. */
export function hasComputedName({ name }: Member): boolean {
  return name.startsWith("[");
}

/** Whether a type, as written, is that of a function. */
export function isFunctionType(text = ""): boolean {
  return /^(?:[(<].*=>|Function\b)/s.test(text);
}

/** Whether every call must give a parameter. */
export function isRequired({ fallback, kind }: Parameter): boolean {
  return !fallback && kind !== "rest" && kind !== "keywords";
}

/** A class's own constructor. */
export function constructorOf(cls: Class): Routine | undefined {
  return cls.methods.find((method) => method.kind === "constructor");
}

/** The methods that do work of their own: no constructors, language hooks, stubs or plain accessors. */
export function behaviourOf(cls: Class): Routine[] {
  return cls.methods.filter(({ kind, visibility, shape }) =>
    kind !== "constructor" && visibility !== "special" && shape === "logic"
  );
}

/** Whether a class is meant to be combined with others, which may define what it seems to introduce. */
export function isMixin(cls: Class): boolean {
  return /mix_?ins?$/i.test(cls.name);
}

/** Whether a class is meant to be extended rather than used, by declaration or by name. */
export function isBase(cls: Class): boolean {
  return cls.abstract || isMixin(cls) ||
    /^_*(?:Base|Abstract)(?![a-z])|(?:Base|ABC|Interface)$/.test(cls.name);
}

/** Whether a library that we cannot see may dictate a class's methods. A data framework dictates very few. */
export function isOpen(cls: Class): boolean {
  return cls.hasUnknownBase && cls.kind === "plain";
}

/** A visitor has a method for each kind of node, whether or not a parent declares it. */
const VISITS = /^(?:visit|depart|leave)(?:_|\p{Lu})/u;

/** Whether a method is known to be asked for from above: by ancestry, by declaration, by dispatch, or by calling it. */
export function isOverride(method: Routine): boolean {
  const { owner } = method;
  if (method.overrides || method.traits & Trait.Override) return true;
  if (!owner) return false;
  if (VISITS.test(method.name)) return true;
  return (owner.hasUnknownBase || isMixin(owner)) &&
    method.accesses.some(({ receiver, name }) => receiver === "parent" && name === method.name);
}

/** Whether a method's name and signature may be dictated by something above it, seen or not. */
export function mayOverride(method: Routine): boolean {
  return isOverride(method) || method.visibility === "special" ||
    (method.owner !== undefined && isOpen(method.owner));
}

/** Whether a method declares a duty without carrying it out. */
export function isAbstract({ traits, shape }: Routine): boolean {
  return (traits & Trait.Abstract) !== 0 || shape === "unimplemented";
}

/** The classes that this scan reports as god classes, whose lesser symptoms need no finding of their own. */
export function godClasses({ findingsOf }: Pick<Context, "findingsOf">): Set<unknown> {
  return new Set(findingsOf("god-class").map(({ at }) => at));
}
