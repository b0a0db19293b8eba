import { Use } from "../../facts/expressions.ts";
import { Trait } from "../../facts/facts.ts";
import type { Routine } from "../../model/types.ts";
import { pascalCase, wordsOf } from "../../text/words.ts";
import { mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

const QUESTION_WORDS = new Set(
  ("is are was were has have had can could should must may will would does do did any all every some no non not if in same equal " +
    "eq ne lt le gt ge exist match contain need allow use valid empty ready ok like predicate filter compare comparer comparator " +
    "accept include exclude want skip require support maybe either of")
    .split(" "),
);
/** `expired`, `editable` and `isdigit` read as questions already. */
const QUESTION_FORM = /^(?:is|has|can).|(?:ed|able|ible|ive|ent|ing)$/;
/** These convert a value, or act and report success: the boolean is a result, not an answer. */
const ACTIONS = new Set(
  ("parse to as asbool convert coerce cast clean decode read load visit make create add delete remove clear touch " +
    "lock unlock acquire release authenticate login connect send save write update set try run execute")
    .split(" "),
);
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
    "Overrides, properties and decorated functions; verbs such as `exists`, `contains` and `matches`; adjectives; conversions and commands that report success.",
  example: {
    bad: "def check_stock(item):\n    return item.quantity > 0\n",
    fixed: "def is_in_stock(item):\n    return item.quantity > 0\n",
  },
  *check({ routines }) {
    for (const routine of routines) {
      if (!onlyAnswers(routine) || isDecorated(routine) || mayOverride(routine)) continue;
      const words = wordsOf(routine.name).filter((word) => word !== "async");
      if (words.length === 0 || ACTIONS.has(words[0]) || isQuestion(words)) continue;
      const question = questionFor(words);
      yield {
        at: routine,
        message: `\`${routine.name}\` only answers yes or no, but is not named as a question.`,
        fix: question
          ? `name it for what a true answer means, such as \`${spelledLike(routine.name, question)}\`.`
          : `rename \`${routine.name}\` as the question that it answers, starting with "is", "has" or "can".`,
      };
    }
  },
});

function onlyAnswers(routine: Routine): boolean {
  return (routine.traits & (Trait.ReturnsBoolean | Trait.ReturnsOther)) === Trait.ReturnsBoolean &&
    routine.shape === "logic" && routine.kind !== "getter" && !routine.parent && changesNothing(routine);
}

/** The decorator that makes a method static, or one of its class, does not count. */
function isDecorated({ decorators, kind }: Routine): boolean {
  return decorators.length > (kind === "static" || kind === "class" ? 1 : 0);
}

/** The words of a new name, where the old one says enough to make a grammatical one. */
function questionFor([verb, ...subject]: string[]): string[] | undefined {
  if (!EMPTY_VERBS.has(verb) || subject.length === 0) return undefined;
  if (subject[0] === "for" && subject.length > 1) return ["has", ...subject.slice(1)];
  const last = subject.at(-1)!;
  if (/(?:ed|able|ible)$/.test(last)) return ["is", ...subject];
  const validatesOne = /^(?:validate|verify)$/.test(verb) && subject.length === 1 && !last.endsWith("s");
  return validatesOne ? ["is", "valid", last] : undefined;
}

/** Words as a name, with the case and the leading underscores of another. */
function spelledLike(old: string, words: string[]): string {
  return /^_*/.exec(old)![0] +
    (/\p{Lu}/u.test(old) ? words[0] + pascalCase(words.slice(1)) : words.join("_"));
}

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
