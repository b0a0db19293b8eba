import { groupBy } from "../../algorithms/collections.ts";
import type { Class, Routine } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { defineRule } from "../rule.ts";

export const staticOnlyClass = defineRule({
  id: "static-only-class",
  group: "cohesion",
  severity: "info",
  summary: "A class with only static methods and no state.",
  reason:
    "It is a module dressed as a class: it adds a level of naming and promises objects that never exist.",
  exempt:
    "Classes that have bases, subclasses or decorators, that are nested, or that are instantiated. Classes with the same several methods, which stand in for each other.",
  example: {
    bad: "class TextUtils:\n    @staticmethod\n    def slug(text):\n        return text.lower()\n",
    fixed: "def slug(text):\n    return text.lower()\n",
  },
  *check({ classes }) {
    const namesOf = (cls: Class) => offered(cls).map(({ name }) => name).sort().join();
    for (const alike of groupBy(classes.filter(isNamespace), namesOf).values()) {
      if (alike.length > 1 && offered(alike[0]).length > 1) continue;
      for (const cls of alike) {
        const methods = offered(cls);
        yield {
          at: cls,
          message: `Has ${count(methods.length, "static method")} and no state.`,
          fix: `turn ${named(methods)} into ${methods.length === 1 ? "a function" : "functions"} of ` +
            `${cls.module.name}, and delete the class.`,
          evidence: { methods: methods.length },
        };
      }
    }
  },
});

function isNamespace(cls: Class): boolean {
  if (isInHierarchy(cls) || isNeededAsClass(cls)) return false;
  return cls.methods.some(({ kind }) => kind === "static") &&
    cls.methods.every((method) => needsNoObject(method) || barsConstruction(method)) &&
    cls.fields.every(({ role }) => role === "constant");
}

function isInHierarchy({ subclasses, baseCount, bases, hasUnknownBase, abstract }: Class): boolean {
  return subclasses.length > 0 || (baseCount > 0 && (bases.length > 0 || hasUnknownBase || abstract));
}

function isNeededAsClass({ decorators, metaclass, outer, local, constructedAt }: Class): boolean {
  return decorators.length > 0 || Boolean(metaclass || outer || local || constructedAt);
}

function needsNoObject({ kind, visibility }: Routine): boolean {
  return (kind === "static" || kind === "class") && visibility !== "special";
}

/** A private constructor that takes nothing only says that there are to be no objects. */
function barsConstruction({ kind, visibility, parameters }: Routine): boolean {
  return kind === "constructor" && visibility === "private" && parameters.length === 0;
}

function offered({ methods }: Class): Routine[] {
  return methods.filter(needsNoObject);
}
