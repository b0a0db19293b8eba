import { groupBy, maxBy } from "../../algorithms/collections.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Class, Field, Member } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { hasComputedName, isFunctionType, isOverride } from "../roles.ts";
import { defineRule, type Draft } from "../rule.ts";

/** A class that this many others name is the project's vocabulary, as a string or a date is. */
const VOCABULARY_USERS = 40;

/** The classes that one class names, each with the members that name it. */
type Mentions = Map<Class, Member[]>;

export const overCoupledClass = defineRule({
  id: "over-coupled-class",
  group: "coupling",
  severity: "warning",
  summary:
    "A class that names many other project classes in its fields and signatures. Info below twice the limit.",
  reason: "It cannot be built, tested or moved without all of them, and a change to any may reach it.",
  exempt:
    "Its ancestors and other kin, exceptions, enums, typed dictionaries, private protocols, interfaces with no " +
    "methods, and classes that 40 others name; ORM relations; the signatures of overrides; records with no methods. An " +
    "interface and its implementations count once.",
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
      .map((cls) => ({ cls, mentions: namedClasses(cls) }));
    const vocabulary = vocabularyOf(naming.map(({ mentions }) => mentions));
    for (const { cls, mentions } of naming) {
      if (cls.kind === "record" && cls.methods.length === 0) continue;
      for (const other of mentions.keys()) if (vocabulary.has(other)) mentions.delete(other);
      if (mentions.size === 0) continue;
      dropImplementations(mentions);
      const { min_classes } = options(cls.module);
      if (mentions.size >= min_classes) yield describe(cls, mentions, min_classes);
    }
  },
});

/** An interface and the classes that implement it are one collaborator. */
function dropImplementations(mentions: Mentions): void {
  const interfaces = [...mentions.keys()].filter(({ kind }) => kind === "interface");
  for (const cls of interfaces.length > 0 ? mentions.keys() : []) {
    const implementsOne = (other: Class) =>
      other !== cls &&
      (cls.ancestors.includes(other) || (other.name === cls.name && cls.kind !== "interface"));
    if (interfaces.some(implementsOne)) mentions.delete(cls);
  }
}

function vocabularyOf(all: Mentions[]): Set<Class> {
  const users = new Map<Class, number>();
  for (const mentions of all) {
    for (const other of mentions.keys()) users.set(other, (users.get(other) ?? 0) + 1);
  }
  return new Set([...users.keys()].filter((cls) => users.get(cls)! >= VOCABULARY_USERS));
}

function describe(cls: Class, mentions: Mentions, least: number): Draft {
  const others = [...mentions.keys()];
  const names = listed(others.map(({ name }) => name));
  return {
    at: cls,
    severity: others.length >= 2 * least ? "warning" : "info",
    message: `Names ${count(others.length, "other class")} (limit ${least - 1}): ${names}.`,
    fix: moving(mentions) ?? hiding(others),
    evidence: { classes: others.map(({ qualifiedName }) => qualifiedName), limit: least - 1 },
    related: [...mentions].map(([other, [at]]) => ({ at, note: `\`${at.name}\` names ${other.name}` })),
  };
}

/** The member that alone brings in the most classes is the cheapest to move out. */
function moving(mentions: Mentions): string | undefined {
  const namedOnce = [...mentions.keys()].filter((other) => mentions.get(other)!.length === 1);
  const most = maxBy(groupBy(namedOnce, (other) => mentions.get(other)![0]), ([, group]) => group.length);
  if (!most) return undefined;
  const [member, brought] = most;
  if (member.kind === "constructor" || brought.length === 1 || brought.length === mentions.size) {
    return undefined;
  }
  return `move \`${member.name}\` out: it alone brings in ${named(brought)}.`;
}

function hiding(others: Class[]): string {
  const [home, neighbours] = maxBy(groupBy(others, ({ module }) => module), ([, group]) => group.length)!;
  const what = neighbours.length > 1 ? `${named(neighbours, 4)} (all from ${home.name})` : named(others, 4);
  return `put ${what} behind one collaborator.`;
}

/** Whether a class is more than a way to spell the type of a plain value or a callback. */
function isCollaborator(cls: Class): boolean {
  if (cls.kind === "exception" || cls.kind === "enum" || cls.framework === "typed-dict") return false;
  if (cls.kind !== "interface") return true;
  return !cls.name.startsWith("_") && hasOperations(cls);
}

function hasOperations({ methods, fields }: Class): boolean {
  return !methods.every(hasComputedName) || fields.some(({ type }) => isFunctionType(type));
}

function namedClasses(cls: Class): Mentions {
  const mentions: Mentions = new Map();
  const note = (member: Member, others: Class[] | undefined) => {
    if (!others) return;
    for (const other of others) {
      const members = mentions.get(other);
      if (members && members.at(-1) !== member) members.push(member);
      if (!members && isCollaborator(other) && !areKin(other, cls)) mentions.set(other, [member]);
    }
  };
  for (const field of cls.fields) {
    if (field.role === "instance" && !field.relation) note(field, typesOf(field));
  }
  for (const method of cls.methods) {
    if (method.kind !== "constructor" && isOverride(method)) continue;
    for (const { type } of method.parameters) note(method, type?.mentions);
    note(method, method.returns?.mentions);
  }
  return mentions;
}

function typesOf({ annotation, holds }: Field): Class[] | undefined {
  return annotation?.mentions ?? (holds && [holds]);
}
