import { count, named } from "../../text/words.ts";
import { namedAlike } from "../grouping.ts";
import { godClasses, mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { proposeSplit } from "./concerns.ts";

export const tooManyPublicMethods = defineRule({
  id: "too-many-public-methods",
  group: "cohesion",
  severity: "info",
  summary: "A class that adds many public methods of its own.",
  reason:
    "A wide interface is hard to learn and to stand in for, and usually serves several kinds of caller.",
  exempt: "A reported god class; overrides; properties.",
  example: {
    bad:
      "class Printer:\n    def print_text(self): run()\n    def print_photo(self): run()\n    def scan(self): run()\n",
    fixed:
      "class Printer:\n    def print_text(self): run()\n    def print_photo(self): run()\n\nclass Scanner:\n    def scan(self): run()\n",
    options: { max: 2 },
  },
  options: { max: { default: 10, description: "The most public methods allowed." } },
  *check(context) {
    const reported = godClasses(context);
    for (const cls of context.classes) {
      const { max } = context.options(cls.module);
      if (cls.methods.length <= max || reported.has(cls)) continue;
      const methods = cls.methods.filter((method) =>
        method.visibility === "public" && method.kind !== "constructor" && method.kind !== "getter" &&
        !mayOverride(method)
      );
      if (methods.length <= max) continue;
      const part = proposeSplit(cls).map((concern) =>
        concern.methods.filter((method) => methods.includes(method))
      )
        .find((group) => group.length > 2) ?? namedAlike(methods.map(({ name }) => name))?.names;
      yield {
        at: cls,
        message: `Has ${count(methods.length, "public method")} (limit ${max}).`,
        fix: part && part.length > 2 && part.length < methods.length
          ? `move ${named(part)} to a class of their own.`
          : `split ${named(methods, 4)} by who calls them, and make the unused ones private.`,
        evidence: { methods: methods.length, limit: max },
      };
    }
  },
});
