/** Suggests which names belong together, and what to call them. */
import { groupBy, maxBy } from "../algorithms/collections.ts";
import type { Class } from "../model/types.ts";
import { wordsOf } from "../text/words.ts";

/** Words that many unrelated names begin or end with. */
const WEAK = new Set([
  "is",
  "has",
  "id",
  "name",
  "max",
  "min",
  "num",
  "type",
  "use",
  "to",
  "on",
  "at",
  "default",
]);

/** The most names that begin or end with one word, such as `billing_city` and `billing_zip`, if two or more do. */
export function namedAlike(names: string[]): { word: string; names: string[] } | undefined {
  const pairs = names.flatMap((name) => {
    const words = wordsOf(name);
    return [...new Set([words[0], words.at(-1)!])].filter((word) => word && !WEAK.has(word)).map((word) => ({
      word,
      name,
    }));
  });
  const largest = maxBy(groupBy(pairs, ({ word }) => word).values(), (group) => group.length) ?? [];
  return largest.length < 2 ? undefined : { word: largest[0].word, names: largest.map(({ name }) => name) };
}

/** Of some of a class's fields or constructor parameters, those to make into one object first, and why. */
export function firstBundle(cls: Class, names: string[]): { names: string[]; reason: string } {
  const alike = namedAlike(names);
  if (alike && alike.names.length < names.length) {
    return { names: alike.names, reason: `as they share the word "${alike.word}"` };
  }
  const bare = (name: string) => name.replace(/^[_#]+/, "");
  const together = cls.methods.filter(({ kind, visibility }) =>
    kind !== "constructor" && visibility !== "special"
  ).map((method) => {
    const used = new Set(
      method.accesses.filter(({ receiver }) => receiver === "self").map(({ name }) => bare(name)),
    );
    return { method, names: names.filter((name) => used.has(bare(name))) };
  });
  const best = maxBy(together.filter((use) => use.names.length > 1), (use) => use.names.length);
  return best
    ? { names: best.names, reason: `as \`${best.method.name}\` uses them together` }
    : { names, reason: `such as ${cls.name}Data` };
}
