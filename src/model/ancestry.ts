import { added } from "../facts/facts.ts";
import type { LinkedClass } from "./definitions.ts";
import type { Evaluator } from "./evaluator.ts";
import { findInherited } from "./hierarchy.ts";
import { nameOf } from "./values.ts";

/** More ancestors than this are cut off and count as unknown, which keeps a long chain linear. */
const MAX_ANCESTORS = 64;

/** Links classes to their bases and ancestors, and returns them with every ancestor before its descendants. */
export function linkAncestry(classes: LinkedClass[], evaluator: Evaluator): LinkedClass[] {
  for (const cls of classes) linkBases(cls, evaluator);
  const ordered: LinkedClass[] = [];
  const done = new Map<LinkedClass, boolean>();
  for (const first of classes) {
    for (const path = done.has(first) ? [] : [first]; path.length > 0;) {
      const cls = path[path.length - 1];
      done.set(cls, false);
      const next = cls.bases.find((base) => !done.has(base));
      if (next) {
        path.push(next);
        continue;
      }
      // A base that is still on the path would close a loop.
      if (cls.bases.some((base) => !done.get(base))) {
        cls.bases = cls.bases.filter((base) => done.get(base));
        cls.hasUnknownBase = true;
      }
      inherit(cls);
      done.set(cls, true);
      ordered.push(path.pop()!);
    }
  }
  for (const cls of classes) for (const base of cls.bases) base.subclasses = added(base.subclasses, cls);
  return ordered;
}

function linkBases(cls: LinkedClass, evaluator: Evaluator): void {
  const { unit, fact } = cls;
  cls.metaclass = nameOf(evaluator.value(unit, fact.metaclass));
  if (fact.bases.length === 0) return;
  [cls.bases, cls.libraryBases] = [[], []];
  for (const row of fact.bases) {
    const base = evaluator.value(unit, row);
    if (base?.kind === "class") cls.bases.push(base.of);
    else if (base?.kind !== "library") cls.hasUnknownBase = true;
    else {
      cls.libraryBases.push(base.name);
      cls.hasUnknownBase ||= !unit.language.isMarkerBase(base.name);
    }
  }
}

function inherit(cls: LinkedClass): void {
  const { bases } = cls;
  cls.libraryAncestors = cls.libraryBases;
  if (bases.length === 0) return;
  const lines = bases.map((base) => [base].concat(base.ancestors));
  // Keeping each class's last place puts a shared base after all that descend from it, as Python does.
  cls.ancestors = bases.length === 1 ? lines[0] : [...new Set(lines.flat().reverse())].reverse();
  cls.hasUnknownBase ||= cls.ancestors.length > MAX_ANCESTORS || bases.some((base) => base.hasUnknownBase);
  cls.ancestors.length = Math.min(cls.ancestors.length, MAX_ANCESTORS);
  for (const { libraryAncestors } of bases) {
    const own = cls.libraryAncestors;
    cls.libraryAncestors = own.length === 0
      ? libraryAncestors
      : own.concat(libraryAncestors.filter((name) => !own.includes(name)));
  }
  linkOverrides(cls);
  linkInheritedFields(cls);
}

function linkOverrides(cls: LinkedClass): void {
  for (const method of cls.methods) {
    const above = method.overrides = findInherited(cls, method.name);
    if (above && above.kind !== "field") above.overridden = true;
  }
}

function linkInheritedFields(cls: LinkedClass): void {
  for (const field of cls.fields) {
    const above = findInherited(cls, field.name);
    field.inherited = above !== undefined && above.owner!.kind !== "interface";
    // Its declaration above says who may use it.
    if (above && field.fact.traits === 0) field.visibility = above.visibility;
    // Assigning to an inherited property calls its setter.
    if (above && above.kind !== "field" && field.origin !== "body") cls.members.delete(field.name);
  }
  if (cls.members.size < cls.methods.length + cls.fields.length) {
    cls.fields = cls.fields.filter((field) => cls.members.has(field.name));
  }
}
