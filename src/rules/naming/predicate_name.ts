import { Use } from "../../facts/expressions.ts";
import { Trait } from "../../facts/facts.ts";
import type { Routine } from "../../model/types.ts";
import { pascalCase, wordsOf } from "../../words.ts";
import { mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

const QUESTION_WORDS = new Set(
  ("is are was were has have had can could should must may will would does do did any all no not if in same equal " +
    "eq ne lt le gt ge exist match contain need allow use valid empty ready ok like predicate filter compare")
    .split(" "),
);
/** `expired`, `editable` and `isdigit` read as questions already. */
const QUESTION_FORM = /^(?:is|has|can).|(?:ed|able|ible|ive|ent|ing)$/;
const EMPTY_VERBS = new Set([
  "check",
  "get",
  "test",
  "verify",
  "validate",
  "determine",
  "evaluate",
  "compute",
  "calculate",
]);

export const predicateName = defineRule({
  id: "predicate-name",
  group: "naming",
  severity: "info",
  summary: "A function that only returns booleans and changes nothing, and is not named as a question.",
  reason: "At the call, the name does not say that there is an answer, or what `true` means.",
  exempt:
    "Overrides, properties and decorated functions; verbs such as `exists`, `contains` and `matches`; adjectives.",
  example: {
    bad: "def check_stock(item):\n    return item.quantity > 0\n",
    fixed: "def is_in_stock(item):\n    return item.quantity > 0\n",
  },
  *check({ routines }) {
    for (const routine of routines) {
      if ((routine.traits & (Trait.ReturnsBoolean | Trait.ReturnsOther)) !== Trait.ReturnsBoolean) continue;
      if (
        routine.shape !== "logic" || routine.kind === "getter" || routine.parent || !changesNothing(routine)
      ) continue;
      if (
        routine.decorators.length > (routine.kind === "static" || routine.kind === "class" ? 1 : 0) ||
        mayOverride(routine)
      ) continue;
      const words = wordsOf(routine.name).filter((word) => word !== "async");
      if (words.length === 0 || isQuestion(words)) continue;
      const subject = EMPTY_VERBS.has(words[0]) && words.length > 1 ? words.slice(1) : words;
      const verb = subject.at(-1)!.endsWith("s") ? "has" : "is";
      const name = /\p{Lu}/u.test(routine.name) ? verb + pascalCase(subject) : [verb, ...subject].join("_");
      yield {
        at: routine,
        message: `\`${routine.name}\` only answers yes or no, but is not named as a question.`,
        fix: `name it for what \`true\` means, along the lines of \`${
          /^_*/.exec(routine.name)![0]
        }${name}\`.`,
      };
    }
  },
});

function isQuestion(words: string[]): boolean {
  const isThirdPerson = (word: string) => /[^sui]s$/.test(word);
  return words.some((word) => QUESTION_WORDS.has(word)) ||
    (!EMPTY_VERBS.has(words[0]) && words.some((word) => QUESTION_FORM.test(word) || isThirdPerson(word)));
}

/** A call that we cannot see into may do anything, unless its answer is all that is wanted of it. */
function changesNothing({ traits, accesses, calls }: Routine): boolean {
  const effects = Trait.HasEffects | Trait.Generator | Trait.Async;
  if (traits & effects || calls.some(({ routine }) => routine && routine.traits & effects)) return false;
  return accesses.every(({ uses, member }) =>
    !(uses & Use.Called) || !member || member.kind === "field" || !(member.traits & effects)
  );
}
