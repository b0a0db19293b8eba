import type { Class, Package } from "../../model/types.ts";
import { count, named, percent } from "../../text/words.ts";
import { defineRule, type Draft, place } from "../rule.ts";
import { clientsOf, type Envy, envyOf, isByDesign, isCandidate, isSlight } from "./envy.ts";

const WARNING_MEMBERS = 5;
/** A class that this many packages use is the project's core, and no home for what one of them needs. */
const CORE_PACKAGES = 10;
/** A method longer than this does more than the envious part. */
const MOVABLE_LINES = 25;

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
      if (!isCandidate(method)) continue;
      const { min_accesses, threshold } = options(method.module);
      const envy = envyOf(method, min_accesses, threshold);
      if (!envy || isByDesign(envy) || isSlight(envy, min_accesses)) continue;
      if (envy.envied.module.package !== method.module.package) {
        clients ??= clientsOf(routines);
        if (clients.get(envy.envied)!.size >= CORE_PACKAGES) continue;
      }
      yield describe(envy, threshold);
    }
  },
});

function describe(envy: Envy, threshold: number): Draft {
  const { method, envied, uses, total, members, own } = envy;
  return {
    at: method,
    severity: members.length >= WARNING_MEMBERS ? "warning" : "info",
    message: `Uses ${count(members.length, "member")} of ${envied.name} and ${own.length} of its own ` +
      `(${percent(uses.length / total)} > ${percent(threshold)}).`,
    fix: remedy(envy),
    evidence: { class: envied.qualifiedName, members, accesses: uses.length, allAccesses: total },
    related: [{ at: envied, note: `has ${named(members)}` }],
  };
}

function remedy({ method, envied, members, needed }: Envy): string {
  const home = `${envied.name} (${place(envied)})`;
  if (method.codeLines > MOVABLE_LINES || needed.length > 2) {
    return `extract what it does with ${named(members, 3)} into a method of ${home}.`;
  }
  return needed.length > 0 ? `move it to ${home} and pass ${named(needed, 3)}.` : `move it to ${home}.`;
}
