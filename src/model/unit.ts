/** A module together with its facts, as the linker works on it. */
import { Expressions } from "../facts/expressions.ts";
import type { ClassFact, FieldFact, FileFacts, FunctionFact, Row } from "../facts/facts.ts";
import { NONE, Trait } from "../facts/facts.ts";
import type { Language, Resolution } from "../languages/language.ts";
import type { Class, Field, Module, Routine, TypeRef } from "./types.ts";
import type { Value } from "./values.ts";

export interface LinkedClass extends Class {
  unit: Unit;
  fact: ClassFact;
  bases: LinkedClass[];
  ancestors: LinkedClass[];
  methods: Map<string, LinkedRoutine>;
  fields: Map<string, LinkedField>;
  nested: Map<string, LinkedClass>;
  /** The values that stand for the class and for its objects. */
  object: Value;
  instance: Value;
}

export interface LinkedRoutine extends Routine {
  fact: FunctionFact;
  unit: Unit;
  main: LinkedRoutine;
}

export interface LinkedField extends Field {
  fact: FieldFact;
  owner: LinkedClass;
}

/** Shared by the many lists that stay empty. Never added to. */
export const EMPTY: never[] = [];

export class Unit {
  readonly rows: Expressions;
  readonly classes: LinkedClass[];
  readonly functions: LinkedRoutine[];
  /** Where each import fact leads. */
  resolutions: Resolution[] = EMPTY;
  /** Each row's value, once it has been worked out. */
  readonly values: (Value | undefined)[];
  readonly evaluated: Uint8Array;
  readonly types = new Map<Row, TypeRef>();
  #bindings: Map<string, Row> | undefined;
  #exports: Set<string> | undefined;

  constructor(readonly module: Module, readonly facts: FileFacts, readonly language: Language) {
    this.rows = new Expressions(facts);
    this.values = new Array(this.rows.length);
    this.evaluated = new Uint8Array(this.rows.length);
    module.classes = this.classes = [];
    module.functions = this.functions = [];
    for (const fact of facts.classes) this.classes.push(this.#classOf(fact));
    for (const fact of facts.functions) this.functions.push(this.#routineOf(fact));
    this.#groupDefinitions();
    for (const cls of this.classes) {
      for (const fact of cls.fact.fields) {
        // Assigning to a property calls its setter.
        if (!cls.methods.has(fact.name)) cls.fields.set(fact.name, this.#fieldOf(fact, cls));
      }
    }
  }

  /** The row that a top-level name is bound to, or `NONE`. */
  binding(name: string): Row {
    if (!this.#bindings) {
      const { bindings, strings } = this.facts;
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

  #classOf(fact: ClassFact): LinkedClass {
    const outer = fact.owner === NONE ? undefined : this.classes[fact.owner];
    const cls: LinkedClass = {
      module: this.module,
      name: fact.name,
      symbol: fact.symbol,
      qualifiedName: `${this.module.name}.${fact.symbol}`,
      line: fact.line,
      column: fact.column,
      endLine: fact.endLine,
      codeLines: fact.codeLines,
      outer,
      local: fact.local,
      documented: fact.documented,
      statements: fact.statements,
      parameterized: fact.parameterized,
      decorators: EMPTY,
      metaclass: "",
      baseCount: fact.bases.length,
      bases: EMPTY,
      libraryBases: EMPTY,
      ancestors: EMPTY,
      libraryAncestors: EMPTY,
      hasUnknownBase: false,
      subclasses: [],
      methods: new Map(),
      fields: new Map(),
      nested: new Map(),
      framework: "plain",
      kind: "plain",
      abstract: false,
      frozen: false,
      comparesByValue: false,
      unit: this,
      fact,
      object: undefined!,
      instance: undefined!,
    };
    cls.object = { kind: "class", of: cls };
    cls.instance = { kind: "instance", of: cls };
    outer?.nested.set(cls.name, cls);
    return cls;
  }

  #routineOf(fact: FunctionFact): LinkedRoutine {
    const routine: LinkedRoutine = {
      module: this.module,
      kind: fact.kind,
      name: fact.name,
      symbol: fact.symbol,
      line: fact.line,
      column: fact.column,
      endLine: fact.endLine,
      codeLines: fact.codeLines,
      owner: fact.owner === NONE ? undefined : this.classes[fact.owner],
      parent: fact.parent === NONE ? undefined : this.functions[fact.parent],
      main: undefined!,
      visibility: fact.traits & Trait.Private ? "private" : this.language.visibility(fact.name),
      parameters: EMPTY,
      returns: undefined,
      decorators: EMPTY,
      overrides: undefined,
      overridden: false,
      complexity: fact.complexity,
      knot: fact.knot,
      traits: fact.traits,
      shape: fact.shape,
      hash: fact.hash,
      accesses: [],
      calls: [],
      fact,
      unit: this,
    };
    return routine.main = routine;
  }

  /** Of the definitions that share a name, the last that is no overload or setter stands for all. */
  #groupDefinitions(): void {
    const isSecondary = (routine: Routine) =>
      routine.kind === "setter" || (routine.traits & Trait.Overload) !== 0;
    const functions = new Map<string, LinkedRoutine>();
    const tableOf = ({ fact }: LinkedRoutine) =>
      fact.owner === NONE ? functions : this.classes[fact.owner].methods;
    const keyOf = (routine: Routine) => routine.owner ? routine.name : routine.symbol;
    for (const routine of this.functions) {
      if (!isSecondary(routine) || !tableOf(routine).has(keyOf(routine))) {
        tableOf(routine).set(keyOf(routine), routine);
      }
    }
    for (const routine of this.functions) {
      if (routine.owner || isSecondary(routine)) routine.main = tableOf(routine).get(keyOf(routine))!;
    }
  }

  #fieldOf(fact: FieldFact, owner: LinkedClass): LinkedField {
    return {
      module: this.module,
      kind: "field",
      name: fact.name,
      symbol: `${owner.symbol}.${fact.name}`,
      line: fact.line,
      column: fact.column,
      owner,
      visibility: fact.private ? "private" : this.language.visibility(fact.name),
      origin: fact.origin,
      setOnInstance: fact.setOnInstance,
      inherited: false,
      role: "instance",
      annotation: undefined,
      type: "",
      category: "unknown",
      holds: undefined,
      relation: undefined,
      hasChoices: false,
      stored: false,
      hash: fact.hash,
      fact,
    };
  }
}
