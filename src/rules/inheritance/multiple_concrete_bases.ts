import { distinct, groupBy, maxBy } from "../../algorithms/collections.ts";
import type { Class } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { isAbstract, isBase, ownState } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { anInstanceOf, namesOf } from "./class_names.ts";

export const multipleConcreteBases = defineRule({
  id: "multiple-concrete-bases",
  group: "inheritance",
  severity: "info",
  languages: ["python"],
  summary: "A class with two or more concrete bases that each bring state, once for each combination.",
  reason: "Two constructors must both run, in the right order, and two sets of fields share one namespace.",
  exempt:
    "Mixins, ABCs, protocols and `Generic`; a base that is never created and is private, generic, named as a base or " +
    "only ever combined with others; bases whose state all comes from an ancestor that they share.",
  example: {
    bad: `class Radio:
    def __init__(self): self.station = None

class Clock:
    def __init__(self): self.time = 0

class Alarm(Clock, Radio):
    pass
`,
    fixed: `class Radio:
    def __init__(self): self.station = None

class Clock:
    def __init__(self): self.time = 0

class Alarm(Clock):
    def __init__(self, radio):
        super().__init__()
        self.radio = radio
`,
  },
  *check({ classes }) {
    const heirs = classes.filter(({ bases }) => bases.length > 1).map((cls) => ({
      cls,
      stateful: cls.bases.filter(isConcrete)
        .map((base) => ({ base, state: stateOf(base, cls.bases.filter((other) => other !== base)) }))
        .filter(({ state }) => state.length > 0),
    })).filter(({ stateful }) => stateful.length > 1);
    const combinations = groupBy(
      heirs,
      ({ stateful }) => stateful.map(({ base }) => base.qualifiedName).sort().join(),
    );
    for (const group of combinations.values()) {
      const [{ cls, stateful }, ...alike] = group;
      const bases = stateful.map(({ base }) => base);
      const main = maxBy(
        bases,
        (base) => base.ancestors.reduce((n, { members }) => n + members.size, base.members.size),
      )!;
      const other = stateful.find(({ base }) => base !== main)!;
      yield {
        at: cls,
        message: `Inherits state from ${bases.length} concrete classes (limit 1): ${listed(namesOf(bases))}` +
          (alike.length > 0 ? `, like ${count(alike.length, "other class")}.` : "."),
        fix: `keep ${main.name} as the base, and hold ${anInstanceOf(other.base)} (${
          named(other.state, 3)
        }) in a field.`,
        evidence: { bases: bases.map(({ qualifiedName }) => qualifiedName) },
        related: [
          ...stateful.map(({ base, state }) => ({ at: base, note: `brings ${named(state, 4)}` })),
          ...alike.map(({ cls }) => ({ at: cls, note: `${cls.name} combines them too` })),
        ],
        parts: group.map(({ cls }) => [cls.module, cls.symbol]),
      };
    }
  },
});

function isConcrete(base: Class): boolean {
  if (isBase(base) || base.kind === "exception" || base.methods.some(isAbstract)) return false;
  if (base.constructedAt) return true;
  // Many mixins do not say so in their names.
  const { name, parameterized, subclasses } = base;
  return !parameterized && !/^_|Base[A-Z]/.test(name) &&
    !(subclasses.length >= 3 && subclasses.every(({ baseCount }) => baseCount > 1));
}

/** The fields that a base is built with, and that do not come by way of the others too. */
function stateOf(base: Class, others: Class[]): string[] {
  const own = [base, ...base.ancestors].filter((cls) =>
    !others.some((other) => other === cls || other.ancestors.includes(cls))
  );
  return distinct(
    own.flatMap(ownState).filter(({ stored, writes }) =>
      stored || writes.some(({ user }) => user?.kind === "constructor")
    ).map(({ name }) => name),
  );
}
