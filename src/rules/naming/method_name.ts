import { Use } from "../../facts/expressions.ts";
import { Trait } from "../../facts/facts.ts";
import type { Routine } from "../../model/types.ts";
import { wordsOf } from "../../text/words.ts";
import { isMixin, mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

/** A prefix and then a name from elsewhere, by which a dispatcher finds it; the hooks of `unittest` and `logging`. */
const DICTATED =
  /^_*[a-z]+_+[A-Z]|^(?:async)?(?:setUp|tearDown|SetUp|TearDown|assert[A-Z])|^(?:isEnabledFor|getEffectiveLevel)$/;
/** Snake case in which a code or an acronym keeps its capitals, and a lone letter, as in a format string. */
const KEEPS_CAPITALS = /^_*[a-z\d]+(?:_(?:[a-z\d]+|[A-Z\d]+))+$|^[A-Z]$/;
/** A capitalized name that starts with one of these is an action, and cannot pass for a class. */
const VERBS = new Set(
  ("add apply build calc calculate can check compute convert count create delete do fetch filter find format " +
    "generate get handle has init is load make merge open parse print process read remove render run save send set " +
    "sort sum to update validate write").split(" "),
);

export const methodName = defineRule({
  id: "method-name",
  group: "naming",
  severity: "warning",
  languages: ["python"],
  summary: "A method or function whose name is not in snake_case.",
  reason: "Callers must remember which names break the convention.",
  exempt:
    "Dunders; overrides, and methods that an unknown base may dictate; names that a library dictates (`setUp`, " +
    "`visit_Name`, `do_GET`); stand-ins for a class or a constant; acronyms within snake_case (`hsv_to_RGB`); single letters.",
  example: {
    bad: "def printAll(rows):\n    print(rows)\n",
    fixed: "def print_all(rows):\n    print(rows)\n",
  },
  *check({ routines }) {
    for (const routine of routines) {
      if (
        !/\p{Lu}/u.test(routine.name) || DICTATED.test(routine.name) || KEEPS_CAPITALS.test(routine.name) ||
        mayOverride(routine) ||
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

/** A property or function named as a constant, or a factory named as a class. */
function standsIn({ name, kind, calls, owner, traits, returns }: Routine): boolean {
  if (!/^_*\p{Lu}/u.test(name)) return false;
  if (kind === "getter" || (!owner && name === name.toUpperCase())) return true;
  if (VERBS.has(wordsOf(name)[0])) return false;
  if (calls.some(({ creates, uses }) => creates && uses & Use.Returned)) return true;
  return (!owner || kind === "class") && (traits & (Trait.ReturnsOther | Trait.Generator)) !== 0 &&
    !returns?.library?.startsWith("builtins.");
}
