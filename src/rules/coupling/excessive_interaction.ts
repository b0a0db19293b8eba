import { groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Access, Class, Member, Routine } from "../../model/types.ts";
import { count, listed, named } from "../../text/words.ts";
import { defineRule, place } from "../rule.ts";

export const excessiveInteraction = defineRule({
  id: "excessive-interaction",
  group: "coupling",
  aliases: ["TC003"],
  severity: "warning",
  summary: "A class that calls many distinct methods of other project classes.",
  reason:
    "Each method that it calls is a detail of another class that it must know, and a reason for it to change.",
  exempt:
    "Inherited and library methods; those of its own kin, exceptions and enums; a call that a method of the " +
    "same name passes on, as a facade's do.",
  example: {
    bad: `class Oven:
    def heat(self): ...
    def load(self): ...
    def wait(self): ...

class Baker:
    def work(self, oven: Oven):
        oven.heat()
        oven.load()
        oven.wait()
`,
    fixed: `class Oven:
    def bake(self): ...

class Baker:
    def work(self, oven: Oven):
        oven.bake()
`,
    options: { max_calls: 2 },
  },
  options: {
    max_calls: { default: 10, description: "The most distinct methods of other classes that one may call." },
  },
  *check({ classes, options }) {
    for (const cls of classes) {
      const { max_calls } = options(cls.module);
      const calls = foreignCalls(cls);
      if (calls.length <= max_calls) continue;
      const groups = [...groupBy(calls, (call) => call.owner!)].sort(([, a], [, b]) => b.length - a.length);
      const [[partner, most]] = groups;
      // The longest run that one method makes on that partner is the first operation to hand over.
      const [run] = [...groupBy(most, (call) => call.user!).values()].sort((a, b) => b.length - a.length);
      yield {
        at: cls,
        message: `Calls ${count(calls.length, "distinct method")} of ` +
          `${groups.length === 1 ? partner.name : count(groups.length, "other class")} (limit ${max_calls})` +
          (groups.length === 1
            ? "."
            : `: ${listed(groups.map(([owner, own]) => `${own.length} of ${owner.name}`), 4)}.`),
        fix: run.length > 1
          ? `give ${partner.name} (${place(partner)}) one method for what \`${
            run[0].user!.name
          }\` does with ${named(run, 4)}.`
          : `move the work with ${partner.name} (${named(most, 4)}) into a class of its own.`,
        evidence: { calls: calls.length, classes: groups.length, limit: max_calls },
        related: groups.map(([owner, own]) => ({ at: own[0], note: `calls ${named(own)} of ${owner.name}` })),
      };
    }
  },
});

/** The first call of each method of another class. */
function foreignCalls(cls: Class): Access[] {
  const first = new Map<Member, Access>();
  for (const method of cls.methods) {
    for (const access of method.accesses) {
      if (isMethodCall(access) && !first.has(access.member!) && isForeign(access, method)) {
        first.set(access.member!, access);
      }
    }
  }
  return [...first.values()];
}

function isMethodCall({ member, receiver, uses }: Access): boolean {
  if (!member || member.kind === "field" || member.kind === "getter") return false;
  return (uses & Use.Called) !== 0 && (receiver === "instance" || receiver === "class");
}

/** Whether a call goes to a collaborator, and does more than pass on the caller's own. */
function isForeign({ member, owner }: Access, caller: Routine): boolean {
  if (member!.name === caller.name || owner!.kind === "exception" || owner!.kind === "enum") return false;
  return !areKin(owner!, caller.owner!) && !areKin(member!.owner!, caller.owner!);
}
