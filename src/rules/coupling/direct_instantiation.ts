import { groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin, findMember } from "../../model/hierarchy.ts";
import type { Call, Class, Routine } from "../../model/types.ts";
import { named, wordsOf } from "../../text/words.ts";
import { constructorOf, isOpen } from "../roles.ts";
import { defineRule } from "../rule.ts";

const FACTORY_VERBS =
  /^_*(?:async_)?(?:create|make|build|new|from|clone|copy|setup|set_up)(?![a-z])|factory/i;
const FACTORY_CLASSES = /(?:Factory|Builder|Provider|Container)$/;
/** Each of these stands for one request or one piece of output. */
const SINGLE_USE =
  /(?:Command|Action|Query|Form|Result|Response|Request|Context|Item|Info|Data|Event|State)$/;
/** A class that this many others build is a building block, as a list is. */
const BLOCK_BUILDERS = 10;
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
];

export const directInstantiation = defineRule({
  id: "direct-instantiation",
  group: "coupling",
  aliases: ["TC001"],
  severity: "info",
  summary: "A method that builds a project class, and then keeps it in a field or calls its methods.",
  reason: "A class that makes its own collaborator is tied to that one implementation, in tests too.",
  exempt:
    "Values, collections, records, ORM models, exceptions and private helpers; factories; an object that is " +
    "returned or only passed on; the default of an injectable parameter; an object made for one call, such " +
    "as a command or a form; a short-lived object when either class extends a library's; a building block that ten " +
    "classes build.",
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
    const builds: Call[] = [];
    for (const cls of classes) {
      for (const method of cls.methods) {
        for (const call of method.calls) if (isHardWired(call, cls) && !isFactory(method)) builds.push(call);
      }
    }
    for (const [built, calls] of groupBy(builds, (call) => call.creates!)) {
      const builders = groupBy(calls, (call) => call.user!.owner!);
      if (builders.size >= BLOCK_BUILDERS) continue;
      for (const [cls, [first, ...rest]] of builders) {
        yield {
          at: first,
          symbol: first.user!.symbol,
          message: `Builds its own ${built.name}, and ${
            first.keptIn ? `keeps it in \`${first.keptIn}\`` : `calls ${named(first.invoked, 3)} on it`
          }.`,
          fix:
            `take \`${
              first.keptIn.replace(/^[_#]+/, "") || wordsOf(built.name).join("_").toLowerCase()
            }\` as a parameter of ` +
            `${
              first.user!.kind === "constructor" || !first.keptIn
                ? `${cls.name}'s constructor`
                : `\`${first.user!.name}\``
            }, ` +
            `and let the caller build the ${built.name}.`,
          evidence: { class: built.qualifiedName, places: rest.length + 1 },
          related: rest.map((at) => ({ at, note: `\`${at.user!.name}\` builds one too` })),
          key: [built.name],
        };
      }
    }
  },
});

function isHardWired(call: Call, user: Class): boolean {
  const { creates, uses, keptIn, invoked } = call;
  if (!creates || (!keptIn && invoked.length === 0) || uses & (Use.Fallback | Use.Returned)) return false;
  return creates.kind === "plain" && !creates.local && !creates.name.startsWith("_") &&
    !areKin(creates, user) && !isValue(creates) && !SINGLE_USE.test(creates.name) &&
    (keptIn !== "" || !(isOpen(user) || isOpen(creates) || isMadeForTheCall(call)));
}

/** Whether the object is built from what only this call knows, so that no caller could supply it beforehand. */
function isMadeForTheCall({ creates, user }: Call): boolean {
  const constructor = [creates!, ...creates!.ancestors].map(constructorOf).find(Boolean);
  const required =
    constructor?.parameters.filter(({ fallback, kind }) =>
      !fallback && kind !== "rest" && kind !== "keywords"
    ) ?? [];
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
