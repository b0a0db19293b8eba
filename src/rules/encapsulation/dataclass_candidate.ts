import { named } from "../../words.ts";
import { constructorOf } from "../roles.ts";
import { defineRule } from "../rule.ts";

export const dataclassCandidate = defineRule({
  id: "dataclass-candidate",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary: "A constructor that only copies its parameters, beside a written-out `__eq__` or `__repr__`.",
  reason: "Each new field must be added in several places by hand, and one will be missed.",
  exempt: "Classes with bases, and those that keep a parameter under another name.",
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
      const written = ["__eq__", "__repr__"].filter((name) => cls.members.has(name));
      const keepsEach = init.parameters.every(({ name, kind }) =>
        kind !== "rest" && kind !== "keywords" &&
        init.accesses.some((write) => write.name === name && write.source === name)
      );
      if (written.length === 0 || !keepsEach) continue;
      yield {
        at: cls,
        message: `Its constructor only copies ${named(init.parameters, 4)}, and it writes out ${
          named(written)
        }.`,
        fix: `make it a \`@dataclass${
          cls.members.has("__hash__") ? "(frozen=True)" : ""
        }\` with those fields, and delete ${named(["__init__", ...written])}.`,
        evidence: { fields: init.parameters.map(({ name }) => name) },
      };
    }
  },
});
