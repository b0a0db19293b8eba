import { distinct } from "../../algorithms/collections.ts";
import { findMember } from "../../model/hierarchy.ts";
import { named } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { identityOf, laterChanges } from "./identity.ts";

export const entityComparedByValue = defineRule({
  id: "entity-compared-by-value",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary: "A dataclass with an id and with methods that change it, that keeps field-by-field equality.",
  reason: "Two copies of the same entity stop being equal as soon as one of them changes.",
  example: {
    bad: `from dataclasses import dataclass

@dataclass
class Order:
    id: int
    paid: bool

    def pay(self):
        self.paid = True
`,
    fixed: `from dataclasses import dataclass

@dataclass(eq=False)
class Order:
    id: int
    paid: bool

    def pay(self):
        self.paid = True

    def __eq__(self, other):
        return self.id == other.id
`,
  },
  *check({ classes }) {
    for (const cls of classes) {
      if (
        (cls.framework !== "dataclass" && cls.framework !== "attrs") || !cls.comparesByValue || cls.frozen
      ) continue;
      const id = identityOf(cls);
      const changes = cls.fields.filter(({ origin }) => origin === "body").flatMap(laterChanges);
      if (!id || changes.length === 0 || findMember(cls, "__eq__")) continue;
      const changers = distinct(changes.map(({ user }) => user!));
      yield {
        at: cls,
        message: `Is identified by \`${id.name}\` and changed by ${
          named(changers, 3)
        }, yet compared field by field.`,
        fix: `declare it with \`eq=False\`, and define \`__eq__\` and \`__hash__\` on \`${id.name}\`.`,
        evidence: { identity: id.name, changedBy: changers.map(({ name }) => name) },
      };
    }
  },
});
