import { distinct, groupBy, maxBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Access, Class, Routine } from "../../model/types.ts";
import { count, named, percent } from "../../words.ts";
import { mayOverride } from "../roles.ts";
import { defineRule, place } from "../rule.ts";

const WARNING_MEMBERS = 5;
/** Reading another object is the whole job of these. */
const MAPPING_METHODS =
  /^_*(?:async_)?(?:to|from|as|visit|map|dump|convert|copy|clone|export|(?:de)?seriali[sz]e|(?:un)?marshal|encode)(?![a-z])/;
const MAPPING_CLASSES =
  /(?:Seriali[sz]er|Mapper|Converter|Adapter|Visitor|Encoder|Exporter|Presenter|Formatter|Renderer|Compiler|Builder|Factory|Proxy|Wrapper)$/;

export const featureEnvy = defineRule({
  id: "feature-envy",
  group: "coupling",
  aliases: ["FE001"],
  severity: "info",
  summary:
    "A method that works mostly with the members of one other project class; `self.x.y` counts for the class " +
    "of `x`. A warning from five distinct members.",
  reason:
    "The method changes when that other class does. Behaviour belongs beside the data that it works on.",
  exempt: "Constructors, overrides, mappers and serializers, and an object that the method itself builds.",
  example: {
    bad: `class Customer:
    def __init__(self, street, town, country):
        self.street, self.town, self.country = street, town, country

class Invoice:
    def label(self, customer: Customer):
        return f"{customer.street}, {customer.town}, {customer.country}"
`,
    fixed: `class Customer:
    def __init__(self, street, town, country):
        self.street, self.town, self.country = street, town, country

    def label(self):
        return f"{self.street}, {self.town}, {self.country}"
`,
  },
  options: {
    min_accesses: { default: 3, description: "The fewest accesses to the other class." },
    threshold: { default: 0.5, description: "The share of all the method's accesses that they must exceed." },
  },
  *check({ routines, options }) {
    for (const method of routines) {
      if (method.kind !== "method" && method.kind !== "getter") continue;
      if (method.overrides || !method.accesses.some(isForeign)) continue;
      const { min_accesses, threshold } = options(method.module);
      const accesses = destinations(method);
      const foreign = groupBy(
        accesses.filter((access) => isForeign(access) && !areKin(access.owner!, method.owner!)),
        (a) => a.owner!,
      );
      const [envied, uses] = maxBy(foreign, ([, group]) => group.length) ?? [];
      if (!envied || !uses || uses.length < min_accesses || uses.length <= threshold * accesses.length) {
        continue;
      }
      if (mayOverride(method) || method.overridden || isMapping(method, uses) || !couldTake(envied, method)) {
        continue;
      }

      const members = distinct(uses.map(({ name }) => name));
      const own = distinct(accesses.filter(({ receiver }) => receiver === "self").map(({ name }) => name));
      yield {
        at: method,
        severity: members.length >= WARNING_MEMBERS ? "warning" : "info",
        message: `Uses ${count(members.length, "member")} of ${envied.name} and ${own.length} of its own ` +
          `(${percent(uses.length / accesses.length)} > ${percent(threshold)}).`,
        fix: `move it to ${envied.name} (${place(envied)})${
          own.length > 0 ? ` and pass ${named(own, 3)}` : ""
        }.`,
        evidence: {
          class: envied.qualifiedName,
          members,
          accesses: uses.length,
          allAccesses: accesses.length,
        },
        related: [{ at: envied, note: `has ${named(members)}` }],
      };
    }
  },
});

function isForeign({ receiver, member }: Access): boolean {
  return receiver === "instance" && member !== undefined;
}

/** A method's accesses, without the hops that only lead to a member of a project class. */
function destinations({ accesses }: Routine): Access[] {
  const passed = new Set(accesses.filter(isForeign).map(({ via }) => via));
  return accesses.filter((access) =>
    !passed.has(access) && access.receiver !== "module" && access.receiver !== "class"
  );
}

function isMapping({ name, owner }: Routine, uses: Access[]): boolean {
  const handedOn = uses.filter((access) => access.uses & Use.Named && access.uses & Use.Passed);
  return MAPPING_METHODS.test(name) || MAPPING_CLASSES.test(owner!.name) || handedOn.length * 2 > uses.length;
}

/** Whether the method could go there: the class is ours to change, and not one that the method makes. */
function couldTake(envied: Class, method: Routine): boolean {
  return envied.module.judged && envied.kind !== "interface" && envied.kind !== "exception" &&
    !method.calls.some(({ creates }) => creates === envied);
}
