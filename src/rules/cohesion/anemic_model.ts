import { distinct, groupBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { isA } from "../../model/hierarchy.ts";
import type { Access, Class } from "../../model/types.ts";
import { count, named } from "../../words.ts";
import { behaviourOf } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const anemicModel = defineRule({
  id: "anemic-model",
  group: "cohesion",
  severity: "warning",
  summary:
    "A class with state and no behaviour, whose fields other code tests and then changes, in two or more functions.",
  reason: "Its rules live with its callers, where they are repeated, and where one will be forgotten.",
  exempt: "Transfer objects that are only read or filled.",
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
      if (cls.kind === "exception" || cls.kind === "interface") continue;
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
    test.uses & Use.Tested && test.member?.owner === cls && test.root === root && test.line <= line
  );
}
