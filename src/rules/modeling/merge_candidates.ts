import { areKin } from "../../model/hierarchy.ts";
import type { Class, Field } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { behaviourOf } from "../roles.ts";
import { defineRule, type Draft, place } from "../rule.ts";
import { lookAlikes } from "./look_alikes.ts";
import { modelFields } from "./models.ts";

export const mergeCandidates = defineRule({
  id: "merge-candidates",
  group: "modeling",
  severity: "warning",
  languages: ["python"],
  summary:
    "Models with 75% of at least four fields alike, or a one-to-one relation to a model with hardly anything of its own.",
  reason: "One concept kept in two models needs every query, rule and migration twice.",
  exempt:
    "Create, update and response variants; a model and its schema; a model and its ancestors; models that differ in what they inherit; modules that mirror each other, as a client's and a server's schemas do; records of callbacks.",
  example: {
    bad: `class Client:
    name: str
    street: str
    town: str
    vat_number: str

class Customer:
    name: str
    street: str
    town: str
    vat_number: str
`,
    fixed: "class Customer:\n    name: str\n    street: str\n    town: str\n    vat_number: str\n",
  },
  *check({ classes }) {
    const models = new Map(
      classes.map((cls) => [
        cls,
        modelFields(cls).filter(({ origin, annotation }) => origin === "body" || annotation),
      ]),
    );
    yield* lookAlikes(models);
    for (const fields of models.values()) {
      for (const link of fields) if (link.relation?.kind === "one-to-one") yield* thinPartner(link, models);
    }
  },
});

/** A model in another package extends one that it cannot change, which is what one-to-one is for. */
function* thinPartner(link: Field, models: Map<Class, Field[]>): Iterable<Draft> {
  const [holder, target] = [link.owner, link.relation!.target];
  if (
    !target || !models.has(target) || areKin(holder, target) ||
    target.module.package !== holder.module.package
  ) return;
  const ownOf = (cls: Class) =>
    models.get(cls)!.filter(({ name, relation, stored }) => stored && name !== "id" && !relation);
  const isThin = (cls: Class) =>
    ownOf(cls).length <= 2 && behaviourOf(cls).length === 0 && cls.ancestors.every((above) =>
      !above.fields.some(({ stored }) => stored)
    ) &&
    models.get(cls)!.filter(({ relation }) => relation && relation.kind !== "key").length <= 1;
  const [thin, main] = isThin(holder) ? [holder, target] : [target, holder];
  if (!isThin(thin)) return;
  yield {
    at: thin,
    message: `Is one-to-one with ${main.name}, and has ${count(ownOf(thin).length, "field")} of its own.`,
    fix: `${ownOf(thin).length > 0 ? `move ${named(ownOf(thin))} into` : "fold it into"} ${main.name} (${
      place(main)
    }), and delete ${thin.name}.`,
    evidence: {
      models: [thin.qualifiedName, main.qualifiedName],
      fields: ownOf(thin).map(({ name }) => name),
    },
    related: [{ at: main, note: "its other half" }],
    key: [main.name],
  };
}
