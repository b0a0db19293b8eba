import { ownMethod } from "../../model/hierarchy.ts";
import type { Routine } from "../../model/types.ts";
import { named } from "../../text/words.ts";
import { constructorOf } from "../roles.ts";
import { defineRule } from "../rule.ts";
import { fieldsRead } from "./equality.ts";
import { laterChanges } from "./identity.ts";

export const dataclassCandidate = defineRule({
  id: "dataclass-candidate",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary: "A constructor that only copies its parameters, beside a written-out `__eq__` or `__repr__`.",
  reason: "Each new field must be added in several places by hand, and one will be missed.",
  exempt:
    "Classes with bases, and those that keep a parameter under another name; an `__eq__` or `__repr__` that " +
    "is unlike the one a dataclass would write.",
  example: {
    bad: `class Point:
    def __init__(self, x, y):
        self.x = x
        self.y = y

    def __repr__(self):
        return f"Point({self.x}, {self.y})"
`,
    fixed: "from dataclasses import dataclass\n\n@dataclass\nclass Point:\n    x: float\n    y: float\n",
  },
  *check({ classes }) {
    for (const cls of classes) {
      const init = constructorOf(cls);
      if (
        init?.shape !== "copies-parameters" || cls.kind !== "plain" || cls.bases.length > 0 ||
        cls.hasUnknownBase
      ) continue;
      const written = ["__eq__", "__repr__"].filter((name) => isFieldByField(ownMethod(cls, name), init));
      const keepsEach = init.parameters.every(({ name, kind }) =>
        kind !== "rest" && kind !== "keywords" &&
        init.accesses.some((write) => write.name === name && write.source === name)
      );
      if (written.length === 0 || !keepsEach) continue;
      const frozen = ownMethod(cls, "__hash__") &&
        cls.fields.every((field) => laterChanges(field).length === 0);
      yield {
        at: cls,
        message: `Its constructor only copies ${named(init.parameters, 4)}, and it writes out ${
          named(written)
        }.`,
        fix: `make it a \`@dataclass${frozen ? "(frozen=True)" : ""}\` with those fields, and delete ${
          named(["__init__", ...written])
        }.`,
        evidence: { fields: init.parameters.map(({ name }) => name) },
      };
    }
  },
});

/** Whether a method goes through most of the constructor's fields, on both sides if it has an operand. */
function isFieldByField(method: Routine | undefined, init: Routine): boolean {
  if (!method) return false;
  if (method.accesses.some(({ name }) => name === "__dict__")) return true;
  const [operand] = method.parameters;
  const used = fieldsRead(method).filter((field) =>
    !operand || method.accesses.some(({ root, name }) => root === operand.name && name === field)
  );
  return 2 * used.length > init.parameters.length;
}
