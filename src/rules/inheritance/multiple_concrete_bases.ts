import { distinct, maxBy } from "../../algorithms/collections.ts";
import type { Class } from "../../model/types.ts";
import { listed, named } from "../../words.ts";
import { isAbstract, isBase, ownState } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const multipleConcreteBases = defineRule({
  id: "multiple-concrete-bases",
  group: "inheritance",
  severity: "info",
  languages: ["python"],
  summary: "A class with two or more concrete bases that each bring state.",
  reason: "Two constructors must both run, in the right order, and two sets of fields share one namespace.",
  exempt:
    "Mixins, ABCs, protocols and `Generic`; bases whose state all comes from an ancestor that they share.",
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
    for (const cls of classes) {
      if (cls.bases.length < 2) continue;
      const concrete = cls.bases.filter((base) =>
        !isBase(base) && base.kind !== "exception" && !base.methods.some(isAbstract)
      );
      const states = new Map(
        concrete.map((base) => [base, stateOf(base, cls.bases.filter((other) => other !== base))]),
      );
      const stateful = concrete.filter((base) => states.get(base)!.length > 0);
      if (stateful.length < 2) continue;
      const main = maxBy(stateful, (base) => base.members.size)!;
      const other = stateful.find((base) => base !== main)!;
      yield {
        at: cls,
        message: `Inherits state from ${stateful.length} concrete classes (limit 1): ${
          listed(stateful.map(({ name }) => name))
        }.`,
        fix: `keep ${main.name} as the base, and hold a ${other.name} (${
          named(states.get(other)!, 3)
        }) in a field.`,
        evidence: { bases: stateful.map(({ qualifiedName }) => qualifiedName) },
        related: stateful.map((at) => ({ at, note: `brings ${named(states.get(at)!, 4)}` })),
      };
    }
  },
});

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
