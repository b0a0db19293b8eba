import type { Routine } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { firstBundle } from "../grouping.ts";
import { isRequired } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const longConstructor = defineRule({
  id: "long-constructor",
  group: "cohesion",
  severity: "info",
  summary: "A constructor with many required parameters.",
  reason:
    "A class that needs this much to exist does too much, or some of its parameters are an object in pieces.",
  exempt: "Records; options with defaults; a constructor whose parent's already takes too many.",
  example: {
    bad:
      "class Mailer:\n    def __init__(self, smtp_host, smtp_port, smtp_user, smtp_password, sender, templates): ...\n",
    fixed: "class Mailer:\n    def __init__(self, smtp, sender, templates): ...\n",
  },
  options: { max_parameters: { default: 5, description: "The most required parameters allowed." } },
  *check({ routines, options }) {
    for (const method of routines) {
      if (method.kind !== "constructor" || method.owner!.kind === "record") continue;
      const limit = options(method.module).max_parameters;
      const names = required(method);
      if (names.length <= limit) continue;
      if (method.overrides?.kind === "constructor" && required(method.overrides).length > limit) continue;
      const bundle = firstBundle(method.owner!, names);
      yield {
        at: method,
        message: `Requires ${count(names.length, "parameter")} (limit ${limit}).`,
        fix: `pass ${named(bundle.names)} as one object, ${bundle.reason}.`,
        evidence: { parameters: names, limit },
      };
    }
  },
});

function required({ parameters }: Routine): string[] {
  return parameters.filter(isRequired).map(({ name }) => name);
}
