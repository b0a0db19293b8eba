import { distinct } from "../../algorithms/collections.ts";
import { ownMethod } from "../../model/hierarchy.ts";
import type { Class, Routine } from "../../model/types.ts";

/** A class's own `__eq__`, if that compares anything. */
export function equalityOf(cls: Class): Routine | undefined {
  const method = ownMethod(cls, "__eq__");
  return method?.shape === "logic" ? method : undefined;
}

/** The names of the fields that a method reads from its own object. */
export function fieldsRead({ accesses }: Routine): string[] {
  return distinct(
    accesses.filter(({ receiver, member }) => receiver === "self" && member?.kind === "field").map((
      { name },
    ) => name),
  );
}
