import { groupBy } from "../algorithms/collections.ts";
import type { Language } from "../languages/language.ts";
import type { LinkedClass } from "./definitions.ts";
import { isA } from "./hierarchy.ts";
import type { Class } from "./types.ts";

/** For each private name, the one class that defines it (with its descendants), or `null` if several do. */
export type PrivateOwners = Map<string, Class | null>;

/** Indexes the private names of each language. `classes` has every ancestor before its descendants. */
export function indexPrivateOwners(classes: LinkedClass[]): Map<Language, PrivateOwners> {
  const groups = groupBy(classes, ({ unit }) => unit.language);
  return new Map([...groups].map(([language, own]) => [language, ownersAmong(own)]));
}

function ownersAmong(classes: Class[]): PrivateOwners {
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
