import { findMember } from "../../model/hierarchy.ts";
import type { Class, Routine } from "../../model/types.ts";
import { named } from "../../text/words.ts";
import { isBase } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { equalityOf, fieldsRead } from "./equality.ts";

export const missingRepr = defineRule({
  id: "missing-repr",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary: "A class with `__eq__` and no `__repr__` of its own or inherited.",
  reason:
    "When two of its objects differ, a failed assertion or a log shows two addresses and not how they differ.",
  exempt:
    "Records; classes with unknown bases; bases and mixins; proxies; an `__eq__` that builds an expression; a " +
    "class whose parent is reported.",
  example: {
    bad: "class Tag:\n    def __eq__(self, other):\n        return self.name == other.name\n",
    fixed:
      'class Tag:\n    def __eq__(self, other):\n        return self.name == other.name\n\n    def __repr__(self):\n        return f"Tag({self.name!r})"\n',
  },
  *check({ classes }) {
    for (const cls of classes) {
      const equality = equalityOf(cls);
      if (!equality || !lacksRepr(cls) || buildsExpression(equality) || isProxy(cls)) continue;
      if (cls.ancestors.some((above) => above.module.judged && equalityOf(above) && !isBase(above))) continue;
      const fields = fieldsRead(equality);
      yield {
        at: cls,
        message: "Is compared by value, but has no `__repr__` to show that value.",
        fix: `add a \`__repr__\` that shows ${fields.length > 0 ? named(fields) : "what `__eq__` compares"}.`,
        evidence: { compared: fields },
      };
    }
  },
});

/** Whether a class is known to have no `__repr__`, and cannot leave that to a subclass. */
function lacksRepr(cls: Class): boolean {
  return cls.kind === "plain" && !cls.hasUnknownBase && !isBase(cls) && !findMember(cls, "__repr__");
}

function buildsExpression({ returns }: Routine): boolean {
  return returns ? !/bool|Any/.test(returns.text) : false;
}

function isProxy(cls: Class): boolean {
  return Boolean(findMember(cls, "__getattr__"));
}
