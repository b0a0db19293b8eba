import { distinct, groupBy } from "../../algorithms/collections.ts";
import { LiteralKind, Use } from "../../facts/expressions.ts";
import type { Field, Framework, Literal } from "../../model/types.ts";
import { listed, pascalCase, wordsOf } from "../../text/words.ts";
import { defineRule, type Draft } from "../rule.ts";
import { allModelFields } from "./models.ts";

const MIN_WORDS = 3;
const JSON_DECODER = /json\.loads$/;
/** Splitting on anything else takes apart a path, an address or prose, which is one value. */
const LIST_DECODER = /^r?split\(\s?[,;|]\s?\)$/;
/** Names and keys are drawn from an open set, even where the code singles out a few. */
const IDENTIFIER = /(?:^|_)(?:name|key|id|identifier|slug|domain|path|title|label)$/;
const JSON_TYPES: Partial<Record<Framework, string>> = { django: "`JSONField`", sqlalchemy: "`JSON` column" };

export const stringlyTypedField = defineRule({
  id: "stringly-typed-field",
  group: "modeling",
  severity: "warning",
  languages: ["python"],
  summary:
    "A string field that the code decodes as JSON, splits on a separator or compares with three or more fixed " +
    "words, or whose name says JSON or CSV.",
  reason:
    "Its structure is known only to the code that takes it apart: nothing validates it, and nothing can query it.",
  exempt: "Fields with choices or a literal type; names and keys, of which the code singles out a few.",
  example: {
    bad: 'class Post:\n    tags: str\n\n    def tag_list(self):\n        return self.tags.split(",")\n',
    fixed: "class Post:\n    tags: list[str]\n",
  },
  *check({ modules, classes }) {
    const words = modules.flatMap(({ literals }) => literals.filter(isFixedWord));
    const comparisons = groupBy(words, ({ access }) => access!.member);
    for (const field of allModelFields(classes)) {
      if (field.category !== "string" || field.hasChoices) continue;
      const found = decoded(field) ?? enumerated(field, comparisons.get(field) ?? []);
      if (found) yield { at: field, ...found };
    }
  },
});

function isFixedWord({ kind, uses, text, access }: Literal): boolean {
  return kind === LiteralKind.String && (uses & Use.Matched) !== 0 && access?.member !== undefined &&
    /^\w[\w -]*$/.test(text);
}

function decoded({ name, decodings, owner, stored }: Field): Omit<Draft, "at"> | undefined {
  if (decodings.length === 0 && !/json|csv/i.test(name)) return undefined;
  const words = wordsOf(name);
  // `json_path` and `csv_delimiter` are about the format, not in it.
  const says = (format: string) =>
    words.at(-1) === format ||
    (words[0] === format && /^(?:data|metadata|payload|blob)$/.test(words.at(-1)!));
  const [json, lists] = [JSON_DECODER, LIST_DECODER].map((pattern) =>
    decodings.filter(({ decoder }) => pattern.test(decoder))
  );
  if (json.length > 0 || says("json")) {
    return {
      message: `\`${name}\` is a string that holds JSON.`,
      fix: `make it a ${JSON_TYPES[owner.framework] ?? "typed structure"}, and drop the decoding.`,
      evidence: { holds: "json" },
      related: json.map((at) => ({ at, note: "decodes it" })),
    };
  }
  if ((lists.length === 0 || IDENTIFIER.test(name)) && !says("csv")) return undefined;
  return {
    message: `\`${name}\` is a string that holds a list.`,
    fix: `make it ${stored ? "a related model or an array" : "a `list[str]`"}, and drop the splitting.`,
    evidence: { holds: "list" },
    related: lists.map((at) => ({ at, note: "splits it" })),
  };
}

function enumerated({ name, owner }: Field, comparisons: Literal[]): Omit<Draft, "at"> | undefined {
  const words = distinct(comparisons.map(({ text }) => text));
  if (words.length < MIN_WORDS || IDENTIFIER.test(name)) return undefined;
  const type = pascalCase(distinct([...wordsOf(owner.name).slice(-1), ...wordsOf(name)]));
  return {
    message: `\`${name}\` is a free string, compared with ${words.length} fixed words (limit ${
      MIN_WORDS - 1
    }).`,
    fix: `declare ${owner.framework === "django" ? "`TextChoices`" : "an enum"} ${type} with ${
      listed(words.map((word) => `"${word}"`))
    }.`,
    evidence: { holds: "choice", words },
    related: comparisons.map((at) => ({ at, note: `compares it with "${at.text}"` })),
  };
}
