import { groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin, findMember } from "../../model/hierarchy.ts";
import type { Call, Class, Module, Routine } from "../../model/types.ts";
import { named, pascalCase, wordsOf } from "../../text/words.ts";
import { constructorOf, isOpen, isRequired } from "../roles.ts";
import { defineRule, type Draft } from "../rule.ts";

const FACTORY_VERBS =
  /^[_#]*(?:async_)?(?:create|make|build|new|from|clone|copy|setup|set_?[uU]p)(?![a-z])|[fF]actory/;
const FACTORY_CLASSES = /(?:Factory|Builder|Provider|Container)$/;
/** Each of these stands for one request, one piece of output or one pass over a stream. */
const SINGLE_USE =
  /(?:Command|Action|Query|Form|Result|Response|Request|Context|Item|Info|Data|Event|State|Iterator|Subscription|Observer)$/;
/** A data structure is part of its owner's state. */
const STRUCTURES = /(?:Buckets|Buffer|Queue|List|Map|Set|Stack|Heap|Node|Subject)$/;
/** A class that this many others build is a building block, as a list is. */
const BLOCK_BUILDERS = 10;
/** A field that is given this many sorts of object holds the current state, not a collaborator. */
const STATE_SORTS = 3;
const VALUE_HOOKS = [
  "__eq__",
  "__hash__",
  "__lt__",
  "__add__",
  "__getitem__",
  "__iter__",
  "__len__",
  "equals",
  "valueOf",
  "[Symbol.iterator]",
  "[Symbol.asyncIterator]",
];

/** A construction by a method of `builder`, or by the declaration of one of its fields. */
interface Build extends Omit<Call, "routine"> {
  builder: Class;
}

export const directInstantiation = defineRule({
  id: "direct-instantiation",
  group: "coupling",
  aliases: ["TC001"],
  severity: "info",
  summary: "A class that builds another project class, and then keeps it in a field or calls its methods.",
  reason: "A class that makes its own collaborator is tied to that one implementation, in tests too.",
  exempt:
    "Values, collections, records, ORM models, exceptions and private helpers; factories; an object that is " +
    "returned or only passed on; the default of an injectable parameter; an object made for one call, such " +
    "as a command or a form; a short-lived object when either class extends a library's; a building block that ten " +
    "classes build; the states that take turns in one field.",
  example: {
    bad: `class Mailer:
    def send(self, text): ...

class Signup:
    def __init__(self):
        self.mailer = Mailer()
`,
    fixed: `class Mailer:
    def send(self, text): ...

class Signup:
    def __init__(self, mailer: Mailer):
        self.mailer = mailer
`,
  },
  *check({ classes }) {
    for (const [built, calls] of groupBy(classes.flatMap(hardWired), (call) => call.creates!)) {
      const builders = groupBy(calls, (call) => call.builder);
      if (builders.size >= BLOCK_BUILDERS) continue;
      for (const own of builders.values()) yield describe(built, own);
    }
  },
});

function describe(built: Class, [first, ...rest]: Build[]): Draft {
  const { keptIn, invoked, module, user, builder } = first;
  const use = keptIn ? `keeps it in \`${keptIn}\`` : `calls ${named(invoked, 3)} on it`;
  const parameter = keptIn.replace(/^[_#]+/, "") || variableFor(built, module);
  const taker = user && user.kind !== "constructor" && keptIn
    ? `\`${user.name}\``
    : `${builder.name}'s constructor`;
  return {
    at: first,
    symbol: user?.symbol ?? `${builder.symbol}.${keptIn}`,
    message: `Builds its own ${built.name}, and ${use}.`,
    fix: `take \`${parameter}\` as a parameter of ${taker}, and let the caller build the ${built.name}.`,
    evidence: { class: built.qualifiedName, places: rest.length + 1 },
    related: rest.map((at) => ({ at, note: `\`${at.user?.name ?? at.keptIn}\` builds one too` })),
    key: [built.name],
  };
}

/** A name for an object of a class, in the style of a module's own names. */
function variableFor(cls: Class, { functions }: Module): string {
  const [first, ...rest] = wordsOf(cls.name);
  const spelt = (style: RegExp) => functions.filter(({ name }) => style.test(name)).length;
  return spelt(/[a-z][A-Z]/) > spelt(/[a-z]_[a-z]/) ? first + pascalCase(rest) : [first, ...rest].join("_");
}

/** Where a class builds its own collaborators. */
function hardWired(cls: Class): Build[] {
  const builds = cls.module.judged ? declaredBuilds(cls) : [];
  for (const method of cls.methods) {
    for (const call of method.calls) {
      if (isHardWired(call, cls) && !isFactory(method)) builds.push({ ...call, builder: cls });
    }
  }
  if (builds.length < STATE_SORTS) return builds;
  const states = new Set<string>();
  for (const [field, calls] of groupBy(builds, ({ keptIn }) => keptIn)) {
    if (field && areStates(calls)) states.add(field);
  }
  return builds.filter(({ keptIn }) => !states.has(keptIn));
}

function declaredBuilds(builder: Class): Build[] {
  const builds: Build[] = [];
  for (const { builds: creates, module, line, column, name } of builder.fields) {
    if (!creates || FACTORY_CLASSES.test(builder.name)) continue;
    builds.push({
      module,
      line,
      column,
      uses: 0,
      user: undefined,
      creates,
      keptIn: name,
      invoked: [],
      builder,
    });
  }
  return builds.filter((build) => isHardWired(build, builder));
}

/** Whether several methods each put a different sort of object in a field. */
function areStates(calls: Build[]): boolean {
  return new Set(calls.map(({ creates }) => creates)).size >= STATE_SORTS &&
    calls.some(({ user }) => user !== calls[0].user);
}

function isHardWired(call: Omit<Call, "routine">, user: Class): boolean {
  const { creates, uses, keptIn, invoked } = call;
  if (!creates || (!keptIn && invoked.length === 0) || uses & (Use.Fallback | Use.Returned)) return false;
  if (!isService(creates) || areKin(creates, user)) return false;
  return keptIn !== "" || !(isOpen(user) || isOpen(creates) || isMadeForTheCall(call));
}

/** Whether a class is of the sort that a caller might want to replace. */
function isService(cls: Class): boolean {
  return cls.kind === "plain" && !cls.local && !cls.name.startsWith("_") && !isValue(cls) &&
    !SINGLE_USE.test(cls.name) && !STRUCTURES.test(cls.name);
}

/** Whether the object is built from what only this call knows, so that no caller could supply it beforehand. */
function isMadeForTheCall({ creates, user }: Pick<Call, "creates" | "user">): boolean {
  const constructor = [creates!, ...creates!.ancestors].map(constructorOf).find(Boolean);
  const required = constructor?.parameters.filter(isRequired) ?? [];
  return required.length >= 3 ||
    required.some(({ name }) => user!.parameters.some((own) => own.name === name));
}

function isValue(cls: Class): boolean {
  return VALUE_HOOKS.some((name) => findMember(cls, name)) ||
    cls.libraryAncestors.some((name) => /^(?:builtins|collections|typing)\.(?!Generic|object)/.test(name));
}

function isFactory({ kind, name, owner }: Routine): boolean {
  return kind === "class" || kind === "static" || FACTORY_VERBS.test(name) ||
    FACTORY_CLASSES.test(owner!.name);
}
