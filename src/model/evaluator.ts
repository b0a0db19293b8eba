import { LiteralKind, Op } from "../facts/expressions.ts";
import { NONE, type Row, WHOLE_MODULE } from "../facts/facts.ts";
import type { Namespace } from "../languages/language.ts";
import { findInherited, findMember, nestedClass, ownField } from "./hierarchy.ts";
import type { LinkedClass, LinkedField, LinkedRoutine, Unit } from "./unit.ts";
import { join, Library, NULL, type Value } from "./values.ts";

/** A value that takes more steps than this is unknown. It bounds the stack, whatever the input. */
const MAX_DEPTH = 150;

/** Works out what the rows of expression tables stand for, across modules. */
export class Evaluator {
  readonly #libraries = new Library("");
  readonly #libraryModules = new Map<string, Library>();
  /** For each module with star imports, the modules that they reach, nearest first. */
  readonly #starred = new Map<Unit, { units: Unit[]; library: Library | undefined }>();
  #depth = 0;

  constructor(private readonly units: Map<string, Unit>) {}

  value(unit: Unit, row: Row): Value | undefined {
    if (row === NONE) return undefined;
    const known = unit.values[row];
    if (known !== undefined || this.#depth === MAX_DEPTH) return known ?? undefined;
    // Unknown until it is known, so that a row which leads back to itself ends there.
    unit.values[row] = null;
    this.#depth++;
    const value = this.#evaluate(unit, row);
    this.#depth--;
    unit.values[row] = value ?? null;
    return value;
  }

  /** What a field holds: by its relation, its annotation, or what is assigned to it. */
  fieldValue({ relation, owner, fact, stored }: LinkedField): Value | undefined {
    const target = (relation?.target as LinkedClass | undefined)?.instance;
    if (relation && relation.kind !== "key") {
      return relation.kind.endsWith("-one") ? target : { kind: "collection", sort: "query", element: target };
    }
    if (owner.kind === "enum") return owner.instance;
    if (fact.type !== NONE) return this.value(owner.unit, fact.type);
    // A stored field holds a value from the database, not the descriptor that declares it.
    return stored ? this.#libraries : this.value(owner.unit, fact.value);
  }

  #evaluate(unit: Unit, row: Row): Value | undefined {
    const { rows } = unit;
    const base = rows.base(row);
    switch (rows.op(row)) {
      case Op.Member:
        return this.#member(this.value(unit, base), rows.name(row), unit);
      case Op.Call:
        return this.#result(this.value(unit, base));
      case Op.Global:
        return base === NONE ? this.#unbound(unit, rows.name(row)) : this.value(unit, base);
      case Op.Variable:
        return this.value(unit, rows.other(row)) ?? this.value(unit, base);
      case Op.Parameter:
        return this.value(unit, rows.other(row));
      case Op.Self:
        return unit.classes[base].instance;
      case Op.OwnClass:
      case Op.Class:
        return unit.classes[base].object;
      case Op.Super:
        return { kind: "parent", of: unit.classes[base] };
      case Op.Function:
        return { kind: "routine", of: unit.functions[base].main, receiver: undefined };
      case Op.Import:
        return this.#imported(unit, base);
      case Op.Item: {
        // A subscript of a class gives it type arguments.
        const value = this.value(unit, base);
        return value?.kind === "collection"
          ? value.element
          : value?.kind === "class" || isNamed(value)
          ? value
          : undefined;
      }
      case Op.Element: {
        const value = this.value(unit, base);
        return value?.kind === "collection" && value.sort !== "dict" ? value.element : undefined;
      }
      case Op.Either:
        return join(this.value(unit, base), this.value(unit, rows.other(row)));
      case Op.Type:
        return this.value(unit, base);
      case Op.Instance:
        return instanceOf(this.value(unit, base));
      case Op.Collection:
        return { kind: "collection", sort: rows.name(row), element: this.value(unit, base) };
      case Op.Literal:
        return base === LiteralKind.Null ? NULL : this.#library(unit.language.literalTypes[base]).result;
    }
  }

  #library(name: string): Library {
    let library = this.#libraryModules.get(name);
    if (!library) {
      library = name.split(".").reduce((outer, part) => outer.member(part), this.#libraries);
      this.#libraryModules.set(name, library);
    }
    return library;
  }

