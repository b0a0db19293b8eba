import { Trait } from "../../facts/facts.ts";
import { count, named } from "../../text/words.ts";
import { behaviourOf } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const missingAbstractBase = defineRule({
  id: "missing-abstract-base",
  group: "inheritance",
  severity: "info",
  languages: ["python"],
  summary:
    "A subclassed class whose methods only raise `NotImplementedError`, and that is no ABC or protocol.",
  reason: "A subclass that forgets a method can be created, and fails only when that method is called.",
  exempt: "Classes with working methods, a metaclass or unknown bases.",
  example: {
    bad:
      "class Store:\n    def save(self):\n        raise NotImplementedError\n\nclass Disk(Store):\n    def save(self): write()\n",
    fixed: `from abc import ABC, abstractmethod

class Store(ABC):
    @abstractmethod
    def save(self): ...

class Disk(Store):
    def save(self): write()
`,
  },
  *check({ classes }) {
    for (const cls of classes) {
      if (cls.subclasses.length === 0 || cls.hasUnknownBase || behaviourOf(cls).length > 0) continue;
      if ([cls, ...cls.ancestors].some(({ abstract, metaclass }) => abstract || metaclass)) continue;
      const duties = cls.methods.filter(({ shape, overridden, traits }) =>
        shape === "unimplemented" && overridden && !(traits & Trait.Abstract)
      );
      if (duties.length === 0) continue;
      yield {
        at: cls,
        message: `Is an interface for ${count(cls.subclasses.length, "subclass")}, but nothing enforces its ${
          count(duties.length, "method")
        }.`,
        fix: `inherit from \`abc.ABC\`, and mark ${named(duties)} with \`@abstractmethod\`.`,
        evidence: { methods: duties.map(({ name }) => name), subclasses: cls.subclasses.length },
      };
    }
  },
});
