import { clumps } from "../../algorithms/clumps.ts";
import type { Routine } from "../../model/types.ts";
import { count, named, pascalCase } from "../../words.ts";
import { namedAlike } from "../grouping.ts";
import { mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

const WARNING_SIGNATURES = 5;
/** A name in this share of all signatures, and in at least this many, is the context that everything is given. */
const [AMBIENT_SHARE, AMBIENT_LEAST] = [0.04, 40];

export const dataClump = defineRule({
  id: "data-clump",
  group: "coupling",
  aliases: ["DC001"],
  severity: "info",
  summary:
    "A group of parameters that travel together through several signatures. A warning from five signatures.",
  reason:
    "Values that always go together are one concept with no name, no checks and no place for its behaviour.",
  exempt:
    "Overrides, overloads and other functions of one name, which count once; subsets of a reported group; " +
    "context, such as a request, that much of the project is passed.",
  example: {
    bad: "def pin(lat, lon, alt): ...\ndef zoom(lat, lon, alt, level): ...\n",
    fixed: "def pin(position): ...\ndef zoom(position, level): ...\n",
  },
  options: {
    min_size: { default: 3, description: "The fewest parameters in a group." },
    min_occurrences: { default: 2, description: "The fewest signatures that must have it." },
  },
  *check({ routines, options }) {
    const { min_size, min_occurrences } = options();
    for (const { items, holders } of clumps(signaturesOf(routines, min_size), min_size, min_occurrences)) {
      const [first, ...rest] = holders;
      const word = namedAlike(items)?.word;
      yield {
        at: first,
        severity: holders.length >= WARNING_SIGNATURES ? "warning" : "info",
        message: `${named(items, 6)} travel together through ${count(holders.length, "signature")} (limit ${
          min_occurrences - 1
        }).`,
        fix: `make one object of ${named(items, 6)}${
          word ? `, such as ${pascalCase([word])},` : ""
        } and pass that to ${named(holders, 3)}.`,
        evidence: { parameters: items, signatures: holders.length },
        related: rest.map((at) => ({ at, note: `\`${at.symbol}\` takes them too` })),
        key: items.toSorted(),
        parts: holders.map(({ module, symbol }) => [module, symbol, ...items.toSorted()]),
      };
    }
  },
});

/** The parameter names of each function whose signature is its author's own choice. */
function signaturesOf(routines: Routine[], minSize: number): Map<Routine, string[]> {
  const frequency = new Map<string, number>();
  for (const { parameters } of routines) {
    for (const { name } of parameters) frequency.set(name, (frequency.get(name) ?? 0) + 1);
  }
  const ambient = Math.max(AMBIENT_LEAST, routines.length * AMBIENT_SHARE);
  const seen = new Set<string>();
  const signatures = new Map<Routine, string[]>();
  for (const routine of routines) {
    if (routine.parameters.length < minSize || routine.parent) continue;
    const isConstructor = routine.kind === "constructor";
    // The constructor of a class that only holds these values is the object that the fix asks for.
    if (isConstructor ? routine.overrides || routine.owner!.methods.length === 1 : mayOverride(routine)) {
      continue;
    }
    const names = routine.parameters
      .filter(({ name, kind }) =>
        kind !== "rest" && kind !== "keywords" && /^\p{L}/u.test(name) && frequency.get(name)! < ambient
      )
      .map(({ name }) => name);
    const identity = isConstructor ? routine.symbol : routine.name.replace(/^_*(?:async_)?/, "");
    if (names.length >= minSize && !seen.has(identity)) signatures.set(routine, names);
    if (names.length >= minSize) seen.add(identity);
  }
  return signatures;
}
