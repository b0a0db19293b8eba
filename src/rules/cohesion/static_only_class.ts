import { groupBy } from "../../algorithms/collections.ts";
import type { Class } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { defineRule } from "../rule.ts";

export const staticOnlyClass = defineRule({
  id: "static-only-class",
  group: "cohesion",
  severity: "info",
  summary: "A class with only static methods and no state.",
  reason:
    "It is a module dressed as a class: it adds a level of naming and promises objects that never exist.",
  exempt:
    "Classes that have bases, subclasses or decorators, that are nested, or that are instantiated. Classes with the same several methods, which stand in for each other.",
  example: {
    bad: "class TextUtils:\n    @staticmethod\n    def slug(text):\n        return text.lower()\n",
    fixed: "def slug(text):\n    return text.lower()\n",
  },
  *check({ classes }) {
    const namesOf = ({ methods }: Class) => methods.map(({ name }) => name).sort().join();
    for (const alike of groupBy(classes.filter(isNamespace), namesOf).values()) {
      if (alike.length > 1 && alike[0].methods.length > 1) continue;
      for (const cls of alike) {
        const { methods } = cls;
        yield {
          at: cls,
          message: `Has ${count(methods.length, "static method")} and no state.`,
          fix: `turn ${named(methods)} into ${methods.length === 1 ? "a function" : "functions"} of ` +
            `${cls.module.name}, and delete the class.`,
          evidence: { methods: methods.length },
        };
      }
    }
  },
});

function isNamespace(cls: Class): boolean {
  if (cls.baseCount > 0 && (cls.bases.length > 0 || cls.hasUnknownBase || cls.abstract)) return false;
  if (cls.subclasses.length > 0 || cls.decorators.length > 0 || cls.metaclass) return false;
  if (cls.outer || cls.local || cls.constructedAt) return false;
  return cls.methods.some(({ kind }) => kind === "static") &&
    cls.methods.every(({ kind, visibility }) =>
      (kind === "static" || kind === "class") && visibility !== "special"
    ) &&
    cls.fields.every(({ role }) => role === "constant");
}
