import { Use } from "../../facts/expressions.ts";
import type { Field } from "../../model/types.ts";
import { defineRule } from "../rule.ts";
import { allModelFields } from "./models.ts";

export const derivedFieldNotProperty = defineRule({
  id: "derived-field-not-property",
  group: "modeling",
  severity: "info",
  languages: ["python"],
  summary: "A field that is only ever set from other fields of its object.",
  reason: "It is a second copy of the same information, and goes stale when one of its inputs changes.",
  exempt: "Lazy and private caches; a snapshot that some method takes later on.",
  example: {
    bad: `class Box:
    width: int
    height: int

    def __init__(self, width, height):
        self.width, self.height = width, height
        self.area = self.width * self.height
`,
    fixed: `class Box:
    width: int
    height: int

    @property
    def area(self):
        return self.width * self.height
`,
  },
  *check({ classes }) {
    for (const field of allModelFields(classes)) {
      if (!isDerived(field)) continue;
      const [first, ...rest] = field.writes;
      yield {
        at: first,
        symbol: field.symbol,
        message: `\`${field.name}\` is only ever computed from the object's other fields.`,
        fix: `make \`${field.name}\` a property that returns the expression at line ${first.line}.`,
        evidence: { writes: field.writes.length },
        related: rest.map((at) => ({ at, note: "computes it again" })),
      };
    }
  },
});

function isDerived({ writes, visibility, stored, name, owner }: Field): boolean {
  if (writes.length === 0 || visibility !== "public") return false;
  if (!writes.every(({ uses }) => uses & Use.Derived && !(uses & (Use.Conditional | Use.Mutated)))) {
    return false;
  }
  const keptCurrent = stored || writes.some(({ user }) => user?.kind === "constructor");
  return keptCurrent && !owner.subclasses.some(({ members }) => members.has(name));
}
