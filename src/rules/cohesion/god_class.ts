import { maxBy, sumBy } from "../../algorithms/collections.ts";
import type { Class, Routine } from "../../model/types.ts";
import { count, listed, named, pascalCase } from "../../text/words.ts";
import { chosenState, isOverride } from "../roles.ts";
import { defineRule, type Draft } from "../rule.ts";
import { type Concern, outline, proposeSplit, separateConcerns } from "./concerns.ts";

/** The validators and helpers that a schema may have. */
const SCHEMA_METHODS = 6;
const CRITICAL_CONCERNS = 3;

type Limits = Record<"max_methods" | "max_attributes" | "max_lines", number>;

/** One of a class's sizes, beside its limit. */
interface Measure {
  unit: "method" | "attribute" | "code line";
  value: number;
  limit: number;
  note: string;
}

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
    "A class that is only long, when most of its lines carry out an interface. " +
    "Overrides, an interface's fields and a visitor's `visit_` methods do not count, since they are asked for; nor do fields keyed by a symbol.",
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
      const limits = options(cls.module);
      if (!isLarge(cls, limits) || isInterface(cls) || isTable(cls)) continue;
      const passed = measure(cls, limits).filter(({ value, limit }) => value > limit);
      if (passed.length > 0 && !isWideSchema(cls, passed) && !isLongImplementation(cls, passed)) {
        yield describe(cls, passed);
      }
    }
  },
});

/** A first test, cheaper than `measure`, that nearly every class fails. */
function isLarge({ methods, fields, codeLines }: Class, limits: Limits): boolean {
  return methods.length > limits.max_methods || fields.length > limits.max_attributes ||
    codeLines > limits.max_lines;
}

function introduced({ methods }: Class): Routine[] {
  return methods.filter((method) => method.kind === "constructor" || !isOverride(method));
}

function measure(cls: Class, limits: Limits): Measure[] {
  const methods = introduced(cls).length;
  const note = methods < cls.methods.length ? " besides overrides" : "";
  return [
    { unit: "method", value: methods, limit: limits.max_methods, note },
    { unit: "attribute", value: chosenState(cls).length, limit: limits.max_attributes, note: "" },
    { unit: "code line", value: cls.codeLines, limit: limits.max_lines, note: "" },
  ];
}

/** A record with many fields, and within the other limits. */
function isWideSchema(cls: Class, passed: Measure[]): boolean {
  return cls.kind === "record" && passed.every(({ unit }) => unit === "attribute") &&
    introduced(cls).length <= SCHEMA_METHODS;
}

/** A class whose length its interface sets, and that is within the other limits. */
function isLongImplementation({ methods, codeLines }: Class, passed: Measure[]): boolean {
  const asked = methods.filter(({ overrides }) => overrides?.owner?.kind === "interface");
  return passed.every(({ unit }) => unit === "code line") &&
    sumBy(asked, (method) => method.codeLines) * 2 > codeLines;
}

function describe(cls: Class, passed: Measure[]): Draft {
  const concerns = separateConcerns(cls).length;
  const isScattered = concerns >= CRITICAL_CONCERNS;
  const split = proposeSplit(cls).slice(0, 6);
  const sizes = passed.map(({ value, limit, unit, note }) => `${count(value, unit)}${note} (limit ${limit})`);
  const scatter = isScattered ? `; its fields fall into ${concerns} unrelated concerns` : "";
  return {
    at: cls,
    severity: passed.length > 1 || isScattered ? "critical" : "warning",
    message: `Has ${listed(sizes)}${scatter}.`,
    fix: split.length > 0 ? extraction(split[0], cls) : shrinking(cls.methods, cls),
    // Passing one more limit makes it worse, even at the same severity.
    parts: passed.map(({ unit }) => [cls.module, cls.symbol, `${unit}s`]),
    evidence: {
      methods: introduced(cls).length,
      attributes: chosenState(cls).length,
      lines: cls.codeLines,
      concerns,
      split: split.map(outline),
    },
    related: split.map((part) => ({
      at: part.methods[0] ?? part.fields[0],
      note: `could leave together: ${contents(part)}`,
    })),
  };
}

/** An interface by declaration, or in all but name: hardly any of its methods have a body. */
function isInterface({ kind, methods }: Class): boolean {
  if (kind === "interface") return true;
  const declared = methods.filter(({ shape }) => shape === "stub" || shape === "unimplemented");
  return declared.length > 0 && declared.length >= methods.length * 0.75;
}

/** A list of constants, settings or record fields, with hardly any behaviour. */
function isTable(cls: Class): boolean {
  if (cls.kind === "enum") return true;
  const { methods } = cls;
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
