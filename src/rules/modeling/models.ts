/** The classes that the modeling rules look at. */
import { Trait } from "../../facts/facts.ts";
import type { Class, Field } from "../../model/types.ts";
import { ownState } from "../roles.ts";

/** Whether a class is a data model: stored by an ORM, a record, or a plain class with typed fields that is no service. */
function isModel(cls: Class): boolean {
  return cls.kind === "entity" || cls.kind === "record" ||
    (cls.kind === "plain" && cls.fields.some(({ role, annotation }) => role === "instance" && annotation) &&
      !isService(cls));
}

/** Fewer working methods than this never make a service. */
const MIN_SERVICE_METHODS = 6;

/** A class that awaits things, or is mostly methods, keeps working state, however well that is typed. */
function isService(cls: Class): boolean {
  let working = 0;
  for (const { methods } of [cls, ...cls.ancestors]) {
    for (const { kind, visibility, shape, traits } of methods) {
      if (traits & Trait.Async) return true;
      if (shape === "logic" && visibility !== "special" && kind !== "getter" && kind !== "constructor") {
        working++;
      }
    }
  }
  return working >= MIN_SERVICE_METHODS && working > 2 * cls.fields.length;
}

/** The fields that a model's author chose: a typed dictionary's keys are usually someone else's wire format. */
export function modelFields(cls: Class): Field[] {
  return isModel(cls) && cls.framework !== "typed-dict" ? ownState(cls) : [];
}

const fieldsOfModels = new WeakMap<Class[], Field[]>();

/** Those of all the classes, worked out once for the several rules that ask. */
export function allModelFields(classes: Class[]): Field[] {
  if (!fieldsOfModels.has(classes)) fieldsOfModels.set(classes, classes.flatMap(modelFields));
  return fieldsOfModels.get(classes)!;
}

/** A model's fields with those that it inherits. */
export function allFields(cls: Class): Field[] {
  return [cls, ...cls.ancestors].flatMap(ownState);
}
