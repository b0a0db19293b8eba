import { groupBy } from "../../algorithms/collections.ts";
import { DisjointSets } from "../../algorithms/components.ts";
import { Trait } from "../../facts/facts.ts";
import type { Class, Routine } from "../../model/types.ts";
import { listed, named, pascalCase } from "../../text/words.ts";
import { behaviourOf, constructorOf, godClasses, isAbstract, isOverride, ownState } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { type Concern, outline, topicOf } from "./concerns.ts";

export const lowCohesion = defineRule({
  id: "low-cohesion",
  group: "cohesion",
  aliases: ["lcom"],
  severity: "warning",
  summary:
    "A class with two or more groups, each of several methods with fields, that share no state and no calls (LCOM4).",
  reason:
    "The groups are separate classes under one name, and each one's users depend on the other for nothing.",
  exempt:
    "Constructors do not join groups; the methods of ancestors and subclasses do. Abstract, static, class and " +
    "overriding methods, stubs, accessors and steps of construction do not make one. Nor do private methods " +
    "alone, a small helper beside a much larger group, or methods that only read a record. ORM models; a " +
    "reported god class.",
  example: {
    bad: `class Desk:
    def __init__(self): self.pens, self.mail = [], []
    def add_pen(self, pen): self.pens.append(pen)
    def drop_pens(self): self.pens.clear()
    def post(self, letter): self.mail.append(letter)
    def shred(self): self.mail.clear()
`,
    fixed: `class PenHolder:
    def __init__(self): self.pens = []
    def add(self, pen): self.pens.append(pen)
    def drop(self): self.pens.clear()

class Tray:
    def __init__(self): self.mail = []
    def post(self, letter): self.mail.append(letter)
    def shred(self): self.mail.clear()
`,
  },
  *check(context) {
    const reported = godClasses(context);
    for (const cls of context.classes) {
      if (cls.methods.length < 4 || cls.fields.length < 2 || cls.kind === "entity" || reported.has(cls)) {
        continue;
      }
      const groups = groupsOf(cls);
      if (groups.length < 2) continue;
      const smallest = groups.at(-1)!;
      yield {
        at: cls,
        message: `Falls into ${groups.length} groups that share nothing (limit 1): ` +
          `${
            listed(
              groups.map(({ methods, fields }) => `${methods.length} methods (on ${named(fields, 3)})`),
              4,
            )
          }.`,
        fix: `move ${named(smallest.methods)}, with ${named(smallest.fields, 3)}, to a class of their own` +
          `${smallest.topic ? `, such as ${pascalCase([smallest.topic])}` : ""}.`,
        evidence: { split: groups.map(outline) },
        related: groups.map(({ methods, fields }) => ({
          at: methods[0],
          note: `${named(methods)} use ${named(fields)}`,
        })),
      };
    }
  },
});

/** The groups, largest first. Members are joined by name, so that inherited and unseen ones join too. */
function groupsOf(cls: Class): Concern[] {
  const setup = constructorOf(cls)?.accesses ?? [];
  const working = behaviourOf(cls).filter((method) =>
    method.kind !== "static" && method.kind !== "class" && !isAbstract(method) && !isOverride(method) &&
    !isAccessor(method) && !setup.some(({ member }) => member === method)
  );
  const state = ownState(cls);
  if (working.length < 4 || state.length < 2) return [];
  const sets = new DisjointSets<string>();
  for (const method of [cls, ...cls.ancestors, ...cls.subclasses].flatMap(({ methods }) => methods)) {
    if (isGlue(method)) continue;
    for (const { receiver, name } of method.accesses) if (receiver === "self") sets.join(method.name, name);
    // Whoever is handed the object may use any of it.
    if (method.traits & Trait.SharesSelf) sets.join("", method.name);
  }
  const fieldsOf = groupBy(state, ({ name }) => sets.find(name));
  const groups = [...groupBy(working, ({ name }) => sets.find(name))]
    .filter(([group, methods]) => methods.length > 1 && fieldsOf.has(group))
    .map(([group, methods]) => ({
      methods,
      fields: fieldsOf.get(group)!,
      topic: topicOf([...methods, ...fieldsOf.get(group)!], cls),
    }))
    .sort((a, b) => b.methods.length - a.methods.length);
  return groups.filter((group) => couldStandAlone(group, groups[0], cls));
}

/** Whether a group is a job of its own, and not a detail of the class's main one. */
function couldStandAlone({ methods, fields }: Concern, largest: Concern, cls: Class): boolean {
  if (!methods.some(({ visibility }) => visibility === "public")) return false;
  // A record's fields are one value, whichever of them each question about it needs.
  if (cls.kind === "record" && !methods.some(({ traits }) => traits & Trait.HasEffects)) return false;
  if (methods.length > 2 && fields.length > 1) return true;
  return methods.length * 2 >= largest.methods.length && fields.length * 5 >= largest.fields.length;
}

/** A property, or a question such as `is_empty()` that could be one. */
function isAccessor({ kind, name, parameters }: Routine): boolean {
  return kind === "getter" || (parameters.length === 0 && /^(?:is|has)[_A-Z]/.test(name));
}

/** Constructors and descriptions touch every field, related or not. */
function isGlue({ kind, name }: Routine): boolean {
  return kind === "constructor" || /^(?:__repr__|__str__|toString)$/.test(name);
}
