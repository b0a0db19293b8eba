import type { Field } from "../../model/types.ts";
import { pluralOf, wordsOf } from "../../text/words.ts";
import { defineRule, type Draft } from "../rule.ts";
import { allModelFields } from "./models.ts";

/** Things that are never each other, so that one set only from another is misnamed. */
const DISTINCT_THINGS = new Set(["email", "username", "phone", "password", "url"]);
const QUESTION = /^_*(?:is|has)_/;
/** With such a last word, the question is only what the field is about. */
const ABOUT_ANSWERS = /_(?:cache|map|set|list|key|field|attr|label|text|template|value|count)s?$/;

export const misnamedField = defineRule({
  id: "misnamed-field",
  group: "modeling",
  severity: "warning",
  languages: ["python"],
  summary:
    "A field whose type or use contradicts its name: `is_x` that is no boolean, `x_at` that is one, `x_count` " +
    "that is a collection, `email` set only from `username`.",
  reason: "Readers trust the name, and use the value as what it is not.",
  exempt: "Anything without such evidence; a table or cache of answers, such as `is_valid_cache`.",
  example: {
    bad: "class Order:\n    item_count: list[str]\n",
    fixed: "class Order:\n    items: list[str]\n",
  },
  *check({ classes }) {
    for (const field of allModelFields(classes)) {
      const found = againstType(field) ?? againstSource(field);
      if (found) yield { at: field, evidence: { type: field.type }, ...found };
    }
  },
});

function againstType(field: Field): Omit<Draft, "at"> | undefined {
  const { name, category, type } = field;
  if (category === "unknown" || category === "other" || category === "object") return undefined;
  if (category !== "boolean" && QUESTION.test(name)) return againstQuestion(field);
  if (category === "boolean" && name.endsWith("_at")) {
    return {
      message: `\`${name}\` is named as a moment, but is a boolean.`,
      fix: `make it a timestamp, or rename it \`is_${name.slice(0, -3)}\`.`,
    };
  }
  // A mapping of counts by key is still named for what it holds.
  if (category === "list" && name.endsWith("_count")) {
    return {
      message: `\`${name}\` is named as a number, but its type is \`${type}\`.`,
      fix: `rename it \`${name.slice(0, -6).replace(/.*[^s]$/, pluralOf)}\`, or store the number.`,
    };
  }
}

/** For a field that is named as a question, and is no boolean. */
function againstQuestion({ name, category, type }: Field): Omit<Draft, "at"> | undefined {
  if (category === "mapping" || ABOUT_ANSWERS.test(name) || /\bbool\b/.test(type)) return undefined;
  const rest = name.replace(QUESTION, "");
  return {
    message: `\`${name}\` is named as a yes or no, but its type is \`${type}\`.`,
    fix: `make it a boolean, or rename it \`${category === "time" ? `${rest}_at` : rest}\`.`,
  };
}

function againstSource({ name, writes }: Field): Omit<Draft, "at"> | undefined {
  if (writes.length === 0) return undefined;
  const [own, source] = [wordsOf(name).at(-1)!, wordsOf(writes[0].source)];
  if (!DISTINCT_THINGS.has(own) || !DISTINCT_THINGS.has(source.at(-1)!) || source.includes(own)) {
    return undefined;
  }
  if (!writes.every((write) => write.source === writes[0].source)) return undefined;
  return {
    message: `\`${name}\` is only ever set from \`${writes[0].source}\`.`,
    fix: `rename it \`${writes[0].source}\`, or set it from a real ${own}.`,
    related: writes.map((at) => ({ at, note: "sets it" })),
  };
}
