import type { Class } from "../../model/types.ts";
import { isBase } from "../roles.ts";
import { defineRule, place } from "../rule.ts";

export const emptySubclass = defineRule({
  id: "empty-subclass",
  group: "inheritance",
  severity: "info",
  summary: "A subclass that adds nothing.",
  reason: "It is one more name to learn and one more level to look through, for no difference in behaviour.",
  exempt:
    "Exceptions; a combination of bases; a bound generic; decorated classes; a base that is abstract, private or " +
    "registers its subclasses; the root of a family of its own; one of three or more kinds of a base that is " +
    "never created itself; one of four or more empty siblings, which serve as tags.",
  example: {
    bad:
      "class Cache:\n    def get(self, key): ...\n\nclass UserCache(Cache):\n    pass\n\nusers = UserCache()\n",
    fixed: "class Cache:\n    def get(self, key): ...\n\nusers = Cache()\n",
  },
  *check({ classes }) {
    for (const cls of classes) {
      const [base] = cls.bases;
      if (!base || !addsNothing(cls) || isNeededAsName(cls)) continue;
      if (base.name === cls.name || isFamilyRoot(base) || cls.ancestors.some(registersSubclasses)) continue;
      yield {
        at: cls,
        message: `Adds nothing to ${base.name}.`,
        fix: `use ${base.name} (${place(base)}) directly, or keep the name as an alias of it.`,
        evidence: { base: base.qualifiedName },
      };
    }
  },
});

function addsNothing({ statements, baseCount, parameterized, decorators }: Class): boolean {
  return statements === 0 && baseCount === 1 && !parameterized && decorators.length === 0;
}

/** Whether a class is of use by merely being there: to be caught, stored, implemented, looked up or extended. */
function isNeededAsName({ kind, outer, subclasses }: Class): boolean {
  return kind === "exception" || kind === "entity" || kind === "interface" || Boolean(outer) ||
    subclasses.length > 0;
}

/** Whether a class is there to be extended, so that even an empty subclass says which kind an object is. */
function isFamilyRoot(base: Class): boolean {
  const kinds = base.constructedAt
    ? base.subclasses.filter(({ statements }) => statements === 0)
    : base.subclasses;
  return isBase(base) || base.name.startsWith("_") || kinds.length >= (base.constructedAt ? 4 : 3);
}

/** Whether merely inheriting from a class can have an effect. */
function registersSubclasses({ metaclass, members }: Class): boolean {
  return (metaclass !== "" && !metaclass.endsWith("ABCMeta")) || members.has("__init_subclass__");
}
