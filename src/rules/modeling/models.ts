/** The classes that the modeling rules look at. */
import type { Class, Field } from "../../model/types.ts";
import { ownState } from "../roles.ts";

/** Whether a class is a data model: stored by an ORM, a record, or a plain class with typed fields. */
export function isModel({ kind, fields }: Class): boolean {
  return kind === "entity" || kind === "record" ||
    (kind === "plain" && fields.some(({ role, annotation }) => role === "instance" && annotation));
}

/** The fields that a model's author chose: a typed dictionary's keys are usually someone else's wire format. */
export function modelFields(cls: Class): Field[] {
  return isModel(cls) && cls.framework !== "typed-dict" ? ownState(cls) : [];
}

/** A model's fields with those that it inherits. */
export function allFields(cls: Class): Field[] {
  return [cls, ...cls.ancestors].flatMap(ownState);
}
