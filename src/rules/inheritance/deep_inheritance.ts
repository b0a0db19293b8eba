import { groupBy, maxBy } from "../../algorithms/collections.ts";
import type { Class } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { isMixin } from "../roles.ts";
import { defineRule, place } from "../rule.ts";
import { namesOf } from "./class_names.ts";

export const deepInheritance = defineRule({
  id: "deep-inheritance",
  group: "inheritance",
  severity: "warning",
  summary: "A long line of project ancestors, once for each line of descent. Info at exactly the limit.",
  reason:
    "To know what one method does, a reader must open every class in the line, and a change at the top reaches " +
    "them all.",
  exempt: "Exceptions. Library bases, interfaces and mixins are not counted as levels.",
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
      return cls.ancestors.length >= max_depth && cls.kind !== "interface" && cls.kind !== "exception" &&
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
      yield {
        at: deepest,
        severity: line.length > max_depth ? "warning" : "info",
        message:
          `Has ${count(line.length, "ancestor")} in a line (limit ${max_depth}): ${
            listed(namesOf(line), 7)
          }` +
          (group.length > 1
            ? `; ${count(group.length - 1, "other class")} of that line ${
              group.length > 2 ? "are" : "is"
            } at or over the limit.`
            : "."),
        fix: shortening(deepest, line),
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

/** Which level to take out: the slightest of those that serve the fewest subclasses. */
function shortening(deepest: Class, line: Class[]): string {
  const level = maxBy(line.slice(0, -1), (cls) => -cls.members.size - 10 * cls.subclasses.length) ?? line[0];
  const [name, below] = [`${level.name} (${place(level)})`, line[line.indexOf(level) - 1] ?? deepest];
  if (level.members.size === 0) return `take out ${name}, which adds no members.`;
  const movable = level.methods.filter(({ kind, visibility }) =>
    kind !== "constructor" && visibility !== "special"
  );
  const members = movable.length > 0 ? named(movable, 3) : "what it adds";
  if (level.subclasses.length > 1) {
    return `take out ${name}: move ${members} to a collaborator that its ${level.subclasses.length} subclasses hold.`;
  }
  return `merge ${name} with ${below.name}, or have ${below.name} get ${members} from a collaborator instead.`;
}

/** A class's longest line of ancestors, nearest first. */
function lineOf(cls: Class, known: Map<Class, Class[]>): Class[] {
  // In reverse lookup order, every base comes before the classes that extend it.
  for (const next of [cls, ...cls.ancestors].filter((c) => !known.has(c)).reverse()) {
    const through = next.bases.filter(({ kind }) => kind !== "interface").map((base) => {
      const above = known.get(base) ?? [];
      return isMixin(base) ? above : [base, ...above];
    });
    known.set(next, maxBy(through, ({ length }) => length)?.slice(0, next.ancestors.length) ?? []);
  }
  return known.get(cls)!;
}
