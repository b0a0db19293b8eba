import { ownMethod } from "../../model/hierarchy.ts";
import type { Class, Routine } from "../../model/types.ts";
import { listed, named } from "../../text/words.ts";
import { mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const javaStyleAccessor = defineRule({
  id: "java-style-accessor",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary: "A `get_x` and `set_x` pair that only reads and writes a field.",
  reason:
    "The pair hides nothing. In Python an attribute can become a property later without changing its callers.",
  exempt: "Overrides, and methods that subclasses override.",
  example: {
    bad:
      "class Lamp:\n    def get_colour(self):\n        return self._colour\n\n    def set_colour(self, colour):\n        self._colour = colour\n",
    fixed: "class Lamp:\n    def __init__(self, colour):\n        self.colour = colour\n",
  },
  *check({ classes }) {
    for (const cls of classes) {
      const getters = cls.methods.filter((method) => method.shape === "reads-field" && hasTwin(method, cls));
      if (getters.length === 0) continue;
      yield {
        at: getters[0],
        message: `${
          listed(getters.map(({ name }) => `\`${name}\`/\`s${name.slice(1)}\``), 3)
        } only read and write a field.`,
        fix: `delete them, and use ${
          named(getters.map(({ accesses }) => accesses[0].name.replace(/^_+/, "")), 3)
        } as ` +
          `${getters.length === 1 ? "a public attribute" : "public attributes"}.`,
        evidence: {
          getters: getters.map(({ name }) =>
            name
          ),
        },
        related: getters.slice(1).map((at) => ({ at, note: `\`${at.name}\` and its setter` })),
      };
    }
  },
});

function hasTwin(getter: Routine, cls: Class): boolean {
  const setter = /^get[_A-Z]/.test(getter.name) ? ownMethod(cls, `s${getter.name.slice(1)}`) : undefined;
  return setter?.shape === "writes-field" && setter.accesses[0]?.name === getter.accesses[0]?.name &&
    [getter, setter].every((method) =>
      method.decorators.length === 0 && !method.overridden && !mayOverride(method)
    );
}
