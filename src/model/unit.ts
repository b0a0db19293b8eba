/** A module together with its facts, as the linker works on it. */
import { Expressions } from "../facts/expressions.ts";
import type { ClassFact, FieldFact, FileFacts, FunctionFact, Row } from "../facts/facts.ts";
import { added, EMPTY, NONE, Trait } from "../facts/facts.ts";
import type { Language, Resolution } from "../languages/language.ts";
import type { Class, Field, Module, Routine } from "./types.ts";
import type { Value } from "./values.ts";

export interface LinkedClass extends Class {
  unit: Unit;
  fact: ClassFact;
  bases: LinkedClass[];
  ancestors: LinkedClass[];
  methods: LinkedRoutine[];
  fields: LinkedField[];
  members: Map<string, LinkedRoutine | LinkedField>;
  nested: LinkedClass[];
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

const LOOKUPS_BEFORE_INDEX = 16;

export class Unit {
  readonly rows: Expressions;
  readonly classes: LinkedClass[];
  readonly functions: LinkedRoutine[];
  /** Where each import fact leads. */
  resolutions: Resolution[] = EMPTY;
  hasStarImport = false;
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
    facts.classes.forEach((fact, i) => this.classes[i] = this.#classOf(fact));
    facts.functions.forEach((fact, i) => this.functions[i] = this.#routineOf(fact));
    this.#groupDefinitions();
    for (const cls of this.classes) {
      cls.methods = [...cls.members.values()] as LinkedRoutine[];
      // Assigning to a property calls its setter.
      cls.fields = cls.fact.fields.filter(({ name }) => !cls.members.has(name)).map((fact) =>
        this.#fieldOf(fact, cls)
      );
      for (const field of cls.fields) cls.members.set(field.name, field);
    }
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

  #classOf(fact: ClassFact): LinkedClass {
    const outer = fact.owner === NONE ? undefined : this.classes[fact.owner];
    const cls: LinkedClass = {
      module: this.module,
      name: fact.name,
      symbol: fact.prefix + fact.name,
      qualifiedName: `${this.module.name}.${fact.prefix}${fact.name}`,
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
      subclasses: EMPTY,
      methods: EMPTY,
      fields: EMPTY,
      members: new Map(),
      nested: EMPTY,
      constructedAt: undefined,
      framework: "plain",
      kind: fact.form === "interface" || fact.form === "enum" ? fact.form : "plain",
      abstract: fact.form === "abstract" || fact.form === "interface",
      frozen: false,
      comparesByValue: false,
      unit: this,
      fact,
      object: undefined!,
      instance: undefined!,
    };
    cls.object = { kind: "class", of: cls };
    cls.instance = { kind: "instance", of: cls };
    if (outer) outer.nested = added(outer.nested, cls);
    return cls;
  }

  #routineOf(fact: FunctionFact): LinkedRoutine {
    const routine: LinkedRoutine = {
      module: this.module,
      kind: fact.kind,
      name: fact.name,
      symbol: fact.prefix + fact.name,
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
      accesses: EMPTY,
      calls: EMPTY,
      fact,
      unit: this,
    };
    return routine.main = routine;
  }

  /** Of the definitions that share a name, the last that is no overload or setter stands for all. */
  #groupDefinitions(): void {
    // Walking backwards meets the definition that counts before its overloads.
    let later: LinkedRoutine | undefined;
    for (const routine of this.functions.toReversed()) {
      if (routine.owner || routine.parent) continue;
      if (routine.traits & Trait.Overload && later?.name === routine.name) routine.main = later;
      else later = routine;
    }
    for (const routine of this.functions) {
      const members = routine.owner?.members;
      const isSecondary = routine.kind === "setter" || (routine.traits & Trait.Overload) !== 0;
      if (!isSecondary || !members?.has(routine.name)) members?.set(routine.name, routine);
    }
    for (const routine of this.functions) {
      if (routine.owner) routine.main = routine.owner.members.get(routine.name) as LinkedRoutine;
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
      writes: EMPTY,
      decodings: EMPTY,
      hash: fact.hash,
      fact,
    };
  }
}
