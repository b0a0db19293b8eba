import { findMember } from "../../model/hierarchy.ts";
import type { Class } from "../../model/types.ts";
import { pascalCase, wordsOf } from "../../text/words.ts";
import { ownState } from "../roles.ts";
import { defineRule } from "../rule.ts";

const PASCAL_CASE = /^[_$]*[\p{Lu}\p{Lo}][\p{L}\p{N}]*\$?$/u;
/** With one of these a class is used as a function is: to decorate, or after `with`. */
const FUNCTION_LIKE = ["__enter__", "__aenter__", "__call__", "__get__"];
const MIN_FAMILY = 3;

export const className = defineRule({
  id: "class-name",
  group: "naming",
  severity: "warning",
  summary: "A class whose name is not in PascalCase.",
  reason: "Readers take it for a function or a constant.",
  exempt:
    "Leading underscores; classes used as decorators or context managers; nested classes; classes whose " +
    "ancestor registers them by name; C types; sentinels; a brand such as `iOS`; a variant named for its module " +
    "(`Dialect_sqlite`); a family of stateless classes that are called as functions; an interface named after the value that it describes.",
  example: { bad: "class order_line:\n    quantity = 1\n", fixed: "class OrderLine:\n    quantity = 1\n" },
  *check({ classes }) {
    for (const cls of classes) {
      if (
        PASCAL_CASE.test(cls.name) || cls.outer || wordsOf(cls.name).length === 0 || isNamedByUse(cls) ||
        isSpelledOnPurpose(cls)
      ) {
        continue;
      }
      const [, lead, rest] = /^(_*)(.*)$/.exec(cls.name)!;
      const name = lead +
        pascalCase(rest === rest.toUpperCase() ? wordsOf(rest) : rest.split("_").filter(Boolean));
      yield {
        at: cls,
        message: `\`${cls.name}\` is not in PascalCase.`,
        fix: `rename it \`${name}\`.`,
        evidence: { name },
      };
    }
  },
});

function isSpelledOnPurpose(cls: Class): boolean {
  const isSentinel = cls.statements === 0 && cls.baseCount === 0 && cls.name === cls.name.toUpperCase();
  return isSentinel || isNamedAfterValue(cls) || /^[a-z][A-Z]{2}[^_]*$|^__\w+__$/.test(cls.name) ||
    [cls, ...cls.ancestors].some(isVariant) || isInFunctionFamily(cls);
}

/** An interface may take the name of the function that it describes, and a module may make that its custom. */
function isNamedAfterValue({ hasCompanion, kind, module }: Class): boolean {
  const describesFunction = (cls: Class) => cls.hasCompanion && !PASCAL_CASE.test(cls.name);
  return hasCompanion ||
    (kind === "interface" && module.classes.filter(describesFunction).length >= MIN_FAMILY);
}

/** The suffix keeps the spelling of the driver or backend that the module is named for. */
function isVariant({ name, module }: Class): boolean {
  return /^_*[A-Z]/.test(name) && name.includes(`_${module.name.slice(module.name.lastIndexOf(".") + 1)}`);
}

function isInFunctionFamily(cls: Class): boolean {
  const isFunctionLike = (kin: Class) => kin.name === kin.name.toLowerCase() && ownState(kin).length === 0;
  return isFunctionLike(cls) &&
    cls.ancestors.some(({ subclasses }) => subclasses.filter(isFunctionLike).length >= MIN_FAMILY);
}

function isNamedByUse(cls: Class): boolean {
  return FUNCTION_LIKE.some((name) => findMember(cls, name)) ||
    cls.ancestors.some(({ members }) => members.has("__init_subclass__")) ||
    cls.libraryAncestors.some((name) =>
      /^(?:contextlib|ctypes|sqlalchemy\.sql\.functions)\.|(?:property|[cs]\w+method)$/.test(name)
    );
}
