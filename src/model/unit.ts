import { Expressions } from "../facts/expressions.ts";
import { EMPTY, type FileFacts, NONE, type Row } from "../facts/facts.ts";
import type { Language, Resolution } from "../languages/language.ts";
import { define, type LinkedClass, type LinkedRoutine } from "./definitions.ts";
import type { Module } from "./types.ts";
import type { Value } from "./values.ts";

const LOOKUPS_BEFORE_INDEX = 16;

/** A module together with its facts, as the linker works on it. */
export class Unit {
  readonly rows: Expressions;
  readonly classes: LinkedClass[];
  readonly functions: LinkedRoutine[];
  /** Where each import fact leads. */
  resolutions: Resolution[] = EMPTY;
  /** Those of its star imports. */
  starImports: Resolution[] = EMPTY;
  /** Each row's value, once it has been asked for; `null` if it is unknown. */
  readonly values: (Value | null | undefined)[];
  #bindings: Map<string, Row> | undefined;
  #lookups = 0;
  #exports: Set<string> | undefined;

  constructor(readonly module: Module, readonly facts: FileFacts, readonly language: Language) {
    this.rows = new Expressions(facts);
    this.values = new Array(this.rows.length);
    module.classes = this.classes = new Array(facts.classes.length);
    module.functions = this.functions = new Array(facts.functions.length);
    define(this);
  }

  /** The row that a top-level name is bound to, or `NONE`. */
  binding(name: string): Row {
    const { bindings, strings } = this.facts;
    // Most modules are asked a few times or never, and an index would cost more than it saves.
    if (!this.#bindings && ++this.#lookups < LOOKUPS_BEFORE_INDEX) {
      for (let i = 0; i < bindings.length; i += 2) if (strings[bindings[i]] === name) return bindings[i + 1];
      return NONE;
    }
    if (!this.#bindings) {
      this.#bindings = new Map();
      for (let i = 0; i < bindings.length; i += 2) this.#bindings.set(strings[bindings[i]], bindings[i + 1]);
    }
    return this.#bindings.get(name) ?? NONE;
  }

  /** Whether a star import of this module takes the name. */
  exports(name: string): boolean {
    if (!this.facts.exports) return this.language.visibility(name) === "public";
    return (this.#exports ??= new Set(this.facts.exports)).has(name);
  }
}
