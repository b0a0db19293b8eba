import type { Field } from "../../model/types.ts";
import { pascalCase, wordsOf } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { modelFields } from "./models.ts";

export const missingJunctionModel = defineRule({
  id: "missing-junction-model",
  group: "modeling",
  severity: "warning",
  languages: ["python"],
  summary: "A many-to-many relation with no through model, beside a field that holds data for each link.",
  reason: "The two must be kept in step by hand, and the database can neither check nor query the data.",
  example: {
    bad: `from django.db import models

class Team(models.Model):
    members = models.ManyToManyField("Member")
    member_roles = models.JSONField()
`,
    fixed: `from django.db import models

class Team(models.Model):
    members = models.ManyToManyField("Member", through="Membership")

class Membership(models.Model):
    team = models.ForeignKey(Team, models.CASCADE)
    member = models.ForeignKey("Member", models.CASCADE)
    role = models.CharField(max_length=20)
`,
  },
  *check({ classes }) {
    for (const cls of classes) {
      const fields = cls.kind === "entity" ? modelFields(cls) : [];
      for (const link of fields) {
        if (link.relation?.kind !== "many-to-many" || link.relation.through) continue;
        const one = singular(link.name);
        const prefixes = [one, link.name, wordsOf(link.relation.targetName).join("_")].map((stem) =>
          `${stem}_`
        );
        const data = fields.find((field) =>
          holdsMany(field) && prefixes.some((prefix) => field.name.startsWith(prefix))
        );
        if (!data) continue;
        const column = singular(
          data.name.slice(prefixes.find((prefix) => data.name.startsWith(prefix))!.length),
        );
        yield {
          at: link,
          message:
            `\`${data.name}\` holds data for each link of \`${link.name}\`, which has no model of its own.`,
          fix: `add a model ${cls.name}${
            pascalCase(wordsOf(one))
          } with a \`${column}\` field, link through it, and drop \`${data.name}\`.`,
          evidence: { relation: link.name, data: data.name },
          related: [{ at: data, note: "data for each link" }],
        };
      }
    }
  },
});

function holdsMany({ relation, category, name, stored }: Field): boolean {
  return stored && !relation &&
    (category === "mapping" || category === "list" || (category === "string" && /[^su]s$|_json$/.test(name)));
}

function singular(word: string): string {
  return word.replace(/ies$/, "y").replace(/(?<=ss|x|ch)es$|(?<!s)s$/, "");
}
