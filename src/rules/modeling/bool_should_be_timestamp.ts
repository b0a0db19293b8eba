import type { Field } from "../../model/types.ts";
import { wordsOf } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { allFields, allModelFields } from "./models.ts";

/** Things that happen once, at a moment. States that come and go, such as `locked` or `enabled`, are not among them. */
const EVENTS = new Set(
  ("accepted acknowledged activated approved archived banned canceled cancelled closed completed confirmed " +
    "deactivated declined deleted delivered dismissed dispatched finished fulfilled invoiced notified paid " +
    "processed published read redeemed refunded rejected removed resolved returned reviewed revoked seen sent " +
    "settled shipped signed submitted unsubscribed verified viewed").split(" "),
);
/** With one of these in its name, a boolean is an option about the event, not its record. */
const OPTION_WORDS = new Set(
  ("allow auto be can exclude force hide if ignore include keep mark must notify on only require requires send should " +
    "show skip use when with").split(" "),
);
const OPTION_CLASSES = /(?:Filter|Options?|Config|Settings|Params|Query|Flags|Permissions?)$/;

export const boolShouldBeTimestamp = defineRule({
  id: "bool-should-be-timestamp",
  group: "modeling",
  severity: "warning",
  languages: ["python"],
  summary: "A boolean that records an event, such as `is_verified`. Info when no ORM stores it.",
  reason:
    "A nullable timestamp answers the same question and also says when, which cannot be recovered later.",
  exempt: "States and options, such as `is_active`; a timestamp already beside it; private working state.",
  example: {
    bad:
      "from django.db import models\n\nclass Member(models.Model):\n    is_verified = models.BooleanField(default=False)\n",
    fixed:
      "from django.db import models\n\nclass Member(models.Model):\n    verified_at = models.DateTimeField(null=True)\n",
  },
  *check({ classes }) {
    for (const field of allModelFields(classes)) {
      if (field.category !== "boolean" || field.visibility !== "public") continue;
      const words = wordsOf(field.name).filter((word) => !["is", "was", "has", "been"].includes(word));
      const event = words.at(-1)!;
      if (!EVENTS.has(event) || isOption(field, words) || hasTimestamp(field, event)) continue;
      yield {
        at: field,
        severity: field.stored ? "warning" : "info",
        message: `\`${field.name}\` records that something happened, but not when.`,
        fix: `replace it with a nullable \`${
          words.join("_")
        }_at\`, and keep \`${field.name}\` as a property.`,
        evidence: { event },
      };
    }
  },
});

function isOption({ name, stored, owner }: Field, words: string[]): boolean {
  // Outside a table, a bare `read` is a mode or a permission.
  const isMode = name === "read" && !stored;
  return isMode || words.some((word) => OPTION_WORDS.has(word)) || OPTION_CLASSES.test(owner.name);
}

/** `verification_date` and `date_verified` both stand beside `verified`. */
function hasTimestamp(flag: Field, event: string): boolean {
  const stems = event === "paid" ? ["paid", "pay"] : [event.replace(/i?ed$/, "").slice(0, 5)];
  return allFields(flag.owner).some((field) => {
    const words = wordsOf(field.name);
    const isTime = field.category === "time" ||
      words.some((word) => /^(?:at|on|date|time|timestamp)$/.test(word));
    return field !== flag && isTime && words.some((word) => stems.some((stem) => word.startsWith(stem)));
  });
}
