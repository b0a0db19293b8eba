/** Questions about ancestry, for the linker and for rules. */
import type { Class, Field, Member, Routine } from "./types.ts";

/** The member that a name means on a class: its own, or the first that its ancestors have. */
export function findMember(cls: Class, name: string): Member | undefined {
  return cls.members.get(name) ?? findInherited(cls, name);
}

/** The member of that name that a class inherits from its project ancestors. */
export function findInherited(cls: Class, name: string): Member | undefined {
  for (const ancestor of cls.ancestors) {
    const member = ancestor.members.get(name);
    if (member) return member;
  }
}

/** Whether `cls` is `ancestor` or descends from it. */
export function isA(cls: Class, ancestor: Class): boolean {
  return cls === ancestor || cls.ancestors.includes(ancestor);
}

/** Whether two classes are one, or one descends from or is nested in the other. */
export function areKin(a: Class, b: Class): boolean {
  return isA(a, b) || isA(b, a) || a.outer === b || b.outer === a;
}

/** A class's own field of that name. */
export function ownField(cls: Class | undefined, name: string): Field | undefined {
  const member = cls?.members.get(name);
  return member?.kind === "field" ? member : undefined;
}

/** A class's own method of that name. */
export function ownMethod(cls: Class, name: string): Routine | undefined {
  const member = cls.members.get(name);
  return member?.kind === "field" ? undefined : member;
}

/** The class of that name in a class's body. */
export function nestedClass<C extends { nested: C[]; name: string }>(cls: C, name: string): C | undefined {
  return cls.nested.find((inner) => inner.name === name);
}
