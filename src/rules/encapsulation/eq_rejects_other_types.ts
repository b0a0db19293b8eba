import { Trait } from "../../facts/facts.ts";
import { defineRule } from "../rule.ts";

export const eqRejectsOtherTypes = defineRule({
  id: "eq-rejects-other-types",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary: "An `__eq__` that returns `False`, not `NotImplemented`, after a failed type check.",
  reason:
    "`NotImplemented` lets the other operand answer, as test matchers and proxies need; `False` ends the matter.",
  example: {
    bad: `class Tag:
    def __eq__(self, other):
        if not isinstance(other, Tag):
            return False
        return self.name == other.name
`,
    fixed: `class Tag:
    def __eq__(self, other):
        if not isinstance(other, Tag):
            return NotImplemented
        return self.name == other.name
`,
  },
  *check({ routines }) {
    for (const method of routines) {
      if (!(method.traits & Trait.RejectsOtherTypes) || !method.owner) continue;
      yield {
        at: method,
        message: "Answers `False` for an operand of another type.",
        fix: `return \`NotImplemented\` when \`${method.parameters[0].name}\` fails the type check.`,
      };
    }
  },
});
