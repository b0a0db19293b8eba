import { distinct } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { Trait } from "../../facts/facts.ts";
import { ownField, ownMethod } from "../../model/hierarchy.ts";
import type { Class, Field, Routine } from "../../model/types.ts";
import { named } from "../../text/words.ts";
import { ownState } from "../roles.ts";
import { defineRule, type Draft } from "../rule.ts";
import { fieldsRead } from "./equality.ts";
import { identityOf, laterChanges } from "./identity.ts";

const RENDERS = /^(?:__(?:str|repr)__|(?:as|to)_?(?:dict|json))$/;

export const mutableValueObject = defineRule({
  id: "mutable-value-object",
  group: "encapsulation",
  severity: "info",
  languages: ["python"],
  summary:
    "A class hashed on fields that it changes; or a dataclass with no id and with value methods, that nothing " +
    "changes and that is not frozen.",
  reason:
    "An object whose hash changes is lost in its set. A value that can change can be changed under everyone " +
    "who shares it.",
  exempt:
    "A cached hash; dataclasses that hold collections or mutable objects, or that only serialise themselves.",
  example: {
    bad: `from dataclasses import dataclass

@dataclass
class Money:
    cents: int

    def plus(self, other):
        return Money(self.cents + other.cents)
`,
    fixed: `from dataclasses import dataclass

@dataclass(frozen=True)
class Money:
    cents: int

    def plus(self, other):
        return Money(self.cents + other.cents)
`,
  },
  *check({ classes, routines }) {
    let blindWrites: Set<string> | undefined;
    for (const cls of classes) {
      const hash = ownMethod(cls, "__hash__");
      if (hash) yield* hashedOnChanging(cls, hash);
      else if (isUnchangedValue(cls)) {
        // A write to a field of that name, on an object of unknown class, may be a write to this one.
        blindWrites ??= new Set(
          routines.flatMap(({ accesses }) =>
            accesses.filter(({ uses, member }) => uses & (Use.Written | Use.Mutated) && !member)
          )
            .map(({ name }) => name),
        );
        if (ownState(cls).some(({ name }) => blindWrites!.has(name))) continue;
        yield {
          at: cls,
          message: `Is a value that nothing changes, yet ${named(ownState(cls), 4)} can be assigned.`,
          fix: "declare it with `frozen=True`.",
          evidence: { fields: ownState(cls).map(({ name }) => name) },
        };
      }
    }
  },
});

function* hashedOnChanging(cls: Class, hash: Routine): Iterable<Draft> {
  // A field that `__hash__` itself sets is its cache.
  const hashed = fieldsRead(hash).flatMap((name) => ownField(cls, name) ?? []).filter(({ writes }) =>
    !writes.some(({ user }) => user === hash)
  );
  const changed = hashed.filter((field) => laterChanges(field).length > 0);
  if (changed.length === 0) return;
  const changes = changed.flatMap(laterChanges);
  const changers = distinct(changes.map(({ user }) => user!.name));
  yield {
    at: cls,
    message: `Is hashed on ${named(changed)}, which ${named(changers, 3)} ${
      changers.length === 1 ? "changes" : "change"
    }.`,
    fix: `have ${named(changers, 3)} return a new ${cls.name}, or take ${
      named(changed)
    } out of \`__hash__\` and \`__eq__\`.`,
    evidence: { fields: changed.map(({ name }) => name) },
    related: changes.map((at) => ({ at, note: `changes \`${at.name}\`` })),
  };
}

function isChangeable({ writes, category, holds }: Field): boolean {
  return writes.length > 0 || category === "list" || category === "mapping" || holds?.kind === "entity" ||
    (holds?.kind === "plain" && holds.fields.some((field) => laterChanges(field).length > 0));
}

function isUnchangedValue(cls: Class): boolean {
  if (!isUnfrozenRecord(cls) || cls.baseCount > 0 || cls.subclasses.length > 0 || identityOf(cls)) {
    return false;
  }
  const state = ownState(cls);
  return state.length > 0 && !state.some(isChangeable) && hasValueMethods(cls);
}

function isUnfrozenRecord({ framework, frozen, comparesByValue }: Class): boolean {
  return (framework === "dataclass" || framework === "attrs") && !frozen && comparesByValue;
}

/** Whether a class computes something, beyond rendering itself, and does so without effects. */
function hasValueMethods(cls: Class): boolean {
  const methods = cls.methods.filter(({ kind }) => kind === "method" || kind === "getter");
  return methods.some(({ shape, name }) => shape === "logic" && !RENDERS.test(name)) &&
    methods.every(({ traits }) => !(traits & (Trait.HasEffects | Trait.Async)));
}
