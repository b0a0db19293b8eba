import type { Class, Field } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { firstBundle } from "../grouping.ts";
import { behaviourOf, chosenState, godClasses, isAbstract } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const tooManyPublicAttributes = defineRule({
  id: "too-many-public-attributes",
  group: "encapsulation",
  severity: "warning",
  summary:
    "A constructor that sets many public attributes. Info when the class, or its family, also has behaviour.",
  reason: "Anyone can change any of them, so the class can promise nothing about its state.",
  exempt:
    "Records, models and exceptions; read-only attributes, and those that an ancestor has; a reported god class.",
  example: {
    bad: `class Parcel:
    def __init__(self, width, height, depth):
        self.width, self.height, self.depth = width, height, depth
`,
    fixed: `from dataclasses import dataclass

@dataclass(frozen=True)
class Parcel:
    width: int
    height: int
    depth: int
`,
    options: { max: 2 },
  },
  options: { max: { default: 5, description: "The most public attributes that a constructor may set." } },
  *check(context) {
    const reported = godClasses(context);
    for (const cls of context.classes) {
      const { max } = context.options(cls.module);
      if (cls.kind !== "plain" || cls.fields.length <= max || reported.has(cls)) continue;
      const names = chosenState(cls).filter((field) =>
        field.visibility === "public" && !field.readonly && isSetByConstructor(field, cls)
      )
        .map(({ name }) => name);
      if (names.length <= max) continue;
      const behaves = mayBehave(cls);
      yield {
        at: cls,
        severity: behaves ? "info" : "warning",
        message: `Its constructor sets ${count(names.length, "public attribute")} (limit ${max}).`,
        fix: behaves ? fixByHiding(cls, names) : fixAsRecord(cls, names),
        evidence: { attributes: names, limit: max },
      };
    }
  },
});

function isSetByConstructor({ origin, writes }: Field, cls: Class): boolean {
  return origin === "constructor" ||
    writes.some(({ user }) => user?.kind === "constructor" && user.owner === cls);
}

/** Whether a class, or its family, may do more than hold data. */
function mayBehave(cls: Class): boolean {
  return cls.hasUnknownBase ||
    [cls, ...cls.ancestors, ...cls.subclasses].some((own) =>
      behaviourOf(own).length > 0 || own.methods.some(isAbstract)
    );
}

function fixAsRecord(cls: Class, names: string[]): string {
  const changes = cls.fields.some(({ writes }) =>
    writes.some(({ user }) => user?.kind !== "constructor" || user.owner !== cls)
  );
  return `it only holds ${named(names, 4)}: declare it as ${changes ? "a" : "an immutable"} record.`;
}

function fixByHiding(cls: Class, names: string[]): string {
  const bundle = firstBundle(cls, names);
  return bundle.names.length < names.length
    ? `keep ${named(bundle.names)} in one object, ${bundle.reason}.`
    : `of ${named(names, 4)}, make private those that no caller needs.`;
}
