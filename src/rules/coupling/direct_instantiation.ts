import { groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin, findMember } from "../../model/hierarchy.ts";
import type { Call, Class, Routine } from "../../model/types.ts";
import { named, wordsOf } from "../../words.ts";
import { defineRule } from "../rule.ts";

const FACTORY_VERBS =
  /^_*(?:async_)?(?:create|make|build|new|from|clone|copy|setup|set_up)(?![a-z])|factory/i;
const FACTORY_CLASSES = /(?:Factory|Builder|Provider|Container)$/;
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
    "returned or only passed on; the default of an injectable parameter.",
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
    for (const cls of classes) {
      const builds: Call[] = [];
      for (const method of cls.methods) {
        for (const call of method.calls) if (isHardWired(call, cls) && !isFactory(method)) builds.push(call);
      }
      if (builds.length === 0) continue;
      for (const [built, [first, ...rest]] of groupBy(builds, (call) => call.creates!)) {
        yield {
          at: first,
          symbol: first.user!.symbol,
          message: `Builds its own ${built.name}, and ${
            first.keptIn ? `keeps it in \`${first.keptIn}\`` : `calls ${named(first.invoked, 3)} on it`
          }.`,
          fix:
            `take \`${
              first.keptIn.replace(/^[_#]+/, "") || wordsOf(built.name).at(-1)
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

function isHardWired({ creates, uses, keptIn, invoked }: Call, user: Class): boolean {
  if (!creates || (!keptIn && invoked.length === 0) || uses & (Use.Fallback | Use.Returned)) return false;
  return creates.kind === "plain" && !creates.local && !creates.name.startsWith("_") &&
    !areKin(creates, user) && !isValue(creates);
}

function isValue(cls: Class): boolean {
  return VALUE_HOOKS.some((name) => findMember(cls, name)) ||
    cls.libraryAncestors.some((name) => /^(?:builtins|collections|typing)\.(?!Generic|object)/.test(name));
}

function isFactory({ kind, name, owner }: Routine): boolean {
  return kind === "class" || kind === "static" || FACTORY_VERBS.test(name) ||
    FACTORY_CLASSES.test(owner!.name);
}
