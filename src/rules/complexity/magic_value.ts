import { distinct, groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import type { Literal, Module, Package } from "../../model/types.ts";
import { count, listed } from "../../text/words.ts";
import { defineRule, type Draft } from "../rule.ts";
import { constantName, isHttpStatus, isMagic, spelled, subjectOf } from "./literals.ts";

const WARNING_FILES = 3;
/** A package with this many children is a shelf of plug-ins, each with a vocabulary of its own. */
const PLUG_INS = 50;

export const magicValue = defineRule({
  id: "magic-value",
  group: "complexity",
  severity: "info",
  summary:
    "An unnamed number or string in a comparison, or number in arithmetic, once for each function. A warning " +
    "when one value is compared with like-named operands in three or more files.",
  reason: "A bare value does not say what it means, and its copies drift apart when one is changed.",
  exempt:
    '0, 1, -1, 2 and `""`; named constants, defaults, keyword arguments, indexes, keys looked for, lengths, ' +
    "versions, punctuation, messages and `__main__`; HTTP methods, schemes and platforms; the factors of common units " +
    "(60, 100, 255, 1000, 1024, and 7 beside `weeks`). Separate plug-ins that happen to use one value get no warning.",
  example: {
    bad: "def ships_free(total):\n    return total > 49.9\n",
    fixed: "FREE_SHIPPING_FROM = 49.9\n\ndef ships_free(total):\n    return total > FREE_SHIPPING_FROM\n",
  },
  *check({ modules }) {
    const magic = modules.flatMap(({ literals }) => literals.filter(isMagic));
    const scattered = new Set<Literal>();
    const compared = magic.filter((literal) => literal.uses & Use.Compared && subjectOf(literal));
    const alike = groupBy(compared, (literal) => `${subjectOf(literal)} ${spelled(literal)}`);
    const spread = [...alike.values()].filter((copies) => copies.length >= WARNING_FILES)
      .flatMap((copies) => [...groupBy(copies, vocabularyOf).values()])
      .filter((copies) => filesOf(copies).length >= WARNING_FILES);
    // Several values of one operand, in the same files, are one missing enumeration.
    const sets = groupBy(
      spread,
      (copies) => `${subjectOf(copies[0])} ${filesOf(copies).map(({ id }) => id)}`,
    );
    for (const set of sets.values()) {
      const copies = set.flat();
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
        fix: `${naming(literals[0])}${values.length > 1 ? ", and the others likewise" : ""}.`,
        evidence: { values },
        related: literals.slice(1).map((at) => ({ at, note: spelled(at) })),
      };
    }
  },
});

function filesOf(literals: Literal[]): Module[] {
  return distinct(literals.map(({ module }) => module));
}

/** The plug-in whose own word or number this is; none if the whole project may mean the same by it. */
function vocabularyOf(literal: Literal): Package | undefined {
  if (isHttpStatus(literal)) return undefined;
  let folder = (literal.access?.member?.module ?? literal.module).package;
  while (folder.parent && folder.parent.children.length < PLUG_INS) folder = folder.parent;
  return folder.parent && folder;
}

function naming(literal: Literal): string {
  if (isHttpStatus(literal)) return `replace ${literal.text} with the name of that HTTP status`;
  const name = constantName(literal);
  return `name ${spelled(literal)} as a constant${
    name ? `, such as \`${name}\`` : " that says what it means"
  }`;
}

function acrossFiles(copies: Literal[]): Draft {
  const [first, ...rest] = copies;
  const files = filesOf(copies);
  const values = distinct(copies.map(spelled));
  const name = constantName(first);
  const constant = name ? `\`${name}\`` : `a constant for ${values[0]}`;
  const what = values.length > 1 ? `an enumeration of these ${values.length} values` : constant;
  const home = first.access?.member?.owner;
  return {
    at: first,
    symbol: first.user?.symbol,
    severity: "warning",
    message: `\`${first.operand}\` is compared with ${listed(values)} in ${
      count(files.length, "file")
    } (limit ${WARNING_FILES - 1}).`,
    fix: isHttpStatus(first)
      ? `${naming(first)} in all ${copies.length} places${
        values.length > 1 ? ", and the others likewise" : ""
      }.`
      : `define ${what} once${
        home ? `, beside ${home.name} in ${home.module.name},` : ""
      } and use it in all ${copies.length} places.`,
    evidence: { values, files: files.length, places: copies.length },
    related: rest.map((at) => ({ at, note: `compares \`${at.operand}\`` })),
    key: [subjectOf(first), spelled(first)],
    parts: files.map((module) => [module, subjectOf(first), spelled(first)]),
  };
}
