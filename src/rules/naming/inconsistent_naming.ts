import { append, groupBy } from "../../algorithms/collections.ts";
import type { Field, Module } from "../../model/types.ts";
import { count, listed, named, wordsOf } from "../../text/words.ts";
import { allModelFields } from "../modeling/models.ts";
import { defineRule } from "../rule.ts";

const TIME_WORDS = new Set(["at", "on", "date", "time", "datetime", "timestamp", "ts", "dt", "when"]);
/** The events that every model has, however their words are inflected or swapped. */
const EVENTS: [string, RegExp][] = [
  ["created", /^creat(?:ed|e|ion|or|ing)$/],
  ["updated", /^(?:last)?(?:updat(?:ed?|er)|modif(?:ied|ication|ier)|changed)$/],
  ["deleted", /^delet(?:ed?|ion)$/],
  ["published", /^publi(?:shed|sh|cation)$/],
  ["owned", /^own(?:ed|er)$/],
];

export const inconsistentNaming = defineRule({
  id: "inconsistent-naming",
  group: "naming",
  severity: "warning",
  summary:
    "One concept spelled in several ways across the models of one framework: `created_at` and `date_created`, " +
    "or different names for the same role of foreign key.",
  reason:
    "Every query needs a look at the model first, and code that would serve all the models cannot be written.",
  exempt:
    "Different roles, such as `sender` and `recipient`; spellings that one model has side by side; private classes; models that no ORM stores and that have nothing to do with each other, unless most agree on the name of a timestamp.",
  example: {
    bad:
      "from datetime import datetime\n\nclass Post:\n    created_at: datetime\n\nclass Photo:\n    date_created: datetime\n",
    fixed:
      "from datetime import datetime\n\nclass Post:\n    created_at: datetime\n\nclass Photo:\n    created_at: datetime\n",
  },
  *check({ classes }) {
    const concepts = new Map<string, Field[]>();
    for (const field of allModelFields(classes)) {
      const concept = isPublicDeclaration(field) && conceptOf(field);
      if (concept) append(concepts, `${field.module.language} ${field.owner.framework} ${concept}`, field);
    }
    for (const [concept, fields] of concepts) {
      if (fields.every(({ name }) => name === fields[0].name)) continue;
      const [majority, ...others] = [...groupBy(fields, ({ name }) => name).values()].sort((a, b) =>
        b.length - a.length || Number(b[0].name.endsWith("_at")) - Number(a[0].name.endsWith("_at")) ||
        wordsOf(b[0].name).length - wordsOf(a[0].name).length
      );
      if (new Set(fields.map(({ owner }) => owner)).size < fields.length) continue;
      const isCustom = fields[0].category === "time" && majority.length * 2 > fields.length;
      const strays = others.flat().filter((stray) =>
        stray.stored || isCustom || majority.some(({ module }) => areNeighbours(module, stray.module))
      );
      if (strays.length === 0) continue;
      yield {
        at: strays[0],
        message: `One concept is spelled ${
          listed(
            [majority, ...others].map((group) => `\`${group[0].name}\` in ${count(group.length, "model")}`),
            4,
          )
        }.`,
        fix: `rename ${named(strays.map(({ symbol }) => symbol), 3)} to \`${majority[0].name}\`.`,
        evidence: {
          spellings: Object.fromEntries([majority, ...others].map((group) => [group[0].name, group.length])),
        },
        related: [...strays.slice(1), majority[0]].map((at) => ({ at, note: `\`${at.symbol}\`` })),
        key: [concept],
        parts: strays.map(({ module, symbol }) => [module, symbol]),
      };
    }
  },
});

function isPublicDeclaration({ name, owner, visibility, origin, annotation }: Field): boolean {
  return name[0] !== "_" && owner.name[0] !== "_" && visibility === "public" &&
    (origin === "body" || Boolean(annotation));
}

function areNeighbours(a: Module, b: Module): boolean {
  return a.package === b.package || a.imports.some(({ to }) => to === b) ||
    b.imports.some(({ to }) => to === a);
}

/** What a field stands for, in a form that its other spellings share. */
function conceptOf({ name, category, relation, stored }: Field): string | undefined {
  if (category === "time") {
    const event = eventIn(wordsOf(name).filter((word) => !TIME_WORDS.has(word)));
    if (event) return `when ${event}`;
  }
  if (relation?.kind === "many-to-one" && relation.targetName) return roleOf(name, relation.targetName);
  // `zipcode` and `zip_code`.
  return stored || category === "string"
    ? `${category} ${name.replaceAll("_", "").toLowerCase()}`
    : undefined;
}

/** What a foreign key's target is to its owner, if that is one of the usual roles. */
function roleOf(name: string, targetName: string): string | undefined {
  const targetWords = wordsOf(targetName);
  const target = targetWords.join("");
  const words = wordsOf(name).filter((word) => word !== "by" && word !== "fk" && word !== "ref");
  const event = eventIn(words.filter((word) => word !== "user"));
  if (event) return `${target} ${event}`;
  // The target's own name, whole or cut short, is the plain role.
  const role = words.join("");
  return role.length >= 3 && target.startsWith(role) && targetWords.length === 1
    ? `${target} itself`
    : undefined;
}

function eventIn(words: string[]): string | undefined {
  return EVENTS.find(([, pattern]) => pattern.test(words.join("")))?.[0];
}
