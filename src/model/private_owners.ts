import { isA } from "./hierarchy.ts";
import type { Class } from "./types.ts";

/** For each private name, the one class that defines it (with its descendants), or `null` if several do. */
export type PrivateOwners = Map<string, Class | null>;

/** Indexes private names. `classes` has every ancestor before its descendants. */
export function indexPrivateOwners(classes: Class[]): PrivateOwners {
  const owners: PrivateOwners = new Map();
  for (const cls of classes) {
    if (!cls.module.judged) continue;
    for (const { name, visibility } of cls.members.values()) {
      if (visibility !== "private") continue;
      const first = owners.get(name);
      if (first === undefined) owners.set(name, cls);
      else if (first && !isA(cls, first)) owners.set(name, null);
    }
  }
  return owners;
}
