import { clumps } from "../../algorithms/clumps.ts";
import type { Class } from "../../model/types.ts";
import { count, listed, named } from "../../words.ts";
import { defineRule, place } from "../rule.ts";

export const missingBaseClass = defineRule({
  id: "missing-base-class",
  group: "inheritance",
  severity: "warning",
  summary:
    "Classes that repeat the same field declarations or method bodies, once for each group. Info for only two classes.",
  reason: "A fix to one copy leaves the others wrong.",
  exempt: "What a common ancestor gives; models reported by `merge-candidates`.",
  example: {
    bad: `class Post:
    created_at: datetime
    updated_at: datetime
    edited_by: User
    title: str

class Photo:
    created_at: datetime
    updated_at: datetime
    edited_by: User
    url: Url
`,
    fixed: `class Tracked:
    created_at: datetime
    updated_at: datetime
    edited_by: User

class Post(Tracked):
    title: str

class Photo(Tracked):
    url: Url
`,
  },
  options: { min_shared: { default: 3, description: "The fewest identical members that are too many." } },
  *check({ classes, options, findingsOf }) {
    const { min_shared } = options();
    const merged = new Set<unknown>(
      findingsOf("merge-candidates").flatMap(({ at, related = [] }) => [at, ...related.map(({ at }) => at)]),
    );
    const candidates = classes.filter((cls) =>
      cls.members.size >= min_shared && cls.kind !== "enum" && cls.kind !== "interface"
    );
    for (
      const { items, holders } of clumps(
        new Map(candidates.map((cls) => [cls, copiable(cls)])),
        min_shared,
        2,
      )
    ) {
      const group = new Set(holders);
      if (
        holders.every((cls) => merged.has(cls)) ||
        holders.some((cls) => cls.ancestors.some((above) => group.has(above)))
      ) continue;
      const [first, ...rest] = holders;
      const names = items.map((item) => item.split(" ")[0]);
      const common = first.ancestors.find((above) =>
        above.subclasses.every((cls) => group.has(cls)) && rest.every((cls) => cls.bases.includes(above))
      );
      yield {
        at: first,
        severity: holders.length > 2 ? "warning" : "info",
        message: `${listed(holders.map(({ name }) => name), 4)} repeat ${
          count(names.length, "member")
        } word for word (limit ${min_shared - 1}).`,
        fix: `move ${named(names)} ${
          common ? `up into ${common.name} (${place(common)})` : "into a base class or mixin that they share"
        }.`,
        evidence: { members: names, classes: holders.map(({ qualifiedName }) => qualifiedName) },
        related: rest.map((at) => ({ at, note: `${at.name} has them too` })),
        key: [names.toSorted()[0]],
        parts: holders.map(({ module, symbol }) => [module, symbol]),
      };
    }
  },
});

/** A class's declared fields and working methods, each as its name and hash. */
function copiable({ fields, methods }: Class): string[] {
  return [
    ...fields.filter(({ role, hash, inherited }) => role === "instance" && hash !== 0 && !inherited),
    ...methods.filter(({ shape }) => shape === "logic"),
  ].map(({ name, hash }) => `${name} ${hash}`);
}