  #imported(unit: Unit, index: number): Value | undefined {
    const { namespace, library } = unit.resolutions[index];
    const { member } = unit.facts.imports[index];
    if (namespace && member) return this.#inNamespace(namespace, member);
    if (namespace) {
      // A module may be a single value, as after `module.exports = Cart`.
      const source = namespace.path === undefined ? undefined : this.units.get(namespace.path);
      return (source?.facts.exports && this.value(source, source.binding(WHOLE_MODULE))) ??
        { kind: "module", namespace };
    }
    if (library !== undefined) return member ? this.#library(library).member(member) : this.#library(library);
  }

  #inNamespace(namespace: Namespace, name: string): Value | undefined {
    const unit = namespace.path === undefined ? undefined : this.units.get(namespace.path);
    const bound = unit && this.value(unit, unit.binding(name));
    if (bound) return bound;
    const child = namespace.child(name);
    return child ? { kind: "module", namespace: child } : unit && this.#fromStars(unit, name);
  }

  #unbound(unit: Unit, name: string): Value | undefined {
    const builtin = unit.language.builtin(name);
    return this.#fromStars(unit, name, builtin === undefined) ??
      (builtin ? this.#library(builtin) : undefined);
  }

  #fromStars(unit: Unit, name: string, orLibrary = true): Value | undefined {
    if (!unit.hasStarImport) return undefined;
    const { units, library } = this.#starsOf(unit);
    for (const source of units) {
      const row = source.binding(name);
      if (row !== NONE && source.exports(name)) return this.value(source, row);
    }
    return orLibrary ? library?.member(name) : undefined;
  }

  #starsOf(unit: Unit): { units: Unit[]; library: Library | undefined } {
    let stars = this.#starred.get(unit);
    if (stars) return stars;
    const [reached, libraries] = [new Set([unit]), new Set<string>()];
    for (const from of reached) {
      // A later star import hides an earlier one.
      for (let i = from.facts.imports.length - 1; i >= 0 && reached.size < MAX_DEPTH; i--) {
        if (from.facts.imports[i].member !== "*") continue;
        const { target, library } = from.resolutions[i];
        const source = target === undefined ? undefined : this.units.get(target);
        if (source) reached.add(source);
        else libraries.add(library ?? "");
      }
    }
    const [library] = libraries;
    stars = {
      units: [...reached].slice(1),
      library: libraries.size === 1 && library ? this.#library(library) : undefined,
    };
    this.#starred.set(unit, stars);
    return stars;
  }

  #member(receiver: Value | undefined, name: string, unit: Unit): Value | undefined {
    switch (receiver?.kind) {
      case "library":
        return receiver === this.#libraries ? receiver : receiver.member(name);
      case "module":
        return this.#inNamespace(receiver.namespace, name);
      case "collection": {
        const result = unit.language.collectionResult(receiver.sort, name);
        if (!result) return undefined;
        const elements: Value = result === "same" ? receiver : { ...receiver, sort: "list" };
        return { kind: "producer", result: result === "element" ? receiver.element : elements };
      }
      case "class":
      case "instance":
      case "parent":
        return this.#memberOfClass(receiver, name);
    }
  }

  #memberOfClass(receiver: Value & { of: LinkedClass }, name: string): Value | undefined {
    const cls = receiver.of;
    const found = (receiver.kind === "parent" ? findInherited : findMember)(cls, name) as
      | LinkedField
      | LinkedRoutine
      | undefined;
    if (receiver.kind === "class" && cls.unit.language.isQuery(cls, name)) {
      return { kind: "collection", sort: "query", element: cls.instance };
    }
    if (!found) {
      const outer = nestedClass(cls, name)
        ? cls
        : cls.ancestors.find((ancestor) => nestedClass(ancestor, name));
      return outer && nestedClass(outer, name)!.object;
    }
    if (found.kind === "field") {
      const inherited = found.inherited && found.fact.type === NONE ? this.#declaredAbove(found) : undefined;
      return inherited ?? this.fieldValue(found);
    }
    const isProperty = found.kind === "getter" || found.kind === "setter";
    return isProperty
      ? this.#returned(found, cls.instance)
      : { kind: "routine", of: found, receiver: cls.instance };
  }

  /** What an ancestor declares a field to hold, when this class merely sets it. */
  #declaredAbove({ owner, name }: LinkedField): Value | undefined {
    const declared = owner.ancestors.map((cls) => ownField(cls, name) as LinkedField | undefined).find((f) =>
      f && (f.relation || f.fact.type !== NONE)
    );
    return declared && this.fieldValue(declared);
  }

  #result(callee: Value | undefined): Value | undefined {
    switch (callee?.kind) {
      case "class":
        return callee.of.instance;
      case "library":
        return callee === this.#libraries ? callee : callee.result;
      case "producer":
        return callee.result;
      case "routine":
        return this.#returned(callee.of, callee.receiver);
    }
  }

  #returned({ unit, fact }: LinkedRoutine, receiver: Value | undefined): Value | undefined {
    const row = fact.returnType === NONE ? fact.result : fact.returnType;
    const declared = unit.rows.op(row) === Op.Type ? unit.rows.base(row) : row;
    // A method that returns its own object returns whichever it was called on.
    return unit.rows.op(declared) === Op.Self && receiver ? receiver : this.value(unit, row);
  }
}

/** Whether a value is a library's class or function, rather than something that one returned. */
function isNamed(value: Value | undefined): boolean {
  return value?.kind === "library" && value.isNamed;
}

/** What an annotation that names `type` declares. An alias may already stand for the instance. */
function instanceOf(type: Value | undefined): Value | undefined {
  if (type?.kind === "class") return type.of.instance;
  if (type?.kind === "library") return isNamed(type) ? type.result : undefined;
  return type?.kind === "instance" || type?.kind === "collection" ? type : undefined;
}
