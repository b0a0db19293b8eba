import { count, named } from "../../words.ts";
import { defineRule } from "../rule.ts";

export const staticOnlyClass = defineRule({
  id: "static-only-class",
  group: "cohesion",
  severity: "info",
  summary: "A class with only static methods and no state.",
  reason:
    "It is a module dressed as a class: it adds a level of naming and promises objects that never exist.",
  exempt: "Classes that have bases, subclasses or decorators, that are nested, or that are instantiated.",
  example: {
    bad: "class TextUtils:\n    @staticmethod\n    def slug(text):\n        return text.lower()\n",
    fixed: "def slug(text):\n    return text.lower()\n",
  },
  *check({ classes }) {
    for (const cls of classes) {
      const { methods, fields } = cls;
      if (cls.baseCount > 0 && (cls.bases.length > 0 || cls.hasUnknownBase || cls.abstract)) continue;
      if (
        cls.subclasses.length > 0 || cls.decorators.length > 0 || cls.outer || cls.local || cls.metaclass ||
        cls.constructedAt
      ) continue;
      if (!methods.some(({ kind }) => kind === "static") || fields.some(({ role }) => role !== "constant")) {
        continue;
      }
      if (
        !methods.every(({ kind, visibility }) =>
          (kind === "static" || kind === "class") && visibility !== "special"
        )
      ) continue;
      yield {
        at: cls,
        message: `Has ${count(methods.length, "static method")} and no state.`,
        fix: `make ${named(methods)} ${
          methods.length === 1 ? "a function" : "functions"
        } of ${cls.module.name}, and delete the class.`,
        evidence: { methods: methods.length },
      };
    }
  },
});
