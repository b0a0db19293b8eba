import { Use } from "../../facts/expressions.ts";
import type { Routine } from "../../model/types.ts";
import { wordsOf } from "../../words.ts";
import { isMixin, mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

/** A prefix and then a name from elsewhere, by which a dispatcher finds it; and the hooks of `unittest`. */
const DICTATED = /^_*[a-z]+_[A-Z]|^(?:async)?(?:setUp|tearDown|SetUp|TearDown|assert[A-Z])/;

export const methodName = defineRule({
  id: "method-name",
  group: "naming",
  severity: "warning",
  languages: ["python"],
  summary: "A method or function whose name is not in snake_case.",
  reason: "Callers must remember which names break the convention.",
  exempt:
    "Dunders; overrides, and methods that an unknown base may dictate; names that a library dictates (`setUp`, " +
    "`visit_Name`, `do_GET`); stand-ins for a class or a constant.",
  example: {
    bad: "def printAll(rows):\n    print(rows)\n",
    fixed: "def print_all(rows):\n    print(rows)\n",
  },
  *check({ routines }) {
    for (const routine of routines) {
      if (
        !/\p{Lu}/u.test(routine.name) || DICTATED.test(routine.name) || mayOverride(routine) ||
        standsIn(routine)
      ) continue;
      if (
        routine.owner && isMixin(routine.owner) && routine.owner.subclasses.some((cls) => cls.hasUnknownBase)
      ) continue;
      const name = /^_*/.exec(routine.name)![0] + wordsOf(routine.name).join("_");
      yield {
        at: routine,
        message: `\`${routine.name}\` is not in snake_case.`,
        fix: `rename it \`${name}\`.`,
        evidence: { name },
      };
    }
  },
});

/** A property named as a constant, or a function named as the class whose objects it returns. */
function standsIn({ name, kind, calls }: Routine): boolean {
  if (!/^_*\p{Lu}/u.test(name)) return false;
  return kind === "getter" || calls.some(({ creates, uses }) => creates && uses & Use.Returned);
}
