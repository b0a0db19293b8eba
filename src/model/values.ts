/** What an expression can turn out to be. `undefined` stands for unknown. */
import type { Namespace } from "../languages/language.ts";
import type { LinkedClass, LinkedRoutine } from "./definitions.ts";
import { isA } from "./hierarchy.ts";

export type Value =
  | { kind: "module"; namespace: Namespace }
  | OfClass
  | { kind: "routine"; of: LinkedRoutine; receiver: Value | undefined }
  | Library
  | Collection
  /** A library method whose result is known. */
  | { kind: "producer"; result: Value | undefined }
  | { kind: "null" };

/** A project class, one of its objects, or such an object seen as its parents. */
export type OfClass = { kind: "class" | "instance" | "parent"; of: LinkedClass };

export type Collection = { kind: "collection"; sort: string; element: Value | undefined };

export const NULL: Value = { kind: "null" };

/** Past this length a name is a chain of calls that nothing will look for. */
const MAX_NAME = 120;

/** Something from outside the project, known only by the path to it: `json.loads`, `decimal.Decimal()`. */
export class Library {
  readonly kind = "library";
  #members: Map<string, Library> | undefined;
  #result: Library | undefined;

  /** `maker` is what was called to get it; `isNamed` says that no call lies on the way to it. */
  constructor(readonly name: string, readonly maker?: Library, readonly isNamed = true) {}

  member(name: string): Library {
    if (this.name.length > MAX_NAME) return this;
    let member = (this.#members ??= new Map()).get(name);
    if (!member) {
      this.#members.set(
        name,
        member = new Library(this.name ? `${this.name}.${name}` : name, undefined, this.isNamed),
      );
    }
    return member;
  }

  /** What calling it gives; for a class, its instances. */
  get result(): Library {
    return this.#result ??= this.name.length > MAX_NAME ? this : new Library(`${this.name}()`, this, false);
  }
}

/**
 * The value of something that is either of two. An unknown side gives way, since code seldom keeps unrelated
 * things under one name; two known sides must agree, or share an ancestor.
 */
export function join(a: Value | undefined, b: Value | undefined): Value | undefined {
  if (a === b) return a;
  const first = a === NULL ? undefined : a;
  const second = b === NULL ? undefined : b;
  if (!first || !second) return first ?? second;
  return (first.kind === second.kind ? commonOf(first, second) : undefined) ?? MIXED;
}

/** What two values of one kind have in common, if anything. */
function commonOf(a: Value, other: Value): Value | undefined {
  switch (a.kind) {
    case "collection":
      return commonCollection(a, other as Collection);
    case "module":
      return a.namespace.path === (other as typeof a).namespace.path ? a : undefined;
    case "library":
      return sameLastName(a, other as Library) ? a : undefined;
    case "instance": {
      const { of } = other as OfClass;
      return [a.of, ...a.of.ancestors].find((cls) => isA(of, cls))?.instance;
    }
  }
}

function commonCollection(a: Collection, b: Collection): Value | undefined {
  if (a.sort === b.sort) return a.element ? a : b;
}

/** Stands for values that disagree. Unlike an unknown value it does not give way, and nothing is found in it. */
const MIXED: Value = { kind: "producer", result: undefined };

/** `typing.Protocol` and `typing_extensions.Protocol` are the same thing. */
function sameLastName(a: Library, b: Library): boolean {
  return a.name.slice(a.name.lastIndexOf(".")) === b.name.slice(b.name.lastIndexOf("."));
}

/** The full name of a class or function, in the project or out of it; else empty. */
export function nameOf(value: Value | undefined): string {
  if (value?.kind === "library") return value.name;
  if (value?.kind === "class") return value.of.qualifiedName;
  return value?.kind === "routine" ? `${value.of.module.name}.${value.of.symbol}` : "";
}

/** What a subscript gives. That of a class gives it type arguments. */
export function itemOf(value: Value | undefined): Value | undefined {
  if (value?.kind === "collection") return value.element;
  return value?.kind === "class" || (value?.kind === "library" && value.isNamed) ? value : undefined;
}

/** What iteration gives. */
export function elementOf(value: Value | undefined): Value | undefined {
  return value?.kind === "collection" && value.sort !== "dict" ? value.element : undefined;
}

/** What an annotation that names `type` declares. An alias may already stand for the instance. */
export function instanceOf(type: Value | undefined): Value | undefined {
  if (type?.kind === "class") return type.of.instance;
  if (type?.kind === "library") return type.isNamed ? type.result : undefined;
  return type?.kind === "instance" || type?.kind === "collection" ? type : undefined;
}
