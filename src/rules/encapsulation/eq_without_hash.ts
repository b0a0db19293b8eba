import { findInherited, findMember } from "../../model/hierarchy.ts";
import type { Class, Member } from "../../model/types.ts";
import { named } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { equalityOf, fieldsRead } from "./equality.ts";
import { laterChanges } from "./identity.ts";

const MUTATORS = ["__setitem__", "__delitem__", "append", "add", "extend"];
const MUTABLE_BASES =
  /\.(?:list|dict|set|deque|defaultdict|OrderedDict|Counter|List|Dict|Set|User(?:List|Dict)|Mutable\w+|Mapping|AbstractSet|(?:Keys|Items)View)$/;

export const eqWithoutHash = defineRule({
  id: "eq-without-hash",
  group: "encapsulation",
  severity: "warning",
  languages: ["python"],
  summary: "A class that defines `__eq__` and no `__hash__`.",
  reason:
    "Python then makes it unhashable, which comes as a `TypeError` the first time that one is put in a set.",
  exempt:
    "An explicit `__hash__ = None`; dataclasses and other records; mutable collections; a class whose parent is " +
    "unhashable already.",
  example: {
    bad: "class Tag:\n    def __eq__(self, other):\n        return self.name == other.name\n",
    fixed:
      "class Tag:\n    def __eq__(self, other):\n        return self.name == other.name\n\n    def __hash__(self):\n        return hash(self.name)\n",
  },
  *check({ classes }) {
    for (const cls of classes) {
      const equality = equalityOf(cls);
      if (!equality || cls.members.has("__hash__") || cls.kind === "record" || isUnhashableByDesign(cls)) {
        continue;
      }
      const fields = fieldsRead(equality).map((name) => `self.${name}`);
      const hashed = fields.length === 1 ? fields[0] : `(${fields.join(", ")})`;
      const changing = fieldsRead(equality).filter((name) => canChange(findMember(cls, name)));
      yield {
        at: equality,
        symbol: cls.symbol,
        message: "Defines `__eq__` without `__hash__`, so its objects cannot be hashed.",
        fix: changing.length > 0
          ? `write \`__hash__ = None\`, as ${
            named(changing, 3)
          } can change; or add a \`__hash__\` of what cannot.`
          : `add a \`__hash__\` ${
            fields.length > 0 ? `that returns \`hash(${hashed})\`` : "of what `__eq__` compares"
          }, ` +
            "or write `__hash__ = None` if that is meant.",
        evidence: { compared: fieldsRead(equality) },
      };
    }
  },
});

/** A hash of such a field would fail, or lose the object in its set. */
function canChange(member: Member | undefined): boolean {
  return member?.kind === "field" && (member.category === "mapping" ||
    (member.category === "list" && !/tuple|frozenset/i.test(member.type)) || laterChanges(member).length > 0);
}

function isUnhashableByDesign(cls: Class): boolean {
  const [equality, hash] = [findInherited(cls, "__eq__"), findInherited(cls, "__hash__")];
  const parentIsUnhashable = hash
    ? hash.kind === "field" && hash.type === ""
    : equality?.kind === "method" && equality.shape === "logic";
  return parentIsUnhashable || MUTATORS.some((name) => findMember(cls, name)) ||
    cls.libraryAncestors.some((name) => MUTABLE_BASES.test(name));
}
