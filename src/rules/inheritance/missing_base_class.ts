import { clumps } from "../../algorithms/clumps.ts";
import type { Class, Routine } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { hasComputedName } from "../roles.ts";
import { defineRule, place } from "../rule.ts";
import { namesOf } from "./class_names.ts";

const CONTAINER_HOOK = /^__(?:len|bool|contains|a?(?:iter|next|enter|exit)|(?:get|set|del)item)__$/;

export const missingBaseClass = defineRule({
  id: "missing-base-class",
  group: "inheritance",
  severity: "warning",
  summary:
    "Classes that repeat the same field declarations or method bodies, once for each group. Info for only two classes.",
  reason: "A fix to one copy leaves the others wrong.",
  exempt:
    "What a common ancestor gives; models reported by `merge-candidates`; a model and its namesake in another " +
    "layer; fields of different frameworks; typed dictionaries; fields keyed by a symbol; one-line container hooks; two wide classes that " +
    "have only a few fields in common.",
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
      cls.members.size >= min_shared && cls.kind !== "enum" && cls.kind !== "interface" &&
      cls.framework !== "typed-dict"
    );
    for (
      const { items, holders: all } of clumps(
        new Map(candidates.map((cls) => [cls, copiable(cls)])),
        min_shared,
        2,
      )
    ) {
      const holders = withoutMirrors(all);
      if (holders.length < 2) continue;
      const group = new Set(holders);
      if (
        holders.every((cls) => merged.has(cls)) ||
        holders.some((cls) => cls.ancestors.some((above) => group.has(above)))
      ) continue;
      const [first, ...rest] = holders;
      const names = items.map((item) => item.split(" ")[0]);
      const hasFields = names.some((name) => first.members.get(name)?.kind === "field");
      if (isCoincidence(holders, names)) continue;
      // A framework collects fields only from bases of its own sort.
      const common = first.ancestors.find((above) =>
        (!hasFields || above.framework === first.framework) &&
        above.subclasses.every((cls) => group.has(cls)) && rest.every((cls) => cls.bases.includes(above))
      );
      yield {
        at: first,
        severity: holders.length > 2 ? "warning" : "info",
        message: `${listed(namesOf(holders), 4)} repeat ${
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

/** A class's declared fields and working methods, each as its name and what a copy must match. */
function copiable({ fields, methods, framework }: Class): string[] {
  return [
    ...fields.filter((field) =>
      field.role === "instance" && field.hash !== 0 && !field.inherited && !hasComputedName(field)
    )
      .map(({ name, hash }) => `${name} ${hash} ${framework}`),
    ...methods.filter((method) => method.shape === "logic" && !isBoilerplate(method))
      .map(({ name, hash, returns }) => `${name} ${hash} ${returns?.mentions[0]?.name ?? ""}`),
  ];
}

function isBoilerplate({ visibility, name, complexity, accesses }: Routine): boolean {
  return visibility === "special" && complexity === 1 && accesses.length <= 2 && CONTAINER_HOOK.test(name);
}

/** Models of one name are one model, restated so that two layers need not share code. */
function withoutMirrors(holders: Class[]): Class[] {
  return holders.filter((cls) =>
    cls.kind === "plain" || holders.find(({ name }) => name === cls.name) === cls
  );
}

/** Any two wide classes may happen to have a `name`, a `type` and a `description`. */
function isCoincidence(holders: Class[], names: string[]): boolean {
  return holders.length === 2 && names.every((name) => holders[0].members.get(name)?.kind === "field") &&
    holders.every(({ fields }) => fields.length > 3 * names.length);
}
