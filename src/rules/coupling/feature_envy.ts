import { distinct, groupBy, maxBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Access, Class, Package, Routine } from "../../model/types.ts";
import { count, named, percent } from "../../text/words.ts";
import { mayOverride } from "../roles.ts";
import { defineRule, place } from "../rule.ts";

const WARNING_MEMBERS = 5;
/** A class that this many packages use is the project's core, and no home for what one of them needs. */
const CORE_PACKAGES = 10;
/** A class with this many methods that use another is its facade or manager by design. */
const FACADE_METHODS = 8;
/** A method longer than this does more than the envious part. */
const MOVABLE_LINES = 25;
/** These are made to be read by others. */
const CARRIERS = /(?:Description|Config|Settings|Options|Context|Event|Request|Response)$/;
/** Reading another object is the whole job of these. */
const MAPPING_METHODS =
  /^_*(?:async_)?(?:to|from|as|visit|map|dump|convert|copy|clone|export|(?:de)?seriali[sz]e|(?:un)?marshal|encode|create|build|make|fill|populate)(?![a-z])|_(?:dict|json|payload|context|kwargs|attributes)$/;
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
  exempt:
    "Constructors, overrides, mappers and serializers; an object that the method itself builds or fills " +
    "in; one member of an argument, read repeatedly; repeated commands to a collaborator; a method that " +
    "needs much of its own class too; a facade over the other class; settings, events and other carriers;" +
    " a class that ten packages use, or whose objects this one keeps by key.",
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
    let clients: Map<Class, Set<Package>> | undefined;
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
      if (members.length === 1 && min_accesses > 1 && !uses.some(({ via }) => via)) continue;
      const leads = new Set(uses.map(({ via }) => via?.name));
      const own = distinct(accesses.filter(({ receiver }) => receiver === "self").map(({ name }) => name));
      const needed = own.filter((name) => name !== method.name && !leads.has(name));
      if (needed.length >= 3 && needed.length * 2 > members.length) continue;
      if (
        isCommanding(uses, members) || isFacade(method.owner!, envied) || isRegistry(method.owner!, envied)
      ) continue;
      if (envied.module.package !== method.module.package) {
        if ((clients ??= clientsOf(routines)).get(envied)!.size >= CORE_PACKAGES) continue;
      }
      yield {
        at: method,
        severity: members.length >= WARNING_MEMBERS ? "warning" : "info",
        message: `Uses ${count(members.length, "member")} of ${envied.name} and ${own.length} of its own ` +
          `(${percent(uses.length / accesses.length)} > ${percent(threshold)}).`,
        fix: method.codeLines > MOVABLE_LINES || needed.length > 2
          ? `extract what it does with ${named(members, 3)} into a method of ${envied.name} (${
            place(envied)
          }).`
          : `move it to ${envied.name} (${place(envied)})${
            needed.length > 0 ? ` and pass ${named(needed, 3)}` : ""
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

function isMapping({ name, owner, accesses }: Routine, uses: Access[]): boolean {
  const copied = accesses.filter(({ receiver, source }) =>
    receiver === "self" && uses.some((use) => use.name === source)
  );
  if (copied.length * 2 > uses.length) return true;
  const handedOn = uses.filter((access) => access.uses & Use.Named && access.uses & Use.Passed);
  const fillsIn = uses.filter((access) => access.uses & Use.Written && access.rootKind === "variable");
  return fillsIn.length * 2 > uses.length || MAPPING_METHODS.test(name) ||
    MAPPING_CLASSES.test(owner!.name) || handedOn.length * 2 > uses.length;
}

/** Telling a collaborator what to do, however often, takes nothing from it. */
function isCommanding(uses: Access[], members: string[]): boolean {
  return members.length <= 2 && uses.every((access) => access.uses & Use.WithArguments);
}

/** A class that keeps such objects by key is there to manage them. */
function isRegistry({ fields }: Class, envied: Class): boolean {
  return fields.some(({ category, holds }) => category === "mapping" && holds === envied);
}

function isFacade({ methods }: Class, envied: Class): boolean {
  return methods.filter(({ accesses }) => accesses.some(({ owner }) => owner === envied)).length >=
    FACADE_METHODS;
}

/** The packages that use the objects of each class. */
function clientsOf(routines: Routine[]): Map<Class, Set<Package>> {
  const clients = new Map<Class, Set<Package>>();
  for (const { accesses, module } of routines) {
    for (const access of accesses) {
      if (!isForeign(access)) continue;
      const known = clients.get(access.owner!);
      if (known) known.add(module.package);
      else clients.set(access.owner!, new Set([module.package]));
    }
  }
  return clients;
}

/** Whether the method could go there: the class is ours to change, and not one that the method makes. */
function couldTake(envied: Class, method: Routine): boolean {
  return envied.module.judged && envied.kind !== "interface" && envied.kind !== "exception" &&
    !CARRIERS.test(envied.name) && !method.calls.some(({ creates }) => creates === envied);
}
