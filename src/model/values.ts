/** What an expression can turn out to be. `undefined` stands for unknown. */
import type { Namespace } from "../languages/language.ts";
import type { LinkedClass, LinkedRoutine } from "./unit.ts";

export type Value =
  | { kind: "module"; namespace: Namespace }
  | { kind: "class" | "instance" | "parent"; of: LinkedClass }
  | { kind: "routine"; of: LinkedRoutine; receiver: Value | undefined }
  | Library
  | { kind: "collection"; sort: string; element: Value | undefined }
  /** A library method whose result is known. */
  | { kind: "producer"; result: Value | undefined }
  | { kind: "null" };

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
  if (!a || !b) return (a ?? b) === NULL ? undefined : a ?? b;
  if (a === b || b === NULL) return a;
  if (a === NULL) return b;
  if (a.kind === "collection" && b.kind === "collection") {
    return a.sort !== b.sort ? MIXED : a.element ? a : b;
  }
  if (a.kind === "module" && b.kind === "module" && a.namespace.path === b.namespace.path) return a;
  if (a.kind === "library" && b.kind === "library") return sameLastName(a, b) ? a : MIXED;
  if (a.kind === "instance" && b.kind === "instance") {
    const shared = [a.of, ...a.of.ancestors].find((cls) => cls === b.of || b.of.ancestors.includes(cls));
    if (shared) return shared.instance;
  }
  return MIXED;
}

/** Stands for values that disagree. Unlike an unknown value it does not give way, and nothing is found in it. */
export const MIXED: Value = { kind: "producer", result: undefined };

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
