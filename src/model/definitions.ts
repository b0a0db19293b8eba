/** Makes a module's classes, functions and fields from its facts. Later passes fill in what takes other modules. */
import type { ClassFact, FieldFact, FunctionFact } from "../facts/facts.ts";
import { added, EMPTY, NONE, Trait } from "../facts/facts.ts";
import type { Class, Field, Routine, Visibility } from "./types.ts";
import type { Unit } from "./unit.ts";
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

/** Fills a unit's `classes` and `functions`. */
export function define(unit: Unit): void {
  const { facts, classes, functions } = unit;
  for (let i = 0; i < classes.length; i++) classes[i] = classOf(unit, facts.classes[i]);
  for (let i = 0; i < functions.length; i++) functions[i] = routineOf(unit, facts.functions[i]);
  groupOverloads(functions);
  groupMethods(functions);
  for (const cls of classes) {
    cls.methods = [...cls.members.values()] as LinkedRoutine[];
    // Assigning to a property calls its setter.
    cls.fields = cls.fact.fields.filter(({ name }) => !cls.members.has(name)).map((fact) =>
      fieldOf(unit, fact, cls)
    );
    for (const field of cls.fields) cls.members.set(field.name, field);
  }
}

/** The overloads of a function stand before the definition that counts. */
function groupOverloads(functions: LinkedRoutine[]): void {
  let later: LinkedRoutine | undefined;
  for (let i = functions.length - 1; i >= 0; i--) {
    const routine = functions[i];
    if (routine.owner || routine.parent) continue;
    if (routine.traits & Trait.Overload && later?.name === routine.name) routine.main = later;
    else later = routine;
  }
}

/** Of the methods that share a name, the last that is no overload or setter stands for all. */
function groupMethods(functions: LinkedRoutine[]): void {
  for (const routine of functions) {
    const members = routine.owner?.members;
    const isSecondary = routine.kind === "setter" || (routine.traits & Trait.Overload) !== 0;
    if (!isSecondary || !members?.has(routine.name)) members?.set(routine.name, routine);
  }
  for (const routine of functions) {
    if (routine.owner) routine.main = routine.owner.members.get(routine.name) as LinkedRoutine;
  }
}

function classOf(unit: Unit, fact: ClassFact): LinkedClass {
  const outer = fact.owner === NONE ? undefined : unit.classes[fact.owner];
  const cls: LinkedClass = {
    module: unit.module,
    name: fact.name,
    symbol: fact.prefix + fact.name,
    qualifiedName: `${unit.module.name}.${fact.prefix}${fact.name}`,
    line: fact.line,
    column: fact.column,
    endLine: fact.endLine,
    codeLines: fact.codeLines,
    outer,
    local: fact.local,
    hasCompanion: fact.hasCompanion,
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
    unit,
    fact,
    object: undefined!,
    instance: undefined!,
  };
  cls.object = { kind: "class", of: cls };
  cls.instance = { kind: "instance", of: cls };
  if (outer) outer.nested = added(outer.nested, cls);
  return cls;
}

function routineOf(unit: Unit, fact: FunctionFact): LinkedRoutine {
  const routine: LinkedRoutine = {
    module: unit.module,
    kind: fact.kind,
    name: fact.name,
    symbol: fact.prefix + fact.name,
    line: fact.line,
    column: fact.column,
    endLine: fact.endLine,
    codeLines: fact.codeLines,
    owner: fact.owner === NONE ? undefined : unit.classes[fact.owner],
    parent: fact.parent === NONE ? undefined : unit.functions[fact.parent],
    main: undefined!,
    visibility: visibilityOf(unit, fact),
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
    unit,
  };
  return routine.main = routine;
}

function fieldOf(unit: Unit, fact: FieldFact, owner: LinkedClass): LinkedField {
  return {
    module: unit.module,
    kind: "field",
    name: fact.name,
    symbol: `${owner.symbol}.${fact.name}`,
    line: fact.line,
    column: fact.column,
    owner,
    visibility: visibilityOf(unit, fact),
    readonly: (fact.traits & Trait.Readonly) !== 0,
    origin: fact.origin,
    setOnInstance: fact.setOnInstance,
    inherited: false,
    role: "instance",
    annotation: undefined,
    type: "",
    category: "unknown",
    holds: undefined,
    builds: undefined,
    relation: undefined,
    hasChoices: false,
    stored: false,
    writes: EMPTY,
    decodings: EMPTY,
    hash: fact.hash,
    fact,
  };
}

/** A keyword outranks a name. */
function visibilityOf({ language }: Unit, { name, traits }: FunctionFact | FieldFact): Visibility {
  if (traits & Trait.Private) return "private";
  const byName = language.visibility(name);
  if (traits & Trait.Internal && byName === "public") return "shared";
  return traits & Trait.Public && byName === "private" ? "shared" : byName;
}
