import { clumps } from "../../algorithms/clumps.ts";
import type { Class, Routine } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { namedAlike } from "../grouping.ts";
import { godClasses, mayOverride } from "../roles.ts";
import { type Context, defineRule } from "../rule.ts";
import { proposeSplit } from "./concerns.ts";

/** When this many classes offer the same wide set of methods, that is an interface, though none is declared. */
const IMPLEMENTATIONS = 3;

export const tooManyPublicMethods = defineRule({
  id: "too-many-public-methods",
  group: "cohesion",
  severity: "info",
  summary: "A class that adds many public methods of its own.",
  reason:
    "A wide interface is hard to learn and to stand in for, and usually serves several kinds of caller.",
  exempt:
    "A reported god class; overrides; properties; a set of methods, itself over the limit, that three or more classes all offer.",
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
    for (const [cls, methods] of ownOffers(context)) {
      const { max } = context.options(cls.module);
      if (methods.length <= max || reported.has(cls)) continue;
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

function isOwnOffer(method: Routine): boolean {
  return method.visibility === "public" && method.kind !== "constructor" && method.kind !== "getter" &&
    !mayOverride(method);
}

/** The public methods that each wide class chose to have. */
function ownOffers({ classes, options }: Context<{ max: number }>): Map<Class, Routine[]> {
  const wide = new Map<Class, Routine[]>();
  for (const cls of classes) {
    if (cls.methods.length > options(cls.module).max) wide.set(cls, cls.methods.filter(isOwnOffer));
  }
  const offers = new Map([...wide].map(([cls, methods]) => [cls, methods.map(({ name }) => name)]));
  for (const { items, holders } of clumps(offers, options().max + 1, IMPLEMENTATIONS)) {
    const shared = new Set(items);
    for (const cls of holders) wide.set(cls, wide.get(cls)!.filter(({ name }) => !shared.has(name)));
  }
  return wide;
}
