import { distinct } from "../../algorithms/collections.ts";
import { Trait } from "../../facts/facts.ts";
import { findMember } from "../../model/hierarchy.ts";
import type { Class, Routine } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { isBase } from "../roles.ts";
import { defineRule, place } from "../rule.ts";

export const missingAbstractMethod = defineRule({
  id: "missing-abstract-method",
  group: "inheritance",
  severity: "warning",
  languages: ["python"],
  summary:
    "A class that leaves an abstract method unimplemented, and is instantiated. Info if it merely has no subclass.",
  reason: "Creating it raises a `TypeError`, or the missing method fails when it is first called.",
  exempt: "Classes declared or named as abstract; unknown bases.",
  example: {
    bad: `from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self): ...

class Square(Shape):
    side = 1

UNIT = Square()
`,
    fixed: `from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self): ...

class Square(Shape):
    side = 1

    def area(self):
        return self.side ** 2

UNIT = Square()
`,
  },
  *check({ classes }) {
    for (const cls of classes) {
      if (cls.bases.length === 0 || cls.hasUnknownBase || !isMeantAsConcrete(cls)) continue;
      const missing = cls.ancestors.flatMap(({ methods }) =>
        methods.filter((m) => isDeclaredAbstract(m) && findMember(cls, m.name) === m)
      );
      if (missing.length === 0) continue;
      const made = cls.constructedAt;
      const owners = listed(distinct(missing.map(({ owner }) => owner!.name)));
      yield {
        at: cls,
        severity: made ? "warning" : "info",
        message: `Leaves ${count(missing.length, "abstract method")} of ${owners} unimplemented, and ` +
          `${made ? `is instantiated at ${place(made)}` : "has no subclass"}.`,
        fix: `implement ${named(missing)}${made ? "" : `, or declare ${cls.name} abstract`}.`,
        evidence: { methods: missing.map(({ name }) => name) },
        related: missing.map((at) => ({ at, note: `declares \`${at.name}\`` })),
      };
    }
  },
});

/** Whether a class is instantiated, or else shows no sign of being a base. */
function isMeantAsConcrete(cls: Class): boolean {
  if (cls.abstract) return false;
  if (cls.constructedAt) return true;
  return cls.subclasses.length === 0 && !isBase(cls) && !cls.methods.some(isDeclaredAbstract);
}

function isDeclaredAbstract({ traits }: Routine): boolean {
  return (traits & Trait.Abstract) !== 0;
}
