/** How a framework sees what a class body declares, without knowing of rows. */
import type { Class, Field, TypeRef } from "./types.ts";

/** A value in a class body or decorator: a name, a call or a literal. */
export interface Declared {
  /** The full name of what is named or called; empty when unknown. */
  name: string;
  /** That name, then those of its ancestors if it is a project class. */
  lineage: string[];
  /** The project class named or called. */
  class: Class | undefined;
  isCall: boolean;
  /** The text of a literal. */
  text: string | undefined;
  /** A call's arguments, with their keywords; those of inner calls are read when asked for. */
  arguments(): { keyword: string; value: Declared }[];
}

/** Answers a framework's questions. */
export interface Declarations {
  /** What the class body assigns to a field. */
  initial(field: Field): Declared;
  /** Whether that is a call: a cheap test before `initial`. */
  isCall(field: Field): boolean;
  /** The type of what is assigned to a field anywhere in its class. */
  assignedType(field: Field): TypeRef | undefined;
  decorators(cls: Class): Declared[];
  /** The class that a string such as `"shop.Order"` means to a model, if that is beyond doubt. */
  classNamed(written: string, from: Class): Class | undefined;
}

/** A call's argument of that keyword. */
export function keyword(call: Declared, name: string): Declared | undefined {
  return call.arguments().find((argument) => argument.keyword === name)?.value;
}

/** A call's positional arguments. */
export function positional(call: Declared): Declared[] {
  return call.arguments().filter((argument) => argument.keyword === "").map((argument) => argument.value);
}

/** The last part of a dotted name. */
export function lastName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
