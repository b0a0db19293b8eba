import { defineRule } from "../rule.ts";

export const unusedSuppression = defineRule({
  id: "unused-suppression",
  group: "hygiene",
  severity: "warning",
  summary: "An ignore comment that silences nothing, or names no rule.",
  reason: "It tells readers of a fault that is not there, and would hide a new one.",
  exempt: "A comment for a rule that did not run there in this scan.",
  example: {
    bad: "class Cart:  # plumbline: ignore[god-class] to be split\n    items = ()\n",
    fixed: "class Cart:\n    items = ()\n",
  },
  *check({ idleSuppressions }) {
    for (const { at, name, unknown } of idleSuppressions()) {
      yield {
        at,
        message: unknown ??
          (name
            ? `Nothing here needs \`ignore[${name}]\`.`
            : "This ignore comment names no rule, so it silences nothing."),
        fix: unknown
          ? "correct the name, or remove it."
          : name
          ? `remove \`${name}\` from the comment.`
          : "write `ignore[rule]`, or remove the comment.",
        evidence: { name },
        key: [name],
      };
    }
  },
});
