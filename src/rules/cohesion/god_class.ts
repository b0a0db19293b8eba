import { maxBy } from "../../algorithms/collections.ts";
import type { Class, Routine } from "../../model/types.ts";
import { count, listed, named, pascalCase } from "../../text/words.ts";
import { isOverride, ownState } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { type Concern, proposeSplit, separateConcerns } from "./concerns.ts";

/** The validators and helpers that a schema may have. */
const SCHEMA_METHODS = 6;

export const godClass = defineRule({
  id: "god-class",
  group: "cohesion",
  aliases: ["GO001", "god-object"],
  severity: "warning",
  summary:
    "A class with too many methods, attributes or lines. Critical when it passes two limits, or its fields " +
    "fall into three or more unrelated concerns.",
  reason:
    "A class that does many jobs changes for many reasons, and everyone who needs one job depends on them all.",
  exempt:
    "Enums, protocols and interfaces, and tables of constants or of fields with hardly any behaviour. " +
    "Overrides and a visitor's `visit_` methods do not count, since they are asked for.",
  example: {
    bad: `class Account:
    def log_in(self): self.token = new_token()
    def log_out(self): self.token = None
    def subscribe(self): self.newsletter = True
    def unsubscribe(self): self.newsletter = False
`,
    fixed: `class Session:
    def log_in(self): self.token = new_token()
    def log_out(self): self.token = None

class Subscription:
    def start(self): self.active = True
    def stop(self): self.active = False
`,
    options: { max_methods: 3 },
  },
  options: {
    max_methods: { default: 20, description: "The most methods that a class may introduce." },
    max_attributes: { default: 15, description: "The most instance attributes that it may introduce." },
    max_lines: { default: 300, description: "The most code lines that it may have." },
  },
  *check({ classes, options }) {
    for (const cls of classes) {
      if (cls.kind === "enum" || cls.kind === "interface") continue;
      const { max_methods, max_attributes, max_lines } = options(cls.module);
      if (
        cls.methods.length <= max_methods && cls.fields.length <= max_attributes && cls.codeLines <= max_lines
      ) continue;
      if (isInterface(cls.methods) || isTable(cls, cls.methods)) continue;
      const methods = cls.methods.filter((method) => method.kind === "constructor" || !isOverride(method));
      const besides = methods.length < cls.methods.length ? " besides overrides" : "";
      const attributes = ownState(cls).length;
      const passed = ([
        [methods.length, max_methods, "method", besides],
        [attributes, max_attributes, "attribute", ""],
        [cls.codeLines, max_lines, "code line", ""],
      ] as const).filter(([value, limit]) => value > limit);
      // A record with many fields, and within the other limits, is a wide schema.
      if (
        passed.every(([, , unit]) =>
          unit === "attribute" && cls.kind === "record" && methods.length <= SCHEMA_METHODS
        )
      ) continue;

      const concerns = separateConcerns(cls).length;
      const split = proposeSplit(cls).slice(0, 6);
      yield {
        at: cls,
        severity: passed.length > 1 || concerns >= 3 ? "critical" : "warning",
        message: `Has ${
          listed(passed.map(([value, limit, unit, note]) => `${count(value, unit)}${note} (limit ${limit})`))
        }` +
          (concerns >= 3 ? `; its fields fall into ${concerns} unrelated concerns.` : "."),
        fix: split.length > 0 ? extraction(split[0], cls) : shrinking(cls.methods, cls),
        // Passing one more limit makes it worse, even at the same severity.
        parts: passed.map(([, , unit]) => [cls.module, cls.symbol, `${unit}s`]),
        evidence: {
          methods: methods.length,
          attributes,
          lines: cls.codeLines,
          concerns,
          split: split.map(({ topic, methods, fields }) => ({
            topic,
            methods: methods.map(({ name }) =>
              name
            ),
            fields: fields.map(({ name }) =>
              name
            ),
          })),
        },
        related: split.map((part) => ({
          at: part.methods[0] ?? part.fields[0],
          note: `could leave together: ${contents(part)}`,
        })),
      };
    }
  },
});

/** An interface in all but name: hardly any of its methods have a body. */
function isInterface(methods: Routine[]): boolean {
  const declared = methods.filter(({ shape }) => shape === "stub" || shape === "unimplemented");
  return declared.length > 0 && declared.length >= methods.length * 0.75;
}

/** A list of constants, settings or record fields, with hardly any behaviour. */
function isTable(cls: Class, methods: Routine[]): boolean {
  const working = methods.filter(({ kind, visibility }) =>
    kind !== "constructor" && visibility !== "special"
  );
  const declaresOnly = cls.fields.every((field) => field.origin === "body");
  return working.length < 3 && (cls.kind !== "plain" || declaresOnly) &&
    methods.every((method) => method.codeLines * 4 < cls.codeLines);
}

function contents({ methods, fields }: Concern): string {
  const state = fields.length > 0 ? `${fields.length === 1 ? "field" : "fields"} ${named(fields, 4)}` : "";
  return [methods.length > 0 ? named(methods, 5) : "", state].filter(Boolean).join(", with ");
}

function extraction(part: Concern, cls: Class): string {
  const name = part.topic ? `, such as ${cls.name.replace(/^_+/, "")}${pascalCase([part.topic])}` : "";
  return `move ${contents(part)}${
    part.methods.length > 0 && part.fields.length > 0 ? "," : ""
  } to a class of their own${name}.`;
}

function shrinking(methods: Routine[], cls: Class): string {
  const longest = maxBy(methods, (method) => method.codeLines);
  if (!longest) return `group the fields of ${cls.name} into smaller records.`;
  return `its members form no separate group; start by moving the work of \`${longest.name}\` ` +
    `(${count(longest.codeLines, "line")}) to a class of its own.`;
}
