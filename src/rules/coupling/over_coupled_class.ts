import { groupBy, maxBy } from "../../algorithms/collections.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Class, Member } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { isOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

/** A class that this many others name is the project's vocabulary, as a string or a date is. */
const VOCABULARY_USERS = 40;

export const overCoupledClass = defineRule({
  id: "over-coupled-class",
  group: "coupling",
  severity: "warning",
  summary:
    "A class that names many other project classes in its fields and signatures. Info below twice the limit.",
  reason: "It cannot be built, tested or moved without all of them, and a change to any may reach it.",
  exempt:
    "Its ancestors and other kin, exceptions, enums, typed dictionaries, private protocols, and classes that " +
    "40 others name; ORM relations; the signatures of overrides; records with no methods.",
  example: {
    bad: `class Card: ...
class Bank: ...
class Receipt: ...

class Till:
    def sell(self, card: Card, bank: Bank) -> Receipt: ...
`,
    fixed: `class Payment: ...
class Receipt: ...

class Till:
    def sell(self, payment: Payment) -> Receipt: ...
`,
    options: { min_classes: 3 },
  },
  options: { min_classes: { default: 5, description: "The fewest other classes that are too many." } },
  *check({ classes, options }) {
    const naming = classes.filter(({ kind, members }) => kind !== "interface" && members.size > 0)
      .map((cls) => ({ cls, users: namedClasses(cls) }));
    const popularity = new Map<Class, number>();
    for (const { users } of naming) {
      for (const other of users.keys()) popularity.set(other, (popularity.get(other) ?? 0) + 1);
    }
    for (const { cls, users } of naming) {
      if (users.size === 0 || (cls.kind === "record" && cls.methods.length === 0)) continue;
      for (const other of users.keys()) if (popularity.get(other)! >= VOCABULARY_USERS) users.delete(other);
      const { min_classes } = options(cls.module);
      if (users.size === 0 || users.size < min_classes) continue;
      // The member that alone brings in the most classes is the cheapest to move out.
      const alone = groupBy(
        [...users].filter(([, members]) => members.length === 1),
        ([, [member]]) => member,
      );
      const [member, brought] = maxBy(alone, ([, group]) => group.length) ?? [];
      const [folder, neighbours] = maxBy(
        groupBy(users.keys(), ({ module }) => module),
        ([, group]) => group.length,
      )!;
      yield {
        at: cls,
        severity: users.size >= 2 * min_classes ? "warning" : "info",
        message: `Names ${count(users.size, "other class")} (limit ${min_classes - 1}): ${
          listed([...users.keys()].map(({ name }) => name))
        }.`,
        fix: brought && brought.length > 1 && member!.kind !== "constructor" && brought.length < users.size
          ? `move \`${member!.name}\` out: it alone brings in ${named(brought.map(([other]) => other))}.`
          : `put ${named(neighbours.length > 1 ? neighbours : users.keys(), 4)}` +
            `${neighbours.length > 1 ? ` (all from ${folder.name})` : ""} behind one collaborator.`,
        evidence: {
          classes: [...users.keys()].map(({ qualifiedName }) => qualifiedName),
          limit: min_classes - 1,
        },
        related: [...users].map(([other, [at]]) => ({ at, note: `\`${at.name}\` names ${other.name}` })),
      };
    }
  },
});

/** Whether a class is more than a way to spell the type of a plain value or a callback. */
function isCollaborator({ kind, framework, name }: Class): boolean {
  return kind !== "exception" && kind !== "enum" && framework !== "typed-dict" &&
    !(kind === "interface" && name.startsWith("_"));
}

/** Each class named, with the members that name it. */
function namedClasses(cls: Class): Map<Class, Member[]> {
  const users = new Map<Class, Member[]>();
  const note = (member: Member, other: Class) => {
    const members = users.get(other);
    if (members) members.at(-1) === member || members.push(member);
    else if (isCollaborator(other) && !areKin(other, cls)) {
      users.set(other, [member]);
    }
  };
  for (const field of cls.fields) {
    if (field.role !== "instance" || field.relation) continue;
    for (const other of field.annotation?.mentions ?? (field.holds ? [field.holds] : [])) note(field, other);
  }
  for (const method of cls.methods) {
    if (method.kind !== "constructor" && isOverride(method)) continue;
    for (const { type } of method.parameters) {
      if (type) { for (const other of type.mentions) note(method, other); }
    }
    if (method.returns) { for (const other of method.returns.mentions) note(method, other); }
  }
  return users;
}
