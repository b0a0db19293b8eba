/** Links what classes and functions declare: decorators, annotations, and each framework's fields. */
import { groupBy } from "../algorithms/collections.ts";
import { Op } from "../facts/expressions.ts";
import { EMPTY, NONE, type Row } from "../facts/facts.ts";
import { type Declarations, type Declared, lastName } from "./declarations.ts";
import { declaredAt } from "./declared.ts";
import type { LinkedClass, LinkedField, LinkedRoutine } from "./definitions.ts";
import type { Evaluator } from "./evaluator.ts";
import { heldBy } from "./members.ts";
import type { Class, Field, Framework, TypeRef } from "./types.ts";
import type { Unit } from "./unit.ts";
import { nameOf, type Value } from "./values.ts";

export class SignatureLinker implements Declarations {
  /** The annotations read so far in the module in hand. */
  readonly #types = new Map<Row, TypeRef>();
  #typesOf: Unit | undefined;
  #byName: Map<string, LinkedClass[]> | undefined;

  /** `classes` has every ancestor before its descendants. */
  constructor(private readonly evaluator: Evaluator, private readonly classes: LinkedClass[]) {}

  linkClasses(forced: Framework | undefined): void {
    for (const cls of this.classes) {
      cls.decorators = this.#names(cls.unit, cls.fact.decorators);
      for (const field of cls.fields) field.annotation = this.#annotation(cls.unit, field.fact.type);
      cls.unit.language.readClass(cls, this, forced);
    }
    // Relations come first: the types of other fields may lead through them.
    for (const entities of [true, false]) {
      for (const cls of this.classes) {
        if ((cls.kind === "entity") !== entities) continue;
        for (const field of cls.fields) {
          cls.unit.language.readField(field, this);
          field.holds = classOf(heldBy(this.evaluator, field));
        }
      }
    }
  }

  linkRoutine(routine: LinkedRoutine): void {
    const { unit, fact } = routine;
    routine.decorators = this.#names(unit, fact.decorators);
    routine.returns = this.#annotation(unit, fact.returnType);
    if (fact.parameters.length === 0) return;
    routine.parameters = fact.parameters.map(({ name, kind, type, fallback }) => {
      return { name, kind, type: this.#annotation(unit, type), fallback };
    });
  }

  initial(field: Field): Declared {
    const { owner, fact } = field as LinkedField;
    return declaredAt(this.evaluator, owner.unit, fact.initial);
  }

  isCall(field: Field): boolean {
    const { owner, fact } = field as LinkedField;
    return owner.unit.rows.op(fact.initial) === Op.Call;
  }

  assignedType(field: Field): TypeRef | undefined {
    const value = heldBy(this.evaluator, field as LinkedField);
    return value && typeOf(value, "", EMPTY);
  }

  decorators(cls: Class): Declared[] {
    const { unit, fact } = cls as LinkedClass;
    return fact.decorators.map((row) => declaredAt(this.evaluator, unit, row));
  }

  classNamed(written: string, from: Class): Class | undefined {
    this.#byName ??= groupBy(
      this.classes.filter((cls) => !cls.outer && !cls.local),
      (cls) => cls.name.toLowerCase(),
    );
    const label = written.split(".").at(-2);
    const named = this.#byName.get(lastName(written).toLowerCase())?.filter((cls) => cls.kind === "entity") ??
      [];
    const ways = label ? [(cls: Class) => cls.module.name.split(".").includes(label)] : [
      (cls: Class) => cls.module === from.module,
      (cls: Class) => cls.module.package === from.module.package,
      () => true,
    ];
    return ways.map((fits) => named.filter(fits)).find((found) => found.length === 1)?.[0];
  }

  #names(unit: Unit, rows: Row[]): string[] {
    if (rows.length === 0) return EMPTY;
    return rows.map((row) =>
      nameOf(this.evaluator.value(unit, unit.rows.op(row) === Op.Call ? unit.rows.base(row) : row))
    );
  }

  #annotation(unit: Unit, row: Row): TypeRef | undefined {
    if (row === NONE) return undefined;
    if (unit !== this.#typesOf) this.#types.clear();
    this.#typesOf = unit;
    let type = this.#types.get(row);
    if (type) return type;
    const { rows } = unit;
    let mentions: Class[] = EMPTY;
    for (let rest = rows.other(row); rest !== NONE;) {
      const isList = rows.op(rest) === Op.Either;
      const value = this.evaluator.value(unit, isList ? rows.other(rest) : rest);
      if (value?.kind === "class" && !mentions.includes(value.of)) {
        mentions = [value.of as Class].concat(mentions);
      }
      rest = isList ? rows.base(rest) : NONE;
    }
    type = typeOf(this.evaluator.value(unit, row), rows.name(row), mentions);
    this.#types.set(row, type);
    return type;
  }
}

function typeOf(value: Value | undefined, text: string, mentions: Class[]): TypeRef {
  const inner = value?.kind === "collection" ? value.element : value;
  return {
    text,
    class: classOf(value),
    library: inner?.kind === "library" ? inner.maker?.name : undefined,
    collection: value?.kind === "collection" ? value.sort : undefined,
    mentions,
  };
}

/** The project class of a value, or of its elements. */
function classOf(value: Value | undefined): Class | undefined {
  const inner = value?.kind === "collection" ? value.element : value;
  return inner?.kind === "instance" ? inner.of : undefined;
}
