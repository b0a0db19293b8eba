import { distinct, groupBy } from "../../algorithms/collections.ts";
import { Trait } from "../../facts/facts.ts";
import type { Routine } from "../../model/types.ts";
import { listed, named } from "../../text/words.ts";
import { isAbstract, isBase } from "../roles.ts";
import { defineRule, place } from "../rule.ts";
import { anInstanceOf } from "./class_names.ts";

export const refusedBequest = defineRule({
  id: "refused-bequest",
  group: "inheritance",
  severity: "warning",
  summary: 'Subclasses that override working methods only to raise "not implemented", once for each parent.',
  reason: "The subclass is not what its parent promises, and callers find that out at run time.",
  exempt: "A base class that hands the duty on to its own subclasses.",
  example: {
    bad: `class File:
    def read(self): return fetch(self)
    def write(self, data): store(self, data)

class ReadOnlyFile(File):
    def write(self, data): raise NotImplementedError
`,
    fixed: `class ReadOnlyFile:
    def read(self): return fetch(self)

class File(ReadOnlyFile):
    def write(self, data): store(self, data)
`,
  },
  *check({ routines }) {
    for (
      const [parent, methods] of groupBy(routines.filter(isRefusal), (method) => method.overrides!.owner!)
    ) {
      const refusers = distinct(methods.map(({ owner }) => owner!));
      const names = distinct(methods.map(({ name }) => name));
      yield {
        at: methods[0],
        symbol: refusers[0].symbol,
        message: `${listed(refusers.map(({ name }) => name), 4)} ${
          refusers.length === 1 ? "refuses" : "refuse"
        } ${named(names, 4)}, which ${parent.name} implements.`,
        fix: refusers.length > 1
          ? `split ${named(names, 4)} out of ${parent.name} (${
            place(parent)
          }) into an interface that only the others inherit.`
          : isBase(parent)
          ? `move ${named(names, 4)} out of ${parent.name} (${
            place(parent)
          }), down to the subclasses that can do the work.`
          : `have ${refusers[0].name} hold ${anInstanceOf(parent)} instead of inheriting it, or move ${
            named(names, 4)
          } down to a subclass.`,
        evidence: {
          parent: parent.qualifiedName,
          methods: names,
          subclasses: refusers.map(({ name }) => name),
        },
        related: methods.slice(1).map((at) => ({ at, note: `\`${at.symbol}\` raises` })),
        key: [parent.name],
        parts: methods.map(({ module, symbol }) => [module, symbol]),
      };
    }
  },
});

function isRefusal({ shape, kind, overrides, overridden, traits, owner }: Routine): boolean {
  if (shape !== "unimplemented" || !overrides || overrides.kind === "field" || kind === "constructor") {
    return false;
  }
  const works = !isAbstract(overrides) && !["stub", "raises", "constant"].includes(overrides.shape);
  return works && !overridden && !(traits & Trait.Abstract) && !isBase(owner!);
}
