import { groupBy, maxBy } from "../../algorithms/collections.ts";
import type { Class } from "../../model/types.ts";
import { count, listed } from "../../words.ts";
import { defineRule, place } from "../rule.ts";

export const deepInheritance = defineRule({
  id: "deep-inheritance",
  group: "inheritance",
  severity: "warning",
  summary: "A long line of project ancestors, once for each line of descent. Info at exactly the limit.",
  reason:
    "To know what one method does, a reader must open every class in the line, and a change at the top reaches " +
    "them all.",
  exempt: "Library bases, interfaces and exceptions.",
  example: {
    bad:
      "class Thing: ...\nclass Item(Thing): ...\nclass Book(Item): ...\nclass Novel(Book): ...\nclass Thriller(Novel): ...\n",
    fixed: "class Item: ...\n\nclass Book(Item):\n    genre: str\n",
  },
  options: { max_depth: { default: 3, description: "The most project ancestors in a line." } },
  *check({ classes, options }) {
    const lines = new Map<Class, Class[]>();
    const deep = classes.filter((cls) => {
      const { max_depth } = options(cls.module);
      return cls.kind !== "exception" && cls.kind !== "interface" && cls.ancestors.length >= max_depth &&
        lineOf(cls, lines).length >= max_depth;
    });
    // All that hang from the last ancestor within the limit have one cause.
    for (
      const group of groupBy(deep, (cls) => lines.get(cls)!.at(-Math.max(1, options(cls.module).max_depth)))
        .values()
    ) {
      const deepest = maxBy(group, (cls) => lines.get(cls)!.length)!;
      const line = lines.get(deepest)!;
      const { max_depth } = options(deepest.module);
      const slightest = maxBy(line.slice(0, -1), (cls) => -cls.members.size - 2 * cls.subclasses.length) ??
        line[0];
      yield {
        at: deepest,
        severity: line.length > max_depth ? "warning" : "info",
        message:
          `Has ${count(line.length, "ancestor")} in a line (limit ${max_depth}): ${
            listed(line.map(({ name }) => name), 7)
          }` +
          (group.length > 1
            ? `; ${count(group.length - 1, "other class")} of that line ${
              group.length > 2 ? "are" : "is"
            } deep too.`
            : "."),
        fix:
          `take out a level: ${slightest.name} (${place(slightest)}) adds ${
            count(slightest.members.size, "member")
          } for ` +
          `${count(slightest.subclasses.length, "subclass")}, and could be merged or become a collaborator.`,
        evidence: {
          depth: line.length,
          limit: max_depth,
          line: line.map(({ qualifiedName }) => qualifiedName),
        },
        related: group.filter((cls) => cls !== deepest).map((at) => ({
          at,
          note: `${at.name}: depth ${lines.get(at)!.length}`,
        })),
        parts: group.map(({ module, symbol }) => [module, symbol]),
      };
    }
  },
});

/** A class's longest line of ancestors, nearest first. */
function lineOf(cls: Class, known: Map<Class, Class[]>): Class[] {
  // In reverse lookup order, every base comes before the classes that extend it.
  for (const next of [cls, ...cls.ancestors].filter((c) => !known.has(c)).reverse()) {
    const base = maxBy(
      next.bases.filter(({ kind }) => kind !== "interface"),
      (base) => known.get(base)?.length ?? 0,
    );
    known.set(next, base ? [base, ...known.get(base) ?? []].slice(0, next.ancestors.length) : []);
  }
  return known.get(cls)!;
}
