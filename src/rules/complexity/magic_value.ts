import { distinct, groupBy } from "../../algorithms/collections.ts";
import { LiteralKind, Use } from "../../facts/expressions.ts";
import type { Literal } from "../../model/types.ts";
import { count, listed, wordsOf } from "../../words.ts";
import { defineRule, type Draft } from "../rule.ts";

const WARNING_FILES = 3;
/** Operands whose names say nothing of what is compared, so that two of them are not the same thing. */
const VAGUE = new Set(
  "value val key name item arg get text string str result data token lower upper strip".split(" "),
);
/** A count or shape is compared with a number that means itself. */
const SELF_EVIDENT = /^(?:len|length|size|count|ndim|typeof|__name__|version_info)$/;

export const magicValue = defineRule({
  id: "magic-value",
  group: "complexity",
  severity: "info",
  summary:
    "An unnamed number or string in a comparison, or number in arithmetic, once for each function. A warning " +
    "when one value is compared with like-named operands in three or more files.",
  reason: "A bare value does not say what it means, and its copies drift apart when one is changed.",
  exempt:
    '0, 1, -1, 2 and `""`; named constants, defaults, keyword arguments, indexes, lengths, punctuation, ' +
    "messages and `__main__`.",
  example: {
    bad: "def ships_free(total):\n    return total > 49.9\n",
    fixed: "FREE_SHIPPING_FROM = 49.9\n\ndef ships_free(total):\n    return total > FREE_SHIPPING_FROM\n",
  },
  *check({ modules }) {
    const magic = modules.flatMap(({ literals }) => literals.filter(isMagic));
    const scattered = new Set<Literal>();
    const compared = magic.filter((literal) => literal.uses & Use.Compared && subjectOf(literal));
    for (
      const copies of groupBy(compared, (literal) => `${subjectOf(literal)} ${spelled(literal)}`).values()
    ) {
      if (
        copies.length < WARNING_FILES || new Set(copies.map(({ module }) => module)).size < WARNING_FILES
      ) continue;
      for (const copy of copies) scattered.add(copy);
      yield acrossFiles(copies);
    }
    for (
      const [user, literals] of groupBy(
        magic.filter((literal) => !scattered.has(literal)),
        ({ user }) => user,
      )
    ) {
      const values = distinct(literals.map(spelled));
      yield {
        at: literals[0],
        symbol: user?.symbol,
        message: `Uses the unnamed ${values.length === 1 ? "value" : "values"} ${listed(values)}.`,
        fix: `name ${values[0]} as a constant, such as \`${constantName(literals[0])}\`${
          values.length > 1 ? ", and the others likewise" : ""
        }.`,
        evidence: { values },
        related: literals.slice(1).map((at) => ({ at, note: spelled(at) })),
      };
    }
  },
});

function isMagic({ kind, text, uses, operand }: Literal): boolean {
  if (uses & Use.Named || SELF_EVIDENT.test(operand)) return false;
  if (kind === LiteralKind.String) return /^[\p{L}\p{N}][\p{L}\p{N}_.:/-]*$/u.test(text) && text.length > 1;
  return ![0, 1, -1, 2].includes(Number(text.replace(/[_\sj]/g, "")));
}

/** The last word of the operand's name, which `status` and `order_status` share. */
function subjectOf({ operand }: Literal): string {
  const word = wordsOf(operand).at(-1) ?? "";
  return word.length < 3 || VAGUE.has(word) ? "" : word;
}

function spelled({ kind, text }: Literal): string {
  return kind === LiteralKind.String ? `"${text}"` : text;
}

function constantName({ kind, text, operand, uses, user }: Literal): string {
  const meaning = kind === LiteralKind.String
    ? wordsOf(text.replace(/\W+/g, "_"))
    : [uses & Use.Computed ? "factor" : uses & Use.Matched ? "expected" : "limit"];
  return distinct([...wordsOf(operand || (user?.name ?? "")), ...meaning]).join("_").toUpperCase();
}

function acrossFiles(copies: Literal[]): Draft {
  const [first, ...rest] = copies;
  const files = distinct(copies.map(({ module }) => module));
  const home = first.access?.member?.owner;
  return {
    at: first,
    symbol: first.user?.symbol,
    severity: "warning",
    message: `\`${first.operand}\` is compared with ${spelled(first)} in ${
      count(files.length, "file")
    } (limit ${WARNING_FILES - 1}).`,
    fix: `define \`${constantName(first)}\` once${
      home ? `, beside ${home.name} in ${home.module.name},` : ""
    } and use it in all ${copies.length} places.`,
    evidence: { values: [spelled(first)], files: files.length, places: copies.length },
    related: rest.map((at) => ({ at, note: `compares \`${at.operand}\`` })),
    key: [subjectOf(first), spelled(first)],
    parts: files.map((module) => [module, subjectOf(first), spelled(first)]),
  };
}
