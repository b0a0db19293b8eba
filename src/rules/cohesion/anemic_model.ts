import { distinct, groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { isA } from "../../model/hierarchy.ts";
import type { Access, Category, Class } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { behaviourOf, isOpen } from "../roles.ts";
import { defineRule } from "../rule.ts";

const PLAIN_VALUES = new Set<Category>(["string", "boolean", "integer", "float", "decimal", "time"]);
const HELD_THINGS = new Set<Category>(["mapping", "object", "other"]);

export const anemicModel = defineRule({
  id: "anemic-model",
  group: "cohesion",
  severity: "warning",
  summary:
    "A class with state and no behaviour, whose fields other code tests and then changes, in two or more functions.",
  reason: "Its rules live with its callers, where they are repeated, and where one will be forgotten.",
  exempt:
    "Transfer objects that are only read or filled; holders of shared lookup tables and handles; classes that may inherit behaviour from a library.",
  example: {
    bad: `class Loan:
    state: str

def approve(loan: Loan):
    if loan.state == NEW:
        loan.state = APPROVED

def close(loan: Loan):
    if loan.state == APPROVED:
        loan.state = CLOSED
`,
    fixed: `class Loan:
    state: str

    def approve(self):
        if self.state == NEW:
            self.state = APPROVED

    def close(self):
        if self.state == APPROVED:
            self.state = CLOSED
`,
  },
  *check({ classes }) {
    for (const cls of classes) {
      if (cls.kind === "exception" || cls.kind === "interface" || isOpen(cls)) continue;
      if (!cls.fields.some(({ writes }) => writes.some(({ receiver }) => receiver === "instance"))) continue;
      if ([cls, ...cls.ancestors].some((own) => behaviourOf(own).length > 0)) continue;
      const guarded = cls.fields.flatMap(({ writes }) => writes).filter((write) => followsTest(write, cls));
      const users = [...groupBy(guarded, ({ user }) => user!)];
      if (users.length < 2) continue;
      yield {
        at: cls,
        message:
          `Has no behaviour, while ${count(users.length, "function")} elsewhere test and then change ` +
          `${named(distinct(guarded.map(({ name }) => name)), 4)} (limit 1).`,
        fix: `move the check and the change in ${
          named(users.map(([{ symbol }]) => symbol), 3)
        } into methods of ${cls.name}.`,
        evidence: { functions: users.map(([{ symbol }]) => symbol) },
        related: users.map(([user, [at]]) => ({ at, note: `\`${user.symbol}\` decides on \`${at.name}\`` })),
      };
    }
  },
});

/** Whether an outside function changes the object after testing it, rather than filling in one that it has made. */
function followsTest({ user, receiver, root, line }: Access, cls: Class): boolean {
  if (!user || receiver !== "instance" || (user.owner && isA(user.owner, cls))) return false;
  if (user.calls.some(({ creates }) => creates === cls)) return false;
  return user.accesses.some((test) =>
    test.uses & Use.Tested && test.member?.owner === cls && test.root === root && test.line <= line &&
    !isBookkeeping(test, cls)
  );
}

/** Looking in a shared holder for an entry or a handle, before adding or dropping it, is no rule of the holder's. */
function isBookkeeping({ member, rootKind }: Access, cls: Class): boolean {
  if (member?.kind !== "field" || member.holds?.kind === "enum") return false;
  if (/(?:Data|Cache|Context)$/.test(cls.name)) return !PLAIN_VALUES.has(member.category);
  return rootKind !== "parameter" && HELD_THINGS.has(member.category);
}
